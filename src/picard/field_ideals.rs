//! Small ideals of one field, one for each of its classes.
//!
//! A listing needs each again for every weak class, and PARI takes as long for one as a listing does for
//! hundreds of members. So they are computed in runs, and remembered for all listings and threads.

use super::Presentation;
use crate::arithmetic::{Integer, Matrix, WordTable};
use crate::listing::{append_digits, take_digits};
use crate::pari::{ClassGroup, Factored};

/// A bound on the words that all the fields of an order remember, which keeps memory constant.
const REMEMBERED_WORDS: usize = 1 << 20;
/// Runs end at multiples of this number, so that the runs of different threads seldom overlap.
const RUN_LENGTH: usize = 64;

/// For each field, a table of the records of its first classes. A *record* is the logarithm of the unit
/// part of 1/x, and then the ideal as a triangle.
pub(super) fn record_tables(groups: &[&ClassGroup], degrees: &[usize], local_rank: usize) -> Vec<WordTable> {
    let varying = groups.iter().filter(|group| !group.invariants.is_empty()).count();
    // A list for the maximal order, with one class group, meets each class once.
    let words = if local_rank == 0 && varying == 1 { 0 } else { REMEMBERED_WORDS / varying.max(1) };
    let table = |(group, degree): (&&ClassGroup, &usize)| {
        WordTable::new(group.size().to_usize(), local_rank + degree * (degree + 1) / 2, words)
    };
    groups.iter().zip(degrees).map(table).collect()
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

    /// For each row of exponents: the ideal, reduced by a short element x, and 1/x. The ideal is a
    /// *triangle*: each row of its Hermite form up to the pivot.
    pub fn compute(&self, presentation: &Presentation, exponents: &Matrix) -> Vec<(Vec<Integer>, Factored)> {
        let localization = &presentation.localization;
        let field = &localization.maximal_order().fields[self.field];
        let mut primes =
            Vec::from_iter(localization.primes.iter().map(|prime| prime.characteristic().clone()));
        primes.dedup();
        let ideals = field.field.class_group().representatives(exponents, &primes, field.range.len());
        let convert = |(basis, cofactor): (Matrix, Factored)| {
            (
                basis.rows().enumerate().flat_map(|(i, row)| &row[..=i]).cloned().collect(),
                Factored(cofactor.0.into_iter().map(|(base, exponent)| (base, -exponent)).collect()),
            )
        };
        ideals.into_iter().map(convert).collect()
    }

    /// The record of a class in `group`, which is that of this field.
    pub fn record(
        &mut self,
        presentation: &Presentation,
        group: &ClassGroup,
        exponents: &[Integer],
    ) -> Vec<Integer> {
        let class = append_digits(Integer::ZERO, exponents, group.invariants.iter());
        let is_expected = self.expected.replace(&class + Integer::ONE).as_ref() == Some(&class);
        let table = &presentation.records[self.field];
        let in_run = || self.records.get((&class - &self.start).to_usize()?).cloned();
        if let Some(record) = in_run().or_else(|| table.get(&class)) {
            return record;
        }
        let length = if is_expected { RUN_LENGTH - class.clone().take_small_digit(RUN_LENGTH) } else { 1 };
        let size = group.size();
        let classes =
            (0..length).map(|offset| &class + Integer::from(offset)).take_while(|class| *class < size);
        let digits = classes.clone().map(|mut class| take_digits(&mut class, group.invariants.iter()));
        let ideals = self.compute(presentation, &Matrix::with_rows(exponents.len(), digits));
        let mut unit_parts = presentation.unit_parts_function();
        let mut records = Vec::new();
        for ((triangle, inverse), class) in ideals.iter().zip(classes) {
            let logarithm = presentation.logarithm(&unit_parts(&[(self.field, inverse)]), &Integer::ZERO);
            let record = [&logarithm[..presentation.local_rank()], triangle].concat();
            table.insert(&class, &record);
            records.push(record);
        }
        (self.start, self.records) = (class, records);
        self.records[0].clone()
    }
}
