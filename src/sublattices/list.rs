//! A numbered set of ideals of one order, as users see it.

use std::fmt;
use std::ops::{AddAssign, Mul};
use std::sync::Arc;

use crate::algebra::{Lattice, Order, OrderIdeal};
use crate::arithmetic::Integer;
use crate::collections::Listing;
use crate::runtime::{Options, Result, reserve};

/// Adds one more lattice of this size, with its place in a table, to what the call counts against its memory limit.
pub(super) fn charge_for(ideal: &Lattice) {
    reserve(
        "the ideals at one prime",
        Some(1),
        size_of_val(ideal.basis.entries()) + 2 * size_of::<Lattice>(),
    );
}

/// How many ideals a set has, and how many of those are invertible.
#[derive(Clone, Default)]
pub(super) struct Count {
    pub all: Integer,
    pub invertible: Integer,
}

impl Count {
    /// That of one invertible ideal.
    pub const ONE: Count = Count { all: Integer::ONE, invertible: Integer::ONE };
}

/// The count of a union of disjoint sets.
impl AddAssign<&Count> for Count {
    fn add_assign(&mut self, other: &Count) {
        self.all += &other.all;
        self.invertible += &other.invertible;
    }
}

/// The count of the choices at two disjoint sets of primes. An ideal is invertible if it is so at every prime.
impl Mul for &Count {
    type Output = Count;
    fn mul(self, other: &Count) -> Count {
        Count { all: &self.all * &other.all, invertible: &self.invertible * &other.invertible }
    }
}

/// Ideals of an order, invertible or not, that are counted prime by prime and listed on demand. They come from
/// [`Order::ideals_of_norm`], [`Order::ideals_up_to`] and [`OrderIdeal::ideals_between`].
///
/// ```
/// use icm::{Options, Order};
/// let options = Options::default();
/// let ideals = Order::parse("x^2 + 20")?.ideals_of_norm(&4.into(), &options)?;
/// assert_eq!((ideals.size(), ideals.invertible_count()), (&3.into(), &2.into()));
/// assert_eq!(ideals.iter(&options)?.count(), 3);
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct Ideals {
    order: Order,
    count: Count,
    member: Arc<dyn Fn(&Integer) -> Lattice + Send + Sync>,
}

impl Ideals {
    /// `member` gives the ideal with each index below the count.
    pub(super) fn new(
        order: &Order,
        count: Count,
        member: impl Fn(&Integer) -> Lattice + Send + Sync + 'static,
    ) -> Ideals {
        Ideals { order: order.clone(), count, member: Arc::new(member) }
    }

    /// The order whose ideals these are.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The number of ideals.
    pub fn size(&self) -> &Integer {
        &self.count.all
    }

    /// The number of those that are invertible in the order.
    pub fn invertible_count(&self) -> &Integer {
        &self.count.invertible
    }

    /// Each ideal once, in the same order on every run.
    pub fn iter(&self, options: &Options) -> Result<Listing<OrderIdeal>> {
        let ideals = self.clone();
        let member = move |index: &Integer| OrderIdeal::of(&ideals.order, (ideals.member)(index));
        Listing::new(self.size(), options, || member)
    }
}

impl fmt::Debug for Ideals {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} ideals of the order <{}>", self.size(), self.order)
    }
}
