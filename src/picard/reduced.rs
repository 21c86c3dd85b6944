//! Small ideals of O, one for each of its classes, put together from those of its fields.

use std::sync::Arc;

use super::Presentation;
use super::correction::Correction;
use super::field_ideals::FieldIdeals;
use crate::arithmetic::{Integer, Matrix};
use crate::control::LazyTable;
use crate::local::RegularPart;

/// The entries of the ideals of O that are remembered, which keeps memory constant.
const REMEMBERED_ENTRIES: usize = 1 << 14;

/// The ideal of O for some e, once it is reduced by a short element x, and the unit part of 1/x.
pub(super) struct Reduced {
    pub ideal: RegularPart,
    pub correction: Correction,
}

/// The ideals of the first classes, ready for use by all listings and threads.
pub(super) struct ReducedIdeals(LazyTable<Arc<Reduced>>);

impl ReducedIdeals {
    pub fn new(class_number: &Integer, degree: usize) -> Self {
        ReducedIdeals(LazyTable::new(class_number.to_usize(), REMEMBERED_ENTRIES / degree.pow(2)))
    }
}

impl Presentation {
    /// The ideal for these exponents, which are the digits of `class`.
    pub(super) fn reduced_ideal(
        &self,
        class: &Integer,
        exponents: &[Integer],
        fields: &mut [FieldIdeals],
    ) -> Arc<Reduced> {
        let compute = || Arc::new(reduce(self, exponents, fields));
        self.reduced.0.get(class.to_usize(), compute).into_owned()
    }
}

fn reduce(presentation: &Presentation, mut exponents: &[Integer], fields: &mut [FieldIdeals]) -> Reduced {
    let localization = &presentation.localization;
    let mut ideal = Matrix::identity(localization.algebra().degree());
    let mut corrections = Vec::new();
    for (number, (group, field)) in presentation.class_groups().zip(fields).enumerate() {
        let own = exponents.split_off(..group.invariants.len()).expect("each generator has an exponent");
        if own.iter().all(Integer::is_zero) {
            continue;
        }
        let mut record = field.record(presentation, group, own);
        let triangle = record.split_off(presentation.correction_format.length);
        corrections.push(record);
        let range = &localization.maximal_order().fields[number].range;
        let positions = range.clone().flat_map(|i| (range.start..=i).map(move |j| (i, j)));
        positions.zip(triangle).for_each(|((i, j), entry)| ideal[i][j] = entry);
    }
    Reduced {
        ideal: RegularPart::new(localization, &ideal),
        correction: presentation.correction(&corrections),
    }
}
