"""The methods that `patch_sage` gives to Sage's orders and their ideals. Importing this imports Sage.

Each function stands for the method of its name. It takes the options of the patch, then the order or the
ideal, and then the arguments of Sage's method. `proof` means what it does in Sage: by default a class group
is proved without GRH.
"""

import functools
from collections.abc import Callable
from typing import Any

from sage.rings.number_field.order import Order as SageOrder
from sage.rings.number_field.order_ideal import NumberFieldOrderIdeal_generic, NumberFieldOrderIdeal_quadratic
from sage.structure.proof.proof import get_flag

from . import _picard, _primes, _sage_residue_fields, _units
from ._options import Options
from ._order_ideals import OrderIdeal
from ._orders import Order

# Sage's users call `R.class_group()` wherever they need it, as they may for a field.
REMEMBERED_GROUPS = 32


def our_order(options: Options, ring: Any) -> Order:
    if not ring.number_field().is_absolute():
        raise NotImplementedError("the order lies in a relative number field; take its absolute_order()")
    return Order(ring, **options)


def our_ideal(options: Options, ideal: Any) -> OrderIdeal:
    return OrderIdeal(our_order(options, ideal.ring()), ideal)


def with_proof(options: Options, proof: bool | None) -> Options:
    if proof is None and options.get("certify") is not None:
        return options
    return options | {"certify": bool(get_flag(proof, "number_field"))}


@functools.lru_cache(REMEMBERED_GROUPS)
def remembered(compute: Callable[[Order], Any], ring: Any, **options: Any) -> Any:
    return compute(our_order(Options(**options), ring))  # type: ignore[typeddict-item]


def class_group(options: Options, ring: Any, proof: bool | None = None, names: Any = "c") -> Any:
    """The Picard group: the invertible ideals modulo the principal ones."""
    return remembered(_picard.picard_group, ring, **with_proof(options, proof)).sage(names)


def class_number(options: Options, ring: Any, proof: bool | None = None) -> Any:
    """The order of the Picard group."""
    return remembered(_picard.picard_group, ring.absolute_order(), **with_proof(options, proof)).cardinality()


def unit_group(options: Options, ring: Any, proof: bool | None = None) -> Any:
    """The group of the units of the order."""
    return remembered(_units.unit_group, ring, **with_proof(options, proof)).sage()


def conductor(options: Options, ring: Any) -> Any:
    """The largest ideal of the maximal order that lies in this one, as an ideal of this one."""
    return ring.ideal(our_order(options, ring).conductor().basis())


def residue_field(options: Options, ring: Any, prime: Any, names: Any = None, check: bool = False) -> Any:
    """The quotient by a maximal ideal, into which the elements of the order coerce. It always checks."""
    if prime == 0 or prime == ring.ideal(0):
        raise ValueError("the zero ideal is not maximal")
    ideal = ring.ideal(our_order(options, ring).ideal(prime).basis())
    name = names[0] if isinstance(names, list | tuple) else names
    return _sage_residue_fields.residue_field(ideal, name or f"{ring.number_field().variable_name()}bar")


def absolute_norm(options: Options, ideal: Any) -> Any:
    """The index in the order, or 0 for the zero ideal."""
    return ideal.ring().base_ring()(0 if ideal.is_zero() else ideal.norm())


def is_prime(options: Options, ideal: Any) -> bool:
    """Whether the quotient is an integral domain."""
    return bool(ideal.is_zero()) or our_ideal(options, ideal).is_prime()


def is_maximal(options: Options, ideal: Any) -> bool:
    """Whether the quotient is a field."""
    return not ideal.is_zero() and our_ideal(options, ideal).is_prime()


def is_principal(options: Options, ideal: Any, proof: bool | None = None) -> bool:
    """Whether one element generates the ideal."""
    return bool(ideal.is_zero() or our_ideal(with_proof(options, proof), ideal).is_principal())


def is_equivalent(
    options: Options, ideal: Any, other: Any, narrow: bool = False, proof: bool | None = None
) -> bool:
    """Whether one ideal is a multiple of the other by an element of the field."""
    if narrow:
        raise NotImplementedError("for narrow equivalence, see icm.narrow_class_group")
    if not isinstance(other, NumberFieldOrderIdeal_generic) or ideal.ring() != other.ring():
        raise ValueError("expected an ideal of the same order")
    if ideal.is_zero() or other.is_zero():
        return bool(ideal == other)
    return bool(our_ideal(with_proof(options, proof), ideal).is_isomorphic(other))


def associated_primes(options: Options, ideal: Any) -> list[Any]:
    """The primes that contain the ideal, or the zero ideal itself."""
    if ideal.is_zero():
        return [ideal]
    return [ideal.ring().ideal(prime.basis()) for prime in _primes.primes_above(our_ideal(options, ideal))]


def minimal_associated_primes(options: Options, ideal: Any) -> list[Any]:
    """All associated primes: in dimension 1 none is embedded."""
    return associated_primes(options, ideal)


def primary_decomposition(options: Options, ideal: Any) -> list[Any]:
    """A primary ideal for each associated prime, in the same order. The ideal is their intersection."""
    if ideal.is_zero():
        return [ideal]
    pairs = _primes.primary_decomposition(our_ideal(options, ideal))
    return [ideal.ring().ideal(component.basis()) for _, component in pairs]


METHODS: dict[type, list[Callable[..., Any]]] = {
    SageOrder: [class_group, class_number, unit_group, conductor, residue_field],
    NumberFieldOrderIdeal_generic: [
        absolute_norm,
        is_prime,
        is_maximal,
        is_principal,
        is_equivalent,
        associated_primes,
        minimal_associated_primes,
        primary_decomposition,
    ],
    # This subclass has its own versions of two.
    NumberFieldOrderIdeal_quadratic: [is_principal, is_equivalent],
}

# Sage's own method is tried first, except for these. Its `is_prime` and `is_maximal` would work through our
# `associated_primes`, which factors the norm, and would call 0 maximal. Its `is_equivalent` can deny that an
# ideal of a quadratic order is equivalent to itself, and is left only the case `narrow=True`.
PREFERRED = (is_prime, is_maximal, is_equivalent)
