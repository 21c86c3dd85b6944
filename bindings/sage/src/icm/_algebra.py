"""The algebra in which orders and ideals lie, and its elements as the host writes them."""

import contextlib
from collections.abc import Callable
from typing import Any

from . import _input, _sage
from ._calls import call, get_size, get_text, new
from ._errors import InputError
from ._handles import Handle, empty
from ._hosts import Python, Sage
from ._numbers import Rows, digits, get_rows, integer_handle, integer_value, matrix_handle, matrix_value
from ._options import Options


class Algebra:
    """Known through one order in it. `recipe` makes that order again, and is what a pickle holds."""

    def __init__(self, recipe: Callable[[], Handle], host: Python, order: Handle | None = None) -> None:
        self.recipe, self.host = recipe, host
        self.order = order or recipe()
        self.degree = get_size("order_degree", self.order)
        self.coefficients: list[int] | None = None
        with contextlib.suppress(InputError):
            [self.coefficients] = get_rows("order_polynomial", self.order)

    def __reduce__(self) -> tuple[Any, ...]:
        return Algebra, (self.recipe, self.host)

    def __str__(self) -> str:
        if self.coefficients is None:
            return f"an algebra of degree {self.degree}"
        return f"Q[{self.host.variable if isinstance(self.host, Sage) else 'x'}]/({self.polynomial()})"

    def polynomial(self) -> Any:
        [coefficients] = get_rows("order_polynomial", self.order)
        if isinstance(self.host, Sage):
            return self.host.polynomial(coefficients)
        return _input.polynomial_text(coefficients, "first")

    def element_value(self, numerators: list[int], denominator: int) -> Any:
        if self.coefficients is None:
            return self.host.vector(numerators, denominator)
        if isinstance(self.host, Sage):
            return self.host.element(numerators, denominator)
        return get_text("element_to_text", self.element_at([numerators], denominator))

    def element_at(self, row: Rows, denominator: int) -> Handle:
        return new("element", "element_new", self.order, matrix_handle(row), integer_handle(denominator))

    def element_handle(self, value: Any, options: Options) -> Handle:
        if _input.is_list(value):
            if self.coefficients is not None:
                raise TypeError(f"expected an element of {self} as a polynomial, not as a list")
            return self.element_at(*_input.over_denominator([value]))
        if _sage.is_a(value, "NumberFieldElement"):
            self.require_field(value.parent().fraction_field())
            return self.element_at(*_input.over_denominator([value.list()]))
        if not isinstance(value, str) and not _sage.is_formula(value):
            number = _input.rational(value)
            value = f"{digits(number.numerator)}/{digits(number.denominator)}"
        return new("element", "element_parse", self.order, str(value), options=options)

    def require_field(self, field: Any) -> None:
        if _sage.field_polynomial(field).list() != self.coefficients:
            raise InputError(f"{field} is not {self}")


def get_fraction(name: str, handle: Handle) -> tuple[Rows, int]:
    """Calls a function that gives coordinates and their denominator."""
    rows, denominator = empty("matrix"), empty("integer")
    call(name, handle, outputs=[rows, denominator])
    return matrix_value(rows), integer_value(denominator)
