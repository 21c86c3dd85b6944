//! Small ideals of O, one for each of its classes.

use std::sync::Arc;

use super::Presentation;
use crate::arithmetic::{Integer, Matrix};
use crate::control::LazyTable;
use crate::pari::Factored;

/// The entries of the ideals of O that are remembered, which keeps memory constant.
const REMEMBERED_ENTRIES: usize = 1 << 14;

/// The ideal of O for some e, once it is reduced by a short element x, and the unit part of 1/x.
pub(super) struct Reduced {
    /// In the algebra's coordinates, times the denominator of O.
    pub basis: Matrix,
    pub norm: Integer,
    pub correction: Correction,
}

pub(super) enum Correction {
    /// Added to u, so that local lattices recur from one e to the next.
    Logarithm(Vec<Integer>),
    /// For when that logarithm is hard.
    Units(Vec<Vec<Integer>>),
}

/// The ideals of the first classes. Each costs a call to PARI, so all listings and threads share them.
pub(super) struct ReducedIdeals(LazyTable<Arc<Reduced>>);

impl ReducedIdeals {
    pub fn new(class_number: &Integer, degree: usize) -> Self {
        ReducedIdeals(LazyTable::new(class_number.to_usize(), REMEMBERED_ENTRIES / degree.pow(2)))
    }
}

impl Presentation {
    /// The ideal for these exponents, which are the digits of `class`.
    pub(super) fn reduced_ideal(&self, class: &Integer, exponents: &[Integer]) -> Arc<Reduced> {
        self.reduced.0.get(class.to_usize(), || Arc::new(reduce(self, exponents))).into_owned()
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
