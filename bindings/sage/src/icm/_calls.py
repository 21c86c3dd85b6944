"""The one calling convention of the C ABI: inputs, then options if it takes any, then outputs.

Function names lack their `icm_`. Inputs are handles, text, arrays, and plain bools, ints and floats.
"""

from collections.abc import Sequence
from ctypes import byref, c_bool, c_size_t
from typing import Any

from . import _c_types as c
from ._errors import InputError, check
from ._functions import invoke
from ._handles import Handle, decoded, empty
from ._interrupts import resume, takes_signals, watch
from ._options import Options, options_handle


def call(name: str, *inputs: object, options: Options | None = None, outputs: Sequence[Any] = ()) -> None:
    """Calls a function, which fills `outputs`. One that takes options can be interrupted."""
    arguments: list[object] = []
    for value in inputs:
        arguments.append(encoded(value) if isinstance(value, str) else value)
    for output in outputs:
        arguments.append(None if output is None else byref(output))
    if options is None:
        return check(invoke(name, arguments))

    handle = options_handle(options)
    arguments.insert(len(inputs), handle)
    if not takes_signals():
        return check(invoke(name, arguments))

    caught: list[BaseException] = []
    watcher = watch(caught)
    check(invoke("options_set_progress", (handle, resume, watcher)))
    next(watcher)
    status = 0 if caught else invoke(name, arguments)
    watcher.close()
    if caught:
        raise caught.pop()
    check(status)


def encoded(text: str) -> bytes:
    if "\0" in text:
        raise InputError("the text contains a NUL character")
    return text.encode()


def array(kind: str, handles: Sequence[Handle]) -> Any:
    """A C array that borrows the handles: the caller keeps them alive."""
    return (c.handle(kind) * len(handles))(*handles)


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
