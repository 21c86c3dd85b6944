"""The ideal class monoid."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple, Self, Unpack

from ._calls import call, new
from ._collections import Conditional, members
from ._handles import Handle, empty
from ._ideals import Ideal
from ._labels import Labels, labels_of
from ._lattices import ideal_handle
from ._numbers import get_integer, get_rows, integer_handle, integer_value
from ._orders import Order, OrderKeywords
from ._overorders import Overorders
from ._picard import PicardGroup
from ._products import IdealClass, Monoid
from ._weak import WeakClasses


class Stratum(NamedTuple):
    """The classes with one multiplicator ring S. Their indices run on from `first_class`."""

    overorder: Order
    weak_classes: int
    picard_invariants: tuple[int, ...]
    first_class: int
    classes: int


class IdealClassMonoid(Monoid, Conditional[IdealClass]):
    """The fractional ideals of an order up to isomorphism, from `ideal_class_monoid`.

    Iteration and indexing give each `IdealClass`. Calling the monoid on an ideal gives its class.
    """

    _kind = "monoid"

    def __repr__(self) -> str:
        return f"Ideal class monoid with {self._counted('class', 'classes')} of {self._order}"

    def overorders(self) -> Overorders:
        """The overorders of R."""
        return self.weak_classes().overorders()

    def weak_classes(self) -> WeakClasses:
        """The weak classes of R."""
        return self._part(WeakClasses)

    def picard_group(self) -> PicardGroup:
        """Pic(R), the group of the invertible classes."""
        return self._part(PicardGroup)

    def identify(self, ideal: Any) -> tuple[IdealClass, Any]:
        """The class of I, and the element a for which aI is its ideal. `M(I)` saves the work of finding a."""
        multiplier = empty("element")
        index = self._identify(ideal_handle(ideal, self), multiplier)
        return self._at(integer_value(index)), self._algebra.element(multiplier)

    def labels(self) -> Labels:
        """The labels N.i.w.j of the classes, on the basis 1, x, x^2, ... of Q[x]/(f).

        >>> list(icm.ideal_class_monoid("x^2 + 3").labels())
        ['1.1.1.1', '2.1.1.1']
        """
        return labels_of(self)

    def strata(self) -> Iterator[Stratum]:
        """A `Stratum` for each overorder, in their order.

        >>> M = icm.ideal_class_monoid("x^2 + 36")
        >>> [(stratum.overorder.index(), stratum.classes) for stratum in M.strata()]
        [(6, 4), (2, 1), (3, 2), (1, 1)]
        """
        return map(
            self._stratum, members(self._new("iterator", "monoid_breakdown"), "stratum", self._options)
        )

    def _stratum(self, handle: Handle) -> Stratum:
        weak_classes, first_class, classes = self._host.integers(
            [get_integer(f"stratum_{name}", handle) for name in ("weak_classes", "first_class", "classes")]
        )
        overorder = self._make(Order, new("order", "stratum_overorder", handle))
        invariants = self._host.integers(*get_rows("stratum_picard", handle))
        return Stratum(overorder, weak_classes, invariants, first_class, classes)

    @classmethod
    def _compute(cls, order: Order) -> Self:
        return cls._of(order, order._new("monoid", "compute"))

    def _order_of(self, invertible: Ideal) -> int:
        group = self.picard_group()
        pairs = zip(group.invariants(), group.log(invertible), strict=True)
        return math.lcm(*(size // math.gcd(size, exponent) for size, exponent in pairs))

    def _identify(self, ideal: Handle, multiplier: Handle | None = None) -> Handle:
        index = empty("integer")
        call("monoid_identify", self._handle, ideal, options=self._options, outputs=[index, multiplier])
        return index

    def _representative(self, index: int) -> Handle:
        return self._new("ideal", "monoid_representative", integer_handle(index))


def ideal_class_monoid(order: Any, /, **keywords: Unpack[OrderKeywords]) -> IdealClassMonoid:
    """The ideal class monoid of an order, or of Z[x]/(f). The arguments are those of `Order`.

    >>> M = icm.ideal_class_monoid("x^3 + 31x^2 + 43x + 77")
    >>> M.cardinality(), len(M.weak_classes()), len(M.overorders())
    (59, 23, 15)
    >>> a, b = M[5], M[20]
    >>> M(a.ideal() * b.ideal()) == a * b
    True

    sage: K.<a> = NumberField(x^2 + 5)
    sage: M = icm.ideal_class_monoid(K.order(3*a)); M
    Ideal class monoid with 6 classes of Order with basis 1, 3*a in Q[a]/(a^2 + 5)
    sage: M(K.ideal(2, a + 1))^2 == M(K.maximal_order())
    True
    """
    return IdealClassMonoid._compute(Order(order, **keywords))
