"""Pointers that the garbage collector frees."""

import ctypes
import functools

from ._library import library

as_method = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.py_object)(("PyInstanceMethod_New", ctypes.pythonapi))


class Handle(ctypes.c_void_p):
    """Owns what it points to. It exists before the call that fills it, so no exception can leak that."""


@functools.cache
def handle_type(kind: str) -> type[Handle]:
    free = library[f"icm_{kind}_free"]
    free.restype = None
    # The C function itself is the finalizer. One written in Python could receive a Ctrl-C, and lose it.
    return type(kind, (Handle,), {"__del__": as_method(free)})


def empty(kind: str) -> Handle:
    """A null pointer to an `icm_<kind>`, for a call to fill."""
    return handle_type(kind)()


def decoded(string: Handle) -> str:
    return ctypes.string_at(string).decode()
