"""The lattice of overorders."""

import re
from typing import Any, SupportsIndex, Unpack

from . import _display
from ._calls import get_text, new
from ._handles import Handle
from ._numbers import integer_handle, matrix_value
from ._options import Options
from ._orders import Order, OrderKeywords
from ._structures import Structure


class Overorders(Structure[Order]):
    """The orders between R, which has index 0, and the maximal order, which is last. From `overorders`.

    A notebook shows their Hasse diagram, or a table if Graphviz is not installed.
    """

    _kind, _member_kind = "overorders", "order"
    _weak_classes: Handle | None = None

    def __repr__(self) -> str:
        return f"{self._counted('overorder', 'overorders')} of {self._order}"

    def __contains__(self, member: object) -> bool:
        return self._order <= Order(member)

    def index(self, overorder: Any) -> int:
        """The position of an overorder."""
        return self._integer("overorders_index_of", Order(overorder)._handle)

    def upper_covers(self, index: SupportsIndex) -> tuple[int, ...]:
        """The positions of the minimal overorders of the one at this position.

        >>> icm.overorders("x^2 + 36").upper_covers(0)
        (1, 2)
        """
        covers = self._new("matrix", "overorders_minimal_above", integer_handle(self._position(index)))
        return self._host.integers(sorted(*matrix_value(covers)))

    def inclusion_count(self) -> int:
        """The number of edges of the Hasse diagram."""
        return self._integer("overorders_inclusion_count")

    def graphviz_string(self) -> str:
        """The Hasse diagram in the DOT language. This computes the weak classes.

        The vertex (Si, w) is the overorder at position i, which is the ring of w weak classes. An edge
        shows the index of one order in the next.
        """
        return self._diagram(self._options)

    def _diagram(self, options: Options) -> str:
        weak = self._weak_classes or new(
            "weak_classes", "weak_classes_new", self._order._handle, options=options
        )
        diagram = get_text("weak_classes_diagram", weak, options=options)
        # The library numbers the vertices from 1, by decreasing index in the maximal order.
        indices = [order.index() for order in self]
        positions = sorted(range(len(indices)), key=lambda position: -indices[position])
        return re.sub(r"\bS(\d+)", lambda name: f"S{positions[int(name[1]) - 1]}", diagram)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        is_small = self._size() <= _display.LARGEST_PICTURE
        if is_small and (picture := _display.svg(self._diagram, self._options)):
            return {"image/svg+xml": picture}
        rows = [
            (f"S{position}", order._basis_text(), order.index(), self._names_above(position))
            for position, order in enumerate(self[: _display.LONGEST_TABLE])
        ]
        header = "S", "basis", "[O : S]", "minimal overorders"
        return {"text/html": _display.table(repr(self), header, rows, complete=len(rows) == self._size())}

    def _names_above(self, position: int) -> str:
        return ", ".join(f"S{above}" for above in self.upper_covers(position))

    def _member(self, handle: Handle) -> Order:
        return self._make(Order, handle)


def overorders(order: Any, /, **keywords: Unpack[OrderKeywords]) -> Overorders:
    """The overorders of an order, itself included. The arguments are those of `Order`.

    >>> [S.basis() for S in icm.overorders("x^2 + 12")]
    [['1', 'x'], ['1', 'x/2'], ['1', '(x + 2)/4']]
    """
    return Overorders._compute(Order(order, **keywords))
