"""Numbered collections that may be far too large to hold."""

import operator
from collections.abc import Iterator
from typing import ClassVar, Generic, SupportsIndex, TypeVar, overload

from ._calls import call, get_bool, new
from ._handles import Handle
from ._numbers import digits, get_integer, integer_handle
from ._options import Options
from ._wrapper import Wrapper

Member = TypeVar("Member")


def members(iterator: Handle, kind: str, options: Options) -> Iterator[Handle]:
    handle_kind = "iterator" if kind == "module" else kind
    while handle := new(handle_kind, f"iterator_next_{kind}", iterator, options=options):
        yield handle


class Collection(Wrapper, Generic[Member]):
    """Members are made when they are asked for, by iteration or by index."""

    _kind: ClassVar[str]
    _member_kind: ClassVar[str]

    def _member(self, handle: Handle) -> Member:
        raise NotImplementedError

    def _iterator(self, name: str, start: int) -> Handle:
        iterator = self._new("iterator", f"{self._kind}_{name}")
        call("iterator_seek", iterator, integer_handle(start))
        return iterator

    def _handles(self, start: int = 0) -> Iterator[Handle]:
        return members(self._iterator("iterator", start), self._member_kind, self._options)

    def _from(self, start: int) -> Iterator[Member]:
        return map(self._member, self._handles(start))

    def _at(self, index: int) -> Member:
        return next(self._from(index))

    def _size(self) -> int:
        return get_integer(f"{self._kind}_size", self._handle)

    def _counted(self, singular: str, plural: str) -> str:
        return f"{digits(self._size())} {singular if self._size() == 1 else plural}"

    def _position(self, index: SupportsIndex) -> int:
        position, size = operator.index(index), self._size()
        if not -size <= position < size:
            raise IndexError(f"the index is out of range: there are {digits(size)}, numbered from 0")
        return position % size

    def cardinality(self) -> int:
        """The number of members. Unlike `len`, it is not bounded by a machine word."""
        return self._host.integer(self._size())

    def __len__(self) -> int:
        return self._size()

    def __bool__(self) -> bool:
        return self._size() > 0

    def __iter__(self) -> Iterator[Member]:
        return self._from(0)

    def __contains__(self, member: object) -> bool:
        # Python would otherwise compare with each representative: slow, and not what was meant.
        raise TypeError(f"{type(self).__name__} has no `in` test for {type(member).__name__}")

    @overload
    def __getitem__(self, index: SupportsIndex) -> Member: ...

    @overload
    def __getitem__(self, index: slice) -> list[Member]: ...

    def __getitem__(self, index: SupportsIndex | slice) -> Member | list[Member]:
        if isinstance(index, slice):
            return [self._at(position) for position in range(self._size())[index]]
        return self._at(self._position(index))


class Conditional(Collection[Member]):
    """A collection that is found through class groups."""

    def assumes_grh(self) -> bool:
        """Whether the result rests on the generalised Riemann hypothesis. `certify=True` removes that."""
        return get_bool(f"{self._kind}_assumes_grh", self._handle)
