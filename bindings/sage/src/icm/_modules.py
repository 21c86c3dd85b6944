"""Torsion-free modules of higher rank."""

import sys
from ctypes import c_size_t
from typing import Any, Unpack

from . import _input
from ._collections import Conditional, members
from ._errors import InputError
from ._handles import Handle
from ._ideals import Ideal
from ._orders import Order, OrderKeywords
from ._structures import Structure

Summands = tuple[Ideal, ...]


class ModuleClasses(Structure[Summands], Conditional[Summands]):
    """Modules up to isomorphism, from `module_classes`. Each is the direct sum of a tuple of ideals."""

    _kind, _member_kind = "module_classes", "module"

    def __repr__(self) -> str:
        return f"{self._counted('class', 'classes')} of modules over {self._order}"

    def _member(self, handle: Handle) -> Summands:
        return tuple(self._make(Ideal, summand) for summand in members(handle, "ideal", self._options))


def module_classes(order: Any, /, rank: int, **keywords: Unpack[OrderKeywords]) -> ModuleClasses:
    """The torsion-free modules of this rank. Above rank 1 it is undecided unless the order is Bass.

    >>> [[I.basis() for I in module] for module in icm.module_classes("x^2 + 5", 2)]
    [[['1', 'x'], ['1', 'x']], [['1', 'x'], ['2', 'x + 1']]]
    """
    size = _input.integer(rank)
    if not 0 <= size <= sys.maxsize:
        raise InputError("the rank is out of range")
    return ModuleClasses._compute(Order(order, **keywords), c_size_t(size))
