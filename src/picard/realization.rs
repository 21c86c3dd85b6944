//! From a vector of the presentation to a small ideal.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Presentation;
use crate::algebra::Lattice;
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::listing::append_digits;
use crate::local::{Gluing, Member};
use crate::pari::Factored;

/// The entries of the ideals of O that are remembered, which keeps memory constant.
const REMEMBERED_ENTRIES: usize = 1 << 14;

/// The ideal of O for some e, once it is reduced by a short element x, and the unit part of 1/x.
struct Reduced {
    /// In the algebra's coordinates, times the denominator of O.
    basis: Matrix,
    norm: Integer,
    correction: Correction,
}

enum Correction {
    /// Added to u, so that local lattices recur from one e to the next.
    Logarithm(Vec<Integer>),
    /// For when that logarithm is hard.
    Units(Vec<Vec<Integer>>),
}

/// A local lattice is named by L_P, the number of e if that still matters, and the number of u_P.
type Key = (Member, Integer, Integer);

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
    reduced: FxHashMap<Integer, Reduced>,
    current: Option<Integer>,
}

impl Realization {
    pub fn new(presentation: Arc<Presentation>) -> Realization {
        let gluing =
            Gluing::new(&presentation.localization, presentation.localization.conductor(), |_| usize::MAX);
        let relations: Vec<Matrix> =
            presentation.locals.iter().map(|local| local.units.relations(0)).collect();
        let (coordinates, keys) = (
            vec![Default::default(); relations.len()],
            vec![(Member::Overorder(0), Integer::ZERO, Integer::ZERO); relations.len()],
        );
        Realization {
            presentation,
            gluing,
            relations,
            coordinates,
            keys,
            reduced: FxHashMap::default(),
            current: None,
        }
    }

    /// The product of the ideal for `vector`, which lies in a box, and the lattice with these local parts.
    pub fn lattice(&mut self, members: impl Iterator<Item = Member>, vector: &[Integer]) -> Lattice {
        let presentation = &*self.presentation;
        let exponents = &vector[presentation.local_rank()..];
        let class = append_digits(Integer::ZERO, exponents, presentation.class_invariants.iter());
        if self.current.as_ref() != Some(&class) {
            self.current = None;
            if self.reduced.len() * presentation.localization.algebra().degree().pow(2) > REMEMBERED_ENTRIES {
                self.reduced.clear();
            }
            let reduced =
                self.reduced.entry(class.clone()).or_insert_with(|| reduce(presentation, exponents));
            let denominator = &presentation.localization.maximal_order().denominator;
            self.gluing.set_regular_part(&reduced.basis, denominator, &(denominator * &reduced.norm));
            self.coordinates.iter_mut().for_each(|(asked, _)| asked.clear());
            self.current = Some(class.clone());
        }
        let correction = &self.reduced[&class].correction;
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

fn reduce(presentation: &Presentation, mut exponents: &[Integer]) -> Reduced {
    let (localization, maximal) = (&presentation.localization, presentation.localization.maximal_order());
    let (mut blocks, mut inverses) = (Vec::new(), Vec::new());
    for (number, (group, field)) in presentation.class_groups().zip(&maximal.fields).enumerate() {
        let own = exponents.split_off(..group.invariants.len()).expect("each generator has an exponent");
        if own.iter().all(Integer::is_zero) {
            blocks.push(Matrix::identity(field.range.len()));
            continue;
        }
        let (basis, cofactor) = group.representative(own, &localization.index, field.range.len());
        blocks.push(basis);
        inverses.push((
            number,
            Factored(cofactor.0.into_iter().map(|(base, exponent)| (base, -exponent)).collect()),
        ));
    }
    let basis = Matrix::block_diagonal(&blocks);
    let inverses: Vec<_> = inverses.iter().map(|(field, inverse)| (*field, inverse)).collect();
    let units = presentation.unit_parts(&inverses);
    let correction = match presentation.has_small_residue_fields() {
        true => Correction::Logarithm(presentation.logarithm(&units, &Integer::ZERO)),
        false => Correction::Units(units),
    };
    Reduced { norm: basis.covolume(), basis: &basis * &maximal.basis, correction }
}
