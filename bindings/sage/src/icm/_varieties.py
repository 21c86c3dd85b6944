"""Abelian varieties over finite fields, and their polarisations."""

from __future__ import annotations

import operator
from collections.abc import Hashable
from typing import Any, Self

from . import _input
from ._calls import get_size, get_text, new
from ._class_parts import InIsogenyClass
from ._collections import members
from ._errors import InputError
from ._handles import Handle
from ._ideals import Ideal
from ._isogenies import Isogeny
from ._numbers import get_integer, get_rows, integer_handle, matrix_value
from ._orders import Order


class Labelled(InIsogenyClass):
    """What its label names within an isogeny class."""

    _kind: str

    def label(self) -> str:
        """g.q.isog-N.i.w.j, and for a polarisation then -d.k. It is the same in every version."""
        return get_text(f"{self._kind}_label", self._handle)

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
    # Nobody chose the CM type of a proper factor, so it is `in` every class with the same label.
    _is_proper_factor = False

    def index(self) -> int:
        """The position in the isogeny class."""
        return self._host.integer(get_integer("variety_index", self._handle))

    def ideal(self) -> Ideal:
        """The distinguished ideal. Its entries can have as many digits as the Picard group has elements."""
        return self._make(Ideal, self._new("ideal", "variety_ideal"))

    def small_ideal(self) -> Ideal:
        """Another ideal in its class, which is always small. It may change with the version."""
        return self._make(Ideal, self._new("ideal", "variety_small_ideal"))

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
            factor = self._class._class_of(handle)._member(handle)
            factor._is_proper_factor = factor._class is not self._class
            factors.append(factor)
        return factors

    def polarizations(self, degree: int = 1) -> list[Polarization]:
        """Those of a degree up to isomorphism, in the order of their labels. Degree 1 means principal."""
        iterator = self._new("iterator", "variety_polarizations", integer_handle(_input.integer(degree)))
        return [
            Polarization._in(self._class, found) for found in members(iterator, "polarization", self._options)
        ]

    def small_polarizations(self, degree: int = 1) -> list[PolarizedIdeal]:
        """The same on the `small_ideal`. They have no labels, and come in another order."""
        number = integer_handle(_input.integer(degree))
        pairs = members(
            self._new("iterator", "variety_small_polarizations", number), "polarized_ideal", self._options
        )
        return [PolarizedIdeal._in(self._class, pair) for pair in pairs]

    def base_extension(self, extension: int) -> Variety:
        """This variety over F_(q^extension), in the `base_extension` of its class."""
        handle = self._new("variety", "variety_base_extension", _input.size(extension, "the extension"))
        return self._class._class_of(handle)._member(handle)

    def twists(self, extension: int | None = None) -> list[Variety]:
        """The varieties that become isomorphic to it over F_(q^extension), or over the algebraic closure.

        The class must be ordinary, and stay square-free there. The first twist is this variety. Each of
        the others lies in a class of its own, with the CM type carried along.

            >>> icm.variety("1.13.ac-1.1.1.1").twists(3)
            [Variety 1.13.ac-1.1.1.1, Variety 1.13.af-1.1.1.1, Variety 1.13.h-1.1.1.1]
        """
        if extension == 0:
            raise InputError("the degree of the extension must be at least 1")
        iterator = self._new("iterator", "variety_twists", _input.size(extension or 0, "the extension"))
        twists = members(iterator, "variety", self._options)
        return [self._class._class_of(twist)._member(twist) for twist in twists]

    def neighbors(self, degree: int) -> list[Isogeny]:
        """The edges that leave it in the `isogeny_graph` for a degree. The graph is not computed."""
        iterator = self._new("iterator", "variety_neighbors", integer_handle(_input.integer(degree)))
        return [Isogeny._in(self._class, edge) for edge in members(iterator, "isogeny", self._options)]

    def homomorphisms(self, target: Variety) -> Ideal:
        """The lattice (J : I) of the homomorphisms to a variety of this class, for the `ideal` of each."""
        return self._make(Ideal, self._new("ideal", "variety_homomorphisms", variety_handle(target)))

    def small_homomorphisms(self, target: Variety) -> Ideal:
        """The same for the `small_ideal` of each."""
        return self._make(Ideal, self._new("ideal", "variety_small_homomorphisms", variety_handle(target)))

    def least_isogeny(self, target: Variety) -> Isogeny:
        """An isogeny of least degree to a variety of this class, checked exactly.

        If a limit stops the search, this is the best one found, and its degree is only a bound: ask
        `is_proved_least`. Without a `time_limit`, the search ends at the degree 100000 at the latest.

            >>> C = icm.isogeny_class("2.5.a_g")
            >>> C[0].least_isogeny(C[-1])
            Isogeny 2.5.a_g-1.1.1.1 -> 2.5.a_g-64.1.1.4 of degree 64, the least
        """
        return Isogeny._in(self._class, self._new("isogeny", "variety_least_isogeny", variety_handle(target)))


