"""The collections that are computed from an order."""

from typing import Any, Self, TypeVar

from ._calls import new
from ._collections import Collection, Member
from ._handles import Handle
from ._orders import Order
from ._wrapper import InAlgebra

Part = TypeVar("Part", bound="Structure[Any]")


class Structure(Collection[Member], InAlgebra):
    _order: Order

    @classmethod
    def _of(cls, order: Order, handle: Handle) -> Self:
        structure = order._make(cls, handle)
        structure._order = order
        return structure

    @classmethod
    def _compute(cls, order: Order, *inputs: object) -> Self:
        return cls._of(order, order._new(cls._kind, f"{cls._kind}_new", *inputs))

    def _part(self, kind: type[Part]) -> Part:
        """A structure of the same order that was computed along with this one."""
        return kind._of(self._order, new(kind._kind, f"{self._kind}_{kind._kind}", self._handle))

    def base_order(self) -> Order:
        """The order R from which this was computed."""
        return self._order
