//! Small ideals of O, one for each of its classes.
//!
//! A listing needs each again for every weak class, and PARI takes as long for one as a listing does for
//! hundreds of members. So they are remembered, for all listings and threads.

use std::sync::Arc;

use super::Presentation;
use crate::arithmetic::{Integer, Matrix, WordTable, add_multiple};
use crate::control::LazyTable;
use crate::listing::append_digits;
use crate::local::RegularPart;
use crate::pari::{ClassGroup, Factored};

/// Bounds that keep memory constant: on the entries of the ideals of O that are ready for use, and on the
/// words that hold ideals of single fields.
const READY_ENTRIES: usize = 1 << 14;
const FIELD_WORDS: usize = 1 << 20;

/// The ideal of O for some e, once it is reduced by a short element x, and the unit part of 1/x.
pub(super) struct Reduced {
    pub ideal: RegularPart,
    pub correction: Correction,
}

pub(super) enum Correction {
    /// Added to u, so that local lattices recur from one e to the next.
    Logarithm(Vec<Integer>),
    /// For when that logarithm is hard.
    Units(Vec<Vec<Integer>>),
}

/// The ideals of the first classes.
pub(super) struct ReducedIdeals {
    ready: LazyTable<Arc<Reduced>>,
    /// For each field: the logarithm, and then each row of the ideal up to its pivot.
    fields: Vec<WordTable>,
}

impl ReducedIdeals {
    /// Each field is given by its class number and its degree.
    pub fn new(fields: &[(Integer, usize)], local_rank: usize) -> Self {
        let class_number: Integer = fields.iter().map(|(class_number, _)| class_number).product();
        let degree: usize = fields.iter().map(|(_, degree)| degree).sum();
        let words = FIELD_WORDS / fields.iter().filter(|field| !field.0.is_one()).count().max(1);
        let table = |(class_number, degree): &(Integer, usize)| {
            WordTable::new(class_number.to_usize(), local_rank + degree * (degree + 1) / 2, words)
        };
        ReducedIdeals {
            ready: LazyTable::new(class_number.to_usize(), READY_ENTRIES / degree.pow(2)),
            fields: fields.iter().map(table).collect(),
        }
    }
}

impl Presentation {
    /// The ideal for these exponents, which are the digits of `class`.
    pub(super) fn reduced_ideal(&self, class: &Integer, exponents: &[Integer]) -> Arc<Reduced> {
        self.reduced.ready.get(class.to_usize(), || Arc::new(reduce(self, exponents))).into_owned()
    }
}

fn reduce(presentation: &Presentation, mut exponents: &[Integer]) -> Reduced {
    let localization = &presentation.localization;
    let mut ideal = Matrix::identity(localization.algebra().degree());
    let (mut logarithm, mut inverses) = (vec![Integer::ZERO; presentation.local_rank()], Vec::new());
    let has_easy_logarithms = presentation.has_small_residue_fields();
    let fields = presentation.class_groups().zip(&localization.maximal_order().fields);
    for (number, (group, field)) in fields.enumerate() {
        let own = exponents.split_off(..group.invariants.len()).expect("each generator has an exponent");
        if own.iter().all(Integer::is_zero) {
            continue;
        }
        let represent = || triangle_and_inverse(group, own, &localization.index, field.range.len());
        let triangle = if has_easy_logarithms {
            let class = append_digits(Integer::ZERO, own, group.invariants.iter());
            let mut row = presentation.reduced.fields[number].get(class.to_usize(), || {
                let (triangle, inverse) = represent();
                let units = presentation.unit_parts(&[(number, &inverse)]);
                [&presentation.logarithm(&units, &Integer::ZERO)[..logarithm.len()], &triangle].concat()
            });
            let triangle = row.split_off(logarithm.len());
            add_multiple(&mut logarithm, &Integer::ONE, &row);
            triangle
        } else {
            let (triangle, inverse) = represent();
            inverses.push((number, inverse));
            triangle
        };
        let positions = field.range.clone().flat_map(|i| (field.range.start..=i).map(move |j| (i, j)));
        positions.zip(triangle).for_each(|((i, j), entry)| ideal[i][j] = entry);
    }
    let inverses: Vec<_> = inverses.iter().map(|(field, inverse)| (*field, inverse)).collect();
    let correction = match has_easy_logarithms {
        true => Correction::Logarithm(logarithm),
        false => Correction::Units(presentation.unit_parts(&inverses)),
    };
    Reduced { ideal: RegularPart::new(localization, &ideal), correction }
}

/// The rows of the reduced ideal of one field, each up to its pivot, and 1/x.
fn triangle_and_inverse(
    group: &ClassGroup,
    exponents: &[Integer],
    index: &Integer,
    degree: usize,
) -> (Vec<Integer>, Factored) {
    let (basis, cofactor) = group.representative(exponents, index, degree);
    (
        basis.rows().enumerate().flat_map(|(i, row)| &row[..=i]).cloned().collect(),
        Factored(cofactor.0.into_iter().map(|(base, exponent)| (base, -exponent)).collect()),
    )
}
