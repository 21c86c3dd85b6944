"""Sage's own methods, with icm behind them."""

import pytest
from sage.all import ZZ, NumberField, QuadraticField, dumps, loads, polygen, prod, proof
from sage.misc import sage_unittest
from sage.rings.number_field.order import Order
from sage.rings.number_field.order_ideal import NumberFieldOrderIdeal_generic

import icm
from support import EXAMPLE_7_1, output_of

x = polygen(ZZ)
FIELD = NumberField(EXAMPLE_7_1, "a")
a = FIELD.gen()
ORDER = FIELD.order(a)


@pytest.fixture
def patched():
    with icm.patch_sage():
        yield


def methods():
    return [dict(vars(Order)), dict(vars(NumberFieldOrderIdeal_generic))]


def test_importing_patches_nothing():
    script = (
        "import sage.all; from sage.rings.number_field.order import Order; before = dict(vars(Order))\n"
        "import icm; icm.picard_group('x^2 + 5').sage(); print(before == dict(vars(Order)))"
    )
    assert output_of("-c", script) == "True\n"


def test_the_patch_is_undone_exactly():
    before = methods()
    icm.patch_sage()
    with icm.patch_sage(time_limit=1e-9), pytest.raises(icm.LimitError):
        ORDER.class_number()
    assert ORDER.class_number() == 4
    icm.unpatch_sage()
    icm.unpatch_sage()
    with pytest.raises(TypeError, match="unknown keyword"):
        icm.patch_sage(timeout=1)
    assert methods() == before
    for patch in [icm.patch_sage(), icm.patch_sage(threads=1)]:
        assert ORDER.class_number() == 4
        patch.undo()
    assert methods() == before
    with pytest.raises(NotImplementedError):
        ORDER.class_number()


def test_sage_keeps_the_answers_that_it_has(patched):
    assert FIELD.maximal_order().class_group() is FIELD.class_group()
    assert QuadraticField(-1).order_of_conductor(6).conductor() == 6


def test_class_groups_agree_with_sages_class_numbers(patched):
    for square in (-1, -3, -23, 5, 79):
        for conductor in (2, 9, 35):
            order = QuadraticField(square).order_of_conductor(conductor)
            group = order.class_group()
            assert group.order() == order.class_number() and group is order.class_group()
            assert all(member.ideal().is_principal() == member.is_one() for member in group)


def test_class_groups_and_units(patched):
    assert ORDER.class_group(names="g").gens_orders() == (4,) and ORDER.class_number().parent() is ZZ
    assert all(ORDER(unit).is_unit() for unit in ORDER.unit_group().gens_values())
    assert FIELD.maximal_order().unit_group().regulator() == pytest.approx(FIELD.regulator())

    relative = QuadraticField(-1, "i").extension(x**2 - 2, "b")
    order = relative.order(relative.gen(), 3 * relative.base_field().gen())
    assert order.class_number() == order.absolute_order().class_group().order()
    with pytest.raises(NotImplementedError, match="absolute_order"):
        order.class_group()


def test_proof_means_what_it_does_in_sage(patched):
    field = NumberField(x**3 - 100003, "a")
    order = field.order(2 * field.gen())
    assert not order.class_group().assumes_grh() and order.class_group(proof=False).assumes_grh()
    with proof.WithProof("number_field", False):
        assert order.class_group().assumes_grh()


def test_ideals(patched):
    ideal = ORDER.ideal(2 * 7 * 11)
    primes, components = ideal.associated_primes(), ideal.primary_decomposition()
    assert prod(components) == ideal and ideal.absolute_norm() == 154**3 and ideal.embedded_primes() == []
    assert all(prime.is_prime() and prime.is_maximal() and prime.ring() is ORDER for prime in primes)
    assert all(part.is_primary(prime) for part, prime in zip(components, primes, strict=True))
    assert not ideal.is_prime() and not ideal.is_primary() and ideal.is_principal(proof=False)
    assert ORDER.conductor() == icm.Order(ORDER).conductor() and not ORDER.conductor().is_principal()

    ideals = [member.ideal() for member in ORDER.class_group()]
    assert [ideal.is_principal() for ideal in ideals] == [True, False, False, False]
    assert [(ideals[1] * (a + 2)).is_equivalent(ideal) for ideal in ideals] == [False, True, False, False]

    zero, one = ORDER.ideal(0), ORDER.ideal(1)
    assert (zero.is_prime(), zero.is_maximal(), zero.is_principal(), zero.absolute_norm()) == (
        True,
        False,
        True,
        0,
    )
    assert (one.is_prime(), one.is_maximal(), one.primary_decomposition()) == (False, False, [])
    assert zero.primary_decomposition() == [zero] and not zero.is_equivalent(one)


def test_ideals_of_quadratic_orders(patched):
    for square, conductor in ((-5, 3), (79, 2)):
        order = QuadraticField(square).order_of_conductor(conductor)
        ideals = [member.ideal() for member in icm.ideal_class_monoid(order).sage()]
        for i, ideal in enumerate(ideals):
            multiple = ideal * (order.gen(1) + 1)
            assert [j for j, other in enumerate(ideals) if multiple.is_equivalent(other)] == [i]
            assert multiple.is_principal(proof=False) == (i == 0)
    root = order.number_field().gen()
    assert order.ideal(1).is_equivalent(order.ideal(3), narrow=True)
    assert not order.ideal(1).is_equivalent(order.ideal(2 * root), narrow=True)


def test_residue_fields(patched):
    primes = ORDER.ideal(2 * 3 * 5 * 13).associated_primes()
    assert {prime.absolute_norm().is_prime() for prime in primes} == {True, False}
    for prime in primes:
        field = ORDER.residue_field(prime)
        first, second = ORDER(a + 3), ORDER(a**2 - 1)
        assert field.order() == prime.norm() and field is ORDER.residue_field(prime) is loads(dumps(field))
        assert field(first * second) == field(first) * second and not any(map(field, prime.gens()))
        assert field(a + 3) == field(first) and repr(field) == f"Residue field of {prime}"
        assert field(field.lift_map()(field.gen())) == field.gen()
        assert field.lift(field.reduction_map()(first)) - first in prime
        sage_unittest.TestSuite(field).run(raise_on_failure=True)
    with pytest.raises(icm.InputError, match="not a prime"):
        ORDER.residue_field(ORDER.ideal(6))
