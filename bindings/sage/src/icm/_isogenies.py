"""Isogenies between the abelian varieties of one class, and their graphs."""

from __future__ import annotations

import operator
from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

from . import _display
from ._calls import get_bool, get_text, new
from ._class_parts import InIsogenyClass
from ._collections import Conditional
from ._handles import Handle
from ._numbers import digits, get_integer, get_optional_integer, get_rows
from ._options import Options

if TYPE_CHECKING:
    from ._varieties import Variety


class Isogeny(InIsogenyClass):
    """An edge of an `IsogenyGraph`, or any isogeny from `Variety.least_isogeny` or `IsogenyClass.isogeny`.

    For ideals I and J of its ends it is an element that takes I into J. Two are equal if their ends and their
    elements are.

    >>> f = icm.variety("1.101.ag-1.1.1.1").neighbors(2)[-1]; f
    Isogeny 1.101.ag-1.1.1.1 -> 1.101.ag-2.1.1.1 of degree 2, descending
    >>> f.source().ideal() * f.element() < f.target().ideal()
    True
    """

    def source(self) -> Variety:
        """The variety on which it is defined."""
        return self._class._member(new("variety", "isogeny_source", self._handle))

    def target(self) -> Variety:
        """The variety onto which it maps."""
        return self._class._member(new("variety", "isogeny_target", self._handle))

    def degree(self) -> int:
        """The order of its kernel."""
        return self._host.integer(get_integer("isogeny_degree", self._handle))

    def direction(self) -> str | None:
        """How it changes the endomorphism ring, if it is minimal: ascending, horizontal or descending."""
        return get_text("isogeny_direction", self._handle) or None

    def kernels(self) -> int | None:
        """If it is minimal, the size of the orbit of its kernel under the automorphisms of the source."""
        count = get_optional_integer("isogeny_kernels", self._handle)
        return None if count is None else self._host.integer(count)

    def is_proved_least(self) -> bool:
        """Whether it comes from `Variety.least_isogeny`, and no limit stopped that search."""
        return get_bool("isogeny_is_proved_least", self._handle)

    def element(self) -> Any:
        """The element that takes the `ideal` of the source into that of the target, checked exactly."""
        return self._algebra.element(self._new("element", "isogeny_element"))

    def small_element(self) -> Any:
        """The same for the `small_ideal` of each end."""
        return self._algebra.element(self._new("element", "isogeny_small_element"))

    def __repr__(self) -> str:
        return f"Isogeny {get_text('isogeny_to_text', self._handle)}"

    def _small_element_text(self) -> str:
        return get_text("element_to_text", self._new("element", "isogeny_small_element"))

    def _key(self) -> Hashable:
        return self.source(), self.target(), self._small_element_text()

    def __reduce__(self) -> tuple[Any, ...]:
        source, target = self.source(), self.target()
        # The element alone would lose the proof, so the search is run again.
        if self.is_proved_least():
            return operator.methodcaller("least_isogeny", target), (source,)
        # The small ideals may change with the version, so they are stored too.
        definition = source.small_ideal(), target.small_ideal(), self._small_element_text()
        return operator.methodcaller("isogeny", *definition), (self._class,)


class IsogenyGraph(Conditional[Isogeny], InIsogenyClass):
    """The varieties of a class with their minimal isogenies, from `IsogenyClass.isogeny_graph`.

    An edge is a minimal isogeny up to the automorphisms of both ends. Iteration and indexing give each edge
    as an `Isogeny`, in the order of the labels of their sources. A notebook shows the graph as a picture.
    """

    _kind, _member_kind = "isogeny_graph", "isogeny"

    def _count(self, name: str) -> int:
        return self._host.integer(get_integer(f"isogeny_graph_{name}", self._handle))

    def degree(self) -> int:
        """The integer that the degrees of the edges divide."""
        return self._count("degree")

    def vertices(self) -> int:
        """The number of varieties."""
        return self._count("vertices")

    def kernels(self) -> int:
        """The number of pairs of a variety and the kernel of one of these isogenies on it."""
        return self._count("kernels")

    def edges(self) -> int:
        """The number of edges, which are directed."""
        return self.cardinality()

    def components(self) -> int:
        """The number of connected components."""
        return self._count("components")

    def component_sizes(self) -> dict[int, int]:
        """The number of components for each number of vertices."""
        rows = get_rows("isogeny_graph_component_sizes", self._handle)
        return {self._host.integer(size): self._host.integer(count) for size, count in rows}

    def graphviz_string(self) -> str:
        """The graph in the DOT language, with one level for each endomorphism ring.

        With more than 200 vertices or 1000 edges it is drawn by its weak classes, with multiplicities.
        """
        return self._diagram(self._options)

    def _diagram(self, options: Options) -> str:
        return get_text("isogeny_graph_diagram", self._handle, options=options)

    def __contains__(self, member: object) -> bool:
        if not isinstance(member, Isogeny):
            return super().__contains__(member)
        is_minimal = member.direction() is not None
        return (
            is_minimal
            and member._class.label() == self._class.label()
            and self.degree() % member.degree() == 0
        )

    def __repr__(self) -> str:
        edges = self._counted("edge", "edges")
        return f"Isogeny graph of {self._class.label()} for the degree {digits(self.degree())}, with {edges}"

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        is_small = self._class.monoid().weak_classes().cardinality() <= _display.LARGEST_PICTURE
        if is_small and (picture := _display.svg(self._diagram, self._options)):
            return {"image/svg+xml": picture}
        header = "vertices", "kernels", "edges", "components"
        counts = self.vertices(), self.kernels(), self.edges(), self.components()
        return {"text/html": _display.table(repr(self), header, [map(digits, counts)], complete=True)}

    def _member(self, handle: Handle) -> Isogeny:
        return Isogeny._in(self._class, handle)

    def _key(self) -> Hashable:
        return self._class.label(), self.degree()

    def __reduce__(self) -> tuple[Any, ...]:
        return operator.methodcaller("isogeny_graph", int(self.degree())), (self._class,)
