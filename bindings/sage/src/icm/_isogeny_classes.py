"""Isogeny classes of abelian varieties over finite fields."""

from collections.abc import Hashable, Iterable
from functools import partial
from typing import Any, Unpack

from . import _input, _recipes
from ._algebra import Algebra, polynomial_value
from ._calls import get_bool, get_size, get_text, new
from ._collections import Conditional, members
from ._errors import InputError
from ._handles import Handle
from ._hosts import Python, host_of, host_of_label
from ._isogenies import Isogeny, IsogenyGraph
from ._isogeny_lists import IsogenyInvariants
from ._labels import Labels, labels_of
from ._lattices import ideal_handle
from ._modules import ModuleClasses
from ._monoid import IdealClassMonoid
from ._numbers import get_integer, get_rows, integer_handle, matrix_value
from ._options import Options
from ._orders import Order
from ._structures import Structure
from ._varieties import Polarization, PolarizedIdeal, Variety

# Stored pickles look for `VarietyCounts` in this module.
from ._variety_counts import VarietyCounts, counts_value


class IsogenyClass(Structure[Variety], Conditional[Variety]):
    """The abelian varieties with one characteristic polynomial of Frobenius, from `isogeny_class`.

    Iteration and indexing give each `Variety`, in the order of the labels. `base_order` is Z[x, q/x].
    Unless the class `has_ideals`, its varieties can only be counted, or listed as `modules`: iteration, the
    monoid and the labels raise `UndecidedError`. CM types, duals and polarisations also need an ordinary
    class.
    """

    _kind, _member_kind = "isogeny_class", "variety"
    _source: str

    def __repr__(self) -> str:
        return f"Isogeny class {self.label()} with {self._counted('variety', 'varieties')}"

    def _key(self) -> Hashable:
        return self.label(), self._signs()

    def __contains__(self, member: object) -> bool:
        if not isinstance(member, Variety):
            return super().__contains__(member)
        if member._is_proper_factor:
            return member.isogeny_class().label() == self.label()
        return member.isogeny_class() == self

    def __reduce__(self) -> tuple[Any, ...]:
        return classify, (self._source, self._signs(), self._host, self._options)

    def label(self) -> str:
        """The LMFDB's label."""
        return get_text("isogeny_class_label", self._handle)

    def weil_polynomial(self) -> Any:
        """The characteristic polynomial of Frobenius."""
        return polynomial_value(self._host, *get_rows("isogeny_class_weil_polynomial", self._handle))

    def q(self) -> int:
        """The size of the field."""
        return self._host.integer(get_integer("isogeny_class_q", self._handle))

    def dimension(self) -> int:
        """The dimension of the varieties."""
        return self._host.integer(get_size("isogeny_class_dimension", self._handle))

    def is_ordinary(self) -> bool:
        """Whether the varieties are ordinary."""
        return get_bool("isogeny_class_is_ordinary", self._handle)

    def is_square_free(self) -> bool:
        """Whether the Weil polynomial has no repeated factor."""
        return get_bool("isogeny_class_is_square_free", self._handle)

    def has_ideals(self) -> bool:
        """Whether the varieties are ideal classes: it is square-free, and ordinary or over a prime field."""
        return get_bool("isogeny_class_has_ideals", self._handle)

    def modules(self) -> ModuleClasses:
        """The varieties as modules over Z[x, q/x], for a class that is ordinary or over a prime field.

        Their ranks are the multiplicities of the factors of the Weil polynomial.

            >>> len(icm.isogeny_class("(x^2 + 11)^2").modules())
            5
        """
        handle = new("module_classes", "isogeny_class_modules", self._handle)
        modules = ModuleClasses._of(self._order, handle)
        modules._definition = IsogenyClass.modules, (self,)
        return modules

    def endomorphism_rings(self) -> list[Order]:
        """The endomorphism rings of the varieties of a square-free class. The maximal order is the last."""
        iterator = self._new("iterator", "isogeny_class_endomorphism_rings")
        return [self._make(Order, ring) for ring in members(iterator, "order", self._options)]

    def monoid(self) -> IdealClassMonoid:
        """The ideal classes of Z[x, q/x], which are the varieties."""
        return self._part(IdealClassMonoid)

    def labels(self) -> Labels:
        """The parts N.i.w.j of the labels of the varieties.

        They rest on the basis V^(g-1), ..., V, 1, F, ..., F^g, and so differ from `monoid().labels()`.
        """
        return labels_of(self)

    def cm_types(self) -> list[tuple[int, ...]]:
        """The valid CM types, from the greatest down.

        Each has a sign for each root above the real axis, from left to right: 1 takes that root, and -1 its
        conjugate.
        """
        return list(map(self._host.integers, matrix_value(self._new("matrix", "isogeny_class_cm_types"))))

    def cm_type(self) -> tuple[int, ...]:
        """The type on which polarisations are positive: the one that was chosen, or else the greatest."""
        return self._host.integers(*matrix_value(self._new("matrix", "isogeny_class_cm_type")))

    def with_cm_type(self, signs: Iterable[int]) -> "IsogenyClass":
        """The same class with another valid type. The counts stay, but other varieties may be polarised."""
        handle = self._new("isogeny_class", "isogeny_class_with_cm_type", _input.matrix([signs]))
        return adopt(handle, self._source, self._host, self._options)

    def counts(self, degree: int = 1, extension: int = 1, ring: Any = None) -> VarietyCounts:
        """Counts the varieties, their points over F_(q^extension) and their polarisations of a degree.

        Nothing is listed. With `ring`, only the varieties with that endomorphism ring count.

            >>> counts = icm.isogeny_class("2.5.a_g").counts()
            >>> counts.classes, counts.polarizations
            (29, 12)
            >>> icm.isogeny_class("2.4.a_e").counts().a_numbers
            {1: 8, 2: 8}
        """
        handle = self._new(
            "variety_counts",
            "isogeny_class_counts",
            None if ring is None else Order(ring)._handle,
            integer_handle(_input.integer(degree)),
            _input.size(extension, "the extension"),
        )
        return counts_value(handle, self._host, self._options)

    def breakdown(self, degree: int = 1, extension: int = 1) -> dict[Order, VarietyCounts]:
        """The `counts` for each of the `endomorphism_rings`."""
        return {ring: self.counts(degree, extension, ring) for ring in self.endomorphism_rings()}

    def variety(self, source: Any, /) -> Variety:
        """The variety with a label, whole or N.i.w.j for short, or that of an ideal of Z[x, q/x]."""
        if isinstance(source, str):
            return self._member(self._new("variety", "isogeny_class_variety", source))
        return self._member(self._new("variety", "isogeny_class_variety_of", ideal_handle(source, self)))

    def polarization(self, source: Any, element: Any = None, /) -> Polarization:
        """The polarisation with a label, whole or N.i.w.j-d.k, or that of an ideal and an element."""
        if element is None:
            handle = self._new("polarization", "isogeny_class_polarization", _input.label(source))
        else:
            pair = ideal_handle(source, self), self._algebra.element_handle(element, self._options)
            handle = self._new("polarization", "isogeny_class_polarization_of", *pair)
        return Polarization._in(self, handle)

    def polarized_ideal(self, ideal: Any, element: Any, /) -> PolarizedIdeal:
        """An ideal with an element that polarises it. This gives its variety and its degree at once."""
        pair = ideal_handle(ideal, self), self._algebra.element_handle(element, self._options)
        return PolarizedIdeal._in(self, self._new("polarized_ideal", "isogeny_class_polarized_ideal", *pair))

    def base_extension(self, extension: int) -> "IsogenyClass":
        """The class over F_(q^extension). It must be ordinary, and stay square-free.

        It has the CM type for which the polarisations remain such. That need not be its default type.

            >>> C = icm.isogeny_class("2.5.e_n").base_extension(3)
            >>> C.label(), C.cm_type(), C.cm_types()[0]
            ('2.125.abg_ti', (-1, 1), (1, 1))
        """
        size = _input.size(extension, "the extension")
        return self._related(self._new("isogeny_class", "isogeny_class_base_extension", size))

    def isogeny_graph(self, degree: int) -> IsogenyGraph:
        """The graph of the minimal isogenies whose degree divides this one. No variety is visited.

        >>> G = icm.isogeny_class("2.5.a_g").isogeny_graph(2)
        >>> G.vertices(), G.kernels(), G.edges(), G.components()
        (29, 131, 98, 1)
        """
        number = integer_handle(_input.integer(degree))
        return IsogenyGraph._in(self, self._new("isogeny_graph", "isogeny_class_isogeny_graph", number))

    def isogeny(self, source: Any, target: Any, element: Any, /) -> Isogeny:
        """The isogeny of two ideals of Z[x, q/x], and an element that takes the first into the second."""
        ideals = ideal_handle(source, self), ideal_handle(target, self)
        multiplier = self._algebra.element_handle(element, self._options)
        return Isogeny._in(self, self._new("isogeny", "isogeny_class_isogeny_of", *ideals, multiplier))

    def _signs(self) -> tuple[int, ...] | None:
        return tuple(map(int, self.cm_type())) if self.is_ordinary() and self.has_ideals() else None

    def _member(self, handle: Handle) -> Variety:
        return Variety._in(self, handle)

    def _class_of(self, variety: Handle) -> "IsogenyClass":
        """The class of a variety that came from one of these, and may lie in another."""
        return self._related(new("isogeny_class", "variety_isogeny_class", variety))

    def _related(self, handle: Handle) -> "IsogenyClass":
        """Wraps a class that came from this one. If it has the same label, it is this one."""
        if get_text("isogeny_class_label", handle) == self.label():
            return self
        polynomial = polynomial_value(self._host, *get_rows("isogeny_class_weil_polynomial", handle))
        return adopt(handle, str(polynomial), self._host, self._options)


