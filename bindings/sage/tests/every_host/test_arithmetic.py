"""Elements, ideals that know their order, and what is computed from them."""

import math
import warnings
from fractions import Fraction

import pytest

import icm
from support import Integer, polynomial


@pytest.fixture
def order():
    return icm.Order(polynomial("x^2 + 20"))


def test_elements_mix_with_the_numbers_and_polynomials_of_the_host(order):
    a = order(polynomial("x + 2"))
    assert Integer(2) * a - a == a
    assert Integer(1) - a == -(a - 1) == "-x - 1"
    assert (Integer(24) / a) * a == 24 and a * Fraction(1, 2) == a / 2
    assert polynomial("x^2") * a == a * polynomial("x^2") == -20 * a
    assert a**-2 * a**3 == a and ~a == a.inverse()
    assert (a.norm(), a.trace(), list(a.coordinates())) == (24, 4, [2, 1])
    assert icm.Order(a.minimal_polynomial()).discriminant() == -80
    assert icm.Element.from_coordinates(order, a.coordinates()) == a
    assert a and not a - a


def test_equal_elements_have_one_hash(order):
    assert (
        len({order("x^2"), -20, order(-20), order("1/2"), Fraction(1, 2), order("x"), order("x^3") / -20})
        == 3
    )
    assert order(1) != icm.Order("x^2 + 5")(1) and order(1) != [1] and order(1) != "(("


def test_an_element_goes_wherever_one_is_asked_for_but_only_in_its_algebra(order):
    a = order("x + 2")
    assert a in order and a * order == order * a == order.ideal(a) == icm.OrderIdeal(order, [a])
    assert icm.Order(order, generators=[a / 2]) == order.maximal_order()
    foreign = icm.Order("x^2 + 5")("x")
    for use in (lambda: a + foreign, lambda: order.ideal(foreign), lambda: order(foreign)):
        with pytest.raises(icm.InputError, match="algebra"):
            use()
    with pytest.raises(icm.InputError, match="zero divisor"):
        a / 0


def test_embeddings_have_the_precision_that_is_asked_for():
    root = icm.Order("x^2 - 2")("x")
    assert root.embeddings() == [-math.sqrt(2), math.sqrt(2)]
    real, imaginary = root.embeddings(500)[1]
    assert abs(real**2 - 2) < Fraction(1, 2**497) and imaginary == 0
    with pytest.raises(icm.LimitError, match="bits"):
        (root**5000).embeddings()


def test_a_plain_ideal_warns_exactly_where_its_multiplicator_ring_changes_the_answer(order):
    prime = order.ideal(2, "x")
    questions = [
        lambda ideal: ideal.is_invertible(),
        lambda ideal: ideal.is_principal(),
        lambda ideal: ideal.norm(),
        lambda ideal: ideal.gens(),
        lambda ideal: ideal**0,
        lambda ideal: ~(3 * ideal),
        lambda ideal: order / (ideal * ideal),
        lambda ideal: (ideal / 2).integral_representative(),
    ]
    for question in questions:
        with pytest.warns(icm.AmbiguityWarning, match="OrderIdeal") as caught:
            question(prime)
        assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings(action="error"):
        for question in questions:
            question(order.ideal(3, "x + 1"))
        assert prime**2 <= prime and not prime.is_invertible(order)
        assert (prime * order.maximal_order()).is_invertible()
        assert not order.ideal(4, "x + 2").is_principal()


def test_an_ideal_of_an_order_answers_for_that_order(order):
    prime = icm.OrderIdeal(order, 2, "x")
    assert (prime.is_invertible(), bool(prime.is_principal()), prime.norm()) == (False, False, 2)
    assert prime == order.ideal(2, "x") and prime.is_prime() and icm.OrderIdeal(order, prime.gens()) == prime
    results = [prime * prime, order.ideal(3) * prime, prime + order, 2 * prime, prime / 2, prime.trace_dual()]
    results += [order * prime, order.colon(prime), order.intersection(prime), 1 / icm.OrderIdeal(order, 3)]
    assert all(type(result) is icm.OrderIdeal and result.base_order() == order for result in results)
    for use in (
        lambda: prime**-1,
        lambda: order.ideal(3) / prime,
        lambda: prime / prime,
        lambda: order / prime,
    ):
        with pytest.raises(icm.InputError, match="not invertible"):
            use()
    with pytest.raises(icm.InputError, match="different orders"):
        prime * prime.extension(order.maximal_order())


