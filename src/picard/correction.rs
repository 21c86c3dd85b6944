//! What reducing an ideal of O by a short element x does at the singular primes.

use super::Presentation;
use crate::arithmetic::{Integer, add_multiple};
use crate::local::SingularPrime;

/// Discrete logarithms are quick in unit groups of up to this many bits.
const EASY_BITS: usize = 20;

/// The unit part of 1/x.
pub(super) enum Correction {
    /// Added to u, so that local lattices recur from one e to the next.
    Logarithm(Vec<Integer>),
    /// For when that logarithm is hard.
    Units(Vec<Vec<Integer>>),
}

/// How the corrections of one order are written as vectors.
pub(super) struct CorrectionFormat {
    is_logarithm: bool,
    pub length: usize,
    /// Whether a table of words can be expected to hold the entries.
    pub fits_words: bool,
}

impl CorrectionFormat {
    pub fn new(presentation: &Presentation) -> Self {
        let (localization, local_rank) = (&presentation.localization, presentation.local_rank());
        let places = || localization.primes.iter().flat_map(|prime| &prime.places);
        if places().all(|place| place.residue_units().bits() <= EASY_BITS) {
            return CorrectionFormat { is_logarithm: true, length: local_rank, fits_words: true };
        }
        CorrectionFormat {
            is_logarithm: false,
            length: localization.primes.iter().map(SingularPrime::rank).sum(),
            fits_words: places().all(|place| place.modulus.to_u64().is_some()),
        }
    }

    /// The vector for the correction that is this unit at each singular prime.
    pub fn vector(&self, presentation: &Presentation, units: &[Vec<Integer>]) -> Vec<Integer> {
        let CorrectionFormat { is_logarithm, length, .. } = *self;
        let mut vector =
            if is_logarithm { presentation.logarithm(units, &Integer::ZERO) } else { units.concat() };
        vector.truncate(length);
        vector
    }

    /// The product of the corrections with these vectors.
    pub fn product(&self, presentation: &Presentation, vectors: &[Vec<Integer>]) -> Correction {
        if self.is_logarithm {
            let mut sum = vec![Integer::ZERO; self.length];
            vectors.iter().for_each(|vector| add_multiple(&mut sum, &Integer::ONE, vector));
            return Correction::Logarithm(sum);
        }
        let mut end = 0;
        let product = |prime: &SingularPrime| {
            let range = end..end + prime.rank();
            end = range.end;
            let factors = vectors.iter().map(|vector| (vector[range.clone()].to_vec(), Integer::ONE));
            prime.local.product(&Vec::from_iter(factors))
        };
        Correction::Units(presentation.localization.primes.iter().map(product).collect())
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::algebra::Order;
    use crate::local::{LatticeNumber, Localization};
    use crate::picard::{IdealBuilder, ReducedIdeals};
    use crate::runtime::{Options, run};

    #[test]
    fn hard_corrections_give_the_right_classes_alone_and_in_runs() {
        // 1039 and 1033 are inert in each field. The prime 3 of the last order has no place in one field.
        let products = ["(x^2 + 47)(x^2 + 47 + 2 * 1033)", "(x^2 + 47 * 9)(x^2 + 47 * 9 + 2 * 1033)"];
        for polynomial in ["x^2 + 1039^2 * 2999", "x^2 + 1033^14 * 47"].into_iter().chain(products) {
            let check = || {
                let localization = Arc::new(Localization::new(&Order::parse(polynomial)?));
                let presentation = Arc::new(Presentation::new(localization.clone()));
                let fresh = || Arc::new(ReducedIdeals::new(presentation.clone()));
                let order = vec![0; localization.primes.len()];
                assert!(!CorrectionFormat::new(&presentation).is_logarithm);
                let shape = presentation.relations(&order);
                let stride: Integer = shape.diagonal_entries().take(presentation.local_rank()).product();
                let vector = |class: usize| {
                    presentation.take_vector(&mut (&stride * Integer::from(class) + Integer::ONE), &shape)
                };
                let ideal = |builder: &mut IdealBuilder, class| {
                    builder.lattice(std::iter::repeat(LatticeNumber::Overorder(0)), &vector(class))
                };
                let count = shape.covolume().divided_by(&stride).to_usize().unwrap();
                assert!(count >= 5);
                let mut listing = IdealBuilder::new(fresh());
                let listed = Vec::from_iter((0..count).map(|class| ideal(&mut listing, class)));
                for (class, lattice) in listed.iter().enumerate().step_by(1 + count / 8) {
                    assert_eq!(ideal(&mut IdealBuilder::new(fresh()), class), *lattice);
                    assert_eq!(
                        presentation.class_of(&presentation.extension(lattice), &order, &shape),
                        vector(class)
                    );
                }
                Ok(())
            };
            run(&Options::default(), check).unwrap();
        }
    }
}
