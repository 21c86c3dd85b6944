"""Monoids, weak classes, overorders and Picard groups."""

import itertools

import pytest

import icm
from support import EXAMPLE_7_1, EXAMPLE_7_2, polynomial


@pytest.mark.parametrize("compute", [icm.ideal_class_monoid, icm.weak_classes])
def test_products_agree_with_those_of_ideals(compute):
    monoid = compute(EXAMPLE_7_1)
    table = monoid.multiplication_table()
    assert [monoid(ideal) for ideal in monoid.ideals()] == list(monoid)
    assert list(monoid.ideals()) == [member.ideal() for member in monoid]
    for a, b in itertools.product(monoid[::5], monoid[1::7]):
        assert a * b == monoid(a.ideal() * b.ideal() * 3) == monoid[table[a.index()][b.index()]]
        assert a**3 == a * a * a
    assert monoid(monoid.base_order()) == monoid.one() == monoid[7] ** 0


def test_classes_know_their_monoid():
    monoid, again = icm.ideal_class_monoid(EXAMPLE_7_1), icm.ideal_class_monoid(EXAMPLE_7_1)
    weak = monoid.weak_classes()
    assert monoid[9].parent() is monoid
    assert {monoid[9] * again[2]} == {again[9] * monoid[2]}
    assert weak.one() != monoid.one() and weak.one() not in monoid
    assert {weak(member) for member in monoid} == set(weak)
    assert ~monoid[1] * monoid[1] == monoid.one()
    with pytest.raises(TypeError, match="different monoids"):
        monoid[1] * weak[1]
    with pytest.raises(icm.InputError):
        ~monoid[-1]
    with pytest.raises(icm.InputError, match="different algebras"):
        monoid(icm.Order(EXAMPLE_7_2))
    with pytest.raises(TypeError, match="no `in` test"):
        assert monoid[1].ideal() in monoid


def test_rings_and_orders_of_classes():
    monoid = icm.ideal_class_monoid(EXAMPLE_7_1)
    for stratum in monoid.strata():
        assert monoid[stratum.first_class + stratum.classes - 1].multiplicator_ring() == stratum.overorder
    assert sorted(member.order() for member in monoid if member.is_invertible()) == [1, 2, 4, 4]
    assert [member.order() for member in monoid.weak_classes() if member.is_invertible()] == [1]
    with pytest.raises(icm.InputError, match="not invertible"):
        monoid[-1].order()


def test_identify_gives_the_multiplier():
    monoid = icm.ideal_class_monoid(EXAMPLE_7_1)
    for member in monoid:
        square = member.ideal() * member.ideal()
        found, multiplier = monoid.identify(square)
        assert found == member * member and square * multiplier == found.ideal()


def test_labels():
    monoid = icm.ideal_class_monoid(EXAMPLE_7_1)
    labels = monoid.labels()
    assert [labels(ideal) for ideal in labels.ideals()] == list(labels)
    assert [labels.index(label) for label in labels] == list(range(59))
    assert labels[-1] in labels and "7.1.1.1" not in labels and labels(monoid.base_order()) == "512.1.1.1"
    for ideal in monoid.ideals():
        label, multiplier = labels.identify(ideal)
        assert ideal * multiplier == labels.ideal(label)
    with pytest.raises(icm.InputError):
        labels.ideal("7.1.1.1")


def test_sizes_beyond_a_machine_word():
    monoid = icm.ideal_class_monoid(polynomial("x^2 + 7*3^100"))
    size = monoid.cardinality()
    assert monoid and size == sum(stratum.classes for stratum in monoid.strata()) > 2**64
    assert monoid[-1].index() == size - 1
    assert monoid(monoid[2**70].ideal()).index() == 2**70
    assert monoid[2**70] ** monoid.picard_group().cardinality() == monoid.one() == next(iter(monoid))
    assert [member.index() for member in monoid[2**70 : 2**70 + 2]] == [2**70, 2**70 + 1]
    for index in size, -size - 1:
        with pytest.raises(IndexError):
            monoid[index]


def test_overorders():
    lattice = icm.overorders(EXAMPLE_7_1)
    orders = list(lattice)
    assert orders[0] == lattice.base_order() and lattice[-1] == orders[0].maximal_order()
    assert [lattice.index(order) for order in orders] == list(range(15))
    for position, order in enumerate(orders):
        above = [other for other in orders if order < other]
        minimal = {other for other in above if not any(between < other for between in above)}
        assert {lattice[cover] for cover in lattice.upper_covers(position)} == minimal
    assert lattice.inclusion_count() == sum(len(lattice.upper_covers(position)) for position in range(15))
    assert orders[3] in lattice and orders[0] not in icm.overorders(orders[3])


def test_strata():
    monoid = icm.ideal_class_monoid(EXAMPLE_7_1)
    assert [stratum.overorder for stratum in monoid.strata()] == list(monoid.overorders())
    for stratum in monoid.strata():
        assert monoid[stratum.first_class] == monoid(stratum.overorder)
        assert stratum.picard_invariants == icm.picard_group(stratum.overorder).invariants()
        assert stratum.weak_classes == len(list(monoid.weak_classes().with_ring(stratum.overorder)))


def test_picard_group():
    group = icm.picard_group(EXAMPLE_7_2)
    assert repr(group).startswith("Picard group Z/2 x Z/8880 of Order")
    assert [group.log(ideal) for ideal in group.gens()] == [(1, 0), (0, 1)]
    assert group.log(group.exp([1, 8000]) * group.exp([1, 1000])) == (0, 120)
    maximal = icm.picard_group(group.base_order().maximal_order())
    images = [maximal.log(ideal * maximal.base_order()) for ideal in group.gens()]
    assert [tuple(row) for row in group.extension(maximal)] == images
    small = icm.ideal_class_monoid(EXAMPLE_7_1).picard_group()
    assert sorted(small.log(ideal) for ideal in small) == [(0,), (1,), (2,), (3,)]
