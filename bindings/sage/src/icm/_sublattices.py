"""The ideals of an order with a given norm, or between two given ones."""

from collections.abc import Hashable
from typing import Any, Unpack

from . import _input
from ._collections import Collection
from ._handles import Handle
from ._numbers import get_integer, integer_handle
from ._order_ideals import OrderIdeal, as_order_ideal
from ._orders import Order, OrderKeywords
from ._wrapper import InAlgebra


class Ideals(Collection[OrderIdeal], InAlgebra):
    """Ideals of an order, invertible or not, from `ideals_of_norm`, `ideals_up_to` or `ideals_between`.

    They are counted prime by prime. Iteration and indexing build each `OrderIdeal` when it is asked for.
    """

    _kind, _member_kind = "ideals", "order_ideal"
    _order: Order

    def base_order(self) -> Order:
        """The order whose ideals these are."""
        return self._order

    def invertible_count(self) -> int:
        """The number of those that are invertible."""
        return self._host.integer(get_integer("ideals_invertible_count", self._handle))

    def __repr__(self) -> str:
        return f"{self._counted('ideal', 'ideals')} of {self._order}"

    def _member(self, handle: Handle) -> OrderIdeal:
        return OrderIdeal._of(self._order, handle)

    def _key(self) -> Hashable:
        return self._order, self._definition


def ideals(order: Order, handle: Handle, definition: tuple[Any, tuple[Any, ...]]) -> Ideals:
    made = order._make(Ideals, handle)
    made._order = order
    made._definition = definition
    return made


def ideals_of_norm(order: Any, norm: Any, /, **keywords: Unpack[OrderKeywords]) -> Ideals:
    """The ideals I inside an order R with [R : I] = norm. The other arguments are those of `Order`.

    >>> [(I.basis(), I.is_invertible()) for I in icm.ideals_of_norm("x^2 + 20", 4)]
    [(['4', 'x'], True), (['2', '2x'], True), (['4', 'x + 2'], False)]
    """
    ring = Order(order, **keywords)
    number = _input.integer(norm)
    handle = ring._new("ideals", "order_ideals_of_norm", integer_handle(number))
    return ideals(ring, handle, (ideals_of_norm, (ring, number)))


def ideals_up_to(order: Any, bound: Any, /, **keywords: Unpack[OrderKeywords]) -> Ideals:
    """The same for all norms up to the bound, by increasing norm.

    >>> len(icm.ideals_up_to("x^2 + 1", 1000))
    787
    """
    ring = Order(order, **keywords)
    number = _input.integer(bound)
    handle = ring._new("ideals", "order_ideals_up_to", integer_handle(number))
    return ideals(ring, handle, (ideals_up_to, (ring, number)))


def ideals_between(upper: OrderIdeal, lower: Any, /) -> Ideals:
    """The ideals of the order of `upper` that lie in it and contain `lower`.

    >>> R = icm.Order("x^2 + 20")
    >>> len(icm.ideals_between(icm.OrderIdeal(R, 1), icm.OrderIdeal(R, 4)))
    7
    """
    upper = as_order_ideal(upper)
    smallest = upper._beside(lower)
    handle = upper._ask("ideals", "ideals_between", smallest._in_order)
    return ideals(upper.base_order(), handle, (ideals_between, (upper, smallest)))
