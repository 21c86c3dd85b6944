//! The regulator of the maximal order O: the product of those of its fields.
//!
//! Take the matrix of the log |σ(ε)| for the fundamental units ε and the infinite places σ, with the columns of the
//! complex places doubled. In the part of one field each row sums to 0, and the regulator is the minor without any one
//! column. Instead of dropping a column, we add a row for the element 2 of that field. Its sum is n log 2, for the
//! degree n, so the determinant is n log 2 times the regulator.

use super::factored::log_embeddings;
use super::{FieldInteger, MaximalUnits};
use crate::arithmetic::{Integer, PowerProduct, Rational};
use crate::pari;

/// Bits after the point in the first look at the size of the logarithms.
const ESTIMATE_BITS: usize = 16;
/// Bits beyond the bound on the error.
const GUARD_BITS: usize = 32;

impl MaximalUnits {
    /// The regulator, to a relative precision of `bits` bits.
    pub fn regulator(&self, bits: usize) -> Rational {
        if self.free_rank() == 0 {
            return Integer::ONE.into();
        }
        let fields = &self.algebra.maximal_order().fields;
        // The generators start with a root of unity for each field. A `FieldInteger` is 1 in the other fields, and the
        // basis of its own starts with 1.
        let mut elements = self.generators_in_algebra().split_off(fields.len());
        for (number, field) in fields.iter().enumerate() {
            let mut coordinates = vec![Integer::ZERO; field.range.len()];
            coordinates[0] = Integer::from(2);
            elements.push(
                PowerProduct::of(FieldInteger { field: number, coordinates }).in_algebra(&self.algebra),
            );
        }

        // An error in an entry is multiplied by a minor, which Hadamard's inequality bounds. No field has a regulator
        // below 1/5 (Friedman), so the determinant is at least 1/16 for each place.
        let places = elements.len();
        let estimate = log_embeddings(&self.algebra, &elements, ESTIMATE_BITS);
        let entry_bits = estimate.bits().saturating_sub(ESTIMATE_BITS) + 1;
        let accuracy = bits + GUARD_BITS + places * (entry_bits + Integer::from(places).bits() + 4);

        // `log_embeddings` doubles no column, so the determinant lacks a factor 2 for each complex place.
        let complex_places = self.algebra.degree() - places;
        let determinant = log_embeddings(&self.algebra, &elements, accuracy).determinant().abs();
        let log_two = pari::logarithms(&[Integer::from(2)], accuracy).remove(0);
        let row_sums: Integer =
            fields.iter().map(|field| &log_two * Integer::from(field.range.len())).product();

        // The determinant has `accuracy` bits after the point for each place, and the divisor for each field.
        let divisor = row_sums.shifted_left(accuracy * self.free_rank());
        let kept_bits = bits + GUARD_BITS + 3 * fields.len();
        let numerator = determinant.shifted_left(complex_places + kept_bits).nearest_quotient(&divisor);
        Rational::new(&numerator, &Integer::ONE.shifted_left(kept_bits))
    }
}
