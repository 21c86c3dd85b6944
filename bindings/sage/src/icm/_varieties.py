"""Abelian varieties over finite fields, and their polarisations."""

from __future__ import annotations

import operator
from collections.abc import Hashable
from typing import TYPE_CHECKING, Any, Self

from . import _input
from ._calls import get_size, get_text, new
from ._collections import members
from ._handles import Handle
from ._ideals import Ideal
from ._numbers import get_integer, get_rows, integer_handle, matrix_value
from ._orders import Order
from ._wrapper import InAlgebra

if TYPE_CHECKING:
    from ._isogeny_classes import IsogenyClass


class Labelled(InAlgebra):
    """What its label names within an isogeny class. The class has the CM type."""

    _kind: str
    _class: IsogenyClass

    @classmethod
    def _in(cls, isogeny_class: IsogenyClass, handle: Handle) -> Self:
        member = isogeny_class._make(cls, handle)
        member._class = isogeny_class
        return member

    def label(self) -> str:
        """g.q.isog-N.i.w.j, and for a polarisation then -d.k. It is the same in every version."""
        return get_text(f"{self._kind}_label", self._handle)

    def isogeny_class(self) -> IsogenyClass:
        """The isogeny class."""
        return self._class

    def __repr__(self) -> str:
        return f"{type(self).__name__} {self.label()}"

    def _key(self) -> Hashable:
        return self._class, self.label()

    def __reduce__(self) -> tuple[Any, ...]:
        return operator.methodcaller(self._kind, self.label()), (self._class,)


class Variety(Labelled):
    """An abelian variety up to isomorphism, from an `IsogenyClass` or from `variety`.

    >>> A = icm.isogeny_class("2.5.a_g").variety("1.1.1.1")
    >>> A.dual(), A.factors()
    (Variety 2.5.a_g-1.1.1.1, [Variety 1.5.ac-1.1.1.1, Variety 1.5.c-1.1.1.1])
    """

    _kind = "variety"
    # Then nobody chose the CM type of its class, so that does not keep it out of another with the same label.
    _is_proper_factor = False

    def index(self) -> int:
        """The position in the isogeny class."""
        return self._host.integer(get_integer("variety_index", self._handle))

    def ideal(self) -> Ideal:
        """The distinguished ideal. Its entries can have as many digits as the Picard group has elements."""
        return self._make(Ideal, self._new("ideal", "variety_ideal"))

    def endomorphism_ring(self) -> Order:
        """The multiplicator ring of the ideal."""
        return self._make(Order, new("order", "variety_endomorphism_ring", self._handle))

    def point_group(self, extension: int = 1) -> tuple[int, ...]:
        """The invariants of the group of points over F_(q^extension)."""
        group = self._new("matrix", "variety_point_group", _input.size(extension, "the extension"))
        return self._host.integers(*matrix_value(group))

    def a_number(self) -> int:
        """The a-number, which is 0 exactly if the class is ordinary."""
        return self._host.integer(get_size("variety_a_number", self._handle, options=self._options))

    def dual(self) -> Variety:
        """The dual variety. Unless the class is ordinary, this raises `UndecidedError`."""
        return Variety._in(self._class, self._new("variety", "variety_dual"))

    def _key(self) -> Hashable:
        """The CM type matters only for polarisations."""
        return self.label()

    def factors(self) -> list[Variety]:
        """The indecomposable varieties whose product this is, each with its part of the CM type."""
        factors = []
        for handle in members(self._new("iterator", "variety_factors"), "variety", self._options):
            factor = self._class._factor(handle)
            factor._is_proper_factor = factor._class is not self._class
            factors.append(factor)
        return factors

    def polarizations(self, degree: int = 1) -> list[Polarization]:
        """Those of a degree up to isomorphism, in the order of their labels. Degree 1 means principal."""
        iterator = self._new("iterator", "variety_polarizations", integer_handle(_input.integer(degree)))
        return [
            Polarization._in(self._class, found) for found in members(iterator, "polarization", self._options)
        ]


class Polarization(Labelled):
    """A polarised variety up to isomorphism, from `Variety.polarizations` or from `polarization`."""

    _kind = "polarization"

    def variety(self) -> Variety:
        """The variety."""
        return Variety._in(self._class, new("variety", "polarization_variety", self._handle))

    def degree(self) -> int:
        """The degree, which is 1 for a principal polarisation."""
        return self._host.integer(get_integer("polarization_degree", self._handle))

    def element(self) -> Any:
        """The element that takes the variety's ideal into its conjugate trace dual, checked exactly."""
        return self._algebra.element(new("element", "polarization_element", self._handle))

    def automorphism_group(self) -> tuple[int, ...]:
        """The invariants of the group of automorphisms of the polarised variety."""
        return self._host.integers(*get_rows("polarization_automorphism_group", self._handle))
