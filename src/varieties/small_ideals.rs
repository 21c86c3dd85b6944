//! A small ideal for each variety. The *distinguished* ideal, which its label names, may have a million digits.
//!
//! A variety is known as a weak class and a class in a Picard group. From those `IdealBuilder` makes an ideal J, whose
//! entries are about as large as the discriminant of Z[F, V]. Let S be its multiplicator ring. For a short β in (S :
//! J), the ideal βJ lies in S. In a field, and if J is invertible, then by Minkowski's theorem its index there is about
//! the square root of the discriminant at most. For an elliptic curve it is the ideal of a reduced binary form.
//!
//! The result is the same on every run. But J depends on PARI's generators of the class groups, so no label may depend
//! on it.

use super::frobenius_order::FrobeniusOrder;
use super::short_isogenies::short_isogeny;
use crate::algebra::Lattice;
use crate::labels::PresentedIdeal;
use crate::local::LatticeNumber;
use crate::picard::IdealBuilder;

pub(super) fn small_ideal(order: &FrobeniusOrder, variety: &PresentedIdeal) -> Lattice {
    let variety = order.reduced(variety);
    order.small_ideals.get(&variety, || new_small_ideal(order, variety.clone()))
}

/// The Picard class must be reduced by the relations of Pic(S), so that each variety gets one ideal.
fn new_small_ideal(
    order: &FrobeniusOrder,
    PresentedIdeal { weak_class, picard_class }: PresentedIdeal,
) -> Lattice {
    let local_classes = weak_class.numbers.into_iter().map(LatticeNumber::WeakClass);
    let ideal =
        IdealBuilder::new(order.monoid.picard_group().ideals().clone()).lattice(local_classes, &picard_class);

    let ring = ideal.multiplicator_ring();
    if ideal == ring {
        return ring;
    }
    // Any short element will do, so the embeddings are not rescaled in search of the best.
    let scales = 1;
    ideal
        .scaled(&short_isogeny(order, &ring.colon(&ideal), scales))
        .expect("an isogeny is not a zero divisor")
}
