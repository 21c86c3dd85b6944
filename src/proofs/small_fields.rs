//! Certifying the whole class group and unit group of a field, where that costs a small part of finding them.
//!
//! PARI's group is the class group if it maps onto it and has no kernel, and its units are all if their index is 1.
//!
//! - It maps onto it if it has every prime ideal up to Minkowski's bound.
//! - It has no kernel if it has none of order l, for each prime l of its order (`independence.rs`).
//! - The index is the regulator of PARI's units over the true one. That is at least 0.2, and at least 0.09 times the
//!   number of roots of unity (E. Friedman, *Analytic formulas for the regulator of a number field*, Invent. Math. 98,
//!   1989). So only small primes l can divide the index, and each is excluded in the same way.
//!
//! `bnfcertify` proves the same, but its search for a better bound on the regulator takes longer than all of this.

use std::collections::BTreeSet;

use super::independence::prove_groups_at;
use super::primes::prove_primes;
use crate::algebra::MaximalOrder;
use crate::arithmetic::Integer;
use crate::pari::{KnownPrimes, NumberField, REGULATOR_BITS, has_proved_class_number};
use crate::runtime::certifying;

/// A field is certified unasked if Minkowski's bound is at most this times its degree.
const BOUND_FOR_EACH_DEGREE: usize = 32;

fn has_known_class_number(field: &NumberField) -> bool {
    field.degree() == 2 && has_proved_class_number(&field.discriminant)
}

/// Whether a field is certified unasked. That depends on its degree, signature and discriminant alone.
pub(crate) fn is_small(field: &NumberField) -> bool {
    has_known_class_number(field)
        || field.minkowski_bound() <= (BOUND_FOR_EACH_DEGREE * field.degree()).into()
}

/// A bound on the index of PARI's units. The regulator is rounded up, and Friedman's constants 0.2052 and 0.09058 down.
fn unit_index_bound(field: &NumberField) -> Integer {
    if field.unit_rank() == 0 {
        return Integer::ONE;
    }
    let group = field.class_group();
    let least_regulator_in_hundredths = Integer::from(20).max(&group.torsion_order * Integer::from(9));
    let regulator_in_hundredths =
        ((&group.scaled_regulator + Integer::ONE) * Integer::from(100)).shifted_right(REGULATOR_BITS);
    (regulator_in_hundredths + Integer::ONE).quotient(&least_regulator_in_hundredths)
}

/// Whether the three steps succeed.
fn groups_are_right(field: &NumberField) -> bool {
    let group = field.class_group();
    let class_number: Integer = group.invariants.iter().product();
    if has_known_class_number(field) {
        // A group of the right size that has no kernel maps onto the class group too.
        if field.quadratic_class_group().is_none_or(|known| known.size != class_number) {
            return false;
        }
    } else {
        group.certify_generators(&field.minkowski_bound());
    }

    let index_bound = unit_index_bound(field);
    let mut primes = BTreeSet::from_iter(Integer::primes().take_while(|prime| *prime <= index_bound));
    primes.extend(KnownPrimes::default().prime_divisors(&class_number));
    prove_primes(field.ramified_primes()).is_ok() && primes.iter().all(|l| prove_groups_at(field, l).is_ok())
}

/// Whether the field is small, as Q is, or the call asks for proofs. In that case its class group comes certified.
fn is_certifiable(field: &NumberField) -> bool {
    certifying() || is_small(field)
}

/// Certifies such a field, and says whether it is one. A certificate that fails stops the call.
pub(super) fn certify_field_if_cheap(field: &NumberField) -> bool {
    if !is_certifiable(field) {
        return false;
    }
    if field.degree() > 1 {
        field.class_group().certify_with(|| groups_are_right(field));
    }
    true
}

/// Whether a result that rests on the class groups and the units of these fields, and on some probable primes, is a
/// theorem. Nothing is certified unless all the fields can be.
pub(crate) fn certify_if_cheap(maximal: &MaximalOrder, primes: &[Integer]) -> bool {
    let mut fields = maximal.fields.iter().map(|field| &*field.number_field);
    fields.clone().all(is_certifiable)
        && prove_primes(primes.to_vec()).is_ok()
        && fields.all(certify_field_if_cheap)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::proofs::samples::with_field;

    #[test]
    fn the_line_is_drawn_by_the_discriminant() {
        // Minkowski's bound is √D / 2 in a real quadratic field, which reaches 65 between these two discriminants.
        let small = ["x", "x^2 - 16897", "x^2 + 19999999999", "x^3 - 2", "x^8 + 1", "(x^13 - 1) / (x - 1)"];
        let large = ["x^2 - 16901", "x^2 + 20000000003", "x^3 - 1001", "x^16 + 1"];
        for polynomial in small {
            with_field(polynomial, |field| {
                assert!(is_small(field) && groups_are_right(field), "{polynomial}")
            });
        }
        for polynomial in large {
            with_field(polynomial, |field| assert!(!is_small(field), "{polynomial}"));
        }
    }

    #[test]
    fn the_bound_on_the_index_follows_the_regulator() {
        // The regulators are 0.4812, 1.7627 with 8 roots of unity, and 15.2710.
        for (polynomial, bound) in [("x^2 + 5", 1), ("x^2 - 5", 2), ("x^4 + 1", 2), ("x^2 - 94", 76)] {
            with_field(polynomial, |field| assert_eq!(unit_index_bound(field), bound.into(), "{polynomial}"));
        }
    }
}
