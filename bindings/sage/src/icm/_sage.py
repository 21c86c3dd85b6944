"""Recognising Sage's objects, without importing Sage."""

import functools
import os
import threading
from typing import Any

from ._errors import InputError

# Sage fails if two threads look for the same coercion at once, or are the first to use one kind of element.
coercing = threading.RLock()
os.register_at_fork(
    before=coercing.acquire, after_in_parent=coercing.release, after_in_child=coercing.release
)


def is_a(value: object, *class_names: str) -> bool:
    """Whether the value is of a Sage class with one of these names. Their modules move between versions."""
    return not sage_ancestors(type(value)).isdisjoint(class_names)  # type: ignore[arg-type]


@functools.lru_cache(maxsize=1024)
def sage_ancestors(kind: type) -> frozenset[str]:
    return frozenset(base.__name__ for base in kind.__mro__ if base.__module__.startswith("sage."))


def is_in_matrix_group(value: object) -> bool:
    return is_a(value, "ArithmeticSubgroupElement", "MatrixGroupElement_generic", "MatrixGroupElement_gap")


def occurs_in(value: object, depth: int = 4) -> bool:
    """Whether the value is a Sage object, or a list with one inside."""
    if isinstance(value, list | tuple):
        return depth > 0 and any(occurs_in(item, depth - 1) for item in value)
    return is_a(value, "SageObject")


def text(value: object) -> str:
    with coercing:
        return str(value)


def describe(value: Any) -> str:
    return f"an element of {value.parent()}" if is_a(value, "Element") else type(value).__name__


def is_formula(value: Any) -> bool:
    """Whether the value prints as a rational function over Q, for the library's reader."""
    if is_a(value, "Expression"):
        # Without a variable, a constant such as `pi` would be read as one. Floats print rounded.
        return bool(value.variables()) and "." not in text(value)
    if not is_a(value, "Polynomial", "MPolynomial", "FractionFieldElement"):
        return False
    return is_a(value.base_ring(), "IntegerRing_class", "RationalField")


def variable_name(formula: Any) -> str:
    with coercing:
        variables = formula.variables() if is_formula(formula) and hasattr(formula, "variables") else ()
        return str(variables[0]) if variables else "x"


def field_polynomial(field: Any) -> Any:
    """The defining polynomial, in the variable with which the elements print."""
    if not field.is_absolute():
        raise InputError("the number field is relative; give an order in its absolute_field()")
    return field.polynomial().change_variable_name(field.variable_name())
