"""The library's functions under their prototypes: a wrong type or number of arguments is an exception.

ctypes checks pointers. It would let extra arguments pass, cut an integer down to its C type and take any
object for a bool, so those are checked here.
"""

import ctypes
import functools
from collections.abc import Sequence
from typing import Any, NamedTuple

from . import _c_types as c
from ._library import library
from ._prototypes import PROTOTYPES

# What a caller must pass for each C type that goes by value.
PYTHON_TYPES: dict[Any, type] = {c.Bool: bool, c.Double: float, c.Enumerator: int, c.Int64: int, c.Size: int}


class Function(NamedTuple):
    raw: Any
    parameter_count: int
    # The position and the C type of each parameter that goes by value.
    values: list[tuple[int, Any]]


@functools.cache
def function(name: str) -> Function:
    """`icm_<name>`, which is looked up on its first use."""
    result, *parameters = PROTOTYPES[name]
    raw = library[f"icm_{name}"]
    raw.restype = result
    raw.argtypes = parameters
    values = [(position, c_type) for position, c_type in enumerate(parameters) if c_type in PYTHON_TYPES]
    return Function(raw, len(parameters), values)


def invoke(name: str, arguments: Sequence[object]) -> Any:
    """What `icm_<name>` returns. It is called only if the arguments fit its prototype."""
    raw, parameter_count, values = function(name)
    if len(arguments) != parameter_count:
        raise TypeError(f"icm_{name} takes {parameter_count} arguments, not {len(arguments)}")

    for position, c_type in values:
        value = arguments[position]
        expected = PYTHON_TYPES[c_type]
        if type(value) is not expected:
            raise TypeError(f"icm_{name}: argument {position + 1} must be of type {expected.__name__}")
        if expected is int and c_type(value).value != value:
            raise OverflowError(f"icm_{name}: argument {position + 1} does not fit its C type")

    try:
        return raw(*arguments)
    except ctypes.ArgumentError as cause:
        raise TypeError(f"icm_{name}: {cause}") from None
