"""The counts of the abelian varieties in one isogeny class."""

from fractions import Fraction
from typing import Any, NamedTuple

from ._calls import new
from ._collections import members
from ._errors import UndecidedError
from ._handles import Handle
from ._hosts import Python
from ._numbers import get_integer, get_optional_integer, get_rational, get_rows, matrix_value
from ._options import Options


class CountsTuple(NamedTuple):
    """Programs unpack these seven and compare them with tuples, so further counts are attributes."""

    classes: int
    endomorphism_rings: int | None
    point_groups: dict[tuple[int, ...], int] | None
    self_dual: int | None
    polarizable: int | None
    polarizations: int | None
    automorphism_orders: dict[int, int] | None


class VarietyCounts(CountsTuple):
    """Numbers of varieties, from `IsogenyClass.counts`. What the theory does not give is None.

    `point_groups` has the number of varieties for the invariants of each group of points, and `a_numbers`
    for each a-number. `polarizable` counts the varieties with a polarisation of the degree asked, and
    `polarizations` the pairs of a variety and such a polarisation. `automorphism_orders` has the number of
    pairs for each order of their group.

    The last four items need an ordinary class, and all but `classes` a square-free one.

    `a_numbers` and the following are attributes and no items: they are not printed, compared or kept by
    `_replace`. `mass` is the sum over the pairs of 1 / (the order of their group). For ordinary surfaces,
    `jacobians`, `products` and `restrictions` count the principal polarisations of each `surface_kind`.
    """

    a_numbers: dict[int, int] | None = None
    mass: Fraction | None = None
    jacobians: int | None = None
    products: int | None = None
    restrictions: int | None = None


def counts_value(handle: Handle, host: Python, options: Options) -> VarietyCounts:
    def optional_count(name: str) -> Any:
        found = get_optional_integer(f"variety_counts_{name}", handle)
        return None if found is None else host.integer(found)

    def tally(name: str) -> dict[int, int]:
        rows = get_rows(f"variety_counts_{name}", handle)
        return {host.integer(value): host.integer(count) for value, count in rows}

    classes = host.integer(get_integer("variety_counts_classes", handle))
    try:
        rings = host.integer(get_integer("variety_counts_endomorphism_rings", handle))
    except UndecidedError:
        # The Weil polynomial has a repeated factor.
        return VarietyCounts(classes, None, None, None, None, None, None)

    point_groups = {}
    for row in members(new("iterator", "variety_counts_point_groups", handle), "matrix", options):
        [[varieties, *invariants]] = matrix_value(row)
        point_groups[host.integers(invariants)] = host.integer(varieties)
    pairs = optional_count("polarizations")
    counts = VarietyCounts(
        classes=classes,
        endomorphism_rings=rings,
        point_groups=point_groups,
        self_dual=optional_count("self_dual"),
        polarizable=optional_count("polarizable"),
        polarizations=pairs,
        automorphism_orders=None if pairs is None else tally("automorphism_orders"),
    )
    counts.a_numbers = tally("a_numbers")
    if pairs is not None:
        counts.mass = host.rational(*get_rational("variety_counts_mass", handle))
    counts.jacobians = optional_count("jacobians")
    counts.products = optional_count("products")
    counts.restrictions = optional_count("restrictions")
    return counts
