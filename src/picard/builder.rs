//! From a vector of the presentation to a small ideal.

use std::sync::Arc;

use super::correction::Correction;
use super::presentation::Local;
use super::reduced::{Recent, Reduced, ReducedIdeals};
use crate::algebra::Lattice;
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::collections::append_digits;
use crate::gluing::Gluing;
use crate::local::LatticeNumber;

/// A local lattice u_P L_P is named by L_P, the number of e if that still matters, and the number of u_P.
type Key = (LatticeNumber, Integer, Integer);

/// Builds ideals B ∩ ⋂ u_P L_P, where B ⊆ O has small norm and the L_P lie between the conductor and
/// O_P. So the entries of a basis are at most about N(B) [O : R]².
pub(crate) struct IdealBuilder {
    ideals: Arc<ReducedIdeals>,
    gluing: Gluing<Key>,
    local_units: Vec<LocalUnit>,
    keys: Vec<Key>,
    leading: Recent,
    /// The number of the e last asked for, and its ideal.
    current: Option<(Integer, Arc<Reduced>)>,
}

/// The u_P of the last lattice at one singular prime.
struct LocalUnit {
    /// The multiplicator ring of L_P, and its relations. Its units fix L_P, so equal lattices get one key.
    ring: usize,
    relations: Matrix,
    /// It is empty when `corrected` is out of date.
    asked: Vec<Integer>,
    corrected: Vec<Integer>,
}

impl LocalUnit {
    fn new(local: &Local, ring: usize) -> LocalUnit {
        LocalUnit { ring, relations: local.relations(ring), asked: Vec::new(), corrected: Vec::new() }
    }
}

impl IdealBuilder {
    pub fn new(ideals: Arc<ReducedIdeals>) -> IdealBuilder {
        let presentation = &ideals.presentation;
        let localization = &presentation.localization;
        let gluing = Gluing::new(localization, localization.conductor(), |_| usize::MAX);
        let local_units: Vec<LocalUnit> =
            presentation.locals.iter().map(|local| LocalUnit::new(local, 0)).collect();
        let keys = vec![(LatticeNumber::Overorder(0), Integer::ZERO, Integer::ZERO); local_units.len()];
        IdealBuilder { ideals, gluing, local_units, keys, leading: None, current: None }
    }

    /// The product of the ideal for `vector`, which lies in a box, and the lattice with these local parts.
    pub fn lattice(&mut self, members: impl Iterator<Item = LatticeNumber>, vector: &[Integer]) -> Lattice {
        let presentation = &*self.ideals.presentation;
        let exponents = &vector[presentation.local_rank()..];
        let class = append_digits(Integer::ZERO, exponents, presentation.class_invariants.iter());
        self.current.take_if(|(current, _)| *current != class);
        let (_, reduced) = self.current.get_or_insert_with(|| {
            let reduced = self.ideals.get(exponents, &mut self.leading);
            self.gluing.set_regular_part(&reduced.ideal);
            self.local_units.iter_mut().for_each(|unit| unit.asked.clear());
            (class.clone(), reduced)
        });
        let correction = &reduced.correction;
        for (prime, (local, member)) in presentation.locals.iter().zip(members).enumerate() {
            let (unit, key) = (&mut self.local_units[prime], &mut self.keys[prime]);
            if key.0 != member {
                let ring = presentation.localization.primes[prime].local.ring(member);
                if ring != unit.ring {
                    *unit = LocalUnit::new(local, ring);
                }
                key.0 = member;
            }
            let LocalUnit { relations, asked, corrected, .. } = unit;
            if asked[..] == vector[local.range.clone()] {
                continue;
            }
            asked.clear();
            vector[local.range.clone()].clone_into(corrected);
            match correction {
                Correction::Logarithm(logarithm) => {
                    add_multiple(corrected, &Integer::ONE, &logarithm[local.range.clone()])
                }
                Correction::Units(_) => key.1 = class.clone(),
            }
            relations.reduce_into_box(corrected);
            key.2 = append_digits(Integer::ZERO, corrected, relations.diagonal_entries());
            asked.extend_from_slice(&vector[local.range.clone()]);
        }
        self.gluing.lattice(&self.keys, |prime| {
            let unit = if let Correction::Units(parts) = correction { Some(&parts[prime][..]) } else { None };
            presentation.locals[prime].units.translate(
                self.keys[prime].0,
                unit,
                &self.local_units[prime].corrected,
            )
        })
    }
}
