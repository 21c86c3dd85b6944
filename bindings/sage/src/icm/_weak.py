"""Weak equivalence classes."""

from collections.abc import Iterator
from typing import Any, Unpack

from ._collections import members
from ._handles import Handle
from ._ideals import Ideal
from ._orders import Order, OrderKeywords
from ._overorders import Overorders
from ._products import IdealClass, Monoid


class WeakClasses(Monoid):
    """The fractional ideals of an order up to isomorphism at every prime, from `weak_classes`.

    Iteration and indexing give each `IdealClass`. Calling this on an ideal gives its class.
    """

    _kind = "weak_classes"

    def __repr__(self) -> str:
        return f"{self._counted('weak class', 'weak classes')} of {self._order}"

    def overorders(self) -> Overorders:
        """The overorders of R."""
        lattice = self._part(Overorders)
        lattice._weak_classes = self._handle
        return lattice

    def with_ring(self, overorder: Any) -> Iterator[IdealClass]:
        """The classes whose multiplicator ring is exactly this overorder.

        >>> W = icm.weak_classes("x^3 + 31x^2 + 43x + 77")
        >>> sorted(len(list(W.with_ring(S))) for S in W.overorders())
        [1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2]
        """
        iterator = self._new("iterator", "weak_classes_with_ring", Order(overorder)._handle)
        return (self(self._make(Ideal, ideal)) for ideal in members(iterator, "ideal", self._options))

    def _order_of(self, invertible: Ideal) -> int:
        return 1

    def _identify(self, ideal: Handle) -> Handle:
        return self._new("integer", "weak_classes_class_of", ideal)


def weak_classes(order: Any, /, **keywords: Unpack[OrderKeywords]) -> WeakClasses:
    """The weak classes of an order. No class group is computed. The arguments are those of `Order`.

    >>> icm.weak_classes("x^3 - 1000x^2 - 1000x - 1000").cardinality()
    25
    """
    return WeakClasses._compute(Order(order, **keywords))
