//! The units of a ring of integers modulo an ideal.

use std::sync::Arc;

use super::calls::{Cost, call};
use super::factoring::KnownPrimes;
use super::field::NumberField;
use super::job::Object;
use super::value::IntegralProduct;
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::{certifying, report};

/// (O/m)^× in one field, as a product of cyclic groups: PARI's `idealstar`.
pub(crate) struct IdealStar {
    object: Arc<Object>,
    /// The orders of the cyclic groups.
    pub orders: Vec<Integer>,
}

impl IdealStar {
    /// For the ideal with this Hermite form.
    pub fn new(field: &NumberField, modulus: &Matrix) -> IdealStar {
        report("units modulo the conductor", 0);
        let reply = call(Cost::Unbounded, c"residue_units", Some(&field.object), &[modulus]);
        let orders = reply.value.integers();
        // PARI's generators rest on the factors of these orders.
        if let Some(exponent) = orders.first().filter(|_| certifying()) {
            KnownPrimes::default().prime_divisors(exponent);
        }
        IdealStar { object: reply.kept.expect("the group is kept"), orders }
    }

    /// A row for each element. It must be prime to the modulus, though its factors need not be.
    pub fn logarithms(&self, elements: &[IntegralProduct]) -> Matrix {
        report("discrete logarithm", 0);
        call(Cost::Unbounded, c"residue_logarithms", Some(&self.object), &[&elements])
            .value
            .matrix(self.orders.len())
    }

    /// An integral element with this logarithm, which is not 0.
    pub fn element(&self, logarithm: &[Integer]) -> Vec<Integer> {
        call(Cost::Unbounded, c"residue_element", Some(&self.object), &[&logarithm]).value.integers()
    }
}
