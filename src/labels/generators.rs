//! The first primes of an order R that generate Pic(R).
//!
//! The primes that do not contain the conductor are taken by increasing norm, then by field, and then in the order of
//! `places.rs`. Each is kept if it enlarges the subgroup that the earlier ones generate (docs/labels.md).

use std::sync::Arc;

use super::places::PlaceOrder;
use super::prime_products::{InvertiblePrime, TwoElementIdeal};
use crate::algebra::Lattice;
use crate::arithmetic::{GroupElement, Integer, LinearMap, PowerProduct};
use crate::local::Localization;
use crate::picard::{OfPicard, Presentation};
use crate::primes::Place;
use crate::runtime::report;

/// The generating primes. A vector of exponents on them names an invertible ideal of R, and not just a class.
pub(crate) enum OfPrimes {}
pub(crate) type PrimeExponents = GroupElement<OfPrimes>;

pub(crate) struct PicardGenerators {
    primes: Vec<InvertiblePrime>,
    /// The same primes as lattices.
    pub ideals: Vec<Lattice>,
    /// The map to Pic(R), which is onto.
    pub classes: LinearMap<OfPrimes, OfPicard>,
}

/// The places that do not contain the conductor, in the order in which they are tried, without end.
struct Candidates<'a> {
    localization: &'a Localization,
    order: PlaceOrder<'a>,
    /// The places above the rational primes before `next_prime` that have not been given yet.
    waiting: Vec<Arc<Place>>,
    next_prime: Integer,
}

impl Candidates<'_> {
    fn next(&mut self) -> Arc<Place> {
        loop {
            // Of several least ones this takes the first, which comes first in its field.
            let key = |&position: &usize| {
                (self.waiting[position].norm(), self.order.field_rank(&self.waiting[position]))
            };
            if let Some(least) = (0..self.waiting.len()).min_by_key(key)
                && self.waiting[least].norm() < self.next_prime
            {
                return self.waiting.remove(least);
            }

            let may_be_singular = self.next_prime.divides(&self.localization.index);
            for place in self.order.above(&self.next_prime) {
                if !(may_be_singular && place.contains(self.localization.conductor())) {
                    self.waiting.push(place);
                }
            }
            self.next_prime = self.next_prime.next_prime();
        }
    }
}

impl PicardGenerators {
    pub fn new(presentation: &Presentation) -> PicardGenerators {
        let localization = &*presentation.localization;
        let order = localization.order.lattice();
        let base_order = localization.base_order();
        let picard_group = presentation.picard_group(&base_order);
        let mut candidates = Candidates {
            localization,
            order: PlaceOrder::new(localization),
            waiting: Vec::new(),
            next_prime: 2.into(),
        };

        let mut primes = Vec::new();
        let mut ideals = Vec::new();
        let mut classes = Vec::new();
        // Pic(R) modulo the primes that have been kept.
        let mut quotient = picard_group.clone();
        while !quotient.is_trivial() {
            report("generators of the Picard group", primes.len());
            let prime = InvertiblePrime::below(&candidates.next(), localization);
            let ideal = TwoElementIdeal::new(order, &PowerProduct::of(&prime)).times(order);
            let class = presentation.reduced_class(&ideal, &base_order, &picard_group);
            if !quotient.is_neutral(&class) {
                quotient = quotient.modulo([class.clone()]);
                primes.push(prime);
                ideals.push(ideal);
                classes.push(class);
            }
        }
        PicardGenerators { primes, ideals, classes: LinearMap::new(presentation.rank(), classes) }
    }

    pub(super) fn product(&self, exponents: &PrimeExponents) -> PowerProduct<&InvertiblePrime> {
        self.primes.iter().zip(exponents.exponents().iter().cloned()).collect()
    }
}
