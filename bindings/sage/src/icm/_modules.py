"""Torsion-free modules of higher rank."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any, Unpack

from . import _input
from ._calls import get_bool
from ._collections import Conditional, members
from ._handles import Handle
from ._ideals import Ideal
from ._numbers import get_fraction, matrix_handle
from ._orders import Order, OrderKeywords
from ._structures import Structure

Basis = list[list[Fraction]]


class ModuleClasses(Structure[Any], Conditional[Any]):
    """Modules up to isomorphism, from `module_classes`.

    If `has_summands`, each is a tuple of ideals, whose direct sum it is. Otherwise it is one of `bases`.
    """

    _kind, _member_kind = "module_classes", "module"

    def __repr__(self) -> str:
        return f"{self._counted('class', 'classes')} of modules over {self._order}"

    def has_summands(self) -> bool:
        """Whether the modules come as sums of ideals: the ranks are all 1, or equal over a Bass order."""
        return get_bool("module_classes_has_summands", self._handle)

    def bases(self) -> Iterator[Basis]:
        """A basis over Z of each module, as a lattice in K^N for the algebra K and the largest rank N.

        A row has the coordinates of N elements of K in turn.
        """
        return self._bases(0)

    def _bases(self, start: int) -> Iterator[Basis]:
        iterator = self._iterator("bases", start)
        for _ in range(start, self._size()):
            yield self._host.rational_matrix(
                *get_fraction("iterator_next_basis", iterator, options=self._options)
            )

    def _from(self, start: int) -> Iterator[Any]:
        return super()._from(start) if self.has_summands() else self._bases(start)

    def _member(self, handle: Handle) -> tuple[Ideal, ...]:
        return tuple(self._make(Ideal, summand) for summand in members(handle, "ideal", self._options))


def module_classes(
    order: Any, /, rank: int | Iterable[int], **keywords: Unpack[OrderKeywords]
) -> ModuleClasses:
    """The torsion-free modules with this rank over every field, or with a rank for each of `Order.fields`.

    >>> [[I.basis() for I in module] for module in icm.module_classes("x^2 + 5", 2)]
    [[['1', 'x'], ['1', 'x']], [['1', 'x'], ['2', 'x + 1']]]
    >>> icm.Order("x^3 - 1").fields(), len(icm.module_classes("x^3 - 1", [2, 3]))
    (['x - 1', 'x^2 + x + 1'], 3)
    """
    ring = Order(order, **keywords)
    ranks: int | tuple[int, ...]
    if _input.is_list(rank):
        ranks = tuple(map(_input.integer, _input.items(rank)))
        handle = ring._new("module_classes", "module_classes_with_ranks", matrix_handle([list(ranks)]))
    else:
        ranks = _input.integer(rank)
        handle = ring._new("module_classes", "module_classes_new", _input.size(ranks, "the rank"))
    modules = ModuleClasses._of(ring, handle)
    modules._definition = module_classes, (ring, ranks)
    return modules
