"""Isogeny classes, varieties and polarisations."""

import math
import pickle
from collections import Counter

import pytest

import icm
from support import Integer


@pytest.fixture(scope="module")
def surfaces():
    return icm.isogeny_class("2.5.a_g")


def test_the_class(surfaces):
    assert surfaces == icm.isogeny_class([25, 0, 6, 0, 1], constant_term="first")
    assert (surfaces.q(), surfaces.dimension(), surfaces.is_ordinary()) == (5, 2, True)
    assert type(surfaces.q()) is Integer and surfaces.cardinality() == len(surfaces.monoid()) == 29
    assert icm.Order(surfaces.weil_polynomial(), generators="x, 5/x") == surfaces.base_order()
    assert not icm.isogeny_class("2.5.a_g", certify=True).assumes_grh()


@pytest.mark.parametrize(("degree", "extension"), [(1, 1), (4, 2)])
def test_counts_agree_with_the_list(surfaces, degree, extension):
    for ring, counts in [
        (None, surfaces.counts(degree, extension)),
        *surfaces.breakdown(degree, extension).items(),
    ]:
        varieties = [variety for variety in surfaces if ring in (None, variety.endomorphism_ring())]
        pairs = [pair for variety in varieties for pair in variety.polarizations(degree)]
        assert counts == (
            len(varieties),
            len({variety.endomorphism_ring() for variety in varieties}),
            Counter(variety.point_group(extension) for variety in varieties),
            sum(variety.dual() == variety for variety in varieties),
            len({pair.variety() for pair in pairs}),
            len(pairs),
            Counter(math.prod(pair.automorphism_group()) for pair in pairs),
        )
        assert all(pair.degree() == degree for pair in pairs)


def test_labels_in_both_directions(surfaces):
    labels = surfaces.labels()
    assert [f"2.5.a_g-{label}" for label in labels] == [variety.label() for variety in surfaces]
    for position, variety in enumerate(surfaces):
        ideal = variety.ideal()
        assert variety == surfaces.variety(ideal * "x + 2") == surfaces.variety(labels[position])
        assert variety in surfaces and variety.index() == position and ideal == labels.ideal(labels[position])
        for pair in variety.polarizations():
            assert pair == surfaces.polarization(ideal * 2, f"({pair.element()})/4")
            assert pair == icm.polarization(pair.label())
    assert icm.variety(surfaces[-1].label()) == surfaces[-1]


def test_factors(surfaces):
    factors = surfaces.variety("1.1.1.1").factors()
    assert [factor.isogeny_class().label() for factor in factors] == ["1.5.ac", "1.5.c"]
    assert [factor.ideal().multiplicator_ring().discriminant() for factor in factors] == [-4, -4]
    whole = surfaces.variety(surfaces.base_order())
    assert whole.factors() == [whole]


def test_a_factor_is_the_variety_with_its_label(surfaces):
    factors = surfaces[0].factors()
    plain = [icm.variety(factor.label()) for factor in factors]
    assert [factor.isogeny_class().cm_type() for factor in factors] == [(-1,), (1,)]
    assert factors == plain and set(factors) == set(plain)
    assert factors[0] in plain[0].isogeny_class() and factors[0] not in plain[1].isogeny_class()
    assert factors[0].polarizations() != plain[0].polarizations()


def test_cm_types(surfaces):
    first, *_, last = surfaces.cm_types()
    other = icm.isogeny_class("2.5.a_g", cm_type=last)
    assert (surfaces.cm_type(), other.cm_type()) == (first, last)
    assert other != surfaces == other.with_cm_type(first) and other[0] not in surfaces
    assert other.counts() == surfaces.counts()
    with pytest.raises(icm.InputError, match="not valid"):
        surfaces.with_cm_type([1, 2])


def test_a_class_that_is_not_ordinary():
    curves = icm.isogeny_class("1.5.a")
    assert curves.counts() == (2, 1, {(6,): 2}, None, None, None, None)
    for question in curves[0].dual, curves[0].polarizations, curves.cm_type:
        with pytest.raises(icm.UndecidedError, match="not ordinary"):
            question()


