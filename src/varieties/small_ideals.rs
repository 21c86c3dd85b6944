//! A small ideal for each variety, to compute with where the distinguished one may have a million digits.
//!
//! The monoid builds an ideal J in any class from its coordinates, with entries of about the size of the discriminant.
//! Let S be the multiplicator ring. For a short β in (S : J), the ideal βJ lies in S, and its index there is about the
//! square root of that size. For an elliptic curve it is the ideal of a reduced binary form.
//!
//! J depends on PARI's generators of the class groups, so no label may depend on the result.

use super::frobenius_order::FrobeniusOrder;
use super::short_isogenies::short_isogeny;
use crate::algebra::Lattice;
use crate::labels::PresentedIdeal;
use crate::local::LatticeNumber;
use crate::picard::IdealBuilder;

pub(super) fn small_ideal(order: &FrobeniusOrder, variety: &PresentedIdeal) -> Lattice {
    let PresentedIdeal { weak_class, picard_class } = order.reduced(variety);
    let local_classes = weak_class.numbers.into_iter().map(LatticeNumber::WeakClass);
    let ideal =
        IdealBuilder::new(order.monoid.picard_group().ideals().clone()).lattice(local_classes, &picard_class);

    let ring = ideal.multiplicator_ring();
    if ideal == ring {
        return ring;
    }
    ideal.scaled(&short_isogeny(&ring.colon(&ideal), 1)).expect("an isogeny is not a zero divisor")
}
