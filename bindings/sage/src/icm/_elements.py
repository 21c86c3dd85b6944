"""Elements of an algebra, as objects."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Self, SupportsIndex, cast

from . import _input, _sage
from ._algebra import Algebra, polynomial_value
from ._calls import get_bool, get_text, new
from ._collections import members
from ._errors import InputError
from ._handles import Handle
from ._hosts import Sage, working_precision
from ._numbers import digits, get_fraction, get_rational, integer_handle
from ._options import Options
from ._wrapper import InAlgebra


class Element(InAlgebra):
    """An element of the algebra of an order R. It need not lie in R. `R(value)` is `Element(R, value)`.

    The value is text, an integer, a fraction, or Sage's polynomial or field element. An element has `+`, `-`,
    `*`, `/`, powers and `==`, also with any of those, and goes wherever an element is asked for.

        >>> R = icm.Order("x^2 + 5")
        >>> a = R("x + 1")
        >>> a**2 - 2 * a, 6 / a, a.norm()
        (-6, -x + 1, Fraction(6, 1))

        sage: K.<b> = NumberField(x^2 + 5)
        sage: a = icm.Order(K.maximal_order())(b + 1)
        sage: (a * b + 1/2).sage(), a.minimal_polynomial()
        (b - 9/2, b^2 - 2*b + 6)
    """

    def __init__(self, order: Any, value: Any, /) -> None:
        beside = in_algebra(order)
        self._adopt(beside._algebra.element_handle(value, beside._options), beside._algebra, beside._options)

    @classmethod
    def from_coordinates(cls, order: Any, coordinates: Iterable[Any], /) -> Self:
        """The element with these `coordinates`, in the algebra of an order."""
        beside = in_algebra(order)
        return beside._make(cls, beside._algebra.element_at(*_input.over_denominator([coordinates])))

    def coordinates(self) -> list[Fraction]:
        """The coordinates in the algebra. In Q[x]/(f) they are the coefficients of 1, x, x^2, ..."""
        return self._host.vector(*self._fraction())

    def inverse(self) -> Element:
        """1/a. It is an error for a zero divisor."""
        return self._make(Element, self._new("element", "element_inverse"))

    def norm(self) -> Fraction:
        """The determinant of multiplication by the element."""
        return self._host.rational(*get_rational("element_norm", self._handle, options=self._options))

    def trace(self) -> Fraction:
        """The trace of multiplication by the element."""
        return self._host.rational(*get_rational("element_trace", self._handle, options=self._options))

    def characteristic_polynomial(self) -> Any:
        """The characteristic polynomial of multiplication by the element.

        >>> a = icm.Order("x^4 + 1")("x^2/2")
        >>> a.characteristic_polynomial(), a.minimal_polynomial()
        ('(16x^4 + 8x^2 + 1)/16', '(4x^2 + 1)/4')
        """
        return self._polynomial("element_characteristic_polynomial")

    def minimal_polynomial(self) -> Any:
        """The monic minimal polynomial. In a product of fields it may be reducible."""
        return self._polynomial("element_minimal_polynomial")

    def is_zero_divisor(self) -> bool:
        """Whether the element is 0 in some field of the algebra. `Order.is_unit` tests for a unit."""
        return self._bool("element_is_zero_divisor")

    def components(self) -> list[Element]:
        """The image in each field of `Order.fields`, as an element of that field.

        >>> icm.Order("x^3 - 1")("x^2 + 2").components()
        [3, -x + 1]
        """
        components = []
        for handle in members(self._new("iterator", "element_components"), "element", self._options):
            field = self._algebra.image(new("order", "element_standard_order", handle), self._options)
            components.append(Element._wrap(handle, field, self._options))
        return components

    def embeddings(self, bits: int | None = None) -> list[Any]:
        """The images under all embeddings in C.

        They are sorted by the image of x, by real part and then imaginary part, with the real ones first.
        They are `complex`. With `bits`, each is a pair of fractions whose relative error is proved to be at
        most 2^-bits. In Sage they lie in `ComplexField(bits)`.

        >>> icm.Order("x^2 + 4")("x + 1").embeddings()
        [(1-2j), (1+2j)]

        sage: icm.Order(x^2 - 2)(x).embeddings(100)
        [-1.4142135623730950488016887242, 1.4142135623730950488016887242]
        """
        bits = None if bits is None else _input.size(bits, "bits")
        rows, denominator = get_fraction(
            "element_embeddings", self._handle, working_precision(bits), options=self._options
        )
        return [self._host.complex(real, imaginary, denominator, bits) for real, imaginary in rows]

    def sage(self) -> Any:
        """This element in Sage's number field, or else as a polynomial, or without x as a vector."""
        if self._algebra.coefficients is None:
            return Sage().vector(*self._fraction())
        variable = self._host.variable if isinstance(self._host, Sage) else "x"
        return Sage(variable, self._algebra.sage_field()).element(*self._fraction())

    def __add__(self, other: Any) -> Element:
        return self._combine("element_sum", self, other)

    def __sub__(self, other: Any) -> Element:
        return self._combine("element_difference", self, other)

    def __rsub__(self, other: Any) -> Element:
        return self._combine("element_difference", other, self)

    def __mul__(self, other: Any) -> Element:
        return self._combine("element_product", self, other)

    def __truediv__(self, other: Any) -> Element:
        return self._combine("element_quotient", self, other)

    def __rtruediv__(self, other: Any) -> Element:
        return self._combine("element_quotient", other, self)

    def __neg__(self) -> Element:
        return 0 - self

    def __pow__(self, exponent: SupportsIndex) -> Element:
        power = self._new("element", "element_power", integer_handle(operator.index(exponent)))
        return self._make(Element, power)

    __radd__ = __add__
    __rmul__ = __mul__
    __invert__ = inverse

    def __bool__(self) -> bool:
        return any(self._fraction()[0])

    def __eq__(self, other: object) -> bool:
        try:
            return get_bool("element_equal", self._handle, self._algebra.element_handle(other, self._options))
        except TypeError:
            return NotImplemented
        except InputError:  # It names no element of this algebra.
            return False

    def __hash__(self) -> int:
        # One that equals a rational number must have the hash of that.
        mean = Fraction(*get_rational("element_trace", self._handle, options={})) / self._algebra.degree
        numerators, denominator = self._fraction()
        return hash(mean if self == mean else (*numerators, denominator))

    def __repr__(self) -> str:
        if isinstance(self._host, Sage):
            return _sage.text(self._algebra.element(self._handle))
        return get_text("element_to_text", self._handle)

    def __reduce__(self) -> tuple[Any, ...]:
        return restore, (self._algebra, self._options, *self._fraction())

    def _as_element(self) -> Handle:
        return self._handle

    def _fraction(self) -> tuple[list[int], int]:
        [numerators], denominator = get_fraction("element_coordinates", self._handle)
        return numerators, denominator

    def _polynomial(self, name: str) -> Any:
        [numerators], denominator = get_fraction(name, self._handle, options=self._options)
        polynomial = polynomial_value(self._host, numerators)
        if isinstance(self._host, Sage):
            with _sage.coercing:
                return polynomial / denominator
        return polynomial if denominator == 1 else f"({polynomial})/{digits(denominator)}"

    def _combine(self, name: str, *operands: object) -> Element:
        try:
            handles = [self._algebra.element_handle(operand, self._options) for operand in operands]
        except TypeError:  # The other one may be an ideal, which knows what to do.
            return cast(Element, NotImplemented)
        return self._make(Element, new("element", name, *handles, options=self._options))


def in_algebra(order: object) -> InAlgebra:
    if not isinstance(order, InAlgebra):
        raise TypeError(f"expected an icm.Order, not {_sage.describe(order)}")
    return order


def elements(iterator: Handle, beside: InAlgebra) -> tuple[Element, ...]:
    return tuple(beside._make(Element, handle) for handle in members(iterator, "element", beside._options))


def restore(algebra: Algebra, options: Options, numerators: list[int], denominator: int) -> Element:
    return Element._wrap(algebra.element_at([numerators], denominator), algebra, options)
