"""Fractional ideals."""

from functools import partial
from typing import Any, Self, Unpack

from . import _input, _recipes
from ._algebra import Algebra
from ._arithmetic import Arithmetic
from ._errors import InputError
from ._handles import Handle, empty
from ._hosts import host_of
from ._options import Options


class Ideal(Arithmetic):
    """A lattice of full rank: a fractional ideal of every order in its multiplicator ring.

    `Order.ideal`, `Order.lattice` and `Ideal.from_matrix` make one. It has `+`, `*`, `/`, powers and the
    inverse `~`; `*` and `/` also take an element. `in` tests for an element, and `<=` for inclusion. The
    power 0 is the multiplicator ring, and only an ideal that is invertible there has negative powers. Where
    that ring is larger than the order that the ideal came from, such answers give an `AmbiguityWarning`.

        >>> R = icm.Order("x^2 + 5")
        >>> P = R.ideal(2, "x + 1")
        >>> P * P == R.ideal(2), P <= R, "x - 1" in P
        (True, True, True)
        >>> (3 * P + P * "x").basis()
        ['2', 'x + 1']
        >>> P**-1 == ~P == P / 2
        True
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

    def sage(self, order: Any = None) -> Any:
        """Sage's fractional ideal, if this is one of the maximal order of a field, and else `free_module`.

        With an order that contains it, it is Sage's ideal of that order.

            sage: K.<a> = NumberField(x^2 + 3)
            sage: R = icm.Order(K.order(a))
            sage: R.conductor().sage() == K.ideal(2), R.ideal(3).sage() == 3 * K.order(a).free_module()
            (True, True)
            sage: R.ideal(2, a + 1).sage(R).norm()
            2
        """
        if order is None and (self._algebra.sage_field() is None or self.multiplicator_ring().index() != 1):
            return self.free_module()
        (field, basis), ring = self._in_sage_field(), self._ring(order)
        if self * ring != self:
            raise InputError("the lattice is not an ideal of the order")
        if ring.index() == 1:
            return field.fractional_ideal(basis)
        if not self <= ring:
            raise InputError(
                "Sage has no fractional ideals of this order; take integral_representative(order)"
            )
        return self._make(type(ring), ring._handle).sage().ideal(basis)

    def _as_ideal(self) -> Handle:
        return self._handle

    @classmethod
    def _from_ideal(cls, ideal: Handle, algebra: Algebra, options: Options) -> Self:
        return cls._wrap(ideal, algebra, options)
