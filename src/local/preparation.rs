//! The long steps that do not depend on one another: a search at each singular prime, and the class groups.
//!
//! All are computed on first use and remembered. But threads cannot share a class group, or the first steps of
//! a search, so it pays to start them at once.

use std::sync::Arc;

use super::{Localization, SingularPrime};
use crate::algebra::Order;
use crate::control::{allowed_threads, in_advance, side_by_side};

/// From this length of O_P / R_P on, a search takes far longer than starting a thread, unless R_P is Bass.
const LONG_SEARCH: usize = 10;
/// From this degree on, so does a class group.
const LONG_CLASS_GROUP: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Goal {
    Overorders,
    WeakClasses,
    /// The weak classes and the class groups.
    Monoid,
}

impl Localization {
    /// As [`new`](Self::new), with the steps toward `goal` taken if threads can take them side by side.
    pub fn prepared(order: &Order, goal: Goal) -> Arc<Localization> {
        let localization = Localization::new(order);
        let primes = &localization.primes;
        let fields = localization.maximal_order().fields.iter().map(|field| &field.field);
        let has_long_group = goal == Goal::Monoid
            && fields.clone().any(|field| field.degree() >= LONG_CLASS_GROUP && !field.knows_class_group());
        let is_long =
            |prime: &&SingularPrime| prime.local.colength(0) >= LONG_SEARCH && !prime.local.is_bass();
        if primes.iter().filter(is_long).count() + usize::from(has_long_group) >= 2 && allowed_threads() > 1 {
            side_by_side(
                primes.len() + usize::from(has_long_group),
                &|step| match (primes.get(step), goal) {
                    (Some(prime), Goal::Overorders) => _ = prime.local.overorder_count(),
                    (Some(prime), _) => _ = prime.local.class_starts(),
                    // They are one step, so that a field that is refused does not wait for the later ones.
                    (None, _) => in_advance(|| fields.clone().for_each(|field| _ = field.class_group())),
                },
            );
        }
        Arc::new(localization)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::{Options, run};

    #[test]
    fn a_class_group_comes_early_only_for_a_monoid_with_a_long_search_and_a_second_thread() {
        let comes_early = |polynomial, goal, threads| {
            let prepare = || Ok(Localization::prepared(&Order::parse(polynomial)?, goal));
            let localization = run(&Options::default().with_threads(threads), prepare).unwrap();
            localization.maximal_order().fields[0].field.knows_class_group()
        };
        assert!(comes_early("x^3 - 3 * 16^3", Goal::Monoid, 2));
        assert!(!comes_early("x^3 - 3 * 16^3", Goal::Monoid, 1));
        assert!(!comes_early("x^3 - 3 * 16^3", Goal::WeakClasses, 2));
        assert!(!comes_early("x^3 - 3 * 2^3", Goal::Monoid, 2));
    }

    #[test]
    fn no_class_group_comes_early_after_one_that_is_refused() {
        let known = |cubic: &str| {
            let order = Order::parse(&format!("({cubic})(x^4 - 2 * 4^4)")).unwrap();
            let options = Options::default().with_threads(3).with_memory_limit(5 << 20);
            let localization = run(&options, || Ok(Localization::prepared(&order, Goal::Monoid))).unwrap();
            let fields = localization.maximal_order().fields.iter().map(|field| &field.field);
            Vec::from_iter(fields.map(|field| (field.degree(), field.knows_class_group())))
        };
        assert_eq!(known("x^3 - 3"), [(3, true), (4, true)]);
        assert_eq!(known("x^3 - 10^12 - 39"), [(3, false), (4, false)]);
    }
}
