"""Sage's objects in and out."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

import icm
from support import EXAMPLE_7_1, Integer, matrix, output_of, polynomial

# isort: split
from sage.all import GF, GL, SL2Z, dumps, loads, parallel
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


def test_threads_that_are_the_first_to_make_sage_objects():
    program = """
import gc, sys, threading
from concurrent.futures import ThreadPoolExecutor
from sage.all import ZZ
import icm

gc.disable()
sys.setswitchinterval(1e-6)
together = threading.Barrier(4)

def job(f):
    order = icm.Order(f).maximal_order()
    together.wait(600)
    return order.basis()[1].denominator(), order.basis_matrix().denominator()

with ThreadPoolExecutor(4) as pool:
    rings = [ZZ[f"t{number}"] for number in range(20)]
    print({found for ring in rings for found in pool.map(job, [ring([n, 0, 1]) for n in (3, 7, 11, 15)])})
"""
    assert output_of("-c", program) == "{(2, 2)}\n"


def test_ideals_become_sages():
    field = NumberField(x**2 + 5, "a")
    maximal, order = icm.Order(field.maximal_order()), icm.Order(field.order(3 * field.gen()))
    prime = field.ideal(2, field.gen() + 1)
    assert (maximal / prime).sage() == ~prime
    ideal = order.intersection(prime)
    assert ideal.sage() == ideal.free_module() == order.free_module().intersection(prime.free_module())
    assert order.intersection(ideal.sage(order)) == ideal
    with pytest.raises(icm.InputError, match="integral_representative"):
        (ideal / 5).sage(order)
    with pytest.raises(icm.InputError, match="not an ideal"):
        ideal.sage(maximal)


def test_sage_has_only_the_lattices_of_a_product_of_fields():
    for order in icm.Order(x**2 - 1), icm.Order.from_polynomials([x, x]):
        with pytest.raises(icm.InputError, match="only in a number field"):
            order.sage()
        assert (2 * order).sage() == 2 * ZZ**2


def test_elements_of_matrix_groups_are_matrices():
    for group in SL2Z, GL(2, ZZ):
        a, change = group([2, 1, 1, 1]), group([1, 3, 0, 1])
        b = change * a * ~change
        u = group(icm.is_conjugate(a, b, group="sl").conjugator())
        assert u * a == b * u
        assert icm.matrix_classes(x**2 - 3 * x + 1).index(b) == 0
        assert all(group(u) * a == a * group(u) for u in icm.centralizer(a, group="sl").gens())
    with pytest.raises(TypeError, match="expected an integer"):
        icm.centralizer(GL(2, GF(7)).one())


def test_the_factors_of_a_variety_keep_the_variable():
    t = ZZ["t"].gen()
    factor = icm.isogeny_class(t**4 + 6 * t**2 + 25)[0].factors()[0]
    assert factor.isogeny_class().weil_polynomial() == t**2 - 2 * t + 5
    assert (loads(dumps(factor)).ideal() * t).norm() == 5


def test_labels_give_sage_objects():
    assert icm.Order.from_lmfdb("1.5.a").polynomial() == x**2 + 5
    assert icm.polarization("2.5.a_g-1.1.1.1-1.1").element().parent() is QQ["x"]


def test_save_and_parallel_return_our_objects():
    def compute(n):
        return icm.ideal_class_monoid(x**2 + n)[1], icm.isogeny_class(x**2 + x + n)[0]

    for ((n,), _), found in parallel(2)(compute)([5, 13]):
        assert found == loads(dumps(found)) == compute(n)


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
    for entry in RR(0.5), RR(10**30):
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
    with pytest.raises(TypeError):
        icm.Order(field)


def test_sages_ideals_know_their_order():
    field = NumberField(x**2 + 5, "a")
    prime = field.ideal(3, field.gen() + 1)
    assert icm.factorization(prime**2) == [(prime, 2)]
    assert icm.quotient(field.maximal_order(), prime).invariants() == (3,)
    assert icm.OrderIdeal(field.maximal_order(), 3) <= prime

    order = field.order(2 * field.gen())
    [singular] = icm.primes_above(order.ideal([2, 2 * field.gen()]))
    assert singular.base_order() == order and not singular.is_invertible()


def test_a_field_whose_polynomial_is_not_monic():
    field = NumberField(x**3 + x / 2 + ZZ(5) / 3, "a")
    maximal = icm.Order(field.maximal_order())
    assert maximal.discriminant() == field.discriminant() and maximal.sage() == field.maximal_order()
    assert (
        maximal(field.gen()).norm() == field.gen().norm()
        and (maximal(field.gen()) ** 2).sage() == field.gen() ** 2
    )
    for prime in field.primes_above(5):
        assert icm.Prime(maximal, prime).norm() == prime.norm() and maximal.ideal(prime).sage() == prime


@pytest.mark.parametrize("f", [x**2 + 5, x**3 - 2])
def test_all_that_sage_gives_for_an_order_generates_ideals(f):
    field = NumberField(f, "a")
    theirs = field.order(3 * field.gen())
    order = icm.Order(theirs)
    ideal = theirs.ideal([3, 3 * field.gen()])
    expected = order.ideal(3, 3 * field.gen())
    for source in ideal, [ideal], ideal.gens(), ideal.free_module(), expected, [ideal, theirs.ideal(9), 0]:
        assert order.ideal(source) == expected == icm.OrderIdeal(order, source)
    assert order.ideal(theirs) == order.ideal(ZZ.ideal(2), ideal) == order.ideal(theirs(-1)) == order
    assert order.ideal(field.ideal(1 / ZZ(2))) == order.ideal(field.maximal_order()) / 2
    assert order.ideal(field.unit_group().gen(0)) == order
    with pytest.raises(icm.InputError):
        order.ideal(theirs.ideal(0))
    with pytest.raises(icm.InputError, match="different algebras"):
        order.ideal(icm.Order(f + 1))
