"""Automorphisms and projections of an algebra."""

from collections.abc import Hashable, Iterable
from fractions import Fraction
from typing import Any, Unpack

from . import _input
from ._algebra import Algebra
from ._calls import new
from ._elements import Element, elements
from ._errors import InputError
from ._handles import Handle
from ._ideals import Ideal
from ._lattices import Lattice, ideal_handle, is_sage_lattice
from ._numbers import get_fraction
from ._order_ideals import OrderIdeal
from ._orders import Order, OrderKeywords
from ._primes import Prime
from ._products import IdealClass
from ._wrapper import InAlgebra


class Homomorphism(InAlgebra):
    """A map from one algebra onto another, from `automorphism`, `complex_conjugation` or `projection`.

    Call it on an element, an ideal, an order or an `IdealClass`. An `OrderIdeal` goes to an ideal of the
    image of its order. A class stays in its monoid, so the map must take that order to itself.

    The functions that make one take the keywords of `Order`.
    """

    _target: Algebra

    def __call__(self, value: Any) -> Any:
        if isinstance(value, IdealClass):
            monoid = value.parent()
            if self(monoid.base_order()) != monoid.base_order():
                raise InputError(
                    "the map does not take the order to itself, so it does not act on the classes"
                )
            return monoid(self(value.ideal()))
        if isinstance(value, Order):
            image = self._new("order", "homomorphism_order", value._handle)
            return Order._wrap(image, self._target, value._options)
        if isinstance(value, OrderIdeal):
            image = self._new("order_ideal", "homomorphism_order_ideal", value._in_order)
            ideal = OrderIdeal._of(self(value.base_order()), image)
            # A projection may take a prime to the whole ring.
            return (
                Prime(ideal.base_order(), ideal) if isinstance(value, Prime) and ideal.is_prime() else ideal
            )
        if isinstance(value, Lattice) or is_sage_lattice(value):
            image = self._new("ideal", "homomorphism_ideal", ideal_handle(value, self))
            return Ideal._wrap(image, self._target, self._options)
        element = self._algebra.element_handle(value, self._options)
        return Element._wrap(
            self._new("element", "homomorphism_element", element), self._target, self._options
        )

    def matrix(self) -> list[list[Fraction]]:
        """The coordinates of the images of the basis of the algebra, a row for each."""
        return self._host.rational_matrix(*get_fraction("homomorphism_matrix", self._handle))

    def __repr__(self) -> str:
        if self._target is self._algebra:
            return f"Automorphism of {self._algebra}"
        return f"Projection from {self._algebra} onto {self._target}"

    def _key(self) -> Hashable:
        rows, denominator = get_fraction("homomorphism_matrix", self._handle)
        # Elements of different algebras are never equal.
        return Element(self, 1), tuple(map(tuple, rows)), denominator


def homomorphism(order: Order, handle: Handle, definition: tuple[Any, tuple[Any, ...]]) -> Homomorphism:
    made = order._make(Homomorphism, handle)
    image = new("order", "homomorphism_order", handle, order._handle, options=order._options)
    made._target = order._algebra.image(image, order._options)
    made._definition = definition
    return made


def automorphism(order: Any, image: Any, /, **keywords: Unpack[OrderKeywords]) -> Homomorphism:
    """The automorphism of the algebra of an order that takes x to `image`.

    >>> icm.automorphism("x^2 - x + 6", "1 - x")("2x + 1")
    -2x + 3
    """
    ring = Order(order, **keywords)
    element = Element(ring, image)
    handle = ring._new("homomorphism", "order_automorphism", element._handle)
    return homomorphism(ring, handle, (automorphism, (ring, element)))


def complex_conjugation(order: Any, /, **keywords: Unpack[OrderKeywords]) -> Homomorphism:
    """Complex conjugation on the algebra of an order. Each of its fields must be CM or totally real.

    >>> M = icm.ideal_class_monoid("x^2 + 14")
    >>> bar = icm.complex_conjugation(M.base_order())
    >>> bar("x + 1"), all(bar(c) == c**-1 for c in M)
    (-x + 1, True)
    """
    ring = Order(order, **keywords)
    handle = ring._new("homomorphism", "order_complex_conjugation")
    return homomorphism(ring, handle, (complex_conjugation, (ring,)))


def projection(order: Any, fields: Iterable[Any], /, **keywords: Unpack[OrderKeywords]) -> Homomorphism:
    """The projection of the algebra of an order onto the fields with these positions in `Order.fields`.

    >>> R = icm.Order("(x - 1)(x^2 + 4)")
    >>> icm.projection(R, [1])(R)
    Order with basis 1, x in Q[x]/(x^2 + 4)
    """
    ring = Order(order, **keywords)
    positions = _input.positions(fields)
    handle = ring._new("homomorphism", "order_projection", _input.matrix([positions]))
    return homomorphism(ring, handle, (projection, (ring, positions)))


def idempotents(order: Any, /, **keywords: Unpack[OrderKeywords]) -> tuple[Element, ...]:
    """For each of `Order.fields`, the element of the algebra that is 1 there and 0 in the others.

    >>> icm.idempotents("x^2 - 1")
    ((x + 1)/2, (-x + 1)/2)
    """
    ring = Order(order, **keywords)
    return elements(ring._new("iterator", "order_idempotents"), ring)
