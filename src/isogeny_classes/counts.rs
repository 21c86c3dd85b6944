//! Counting the isogeny classes of a dimension over F_q, where q = p^a, without visiting most of them.
//!
//! The Weil polynomials come in *runs* that differ only in one *constant*, which is their middle coefficient modulo q
//! (`runs.rs`). Where that is prime to p, the polynomial is ordinary and has a class, so those are counted by division.
//! Over a prime field the condition of Honda and Tate is empty, so all the others have a class too. The simple classes
//! need no factoring: every class is a product of simple ones in just one way, so their number follows from the totals
//! in this and all lower dimensions.

use super::constant_terms::Interval;
use super::runs::{Run, Runs};
use super::selection::{Conditions, IsogenyClasses};
use crate::arithmetic::{Integer, add_multiple};
use crate::runtime::{self, Options, Result, checkpoint, report};

/// Numbers of isogeny classes, among those of an [`IsogenyClasses`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct IsogenyClassCounts {
    /// All of them.
    pub classes: Integer,
    /// The ordinary ones.
    pub ordinary: Integer,
    /// The simple ones.
    pub simple: Integer,
}

#[derive(Default)]
pub(super) struct Totals {
    pub classes: Integer,
    pub ordinary: Integer,
}

/// The multiples of `step` in an interval, divided by it. `quotient` rounds down.
fn multiples(interval: &Interval, step: &Integer) -> Interval {
    Interval { first: -(-&interval.first).quotient(step), last: interval.last.quotient(step) }
}

fn size(interval: &Interval) -> Integer {
    &interval.last - &interval.first + Integer::ONE
}

impl IsogenyClasses {
    /// How many classes there are, and how many of them are ordinary or simple.
    pub fn counts(&self, options: &Options) -> Result<IsogenyClassCounts> {
        runtime::run(options, || {
            let mut all = Vec::new();
            let mut ordinary = Vec::new();
            for dimension in 1..=self.dimension {
                let only = Conditions { simple: false, ..self.only };
                let totals = IsogenyClasses { dimension, field: self.field.clone(), only }.totals();
                all.push(totals.classes);
                ordinary.push(totals.ordinary);
            }

            let simple = self.simple_count(&all);
            let last = self.dimension - 1;
            Ok(if self.only.simple {
                IsogenyClassCounts { classes: simple.clone(), ordinary: self.simple_count(&ordinary), simple }
            } else {
                IsogenyClassCounts { classes: all[last].clone(), ordinary: ordinary[last].clone(), simple }
            })
        })
    }

    /// The simple classes of the last dimension, from the numbers of all classes of the dimensions 1, 2, ...
    ///
    /// If s_d classes of dimension d are simple, the series of the totals is ∏ (1 − x^d)^(−s_d). For square-free
    /// classes, whose factors are distinct, it is ∏ (1 + x^d)^(s_d).
    fn simple_count(&self, totals: &[Integer]) -> Integer {
        // The product over the dimensions so far.
        let mut series = vec![Integer::ZERO; self.dimension + 1];
        series[0] = Integer::ONE;
        let mut simple = Integer::ZERO;
        for dimension in 1..=self.dimension {
            simple = &totals[dimension - 1] - &series[dimension];
            let earlier = series.clone();
            let mut choices = Integer::ONE;
            for chosen in 1..=self.dimension / dimension {
                // From the number of ways to choose one class fewer, without repetition or with it.
                let others = Integer::from(chosen - 1);
                let factor = if self.only.square_free { &simple - others } else { &simple + others };
                choices = (choices * factor).divided_by(&chosen.into());
                // Terms beyond the last dimension fall off the end.
                add_multiple(&mut series[chosen * dimension..], &choices, &earlier);
            }
        }
        simple
    }

    /// The quadratic twist h(x) ↦ h(−x) keeps every property and changes the sign of the trace. So a run with a
    /// positive trace counts twice, and the later ones with a negative trace are left out. For g = 1 the run is its own
    /// twist.
    fn totals(&self) -> Totals {
        let mut totals = Totals::default();
        let runs = Runs::new(self.dimension, &self.field.q);
        for run in runs.take_while(|run| *run.negative_trace() <= Integer::ZERO) {
            report("isogeny classes", totals.classes.to_usize().unwrap_or(usize::MAX));
            let copies = Integer::from(if run.negative_trace().is_zero() { 1 } else { 2 });
            let own = self.totals_in(&run);
            totals.classes += own.classes * &copies;
            totals.ordinary += own.ordinary * &copies;
        }
        totals
    }

    /// The classes in a run, or in a part of one that is not empty.
    pub(super) fn totals_in(&self, run: &Run) -> Totals {
        if self.only.simple {
            return self.visited(run, &Integer::ONE);
        }
        let p = &self.field.characteristic;
        let not_ordinary = size(&multiples(&run.constants, p));
        let ordinary = size(&run.constants) - &not_ordinary;
        let others = if self.only.ordinary {
            Integer::ZERO
        } else if self.field.is_prime() {
            not_ordinary
        } else {
            // With its heights divided by a, the Newton polygon of a variety is symmetric with integral vertices. So
            // unless it is ordinary, it has the height 1/2 or more in the middle, and that coefficient has v_p ≥ a/2.
            let all = IsogenyClasses { only: Conditions::default(), ..self.clone() };
            all.visited(run, &p.pow(self.field.degree.div_ceil(2))).classes
        };

        let mut totals = Totals { classes: &ordinary + others, ordinary };
        if self.only.square_free {
            self.remove_repeated_roots(run, &mut totals);
        }
        totals
    }

    /// The classes whose constant in the run is a multiple of `step`, one by one.
    fn visited(&self, run: &Run, step: &Integer) -> Totals {
        let mut totals = Totals::default();
        let mut quotients = multiples(&run.constants, step);
        while !quotients.is_empty() {
            checkpoint();
            let weil = run.member(&(&quotients.first * step), &self.field);
            if self.keeps(&weil) {
                totals.classes += Integer::ONE;
                totals.ordinary += Integer::from(usize::from(weil.is_ordinary()));
            }
            quotients.first += Integer::ONE;
        }
        totals
    }

    /// Only the ends of a run can have a repeated root, as `runs.rs` shows.
    fn remove_repeated_roots(&self, run: &Run, totals: &mut Totals) {
        let counted = IsogenyClasses { only: Conditions { square_free: false, ..self.only }, ..self.clone() };
        let mut ends = vec![&run.constants.first, &run.constants.last];
        ends.dedup();
        for end in ends {
            let weil = run.member(end, &self.field);
            if !weil.is_square_free() && counted.keeps(&weil) {
                totals.classes -= Integer::ONE;
                totals.ordinary -= Integer::from(usize::from(weil.is_ordinary()));
            }
        }
    }
}
