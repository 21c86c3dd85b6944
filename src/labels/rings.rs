//! The overorders in the order of their labels N.i.

use indexmap::IndexMap;

use super::generators::TwoElements;
use super::key::KeyBasis;
use super::picard_basis::PicardBasis;
use crate::algebra::Lattice;
use crate::arithmetic::Integer;
use crate::classes::monoid::Monoid;
use crate::runtime::{Lazy, checkpoint, report, reserve};

pub(super) struct WeakRepresentative {
    pub lattice: Lattice,
    /// In the presentation, relative to the monoid's own representative of the weak class.
    pub vector: Lazy<Vec<Integer>>,
}

/// By their local weak classes, in the order of w.
pub(super) type WeakRepresentatives = IndexMap<Vec<usize>, WeakRepresentative>;

pub(super) struct Ring {
    pub lattice: Lattice,
    /// N and i.
    pub label: (Integer, Integer),
    /// The number of classes with earlier rings.
    pub start: Integer,
    pub weak_classes: Integer,
    pub picard_size: Integer,
    pub representatives: Lazy<WeakRepresentatives>,
    pub basis: Lazy<PicardBasis>,
    /// The last ideal of that basis.
    pub step: Lazy<TwoElements>,
}

/// By their local numbers.
pub(super) fn sorted_rings(monoid: &Monoid, basis: &KeyBasis) -> IndexMap<Vec<usize>, Ring> {
    let (overorders, localization) = (monoid.weak_classes().overorders(), monoid.localization());
    let entries = 2 * localization.algebra().degree().pow(2) + 32;
    reserve("the overorders", overorders.size().to_usize(), entries * size_of::<Integer>());
    let mut lattice = overorders.builder();
    let keyed = |(count, numbers): (usize, Vec<usize>)| {
        report("sorting the overorders", count);
        checkpoint();
        let lattice = lattice(&numbers);
        (localization.overorder_index(&numbers), basis.lattice_key(&lattice), numbers, lattice)
    };
    let mut keyed = Vec::from_iter(overorders.tuples.clone().all().enumerate().map(keyed));
    keyed.sort_by(|first, second| (&first.0, &first.1).cmp(&(&second.0, &second.1)));
    let (mut rings, mut start) = (IndexMap::<Vec<usize>, Ring>::new(), Integer::ZERO);
    for (index, _, numbers, lattice) in keyed {
        checkpoint();
        let previous = rings.last().map(|(_, ring)| &ring.label).filter(|label| label.0 == index);
        let ring = Ring {
            lattice,
            label: (index, previous.map_or(Integer::ONE, |label| &label.1 + Integer::ONE)),
            start: start.clone(),
            weak_classes: localization
                .class_ranges(&numbers)
                .map(|range| Integer::from(range.len()))
                .product(),
            picard_size: monoid.presentation().shape(&numbers).covolume(),
            representatives: Lazy::new(),
            basis: Lazy::new(),
            step: Lazy::new(),
        };
        start.add_product(&ring.weak_classes, &ring.picard_size);
        rings.insert(numbers, ring);
    }
    rings
}
