//! From labels to ideal classes and back.
//!
//! The class with the label N.i.w.j has the *distinguished ideal* LW. Here N.i names its multiplicator ring S
//! (`rings.rs`), W is the w-th representative of the weak classes of S (`weak.rs`), and L is the product of primes that
//! j stands for in the basis of Pic(S) (`picard_basis.rs`). All rings are sorted at once. The W and the basis of a ring
//! are found when first needed, so labels can be counted and compared even where the W would not fit in memory.

use std::sync::Arc;

use indexmap::IndexMap;

use super::generators::{PicardGenerators, PrimeExponents};
use super::key::KeyBasis;
use super::label::Label;
use super::picard_basis::PicardBasis;
use super::places::PlaceOrder;
use super::prime_products::{TwoElementIdeal, require_writable};
use super::rings::{LabelledRing, sorted_rings};
use super::weak;
use crate::algebra::{Element, Extension, Ideal, Lattice};
use crate::arithmetic::Integer;
use crate::classes::isomorphism;
use crate::classes::monoid::Monoid;
use crate::local::{Overorder, WeakClass};
use crate::picard::{PicardClass, Precision};
use crate::primes::Place;
use crate::runtime::{Error, Lazy, Result, SharedCache};

/// Enough for each thread of a list to find the ideal that it built last.
const RECENT_IDEALS: usize = 64;

/// A class by the number of its ring among all rings, w − 1 and j − 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    pub ring: usize,
    pub weak: Integer,
    pub picard: Integer,
}

impl Position {
    /// That of W alone. It names what all the classes LW have in common.
    pub fn of_weak_representative(&self) -> Position {
        Position { ring: self.ring, weak: self.weak.clone(), picard: Integer::ZERO }
    }
}

/// An ideal of R up to isomorphism: the monoid's own representative of a weak class, times a class of Pic(R).
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct PresentedIdeal {
    pub weak_class: WeakClass,
    pub picard_class: PicardClass,
}

/// W.
struct WeakRepresentative {
    lattice: Lattice,
    /// Its [`PresentedIdeal::picard_class`].
    picard_class: Lazy<PicardClass>,
}

/// A ring, with what has been found of its classes.
struct RingEntry {
    ring: LabelledRing,
    /// In the order of w.
    representatives: Lazy<IndexMap<WeakClass, WeakRepresentative>>,
    picard_basis: Lazy<PicardBasis>,
    /// The last member of that basis.
    last_member: Lazy<TwoElementIdeal>,
}

pub(crate) struct LabelTable {
    pub monoid: Monoid,
    pub key_basis: KeyBasis,
    /// The places above [O : R], in the order of labels.
    pub places: Vec<Arc<Place>>,
    generators: Arc<PicardGenerators>,
    /// In the order of N.i.
    entries: IndexMap<Overorder, RingEntry>,
    recent_ideals: SharedCache<Position, Arc<Lattice>>,
}

impl LabelTable {
    pub fn new(monoid: &Monoid, key_basis: KeyBasis, generators: Arc<PicardGenerators>) -> LabelTable {
        let mut entries = IndexMap::new();
        for ring in sorted_rings(monoid, &key_basis) {
            let overorder = ring.overorder.clone();
            let entry = RingEntry {
                ring,
                representatives: Lazy::new(),
                picard_basis: Lazy::new(),
                last_member: Lazy::new(),
            };
            entries.insert(overorder, entry);
        }
        LabelTable {
            monoid: monoid.clone(),
            places: PlaceOrder::new(monoid.localization()).above_index(),
            key_basis,
            generators,
            entries,
            recent_ideals: SharedCache::new(RECENT_IDEALS),
        }
    }

    pub fn rings(&self) -> impl Iterator<Item = &LabelledRing> {
        self.entries.values().map(|entry| &entry.ring)
    }

    /// The multiplicator ring of a class.
    pub fn ring(&self, position: &Position) -> &LabelledRing {
        &self.entries[position.ring].ring
    }

    /// The number among all rings of the multiplicator ring of a weak class.
    fn ring_number(&self, class: &WeakClass) -> usize {
        self.entries.get_index_of(&self.monoid.localization().ring_of(class)).expect("all rings are listed")
    }

    fn representatives(&self, ring: usize) -> &IndexMap<WeakClass, WeakRepresentative> {
        let entry = &self.entries[ring];
        entry.representatives.get(|| {
            let larger = |class: &WeakClass| &self.representatives(self.ring_number(class))[class].lattice;
            let found =
                weak::representatives(&self.monoid, &entry.ring, &self.places, &self.key_basis, larger);
            let representative = |lattice| WeakRepresentative { lattice, picard_class: Lazy::new() };
            found.into_iter().map(|(class, lattice)| (class, representative(lattice))).collect()
        })
    }

    fn picard_basis(&self, ring: usize) -> &PicardBasis {
        let entry = &self.entries[ring];
        entry.picard_basis.get(|| {
            let picard_group = self.monoid.presentation().picard_group(&entry.ring.overorder);
            PicardBasis::new(&self.generators.classes, &picard_group)
        })
    }

    /// W.
    pub fn weak_representative(&self, position: &Position) -> &Lattice {
        let representatives = self.representatives(position.ring);
        &representatives[position.weak.to_usize().expect("they all are in memory")].lattice
    }

    /// L.
    pub fn exponents(&self, position: &Position) -> PrimeExponents {
        self.picard_basis(position.ring).exponents(&position.picard)
    }

    /// LW.
    pub fn distinguished_lattice(&self, position: &Position) -> Arc<Lattice> {
        self.recent_ideals.get(position, || Arc::new(self.new_distinguished_lattice(position)))
    }

