"""Integers and matrices across the C ABI. They go as bytes, since Python limits the digits of `str(n)`."""

from ctypes import byref, c_bool, c_int64, c_size_t, c_uint8

from ._calls import array, call, get_size, get_text, new
from ._errors import LimitError
from ._handles import Handle, empty
from ._options import Options

Rows = list[list[int]]

WORD_BOUND = 2**63


def integer_handle(value: int) -> Handle:
    magnitude = abs(value).to_bytes((value.bit_length() + 7) // 8, "little")
    return new("integer", "integer_from_bytes", value < 0, magnitude, len(magnitude))


def integer_value(handle: Handle) -> int:
    length = get_size("integer_byte_length", handle)
    negative = c_bool()
    buffer = (c_uint8 * length)()
    call("integer_to_bytes", handle, byref(negative), buffer, length)
    magnitude = int.from_bytes(buffer, "little")
    return -magnitude if negative else magnitude


def digits(value: int) -> str:
    return get_text("integer_to_text", integer_handle(int(value)))


def matrix_handle(rows: Rows) -> Handle:
    entries = [entry for row in rows for entry in row]
    shape = len(rows), len(rows[0]) if rows else 0
    # ctypes would cut a larger entry down to a word.
    if min(entries, default=0) >= -WORD_BOUND and max(entries, default=0) < WORD_BOUND:
        return new("matrix", "matrix_from_int64", *shape, (c_int64 * len(entries))(*entries))
    # The array only borrows these.
    handles = [integer_handle(entry) for entry in entries]
    return new("matrix", "matrix_from_integers", *shape, array("integer", handles))


def matrix_value(handle: Handle) -> Rows:
    shape = c_size_t(), c_size_t()
    call("matrix_shape", handle, outputs=shape)
    height, width = shape[0].value, shape[1].value
    words = (c_int64 * (height * width))()
    try:
        call("matrix_to_int64", handle, words, len(words))
    except LimitError:
        return [
            [get_integer("matrix_entry", handle, row, column) for column in range(width)]
            for row in range(height)
        ]
    return [words[row * width : (row + 1) * width] for row in range(height)]


def get_integer(name: str, *inputs: object, options: Options | None = None) -> int:
    return integer_value(new("integer", name, *inputs, options=options))


def get_rows(name: str, *inputs: object, options: Options | None = None) -> Rows:
    return matrix_value(new("matrix", name, *inputs, options=options))


def get_fraction(name: str, *inputs: object, options: Options | None = None) -> tuple[Rows, int]:
    """Calls a function that gives coordinates and their denominator."""
    rows, denominator = empty("matrix"), empty("integer")
    call(name, *inputs, options=options, outputs=[rows, denominator])
    return matrix_value(rows), integer_value(denominator)


def get_rational(name: str, *inputs: object, options: Options | None = None) -> tuple[int, int]:
    """Calls a function that gives a numerator and a denominator."""
    numerator, denominator = empty("integer"), empty("integer")
    call(name, *inputs, options=options, outputs=[numerator, denominator])
    return integer_value(numerator), integer_value(denominator)


def get_optional_integer(name: str, *inputs: object) -> int | None:
    handle = new("integer", name, *inputs)
    return integer_value(handle) if handle else None
