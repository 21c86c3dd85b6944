//! For tests: a number field inside a call.

use std::sync::Arc;

use crate::pari::{KnownPrimes, NumberField};
use crate::runtime::in_call;
use crate::text::read_polynomial;

/// Runs a test on the field of a monic irreducible polynomial.
pub(super) fn with_field(polynomial: &str, test: impl FnOnce(&Arc<NumberField>)) {
    let polynomial = read_polynomial(polynomial).unwrap();
    in_call(|| test(&Arc::new(NumberField::new(&polynomial, None, &KnownPrimes::default()))));
}
