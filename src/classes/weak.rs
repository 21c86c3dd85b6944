//! The monoid of weak equivalence classes: the product of the local ones (Remark 5.4 and after).

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::tables::{table_from_generators, table_size};
use crate::algebra::{Ideal, Lattice, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::classes::overorders::Overorders;
use crate::collections::{Listing, TupleCursor, Tuples, require_index};
use crate::gluing::Gluing;
use crate::local::{LatticeNumber, Localization, WeakClass};
use crate::runtime::{Options, Result, run};

/// The ideals of R up to isomorphism at every prime. Class 0 is that of R.
///
/// Each representative I has I O = O, and that of an ideal invertible over its multiplicator ring is
/// that ring.
#[derive(Clone)]
pub struct WeakClasses {
    overorders: Overorders,
    tuples: Tuples,
}

impl Order {
    /// The weak equivalence classes. No class group is computed.
    pub fn weak_classes(&self, options: &Options) -> Result<WeakClasses> {
        run(options, || Ok(WeakClasses::new(Arc::new(Localization::new(self)))))
    }
}

impl WeakClasses {
    pub(crate) fn new(localization: Arc<Localization>) -> WeakClasses {
        let counts =
            localization.primes.iter().map(|prime| prime.local.class_starts().last().copied().unwrap_or(0));
        WeakClasses { tuples: Tuples::new(counts), overorders: Overorders::new(localization) }
    }

    /// The overorders, which are the multiplicator rings of the classes.
    pub fn overorders(&self) -> &Overorders {
        &self.overorders
    }

    /// The number of classes.
    pub fn size(&self) -> &Integer {
        &self.tuples.size
    }

    /// A representative of each class.
    pub fn iter(&self, options: &Options) -> Result<Listing<Ideal>> {
        self.listing(self.tuples.clone(), vec![0; self.overorders.localization.primes.len()], options)
    }

    /// A representative of each class whose multiplicator ring is `overorder`, that ring first.
    pub fn with_ring(&self, overorder: &Order, options: &Options) -> Result<Listing<Ideal>> {
        let ring = run(options, || self.overorders.locate(overorder))?;
        let ranges: Vec<_> = self.overorders.localization.class_ranges(&ring).collect();
        self.listing(
            Tuples::new(ranges.iter().map(|range| range.len())),
            ranges.iter().map(|range| range.start).collect(),
            options,
        )
    }

    fn listing(&self, tuples: Tuples, starts: Vec<usize>, options: &Options) -> Result<Listing<Ideal>> {
        let localization = self.overorders.localization.clone();
        Listing::new(&tuples.size.clone(), options, || {
            let mut gluing =
                Gluing::new(&localization, localization.conductor(), |prime| tuples.bound(prime));
            let mut cursor = TupleCursor::new(tuples);
            move |index: &Integer| {
                let offsets = cursor.tuple(index);
                Ideal(gluing.lattice(offsets, |prime| {
                    localization.primes[prime]
                        .local
                        .basis(LatticeNumber::WeakClass(starts[prime] + offsets[prime]))
                }))
            }
        })
    }

    /// The function from a weak class to its representative.
    pub(crate) fn builder(&self) -> impl FnMut(&WeakClass) -> Lattice + use<> {
        let localization = self.overorders.localization.clone();
        let mut gluing = Gluing::new(&localization, localization.conductor(), |_| usize::MAX);
        move |class| {
            gluing.lattice(&class.numbers, |prime| {
                localization.primes[prime].local.basis(LatticeNumber::WeakClass(class.numbers[prime]))
            })
        }
    }

    /// The index of the class of an ideal of R.
    pub fn class_of(&self, ideal: &Ideal, options: &Options) -> Result<Integer> {
        run(options, || {
            let localization = &self.overorders.localization;
            ideal.require_ideal_of(&localization.order)?;
            Ok(self.tuples.index(&localization.identify(ideal.lattice()).weak_class.numbers))
        })
    }

    /// The index of the product of two classes.
    pub fn product(&self, first: &Integer, second: &Integer, options: &Options) -> Result<Integer> {
        [first, second].into_iter().try_for_each(|index| require_index(index, self.size()))?;
        run(options, || Ok(self.multiplier()(first, second)))
    }

    /// The index of a power of a class. The exponent may not be negative.
    pub fn power(&self, class: &Integer, exponent: &Integer, options: &Options) -> Result<Integer> {
        require_index(class, self.size())?;
        crate::runtime::require!(!exponent.is_negative(), "the exponent {exponent} is negative");
        run(options, || Ok(crate::arithmetic::power(class, exponent, || Integer::ZERO, self.multiplier())))
    }

    /// Entry (i, j) is the index of the product of classes i and j. More than
    /// [`limits::TABLE_CLASSES`](crate::limits::TABLE_CLASSES) classes are refused.
    pub fn multiplication_table(&self, options: &Options) -> Result<Matrix> {
        run(options, || {
            let mut product = self.multiplier();
            Ok(table_from_generators(table_size(self.size())?, |i, j| {
                product(&i.into(), &j.into()).to_usize().expect("it is a class")
            }))
        })
    }

    fn multiplier(&self) -> impl FnMut(&Integer, &Integer) -> Integer {
        let primes = &self.overorders.localization.primes;
        let mut known = FxHashMap::default();
        move |first, second| {
            let pairs = self.tuples.tuple(first).into_iter().zip(self.tuples.tuple(second)).enumerate();
            let local = |(prime, (a, b)): (usize, _)| match primes.len() {
                1 => primes[prime].local.class_product(a, b).0,
                _ => *known.entry((prime, a, b)).or_insert_with(|| primes[prime].local.class_product(a, b).0),
            };
            self.tuples.index(&pairs.map(local).collect::<Vec<_>>())
        }
    }
}
