"""The residue field of a prime of an order, as a finite field of Sage's into which the order coerces.

Importing this imports Sage. `GF(q)` would not do: Sage shares it among all who ask, so it cannot belong to
one prime.
"""

from typing import Any

from sage.categories.homset import Hom
from sage.categories.morphism import SetMorphism
from sage.categories.rings import Rings
from sage.categories.sets_cat import Sets
from sage.categories.sets_with_partial_maps import SetsWithPartialMaps
from sage.misc.cachefunc import weak_cached_function
from sage.rings.finite_rings.finite_field_pari_ffelt import FiniteField_pari_ffelt
from sage.rings.finite_rings.finite_field_prime_modn import FiniteField_prime_modn

from ._primes import Prime


class OfPrime:
    """The methods of Sage's residue fields, for a class that is also a finite field."""

    def _attach(self: Any, ideal: Any, prime: Prime, name: str) -> None:
        self._ideal = ideal
        self._prime = prime
        self._generator_name = name
        self.register_coercion(SetMorphism(Hom(ideal.ring(), self, Rings()), self._reduced))
        # An element of the field converts if it has no denominator at the prime.
        partial_maps = Hom(ideal.ring().number_field(), self, SetsWithPartialMaps())
        self.register_conversion(SetMorphism(partial_maps, self._reduced))

    def ideal(self: Any) -> Any:
        """The prime."""
        return self._ideal

    def reduction_map(self: Any) -> Any:
        """The map from the order."""
        return self.coerce_map_from(self._ideal.ring())

    def lift_map(self: Any) -> Any:
        """`lift`, as a map of sets."""
        return SetMorphism(Hom(self, self._ideal.ring(), Sets()), self.lift)

    def lift(self: Any, residue: Any) -> Any:
        """An element of the order with this residue."""
        polynomial = self(residue).polynomial()
        coefficients = [int(polynomial[power]) for power in range(self.degree())]
        return self._ideal.ring()(self._prime.lift(coefficients).sage())

    def construction(self) -> None:
        """None, since that of a finite field would give the shared one."""

    def _reduced(self: Any, element: Any) -> Any:
        coefficients = self._prime.residue(element).polynomial().list()
        return sum((int(entry) * self.gen() ** power for power, entry in enumerate(coefficients)), self(0))

    def __repr__(self: Any) -> str:
        return f"Residue field of {self._ideal}"

    def __reduce__(self: Any) -> tuple[Any, ...]:
        return residue_field, (self._ideal, self._generator_name)


class PrimeResidueField(OfPrime, FiniteField_prime_modn):
    pass


class ExtensionResidueField(OfPrime, FiniteField_pari_ffelt):
    pass


def residue_field(ideal: Any, name: str) -> Any:
    """For one of Sage's ideals of an order. Pickles name this function."""
    return shared_residue_field(ideal, name)


def new_residue_field(ideal: Any, name: str) -> Any:
    prime = Prime(ideal.ring(), ideal)
    plain = prime.residue_field()
    field: Any
    if plain.degree() == 1:
        field = PrimeResidueField(plain.characteristic())
    else:
        field = ExtensionResidueField(plain.characteristic(), plain.modulus(), name)
    field._attach(ideal, prime, name)
    return field


shared_residue_field = weak_cached_function(new_residue_field)
