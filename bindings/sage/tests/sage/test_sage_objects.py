"""Sage's objects in and out."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

import icm
from support import EXAMPLE_7_1, Integer, matrix, polynomial

# isort: split
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field import CyclotomicField, NumberField, QuadraticField
from sage.rings.rational_field import QQ
from sage.rings.real_mpfr import RR

x = polynomial("x")


def test_results_keep_the_variable():
    t = QQ["t"].gen()
    order = icm.Order(t**2 + 20, generators=[10 / t])
    assert order.basis() == [1, t / 2] and order.basis()[0].parent() is t.parent()
    assert order.polynomial().parent() is ZZ["t"]
    assert order.basis_matrix() == matrix(QQ, [[1, 0], [0, QQ(1) / 2]])
    assert order == icm.Order(t**2 + 20, generators="t/2")
    assert repr(order) == "Order with basis 1, 1/2*t in Q[t]/(t^2 + 20)"
    assert order.sage().discriminant() == -20


@pytest.mark.parametrize(
    "field", [NumberField(EXAMPLE_7_1, "a"), QuadraticField(-23), CyclotomicField(5)], ids=str
)
def test_number_field_orders(field):
    ring = field.order(2 * field.gen())
    monoid = icm.ideal_class_monoid(ring)
    order = monoid.base_order()
    assert order.sage() == ring and order.discriminant() == ring.discriminant()
    assert monoid.overorders()[-1].sage() == field.maximal_order()
    assert all(element.parent() is field for element in monoid[-1].ideal().basis())
    assert all(element in order for element in ring.basis()) and field.gen() not in order
    assert monoid(field.gen() * monoid[-1].ideal()) == monoid[-1]
    assert pickle.loads(pickle.dumps(order)).basis() == order.basis()


def test_sages_ideals_and_class_groups_agree_with_ours():
    field = NumberField(x**2 + 47, "a")
    monoid = icm.ideal_class_monoid(field.maximal_order())
    primes = [prime for p in (2, 3, 5, 7, 47) for prime in field.primes_above(p)]
    for first in primes:
        for second in primes:
            assert (monoid(first) == monoid(second)) == (first / second).is_principal()
    generator = monoid.base_order().ideal(primes[0].gens()).is_isomorphic(primes[0] ** 6).multiplier()
    assert field.ideal(generator) == primes[0] ** 5


def test_a_number_field_order_on_a_second_thread():
    field = NumberField(EXAMPLE_7_1, "b")
    ring = field.order(field.gen())

    def job():
        monoid = icm.ideal_class_monoid(ring)
        return monoid.cardinality(), repr(monoid[20]), monoid[20].ideal().basis()

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(job).result() == job()


def test_lists_of_sage_integers_give_sage_objects():
    assert type(icm.ideal_class_monoid([ZZ(5), ZZ(0), ZZ(1)], constant_term="first").cardinality()) is Integer
    assert icm.is_conjugate([[ZZ(2)]], matrix(RR, [[2]])).conjugator().parent().base_ring() is ZZ
    monoid = icm.ideal_class_monoid(x**2 + 5, threads=ZZ(1), time_limit=RR(600))
    assert monoid[ZZ(1)] ** ZZ(2) == monoid.one()
    extension = icm.picard_group(x**2 + 1).extension(icm.picard_group(x**2 + 1))
    assert extension.dimensions() == (0, 0)


def test_other_rings_are_refused():
    for ring in Zmod(7), RR:
        with pytest.raises(TypeError, match="over the integers"):
            icm.Order(ring["x"](x**2 + 5))
    with pytest.raises(TypeError, match="expected an integer"):
        icm.is_conjugate(matrix(Zmod(7), [[1]]), [[1]])
    for entry in QQ(1) / 2, RR(0.5), RR(10**30):
        with pytest.raises(icm.InputError):
            icm.is_conjugate(matrix([[entry]]), [[1]])


def test_other_fields_are_refused():
    field, other = NumberField(x**2 + 5, "a"), NumberField(x**2 + 1, "a")
    monoid = icm.ideal_class_monoid(field.maximal_order())
    with pytest.raises(icm.InputError, match="is not Q"):
        monoid.base_order().ideal(other.gen())
    with pytest.raises(icm.InputError, match="is not Q"):
        monoid(other.ideal(2))
    with pytest.raises(icm.InputError, match="relative"):
        icm.Order(field.extension(x**2 + 3, "b").maximal_order())
    with pytest.raises(icm.InputError, match="monic"):
        icm.Order(NumberField(2 * x**2 + 1, "a").maximal_order())
    with pytest.raises(TypeError):
        icm.Order(field)
