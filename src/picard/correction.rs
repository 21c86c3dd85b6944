//! What reducing an ideal of O by a short element x does at the singular primes.

use super::Presentation;
use crate::arithmetic::{Integer, add_multiple};
use crate::pari::Factored;

/// Discrete logarithms are quick in unit groups of up to this many bits.
const EASY_BITS: usize = 20;

/// The unit part of 1/x.
#[derive(Clone)]
pub(super) enum Correction {
    /// Added to u, so that local lattices recur from one e to the next.
    Logarithm(Vec<Integer>),
    /// For when that logarithm is hard.
    Units(Vec<Vec<Integer>>),
}

impl Correction {
    /// For x with these components, each with the number of its field.
    pub fn new(presentation: &Presentation, components: &[(usize, Factored)]) -> Correction {
        let inverse =
            |x: &Factored| Factored(x.0.iter().map(|(base, exponent)| (base.clone(), -exponent)).collect());
        let inverses = Vec::from_iter(components.iter().map(|(field, x)| (*field, inverse(x))));
        let units = presentation.unit_parts(&Vec::from_iter(inverses.iter().map(|(field, x)| (*field, x))));
        let mut places = presentation.localization.primes.iter().flat_map(|prime| &prime.places);
        match places.all(|place| place.residue_units().bits() <= EASY_BITS) {
            true => Correction::Logarithm(presentation.logarithm(&units, &Integer::ZERO)),
            false => Correction::Units(units),
        }
    }

    pub fn times(&self, other: &Correction, presentation: &Presentation) -> Correction {
        let mut product = self.clone();
        match (&mut product, other) {
            (Correction::Logarithm(sum), Correction::Logarithm(other)) => {
                add_multiple(sum, &Integer::ONE, other)
            }
            (Correction::Units(units), Correction::Units(others)) => {
                for (prime, (unit, other)) in
                    presentation.localization.primes.iter().zip(units.iter_mut().zip(others))
                {
                    *unit =
                        prime.local.product(&[&*unit, other].map(|factor| (factor.clone(), Integer::ONE)));
                }
            }
            _ => unreachable!("an order has one kind"),
        }
        product
    }
}
