"""Ideals that know their order."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import Any, Self, SupportsIndex, Unpack

from . import _input, _sage
from ._calls import array, call, get_bool, new
from ._elements import Element, elements
from ._errors import InputError
from ._handles import Handle, empty
from ._ideals import Ideal
from ._lattices import Lattice, ideal_handle, is_sage_lattice, span
from ._numbers import Rows, integer_handle
from ._options import Options
from ._orders import Order


class OrderIdeal(Ideal):
    """A fractional ideal of a given order R, as in the textbooks.

    `OrderIdeal(R, 2, "x")` has these generators, and `OrderIdeal(R, I)` is a lattice, ours or Sage's, as an
    ideal of R, under which it must be closed. It has all that `Ideal` has, but its norm, inverse, powers and
    tests refer to R, and its operations give ideals of R. Two ideals are equal if they are the same set.

        >>> R = icm.Order("x^2 + 20")
        >>> P = icm.OrderIdeal(R, 2, "x")
        >>> P.norm(), P.is_invertible(), bool(P.is_principal())
        (Fraction(2, 1), False, False)
        >>> P * P == 2 * P, P**0 == R
        (True, True)
    """

    _order: Order
    # The `icm_order_ideal`. As for any ideal, `_handle` is the lattice.
    _in_order: Handle

    def __init__(self, order: Any, /, *generators: Any, **options: Unpack[Options]) -> None:
        ring = Order(order, **options)
        is_lattice = len(generators) == 1 and (
            isinstance(generators[0], Lattice) or is_sage_lattice(generators[0])
        )
        lattice = ideal_handle(generators[0] if is_lattice else ring.ideal(*generators), ring)
        self._fill(ring, ring._new("order_ideal", "order_ideal_new", lattice))

    @classmethod
    def _of(cls, order: Order, handle: Handle) -> Self:
        ideal = object.__new__(cls)
        ideal._fill(order, handle)
        return ideal

    def _fill(self, order: Order, handle: Handle) -> None:
        self._adopt(new("ideal", "order_ideal_as_ideal", handle), order._algebra, order._options)
        self._order = order
        self._in_order = handle

    def base_order(self) -> Order:
        """R."""
        return self._order

    def is_integral(self) -> bool:
        """Whether the ideal lies in R."""
        return get_bool("order_ideal_is_integral", self._in_order, options=self._options)

    def is_prime(self) -> bool:
        """Whether it is a prime of R. `Prime(R, I)` then has the residue field."""
        return bool(self._ask("prime", "as_prime"))

    def extension(self, overorder: Any) -> OrderIdeal:
        """IS, as an ideal of an order S that contains R."""
        ring = Order(overorder)
        return OrderIdeal._of(ring, self._ask("order_ideal", "extension", ring._handle))

    def contraction(self, suborder: Any) -> OrderIdeal:
        """The intersection of an integral ideal with an order inside R, as an ideal of that.

        >>> R = icm.Order("x^2 + 20")
        >>> icm.OrderIdeal(R.maximal_order(), 2).contraction(R)
        Ideal with basis 2, x of Order with basis 1, x in Q[x]/(x^2 + 20)
        """
        ring = Order(suborder)
        return OrderIdeal._of(ring, self._ask("order_ideal", "contraction", ring._handle))

    def gens(self, order: Any = None) -> tuple[Element, ...]:
        """Elements that generate the ideal over R: at most two, or the least number if it needs more.

        A principal ideal may get two. Given another order, they generate it over that.
        """
        ideal = self if order is None else OrderIdeal(order, self)
        return elements(ideal._ask("iterator", "generators"), self)

    def coprime_representative(self, other: Any) -> tuple[OrderIdeal, Element]:
        """For an invertible I and an integral J: a small integral ideal aI that is coprime to J, and a."""
        coprime = empty("order_ideal")
        multiplier = empty("element")
        inputs = self._in_order, self._beside(other)._in_order
        call(
            "order_ideal_coprime_representative",
            *inputs,
            options=self._options,
            outputs=[coprime, multiplier],
        )
        return OrderIdeal._of(self._order, coprime), self._make(Element, multiplier)

    def sage(self, order: Any = None) -> Any:
        """Sage's ideal of R. Unless R is maximal, Sage has only the integral ones."""
        return super().sage(self._ring(order))

    def __pow__(self, exponent: SupportsIndex) -> OrderIdeal:
        power = self._ask("order_ideal", "power", integer_handle(operator.index(exponent)))
        return OrderIdeal._of(self._order, power)

    def __truediv__(self, other: Any) -> Ideal:
        if isinstance(other, Lattice) or is_sage_lattice(other):
            return self * self._beside(other) ** -1
        return super().__truediv__(other)

    def __repr__(self) -> str:
        return f"Ideal with basis {self._basis_text()} of {self._order}"

    def __reduce__(self) -> tuple[Any, ...]:
        return restore, (type(self), self._order, *self._fraction())

    def _ask(self, kind: str, name: str, *inputs: object) -> Handle:
        return new(kind, f"order_ideal_{name}", self._in_order, *inputs, options=self._options)

    # These replace the methods on which `Arithmetic` builds its operations.

    def _beside(self, other: object) -> OrderIdeal:
        # One that knows its own order keeps that, and the library compares the two.
        return other if isinstance(other, OrderIdeal) else OrderIdeal(self._order, other)

    def _ring(self, order: object) -> Order:
        return self._order if order is None else Order(order)

    def _ideal(self, name: str, *inputs: object) -> OrderIdeal:
        return OrderIdeal(self._order, super()._ideal(name, *inputs))

    def _with(self, name: str, other: object) -> OrderIdeal:
        result = self._ask("order_ideal", name.removeprefix("ideal_"), self._beside(other)._in_order)
        return OrderIdeal._of(self._order, result)


def as_order_ideal(value: Any) -> OrderIdeal:
    """An ideal whose order is known. So is that of Sage's ideals, and an order is its own unit ideal."""
    if isinstance(value, OrderIdeal):
        return value
    if isinstance(value, Order) or _sage.is_a(value, "Order"):
        return OrderIdeal(value, 1)
    if is_sage_lattice(value):
        ring = value.ring()
        return OrderIdeal(ring if _sage.is_a(ring, "Order") else ring.maximal_order(), value)
    raise TypeError(f"expected an ideal that knows its order, OrderIdeal(R, I), not {_sage.describe(value)}")


def restore(kind: type[OrderIdeal], order: Order, rows: Rows, denominator: int) -> OrderIdeal:
    return kind(order, order._make(Ideal, span(order._algebra, order._options, rows, denominator)))


def chinese_remainder(values: Iterable[Any], ideals: Iterable[OrderIdeal], /) -> Element:
    """An element of R that is congruent to each value modulo the integral ideal of R in the same position.

    It is an error if there is none, which cannot happen if the ideals are pairwise coprime.

    >>> R = icm.Order("x^2 + 20")
    >>> icm.chinese_remainder([1, "x"], [icm.OrderIdeal(R, "2, x"), icm.OrderIdeal(R, 3)])
    x + 3
    """
    moduli = [as_order_ideal(ideal) for ideal in _input.items(ideals)]
    given = _input.items(values)
    if not moduli or len(given) != len(moduli):
        raise InputError("expected one value for each ideal, and at least one ideal")
    first = moduli[0]
    residues = [first._algebra.element_handle(value, first._options) for value in given]
    arrays = array("element", residues), array("order_ideal", [ideal._in_order for ideal in moduli])
    return first._make(
        Element, new("element", "chinese_remainder", *arrays, len(moduli), options=first._options)
    )
