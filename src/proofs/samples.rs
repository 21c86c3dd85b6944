//! For tests: a number field inside a call.

use std::sync::Arc;

use crate::Options;
use crate::pari::{KnownPrimes, NumberField};
use crate::text::read_polynomial;

/// Runs a test on the field of a monic irreducible polynomial.
pub(super) fn with_field(polynomial: &str, test: impl FnOnce(&Arc<NumberField>)) {
    let polynomial = read_polynomial(polynomial).unwrap();
    let task = || {
        test(&Arc::new(NumberField::new(&polynomial, None, &KnownPrimes::default())));
        Ok(())
    };
    Options::default().apply(task).unwrap();
}
