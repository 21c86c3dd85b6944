"""Numbers, matrices and polynomials as users give them. What could be misread is refused."""

import math
import numbers
import sys
from collections.abc import Callable, Iterable, Mapping, Set
from fractions import Fraction
from typing import Any, Literal, TypeVar, get_args

from . import _sage
from ._calls import get_text, new
from ._errors import InputError
from ._handles import Handle
from ._numbers import Rows, digits, get_fraction, matrix_handle, matrix_value

Entry = TypeVar("Entry")
End = Literal["first", "last"]
Group = Literal["gl", "sl"]


def exact(value: Any) -> int | Fraction:
    """An integer stays an `int`, since a `Fraction` takes as long to make as a small call does."""
    if type(value) is int or isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Rational):
        parts: list[Any] = [value.numerator, value.denominator]
        return Fraction(*(int(part() if callable(part) else part) for part in parts))
    if isinstance(value, numbers.Real):
        return whole_float(value)
    raise TypeError(f"expected an integer or a rational number, not {type(value).__name__}")


def whole_float(value: Any) -> int:
    size = abs(value)
    if not math.isfinite(size) or int(value) != value:
        raise InputError(f"the floating-point number {value} is not an integer")
    # Dividing gives 1 in the value's own precision, where adding it is exact only for unrounded integers.
    if size and (size + size / size) - size != 1:
        raise InputError(f"the floating-point number {value} may have been rounded; give an integer")
    return int(value)


def integer(value: object) -> int:
    number = exact(value)
    if number.denominator != 1:
        raise InputError(f"{digits(number.numerator)}/{digits(number.denominator)} is not an integer")
    return number.numerator


def is_list(value: object) -> bool:
    """Whether the value holds items in a meaningful order."""
    if type(value) is list:
        return True
    if _sage.is_a(value, "Element", "Parent"):
        # Polynomials and field elements can be iterated too.
        return _sage.is_a(value, "Vector", "Matrix")
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | bytearray | Set | Mapping)


def items(value: Any) -> list[Any]:
    if not is_list(value):
        raise TypeError(f"expected a list, not {type(value).__name__}")
    return list(value)


def table(value: Any, read: Callable[[Any], Entry]) -> list[list[Entry]]:
    if _sage.is_in_matrix_group(value):
        value = value.matrix()
    if _sage.is_a(value, "Matrix"):
        # Sage would make a vector of each row.
        entries, width = value.list(), value.ncols()
        return [list(map(read, entries[row * width : (row + 1) * width])) for row in range(value.nrows())]
    if len(getattr(value, "shape", ())) == 2:
        # The rows of a `numpy.matrix` are matrices again, so go by position.
        height, width = value.shape
        return [[read(value[row, column]) for column in range(width)] for row in range(height)]
    rows = [[read(entry) for entry in items(row)] for row in items(value)]
    if len({len(row) for row in rows}) > 1:
        raise InputError(f"the rows of the matrix have different lengths: {[len(row) for row in rows]}")
    return rows


def integer_rows(value: object) -> Rows:
    if isinstance(value, str):
        return matrix_value(new("matrix", "matrix_parse", value))
    return table(value, integer)


def matrix(value: object) -> Handle:
    return matrix_handle(integer_rows(value))


def over_denominator(value: object) -> tuple[Rows, int]:
    """The numerators of a rational matrix, and their common denominator."""
    rows = table(value, exact)
    denominator = math.lcm(*[entry.denominator for row in rows for entry in row])
    return [[int(entry * denominator) for entry in row] for row in rows], denominator


def matrix_over_denominator(value: object) -> tuple[Rows, int]:
    """The same for a matrix that may also be text."""
    return get_fraction("matrix_parse_rational", value) if isinstance(value, str) else over_denominator(value)


def size(value: object, name: str) -> int:
    number = integer(value)
    if not 0 <= number <= sys.maxsize:
        raise InputError(f"{name} is out of range")
    return number


def positions(values: object) -> list[int]:
    given = items(values)
    if any(isinstance(value, bool) for value in given):
        raise TypeError("expected positions, which count from 0, and not a flag for each")
    return [integer(value) for value in given]


def group(name: object) -> int:
    if not isinstance(name, str) or name not in get_args(Group):
        raise InputError(f'the group must be "gl" or "sl", not {name!r}')
    return get_args(Group).index(name)


def label(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"expected the text of a label, not {_sage.describe(value)}")
    return value


def formula_text(value: object) -> str:
    if isinstance(value, str) or _sage.is_formula(value):
        return _sage.text(value)
    number = exact(value)
    return f"{digits(number.numerator)}/{digits(number.denominator)}"


def polynomial_text(value: Any, constant_term: End | None = None) -> str:
    if is_list(value):
        if constant_term not in ("first", "last"):
            raise InputError('a list of coefficients needs constant_term="first" or constant_term="last"')
        listed = ", ".join(digits(integer(coefficient)) for coefficient in value)
        return get_text("polynomial_from_coefficients", f"[{listed}]", constant_term == "first")
    if constant_term is not None:
        raise InputError("constant_term applies only to a list of coefficients")
    if isinstance(value, str):
        return value
    if _sage.is_formula(value):
        return _sage.text(value)
    raise TypeError(
        f"expected a polynomial over the integers, its text or its coefficients, not {_sage.describe(value)}"
    )
