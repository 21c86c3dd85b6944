//! The units of a ring of integers modulo an ideal.

use std::sync::Arc;

use super::calls::{Cost, call};
use super::factoring::proved;
use super::field::NumberField;
use super::job::Object;
use super::value::{IntegralProduct, Value};
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::report;

/// (O/m)^× in one field, as a product of cyclic groups: PARI's `idealstar`.
pub(crate) struct IdealStar {
    object: Arc<Object>,
    /// The orders of the cyclic groups.
    pub orders: Vec<Integer>,
    /// The probable primes on which the group rests: those of the norm of m, and of the orders.
    pub primes: Vec<Integer>,
}

impl IdealStar {
    /// For the ideal with this Hermite form.
    pub fn new(field: &NumberField, modulus: &Matrix) -> IdealStar {
        report("units modulo the conductor", 0);
        let reply = call(Cost::Unbounded, c"residue_units", Some(&field.object), &[modulus]);
        let [orders, primes] = reply.value.tuple().map(Value::integers);
        IdealStar { object: reply.kept.expect("the group is kept"), orders, primes: proved(primes) }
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
