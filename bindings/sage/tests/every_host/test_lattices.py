"""Orders and ideals."""

import copy
import pickle

import pytest

import icm
from support import EXAMPLE_7_1, matrix, polynomial

ROOT = [[0, -5], [1, 0]]
CONSTRUCTORS = {
    "polynomial": lambda: icm.Order(polynomial("x^2 + 5")),
    "coefficients": lambda: icm.Order([1, 0, 5], constant_term="last"),
    "generators as text": lambda: icm.Order(polynomial("x^2 + 20"), generators="x/2"),
    "generators": lambda: icm.Order(polynomial("x^2 + 20"), generators=[1, "10/x"]),
    "label": lambda: icm.Order.from_lmfdb("1.5.a"),
    "polynomials": lambda: icm.Order.from_polynomials([polynomial("x^2 + 5")]),
    "table": lambda: icm.Order.from_table([matrix([[1, 0], [0, 1]]), matrix([[0, 1], [-5, 0]])]),
    "matrices": lambda: icm.Order.from_matrices([matrix(ROOT)]),
    "ideal of a matrix": lambda: icm.Ideal.from_matrix(matrix(ROOT)).multiplicator_ring(),
}


@pytest.mark.parametrize("name", CONSTRUCTORS)
def test_each_constructor_gives_the_ring_of_the_root_of_minus_5(name):
    order = CONSTRUCTORS[name]()
    assert (order.degree(), order.discriminant(), order.index()) == (2, -20, 1)
    _, ideal = icm.ideal_class_monoid(order).ideals()
    assert (
        order.ideal(ideal.basis())
        == order.ideal(*ideal.basis())
        == order.lattice(ideal.basis_matrix())
        == ideal
    )
    assert order.ideal((ideal * ideal).is_principal(order).multiplier()) == ideal * ideal
    for value in order, ideal, ideal.is_principal(order), ideal.is_isomorphic(ideal * ideal.basis()[1]):
        restored = pickle.loads(pickle.dumps(value))
        assert (type(restored), restored, repr(restored)) == (type(value), value, repr(value))


def test_matrices_of_the_coordinates():
    order, basis = icm.Order.from_matrices([matrix(ROOT)], basis=True)
    assert basis == [matrix(ROOT), matrix([[1, 0], [0, 1]])]
    assert order.ideal([1, 0]).index_in(order) == 5
    with pytest.raises(icm.InputError, match="not given by one polynomial"):
        order.polynomial()


def test_invariants_of_an_order():
    order = icm.Order(EXAMPLE_7_1)
    maximal = order.maximal_order()
    assert icm.Order(order.polynomial()) == order
    assert order.discriminant() == maximal.discriminant() * order.index() ** 2
    assert order.conductor() == order.ideal(1).colon(maximal)
    assert [prime.index_in(order) for prime in order.singular_primes()] == [2]
    assert order.is_gorenstein() and not order.is_bass() and maximal.is_bass()
    assert {ring.cohen_macaulay_type() for ring in icm.overorders(order)} == {1, 2}


def test_arithmetic_of_ideals():
    order = icm.Order(polynomial("x^2 + 5"))
    two, three = order.ideal(2, polynomial("x + 1")), order.ideal("3, x + 1")
    assert two + three == order
    assert two.intersection(three) == two * three == polynomial("x + 1") * order.ideal(1)
    assert two.trace_dual().trace_dual() == two != two.trace_dual()
    assert two < order and order >= two and not two <= three
    assert 2 in two and 1 not in two
    assert 3 * two.index_in(three) == 2
    assert two.is_invertible(order) and two.is_weakly_equivalent(order)
    assert two.is_isomorphic(three) and not two.is_isomorphic(order)
    assert icm.Ideal.from_matrix(two.matrix()).is_isomorphic(two)
    assert two != icm.Order(polynomial("x^2 + 1")).ideal(2, "x + 1")


def test_a_conjugacy_is_pickled_with_its_conjugator():
    answer = icm.is_conjugate(matrix(ROOT), matrix([[1, -6], [1, -1]]))
    assert pickle.loads(pickle.dumps(answer)).conjugator() == answer.conjugator()


def test_a_monoid_is_copied_but_not_pickled():
    monoid = icm.ideal_class_monoid(EXAMPLE_7_1)
    assert copy.deepcopy([monoid])[0] is monoid
    with pytest.raises(TypeError, match="cannot pickle IdealClassMonoid"):
        pickle.dumps(monoid)
