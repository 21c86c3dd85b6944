//! Small ideals of O, one for each of its classes, put together from those of its fields.

use std::sync::Arc;

use super::Presentation;
use super::correction::Correction;
use super::field_ideals::{FieldIdeals, Records};
use crate::arithmetic::{Integer, Matrix};
use crate::gluing::RegularPart;
use crate::runtime::LazyTable;

/// The entries of the ideals of O that are cached, which keeps memory constant.
const CACHED_ENTRIES: usize = 1 << 14;

/// The ideal of O for some e, once it is reduced by a short element x, and the unit part of 1/x.
pub(super) struct Reduced {
    pub ideal: RegularPart,
    pub correction: Correction,
}

/// The ideals of the first classes, ready for use by all listings and threads.
pub(crate) struct ReducedIdeals {
    pub(super) records: Records,
    table: LazyTable<Arc<Reduced>>,
}

impl ReducedIdeals {
    pub fn new(presentation: Arc<Presentation>) -> Self {
        let class_number: Integer = presentation.class_invariants.iter().product();
        let capacity = CACHED_ENTRIES / presentation.localization.algebra().degree().pow(2);
        ReducedIdeals {
            records: Records::new(presentation),
            table: LazyTable::new(class_number.to_usize(), capacity),
        }
    }

    /// The ideal for these exponents, which are the digits of `class`.
    pub(super) fn get(
        &self,
        class: &Integer,
        exponents: &[Integer],
        fields: &mut [FieldIdeals],
    ) -> Arc<Reduced> {
        self.table.get(class.to_usize(), || Arc::new(reduce(&self.records, exponents, fields))).into_owned()
    }
}

fn reduce(records: &Records, mut exponents: &[Integer], fields: &mut [FieldIdeals]) -> Reduced {
    let Records { presentation, format, .. } = records;
    let localization = &presentation.localization;
    let mut ideal = Matrix::identity(localization.algebra().degree());
    let mut corrections = Vec::new();
    for (number, (group, field)) in presentation.class_groups().zip(fields).enumerate() {
        let own = exponents.split_off(..group.invariants.len()).expect("each generator has an exponent");
        if own.iter().all(Integer::is_zero) {
            continue;
        }
        let mut record = field.record(records, group, own);
        let triangle = record.split_off(format.length);
        corrections.push(record);
        let range = &localization.maximal_order().fields[number].range;
        let positions = range.clone().flat_map(|i| (range.start..=i).map(move |j| (i, j)));
        positions.zip(triangle).for_each(|((i, j), entry)| ideal[i][j] = entry);
    }
    Reduced {
        ideal: RegularPart::new(localization, &ideal),
        correction: format.product(presentation, &corrections),
    }
}
