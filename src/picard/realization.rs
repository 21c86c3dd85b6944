//! From a vector of the presentation to a small ideal.

use std::sync::Arc;

use super::Presentation;
use super::field_ideals::FieldIdeals;
use super::presentation::Key;
use super::reduced::{Correction, Reduced};
use crate::algebra::Lattice;
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::listing::append_digits;
use crate::local::{Gluing, Member, Succession};

/// Beside more members than this, the one ideal of O that they share costs too little to be worth a table.
const MANY_MEMBERS: usize = 4096;

/// Builds ideals B ∩ ⋂ u_P L_P, where B ⊆ O has small norm and the L_P lie between the conductor and
/// O_P. So the entries of a basis are at most about N(B) [O : R]².
pub(crate) struct Realization {
    presentation: Arc<Presentation>,
    gluing: Gluing<Key>,
    /// The relations of R at each singular prime.
    relations: Vec<Matrix>,
    /// At each singular prime: the u_P last asked for, and the corrected one.
    coordinates: Vec<(Vec<Integer>, Vec<Integer>)>,
    keys: Vec<Key>,
    fields: Vec<FieldIdeals>,
    /// The number of the e last asked for, and its ideal.
    current: Option<(Integer, Arc<Reduced>)>,
    /// How many lattices in a row have had that e.
    streak: usize,
}

impl Realization {
    pub fn new(presentation: Arc<Presentation>) -> Realization {
        let localization = &presentation.localization;
        let gluing = Gluing::new(localization, localization.conductor(), |_| usize::MAX, Succession::Any)
            .sharing(&presentation.pieces);
        let relations: Vec<Matrix> =
            presentation.locals.iter().map(|local| local.units.relations(0)).collect();
        let (coordinates, keys) = (
            vec![Default::default(); relations.len()],
            vec![(Member::Overorder(0), Integer::ZERO, Integer::ZERO); relations.len()],
        );
        let fields = (0..presentation.records.len()).map(FieldIdeals::new).collect();
        Realization { presentation, gluing, relations, coordinates, keys, fields, current: None, streak: 0 }
    }

    /// The product of the ideal for `vector`, which lies in a box, and the lattice with these local parts.
    pub fn lattice(&mut self, members: impl Iterator<Item = Member>, vector: &[Integer]) -> Lattice {
        let presentation = &*self.presentation;
        let exponents = &vector[presentation.local_rank()..];
        let class = append_digits(Integer::ZERO, exponents, presentation.class_invariants.iter());
        self.current.take_if(|(current, _)| *current != class);
        let (_, reduced) = self.current.get_or_insert_with(|| {
            let is_rare = std::mem::take(&mut self.streak) > MANY_MEMBERS;
            let reduced = presentation.reduced_ideal(&class, exponents, &mut self.fields, is_rare);
            self.gluing.set_regular_part(&reduced.ideal);
            self.coordinates.iter_mut().for_each(|(asked, _)| asked.clear());
            (class.clone(), reduced)
        });
        self.streak = self.streak.saturating_add(1);
        let correction = &reduced.correction;
        for (prime, (local, member)) in presentation.locals.iter().zip(members).enumerate() {
            let ((asked, corrected), key) = (&mut self.coordinates[prime], &mut self.keys[prime]);
            key.0 = member;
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
            self.relations[prime].reduce_into_box(corrected);
            key.2 = append_digits(Integer::ZERO, corrected, self.relations[prime].diagonal_entries());
            asked.extend_from_slice(&vector[local.range.clone()]);
        }
        self.gluing.lattice(&self.keys, |prime| {
            let unit = if let Correction::Units(parts) = correction { Some(&parts[prime][..]) } else { None };
            presentation.locals[prime].units.translate(self.keys[prime].0, unit, &self.coordinates[prime].1)
        })
    }
}
