"""The keywords that bound a computation."""

import operator
import sys
from typing import Any, TypedDict

from ._errors import InputError, check
from ._functions import invoke
from ._handles import Handle, address_of, empty


class Options(TypedDict, total=False):
    """The keywords of every function and constructor that can start from a polynomial or a matrix.

    - `certify`: prove class groups and units, so that no result rests on GRH. The default is False.
    - `threads`: the most threads to use. The default is one for each core.
    - `time_limit`: the seconds that each call may take. The default is no limit.
    - `memory_limit`: the bytes for the tables of one call, and for PARI's stack. The default is 4 GiB,
      or half of what the limits of the process leave.

    An object keeps its options for its methods, and hands them to what it makes. None restores a default.

        >>> icm.picard_group("x^3 - 1001", certify=True, time_limit=60).assumes_grh()
        False
    """

    certify: bool | None
    threads: int | None
    time_limit: float | None
    memory_limit: int | None


def options_handle(options: Options) -> Handle:
    handle = empty("options")
    check(invoke("options_new", (address_of(handle),)))
    for name, value in options.items():
        if name not in Options.__annotations__:
            raise TypeError(f"unknown keyword {name!r}; the options are {', '.join(Options.__annotations__)}")
        if value is not None:
            check(invoke(f"options_set_{name}", (handle, c_value(name, value))))
    return handle


def c_value(name: str, value: Any) -> bool | float | int:
    if name == "certify":
        if value not in (True, False):
            raise TypeError("certify must be True or False")
        return bool(value)
    if not value > 0:
        raise InputError(f"{name} must be positive, or None for the default")
    if name == "time_limit":
        seconds = float(value)
        if seconds == 0:
            # The library would read it as no limit.
            raise InputError("time_limit is too small for a float")
        return seconds
    # Both are upper bounds, and no machine reaches this one, so a larger number means the same.
    return min(operator.index(value), sys.maxsize)
