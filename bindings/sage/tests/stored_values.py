"""The values whose pickles are in stored/. Users hold such files: add new ones, and never rewrite one."""

import icm
from support import HOST, TESTS, matrix, polynomial

ROOT = [[0, -5], [1, 0]]


def path(name):
    return TESTS / "stored" / f"{name}-{HOST}.pickle"


def lattices():
    """All that version 0.1.0 could pickle. That release wrote the file."""
    orders = [
        icm.Order(polynomial("x^2 + 20"), generators="x/2", certify=True),
        icm.Order([5, 0, 1], constant_term="first"),
        icm.Order.from_polynomials([polynomial("x^2 + 5"), "x - 1"]),
        icm.Order.from_table([matrix([[1, 0], [0, 1]]), matrix([[0, 1], [-5, 0]])]),
        icm.Order.from_matrices([matrix(ROOT)]),
    ]
    if HOST == "python":
        orders.append(icm.Order.from_lmfdb("2.5.a_g"))
    else:
        orders.append(icm.Order(icm.Order(polynomial("x^3 - 2"), generators="2x").sage()))
    two, three = orders[1].ideal("2, x + 1"), orders[1].ideal("3, x + 1")
    return [
        *orders,
        *(order.conductor() * 10**30 for order in orders),
        icm.Ideal.from_matrix(matrix([[-1, 2], [-3, 1]])),
        *icm.ideal_class_monoid(polynomial("x^2 + 3")).strata(),
        two.is_isomorphic(three),
        two.is_principal(orders[1]),
        icm.is_conjugate(matrix(ROOT), matrix([[1, -6], [1, -1]])),
        icm.is_conjugate(matrix(ROOT), matrix([[1, -3], [2, -1]])),
        icm.LimitError("the time limit was reached"),
    ]


def arithmetic():
    order = icm.Order(polynomial("(x^2 - 12)*(x^2 + 4)"), certify=True)
    six = icm.OrderIdeal(order, 6)
    projection = icm.projection(order, [1])
    table = icm.Order.from_matrices([matrix(ROOT)])
    return [
        order("x/3 + 10^30"),
        *order("x^3").components(),
        table([1, 2]),
        order * order.maximal_order(),
        six / 5,
        *icm.primes_above(six),
        icm.primes_above(table, 3)[1],
        icm.primes_above(order, 7)[0].residue_field(),
        projection,
        projection(six),
        icm.automorphism(order, "-x"),
        icm.complex_conjugation(order),
        icm.quotient(order, six),
        icm.quotient_units(six),
        icm.ideals_of_norm(order, 8),
        icm.ideals_up_to(order, 8),
        icm.ideals_between(six, six * 2),
        icm.ray_class_group(six, [1]),
        icm.narrow_class_group(order),
        icm.totally_positive_units(order),
        icm.totally_real_positive_units(order),
    ]


def structures():
    order = icm.Order(polynomial("x^2 + 36"), certify=True)
    monoid, weak = icm.ideal_class_monoid(order), icm.weak_classes(order)
    varieties = icm.isogeny_class(polynomial("x^4 + 6*x^2 + 25"))
    other = varieties.with_cm_type(varieties.cm_types()[-1])
    return [
        monoid,
        monoid(order.ideal("5, x + 2")),
        weak,
        weak(order.conductor()),
        monoid.overorders(),
        monoid.picard_group(),
        monoid.labels(),
        icm.unit_group(order),
        icm.module_classes(order, 2),
        icm.module_classes(polynomial("x^3 - 1"), [2, 1]),
        other,
        other.labels(),
        other.counts(4, 2),
        other[7],
        *other[7].factors(),
        next(pair for variety in other for pair in variety.polarizations()),
        icm.isogeny_class("1.5.a")[1],
        icm.is_conjugate(matrix(ROOT), matrix([[0, 5], [-1, 0]]), group="sl"),
        icm.matrix_classes(polynomial("(x^2 - x + 3)^2"), group="sl", generators="x, 3/x"),
        icm.centralizer(matrix([[0, -1], [1, 0]]), group="sl"),
    ]


def isogenies():
    varieties = icm.isogeny_class(polynomial("x^4 + 4*x^3 + 13*x^2 + 20*x + 25"))
    ring = varieties.base_order()
    pair = varieties.polarized_ideal(varieties[0].ideal(), varieties[0].polarizations()[0].element())
    return [
        varieties.isogeny_graph(12),
        varieties.isogeny(ring, ring.maximal_order(), "x + 1"),
        varieties[0].least_isogeny(varieties[0]),
        pair,
        pair.base_extension(3),
        pair.identify().base_extension(3),
        *varieties[0].twists(2),
        icm.isogeny_class(polynomial("(x^2 + 11)^2")).modules(),
    ]