def is_label(source: str, handle: Handle) -> bool:
    """Whether a class came from its label. That may stand in quotes, or with slashes in a page's address."""
    return get_text("isogeny_class_label", handle) in source.replace("/", ".")


def adopt(handle: Handle, source: str, host: Python, options: Options) -> IsogenyClass:
    """`source` is the label, or the text of the polynomial, which has the name of the variable."""
    order = new("order", "isogeny_class_order", handle)
    if not get_bool("isogeny_class_is_square_free", handle):
        # The algebra is that of the distinct factors.
        radical = _input.polynomial_text(get_rows("order_polynomial", order)[0], "first")
        recipe = partial(_recipes.from_polynomial, radical, options)
    elif is_label(source, handle):
        recipe = partial(_recipes.from_lmfdb, source, options)
    else:
        recipe = partial(_recipes.from_polynomial, source, options)
    found = IsogenyClass._of(Order._wrap(order, Algebra(recipe, host, order), options), handle)
    found._source = source
    return found


def classify(source: str, signs: Iterable[int] | None, host: Python, options: Options) -> IsogenyClass:
    """What a pickle calls."""
    found = adopt(new("isogeny_class", "isogeny_class_new", source, options=options), source, host, options)
    return found if signs is None else found.with_cm_type(signs)


