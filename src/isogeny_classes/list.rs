//! Listing isogeny classes in the LMFDB's order, which is that of the coefficients of x^(2g−1), …, x^g as integers.
//!
//! The Weil polynomials come in *runs* that differ only in the last of those coefficients (`runs.rs`). A list holds
//! only its place among them, and its length is not known beforehand.

use std::fmt;

use super::invariants::IsogenyInvariants;
use super::runs::{Run, Runs};
use super::selection::IsogenyClasses;
use crate::arithmetic::Integer;
use crate::runtime::{Calls, Options, Result, checkpoint, report, require, run};

/// A place in the list. A limit or a cancellation can leave it half moved, and it is then of no more use.
#[derive(Clone)]
pub(crate) struct Cursor {
    classes: IsogenyClasses,
    /// What is left of the current run.
    current: Option<Run>,
    later: Runs,
}

impl Cursor {
    fn at_first(classes: &IsogenyClasses) -> Cursor {
        Cursor {
            classes: classes.clone(),
            current: None,
            later: Runs::new(classes.dimension, &classes.field.q),
        }
    }

    /// At the class with this index, which may be the number of classes.
    pub fn new(classes: &IsogenyClasses, start: &Integer) -> Result<Cursor> {
        require!(!start.is_negative(), "the index {start} is out of range: the classes are numbered from 0");
        let mut cursor = Cursor::at_first(classes);
        let mut passed = Integer::ZERO;
        while passed < *start {
            report("isogeny classes", passed.to_usize().unwrap_or(usize::MAX));
            // n polynomials hold at most n classes, so this cannot overshoot.
            let Some(part) = cursor.take(&(start - &passed)) else { break };
            passed += classes.totals_in(&part).classes;
        }
        require!(passed == *start, "the index {start} is out of range: there are {passed}, numbered from 0");
        Ok(cursor)
    }

    /// Moves past at most `count` polynomials of one run, and returns them. `None` is the end of the list.
    fn take(&mut self, count: &Integer) -> Option<Run> {
        let mut rest =
            self.current.take().filter(|run| !run.constants.is_empty()).or_else(|| self.later.next())?;
        let mut part = rest.clone();
        part.constants.last = part.constants.last.min(&part.constants.first + count - Integer::ONE);
        rest.constants.first = &part.constants.last + Integer::ONE;
        self.current = Some(rest);
        Some(part)
    }

    pub fn next_class(&mut self) -> Option<IsogenyInvariants> {
        loop {
            checkpoint();
            let single = self.take(&Integer::ONE)?;
            let weil = single.member(&single.constants.first, &self.classes.field);
            if self.classes.keeps(&weil) {
                return Some(IsogenyInvariants::new(weil));
            }
        }
    }
}

/// The members of an [`IsogenyClasses`], in constant memory. After it yields an error it ends.
pub struct IsogenyClassIterator {
    /// `None` after an error.
    cursor: Option<Cursor>,
    /// Runs each step under the options.
    calls: Calls,
}

impl IsogenyClasses {
    /// The classes in the LMFDB's order: by the coefficient of x^(2g−1) as an integer, then by that of x^(2g−2), and so
    /// on.
    pub fn iter(&self, options: &Options) -> IsogenyClassIterator {
        IsogenyClassIterator { cursor: Some(Cursor::at_first(self)), calls: Calls::new(options) }
    }

    /// The same from the class with this index on, where the first has the index 0. The classes before it are counted,
    /// which is far quicker than listing them unless they must be simple.
    pub fn iter_from(&self, start: &Integer, options: &Options) -> Result<IsogenyClassIterator> {
        let cursor = run(options, || Cursor::new(self, start))?;
        Ok(IsogenyClassIterator { cursor: Some(cursor), calls: Calls::new(options) })
    }
}

impl Iterator for IsogenyClassIterator {
    type Item = Result<IsogenyInvariants>;

    fn next(&mut self) -> Option<Result<IsogenyInvariants>> {
        let cursor = self.cursor.as_mut()?;
        let class = self.calls.run(|| Ok(cursor.next_class()));
        if class.is_err() {
            self.cursor = None;
        }
        class.transpose()
    }
}

impl fmt::Debug for IsogenyClassIterator {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("IsogenyClassIterator").finish_non_exhaustive()
    }
}
