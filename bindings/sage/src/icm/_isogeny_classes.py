"""Isogeny classes of abelian varieties over finite fields."""

from collections.abc import Hashable, Iterable
from functools import partial
from typing import Any, NamedTuple, Unpack

from . import _input, _recipes
from ._algebra import Algebra, polynomial_value
from ._calls import get_bool, get_size, get_text, new
from ._collections import Conditional, members
from ._errors import InputError
from ._handles import Handle
from ._hosts import Python, host_of, host_of_label
from ._labels import Labels, labels_of
from ._lattices import ideal_handle
from ._monoid import IdealClassMonoid
from ._numbers import get_integer, get_optional_integer, get_rows, integer_handle, matrix_value
from ._options import Options
from ._orders import Order
from ._structures import Structure
from ._varieties import Polarization, Variety


class VarietyCounts(NamedTuple):
    """Numbers of varieties, from `IsogenyClass.counts`. The last four are None unless the class is ordinary.

    `point_groups` has the number of varieties for the invariants of each group of points. `polarizable`
    counts the varieties with a polarisation of the degree asked, and `polarizations` the pairs of a variety
    and such a polarisation. `automorphism_orders` has the number of pairs for each order of their group.
    """

    classes: int
    endomorphism_rings: int
    point_groups: dict[tuple[int, ...], int]
    self_dual: int | None
    polarizable: int | None
    polarizations: int | None
    automorphism_orders: dict[int, int] | None


class IsogenyClass(Structure[Variety], Conditional[Variety]):
    """The abelian varieties with one characteristic polynomial of Frobenius, from `isogeny_class`.

    Iteration and indexing give each `Variety`, in the order of the labels. `base_order` is Z[x, q/x].
    Unless the class is ordinary, CM types, duals and polarisations raise `UndecidedError`.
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
        return self._algebra.polynomial()

    def q(self) -> int:
        """The size of the field."""
        return self._host.integer(get_integer("isogeny_class_q", self._handle))

    def dimension(self) -> int:
        """The dimension of the varieties."""
        return self._host.integer(get_size("isogeny_class_dimension", self._handle))

    def is_ordinary(self) -> bool:
        """Whether the varieties are ordinary."""
        return get_bool("isogeny_class_is_ordinary", self._handle)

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
        """
        host = self._host
        handle = self._new(
            "variety_counts",
            "isogeny_class_counts",
            None if ring is None else Order(ring)._handle,
            integer_handle(_input.integer(degree)),
            _input.size(extension, "the extension"),
        )

        def count(name: str) -> Any:
            found = get_optional_integer(f"variety_counts_{name}", handle)
            return None if found is None else host.integer(found)

        listed = members(new("iterator", "variety_counts_point_groups", handle), "matrix", self._options)
        groups = (host.integers(*matrix_value(group)) for group in listed)
        orders = get_rows("variety_counts_automorphism_orders", handle) if self.is_ordinary() else None
        return VarietyCounts(
            count("classes"),
            count("endomorphism_rings"),
            {group[1:]: group[0] for group in groups},
            count("self_dual"),
            count("polarizable"),
            count("polarizations"),
            None if orders is None else {host.integer(order): host.integer(pairs) for order, pairs in orders},
        )

    def breakdown(self, degree: int = 1, extension: int = 1) -> dict[Order, VarietyCounts]:
        """The `counts` for each endomorphism ring, from Z[x, q/x] to the maximal order."""
        return {ring: self.counts(degree, extension, ring) for ring in self.monoid().overorders()}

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

    def _signs(self) -> tuple[int, ...] | None:
        return tuple(map(int, self.cm_type())) if self.is_ordinary() else None

    def _member(self, handle: Handle) -> Variety:
        return Variety._in(self, handle)

    def _factor(self, variety: Handle) -> Variety:
        """Wraps a variety that may lie in another class."""
        handle = new("isogeny_class", "variety_isogeny_class", variety)
        if get_text("isogeny_class_label", handle) == self.label():
            return self._member(variety)
        polynomial = polynomial_value(self._host, *get_rows("isogeny_class_weil_polynomial", handle))
        return adopt(handle, str(polynomial), self._host, self._options)._member(variety)


def is_label(source: str, options: Options) -> bool:
    """The library decides, since it also reads a label from quotes or from the address of its page."""
    try:
        return bool(_recipes.from_lmfdb(source, options))
    except InputError:
        return False


def adopt(handle: Handle, source: str, host: Python, options: Options) -> IsogenyClass:
    """`source` is the label, or the text of the polynomial, which has the name of the variable."""
    order = new("order", "isogeny_class_order", handle)
    make = _recipes.from_lmfdb if is_label(source, options) else _recipes.from_polynomial
    found = IsogenyClass._of(
        Order._wrap(order, Algebra(partial(make, source, options), host, order), options), handle
    )
    found._source = source
    return found


def classify(source: str, signs: Iterable[int] | None, host: Python, options: Options) -> IsogenyClass:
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

    That must be square-free, and the class ordinary or q prime. `cm_type` is one of `cm_types`.

        >>> C = icm.isogeny_class("x^4 + 6x^2 + 25"); C
        Isogeny class 2.5.a_g with 29 varieties
        >>> sum(len(A.polarizations()) for A in C)
        12

        sage: icm.isogeny_class("2.5.a_g").weil_polynomial().is_weil_polynomial()
        True
    """
    text = _input.polynomial_text(source, constant_term)
    return classify(text, cm_type, host_of_label() if is_label(text, options) else host_of(source), options)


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
