//! From a vector of the presentation to a small ideal.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Presentation;
use crate::algebra::Lattice;
use crate::arithmetic::{Integer, Matrix};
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
    correction: Option<Vec<Vec<Integer>>>,
}

/// Builds ideals B ∩ ⋂ u_P L_P, where B ⊆ O has small norm and the L_P lie between the conductor and
/// O_P. So the entries of a basis are at most about N(B) [O : R]².
pub(crate) struct Realization {
    presentation: Arc<Presentation>,
    /// A local lattice is named by L_P and the numbers of e and u_P.
    gluing: Gluing<(Member, Integer, Integer)>,
    reduced: FxHashMap<Integer, Reduced>,
    current: Option<Integer>,
}

impl Realization {
    pub fn new(presentation: Arc<Presentation>) -> Realization {
        let gluing =
            Gluing::new(&presentation.localization, &presentation.localization.conductor(), |_| usize::MAX);
        Realization { presentation, gluing, reduced: FxHashMap::default(), current: None }
    }

    /// The product of the ideal for `vector`, which lies in a box, and the lattice with these local parts.
    pub fn lattice(&mut self, members: &[Member], vector: &[Integer]) -> Lattice {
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
            self.current = Some(class.clone());
        }
        let correction = self.reduced[&class].correction.as_ref();
        let key = |(local, member): (&super::presentation::Local, &Member)| {
            (
                *member,
                class.clone(),
                append_digits(Integer::ZERO, &vector[local.range.clone()], local.units.moduli().iter()),
            )
        };
        let keys: Vec<_> = presentation.locals.iter().zip(members).map(key).collect();
        self.gluing.lattice(&keys, |prime| {
            let local = &presentation.locals[prime];
            local.units.translate(
                members[prime],
                correction.map(|parts| &parts[prime][..]),
                &vector[local.range.clone()],
            )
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
    Reduced {
        norm: basis.covolume(),
        basis: &basis * &maximal.basis,
        correction: (!inverses.is_empty()).then(|| presentation.unit_parts(&inverses)),
    }
}
