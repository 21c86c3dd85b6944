"""The values in which results come: Python's, or Sage's if the input was Sage's."""

import sys
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from . import _sage
from ._errors import LimitError
from ._numbers import Rows
from ._sage import coercing

FLOAT_BITS = 53


def working_precision(bits: int | None) -> int:
    """What to ask of the library for this many bits, or for a float, which gets some to spare."""
    return FLOAT_BITS + 32 if bits is None else bits


class Python:
    def integer(self, value: int) -> int:
        return value

    def integers(self, values: list[int]) -> tuple[int, ...]:
        return tuple(map(self.integer, values))

    def rational(self, numerator: int, denominator: int) -> Fraction:
        return Fraction(numerator, denominator)

    def real(self, numerator: int, denominator: int, bits: int | None) -> Any:
        """An approximation to this many bits, or a float."""
        if bits is not None:
            return Fraction(numerator, denominator)
        try:
            return numerator / denominator
        except OverflowError:
            raise LimitError("the value is too large for a float; give a number of bits") from None

    def complex(self, real: int, imaginary: int, denominator: int, bits: int | None) -> Any:
        parts = self.real(real, denominator, bits), self.real(imaginary, denominator, bits)
        return complex(*parts) if bits is None else parts

    def vector(self, numerators: list[int], denominator: int) -> list[Fraction]:
        return [self.rational(numerator, denominator) for numerator in numerators]

    def matrix(self, rows: Rows, width: int = 0) -> Rows:
        return rows

    def rational_matrix(self, rows: Rows, denominator: int) -> list[list[Fraction]]:
        return [self.vector(row, denominator) for row in rows]


@dataclass(frozen=True)
class Sage(Python):
    """Nothing here may reach Sage's PARI, which crashes on every thread but the one that started it."""

    variable: str = "x"
    field: Any = None

    def integer(self, value: int) -> Any:
        from sage.rings.integer import Integer

        return Integer(value)

    def rational(self, numerator: int, denominator: int) -> Any:
        return self.integer(numerator) / self.integer(denominator)

    def real(self, numerator: int, denominator: int, bits: int | None) -> Any:
        from sage.rings.real_mpfr import RealField

        with coercing:
            return RealField(bits or FLOAT_BITS)(self.rational(numerator, denominator))

    def complex(self, real: int, imaginary: int, denominator: int, bits: int | None) -> Any:
        from sage.rings.complex_mpfr import ComplexField

        with coercing:
            return ComplexField(bits or FLOAT_BITS)(
                *(self.real(part, denominator, bits) for part in (real, imaginary))
            )

    def vector(self, numerators: list[int], denominator: int) -> Any:
        with coercing:
            return self.rational_matrix([numerators], denominator).row(0)

    def matrix(self, rows: Rows, width: int = 0) -> Any:
        from sage.matrix.constructor import matrix
        from sage.rings.integer_ring import ZZ

        with coercing:
            return matrix(ZZ, len(rows), len(rows[0]) if rows else width, rows)

    def rational_matrix(self, rows: Rows, denominator: int) -> Any:
        with coercing:
            return self.matrix(rows) / self.integer(denominator)

    def polynomial(self, coefficients: list[int]) -> Any:
        with coercing:
            return self.integer(0).parent()[self.variable](coefficients)

    def element(self, numerators: list[int], denominator: int) -> Any:
        """An element of the number field, or without one the polynomial over Q that stands for it."""
        with coercing:
            ring = self.rational(1, 1).parent()[self.variable]
            lift = ring([self.rational(numerator, denominator) for numerator in numerators])
            return lift if self.field is None else self.field(lift)


def host_of(value: object) -> Python:
    return Sage(_sage.variable_name(value)) if _sage.occurs_in(value) else Python()


def host_of_label() -> Python:
    """A label can only be text, so the session decides."""
    return Sage() if "sage.all" in sys.modules else Python()
