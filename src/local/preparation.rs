//! The long steps that do not depend on one another: a search at each singular prime, and the class groups.
//!
//! All are computed on first use and remembered. But threads cannot share a class group, or the first steps of
//! a search, so it pays to start them at once.

use std::sync::Arc;

use super::{Localization, SingularPrime};
use crate::algebra::Order;
use crate::control::{allowed_threads, in_advance, side_by_side};
use crate::pari::NumberField;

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
        let fields = localization.maximal_order().fields.iter().map(|field| &*field.field);
        let fields: Vec<&NumberField> =
            fields.filter(|field| goal == Goal::Monoid && !field.knows_class_group()).collect();
        let is_long =
            |prime: &&SingularPrime| prime.local.colength(0) >= LONG_SEARCH && !prime.local.is_bass();
        let long_steps = primes.iter().filter(is_long).count()
            + fields.iter().filter(|field| field.degree() >= LONG_CLASS_GROUP).count();
        if long_steps >= 2 && allowed_threads() > 1 {
            side_by_side(primes.len() + fields.len(), &|step| match (primes.get(step), goal) {
                (Some(prime), Goal::Overorders) => _ = prime.local.overorder_count(),
                (Some(prime), _) => _ = prime.local.class_starts(),
                (None, _) => in_advance(|| _ = fields[step - primes.len()].class_group()),
            });
        }
        Arc::new(localization)
    }
}
