"""The arithmetic of ideals, in which an order serves as its own unit ideal.

`Ideal` and `Order` both derive from this class, and its operations give both. So it imports them inside the
methods that make one.
"""

from __future__ import annotations

import operator
import sys
import warnings
from fractions import Fraction
from typing import TYPE_CHECKING, Any, SupportsIndex

from ._calls import get_bool, new
from ._decisions import Isomorphism
from ._errors import AmbiguityWarning
from ._handles import Handle
from ._lattices import Lattice, ideal_handle, is_sage_lattice
from ._numbers import Rows, get_fraction, get_rational, integer_handle, matrix_value

if TYPE_CHECKING:
    from ._ideals import Ideal
    from ._orders import Order


def warn_at_caller(message: str) -> None:
    """Warns about the line outside this package that led here."""
    level = 1
    while sys._getframe(level - 1).f_globals.get("__package__") == __package__:
        level += 1
    warnings.warn(message, AmbiguityWarning, stacklevel=level)


class Arithmetic(Lattice):
    # The order that a plain ideal was made from, if that is known. It serves only for warnings.
    _origin: Order | None = None

    def matrix(self) -> Rows:
        """The matrix A with x w = A w, where w is the column of the basis.

        >>> icm.Order("x^2 + 5").ideal(2, "x + 1").matrix()
        [[-1, 2], [-3, 1]]
        """
        return self._host.matrix(matrix_value(self._apply("matrix", "ideal_to_matrix")))

    def __add__(self, other: Any) -> Ideal:
        return self._with("ideal_sum", other)

    def __mul__(self, other: Any) -> Ideal:
        if isinstance(other, Lattice) or is_sage_lattice(other):
            return self._with("ideal_product", other)
        element = self._algebra.element_handle(other, self._options)
        return self._ideal("ideal_scaled", element)

    def __truediv__(self, other: Any) -> Ideal:
        if isinstance(other, Arithmetic):
            return self._with("ideal_product", other**-1)
        if is_sage_lattice(other):
            inverse = new(
                "ideal", "ideal_power", ideal_handle(other, self), integer_handle(-1), options=self._options
            )
            return self._ideal("ideal_product", inverse)
        element = self._algebra.element_handle(other, self._options)
        return self._ideal("ideal_scaled", new("element", "element_inverse", element, options=self._options))

    def __rtruediv__(self, other: Any) -> Ideal:
        return self.inverse().__mul__(other)

    def __pow__(self, exponent: SupportsIndex) -> Ideal:
        power = self._ideal("ideal_power", integer_handle(operator.index(exponent)))
        if operator.index(exponent) <= 0:
            self._warn_of_larger_ring("this power")
        return power

    def inverse(self) -> Ideal:
        """The J with IJ = (I : I). It is an error if there is none."""
        return self**-1

    __invert__ = inverse
    __radd__ = __add__
    __rmul__ = __mul__

    def intersection(self, other: Any) -> Ideal:
        """The intersection with another ideal."""
        return self._with("ideal_intersection", other)

    def colon(self, other: Any) -> Ideal:
        """(I : J), the elements a with aJ inside I.

        >>> R = icm.Order("x^2 + 5")
        >>> R.ideal(1).colon(R.ideal(2, "x + 1")).basis()
        ['1', '(x + 1)/2']
        """
        return self._with("ideal_colon", other)

    def trace_dual(self) -> Ideal:
        """The elements a with Tr(aI) inside Z."""
        return self._ideal("ideal_trace_dual")

    def multiplicator_ring(self) -> Order:
        """The order (I : I)."""
        from ._orders import Order

        return self._make(Order, self._apply("order", "ideal_multiplicator_ring"))

    def index_in(self, other: Any) -> Fraction:
        """The index [J : I] in another ideal or an order. It is an integer if I lies in J.

        >>> R = icm.Order("x^2 + 5")
        >>> R.ideal(2, "x + 1").index_in(R)
        Fraction(2, 1)
        """
        index = get_rational(
            "ideal_index", ideal_handle(other, self), self._as_ideal(), options=self._options
        )
        return self._host.rational(*index)

    def norm(self, order: Any = None) -> Fraction:
        """The index [R : I], where R is the order, or by default the multiplicator ring.

        >>> R = icm.Order("x^2 + 3")
        >>> R.conductor().norm(R), R.conductor().norm(R.maximal_order())
        (Fraction(2, 1), Fraction(4, 1))
        """
        if order is None:
            self._warn_of_larger_ring("the norm")
        return self.index_in(self._ring(order))

    def gens(self, order: Any = None) -> tuple[Any, ...]:
        """Elements that generate the ideal over the order, or by default over the multiplicator ring.

        >>> icm.Order("x^3 - 2").ideal(5, "x + 2").gens()
        ('5', 'x + 2')
        """
        if order is None:
            self._warn_of_larger_ring("the list of generators")
        ring = self._ring(order)._handle
        rows, denominator = get_fraction("ideal_generators", self._as_ideal(), ring, options=self._options)
        return tuple(self._algebra.element_value(row, denominator) for row in rows)

    def integral_representative(self, order: Any = None) -> Ideal:
        """dI, for the least positive integer d that takes I into the order, by default (I : I)."""
        integral = self._ideal("ideal_integral", self._ring(order)._handle)
        if order is None and self._origin is not None and not integral <= self._origin:
            self._warn_of_larger_ring("being integral")
        return integral

    def is_invertible(self, order: Any = None) -> bool:
        """Whether I (R : I) = R, for an order R of which I is an ideal, by default (I : I)."""
        ring = self._ring(order)._handle
        answer = get_bool("ideal_is_invertible", self._as_ideal(), ring, options=self._options)
        if order is None and answer:
            self._warn_of_larger_ring("being invertible")
        return answer

    def is_weakly_equivalent(self, other: Any) -> bool:
        """Whether the two ideals are isomorphic at every prime."""
        return get_bool(
            "ideal_is_weakly_equivalent", self._as_ideal(), ideal_handle(other, self), options=self._options
        )

    def is_isomorphic(self, other: Any) -> Isomorphism:
        """Decides whether aI = J for some a. The result is true or false, and has a or the reason.

        >>> R = icm.Order("x^2 + 5")
        >>> P, Q = R.ideal(2, "x + 1"), R.ideal(3, "x + 1")
        >>> P * P.is_isomorphic(Q).multiplier() == Q
        True
        """
        handle = self._apply("isomorphism", "isomorphism_new", ideal_handle(other, self))
        return self._make(Isomorphism, handle)

    def is_principal(self, order: Any = None) -> Isomorphism:
        """Decides whether aR = I for some a, where R is the order, by default (I : I).

        >>> R = icm.Order("x^2 + 5")
        >>> bool(R.ideal(2, "x + 1").is_principal(R))
        False
        """
        ring = self._ring(order)._handle
        handle = new("isomorphism", "order_is_principal", ring, self._as_ideal(), options=self._options)
        answer = self._make(Isomorphism, handle)
        if order is None and answer:
            self._warn_of_larger_ring("being principal")
        return answer

    def _warn_of_larger_ring(self, subject: str) -> None:
        if self._origin is not None and self.multiplicator_ring() != self._origin:
            warn_at_caller(
                f"{subject} refers to the multiplicator ring of the ideal, which is larger than the order R "
                "that it came from; icm.OrderIdeal(R, I) answers for R"
            )

    def _beside(self, other: Any) -> Any:
        """Another ideal, with what this one knows of its order."""
        return other

    def _ring(self, order: object) -> Order:
        """The order that a question refers to: the given one, or a default."""
        from ._orders import Order

        return self.multiplicator_ring() if order is None else Order(order)

    def _apply(self, kind: str, name: str, *inputs: object) -> Handle:
        return new(kind, name, self._as_ideal(), *inputs, options=self._options)

    def _ideal(self, name: str, *inputs: object) -> Ideal:
        """The ideal that a function of the library makes from this one."""
        from ._ideals import Ideal

        ideal = self._make(Ideal, self._apply("ideal", name, *inputs))
        ideal._origin = self._origin
        return ideal

    def _with(self, name: str, other: object) -> Ideal:
        """The sum, product, intersection or colon. It knows its order if either ideal does."""
        left: Arithmetic = other._beside(self) if isinstance(other, Arithmetic) else self
        if left is not self:
            return left._with(name, other)
        ideal = self._ideal(name, ideal_handle(other, self))
        # A product with an overorder, say, is meant as an ideal of that.
        if self._origin not in (other, getattr(other, "_origin", None)):
            ideal._origin = None
        return ideal
