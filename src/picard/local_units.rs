//! The middle term (O/F)^× / (S/F)^× of the exact sequence, for all the overorders S of an order R at once.
//!
//! It is the product of the O_P^× / S_P^× over the singular primes P of R. Each factor is a quotient of one product
//! of cyclic groups, whose generators depend on P and not on S. So a unit has one logarithm that serves for every S.
//!
//! A discrete logarithm in a residue field is hard if the order of its unit group has a large prime factor. Such a
//! prime is *isolated* if it divides that order only once, and the order of no other cyclic group in the exact
//! sequence. The structure of every subgroup and quotient then depends only on which logarithms are 0 at that prime,
//! and that is easy to tell.

use std::ops::Range;

use crate::arithmetic::{AbelianGroup, GroupElement, Integer};
use crate::local::{LocalUnits, Localization, Overorder, UnitParts};
use crate::runtime::{Lazy, parallel_map, reserve};

/// The generators of those cyclic groups, at one singular prime or at all of them in turn.
pub(crate) enum OfLocalUnits {}
pub(crate) type LocalUnitClass = GroupElement<OfLocalUnits>;

/// How much of a logarithm must be right. At an isolated prime that is not needed, 1 stands in for any value but 0.
#[derive(Clone)]
pub(crate) enum Precision {
    Exact,
    /// It is right in every quotient whose size divides this.
    InQuotient(Integer),
    /// No isolated prime is needed. The structure of groups is right, but not their elements.
    Structure,
}

impl Precision {
    /// An integer that the needed isolated primes divide.
    fn needed(&self) -> &Integer {
        match self {
            Precision::Exact => &Integer::ZERO,
            Precision::InQuotient(size) => size,
            Precision::Structure => &Integer::ONE,
        }
    }
}

/// The factor at one singular prime P.
pub(crate) struct LocalFactor {
    pub units: Box<dyn LocalUnits>,
    /// The positions of its generators among all.
    pub range: Range<usize>,
    exponent: Integer,
    all_quotients: Lazy<Vec<AbelianGroup<OfLocalUnits>>>,
}

impl LocalFactor {
    /// O_P^× / S_P^×, for the local overorder with this number.
    pub fn quotient(&self, overorder: usize) -> AbelianGroup<OfLocalUnits> {
        match self.all_quotients.if_known() {
            Some(all) => all[overorder].clone(),
            None => AbelianGroup::from_hermite_form(self.units.relations(overorder), self.exponent.clone()),
        }
    }

    /// The same for each of the `count` local overorders.
    pub fn all_quotients(&self, count: usize) -> &[AbelianGroup<OfLocalUnits>] {
        self.all_quotients.get(|| {
            reserve(
                "the units of the overorders",
                Some(count),
                self.range.len().pow(2) * size_of::<Integer>(),
            );
            parallel_map(&Vec::from_iter(0..count), |&overorder| self.quotient(overorder))
        })
    }
}

/// The product over all the singular primes.
pub(crate) struct LocalUnitGroups {
    pub factors: Vec<LocalFactor>,
    /// It kills every generator.
    pub exponent: Integer,
    /// The product of the isolated primes.
    isolated: Integer,
}

impl LocalUnitGroups {
    /// `class_number` is that of O.
    pub fn new(localization: &Localization, class_number: &Integer) -> LocalUnitGroups {
        let places = localization.primes.iter().flat_map(|prime| prime.places());
        let residue_field_units: Integer = places.map(|place| place.residue_units()).product();
        let all_orders = residue_field_units * &localization.index * class_number;

        let mut factors: Vec<LocalFactor> = Vec::new();
        for prime in &localization.primes {
            let units = prime.local.clone().units(prime.places(), &all_orders);
            let start = factors.last().map_or(0, |previous| previous.range.end);
            factors.push(LocalFactor {
                range: start..start + units.moduli().len(),
                exponent: Integer::lcm_of(units.moduli()),
                units,
                all_quotients: Lazy::new(),
            });
        }
        LocalUnitGroups {
            exponent: Integer::lcm_of(factors.iter().map(|factor| &factor.exponent)),
            isolated: factors.iter().map(|factor| factor.units.isolated()).product(),
            factors,
        }
    }

    /// The number of generators.
    pub fn rank(&self) -> usize {
        self.factors.last().map_or(0, |factor| factor.range.end)
    }

    /// Whether this precision asks for more than [`Precision::Structure`] gives.
    pub fn needs_hard_logarithms(&self, precision: &Precision) -> bool {
        !self.isolated.gcd(precision.needed()).is_one()
    }

    pub fn logarithm(&self, units: &UnitParts, precision: &Precision) -> LocalUnitClass {
        let parts = self.factors.iter().zip(&units.at_primes);
        LocalUnitClass::new(
            parts.flat_map(|(factor, unit)| factor.units.logarithm(unit, precision.needed())).collect(),
        )
    }

    /// (O/F)^× / (S/F)^×.
    pub fn quotient(&self, overorder: &Overorder) -> AbelianGroup<OfLocalUnits> {
        let parts = self.factors.iter().zip(&overorder.numbers);
        AbelianGroup::direct_sum(&Vec::from_iter(parts.map(|(factor, &number)| factor.quotient(number))))
    }
}
