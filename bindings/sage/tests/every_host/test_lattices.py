"""Orders and ideals."""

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


def test_powers_and_quotients():
    order = icm.Order(polynomial("x^2 + 14"))
    three = order.ideal("3, x + 1")
    assert three**3 == three * three * three and three**0 == order
    assert three**-2 * three**2 == three * three.inverse() == three / three == order
    assert (three / 6) * 6 == three == (three * "x") / polynomial("x") and 3 / three == ~three * 3
    with pytest.raises(icm.InputError):
        three / 0
    lattices = icm.weak_classes(EXAMPLE_7_1).ideals()
    with pytest.raises(icm.InputError, match="not invertible"):
        ~next(ideal for ideal in lattices if not ideal.is_invertible())


def test_norms_generators_and_integral_representatives():
    order = icm.Order(EXAMPLE_7_1)
    for ideal in icm.weak_classes(order).ideals():
        ring, small = ideal.multiplicator_ring(), ideal / 7
        assert order.ideal(small.gens(order)) == ring.ideal(small.gens()) == small
        assert ideal.norm(order) * order.index() == ideal.norm() * ring.index()
        integral = small.integral_representative(order)
        assert integral <= order and not integral / 2 <= order and integral.is_isomorphic(ideal)
    assert (order.ideal(3).norm(), len(order.ideal(3).gens())) == (27, 1)


def test_an_order_serves_as_an_ideal():
    order = icm.Order(polynomial("x^2 + 3"))
    maximal, unit = order.maximal_order(), order.ideal(1)
    assert order.colon(maximal) == order.conductor() == 2 * maximal == order.intersection(maximal * 2)
    assert order + maximal == order * maximal == maximal**2 and order / 2 == unit / 2
    assert (order.trace_dual(), order.matrix()) == (unit.trace_dual(), unit.matrix())
    assert order.index_in(maximal) == 2 and order.multiplicator_ring() == order
    assert order.is_isomorphic(order * 3) and not order.is_weakly_equivalent(maximal)
    assert not maximal.is_invertible(order) and not maximal.is_principal(order)


def test_unit_groups():
    order = icm.Order(polynomial("x^2 - 8"))
    units = icm.unit_group(order)
    assert (units.rank(), units.torsion_invariants(), units.index()) == (1, (2,), 2)
    assert [str(root) for root in units.torsion_generators()] == ["-1"] and units.base_order() == order
    [unit], [factors] = units.fundamental_units(), units.fundamental_units(factored=True)
    assert str(unit) in {"x + 3", "x - 3", "-x + 3", "-x - 3"}
    difference = "*".join(f"({base})^({exponent})" for base, exponent in factors) + f" - ({unit})"
    assert difference in 10**30 * order
    product = icm.unit_group(icm.Order.from_polynomials(["x^2 + 1", "x - 1"]))
    assert repr(product).startswith("Unit group Z/2 x Z/4 of") and product.fundamental_units() == ()


def test_a_polynomial_that_is_not_monic_with_generators():
    f = polynomial("6*x^3 - 3*x^2 + 2*x - 1")
    order = icm.Order(f, generators="6x")
    assert order == icm.Order(f, generators=["6x"]) == pickle.loads(pickle.dumps(order))
    assert order == icm.Order([-1, 2, -3, 6], constant_term="first", generators="6x")
    assert [list(row) for row in order.basis_matrix()] == [[1, 0, 0], [0, 6, 0], [0, 0, 36]]
    assert list(order("x").coordinates()) == [0, 1, 0] and "x" not in order and "6x" in order
    assert [str(field).replace("*", "") for field in order.fields()] == ["2x - 1", "3x^2 + 1"]
    image = icm.projection(order, [1])(order("x"))
    assert pickle.loads(pickle.dumps(image)) == image and 3 * image**2 == -1
    assert icm.ideal_class_monoid(polynomial("2*x^2 + x + 3"), generators="2x").cardinality() == 3
    with pytest.raises(icm.InputError, match="not monic"):
        icm.Order(f)
