"""All the isogeny classes of abelian varieties of one dimension over one finite field."""

import operator
from collections.abc import Iterator
from typing import Any, NamedTuple, SupportsIndex, Unpack, overload

from . import _input
from ._algebra import polynomial_value
from ._calls import call, get_bool, get_size, get_text, new
from ._errors import InputError
from ._handles import Handle, empty
from ._hosts import Python, host_of_label
from ._numbers import get_fraction, get_integer, get_rows, integer_handle, integer_value
from ._options import Options
from ._wrapper import Wrapper


class IsogenyInvariants(NamedTuple):
    """What the Weil polynomial says of one isogeny class. `isogeny_class` of it finds its varieties.

    `slopes` are the 2g slopes of the Newton polygon, and `points` is the number of points over F_q.
    """

    label: str
    weil_polynomial: Any
    p_rank: int
    slopes: tuple[Any, ...]
    points: int
    is_ordinary: bool
    is_simple: bool
    is_square_free: bool


class IsogenyClassCounts(NamedTuple):
    """The number of isogeny classes, and of the ordinary and the simple ones among them."""

    classes: int
    ordinary: int
    simple: int


class IsogenyClasses(Wrapper):
    """The isogeny classes in the LMFDB's order, from `isogeny_classes`. Each is an `IsogenyInvariants`.

    Iteration needs constant memory, and does not count the classes first. Indexing counts those before the
    index. `len` counts them all, and so does `list`, which asks for the length.
    """

    _description: str
    _counts: IsogenyClassCounts | None = None

    def __repr__(self) -> str:
        return self._description

    def _key(self) -> str:
        return self._description

    def counts(self) -> IsogenyClassCounts:
        """Counts the classes, which is far quicker than listing them."""
        if self._counts is None:
            outputs = [empty("integer") for _ in IsogenyClassCounts._fields]
            call("isogeny_classes_counts", self._handle, options=self._options, outputs=outputs)
            self._counts = IsogenyClassCounts(*self._host.integers(list(map(integer_value, outputs))))
        return self._counts

    def cardinality(self) -> int:
        """The number of classes. Unlike `len`, it is not bounded by a machine word."""
        return self.counts().classes

    def __len__(self) -> int:
        return int(self.cardinality())

    def __bool__(self) -> bool:
        return next(iter(self), None) is not None

    def __iter__(self) -> Iterator[IsogenyInvariants]:
        return self._from(0)

    @overload
    def __getitem__(self, index: SupportsIndex) -> IsogenyInvariants: ...

    @overload
    def __getitem__(self, index: slice) -> list[IsogenyInvariants]: ...

    def __getitem__(self, index: SupportsIndex | slice) -> IsogenyInvariants | list[IsogenyInvariants]:
        if isinstance(index, slice):
            return self._slice(index)
        position = operator.index(index)
        if position < 0:
            position += int(self.cardinality())
        for member in self._from(position):
            return member
        raise IndexError("the index is out of range")

    def __contains__(self, member: object) -> bool:
        # Python would otherwise go through the whole list, and find nothing equal to a label.
        if not isinstance(member, IsogenyInvariants):
            raise TypeError(f"IsogenyClasses has no `in` test for {type(member).__name__}")
        _, (dimension, q, only, *_) = self._definition
        properties = member.is_ordinary, member.is_simple, member.is_square_free
        is_kept = all(holds or not required for holds, required in zip(properties, only, strict=True))
        return is_kept and member.label.startswith(f"{dimension}.{q}.")

    def _slice(self, part: slice) -> list[IsogenyInvariants]:
        # A slice such as [5:10] needs no length, which could take too long to find.
        has_no_negatives = all(bound is None or bound >= 0 for bound in (part.start, part.stop, part.step))
        length = part.stop if has_no_negatives and part.stop is not None else self.cardinality()
        positions = range(length)[part]
        if not positions:
            return []
        increasing = positions if positions.step > 0 else positions[::-1]
        numbered = zip(range(increasing[0], increasing[-1] + 1), self._from(increasing[0]), strict=False)
        members = [member for position, member in numbered if position in increasing]
        return members if positions.step > 0 else members[::-1]

    def _from(self, start: int) -> Iterator[IsogenyInvariants]:
        """The classes from `start` on. There are none if the library refuses that index as out of range."""
        try:
            handle = self._new("isogeny_invariants", "isogeny_classes_at", integer_handle(start))
        except InputError:
            return
        while handle:
            yield self._member(handle)
            handle = new("isogeny_invariants", "isogeny_invariants_next", handle, options=self._options)

    def _member(self, handle: Handle) -> IsogenyInvariants:
        host = self._host
        [numerators], denominator = get_fraction("isogeny_invariants_slopes", handle)
        return IsogenyInvariants(
            label=get_text("isogeny_invariants_label", handle),
            weil_polynomial=polynomial_value(host, *get_rows("isogeny_invariants_weil_polynomial", handle)),
            p_rank=host.integer(get_size("isogeny_invariants_p_rank", handle)),
            slopes=tuple(host.rational(numerator, denominator) for numerator in numerators),
            points=host.integer(get_integer("isogeny_invariants_points", handle)),
            is_ordinary=get_bool("isogeny_invariants_is_ordinary", handle),
            is_simple=get_bool("isogeny_invariants_is_simple", handle),
            is_square_free=get_bool("isogeny_invariants_is_square_free", handle),
        )


def select(
    dimension: int, q: int, only: tuple[bool, bool, bool], host: Python, options: Options
) -> IsogenyClasses:
    """Makes the object, also for a pickle. `only` has the flags for ordinary, simple and square-free.

    `host` gives the types of the values, which are Python's or Sage's.
    """
    handle = new(
        "isogeny_classes", "isogeny_classes_new", dimension, integer_handle(q), *only, options=options
    )
    classes = IsogenyClasses._hold(handle, host, options)
    classes._definition = select, (dimension, q, only, host, options)
    words = [word for word, is_set in zip(["ordinary", "simple", "square-free"], only, strict=True) if is_set]
    name = " ".join([*words, "isogeny classes"]).capitalize()
    classes._description = f"{name} of dimension {dimension} over the field with {q} elements"
    return classes


def isogeny_classes(
    dimension: int,
    q: int,
    /,
    *,
    ordinary: bool = False,
    simple: bool = False,
    square_free: bool = False,
    **options: Unpack[Options],
) -> IsogenyClasses:
    """The isogeny classes of the abelian varieties of a dimension over F_q.

    Each flag that is set keeps only the classes with that property.

        >>> icm.isogeny_classes(2, 4).counts()
        IsogenyClassCounts(classes=91, ordinary=44, simple=46)
        >>> [C.label for C in icm.isogeny_classes(1, 8) if C.p_rank == 0]
        ['1.8.ae', '1.8.a', '1.8.e']
    """
    only = bool(ordinary), bool(simple), bool(square_free)
    # As with a label, no argument shows the host, so it is Sage if that is running.
    host = host_of_label()
    return select(_input.size(dimension, "the dimension"), _input.integer(q), only, host, options)
