"""What all objects of the library share."""

from collections.abc import Hashable
from typing import Any, Self, TypeVar

from ._algebra import Algebra
from ._calls import get_bool, new
from ._handles import Handle
from ._hosts import Python
from ._numbers import integer_value
from ._options import Options

Made = TypeVar("Made", bound="InAlgebra")


class Wrapper:
    """An immutable object of the library. Its helpers call a function on it, `inputs` and its options."""

    _handle: Handle
    _host: Python
    _options: Options
    # What a pickle holds: a function that makes the object again, and its arguments. Stored pickles name
    # that function, so it keeps its module, its name and its parameters.
    _definition: tuple[Any, tuple[Any, ...]]

    def __init__(self) -> None:
        raise TypeError(f"{type(self).__name__} has no constructor; its help says what makes one")

    @classmethod
    def _hold(cls, handle: Handle, host: Python, options: Options) -> Self:
        wrapper = object.__new__(cls)
        wrapper._handle, wrapper._host, wrapper._options = handle, host, options
        return wrapper

    def _key(self) -> Hashable:
        """What decides equality."""
        return self._definition

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, type(self)) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return self._definition

    def _new(self, kind: str, name: str, *inputs: object) -> Handle:
        return new(kind, name, self._handle, *inputs, options=self._options)

    def _integer(self, name: str, *inputs: object) -> int:
        return self._host.integer(integer_value(self._new("integer", name, *inputs)))

    def _bool(self, name: str, *inputs: object) -> bool:
        return get_bool(name, self._handle, *inputs, options=self._options)


class InAlgebra(Wrapper):
    """An object that belongs to one algebra."""

    _algebra: Algebra

    @classmethod
    def _wrap(cls, handle: Handle, algebra: Algebra, options: Options) -> Self:
        wrapper = object.__new__(cls)
        wrapper._adopt(handle, algebra, options)
        return wrapper

    def _adopt(self, handle: Handle, algebra: Algebra, options: Options) -> None:
        self._handle, self._algebra, self._host, self._options = handle, algebra, algebra.host, options

    def _make(self, kind: type[Made], handle: Handle) -> Made:
        """Wraps a handle that came from this object, with the same algebra and options."""
        return kind._wrap(handle, self._algebra, self._options)
