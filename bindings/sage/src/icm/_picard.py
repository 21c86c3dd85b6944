"""Picard groups."""

from collections.abc import Iterable
from typing import Any, Unpack

from . import _input, _sage
from ._collections import Conditional, members
from ._display import cyclic_factors
from ._handles import Handle
from ._ideals import Ideal
from ._lattices import ideal_handle
from ._numbers import Rows, get_rows, matrix_value
from ._orders import Order, OrderKeywords
from ._structures import Structure


class PicardGroup(Structure[Ideal], Conditional[Ideal]):
    """The invertible ideals of an order modulo the principal ones, from `picard_group`.

    Iteration and indexing give an ideal from each class. `log` and `exp` go between ideals and coordinates.
    """

    _kind, _member_kind = "picard_group", "ideal"

    def __repr__(self) -> str:
        factors = cyclic_factors(self.invariants())
        return f"{f'Picard group {factors}' if factors else 'Trivial Picard group'} of {self._order}"

    def invariants(self) -> tuple[int, ...]:
        """The orders of the cyclic factors: greater than 1, and each dividing the next."""
        return self._host.integers(*get_rows("picard_group_invariants", self._handle))

    def gens(self) -> tuple[Ideal, ...]:
        """An ideal that generates each cyclic factor."""
        iterator = self._new("iterator", "picard_group_generators")
        return tuple(map(self._member, members(iterator, "ideal", self._options)))

    def log(self, ideal: Any) -> tuple[int, ...]:
        """The coordinates, in `gens`, of the class of an invertible ideal.

        >>> G = icm.picard_group("x^2 + 14")
        >>> G.log(G.gens()[0] * G.exp([2]))
        (3,)
        """
        coordinates = self._new("matrix", "picard_group_logarithm", ideal_handle(ideal, self))
        return self._host.integers(*matrix_value(coordinates))

    def exp(self, coordinates: Iterable[Any]) -> Ideal:
        """A small ideal in the class with these coordinates."""
        return self._member(self._new("ideal", "picard_group_ideal", _input.matrix([coordinates])))

    def extension(self, target: "PicardGroup") -> Rows:
        """The map from I to IS onto the group of an overorder S: a row for the image of each generator.

        >>> R = icm.Order("x^2 + 20")
        >>> icm.picard_group(R).extension(icm.picard_group(R.maximal_order()))
        [[1]]
        """
        if not isinstance(target, PicardGroup):
            raise TypeError(f"expected the Picard group of an overorder, not {_sage.describe(target)}")
        rows = matrix_value(self._new("matrix", "picard_group_extension", target._handle))
        return self._host.matrix(rows, len(target.invariants()))

    def sage(self, names: Any = "c") -> Any:
        """This group as one of Sage's multiplicative abelian groups, whose generators have these names.

        sage: K.<a> = NumberField(x^2 + 5)
        sage: G = icm.picard_group(K.order(3*a)).sage()
        sage: G.order(), G(7, 3*a + 2).order(), G(G.gen().ideal()) == G.gen()
        (4, 2, True)
        """
        from ._sage_groups import PicardParent
        from ._sage_values import with_sage_values

        return PicardParent(*with_sage_values(self), names if isinstance(names, str) else tuple(names))

    def _member(self, handle: Handle) -> Ideal:
        return self._make(Ideal, handle)


def picard_group(order: Any, /, **keywords: Unpack[OrderKeywords]) -> PicardGroup:
    """The Picard group of an order. The arguments are those of `Order`.

    >>> icm.picard_group("x^3 - 1000x^2 - 1000x - 1000").invariants()
    (2, 8880)
    """
    return PicardGroup._compute(Order(order, **keywords))
