//! The class group of a quadratic field from its discriminant alone, without ideals or units.
//!
//! Only fundamental discriminants come here. For others, PARI's bound on the generators counts the primes of the
//! conductor, which it then leaves out, so GRH does not prove its result.

use super::calls::{Cost, attempt, call};
use crate::arithmetic::Integer;
use crate::runtime::report;

/// By PARI's manual, `qfbclassno` is right, with no hypothesis, for all D < 0 with |D| below this. Beyond, it may be
/// wrong.
const CHECKED_RANGE: i64 = 20_000_000_000;

/// Whether PARI finds the class number of the quadratic field with this discriminant quickly and with no hypothesis.
pub(crate) fn has_proved_class_number(discriminant: &Integer) -> bool {
    discriminant.is_negative() && discriminant.abs() < CHECKED_RANGE.into()
}

/// The class group of a quadratic field. It assumes GRH unless [`has_proved_class_number`] holds.
#[derive(Clone)]
pub(crate) struct QuadraticClassGroup {
    pub size: Integer,
    /// Each dividing the next. They are left out where the size alone is found sooner.
    pub invariants: Option<Vec<Integer>>,
}

impl QuadraticClassGroup {
    /// It is `None` if `quadclassunit` gives up.
    pub(super) fn new(discriminant: &Integer) -> Option<QuadraticClassGroup> {
        #[cfg(test)]
        super::work::record(|work| work.quadratic_class_groups += 1);

        if has_proved_class_number(discriminant) {
            let size = call(Cost::Bounded, c"small_class_number", None, &[discriminant]).value.integer();
            return Some(QuadraticClassGroup { size, invariants: None });
        }
        report("class group", 0);
        let reply = attempt(Cost::Unbounded, c"quadratic_class_group", None, &[discriminant]).ok()?;
        let invariants = Vec::from_iter(reply.value.integers().into_iter().rev());
        Some(QuadraticClassGroup { size: invariants.iter().product(), invariants: Some(invariants) })
    }
}
