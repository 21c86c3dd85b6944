"""Unit groups of orders."""

from collections.abc import Callable, Iterable
from typing import Any, Unpack

from . import _input
from ._calls import call, get_bool, get_size, new
from ._collections import members
from ._display import cyclic_factors
from ._elements import Element
from ._handles import Handle, empty
from ._hosts import working_precision
from ._numbers import get_integer, get_rational, get_rows, integer_value, matrix_value
from ._orders import Order, OrderKeywords
from ._wrapper import InAlgebra


class UnitGroup(InAlgebra):
    """The units of an order, from `unit_group`, or a subgroup: roots of unity times a free abelian group.

    The coordinates of a unit are its exponents on the torsion generators, and then on the fundamental units.
    """

    _order: Order

    def __repr__(self) -> str:
        free = {0: "", 1: "Z"}.get(self.rank(), f"Z^{self.rank()}")
        factors = " x ".join(filter(None, [cyclic_factors(self.torsion_invariants()), free]))
        return f"Unit group {factors or '1'} of {self._order}"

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

    def log(self, unit: Any) -> tuple[int, ...]:
        """The coordinates of a member of the group.

        >>> U = icm.unit_group("x^2 - 8")
        >>> U.log(-U.exp([0, 5]))
        (1, 5)
        """
        handle = self._algebra.element_handle(unit, self._options)
        return self._host.integers(*matrix_value(self._new("matrix", "unit_group_logarithm", handle)))

    def exp(self, coordinates: Iterable[Any], *, factored: bool = False) -> Any:
        """The `Element` with these coordinates. `factored` is as for `fundamental_units`."""
        unit = self._new("factored", "unit_group_element", _input.matrix([coordinates]))
        if factored:
            return self._factors(unit)
        return self._make(Element, new("element", "factored_expand", unit, options=self._options))

    def regulator(self, bits: int | None = None) -> Any:
        """The regulator, as a float, or as a fraction with that relative precision.

        In a product of fields, one infinite place of each is left out. In Sage it lies in `RealField(bits)`.

        >>> round(icm.unit_group("x^2 - 8").regulator(), 6)
        1.762747
        """
        bits = None if bits is None else _input.size(bits, "bits")
        value = get_rational(
            "unit_group_regulator", self._handle, working_precision(bits), options=self._options
        )
        return self._host.real(*value, bits)

    def index(self) -> int:
        """The index in the units of the maximal order."""
        return self._host.integer(get_integer("unit_group_index", self._handle))

    def assumes_grh(self) -> bool:
        """Whether the result rests on the generalised Riemann hypothesis. `certify=True` removes that."""
        return get_bool("unit_group_assumes_grh", self._handle)

    def sage(self, names: Any = "u") -> Any:
        """This group as one of Sage's multiplicative abelian groups, whose members coerce into the field.

        sage: K.<a> = NumberField(x^2 - 2)
        sage: U = icm.unit_group(K.order(2*a)).sage()
        sage: U.gens_orders(), K(U(3 + 2*a)^2)
        ((2, 0), 12*a + 17)
        """
        from ._sage_groups import UnitParent
        from ._sage_values import with_sage_values

        return UnitParent(*with_sage_values(self), names if isinstance(names, str) else tuple(names))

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
    return units_from(unit_group, "unit_group_new", Order(order, **keywords))


def totally_positive_units(order: Any, /, **keywords: Unpack[OrderKeywords]) -> UnitGroup:
    """The units that are positive under every real embedding. The arguments are those of `Order`.

    >>> icm.totally_positive_units("x^2 - 2").index()
    4
    """
    return units_from(totally_positive_units, "order_totally_positive_units", Order(order, **keywords))


def totally_real_positive_units(order: Any, /, **keywords: Unpack[OrderKeywords]) -> UnitGroup:
    """The units that are real and positive under every embedding. Each field must be CM or totally real.

    >>> icm.totally_real_positive_units("x^4 + 1")
    Unit group Z of Order with basis 1, x, x^2, x^3 in Q[x]/(x^4 + 1)
    """
    ring = Order(order, **keywords)
    return units_from(totally_real_positive_units, "order_totally_real_positive_units", ring)


def units_from(function: Callable[..., UnitGroup], name: str, ring: Order) -> UnitGroup:
    """What `function` gives, through the library's function of this name."""
    units = ring._make(UnitGroup, ring._new("unit_group", name))
    units._order, units._definition = ring, (function, (ring,))
    return units