    fn new_distinguished_lattice(&self, position: &Position) -> Lattice {
        let order = self.monoid.order().lattice();
        let basis = self.picard_basis(position.ring);
        let primes = self.generators.product(&self.exponents(position));

        // The last member of the basis has small exponents, and a list multiplies by it at nearly every step.
        let previous = Position { picard: &position.picard - Integer::ONE, ..position.clone() };
        if basis.follows_previous(&position.picard)
            && let Some(previous_ideal) = self.recent_ideals.if_known(&previous)
        {
            require_writable(&primes);
            let last_member =
                || TwoElementIdeal::new(order, &self.generators.product(&basis.exponents(&Integer::ONE)));
            return self.entries[position.ring].last_member.get(last_member).times(&previous_ideal);
        }
        TwoElementIdeal::new(order, &primes).times(self.weak_representative(position))
    }

    pub fn distinguished_ideal(&self, position: &Position) -> Ideal {
        Ideal(Arc::unwrap_or_clone(self.distinguished_lattice(position)))
    }

    /// α with αI = LW, for an ideal I in that class.
    pub fn multiplier(&self, ideal: &Ideal, position: &Position) -> Result<Element> {
        let overorder = self.ring(position).overorder.clone();
        let target = self.distinguished_lattice(position);
        isomorphism::known(self.monoid.presentation(), overorder, ideal.lattice(), &target).element()
    }

    pub fn label(&self, position: &Position) -> Label {
        let ring = self.ring(position);
        Label {
            index: ring.index.clone(),
            ring: ring.rank.clone(),
            weak_class: &position.weak + Integer::ONE,
            picard_class: &position.picard + Integer::ONE,
        }
    }

    /// The index of a class in the list of all, by their labels.
    pub fn index(&self, position: &Position) -> Integer {
        let ring = self.ring(position);
        &ring.start + &ring.picard_size * &position.weak + &position.picard
    }

    /// The inverse of [`index`](Self::index).
    pub fn position_at(&self, index: &Integer) -> Position {
        let number = self.entries.partition_point(|_, entry| entry.ring.start <= *index) - 1;
        let ring = &self.entries[number].ring;
        let offset = index - &ring.start;
        Position {
            ring: number,
            weak: offset.quotient(&ring.picard_size),
            picard: offset.modulo(&ring.picard_size),
        }
    }

    /// It refuses a label that names no class, with the cause.
    pub fn position_of_label(&self, label: &Label) -> Result<Position> {
        let refusal =
            |cause: String| Err(Error::BadInput(format!("no class has the label {label}: {cause}")));
        let comparison = |ring: &LabelledRing| ring.index.cmp(&label.index).then(ring.rank.cmp(&label.ring));
        let Ok(number) = self.entries.binary_search_by(|_, entry| comparison(&entry.ring)) else {
            let count = self.rings().filter(|ring| ring.index == label.index).count();
            return refusal(format!("the number of overorders of index {} is {count}", label.index));
        };

        let ring = &self.entries[number].ring;
        if label.weak_class < Integer::ONE || label.weak_class > ring.weak_classes {
            return refusal(format!("the number of weak classes of its ring is {}", ring.weak_classes));
        }
        if label.picard_class < Integer::ONE || label.picard_class > ring.picard_size {
            return refusal(format!("the number of Picard classes of its ring is {}", ring.picard_size));
        }
        Ok(Position {
            ring: number,
            weak: &label.weak_class - Integer::ONE,
            picard: &label.picard_class - Integer::ONE,
        })
    }

    /// For an ideal of R.
    pub fn presented(&self, ideal: &Lattice) -> PresentedIdeal {
        let identified = self.monoid.localization().identify(ideal);
        let precision = Precision::InQuotient(self.monoid.picard_group().size());
        let picard_class =
            self.monoid.presentation().class_of(&Extension::of(ideal), &identified.units, &precision);
        PresentedIdeal { weak_class: identified.weak_class, picard_class }
    }

    fn class_of_representative<'a>(&self, representative: &'a WeakRepresentative) -> &'a PicardClass {
        representative.picard_class.get(|| self.presented(&representative.lattice).picard_class)
    }

    /// LW, without building it.
    pub fn presented_at(&self, position: &Position) -> PresentedIdeal {
        let weak = position.weak.to_usize().expect("they all are in memory");
        let (weak_class, representative) =
            self.representatives(position.ring).get_index(weak).expect("the position is valid");
        let invertible_part = self.generators.classes.apply(&self.exponents(position));
        PresentedIdeal {
            weak_class: weak_class.clone(),
            picard_class: self.class_of_representative(representative) + &invertible_part,
        }
    }

    /// The position of the product of an ideal and a class of Pic(R).
    pub fn position_of_product(&self, ideal: &PresentedIdeal, factor: &PicardClass) -> Position {
        let ring = self.ring_number(&ideal.weak_class);
        let (weak, _, representative) =
            self.representatives(ring).get_full(&ideal.weak_class).expect("all weak classes are listed");

        // Both the product and W are given relative to the monoid's own representative, so their quotient is L.
        let mut class = &ideal.picard_class + factor;
        class -= self.class_of_representative(representative);
        Position { ring, weak: weak.into(), picard: self.picard_basis(ring).number(&class) }
    }

    pub fn position_of_presented(&self, ideal: &PresentedIdeal) -> Position {
        self.position_of_product(ideal, &PicardClass::zero(self.monoid.presentation().rank()))
    }

    pub fn position_of_ideal(&self, ideal: &Ideal) -> Result<Position> {
        ideal.require_ideal_of(self.monoid.order())?;
        Ok(self.position_of_presented(&self.presented(ideal.lattice())))
    }
}
