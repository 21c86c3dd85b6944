//! From an algebra to its fields, and from several algebras to their product. Class groups are shared, not found anew.

use super::{Algebra, Element, FieldCache, Lattice, MaximalOrder};
use crate::arithmetic::{Integer, Polynomial, RationalMatrix};

impl Algebra {
    /// A cache that holds the fields of this algebra, and the primes that it has found.
    pub(crate) fn field_cache(&self) -> FieldCache {
        let cache = FieldCache::unbounded(self.known_primes().clone());
        for field in &self.maximal_order().fields {
            cache.insert(&field.polynomial, &field.number_field);
        }
        cache
    }

    /// Q\[x\]/(f), for an f that is known to be monic and square-free.
    pub(crate) fn of_square_free(polynomial: &Polynomial, cache: &FieldCache) -> Algebra {
        Algebra::assemble(vec![polynomial.clone()], None, None, Some(cache.clone()))
    }

    /// The product of one or more algebras Q\[x\]/(f). Its integral coordinates are theirs in turn.
    pub(crate) fn product_of(factors: &[&Algebra]) -> Algebra {
        if let [only] = factors {
            return Algebra::clone(only);
        }
        let polynomials =
            factors.iter().map(|factor| factor.polynomial().expect("it has a polynomial").clone());
        let cache = FieldCache::unbounded(factors[0].known_primes().clone());
        let product = Algebra::assemble(polynomials.collect(), None, None, Some(cache));
        product.set_maximal_order(MaximalOrder::product(factors.iter().map(|factor| factor.maximal_order())));
        product
    }

    /// For such a product: the element with one component in each factor.
    pub(crate) fn joined(&self, components: &[Element]) -> Element {
        let denominator = Integer::lcm_of(components.iter().map(Element::denominator));
        let coordinates = components.iter().flat_map(|component| component.numerator_over(&denominator));
        Element::reduced(self, coordinates.collect(), denominator.clone())
    }

    /// For such a product: the lattice with one summand in each factor.
    pub(crate) fn direct_sum(&self, summands: &[Lattice]) -> Lattice {
        let basis =
            RationalMatrix::block_diagonal(&Vec::from_iter(summands.iter().map(Lattice::rational_basis)));
        Lattice { algebra: self.clone(), basis: basis.numerator, denominator: basis.denominator }
    }
}

impl Element {
    /// The inverse of [`Algebra::joined`].
    pub(crate) fn split<'a>(&self, factors: impl Iterator<Item = &'a Algebra>) -> Vec<Element> {
        let mut components = Vec::new();
        for (factor, (_, range)) in factors.zip(self.algebra.pieces()) {
            components.push(Element::reduced(
                factor,
                self.coordinates[range].to_vec(),
                self.denominator.clone(),
            ));
        }
        components
    }
}
