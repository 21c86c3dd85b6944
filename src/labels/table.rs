//! From labels to classes and back.

use std::sync::Arc;

use indexmap::IndexMap;

use super::generators::Generators;
use super::key::KeyBasis;
use super::label::Label;
use super::picard_basis::PicardBasis;
use super::primes::{Prime, Primes};
use super::rings::{Ring, WeakRepresentatives, sorted_rings};
use super::weak;
use crate::algebra::{Element, Ideal, Lattice, Order};
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::classes::isomorphism;
use crate::classes::monoid::Monoid;
use crate::collections::{Listing, require_index};
use crate::runtime::{Error, Options, Result, SharedCache, require, run};

/// Enough for each thread of a list to find the ideal that it built last.
const RECENT_IDEALS: usize = 64;

/// The labels of the classes of a [`Monoid`], with their distinguished ideals.
///
/// Unlike indices and the monoid's own representatives, these are the same in every version.
///
/// ```
/// use icm::{Options, Order};
/// let (options, order) = (Options::default(), Order::parse("x^2 + 5")?);
/// let labels = order.ideal_class_monoid(&options)?.labels(&options)?;
/// let label = labels.label_of(&order.ideal(&order.algebra().parse_elements("3, x + 1")?)?, &options)?;
/// assert_eq!(label.to_string(), "1.1.1.2");
/// assert_eq!(labels.ideal(&label, &options)?.to_string(), "2, x + 1");
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct Labels(Arc<Table>);

struct Table {
    monoid: Monoid,
    basis: KeyBasis,
    /// The primes of O above the index of R, by factor, norm and position.
    primes: Vec<Prime>,
    generators: Arc<Generators>,
    rings: IndexMap<Vec<usize>, Ring>,
    recent: SharedCache<Position, Arc<Lattice>>,
}

/// A class by its ring among all, its weak class and its Picard class, each counted from 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    pub ring: usize,
    pub weak: usize,
    pub picard: Integer,
}

impl Monoid {
    /// The labels on the basis 1, x, x², ... of Q\[x\]/(f). This holds all the overorders.
    pub fn labels(&self, options: &Options) -> Result<Labels> {
        let algebra = self.order().algebra();
        require!(algebra.polynomial().is_some(), "labels need an order in Q[x]/(f), not in {algebra}");
        run(options, || {
            let (presentation, basis) = (self.presentation(), Matrix::identity(algebra.degree()).into());
            let generators = Generators::new(presentation, &Primes::new(&presentation.localization));
            Ok(Labels::new(self, KeyBasis::new(&basis), Arc::new(generators)))
        })
    }
}

impl Labels {
    pub(crate) fn new(monoid: &Monoid, basis: KeyBasis, generators: Arc<Generators>) -> Labels {
        let localization = &monoid.presentation().localization;
        let (sorter, above_one) = (
            Primes::new(localization),
            localization.primes.chunk_by(|a, b| a.characteristic() == b.characteristic()),
        );
        let mut primes = Vec::from_iter(above_one.flat_map(|above| sorter.above(above[0].characteristic())));
        primes.sort_by_key(|prime| (prime.factor, prime.norm.clone()));
        Labels(Arc::new(Table {
            monoid: monoid.clone(),
            rings: sorted_rings(monoid, &basis),
            basis,
            primes,
            generators,
            recent: SharedCache::new(RECENT_IDEALS),
        }))
    }

    /// The monoid.
    pub fn monoid(&self) -> &Monoid {
        &self.0.monoid
    }

    /// Each overorder with the first two parts N and i of its labels, in their order.
    pub fn rings(&self) -> impl Iterator<Item = (Integer, Integer, Order)> {
        let entry = |ring: &Ring| {
            (ring.label.0.clone(), ring.label.1.clone(), Order::from_ring(ring.lattice.clone()))
        };
        self.0.rings.values().map(entry)
    }

    /// Each label with its distinguished ideal, in the order of the labels.
    pub fn iter(&self, options: &Options) -> Result<Listing<(Label, Ideal)>> {
        let labels = self.clone();
        let member = move |index: &Integer| {
            let position = labels.position_at(index);
            (labels.label(&position), labels.distinguished(&position))
        };
        Listing::new(self.monoid().size(), options, || member)
    }

    /// The label at a place in that list. No ideal is built.
    pub fn label_at(&self, index: &Integer) -> Result<Label> {
        require_index(index, self.monoid().size()).map(|()| self.label(&self.position_at(index)))
    }

