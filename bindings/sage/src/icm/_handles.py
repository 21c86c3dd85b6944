"""Pointers that the garbage collector frees."""

import ctypes
import functools
from collections.abc import Callable
from typing import Any

from . import _c_types as c
from ._functions import function

as_method = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.py_object)(("PyInstanceMethod_New", ctypes.pythonapi))

# `byref` for a `Handle`, whose ctypes base a type checker cannot see.
address_of: Callable[[Any], object] = ctypes.byref


class Handle:
    """A ctypes pointer that owns what it points to, and is false while it is null.

    It exists before the call that fills it, so no exception can leak that.
    """


@functools.cache
def handle_type(kind: str) -> type[Handle]:
    borrowed = c.handle(kind)
    # The C function itself is the finalizer. One written in Python could receive a Ctrl-C, and lose it.
    finalizer = as_method(function(f"{kind}_free").raw)
    return type(kind, (borrowed, Handle), {"_type_": borrowed._type_, "__del__": finalizer})


def empty(kind: str) -> Handle:
    """A null pointer to an `icm_<kind>`, for a call to fill."""
    return handle_type(kind)()


def decoded(string: Any) -> str:
    """The text behind a handle of the kind "string"."""
    return ctypes.string_at(string).decode()
