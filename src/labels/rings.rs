//! The overorders of an order in the order of their labels N.i: by their index N in the maximal order, and then by key.

use super::key::{Key, KeyBasis};
use crate::algebra::Lattice;
use crate::arithmetic::Integer;
use crate::classes::monoid::Monoid;
use crate::local::Overorder;
use crate::runtime::{checkpoint, report, reserve};

/// An overorder S, and where in the list the classes with this multiplicator ring stand.
pub(crate) struct LabelledRing {
    pub overorder: Overorder,
    pub lattice: Lattice,
    /// N.
    pub index: Integer,
    /// i, which counts from 1.
    pub rank: Integer,
    /// The number of classes with earlier rings.
    pub(super) start: Integer,
    /// The number of weak classes with the ring S, and the size of Pic(S). The classes are the pairs of those.
    pub(super) weak_classes: Integer,
    pub picard_size: Integer,
}

struct KeyedRing {
    index: Integer,
    key: Key,
    overorder: Overorder,
    lattice: Lattice,
}

pub(super) fn sorted_rings(monoid: &Monoid, basis: &KeyBasis) -> Vec<LabelledRing> {
    let overorders = monoid.weak_classes().overorders();
    let localization = monoid.localization();
    let entries = 2 * localization.algebra().degree().pow(2) + 32;
    reserve("the overorders", overorders.size().to_usize(), entries * size_of::<Integer>());

    let mut lattice_of = overorders.builder();
    let mut keyed = Vec::new();
    for overorder in overorders.all() {
        report("sorting the overorders", keyed.len());
        checkpoint();
        let lattice = lattice_of(&overorder.numbers);
        let index = localization.overorder_index(&overorder);
        keyed.push(KeyedRing { index, key: basis.lattice_key(&lattice), overorder, lattice });
    }
    keyed.sort_by(|first, second| first.index.cmp(&second.index).then_with(|| first.key.cmp(&second.key)));

    let mut rings: Vec<LabelledRing> = Vec::new();
    let mut start = Integer::ZERO;
    for KeyedRing { index, overorder, lattice, .. } in keyed {
        checkpoint();
        let rank = match rings.last() {
            Some(previous) if previous.index == index => &previous.rank + Integer::ONE,
            _ => Integer::ONE,
        };
        let weak_classes = localization.class_count(&overorder);
        let picard_size = monoid.presentation().shape(&overorder).size();
        let end = &start + &weak_classes * &picard_size;
        rings.push(LabelledRing { overorder, lattice, index, rank, start, weak_classes, picard_size });
        start = end;
    }
    rings
}