    /// The place of a label in that list.
    pub fn index_of(&self, label: &Label) -> Result<Integer> {
        Ok(self.index(&self.position(label)?))
    }

    /// The distinguished ideal. It is not reduced, so its entries can have as many digits as Pic(S) has elements.
    pub fn ideal(&self, label: &Label, options: &Options) -> Result<Ideal> {
        run(options, || Ok(self.distinguished(&self.position(label)?)))
    }

    /// The label of the class of an ideal of R.
    pub fn label_of(&self, ideal: &Ideal, options: &Options) -> Result<Label> {
        run(options, || Ok(self.label(&self.locate(ideal)?)))
    }

    /// The label of the class of an ideal I of R, and α such that αI is the distinguished ideal.
    pub fn identify(&self, ideal: &Ideal, options: &Options) -> Result<(Label, Element)> {
        run(options, || {
            let position = self.locate(ideal)?;
            Ok((self.label(&position), self.multiplier(ideal, &position)?))
        })
    }

    pub(crate) fn multiplier(&self, ideal: &Ideal, position: &Position) -> Result<Element> {
        let numbers = self.ring(position.ring).0.to_vec();
        isomorphism::known(self.monoid().presentation(), numbers, &ideal.0, &self.lattice(position)).element()
    }

    /// The local numbers and the lattice of a ring.
    pub(crate) fn ring(&self, ring: usize) -> (&[usize], &Lattice) {
        let (numbers, ring) = self.0.rings.get_index(ring).expect("there is such a ring");
        (numbers, &ring.lattice)
    }

    pub(crate) fn singular_places(&self) -> &[Prime] {
        &self.0.primes
    }

    fn representatives(&self, ring: usize) -> &WeakRepresentatives {
        let Table { monoid, basis, primes, rings, .. } = &*self.0;
        let larger = |classes: &[usize]| &self.representatives(self.ring_of(classes))[classes].lattice;
        rings[ring]
            .representatives
            .get(|| weak::representatives(monoid, self.ring(ring), primes, basis, larger))
    }

    fn ring_of(&self, classes: &[usize]) -> usize {
        self.0
            .rings
            .get_index_of(&self.monoid().localization().ring_of(classes))
            .expect("all rings are listed")
    }

    fn picard_basis(&self, ring: usize) -> &PicardBasis {
        let relations = || self.monoid().presentation().relations(self.ring(ring).0);
        self.0.rings[ring].basis.get(|| PicardBasis::new(&self.0.generators.vectors, &relations()))
    }

    pub(crate) fn weak_representative(&self, position: &Position) -> &Lattice {
        &self.representatives(position.ring)[position.weak].lattice
    }

    /// The exponents of the generators in the distinguished ideal.
    pub(crate) fn exponents(&self, position: &Position) -> Vec<Integer> {
        self.picard_basis(position.ring).exponents(&position.picard)
    }

    pub(crate) fn lattice(&self, position: &Position) -> Arc<Lattice> {
        let (Table { generators, recent, .. }, basis) = (&*self.0, self.picard_basis(position.ring));
        let (algebra, exponents) = (self.monoid().order().algebra(), self.exponents(position));
        let compute = || {
            // The last basis ideal has small exponents, and a list multiplies by it at nearly every step.
            let previous = Position { picard: &position.picard - Integer::ONE, ..position.clone() };
            let Some(previous) =
                recent.if_known(&previous).filter(|_| basis.follows_previous(&position.picard))
            else {
                return generators.ideal(algebra, &exponents).times(self.weak_representative(position));
            };
            generators.require_writable(&exponents);
            self.0.rings[position.ring]
                .step
                .get(|| generators.ideal(algebra, &basis.exponents(&Integer::ONE)))
                .times(&previous)
        };
        recent.get(position, || Arc::new(compute()))
    }

    pub(crate) fn distinguished(&self, position: &Position) -> Ideal {
        Ideal(Arc::unwrap_or_clone(self.lattice(position)))
    }

    pub(crate) fn label(&self, position: &Position) -> Label {
        let (index, ring) = self.0.rings[position.ring].label.clone();
        Label {
            index,
            ring,
            weak_class: (position.weak + 1).into(),
            picard_class: &position.picard + Integer::ONE,
        }
    }

