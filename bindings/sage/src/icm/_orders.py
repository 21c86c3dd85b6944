"""Orders in products of number fields."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, Literal, Self, Unpack, overload

from . import _ideals, _input, _recipes, _sage
from ._algebra import Algebra, polynomial_value
from ._arithmetic import Arithmetic
from ._calls import array, get_size, new
from ._collections import members
from ._elements import Element
from ._errors import InputError
from ._handles import Handle, empty
from ._hosts import Python, Sage, host_of, host_of_label
from ._lattices import Lattice, span, spanning_rows
from ._numbers import Rows, integer_handle, matrix_handle, matrix_value
from ._options import Options, options_handle


class OrderKeywords(Options, total=False):
    """The keywords of `Order`, for the functions that make one from their first argument."""

    generators: str | Iterable[Any] | None
    constant_term: _input.End | None


class Order(Arithmetic):
    """An order in a product of number fields.

    `source` is a monic square-free polynomial f, which gives Z[x]/(f); text such as "Z[2i]"; or an order,
    ours or Sage's. With `generators`, the order is the one that they generate in the same algebra, and f
    need not be monic. A list of coefficients needs `constant_term="first"` or `"last"`. The other keywords
    are `Options`.

        >>> icm.Order("x^2 + 3")
        Order with basis 1, x in Q[x]/(x^2 + 3)
        >>> icm.Order([3, 0, 1], constant_term="first", generators="(x + 1)/2")
        Order with basis 1, (x + 1)/2 in Q[x]/(x^2 + 3)
        >>> icm.Order("Z[sqrt(2), sqrt(3)]").index()
        2

        sage: K.<a> = NumberField(x^3 - 2)
        sage: icm.Order(K.order(2*a))
        Order with basis 1, 2*a, 4*a^2 in Q[a]/(a^3 - 2)

    `in` tests for an element, and `<=` for inclusion. As its own unit ideal, it has all that `Ideal` has.
    The product of two orders is an order, and `R(value)` is an `Element`.
    """

    def __init__(
        self,
        source: Any,
        /,
        *,
        generators: str | Iterable[Any] | None = None,
        constant_term: _input.End | None = None,
        **options: Unpack[Options],
    ) -> None:
        options_handle(options)  # Refuses a bad keyword now, even if nothing is computed.
        if isinstance(source, Order):
            self._adopt(source._handle, source._algebra, source._options | options)
        elif _sage.is_a(source, "Order"):
            field = source.number_field()
            recipe = partial(_recipes.scaled, [str(_sage.field_polynomial(field))], options)
            algebra = Algebra(recipe, Sage(field.variable_name(), field))
            self._adopt(algebra.order, algebra, options)
            generators = source.basis() if generators is None else generators
        else:
            text = _input.polynomial_text(source, constant_term)
            if generators is None:
                recipe = partial(_recipes.from_polynomial, text, options)
            else:
                recipe = partial(_recipes.scaled, [text], options)
            algebra = Algebra(recipe, host_of(source))
            self._adopt(algebra.order, algebra, options)
        if isinstance(generators, str):
            self._handle = self._generated_by_text(generators, source)
        elif generators is not None:
            elements = [
                self._algebra.element_handle(item, self._options) for item in _input.items(generators)
            ]
            self._handle = self._new(
                "order", "order_from_elements", array("element", elements), len(elements)
            )

    def _generated_by_text(self, generators: str, source: object) -> Handle:
        # The user's own text has the name of the variable, which the generators may use.
        polynomial = source if isinstance(source, str) else str(self.polynomial())
        return new("order", "order_from_generators", polynomial, generators, options=self._options)

    @classmethod
    def _from_recipe(
        cls, recipe: Callable[..., Handle], data: object, host: Python, options: Options
    ) -> Self:
        algebra = Algebra(partial(recipe, data, options), host)
        return cls._wrap(algebra.order, algebra, options)

    @classmethod
    def from_lmfdb(cls, label: str, /, **options: Unpack[Options]) -> Self:
        """Z[x, q/x], for the LMFDB label of an isogeny class. The label is decoded, not looked up.

        >>> icm.Order.from_lmfdb("3.25.h_r_abx").polynomial()
        'x^6 + 7x^5 + 17x^4 - 49x^3 + 425x^2 + 4375x + 15625'

        sage: icm.Order.from_lmfdb("2.5.a_g").polynomial().factor()
        (x^2 - 2*x + 5) * (x^2 + 2*x + 5)
        """
        return cls._from_recipe(_recipes.from_lmfdb, _input.label(label), host_of_label(), options)

    @classmethod
    def from_polynomials(
        cls,
        polynomials: Iterable[Any],
        /,
        *,
        constant_term: _input.End | None = None,
        **options: Unpack[Options],
    ) -> Self:
        """The product of the Z[x]/(f). The polynomials may repeat. Elements are lists of coordinates.

        >>> icm.Order.from_polynomials(["x^2 + 1", "x^2 + 1"]).discriminant()
        16
        """
        given = _input.items(polynomials)
        texts = [_input.polynomial_text(polynomial, constant_term) for polynomial in given]
        return cls._from_recipe(_recipes.from_polynomials, texts, host_of(given), options)

    @classmethod
    def from_table(cls, table: Iterable[Any], /, **options: Unpack[Options]) -> Self:
        """The ring in which row j of `table[i]` is the product of basis elements i and j.

        >>> icm.Order.from_table([[[1, 0], [0, 1]], [[0, 1], [-5, 0]]]).discriminant()
        -20
        """
        given = _input.items(table)
        return cls._from_recipe(
            _recipes.from_table, list(map(_input.integer_rows, given)), host_of(given), options
        )

    @overload
    @classmethod
    def from_matrices(
        cls, matrices: Iterable[Any], /, *, basis: Literal[False] = False, **options: Unpack[Options]
    ) -> Self: ...

    @overload
    @classmethod
    def from_matrices(
        cls, matrices: Iterable[Any], /, *, basis: Literal[True], **options: Unpack[Options]
    ) -> tuple[Self, list[Rows]]: ...

    @classmethod
    def from_matrices(
        cls, matrices: Iterable[Any], /, *, basis: bool = False, **options: Unpack[Options]
    ) -> Self | tuple[Self, list[Rows]]:
        """The ring that commuting semisimple matrices generate.

        With `basis=True`, also the matrices to which coordinates refer.

        >>> icm.Order.from_matrices([[[0, -5], [1, 0]]]).discriminant()
        -20
        """
        given, iterator = _input.items(matrices), empty("iterator")
        recipe = partial(_recipes.from_matrices, list(map(_input.integer_rows, given)), options)
        algebra = Algebra(recipe, host_of(given), recipe(iterator))
        order = cls._wrap(algebra.order, algebra, options)
        if not basis:
            return order
        return order, [
            algebra.host.matrix(matrix_value(item)) for item in members(iterator, "matrix", options)
        ]

    def degree(self) -> int:
        """The rank over Z."""
        return self._host.integer(self._algebra.degree)

    def polynomial(self) -> Any:
        """The f of the algebra Q[x]/(f). It is an error if the algebra was made in another way."""
        return self._algebra.polynomial()

    def fields(self) -> list[Any]:
        """An irreducible polynomial for each number field, in the order of the ranks of `module_classes`.

        >>> icm.Order("x^3 - 1").fields()
        ['x - 1', 'x^2 + x + 1']
        """
        fields = members(self._new("iterator", "order_fields"), "matrix", self._options)
        return [polynomial_value(self._host, *matrix_value(field)) for field in fields]

    def discriminant(self) -> int:
        """The determinant of the trace form on a basis."""
        return self._integer("order_discriminant")

    def maximal_order(self) -> Order:
        """The maximal order O of the algebra."""
        return self._make(Order, self._new("order", "order_maximal_order"))

    def index(self) -> int:
        """The index [O : R] in the maximal order.

        >>> icm.Order("x^3 + 31x^2 + 43x + 77").index()
        512
        """
        return self._integer("order_index")

    def conductor(self) -> _ideals.Ideal:
        """The conductor (R : O).

        >>> icm.Order("x^2 + 3").conductor().basis()
        ['2', 'x + 1']
        """
        return self._own_ideal(self._new("ideal", "order_conductor"))

    def singular_primes(self) -> list[_ideals.Ideal]:
        """The maximal ideals that contain the conductor."""
        primes = members(self._new("iterator", "order_singular_primes"), "ideal", self._options)
        return [self._own_ideal(prime) for prime in primes]

    def real_place_count(self) -> int:
        """The number of real embeddings of the algebra."""
        return self._host.integer(get_size("order_real_place_count", self._handle, options=self._options))

    def __call__(self, value: Any) -> Element:
        """A value as an `Element` of the algebra."""
        return Element(self, value)

    def is_unit(self, element: Any) -> bool:
        """Whether the element and its inverse both lie in the order.

        >>> icm.Order("x^2 - 8").is_unit("3 + x"), icm.Order("x^2 - 8").is_unit("1 + x/2")
        (True, False)
        """
        return self._bool("order_is_unit", self._algebra.element_handle(element, self._options))

    def is_gorenstein(self) -> bool:
        """Whether the trace dual is invertible."""
        return self._bool("order_is_gorenstein")

    def is_bass(self) -> bool:
        """Whether every overorder is Gorenstein."""
        return self._bool("order_is_bass")

    def cohen_macaulay_type(self) -> int:
        """The largest dimension of R^t / P R^t over R/P, where R^t is the trace dual."""
        return self._host.integer(get_size("order_cohen_macaulay_type", self._handle, options=self._options))

    def ideal(self, *generators: Any) -> _ideals.Ideal:
        """The fractional ideal with these generators, which may also come in one list or one text.

        An ideal or an order among them, ours or Sage's, stands for all of its elements.

        It is only a lattice, whose norm, inverse and tests refer to its multiplicator ring. For those of the
        textbooks, take `OrderIdeal(R, generators)`.

        >>> icm.Order("x^2 + 5").ideal("2, x + 1")
        Ideal with basis 2, x + 1 in Q[x]/(x^2 + 5)
        >>> icm.Order("Z[sqrt(-5)]").ideal("(2, 1 + sqrt(-5))^2")
        Ideal with basis 2, 2x in Q[x]/(x^2 + 5)

        sage: K.<a> = NumberField(x^2 + 5)
        sage: icm.Order(K.maximal_order()).ideal(3, a + 1).basis()
        [3, a + 1]
        """
        if len(generators) == 1 and isinstance(generators[0], str):
            return self._own_ideal(self._new("ideal", "ideal_parse", generators[0]))
        if len(generators) == 1 and self._is_list_of_elements(generators[0]):
            generators = tuple(generators[0])
        if not generators:
            raise InputError("an ideal needs a generator")
        coordinates = [row for generator in generators for row in spanning_rows(generator, self)]
        rows, denominator = _input.over_denominator(coordinates)
        handle = self._new("ideal", "ideal_from_generators", matrix_handle(rows), integer_handle(denominator))
        return self._own_ideal(handle)

    def _own_ideal(self, handle: Handle) -> _ideals.Ideal:
        ideal = self._make(_ideals.Ideal, handle)
        ideal._origin = self
        return ideal

    def _is_list_of_elements(self, value: Any) -> bool:
        """Without a polynomial, a flat list is the coordinates of one element."""
        if self._algebra.coefficients is not None:
            return _input.is_list(value)
        return isinstance(value, list | tuple) and all(
            _input.is_list(item) or isinstance(item, Lattice) for item in value
        )

    def lattice(self, rows: Any) -> _ideals.Ideal:
        """The span over Z of the rows of a rational matrix, as `basis_matrix` gives one.

        >>> icm.Order("x^2 + 5").lattice([[2, 0], [1, 1]]).basis()
        ['2', 'x + 1']
        """
        return self._make(_ideals.Ideal, span(self._algebra, self._options, *_input.over_denominator(rows)))

    def sage(self) -> Any:
        """This order as Sage's, in the number field that it came from, or else in a new one.

        Sage has no orders in a product of fields. There this is an error; see `free_module`.

        sage: K.<a> = NumberField(x^2 + 3)
        sage: icm.Order(K.order(a)).maximal_order().sage() == K.maximal_order()
        True
        """
        field, basis = self._in_sage_field()
        return field.order(basis)

    def _with(self, name: str, other: object) -> _ideals.Ideal:
        if name == "ideal_product" and isinstance(other, Order):
            return self._make(OrderProduct, self._new("order", "order_product", other._handle))
        return super()._with(name, other)

    def _as_ideal(self) -> Handle:
        return new("ideal", "order_as_ideal", self._handle)

    @classmethod
    def _from_ideal(cls, ideal: Handle, algebra: Algebra, options: Options) -> Self:
        return cls._wrap(new("order", "ideal_multiplicator_ring", ideal, options=options), algebra, options)


class OrderProduct(Order, _ideals.Ideal):
    """The product of two orders. It is an `Order`, and for programs that expect one it is also an `Ideal`."""

    sage = _ideals.Ideal.sage

    def __repr__(self) -> str:
        return repr(Order(self))
