"""Monoids and groups as Sage's parents."""

import pytest
from sage.all import ZZ, Groups, Monoids, NumberField, QuadraticField, dumps, loads, polygen, vector
from sage.misc import sage_unittest

import icm
from support import EXAMPLE_7_1, TESTS, output_of

x = polygen(ZZ)
# By Marseglia's Example 7.1, Z[a] has 59 ideal classes, of which 4 are invertible, and 15 overorders.
FIELD = NumberField(EXAMPLE_7_1, "a")
a = FIELD.gen()

SOURCES = {
    "an order": FIELD.order(a),
    "a maximal order": FIELD.maximal_order(),
    "a quadratic order": QuadraticField(-5, "a").order_of_conductor(6),
    "a field that is not monic": NumberField(2 * x**2 + x + 3, "b").maximal_order(),
    "text": "x^2 + 36",
    "a product": x**4 + 6 * x**2 + 25,
    "Z": "x",
    "a table": icm.Order.from_table([[[1, 0], [0, 1]], [[0, 1], [-20, 0]]]),
}
FUNCTIONS = [icm.ideal_class_monoid, icm.weak_classes, icm.picard_group, icm.unit_group]


@pytest.mark.parametrize("function", FUNCTIONS)
@pytest.mark.parametrize("source", SOURCES)
def test_sages_own_suite(source, function):
    parent = function(SOURCES[source]).sage()
    sage_unittest.TestSuite(parent).run(raise_on_failure=True)
    assert parent is function(SOURCES[source]).sage() is loads(dumps(parent))
    members = list(parent.some_elements())
    assert len({*members, *(loads(dumps(member)) for member in members)}) == len(set(members))


def test_a_monoid_that_is_too_large_to_list():
    monoid = icm.ideal_class_monoid(x**2 + 2**160).sage()
    assert monoid.cardinality() > 2**64
    sage_unittest.TestSuite(monoid).run(raise_on_failure=True)
    assert monoid.rank(monoid.unrank(2**70)) == 2**70


def test_the_monoid_multiplies_sages_ideals():
    order = FIELD.order(a)
    monoid = icm.ideal_class_monoid(order).sage()
    assert monoid in Monoids().Commutative().Finite() and monoid not in Groups()
    assert monoid.base_order() == order and len(set(monoid)) == 59
    assert sum(member.is_invertible() for member in monoid) == 4
    assert len(monoid.idempotents()) == 15
    for first, second in zip(monoid.some_elements(), reversed(monoid.some_elements()), strict=True):
        assert monoid(first.ideal() * second.ideal()) == first * second
    prime = monoid(2, a + 1)
    assert prime == monoid(order.ideal([2, a + 1])) != monoid.one() == monoid(a) == prime**0
    assert prime**3 == prime * prime * prime and prime.multiplicator_ring() != order
    assert monoid.unrank(1) / monoid.unrank(1) == monoid.one()
    with pytest.raises(icm.InputError, match="invertible"):
        _ = ~prime
    with pytest.raises(TypeError):
        prime * icm.ideal_class_monoid("x^2 + 5").sage().one()


def test_the_picard_group_of_a_maximal_order_is_sages_class_group():
    field = NumberField(x**3 - 11 * 13, "a")
    theirs = field.class_group()
    group = icm.picard_group(field.maximal_order()).sage(names="g")
    assert group in Groups().Commutative().Finite() and group.is_isomorphic(theirs)
    assert len({theirs(member.ideal()) for member in group}) == theirs.order() > 1
    for prime in field.primes_of_bounded_norm(30):
        assert (
            group(prime).order() == theirs(prime).order()
            and group(prime).is_principal() == prime.is_principal()
        )
    assert str(group.gen(0)).startswith("g") and group.exp(group.log(prime)) == group(prime).ideal()


def test_lists_of_integers_are_exponents_and_classes_convert():
    field = QuadraticField(-21, "a")
    group = icm.picard_group(field.maximal_order()).sage()
    assert group([1, 1]) == group(vector(ZZ, [1, 1])) == group(range(1, 4, 2)) == group.gen(0) * group.gen(1)
    assert group(2, 3) == group.one() and group.log([2, 3]) == (0, 0)
    with pytest.raises(icm.InputError, match="exponents"):
        group([1, 2, 3])
    monoid = icm.ideal_class_monoid(field.maximal_order()).sage()
    assert {group(monoid(member)) for member in group} == set(map(group, field.class_group())) == set(group)
    assert len(monoid.j_classes()) == 1

    units = icm.unit_group(x**2 + 3, generators="(x + 1)/2").sage()
    assert units.zeta_order() == units.torsion_generator().order() == len(set(units.roots_of_unity())) == 6


def test_units_coerce_into_the_field():
    order = FIELD.order(a)
    group = icm.unit_group(order).sage()
    assert group in Groups().Commutative().Infinite() and (group.gens_orders(), group.rank()) == ((2, 0), 1)
    [unit] = group.fundamental_units()
    assert order(unit).is_unit() and group(-(unit**-3)).exponents() == (1, -3)
    assert FIELD(group.gen(1) ** 2) == unit**2 == unit * group.gen(1)
    assert icm.unit_group(order).log(group.gen(1)) == (0, 1)
    with pytest.raises(icm.InputError, match="unit"):
        group(2)


def test_a_unit_that_is_too_large_to_expand():
    group = icm.unit_group(x**2 - 2).sage()
    large = group.gen(1) ** (10**12)
    with pytest.raises(icm.LimitError):
        large.value()
    assert loads(dumps(large)) == large


def test_fields_and_options_keep_parents_apart():
    groups = [icm.picard_group(NumberField(x**2 + 5, name).maximal_order()).sage() for name in "ab"]
    assert groups[0] != groups[1] and groups[1].gen().ideal().number_field().variable_name() == "b"
    large = x**2 + x + 10**12 + 1
    assert icm.unit_group(large).sage() != icm.unit_group(large, certify=True).sage()


def test_another_process_loads_members(tmp_path):
    order = FIELD.order(a)
    members = [function(order).sage().an_element() for function in FUNCTIONS]
    (tmp_path / "members.sobj").write_bytes(dumps(members))
    script = "import sys; from sage.all import load; print([c * c for c in load(sys.argv[1])])"
    assert output_of("-c", script, tmp_path / "members.sobj").strip() == str(
        [member * member for member in members]
    )


def stored_members():
    """stored/parents.sobj holds these. Users hold such files: add new ones, and never rewrite one."""
    order = FIELD.order(a)
    prime = order.ideal([7, a])
    classes = [function(order).sage()(prime) for function in FUNCTIONS[:3]]
    with icm.patch_sage():
        field = order.residue_field(prime)
    scaled = icm.Order(2 * x**2 + x + 3, generators="2x")
    return [*classes, icm.unit_group(x**2 - 2).sage()(1 + x), field, scaled]


def test_stored_members_load():
    assert loads((TESTS / "stored/parents.sobj").read_bytes()) == stored_members()
