"""Unit groups of orders."""

from typing import Any, Unpack

from ._calls import call, get_bool, get_size, new
from ._collections import members
from ._display import cyclic_factors
from ._handles import Handle, empty
from ._numbers import get_integer, get_rows, integer_value
from ._orders import Order, OrderKeywords
from ._wrapper import InAlgebra


class UnitGroup(InAlgebra):
    """The units of an order, from `unit_group`: its roots of unity times a free abelian group."""

    _order: Order

    def __repr__(self) -> str:
        free = {0: "", 1: " x Z"}.get(self.rank(), f" x Z^{self.rank()}")
        return f"Unit group {cyclic_factors(self.torsion_invariants())}{free} of {self._order}"

    def base_order(self) -> Order:
        """The order whose units these are."""
        return self._order

    def rank(self) -> int:
        """The number of fundamental units."""
        return self._host.integer(len(self._units("fundamental_units")))

    def torsion_invariants(self) -> tuple[int, ...]:
        """The orders of the cyclic factors of the roots of unity, each dividing the next."""
        return self._host.integers(*get_rows("unit_group_torsion_invariants", self._handle))

    def torsion_generators(self) -> tuple[Any, ...]:
        """A root of unity for each invariant."""
        return tuple(map(self._expanded, self._units("torsion_generators")))

    def fundamental_units(self, *, factored: bool = False) -> tuple[Any, ...]:
        """A basis of the units modulo roots of unity.

        One that is too large to write down raises `LimitError`. With `factored=True` each comes as a
        product of powers instead: a list of pairs of a base and its exponent.
        """
        return tuple(map(self._factors if factored else self._expanded, self._units("fundamental_units")))

    def index(self) -> int:
        """The index in the units of the maximal order."""
        return self._host.integer(get_integer("unit_group_index", self._handle))

    def assumes_grh(self) -> bool:
        """Whether the result rests on the generalised Riemann hypothesis. `certify=True` removes that."""
        return get_bool("unit_group_assumes_grh", self._handle)

    def _units(self, name: str) -> list[Handle]:
        return list(members(new("iterator", f"unit_group_{name}", self._handle), "factored", self._options))

    def _expanded(self, unit: Handle) -> Any:
        return self._algebra.element(new("element", "factored_expand", unit, options=self._options))

    def _factors(self, unit: Handle) -> list[tuple[Any, int]]:
        factors = []
        for position in range(get_size("factored_length", unit)):
            base, exponent = empty("element"), empty("integer")
            call("factored_factor", unit, position, outputs=[base, exponent])
            factors.append((self._algebra.element(base), self._host.integer(integer_value(exponent))))
        return factors


def unit_group(order: Any, /, **keywords: Unpack[OrderKeywords]) -> UnitGroup:
    """The unit group of an order. The arguments are those of `Order`.

    >>> icm.unit_group("x^2 - 8")
    Unit group Z/2 x Z of Order with basis 1, x in Q[x]/(x^2 - 8)

    sage: K.<a> = NumberField(x^2 - 2)
    sage: U = icm.unit_group(K.order(2*a))
    sage: U.index(), [abs(u.trace()) for u in U.fundamental_units()]
    (2, [6])
    """
    ring = Order(order, **keywords)
    units = ring._make(UnitGroup, ring._new("unit_group", "unit_group_new"))
    units._order, units._definition = ring, (unit_group, (ring,))
    return units
