//! The part of a lattice away from the singular primes.

use super::partial::PartialLattice;
use crate::arithmetic::{Integer, Matrix, hermite_modulo};
use crate::local::Localization;

/// An ideal of O, away from the rational singular primes.
pub(crate) struct RegularPart(pub(super) PartialLattice);

impl RegularPart {
    /// For a triangular basis in integral coordinates.
    pub fn new(localization: &Localization, ideal: &Matrix) -> Self {
        let regular = |number: &Integer| {
            let mut rest = number.clone();
            while let Some(common) = Some(rest.gcd(&localization.index)).filter(|common| !common.is_one()) {
                rest = rest.divided_by(&common);
            }
            rest
        };
        RegularPart::over(
            localization,
            ideal,
            regular(&exponent(ideal)),
            &regular(&localization.maximal_order().denominator),
        )
    }

    /// An ideal at the primes of its norm alone, none of which may be singular or divide the denominator of O.
    pub fn at_own_primes(localization: &Localization, ideal: &Matrix) -> Self {
        RegularPart::over(localization, ideal, exponent(ideal), &Integer::ONE)
    }

    fn over(localization: &Localization, ideal: &Matrix, exponent: Integer, denominator: &Integer) -> Self {
        let modulus = exponent * denominator;
        let rows =
            hermite_modulo(ideal.width(), (ideal * &localization.maximal_order().basis).rows(), &modulus);
        RegularPart(PartialLattice::new(rows, &modulus, denominator))
    }

    /// The part that agrees with each of two at its own primes, if they have none in common.
    pub fn intersection(&self, other: &RegularPart) -> Option<RegularPart> {
        Some(RegularPart(self.0.join(&other.0, &self.0.modulus.inverse_modulo(&other.0.modulus)?)))
    }
}

/// The least integer in an ideal. In each field that is the first pivot.
fn exponent(ideal: &Matrix) -> Integer {
    ideal.diagonal_entries().fold(Integer::ONE, |common, pivot| common.lcm(pivot))
}
