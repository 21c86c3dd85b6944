"""The collections that are computed from an order."""

from typing import Any, Self, TypeVar

from ._calls import new
from ._collections import Collection, Member
from ._handles import Handle
from ._options import Options
from ._orders import Order
from ._wrapper import InAlgebra

Part = TypeVar("Part", bound="Structure[Any]")


class Structure(Collection[Member], InAlgebra):
    _order: Order

    @classmethod
    def _of(cls, order: Order, handle: Handle) -> Self:
        structure = order._make(cls, handle)
        structure._order, structure._definition = order, (restore, (cls, order))
        return structure

    @classmethod
    def _compute(cls, order: Order) -> Self:
        return cls._of(order, order._new(cls._kind, f"{cls._kind}_new"))

    def _part(self, kind: type[Part], options: Options | None = None) -> Part:
        """A structure of the same order that comes from this one. Some take options, to be computed."""
        name = f"{self._kind}_{kind._kind}"
        return kind._of(self._order, new(kind._kind, name, self._handle, options=options))

    def base_order(self) -> Order:
        """The order R from which this was computed."""
        return self._order


def restore(kind: type[Part], order: Order) -> Part:
    return kind._compute(order)
