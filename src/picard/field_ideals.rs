//! Small ideals of one field, one for each of its classes.
//!
//! A listing needs each again for every weak class, and PARI takes as long for one as a listing does for
//! hundreds of members. So they are computed in runs, and remembered for all listings and threads.

use super::Presentation;
use super::correction::CorrectionFormat;
use crate::arithmetic::{Integer, Matrix, WordTable};
use crate::control::Claims;
use crate::listing::{append_digits, take_digits};
use crate::pari::ClassGroup;

/// A bound on the words that all the fields of an order remember, which keeps memory constant.
const REMEMBERED_WORDS: usize = 1 << 20;
/// Runs end at multiples of this number, so that threads can share them out.
const RUN_LENGTH: usize = 32;
/// A thread that finds its run in another's hands computes up to this many of the next ones meanwhile.
const RUNS_AHEAD: usize = 32;

/// The first classes of one field. The *record* of a class is the vector of its correction, and then its
/// reduced ideal as a *triangle*: each row of the Hermite form up to the pivot.
pub(super) struct Records {
    table: WordTable,
    /// One for each run in the table.
    claims: Claims,
}

/// Empty records for each field.
pub(super) fn record_tables(
    groups: &[&ClassGroup],
    degrees: &[usize],
    format: &CorrectionFormat,
) -> Vec<Records> {
    let varying = groups.iter().filter(|group| !group.invariants.is_empty()).count();
    // A list for the maximal order, with one class group, meets each class once.
    let recurs = format.length > 0 || varying > 1;
    let words = if recurs && format.fits_words { REMEMBERED_WORDS / varying.max(1) } else { 0 };
    let table = |(group, degree): (&&ClassGroup, &usize)| {
        let table = WordTable::new(group.size().to_usize(), format.length + degree * (degree + 1) / 2, words);
        Records { claims: Claims::new(table.height().div_ceil(RUN_LENGTH)), table }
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

    /// The record of a class in `group`, which is that of this field. A rare request starts no table and no run.
    pub fn record(
        &mut self,
        presentation: &Presentation,
        group: &ClassGroup,
        exponents: &[Integer],
        is_rare: bool,
    ) -> Vec<Integer> {
        let class = append_digits(Integer::ZERO, exponents, group.invariants.iter());
        let is_expected = self.expected.replace(&class + Integer::ONE).as_ref() == Some(&class);
        let wants_run = is_expected && !is_rare;
        let Records { table, claims } = &presentation.records[self.field];
        if !is_rare {
            table.start_for(&class);
        }
        let in_run = || self.records.get((&class - &self.start).to_usize()?).cloned();
        if let Some(record) = in_run().or_else(|| table.get(&class)) {
            return record;
        }
        let mut quotient = class.clone();
        let (offset, run) =
            (quotient.take_small_digit(RUN_LENGTH), quotient.to_usize().unwrap_or(usize::MAX));
        let claim = if wants_run { claims.take(run) } else { None };
        if claim.is_none() {
            for (later, _claim) in claims.meanwhile(run, RUNS_AHEAD) {
                self.compute_records(presentation, group, &(later * RUN_LENGTH).into(), RUN_LENGTH);
            }
            if let Some(record) = table.get(&class) {
                return record;
            }
        }
        let (before, length) = match claim {
            // Others count on the whole of it.
            Some(_) => (offset, RUN_LENGTH),
            None if wants_run && !claims.is_held(run) => (0, RUN_LENGTH - offset),
            // Either no run is wanted, or it will be in the table sooner than we could repeat it.
            None => (0, 1),
        };
        let start = class - Integer::from(before);
        (self.records, self.start) = (self.compute_records(presentation, group, &start, length), start);
        self.records[before].clone()
    }

    /// The records of up to `length` classes from `start` on. They also go into the table.
    fn compute_records(
        &self,
        presentation: &Presentation,
        group: &ClassGroup,
        start: &Integer,
        length: usize,
    ) -> Vec<Vec<Integer>> {
        let size = group.size();
        let classes =
            (0..length).map(|offset| start + Integer::from(offset)).take_while(|class| *class < size);
        let digits = classes.clone().map(|mut class| take_digits(&mut class, group.invariants.iter()));
        let localization = &presentation.localization;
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
            let mut record = presentation.correction_vector(&units);
            basis.rows().enumerate().for_each(|(i, row)| record.extend_from_slice(&row[..=i]));
            presentation.records[self.field].table.insert(&class, &record);
            records.push(record);
        }
        records
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::algebra::Order;
    use crate::control::{Options, run};
    use crate::local::{Localization, Member};
    use crate::picard::Realization;

    #[test]
    fn a_listing_that_seldom_changes_its_class_gets_the_same_ideals_without_the_table() {
        let list = |members_in_a_class: usize| {
            let order = Order::parse("x^2 + 47 * 25")?;
            let presentation = Arc::new(Presentation::new(Arc::new(Localization::new(&order))));
            let mut realization = Realization::new(presentation.clone());
            let mut ideal = |class: usize| {
                let vector = [vec![Integer::ZERO; presentation.local_rank()], vec![class.into()]].concat();
                realization.lattice(std::iter::repeat(Member::Overorder(0)), &vector)
            };
            let ideals = Vec::from_iter((0..5 * members_in_a_class).map(|i| ideal(i / members_in_a_class)));
            let firsts = Vec::from_iter(ideals.into_iter().step_by(members_in_a_class));
            Ok((firsts, presentation.records[0].table.is_started()))
        };
        let [often, seldom] = [1, 5000].map(|members| run(&Options::default(), || list(members)).unwrap());
        assert_eq!((often.1, seldom.1), (true, false));
        assert!(often.0 == seldom.0);
    }

    #[test]
    fn records_with_units_come_back_from_the_table_which_starts_only_if_they_fit() {
        for (exponent, fits) in [(2, true), (10, true), (12, false)] {
            let check = || {
                let order =
                    Order::parse(&format!("x^2 + x * 1033^{0} + 12 * 1033^{exponent}", exponent / 2))?;
                let presentation = Presentation::new(Arc::new(Localization::new(&order)));
                let (group, table) =
                    (presentation.class_groups().next().unwrap(), &presentation.records[0].table);
                let record = FieldIdeals::new(0).record(&presentation, group, &[3.into()], false);
                assert_eq!((table.is_started(), table.get(&3.into())), (fits, fits.then_some(record)));
                Ok(())
            };
            run(&Options::default(), check).unwrap();
        }
    }
}
