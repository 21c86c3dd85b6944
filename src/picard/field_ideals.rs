//! Small ideals of one field, one for each of its classes.
//!
//! A listing needs each again for every weak class, and PARI takes as long for one as a listing does for
//! hundreds of members. So they are computed in runs, and cached for all listings and threads.

use std::sync::Arc;

use super::Presentation;
use super::correction::CorrectionFormat;
use crate::arithmetic::{Integer, Matrix, WordTable};
use crate::collections::{append_digits, take_digits};
use crate::pari::ClassGroup;

/// A bound on the words that all the fields of an order cache, which keeps memory constant.
const CACHED_WORDS: usize = 1 << 20;
/// Neighbouring classes share most of PARI's work, so this many are computed together.
const RUN_LENGTH: usize = 32;

/// The *record* of a class is the vector of its correction, and then its reduced ideal as a *triangle*: each row
/// of the Hermite form up to the pivot.
pub(super) struct Records {
    pub presentation: Arc<Presentation>,
    pub format: CorrectionFormat,
    /// Those of the first classes of each field.
    tables: Vec<WordTable>,
}

impl Records {
    pub fn new(presentation: Arc<Presentation>) -> Records {
        let format = CorrectionFormat::new(&presentation);
        let varying = presentation.class_groups().filter(|group| !group.invariants.is_empty()).count();
        // A list for the maximal order, with one class group, meets each class once.
        let recurs = format.length > 0 || varying > 1;
        let words = if recurs && format.fits_words { CACHED_WORDS / varying.max(1) } else { 0 };
        let table = |(group, degree): (&ClassGroup, usize)| {
            WordTable::new(group.size().to_usize(), format.length + degree * (degree + 1) / 2, words)
        };
        let degrees = presentation.localization.maximal_order().fields.iter().map(|field| field.range.len());
        let tables = presentation.class_groups().zip(degrees).map(table).collect();
        Records { presentation, format, tables }
    }
}

/// One listing's way through the classes of one field.
pub(super) struct FieldIdeals {
    field: usize,
    /// The class after the one last asked for.
    expected: Option<Integer>,
    /// The class that starts the last run, and the records of that.
    start: Integer,
    records: Vec<Vec<Integer>>,
}

impl FieldIdeals {
    pub fn new(field: usize) -> Self {
        FieldIdeals { field, expected: None, start: Integer::ZERO, records: Vec::new() }
    }

    /// The record of a class in `group`, which is that of this field.
    pub fn record(&mut self, shared: &Records, group: &ClassGroup, exponents: &[Integer]) -> Vec<Integer> {
        let class = append_digits(Integer::ZERO, exponents, group.invariants.iter());
        let is_expected = self.expected.replace(&class + Integer::ONE).as_ref() == Some(&class);
        let in_run = || self.records.get((&class - &self.start).to_usize()?).cloned();
        if let Some(record) = in_run().or_else(|| shared.tables[self.field].get(&class)) {
            return record;
        }
        let length = if is_expected { RUN_LENGTH } else { 1 };
        (self.records, self.start) = (self.compute_records(shared, group, &class, length), class);
        self.records[0].clone()
    }

    /// The records of up to `length` classes from `start` on. They also go into the table.
    fn compute_records(
        &self,
        shared: &Records,
        group: &ClassGroup,
        start: &Integer,
        length: usize,
    ) -> Vec<Vec<Integer>> {
        let size = group.size();
        let classes =
            (0..length).map(|offset| start + Integer::from(offset)).take_while(|class| *class < size);
        let digits = classes.clone().map(|mut class| take_digits(&mut class, group.invariants.iter()));
        let localization = &shared.presentation.localization;
        let mut primes =
            Vec::from_iter(localization.primes.iter().map(|prime| prime.characteristic().clone()));
        primes.dedup();
        let degree = localization.maximal_order().fields[self.field].range.len();
        let run = group.representatives(&Matrix::with_rows(group.invariants.len(), digits), &primes, degree);
        let unit_parts = Vec::from_iter(
            localization.primes.iter().map(|prime| prime.inverse_unit_parts(self.field, &run.cofactors)),
        );
        let mut records = Vec::new();
        for ((basis, cofactor), class) in run.ideals.into_iter().zip(classes) {
            let units = Vec::from_iter(unit_parts.iter().map(|parts| parts[cofactor].clone()));
            let mut record = shared.format.vector(&shared.presentation, &units);
            basis.rows().enumerate().for_each(|(i, row)| record.extend_from_slice(&row[..=i]));
            shared.tables[self.field].insert(&class, &record);
            records.push(record);
        }
        records
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Order;
    use crate::local::Localization;
    use crate::runtime::{Options, run};

    #[test]
    fn records_with_units_come_back_from_the_table_if_they_fit() {
        for (exponent, fits) in [(2, true), (10, true), (12, false)] {
            let check = || {
                let order =
                    Order::parse(&format!("x^2 + x * 1033^{0} + 12 * 1033^{exponent}", exponent / 2))?;
                let shared = Records::new(Arc::new(Presentation::new(Arc::new(Localization::new(&order)))));
                let (group, table) = (shared.presentation.class_groups().next().unwrap(), &shared.tables[0]);
                let record = FieldIdeals::new(0).record(&shared, group, &[3.into()]);
                assert_eq!(table.get(&3.into()), fits.then_some(record));
                Ok(())
            };
            run(&Options::default(), check).unwrap();
        }
    }
}