def variety_handle(value: object) -> Handle:
    if not isinstance(value, Variety):
        raise TypeError(f"expected a variety, not {type(value).__name__}")
    return value._handle


class Polarized(InIsogenyClass):
    """What a polarised variety has, with a label or without."""

    _kind: str

    def variety(self) -> Variety:
        """The variety."""
        return Variety._in(self._class, new("variety", f"{self._kind}_variety", self._handle))

    def degree(self) -> int:
        """The degree, which is 1 for a principal polarisation."""
        return self._host.integer(get_integer(f"{self._kind}_degree", self._handle))

    def element(self) -> Any:
        """The element that takes the ideal into its conjugate trace dual, checked exactly."""
        return self._algebra.element(new("element", f"{self._kind}_element", self._handle))

    def automorphism_group(self) -> tuple[int, ...]:
        """The invariants of the group of automorphisms of the polarised variety."""
        return self._host.integers(*get_rows(f"{self._kind}_automorphism_group", self._handle))

    def surface_kind(self) -> str | None:
        """What a principally polarised surface is: "jacobian", "product", or a Weil "restriction"."""
        return get_text(f"{self._kind}_surface_kind", self._handle, options=self._options) or None

    def base_extension(self, extension: int) -> Self:
        """The same over F_(q^extension), in the `base_extension` of its class, with the CM type of that."""
        size = _input.size(extension, "the extension")
        handle = self._new(self._kind, f"{self._kind}_base_extension", size)
        return self._in(self._class._class_of(new("variety", f"{self._kind}_variety", handle)), handle)


class Polarization(Labelled, Polarized):
    """A polarised variety up to isomorphism, from `Variety.polarizations` or from `polarization`.

    Its `element` is a polarisation of the `ideal` of its variety.
    """

    _kind = "polarization"


class PolarizedIdeal(Polarized):
    """An ideal with a polarisation, from `Variety.small_polarizations` or `IsogenyClass.polarized_ideal`.

    It has no label, so nothing about it need be large. Two are equal if their ideals and their elements are.

    >>> [P] = icm.isogeny_class("x^2 - 123x + 10^15 + 37")[-1].small_polarizations()
    >>> P.degree(), P.ideal() == P.variety().small_ideal()
    (1, True)
    """

    _kind = "polarized_ideal"

    def ideal(self) -> Ideal:
        """The ideal on which `element` is a polarisation."""
        return self._make(Ideal, new("ideal", "polarized_ideal_ideal", self._handle))

    def identify(self) -> Polarization:
        """Its isomorphism class. If the label of that is out of reach, this raises `LimitError` at once."""
        return Polarization._in(self._class, self._new("polarization", "polarized_ideal_identify"))

    def __repr__(self) -> str:
        return f"PolarizedIdeal {get_text('polarized_ideal_to_text', self._handle)}"

    def _key(self) -> Hashable:
        return repr(self)

    def __reduce__(self) -> tuple[Any, ...]:
        element = get_text("element_to_text", new("element", "polarized_ideal_element", self._handle))
        return operator.methodcaller("polarized_ideal", self.ideal(), element), (self._class,)
