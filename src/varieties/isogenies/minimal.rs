//! Whether a given isogeny is minimal, and so an edge of an isogeny graph.
//!
//! An inclusion I ⊂ J of ideals of R = Z[F, V] is minimal exactly when J/I is R/P for a prime P. That is so when the
//! annihilator of J/I is a prime whose norm is [J : I].

use super::arrows::Direction;
use super::edges::EdgeInvariants;
use crate::algebra::Lattice;
use crate::arithmetic::Integer;
use crate::primes::Splitting;
use crate::varieties::frobenius_order::FrobeniusOrder;

fn is_minimal(order: &FrobeniusOrder, source: &Lattice, target: &Lattice) -> bool {
    let annihilator = source.colon(target).intersection(order.lattice());
    // The least positive integer in it.
    let p = annihilator.denominator_of(order.lattice());
    if !p.is_probable_prime() || order.lattice().index(&annihilator) != target.index(source) {
        return false;
    }
    Splitting::new(order.monoid.order()).above(&p).iter().any(|prime| *prime.lattice() == annihilator)
}

/// The direction and the number of kernels of an inclusion I ⊂ J, or `None` unless it is minimal.
pub(in crate::varieties) fn edge_invariants(
    order: &FrobeniusOrder,
    source: &Lattice,
    target: &Lattice,
) -> Option<EdgeInvariants> {
    if !is_minimal(order, source, target) {
        return None;
    }
    let localization = order.monoid.localization();
    let [source_ring, target_ring] =
        [source, target].map(|ideal| localization.overorder(&ideal.multiplicator_ring()));
    // One of the two rings contains the other (`local_kernels.rs`), so their indices tell which.
    let direction = Direction::from_indices(
        localization.overorder_index(&source_ring),
        localization.overorder_index(&target_ring),
    );

    // The kernels of a descending edge are one orbit of the units of the source's ring modulo those of the target's.
    // This gives the index of either group in the units of the maximal order.
    let unit_index = |ring| order.monoid.presentation().unit_map(ring).kernel().index();
    let kernels = match direction {
        Direction::Descending => unit_index(&target_ring).divided_by(&unit_index(&source_ring)),
        _ => Integer::ONE,
    };
    Some(EdgeInvariants { direction, kernels })
}