def test_a_product_of_orders_is_an_order_and_still_an_ideal():
    base = icm.Order(polynomial("x^2 + 1"))
    product = icm.Order(base, generators="4x") * icm.Order(base, generators="6x")
    assert isinstance(product, icm.Order) and isinstance(product, icm.Ideal)
    assert product.index() == 2 and len(icm.overorders(product)) == 2 and product.norm() == 1


def test_primes_decompose_ideals(order):
    ideal = icm.OrderIdeal(order, 42)
    components = icm.primary_decomposition(ideal)
    assert math.prod(component for _, component in components) == ideal
    assert [prime for prime, _ in components] == icm.primes_above(ideal)
    assert math.prod(prime**exponent for prime, exponent in icm.factorization(ideal / 50)) == ideal / 50

    [above] = icm.primes_above(order.maximal_order(), 2)
    below = above.contraction(order)
    assert (type(below), below.characteristic(), below.cohen_macaulay_type()) == (icm.Prime, 2, 1)
    assert above.valuation(above**3) == above.valuation("x + 2") == 3
    assert below.lift(below.residue("x + 3")) == 1


def test_what_makes_no_sense_is_refused(order):
    refusals = {
        "not a prime number": lambda: icm.primes_above(order, 6),
        "not a prime of": lambda: icm.Prime(order, 2),
        "not integral": lambda: icm.quotient_units(icm.OrderIdeal(order, "1/2")),
        "not a product of primes": lambda: icm.factorization(icm.OrderIdeal(order, 2)),
        "contradicts": lambda: icm.chinese_remainder([0, 1], [icm.OrderIdeal(order, 2)] * 2),
        "out of range": lambda: icm.ray_class_group(icm.OrderIdeal(order, 2), [0]),
    }
    for words, use in refusals.items():
        with pytest.raises(icm.InputError, match=words):
            use()
    with pytest.raises(TypeError, match="not a flag"):
        icm.ray_class_group(order, [True])
    with pytest.raises(TypeError, match="OrderIdeal"):
        icm.primary_decomposition(order.ideal(2))


def test_a_coprime_representative_is_in_the_class(order):
    ideal = icm.OrderIdeal(order, "3, x + 1")
    coprime, multiplier = ideal.coprime_representative(order.ideal(6))
    assert coprime == multiplier * ideal and coprime + order.ideal(6) == order


def test_each_logarithm_inverts_its_exponential():
    order = icm.Order(polynomial("x^2 - 40"))
    modulus = icm.OrderIdeal(order, 12)
    for group in (
        icm.quotient(order, modulus),
        icm.quotient_units(modulus),
        icm.ray_class_group(modulus, [0, 1]),
    ):
        last = tuple(size - 1 for size in group.invariants())
        assert group.log(group.exp(last)) == last and group.cardinality() == math.prod(group.invariants())
        assert [sum(group.log(generator)) for generator in group.gens()] == [1] * len(last)
    units = icm.totally_positive_units(order)
    assert units.log(units.exp([-3])) == (-3,)
    assert abs(float(units.regulator()) - math.log(19 + 3 * math.sqrt(40))) < 1e-12


def test_conjugation_acts_on_everything():
    order = icm.Order(polynomial("x^4 + 6*x^2 + 25"), generators="x, 5/x")
    bar = icm.complex_conjugation(order)
    prime = icm.primes_above(order, 5)[0]
    assert bar == icm.automorphism(order, "5/x") != icm.automorphism(order, "x")
    assert bar(order) == order and bar(prime) != prime and bar(bar(prime)) == prime
    assert bar(prime).residue_degree() == 1
    monoid = icm.ideal_class_monoid(order)
    assert bar(monoid(prime)) == monoid(bar(prime))
    with pytest.raises(icm.InputError, match="to itself"):
        bar(icm.ideal_class_monoid(icm.Order(order, generators="x")).one())


def test_sets_of_ideals_are_counted_and_indexed(order):
    ideals = icm.ideals_up_to(order, 30)
    assert list(ideals) == [ideal for norm in range(1, 31) for ideal in icm.ideals_of_norm(order, norm)]
    assert ideals.invertible_count() == sum(ideal.is_invertible() for ideal in ideals)
    assert ideals[-1].norm() == 30 and not icm.ideals_of_norm(order, 11)
