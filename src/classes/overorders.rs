//! The overorders of an order: the product of the local lattices of overorders.

use std::sync::Arc;

use crate::algebra::{Lattice, Order};
use crate::arithmetic::Integer;
use crate::collections::{Listing, TupleCursor, Tuples, require_index};
use crate::gluing::Gluing;
use crate::local::{LatticeNumber, Localization, Overorder};
use crate::runtime::{Options, Result, require, run};

/// The orders between R and O, numbered from R at 0 to O, each after those that it contains.
///
/// ```
/// use icm::{Options, Order};
/// let options = Options::default();
/// let overorders = Order::parse("x^2 + 36")?.overorders(&options)?;
/// assert_eq!(*overorders.size(), 4.into());
/// assert_eq!(overorders.iter(&options)?.last().unwrap()?.to_string(), "1, x/6");
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct Overorders {
    pub(crate) localization: Arc<Localization>,
    pub(crate) tuples: Tuples,
}

impl Order {
    /// The overorders, this order among them. No class group is computed.
    pub fn overorders(&self, options: &Options) -> Result<Overorders> {
        run(options, || Ok(Overorders::new(Arc::new(Localization::new(self)))))
    }
}

impl Overorders {
    pub(crate) fn new(localization: Arc<Localization>) -> Overorders {
        Overorders {
            tuples: Tuples::new(localization.primes.iter().map(|prime| prime.local.overorder_count())),
            localization,
        }
    }

    /// The order R.
    pub fn order(&self) -> &Order {
        &self.localization.order
    }

    /// The number of overorders.
    pub fn size(&self) -> &Integer {
        &self.tuples.size
    }

    /// All overorders.
    pub fn iter(&self, options: &Options) -> Result<Listing<Order>> {
        Listing::new(self.size(), options, || {
            let mut ring = self.builder();
            let mut cursor = TupleCursor::new(self.tuples.clone());
            move |index: &Integer| Order::from_ring(ring(cursor.tuple(index)))
        })
    }

    /// All overorders, by their local numbers.
    pub(crate) fn all(&self) -> impl Iterator<Item = Overorder> + use<> {
        self.tuples.clone().all().map(|numbers| Overorder { numbers })
    }

    /// The function from local numbers to the overorder.
    pub(crate) fn builder(&self) -> impl FnMut(&[usize]) -> Lattice + Send + use<> {
        let localization = self.localization.clone();
        let mut gluing =
            Gluing::new(&localization, localization.order.lattice(), |prime| self.tuples.bound(prime));
        move |numbers| {
            gluing.lattice(numbers, |prime| {
                localization.primes[prime].local.basis(LatticeNumber::Overorder(numbers[prime]))
            })
        }
    }

    /// The index of an overorder.
    pub fn index_of(&self, overorder: &Order, options: &Options) -> Result<Integer> {
        run(options, || Ok(self.tuples.index(&self.locate(overorder)?.numbers)))
    }

    pub(crate) fn locate(&self, overorder: &Order) -> Result<Overorder> {
        require!(
            overorder.as_ideal().contains(self.order().as_ideal())?,
            "that order does not contain this one"
        );
        Ok(self.localization.overorder(overorder.lattice()))
    }

    /// The number of pairs S ⊂ T with no order between: the edges of the Hasse diagram.
    pub fn inclusion_count(&self, options: &Options) -> Result<Integer> {
        let locals = self.localization.primes.iter().map(|prime| &prime.local);
        run(options, || {
            Ok(locals
                .map(|local| {
                    self.size().divided_by(&local.overorder_count().into())
                        * Integer::from(local.inclusions().len())
                })
                .sum())
        })
    }

    /// The indices, in increasing order, of the minimal overorders of the one with this index.
    pub fn minimal_above(&self, index: &Integer, options: &Options) -> Result<Vec<Integer>> {
        require_index(index, self.size())?;
        run(options, || Ok(self.covers(&self.tuples.tuple(index))))
    }

    pub(crate) fn covers(&self, numbers: &[usize]) -> Vec<Integer> {
        let mut above = Vec::new();
        for (position, prime) in self.localization.primes.iter().enumerate().rev() {
            for larger in prime.covers(numbers[position]) {
                let mut numbers = numbers.to_vec();
                numbers[position] = larger;
                above.push(self.tuples.index(&numbers));
            }
        }
        above
    }
}
