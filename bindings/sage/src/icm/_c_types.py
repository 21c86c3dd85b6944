"""The ctypes in which `_prototypes.py` describes the C ABI.

ctypes checks each pointer against these in C, which is fast and cannot lose a Ctrl-C. Each kind of handle
points to a structure of its own, since a `c_void_p` would accept any other handle, and any integer too.
"""

import ctypes
import functools
from typing import Any

Bool = ctypes.c_bool
Byte = ctypes.c_uint8
Double = ctypes.c_double
Enumerator = ctypes.c_int
Int64 = ctypes.c_int64
Size = ctypes.c_size_t
Status = ctypes.c_int

# Both take `bytes`.
Bytes = ctypes.c_char_p
Text = ctypes.c_char_p

Callback = ctypes.CFUNCTYPE(Bool, ctypes.c_void_p, Text, ctypes.c_uint64)
CallbackData = ctypes.py_object

pointer = ctypes.POINTER


@functools.cache
def handle(kind: str) -> Any:
    """`icm_<kind> *`, which owns nothing. The kind "string" is text that the library allocated."""
    return pointer(type(f"icm_{kind}", (ctypes.Structure,), {}))


def handles(kind: str) -> Any:
    """An array of handles."""
    return pointer(handle(kind))


def output(kind: str) -> Any:
    """The address to which a call writes a handle."""
    return pointer(handle(kind))