def test_refusals(surfaces):
    for misuse, message in [
        (lambda: icm.isogeny_class("x^2 + 7x + 5"), "Weil"),
        (lambda: icm.isogeny_class("(x^2 + 9)^2"), "ordinary"),
        (lambda: icm.isogeny_class("(x^2 - 5)^2"), "square-free"),
        (lambda: icm.variety("1.1.1.1"), "isogeny class"),
        (lambda: surfaces.variety("1.5.a-1.1.1.1"), "another isogeny class"),
        (lambda: surfaces.polarization(surfaces[0].ideal(), 1), "not a polarisation"),
        (lambda: surfaces.counts(degree=0), "degree"),
        (lambda: surfaces[0].point_group(-1), "extension"),
    ]:
        with pytest.raises(icm.InputError, match=message):
            misuse()


def test_time_limit():
    with pytest.raises(icm.LimitError, match="time limit"):
        icm.isogeny_class("x^2 + x + 2^211", time_limit=0.2)


def test_a_class_without_ideals_is_counted():
    surfaces = icm.isogeny_class("2.4.a_e")
    counts = surfaces.counts()
    assert (len(surfaces), surfaces.is_square_free(), surfaces.has_ideals()) == (16, True, False)
    assert counts == (16, 5, {(21,): 16}, None, None, None, None) and counts.a_numbers == {1: 8, 2: 8}
    rows = surfaces.breakdown()
    assert list(rows) == surfaces.endomorphism_rings()
    assert sorted((ring.index(), own.classes) for ring, own in rows.items()) == [
        (1, 4),
        (4, 2),
        (4, 4),
        (8, 2),
        (16, 4),
    ]
    for unknown in (lambda: surfaces[0], surfaces.monoid, surfaces.labels, surfaces.modules):
        with pytest.raises(icm.UndecidedError, match="neither ordinary"):
            unknown()
    with pytest.raises(icm.InputError, match="Honda"):
        icm.isogeny_class("2.4.a_c")
    assert icm.variety("1.5.a-1.1.1.1").a_number() == 1


@pytest.mark.parametrize("source", ["(x^2 - x + 4)^2", "2.4.ac_j"])
def test_a_repeated_factor_gives_modules(source):
    square = icm.isogeny_class(source)
    assert str(square.weil_polynomial()).replace("*", "") == "x^4 - 2x^3 + 9x^2 - 8x + 16"
    assert square.counts() == (2, None, None, None, None, None, None) and square.counts().a_numbers is None
    modules = square.modules()
    assert [len(summands) for summands in modules] == [2, 2]
    for stored in (square, modules, modules[1], square.base_order()):
        assert pickle.loads(pickle.dumps(stored)) == stored
    with pytest.raises(icm.UndecidedError, match="repeated factor"):
        square.breakdown()


def test_counts_keep_their_a_numbers_in_a_pickle_and_open_without_them():
    counts = icm.isogeny_class("2.4.a_e").counts()
    assert pickle.loads(pickle.dumps(counts)).a_numbers == {1: 8, 2: 8}
    released = b"\x80\x02cicm._isogeny_classes\nVarietyCounts\n(K\x02K\x01}NNNNt\x81."
    assert pickle.loads(released) == (2, 1, {}, None, None, None, None)
    assert pickle.loads(released).a_numbers is None


def test_the_isogeny_classes_of_a_dimension():
    surfaces = icm.isogeny_classes(2, 4)
    listed = list(surfaces)
    assert surfaces.counts() == (91, 44, 46) and len(listed) == 91
    assert listed[1][2:] == (1, (0, 0.5, 0.5, 1), 2, False, False, False) and listed[1].label == "2.4.ah_u"
    for index in (
        0,
        90,
        -1,
        slice(3),
        slice(5, 200, 7),
        slice(None, None, -9),
        slice(-3, None),
        slice(95, 99),
    ):
        assert surfaces[index] == listed[index]
    for index in (91, 92, -92):
        with pytest.raises(IndexError):
            surfaces[index]

    chosen = icm.isogeny_classes(2, 4, ordinary=True, square_free=True)
    assert list(chosen) == [own for own in listed if own.is_ordinary and own.is_square_free]
    assert pickle.loads(pickle.dumps(chosen)) == chosen != surfaces
    assert icm.isogeny_class(chosen[0].weil_polynomial).label() == chosen[0].label
    assert icm.isogeny_class(chosen[0]).label() == chosen[0].label
    assert [own for own in listed if own in chosen] == chosen[: 10**30] and chosen[
        0
    ] not in icm.isogeny_classes(2, 2)
    with pytest.raises(TypeError, match="`in`"):
        assert "2.4.a_e" in surfaces
    # These could never be counted.
    assert len(icm.isogeny_classes(12, 5)[:2]) == 2
    with pytest.raises(icm.InputError, match="prime power"):
        icm.isogeny_classes(2, 6)
