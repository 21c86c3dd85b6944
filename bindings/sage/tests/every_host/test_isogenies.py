"""Isogenies, base extensions, twists, small models and Jacobians."""

import pickle
from collections import Counter

import pytest

import icm
from support import Integer, polynomial


@pytest.fixture(scope="module")
def surfaces():
    return icm.isogeny_class(polynomial("x^4 + 6*x^2 + 25"))


def test_the_edges_agree_with_the_counts(surfaces):
    graph = surfaces.isogeny_graph(2)
    edges = list(graph)
    assert (graph.degree(), graph.vertices(), graph.components(), graph.component_sizes()) == (
        2,
        29,
        1,
        {29: 1},
    )
    assert len(set(edges)) == graph.edges() == 98 and sum(edge.kernels() for edge in edges) == graph.kernels()
    assert type(graph.kernels()) is Integer and graph.isogeny_class() is surfaces and not graph.assumes_grh()
    assert [edge for variety in surfaces for edge in variety.neighbors(2)] == edges
    directions = Counter(edge.direction() for edge in edges)
    assert directions["ascending"] == directions["descending"] and len(directions) == 3


def test_an_element_takes_one_ideal_into_the_other(surfaces):
    for edge in surfaces.isogeny_graph(10)[::9]:
        source, target = edge.source(), edge.target()
        assert edge.element() in source.homomorphisms(target)
        assert edge.small_element() in source.small_homomorphisms(target)
        given = surfaces.isogeny(source.ideal(), target.ideal(), edge.element())
        assert given == edge == pickle.loads(pickle.dumps(edge))
        assert (given in surfaces.isogeny_graph(2)) == (edge.degree() == 2)
    with pytest.raises(icm.InputError, match="not an isogeny"):
        surfaces.isogeny(surfaces[0].ideal(), surfaces[0].ideal(), "1/2")


def test_the_least_degree_or_a_bound(surfaces):
    least = surfaces[0].least_isogeny(surfaces[-1])
    assert (least.degree(), least.is_proved_least(), least.direction(), least.kernels()) == (
        64,
        True,
        None,
        None,
    )
    assert pickle.loads(pickle.dumps(least)).is_proved_least()
    with pytest.raises(TypeError, match="expected a variety"):
        surfaces[0].least_isogeny("1.1.1.1")

    large = icm.isogeny_class("x^4 + 5x^3 + 1001x^2 + 5*10007x + 10007^2")
    bound = large[0].least_isogeny(large[5554])
    assert not bound.is_proved_least() and "only a bound" in repr(bound)


def test_a_base_extension_carries_the_cm_type():
    polarization = icm.polarization("2.5.e_n-1.1.1.1-1.1")
    extended = polarization.base_extension(3)
    above = polarization.isogeny_class().base_extension(3)
    assert extended.isogeny_class() == above != icm.isogeny_class(above.label())
    assert extended.variety() == polarization.variety().base_extension(3) and extended.variety() in above
    [pair] = polarization.variety().small_polarizations()
    assert pair.identify() == polarization and pair.base_extension(3).identify() == extended
    twists = pair.variety().twists(2)
    assert len(set(twists)) == 4 and len({twist.base_extension(2) for twist in twists}) == 1


def test_what_has_no_ideal_classes_is_refused(surfaces):
    with pytest.raises(icm.InputError, match="not square-free"):
        surfaces[0].twists()
    with pytest.raises(icm.InputError, match="at least 1"):
        surfaces[0].twists(0)
    with pytest.raises(icm.UndecidedError, match="not ideal classes"):
        icm.isogeny_class("2.4.a_e").isogeny_graph(2)


def test_a_small_model_needs_no_label():
    curves = icm.isogeny_class("x^2 - 123x + 10^15 + 37")
    [pair] = curves[-1].small_polarizations()
    assert curves.polarized_ideal(pair.ideal(), pair.element()) == pair == pickle.loads(pickle.dumps(pair))
    assert (pair.variety(), pair.automorphism_group(), pair.surface_kind()) == (curves[-1], (2,), None)
    with pytest.raises(icm.LimitError, match="out of reach"):
        pair.identify()


def test_the_kinds_of_the_surfaces_add_up_to_the_counts(surfaces):
    counts = surfaces.counts()
    kinds = Counter(pair.surface_kind() for variety in surfaces for pair in variety.polarizations())
    assert kinds == {
        "jacobian": counts.jacobians,
        "product": counts.products,
        "restriction": counts.restrictions,
    }
    assert 16 * counts.mass == 55
    assert len(counts) == 7, "the tuple must not grow"
    supersingular = icm.isogeny_class("2.4.a_e").counts()
    assert supersingular.mass is None and supersingular.jacobians is None
