"""What orders and ideals share: each is a lattice of full rank."""

from fractions import Fraction
from typing import Any, Self

from . import _sage
from ._algebra import Algebra
from ._calls import get_bool, get_text, new
from ._errors import InputError
from ._handles import Handle
from ._hosts import Sage
from ._input import over_denominator
from ._numbers import Rows, get_fraction, integer_handle, matrix_handle
from ._options import Options
from ._wrapper import InAlgebra


class Lattice(InAlgebra):
    def _as_ideal(self) -> Handle:
        raise NotImplementedError

    @classmethod
    def _from_ideal(cls, ideal: Handle, algebra: Algebra, options: Options) -> Self:
        raise NotImplementedError

    def basis(self) -> list[Any]:
        """The Hermite basis over Z.

        >>> icm.Order("x^2 + 3").maximal_order().basis()
        ['1', '(x + 1)/2']

        sage: K.<a> = NumberField(x^2 + 3)
        sage: icm.Order(K.maximal_order()).basis()
        [1, 1/2*a + 1/2]
        """
        rows, denominator = self._fraction()
        return [self._algebra.element_value(row, denominator) for row in rows]

    def basis_matrix(self) -> list[list[Fraction]]:
        """The coordinates of the basis, a row for each element. In Q[x]/(f) the constant term is first.

        sage: icm.Order(x^2 + 3).maximal_order().basis_matrix()
        [  1   0]
        [1/2 1/2]
        """
        return self._host.rational_matrix(*self._fraction())

    def free_module(self) -> Any:
        """The span of `basis_matrix` over Z, as Sage's module. Unlike `sage`, it serves in every algebra.

        sage: icm.Order(x^2 - 1).conductor().free_module().index_in(ZZ^2)
        2
        """
        sage = Sage()
        return sage.rational_matrix(*self._fraction()).row_module(sage.integer(0).parent())

    def __contains__(self, element: object) -> bool:
        handle = self._algebra.element_handle(element, self._options)
        return get_bool("ideal_contains_element", self._as_ideal(), handle, options=self._options)

    def __le__(self, other: "Lattice") -> bool:
        if not isinstance(other, Lattice) and not is_sage_lattice(other):
            return NotImplemented
        return get_bool("ideal_contains", ideal_handle(other, self), self._as_ideal(), options=self._options)

    def __lt__(self, other: "Lattice") -> bool:
        return self <= other and self != other

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Lattice) and not is_sage_lattice(other):
            return NotImplemented
        try:
            return get_bool("ideal_equal", self._as_ideal(), ideal_handle(other, self))
        except InputError:  # They lie in different algebras.
            return False

    def __hash__(self) -> int:
        rows, denominator = self._fraction()
        return hash((*map(tuple, rows), denominator))

    def __repr__(self) -> str:
        return f"{type(self).__name__} with basis {self._basis_text()} in {self._algebra}"

    def __reduce__(self) -> tuple[Any, ...]:
        return restore, (type(self), self._algebra, self._options, *self._fraction())

    def _fraction(self) -> tuple[Rows, int]:
        return get_fraction("ideal_basis", self._as_ideal())

    def _in_sage_field(self) -> tuple[Any, list[Any]]:
        """Sage's number field, and the basis in it."""
        field = self._algebra.sage_field()
        if field is None:
            raise InputError(
                "Sage has orders and ideals only in a number field that one irreducible polynomial gives, "
                f"not in {self._algebra}; free_module() gives the lattice"
            )
        return field, [field(list(row)) for row in Sage().rational_matrix(*self._fraction())]

    def _basis_text(self) -> str:
        if isinstance(self._host, Sage):
            return ", ".join(map(str, self.basis()))
        return get_text("ideal_to_text", self._as_ideal())


def span(algebra: Algebra, options: Options, rows: Rows, denominator: int) -> Handle:
    fraction = matrix_handle(rows), integer_handle(denominator)
    return new("ideal", "ideal_from_basis", algebra.order, *fraction, options=options)


def restore(kind: type[Lattice], algebra: Algebra, options: Options, rows: Rows, denominator: int) -> Lattice:
    # Not a class method, which Sage's own pickler for methods could not load.
    return kind._from_ideal(span(algebra, options, rows, denominator), algebra, options)


def is_sage_lattice(value: object) -> bool:
    return _sage.is_a(value, "Order", "NumberFieldIdeal", "NumberFieldOrderIdeal_generic")


def ideal_handle(value: Any, beside: InAlgebra) -> Handle:
    """An ideal or an order, ours or Sage's, as an ideal for use with `beside`."""
    if isinstance(value, Lattice):
        return value._as_ideal()
    if not is_sage_lattice(value):
        raise TypeError(f"expected an ideal or an order, not {_sage.describe(value)}")
    beside._algebra.require_field((value if _sage.is_a(value, "Order") else value.ring()).fraction_field())
    return span(beside._algebra, beside._options, *over_denominator(value.free_module().basis_matrix()))


def spanning_rows(value: Any, beside: InAlgebra) -> list[list[Fraction]]:
    """The coordinates of an element, or of a basis over Z of an ideal, an order or a module."""
    algebra = beside._algebra
    if isinstance(value, Lattice):
        # The library refuses to compare lattices of different algebras.
        get_bool("ideal_equal", new("ideal", "order_as_ideal", algebra.order), value._as_ideal())
        rows, denominator = value._fraction()
    elif _sage.is_a(value, "FreeModule_generic") and _sage.is_a(value.base_ring(), "IntegerRing_class"):
        rows, denominator = over_denominator(value.basis_matrix())
    elif _sage.is_a(value, "Order", "Ideal_generic"):
        elements = value.basis() if _sage.is_a(value, "Order", "NumberFieldIdeal") else value.gens()
        return [row for element in elements for row in spanning_rows(element, beside)]
    else:
        rows, denominator = get_fraction(
            "element_coordinates", algebra.element_handle(value, beside._options)
        )
    return [[Fraction(entry, denominator) for entry in row] for row in rows]
