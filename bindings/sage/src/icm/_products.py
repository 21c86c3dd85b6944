"""Classes of ideals that multiply, as in the ideal class monoid and the monoid of weak classes."""

from __future__ import annotations

import operator
from collections.abc import Iterator
from typing import Any, SupportsIndex

from ._errors import InputError
from ._handles import Handle
from ._ideals import Ideal
from ._lattices import ideal_handle
from ._numbers import Rows, digits, integer_handle, integer_value, matrix_value
from ._orders import Order
from ._structures import Structure


class IdealClass:
    """A member of an `IdealClassMonoid` or of `WeakClasses`. It has `*`, powers and `==`.

    >>> M = icm.ideal_class_monoid("x^2 + 5")
    >>> M[1]
    Class 1 of the ideal with basis 2, x + 1
    >>> M[1] * M[1] == M[1] ** -2 == M.one()
    True
    """

    def __init__(self, parent: Monoid, index: SupportsIndex) -> None:
        self._parent, self._index = parent, operator.index(index)

    def parent(self) -> Monoid:
        """The monoid to which the class belongs."""
        return self._parent

    def index(self) -> int:
        """The position in the monoid."""
        return self._parent._host.integer(self._index)

    def ideal(self) -> Ideal:
        """The representative."""
        return self._parent._make(Ideal, self._parent._representative(self._index))

    def multiplicator_ring(self) -> Order:
        """The order (I : I), which all ideals of the class share."""
        return self.ideal().multiplicator_ring()

    def is_invertible(self) -> bool:
        """Whether the class has an inverse in its monoid."""
        return self.ideal().is_invertible(self._parent._order)

    def order(self) -> int:
        """The least n > 0 for which the nth power is `one`. It is an error unless the class is invertible.

        >>> sorted(c.order() for c in icm.ideal_class_monoid("x^2 + 14"))
        [1, 2, 4, 4]
        """
        if not self.is_invertible():
            raise InputError("the class is not invertible, so no power of it is the class of the order")
        return self._parent._host.integer(self._parent._order_of(self.ideal()))

    def __reduce__(self) -> tuple[Any, ...]:
        # Indices may change with the version.
        return operator.call, (self._parent, self.ideal())

    def __mul__(self, other: IdealClass) -> IdealClass:
        if not isinstance(other, IdealClass):
            return NotImplemented
        if other not in self._parent:
            raise TypeError("the classes belong to different monoids")
        return self._operate("product", self._parent(other)._index)

    def __pow__(self, exponent: SupportsIndex) -> IdealClass:
        return self._operate("power", operator.index(exponent))

    def __invert__(self) -> IdealClass:
        return self**-1

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, IdealClass):
            return NotImplemented
        return other in self._parent and self._parent(other)._index == self._index

    def __hash__(self) -> int:
        return hash(self._index)

    def __repr__(self) -> str:
        return f"Class {digits(self._index)} of the ideal with basis {self.ideal()._basis_text()}"

    def _operate(self, operation: str, operand: int) -> IdealClass:
        operands = integer_handle(self._index), integer_handle(operand)
        return IdealClass(self._parent, self._parent._integer(f"{self._parent._kind}_{operation}", *operands))


class Monoid(Structure[IdealClass]):
    _member_kind = "ideal"

    def _identify(self, ideal: Handle) -> Handle:
        raise NotImplementedError

    def _order_of(self, invertible: Ideal) -> int:
        raise NotImplementedError

    def _representative(self, index: int) -> Handle:
        return next(self._handles(index))

    def _at(self, index: int) -> IdealClass:
        return IdealClass(self, index)

    def __iter__(self) -> Iterator[IdealClass]:
        return map(self._at, range(self._size()))

    def __contains__(self, member: object) -> bool:
        if not isinstance(member, IdealClass):
            return super().__contains__(member)
        return member._parent is self or member._parent == self

    def __call__(self, ideal: Any) -> IdealClass:
        """The class of an ideal of R, ours or Sage's."""
        if isinstance(ideal, IdealClass):
            return ideal if ideal._parent is self else self(ideal.ideal())
        return self._at(integer_value(self._identify(ideal_handle(ideal, self))))

    def one(self) -> IdealClass:
        """The class of R, which has index 0."""
        return self._at(0)

    def ideals(self) -> Iterator[Ideal]:
        """The representatives in order, in constant memory."""
        return (self._make(Ideal, handle) for handle in self._handles())

    def sage(self) -> Any:
        """This monoid as a parent in Sage's category of finite commutative monoids.

        sage: M = icm.ideal_class_monoid(x^2 + 3).sage()
        sage: M in Monoids().Finite(), [c * c == c for c in M], M(2, x + 1).is_invertible()
        (True, [True, True], False)
        """
        from ._sage_monoids import ClassMonoid
        from ._sage_values import with_sage_values

        return ClassMonoid(*with_sage_values(self))

    def multiplication_table(self) -> Rows:
        """The matrix whose entry (i, j) is the index of the product of classes i and j.

        >>> icm.ideal_class_monoid("x^2 + 3").multiplication_table()
        [[0, 1], [1, 1]]
        """
        return self._host.matrix(matrix_value(self._new("matrix", f"{self._kind}_multiplication_table")))
