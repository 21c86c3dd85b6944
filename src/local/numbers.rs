//! Global objects that are given by one local object at each singular prime, in the order of those primes.
//!
//! R is an order and O its maximal order. A prime P of R is *singular* if the completions R_P and O_P differ. At every
//! other prime, an overorder is O_P and an ideal is principal, so the singular primes say all. The local overorders
//! and the local classes at each P are listed once, and a *number* is a position in such a list.

use std::ops::Range;

use super::interface::LatticeNumber;
use crate::arithmetic::Integer;
use crate::collections::Tuples;

/// An order between R and O, by the number of its completion among the overorders at each singular prime. The number 0
/// is R_P itself.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Overorder {
    pub numbers: Vec<usize>,
}

impl Overorder {
    pub fn local_lattices(&self) -> impl Iterator<Item = LatticeNumber> {
        self.numbers.iter().map(|&number| LatticeNumber::Overorder(number))
    }
}

/// A class of ideals of R up to isomorphism at every prime, by the number of its class at each singular prime.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct WeakClass {
    pub numbers: Vec<usize>,
}

impl WeakClass {
    /// The classes whose number at each prime lies in the range for it.
    pub fn all_in(ranges: Vec<Range<usize>>) -> impl Iterator<Item = WeakClass> {
        let tuples = Tuples::new(ranges.iter().map(|range| range.len())).all();
        tuples.map(move |offsets| WeakClass {
            numbers: offsets.iter().zip(&ranges).map(|(offset, range)| range.start + offset).collect(),
        })
    }
}

/// A unit of O_P for each singular prime P, on the basis of O_P that `SingularPrime::basis` gives.
#[derive(Clone)]
pub(crate) struct UnitParts {
    pub at_primes: Vec<Vec<Integer>>,
}

/// An ideal as it looks at the singular primes. Once its completion at P is scaled to generate O_P, it is `units`
/// times the representative of `weak_class` there. This fixes `units` up to units of the multiplicator ring.
pub(crate) struct Identification {
    pub weak_class: WeakClass,
    pub units: UnitParts,
}
