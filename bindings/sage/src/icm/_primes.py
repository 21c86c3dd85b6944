"""The primes of an order, and the decomposition of its ideals."""

from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple, Self, Unpack

from . import _input
from ._calls import call, get_size, new
from ._collections import members
from ._elements import Element
from ._errors import InputError
from ._handles import Handle, empty
from ._hosts import Sage
from ._lattices import Lattice, is_sage_lattice
from ._numbers import get_integer, get_rows, integer_handle, matrix_value
from ._options import Options
from ._order_ideals import OrderIdeal, as_order_ideal
from ._orders import Order, OrderKeywords


class ResidueField(NamedTuple):
    """F_p[t]/(g), for the characteristic p. `polynomial` has the coefficients of g, from t^0 up."""

    characteristic: int
    polynomial: tuple[int, ...]


class Prime(OrderIdeal):
    """A maximal ideal P of an order R. `primes_above` finds them. The constructor is that of `OrderIdeal`.

    >>> P = icm.Prime(icm.Order("x^2 + 20"), 11)
    >>> P.residue_field(), P.residue("x/2"), P.valuation("121x")
    (ResidueField(characteristic=11, polynomial=(9, 0, 1)), (0, 6), 2)

    sage: P = icm.Prime(icm.Order(x^2 + 20), 11)
    sage: P.residue_field(), P.residue(x/2)^2, P.lift(P.residue(x/2))
    (Finite Field in t of size 11^2, 6, 6*x)
    """

    # The `icm_prime`.
    _prime: Handle

    def __init__(self, order: Any, /, *generators: Any, **options: Unpack[Options]) -> None:
        super().__init__(order, *generators, **options)
        self._prime = self._ask("prime", "as_prime")
        if not self._prime:
            raise InputError("the ideal is not a prime of the order")

    @classmethod
    def _of_prime(cls, order: Order, handle: Handle) -> Self:
        prime = cls._of(order, new("order_ideal", "prime_ideal", handle))
        prime._prime = handle
        return prime

    def characteristic(self) -> int:
        """The prime number p in P."""
        return self._host.integer(get_integer("prime_characteristic", self._prime))

    def residue_degree(self) -> int:
        """The degree of R/P over F_p."""
        return self._host.integer(get_size("prime_residue_degree", self._prime))

    def cohen_macaulay_type(self) -> int:
        """The dimension of R^t / P R^t over R/P, where R^t is the trace dual."""
        return self._host.integer(get_size("prime_cohen_macaulay_type", self._prime, options=self._options))

    def contraction(self, suborder: Any) -> Prime:
        """The prime below this one, in an order inside R."""
        ring = Order(suborder)
        return Prime._of_prime(ring, self._query("prime", "contraction", ring._handle))

    def residue_field(self) -> Any:
        """R/P, as a `ResidueField`, or as Sage's finite field."""
        return self._residue_field

    def residue(self, element: Any) -> Any:
        """The image in R/P: the coefficients of 1, t, t^2, ..., or an element of Sage's field.

        The element may have a denominator outside P.
        """
        handle = self._algebra.element_handle(element, self._options)
        [coefficients] = matrix_value(self._query("matrix", "residue", handle))
        if not isinstance(self._host, Sage):
            return tuple(coefficients)
        return self._residue_field(coefficients if len(coefficients) > 1 else coefficients[0])

    def lift(self, residue: Any) -> Element:
        """An element of R with this `residue`."""
        if isinstance(self._host, Sage) and not _input.is_list(residue):
            polynomial = self._residue_field(residue).polynomial()
            residue = [int(polynomial[power]) for power in range(self.residue_degree())]
        return self._make(Element, self._query("element", "lift", _input.matrix([residue])))

    def valuation(self, value: Any) -> int:
        """The exponent of P in a fractional ideal or an element. P must be invertible."""
        if isinstance(value, Lattice) or is_sage_lattice(value):
            name, handle = "prime_valuation", self._beside(value)._in_order
        else:
            name, handle = "prime_valuation_of_element", self._algebra.element_handle(value, self._options)
        return self._host.integer(get_integer(name, self._prime, handle, options=self._options))

    def __repr__(self) -> str:
        return f"Prime with basis {self._basis_text()} of {self._order}"

    @cached_property
    def _residue_field(self) -> Any:
        [coefficients] = get_rows("prime_residue_polynomial", self._prime, options=self._options)
        p = self.characteristic()
        if not isinstance(self._host, Sage):
            return ResidueField(p, tuple(coefficients))
        from sage.rings.finite_rings.finite_field_constructor import GF

        degree = self.residue_degree()
        return GF(p) if degree == 1 else GF((p, degree), "t", modulus=coefficients)

    def _query(self, kind: str, name: str, *inputs: object) -> Handle:
        return new(kind, f"prime_{name}", self._prime, *inputs, options=self._options)


def primes(iterator: Handle, order: Order) -> list[Prime]:
    return [Prime._of_prime(order, handle) for handle in members(iterator, "prime", order._options)]


def primes_above(source: Any, p: Any = None, /, **keywords: Unpack[OrderKeywords]) -> list[Prime]:
    """The primes of an order that contain the prime number p, by increasing norm.

    `primes_above(I)` gives those that contain an integral `OrderIdeal`. The keywords are those of `Order`.

    >>> [(P.basis(), P.is_invertible()) for P in icm.primes_above("x^2 + 20", 2)]
    [(['2', 'x'], False)]
    """
    if p is None:
        if isinstance(source, Order | str):
            raise TypeError("primes_above needs a prime number after an order")
        # It is made again, so that it has the options that are given.
        ideal = OrderIdeal(Order(as_order_ideal(source).base_order(), **keywords), source)
        return primes(ideal._ask("iterator", "primes_above"), ideal._order)
    order = Order(source, **keywords)
    return primes(order._new("iterator", "order_primes_above", integer_handle(_input.integer(p))), order)


def primary_decomposition(ideal: OrderIdeal, /) -> list[tuple[Prime, OrderIdeal]]:
    """Each prime above an integral ideal, with the primary component there. The ideal is their product.

    >>> six = icm.OrderIdeal(icm.Order("x^2 + 20"), 6)
    >>> [(int(P.norm()), int(Q.norm())) for P, Q in icm.primary_decomposition(six)]
    [(2, 4), (3, 3), (3, 3)]
    """
    ideal = as_order_ideal(ideal)
    order = ideal.base_order()
    above = empty("iterator")
    components = empty("iterator")
    call(
        "order_ideal_primary_decomposition",
        ideal._in_order,
        options=order._options,
        outputs=[above, components],
    )
    ideals = [OrderIdeal._of(order, handle) for handle in members(components, "order_ideal", order._options)]
    return list(zip(primes(above, order), ideals, strict=True))


def factorization(ideal: OrderIdeal, /) -> list[tuple[Prime, int]]:
    """The primes and exponents of which a fractional ideal is the product.

    It is an error if it is no such product.

    >>> [(P.basis(), e) for P, e in icm.factorization(icm.OrderIdeal(icm.Order("x^2 + 20"), "1/5"))]
    [(['5', 'x'], -2)]
    """
    ideal = as_order_ideal(ideal)
    order = ideal.base_order()
    factors = empty("iterator")
    exponents = empty("matrix")
    call("order_ideal_factorization", ideal._in_order, options=order._options, outputs=[factors, exponents])
    return list(zip(primes(factors, order), order._host.integers(*matrix_value(exponents)), strict=True))
