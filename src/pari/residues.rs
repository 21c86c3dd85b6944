//! The units of a ring of integers modulo an ideal.

use std::sync::Arc;

use super::job::Object;
use super::value::Encode;
use super::worker::call;
use super::{Factored, NumberField};
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::{certifying, report};

/// (O/m)^× as a product of cyclic groups.
pub(crate) struct ResidueUnits {
    object: Arc<Object>,
    /// The orders of the cyclic groups.
    pub orders: Vec<Integer>,
}

impl Encode for Factored {
    fn encode(&self, words: &mut Vec<u64>) {
        self.0.encode(words);
    }
}

impl ResidueUnits {
    /// For the ideal with this Hermite form.
    pub fn new(field: &NumberField, modulus: &Matrix) -> ResidueUnits {
        report("units modulo the conductor", 0);
        let reply = call(c"residue_units", Some(&field.object), &[modulus]);
        let orders = reply.value.integers();
        // PARI's generators rest on the factors of these orders.
        orders
            .iter()
            .take(1)
            .filter(|_| certifying())
            .for_each(|exponent| drop(super::prime_divisors(exponent)));
        ResidueUnits { object: reply.kept.expect("the group is kept"), orders }
    }

    /// A row for each element. It must be prime to the modulus, though its factors need not be.
    pub fn logarithms(&self, elements: &[Factored]) -> Matrix {
        report("discrete logarithm", 0);
        call(c"residue_logarithms", Some(&self.object), &[&elements]).value.matrix(self.orders.len())
    }

    /// An integral element with this logarithm, which is not 0.
    pub fn element(&self, logarithm: &[Integer]) -> Vec<Integer> {
        call(c"residue_element", Some(&self.object), &[&logarithm]).value.integers()
    }
}
