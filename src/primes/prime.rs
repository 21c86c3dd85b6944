//! The maximal ideals of any order S.
//!
//! Each is S ∩ Q for a place Q, that is, a prime of the maximal order. Two places above p give the same one exactly
//! when the same linear forms on S/pS make up their maps to the residue fields.

use std::sync::Arc;

use super::Place;
use crate::algebra::Lattice;
use crate::arithmetic::{BigResidues, Integer, Subspace};
use crate::runtime::Lazy;

/// A maximal ideal P of an order S.
pub(crate) struct Prime {
    /// The places above it.
    pub places: Vec<Arc<Place>>,
    order: Lattice,
    /// The linear forms over F_p that vanish on P, in the basis of S.
    forms: Subspace<Integer>,
    ideal: Lazy<Lattice>,
}

impl Prime {
    /// The primes of an order that contain the rational prime p.
    pub fn all_above(order: &Lattice, p: &Integer) -> Vec<Prime> {
        Prime::all_below(order, Place::all_above(order.algebra.maximal_order(), p, p))
    }

    /// The primes of an order under these places, each where the first place above it stands.
    pub fn all_below(order: &Lattice, places: impl IntoIterator<Item = Arc<Place>>) -> Vec<Prime> {
        let basis = order.algebra.maximal_order().integral_rows(order);
        let mut primes: Vec<Prime> = Vec::new();
        for place in places {
            let field = BigResidues::modulo(&place.characteristic);
            let forms = Subspace::span(&field, &place.residues(&basis).transposed());
            let is_below =
                |prime: &&mut Prime| *prime.characteristic() == field.modulus && prime.forms == forms;
            match primes.iter_mut().find(is_below) {
                Some(prime) => prime.places.push(place),
                None => primes.push(Prime {
                    places: vec![place],
                    order: order.clone(),
                    forms,
                    ideal: Lazy::new(),
                }),
            }
        }
        primes
    }

    /// The rational prime p in P.
    pub fn characteristic(&self) -> &Integer {
        &self.places[0].characteristic
    }

    /// The degree of S/P over F_p.
    pub fn residue_degree(&self) -> usize {
        self.forms.dimension()
    }

    /// The number of elements of S/P.
    pub fn norm(&self) -> Integer {
        self.characteristic().pow(self.residue_degree())
    }

    /// P as a lattice.
    pub fn ideal(&self) -> &Lattice {
        self.ideal.get(|| {
            let p = self.characteristic();
            let order = &self.order;
            let kernel = self.forms.annihilator(&BigResidues::modulo(p));
            let generators = (&kernel * &order.basis).stacked(&order.basis.scaled(p));
            Lattice::span(&order.algebra, generators.rows(), &order.denominator, &(order.exponent() * p))
        })
    }

    /// The dimension of I/PI over S/P, for an ideal I of S. By Nakayama's lemma, I needs that many generators at P.
    pub fn generator_count(&self, ideal: &Lattice) -> usize {
        let size = ideal.index(&(self.ideal() * ideal)).into_integer();
        size.valuation(self.characteristic()) / self.residue_degree()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, Order};

    #[test]
    fn the_primes_above_p_are_the_factors_of_the_polynomial_modulo_p() {
        // Modulo 2, 3 and 5 this is x²(x + 1)², (x² + 1)(x + 1)(x + 2) and (x + 1)²(x + 4)².
        let order = Order::parse("(x^2 + 4)(x^2 - 1)").unwrap();
        let ring = order.lattice();
        let check = || {
            for (p, expected) in [(2, vec![2, 2]), (3, vec![3, 3, 9]), (5, vec![5, 5])] {
                let primes = Prime::all_above(ring, &p.into());
                let mut norms = Vec::from_iter(primes.iter().map(Prime::norm));
                norms.sort();
                assert_eq!(norms, Vec::from_iter(expected.into_iter().map(Integer::from)));
                for prime in &primes {
                    assert_eq!(ring.index(prime.ideal()).into_integer(), prime.norm());
                    assert_eq!(&(ring * prime.ideal()), prime.ideal());
                    assert_eq!(prime.generator_count(prime.ideal()), if p == 3 { 1 } else { 2 });
                }
            }
            Ok(())
        };
        Options::default().apply(check).unwrap();
    }
}
