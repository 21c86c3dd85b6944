"""Fractional ideals."""

from __future__ import annotations

from fractions import Fraction
from functools import partial
from typing import Any, Self, Unpack

from . import _input, _orders, _recipes
from ._algebra import Algebra
from ._calls import call, new
from ._decisions import Isomorphism
from ._handles import Handle, empty
from ._hosts import host_of
from ._lattices import Lattice, ideal_handle, is_sage_lattice
from ._numbers import Rows, integer_value, matrix_value
from ._options import Options


class Ideal(Lattice):
    """A lattice of full rank: a fractional ideal of every order in its multiplicator ring.

    `Order.ideal`, `Order.lattice` and `Ideal.from_matrix` make one. `+` and `*` are the sum and the
    product, with an ideal or for `*` an element. `in` tests for an element, and `<=` for inclusion.

        >>> R = icm.Order("x^2 + 5")
        >>> P = R.ideal(2, "x + 1")
        >>> P * P == R.ideal(2), P <= R, "x - 1" in P
        (True, True, True)
        >>> (3 * P + P * "x").basis()
        ['2', 'x + 1']
    """

    @classmethod
    def from_matrix(cls, matrix: Any, /, **options: Unpack[Options]) -> Self:
        """The lattice on which x acts as an integer matrix with square-free minimal polynomial.

        >>> icm.Ideal.from_matrix([[-1, 2], [-3, 1]]).multiplicator_ring()
        Order with basis 1, x in Q[x]/(x^2 + 5)
        """
        recipe = partial(_recipes.from_lattice_of_matrix, _input.integer_rows(matrix), options)
        handle = empty("ideal")
        return cls._wrap(handle, Algebra(recipe, host_of(matrix), recipe(handle)), options)

    def matrix(self) -> Rows:
        """The matrix A with x w = A w, where w is the column of the basis.

        >>> icm.Order("x^2 + 5").ideal(2, "x + 1").matrix()
        [[-1, 2], [-3, 1]]
        """
        return self._host.matrix(matrix_value(self._new("matrix", "ideal_to_matrix")))

    def __add__(self, other: Any) -> Ideal:
        return self._with("ideal_sum", other)

    def __mul__(self, other: Any) -> Ideal:
        if isinstance(other, Lattice) or is_sage_lattice(other):
            return self._with("ideal_product", other)
        element = self._algebra.element_handle(other, self._options)
        return self._make(Ideal, self._new("ideal", "ideal_scaled", element))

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
        return self._make(Ideal, self._new("ideal", "ideal_trace_dual"))

    def multiplicator_ring(self) -> _orders.Order:
        """The order (I : I)."""
        return self._make(_orders.Order, self._new("order", "ideal_multiplicator_ring"))

    def index_in(self, other: Any) -> Fraction:
        """The index [J : I] in another ideal or an order. It is an integer if I lies in J.

        >>> R = icm.Order("x^2 + 5")
        >>> R.ideal(2, "x + 1").index_in(R)
        Fraction(2, 1)
        """
        index = empty("integer"), empty("integer")
        call("ideal_index", ideal_handle(other, self), self._handle, options=self._options, outputs=index)
        return self._host.rational(*map(integer_value, index))

    def is_invertible(self, order: Any) -> bool:
        """Whether I (R : I) = R. It is an error if I is not an ideal of the order R."""
        return self._bool("ideal_is_invertible", _orders.Order(order)._handle)

    def is_weakly_equivalent(self, other: Any) -> bool:
        """Whether the two ideals are isomorphic at every prime."""
        return self._bool("ideal_is_weakly_equivalent", ideal_handle(other, self))

    def is_isomorphic(self, other: Any) -> Isomorphism:
        """Decides whether aI = J for some a. The result is true or false, and has a or the reason.

        >>> R = icm.Order("x^2 + 5")
        >>> P, Q = R.ideal(2, "x + 1"), R.ideal(3, "x + 1")
        >>> P * P.is_isomorphic(Q).multiplier() == Q
        True
        """
        handle = self._new("isomorphism", "isomorphism_new", ideal_handle(other, self))
        return self._make(Isomorphism, handle)

    def is_principal(self, order: Any) -> Isomorphism:
        """Decides whether aR = I for some a, where R is the order.

        >>> R = icm.Order("x^2 + 5")
        >>> bool(R.ideal(2, "x + 1").is_principal(R))
        False
        """
        ring = _orders.Order(order)._handle
        handle = new("isomorphism", "order_is_principal", ring, self._handle, options=self._options)
        return self._make(Isomorphism, handle)

    def _with(self, name: str, other: object) -> Ideal:
        return self._make(Ideal, self._new("ideal", name, ideal_handle(other, self)))

    def _as_ideal(self) -> Handle:
        return self._handle

    @classmethod
    def _from_ideal(cls, ideal: Handle, algebra: Algebra, options: Options) -> Self:
        return cls._wrap(ideal, algebra, options)
