"""The algebra in which orders and ideals lie, and its elements as the host writes them."""

import contextlib
from collections.abc import Callable
from ctypes import c_bool
from functools import partial
from typing import Any

from . import _input, _recipes, _sage
from ._calls import call, get_bool, get_size, get_text, new
from ._errors import InputError
from ._handles import Handle, empty
from ._hosts import Python, Sage
from ._numbers import Rows, get_fraction, get_rows, integer_handle, matrix_handle, matrix_value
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
        return polynomial_value(self.host, coefficients)

    def element(self, handle: Handle) -> Any:
        [numerators], denominator = get_fraction("element_coordinates", handle)
        return self.element_value(numerators, denominator)

    def element_value(self, numerators: list[int], denominator: int) -> Any:
        if self.coefficients is None:
            return self.host.vector(numerators, denominator)
        if isinstance(self.host, Sage):
            return self.host.element(numerators, denominator)
        return get_text("element_to_text", self.element_at([numerators], denominator))

    def element_at(self, row: Rows, denominator: int) -> Handle:
        return new("element", "element_new", self.order, matrix_handle(row), integer_handle(denominator))

    def element_handle(self, value: Any, options: Options) -> Handle:
        if hasattr(value, "_as_element"):
            handle: Handle = value._as_element()
            # The library refuses to compare elements of different algebras.
            get_bool("element_equal", self.element_at([[0] * self.degree], 1), handle)
            return handle
        if _input.is_list(value):
            if self.coefficients is not None:
                raise TypeError(f"expected an element of {self} as a polynomial, not as a list")
            return self.element_at(*_input.over_denominator([value]))
        if _sage.is_a(value, "AbelianGroupElement") and hasattr(value, "value"):
            # A member of a unit group, Sage's or ours.
            return self.element_handle(value.value(), options)
        if _sage.is_a(value, "NumberFieldElement"):
            self.require_field(value.parent().fraction_field())
            return self.element_at(*_input.over_denominator([value.list()]))
        return new("element", "element_parse", self.order, _input.formula_text(value), options=options)

    def image(self, order: Handle, options: Options) -> "Algebra":
        """The algebra of an order that a homomorphism gave. It is this object if they are equal."""
        with contextlib.suppress(InputError):
            get_bool("ideal_equal", *(new("ideal", "order_as_ideal", ring) for ring in (order, self.order)))
            return self

        iterator = empty("iterator")
        call("order_algebra", order, outputs=[c_bool(), iterator])
        polynomials = []
        while coefficients := new("matrix", "iterator_next_matrix", iterator, options=options):
            polynomials.append(_input.polynomial_text(matrix_value(coefficients)[0], "first"))
        host = Sage(self.host.variable) if isinstance(self.host, Sage) else self.host
        return Algebra(partial(_recipes.scaled, polynomials, options), host, order)

    def require_field(self, field: Any) -> None:
        given = _sage.field_polynomial(field).list()
        own = self.coefficients or [0]
        # Ours is the multiple with coprime integer coefficients.
        if [entry * own[-1] for entry in given] != [entry * given[-1] for entry in own]:
            raise InputError(f"{field} is not {self}")

    def sage_field(self) -> Any:
        """The number field that this came from, or else a new one. It is None for any other algebra."""
        from sage.rings.number_field.number_field import NumberField

        host = self.host if isinstance(self.host, Sage) else Sage()
        if host.field is not None or self.coefficients is None:
            return host.field
        polynomial = host.polynomial(self.coefficients)
        return NumberField(polynomial, host.variable) if polynomial.is_irreducible() else None


def polynomial_value(host: Python, coefficients: list[int]) -> Any:
    if isinstance(host, Sage):
        return host.polynomial(coefficients)
    return _input.polynomial_text(coefficients, "first")
