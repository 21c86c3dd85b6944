//! The class group of a quadratic field from its discriminant alone, without ideals or units.
//!
//! Only fundamental discriminants come here. For others, PARI's bound on the generators counts the primes of the
//! conductor, which it then leaves out, so GRH does not prove its result.

use super::calls::{Cost, attempt, call};
use crate::arithmetic::Integer;
use crate::runtime::report;

/// By PARI's manual, `qfbclassno` is right for all D < 0 with |D| below this. Beyond, it may be wrong.
const CHECKED_RANGE: i64 = 20_000_000_000;

/// The class number, if the discriminant is negative and small.
pub(crate) fn small_class_number(discriminant: &Integer) -> Option<Integer> {
    if !discriminant.is_negative() || discriminant.abs() >= CHECKED_RANGE.into() {
        return None;
    }
    Some(call(Cost::Bounded, c"small_class_number", None, &[discriminant]).value.integer())
}

/// The invariants under GRH, each dividing the next, unless `quadclassunit` gives up.
pub(crate) fn quadratic_class_group(discriminant: &Integer) -> Option<Vec<Integer>> {
    report("class group", 0);
    let reply = attempt(Cost::Unbounded, c"quadratic_class_group", None, &[discriminant]).ok()?;
    Some(reply.value.integers().into_iter().rev().collect())
}
