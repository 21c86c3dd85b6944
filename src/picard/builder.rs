//! From a Picard class to a small ideal in it.
//!
//! The class (u, e) has a unit u_P at each singular prime P, and a class e of the maximal order O. Its product with
//! given local lattices L_P is represented by B ∩ ⋂ u_P L_P, where B is a small ideal of O in the class e, and each u_P
//! has been corrected for the choice of B. The L_P lie between the conductor and O_P, so the entries of a basis are at
//! most about N(B) [O : R]². `Gluing` forms that intersection by the Chinese remainder theorem, and calls B its regular
//! part.
//!
//! A list asks for many classes that differ in one u_P alone. So the builder keeps what it found for the last one.

use std::sync::Arc;

use super::correction::Correction;
use super::local_units::{LocalFactor, LocalUnitClass, OfLocalUnits};
use super::presentation::PicardClass;
use super::reduced::{LastLeadingPart, Reduced, ReducedIdeals};
use crate::algebra::Lattice;
use crate::arithmetic::{AbelianGroup, Integer, add_multiple};
use crate::collections::append_digits;
use crate::gluing::Gluing;
use crate::local::LatticeNumber;

/// The name under which the gluing keeps a local lattice u_P L_P.
#[derive(Clone, PartialEq, Eq, Hash)]
struct LocalKey {
    /// L_P.
    lattice: LatticeNumber,
    /// The number of e, if its correction is not part of u_P. All corrections of one order are of one kind, so
    /// otherwise it stays 0.
    ideal_class: Integer,
    /// The number of u_P, modulo the units that fix L_P.
    unit: Integer,
}

/// The u_P of the last lattice at one singular prime.
struct LastUnit {
    /// The number of the multiplicator ring S_P of L_P, and O_P^× / S_P^×.
    ring: usize,
    quotient: AbelianGroup<OfLocalUnits>,
    /// The exponents of u_P. They are cleared when `corrected` is out of date.
    asked: Vec<Integer>,
    /// In the box of `quotient`.
    corrected: LocalUnitClass,
}

impl LastUnit {
    fn new(factor: &LocalFactor, ring: usize) -> LastUnit {
        let corrected = LocalUnitClass::zero(factor.range.len());
        LastUnit { ring, quotient: factor.quotient(ring), asked: Vec::new(), corrected }
    }
}

/// The e last asked for, by its number, with its B.
struct LastIdeal {
    number: Integer,
    reduced: Arc<Reduced>,
}

pub(crate) struct IdealBuilder {
    ideals: Arc<ReducedIdeals>,
    gluing: Gluing<LocalKey>,
    keys: Vec<LocalKey>,
    last_units: Vec<LastUnit>,
    last_ideal: Option<LastIdeal>,
    last_leading_part: Option<LastLeadingPart>,
}

impl IdealBuilder {
    pub fn new(ideals: Arc<ReducedIdeals>) -> IdealBuilder {
        let presentation = &ideals.presentation;
        let localization = &presentation.localization;
        // These first keys and units stand for R_P, and are replaced on first use.
        let key = LocalKey {
            lattice: LatticeNumber::Overorder(0),
            ideal_class: Integer::ZERO,
            unit: Integer::ZERO,
        };
        IdealBuilder {
            // No bound is known on the number of keys at a prime.
            gluing: Gluing::new(localization, localization.conductor(), |_| usize::MAX),
            keys: vec![key; localization.primes.len()],
            last_units: presentation.local.factors.iter().map(|factor| LastUnit::new(factor, 0)).collect(),
            last_ideal: None,
            last_leading_part: None,
            ideals,
        }
    }

    /// An ideal in the product of `class`, which lies in the box of its Picard group, and the lattice that is
    /// `local_lattices` at the singular primes.
    pub fn lattice(
        &mut self,
        local_lattices: impl Iterator<Item = LatticeNumber>,
        class: &PicardClass,
    ) -> Lattice {
        let presentation = &*self.ideals.presentation;
        let (local_exponents, class_exponents) = class.exponents().split_at(presentation.local.rank());

        let number = append_digits(Integer::ZERO, class_exponents, presentation.class_invariants.iter());
        self.last_ideal.take_if(|last| last.number != number);
        let ideal = self.last_ideal.get_or_insert_with(|| {
            let reduced = self.ideals.get(class_exponents, &mut self.last_leading_part);
            self.gluing.set_regular_part(&reduced.ideal);
            self.last_units.iter_mut().for_each(|unit| unit.asked.clear());
            LastIdeal { number, reduced }
        });

        for (prime, lattice) in local_lattices.take(self.keys.len()).enumerate() {
            let factor = &presentation.local.factors[prime];
            let unit = &mut self.last_units[prime];
            let key = &mut self.keys[prime];
            if key.lattice != lattice {
                let ring = presentation.localization.primes[prime].local.ring(lattice);
                if ring != unit.ring {
                    *unit = LastUnit::new(factor, ring);
                }
                key.lattice = lattice;
            }

            let asked = &local_exponents[factor.range.clone()];
            if unit.asked == asked {
                continue;
            }
            // A limit or a cancellation may unwind from any step, so `asked` is set only once the rest is up to date.
            unit.asked.clear();
            let corrected = unit.corrected.exponents_mut();
            corrected.clone_from_slice(asked);
            match &ideal.reduced.correction {
                Correction::Logarithm(logarithm) => {
                    add_multiple(corrected, &Integer::ONE, &logarithm.exponents()[factor.range.clone()]);
                }
                Correction::Units(_) => key.ideal_class = ideal.number.clone(),
            }
            unit.quotient.relations().reduce_into_box(corrected);
            key.unit = append_digits(Integer::ZERO, corrected, unit.quotient.radices());
            unit.asked.extend_from_slice(asked);
        }

        self.gluing.lattice(&self.keys, |prime| {
            let correction = match &ideal.reduced.correction {
                Correction::Logarithm(_) => None,
                Correction::Units(units) => Some(&units.at_primes[prime][..]),
            };
            let exponents = self.last_units[prime].corrected.exponents();
            presentation.local.factors[prime].units.translate(self.keys[prime].lattice, correction, exponents)
        })
    }
}
