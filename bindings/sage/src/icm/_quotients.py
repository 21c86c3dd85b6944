"""The groups I/J and (R/I)^×."""

from collections.abc import Hashable, Iterable
from typing import Any

from . import _input
from ._calls import new
from ._elements import Element, elements
from ._finite_groups import FiniteGroup
from ._lattices import Lattice
from ._numbers import matrix_value
from ._order_ideals import OrderIdeal, as_order_ideal


class ResidueGroup(FiniteGroup):
    """A finite group of residue classes of elements, from `quotient` or `quotient_units`."""

    _kind = "residue_group"

    def gens(self) -> tuple[Element, ...]:
        """An element that generates each cyclic factor."""
        return elements(self._new("iterator", "residue_group_generators"), self)

    def log(self, element: Any) -> tuple[int, ...]:
        """The coordinates, in `gens`, of the class of an element."""
        handle = self._algebra.element_handle(element, self._options)
        return self._host.integers(*matrix_value(self._new("matrix", "residue_group_logarithm", handle)))

    def exp(self, coordinates: Iterable[Any]) -> Element:
        """An element of the class with these coordinates."""
        return self._make(
            Element, self._new("element", "residue_group_element", _input.matrix([coordinates]))
        )

    def _key(self) -> Hashable:
        # Equal ideals may belong to different orders, and then have other units.
        function, arguments = self._definition
        return function, arguments, arguments[0].base_order() if function is quotient_units else None


def quotient(upper: Any, lower: Any, /) -> ResidueGroup:
    """The additive group I/J, for an ideal or an order I and one J inside it.

    >>> R = icm.Order("x^2 + 20")
    >>> icm.quotient(R, icm.OrderIdeal(R, "x + 2"))
    Quotient: Z/24
    """
    upper, lower = (
        value if isinstance(value, Lattice) else as_order_ideal(value) for value in (upper, lower)
    )
    handles = upper._as_ideal(), lower._as_ideal()
    group: ResidueGroup = upper._make(
        ResidueGroup, new("residue_group", "ideal_quotient", *handles, options=upper._options)
    )
    group._description = "Quotient"
    group._definition = quotient, (upper, lower)
    return group


def quotient_units(ideal: OrderIdeal, /) -> ResidueGroup:
    """The group of the units of R/I, for an integral `OrderIdeal`.

    >>> G = icm.quotient_units(icm.OrderIdeal(icm.Order("x^2 + 20"), 4))
    >>> G, G.log(G.gens()[1] ** 3)
    (Units of a quotient: Z/2 x Z/4, (0, 3))
    """
    ideal = as_order_ideal(ideal)
    group = ideal._make(ResidueGroup, ideal._ask("residue_group", "quotient_units"))
    group._description = "Units of a quotient"
    group._definition = quotient_units, (ideal,)
    return group