    pub(crate) fn index(&self, position: &Position) -> Integer {
        let ring = &self.0.rings[position.ring];
        &ring.start + &ring.picard_size * Integer::from(position.weak) + &position.picard
    }

    pub(crate) fn position_at(&self, index: &Integer) -> Position {
        let ring = self.0.rings.partition_point(|_, ring| ring.start <= *index) - 1;
        let (offset, size) = (index - &self.0.rings[ring].start, &self.0.rings[ring].picard_size);
        let weak = offset.quotient(size).to_usize().unwrap_or(usize::MAX - 1);
        Position { ring, weak, picard: offset.modulo(size) }
    }

    pub(crate) fn position(&self, label: &Label) -> Result<Position> {
        let (Label { index, weak_class, picard_class, .. }, name) =
            (label, (label.index.clone(), label.ring.clone()));
        let missing = |cause: String| Error::BadInput(format!("no class has the label {label}: {cause}"));
        let Ok(number) = self.0.rings.binary_search_by(|_, ring| ring.label.cmp(&name)) else {
            let count = self.0.rings.values().filter(|ring| ring.label.0 == *index).count();
            return Err(missing(format!("the number of overorders of index {index} is {count}")));
        };
        let ring = &self.0.rings[number];
        for (counter, count, what) in
            [(weak_class, &ring.weak_classes, "weak"), (picard_class, &ring.picard_size, "Picard")]
        {
            if !(Integer::ONE..=count.clone()).contains(counter) {
                return Err(missing(format!("the number of {what} classes of its ring is {count}")));
            }
        }
        Ok(self.position_at(
            &(&ring.start + (weak_class - Integer::ONE) * &ring.picard_size + picard_class - Integer::ONE),
        ))
    }

    /// The weak classes of an R-module, and its vector in Pic(R).
    pub(crate) fn presented(&self, module: &Lattice) -> (Vec<usize>, Vec<Integer>) {
        let (presentation, (classes, units)) =
            (self.monoid().presentation(), self.monoid().localization().identify(module));
        (
            classes,
            presentation.vector(
                &presentation.extension(module),
                &units,
                &self.monoid().picard_group().size(),
            ),
        )
    }

    /// The position of the class with these parts.
    pub(crate) fn position_of(&self, classes: &[usize], mut vector: Vec<Integer>) -> Position {
        let ring = self.ring_of(classes);
        let (weak, _, representative) =
            self.representatives(ring).get_full(classes).expect("all weak classes are listed");
        add_multiple(
            &mut vector,
            &Integer::from(-1),
            representative.vector.get(|| self.presented(&representative.lattice).1),
        );
        Position { ring, weak, picard: self.picard_basis(ring).number(&vector) }
    }

    pub(crate) fn locate(&self, ideal: &Ideal) -> Result<Position> {
        ideal.require_ideal_of(self.monoid().order())?;
        let (classes, vector) = self.presented(&ideal.0);
        Ok(self.position_of(&classes, vector))
    }
}

#[cfg(test)]
mod tests {
    use crate::{Ideal, Label, Options, Order, pari};

    #[test]
    fn labels_do_not_move_with_the_seed_of_pari() {
        let options = Options::default().with_threads(1);
        let lists = |seed| {
            pari::SEED.set(seed);
            [
                "x^2 + 4000018",
                "x^4 + x^3 + 206x^2 + 199x + 39601",
                "x^4 - 17x^2 + 841",
                "x^4 + 15x^3 + 198x^2 + 3840x + 65536",
                "x^6 + x^5 + 7x^4 + 20x^3 + 161x^2 + 529x + 12167",
            ]
            .map(|f| {
                let monoid = Order::parse(f).unwrap().ideal_class_monoid(&options).unwrap();
                let own: Vec<Ideal> = monoid.iter(&options).unwrap().take(100).map(Result::unwrap).collect();
                let labels = monoid.labels(&options).unwrap();
                let labelled: Vec<(Label, Ideal)> =
                    labels.iter(&options).unwrap().take(920).map(Result::unwrap).collect();
                (own, labelled)
            })
        };
        let [first, others @ ..] = [1, 2, 3, 4].map(lists);
        let pairs = || others.iter().flat_map(|other| first.iter().zip(other));
        assert!(pairs().any(|(a, b)| a.0 != b.0), "the seed must move the monoid's own representatives");
        assert!(pairs().all(|(a, b)| a.1 == b.1));
    }
}
