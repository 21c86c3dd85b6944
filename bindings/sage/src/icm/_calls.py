"""The one calling convention of the C ABI: inputs, then options if it takes any, then outputs.

Function names lack their `icm_`. No prototypes are declared, so every number must come as a ctypes value.
"""

from collections.abc import Sequence
from ctypes import Array, byref, c_bool, c_size_t, c_void_p, py_object
from typing import Any

from ._errors import InputError, check
from ._handles import Handle, decoded, empty
from ._interrupts import resume, watch
from ._library import library
from ._options import Options, options_handle


def call(name: str, *inputs: object, options: Options | None = None, outputs: Sequence[Any] = ()) -> None:
    """Calls a function, which fills `outputs`. One that takes options can be interrupted."""
    function = getattr(library, f"icm_{name}")
    arguments = [encoded(value) if isinstance(value, str) else value for value in inputs]
    pointers = [None if output is None else byref(output) for output in outputs]
    if options is None:
        return check(function(*arguments, *pointers))
    caught: list[BaseException] = []
    handle, watcher = options_handle(options), watch(caught)
    check(library.icm_options_set_progress(handle, resume, py_object(watcher)))
    next(watcher)
    status = 0 if caught else function(*arguments, handle, *pointers)
    watcher.close()
    if caught:
        raise caught.pop()
    check(status)


def encoded(text: str) -> bytes:
    if "\0" in text:
        raise InputError("the text contains a NUL character")
    return text.encode()


def array(handles: Sequence[Handle]) -> Array[c_void_p]:
    """A C array that borrows the handles: the caller keeps them alive."""
    return (c_void_p * len(handles))(*(handle.value for handle in handles))


def new(kind: str, name: str, *inputs: object, options: Options | None = None) -> Handle:
    handle = empty(kind)
    call(name, *inputs, options=options, outputs=[handle])
    return handle


def get_text(name: str, *inputs: object, options: Options | None = None) -> str:
    return decoded(new("string", name, *inputs, options=options))


def get_bool(name: str, *inputs: object, options: Options | None = None) -> bool:
    answer = c_bool()
    call(name, *inputs, options=options, outputs=[answer])
    return answer.value


def get_size(name: str, *inputs: object, options: Options | None = None) -> int:
    size = c_size_t()
    call(name, *inputs, options=options, outputs=[size])
    return size.value