def isogeny_class(
    source: Any,
    /,
    *,
    cm_type: Iterable[int] | None = None,
    constant_term: _input.End | None = None,
    **options: Unpack[Options],
) -> IsogenyClass:
    """The abelian varieties over F_q with an LMFDB label, or with a characteristic polynomial of Frobenius.

    A polynomial that belongs to no variety is refused. So is one with a repeated factor, unless it is
    ordinary, or over a prime field without a real root. `cm_type` is one of `cm_types`.

        >>> C = icm.isogeny_class("x^4 + 6x^2 + 25"); C
        Isogeny class 2.5.a_g with 29 varieties
        >>> sum(len(A.polarizations()) for A in C)
        12

        sage: icm.isogeny_class("2.5.a_g").weil_polynomial().is_weil_polynomial()
        True
    """
    if isinstance(source, IsogenyInvariants):
        source = source.label
    text = _input.polynomial_text(source, constant_term)
    handle = new("isogeny_class", "isogeny_class_new", text, options=options)
    found = adopt(handle, text, host_of_label() if is_label(text, handle) else host_of(source), options)
    return found if cm_type is None else found.with_cm_type(cm_type)


def variety(label: str, /, *, cm_type: Iterable[int] | None = None, **options: Unpack[Options]) -> Variety:
    """The variety with a label g.q.isog-N.i.w.j.

    >>> icm.variety("2.5.a_g-1.1.1.1").point_group()
    (2, 2, 2, 4)
    """
    return isogeny_class(class_label(label), cm_type=cm_type, **options).variety(label)


def polarization(
    label: str, /, *, cm_type: Iterable[int] | None = None, **options: Unpack[Options]
) -> Polarization:
    """The polarisation with a label g.q.isog-N.i.w.j-d.k.

    >>> icm.polarization("2.5.a_g-1.1.1.1-1.1").automorphism_group()
    (4, 4)
    """
    return isogeny_class(class_label(label), cm_type=cm_type, **options).polarization(label)


def class_label(label: str) -> str:
    found = get_text("label_isogeny_class", _input.label(label))
    if not found:
        raise InputError("the label must start with that of its isogeny class, as in 2.5.a_g-1.1.1.1")
    return found
