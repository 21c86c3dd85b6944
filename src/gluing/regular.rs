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
        let maximal = localization.maximal_order();
        let denominator = regular(&maximal.denominator);
        let modulus = &denominator * regular(&ideal.covolume());
        let rows = hermite_modulo(ideal.width(), (ideal * &maximal.basis).rows(), &modulus);
        RegularPart(PartialLattice::new(rows, &modulus, &denominator))
    }
}
