//! For tests: counts of the costly things that this thread has asked of PARI.

use std::cell::Cell;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Work {
    pub number_fields: usize,
    pub class_groups: usize,
    /// Those that were found from a discriminant alone. They are not among the others.
    pub quadratic_class_groups: usize,
    /// Class groups that were tried again at a higher precision.
    pub retries: usize,
    /// Large primes that a factorisation had to find.
    pub large_primes: usize,
    /// Probable primes that were proved.
    pub proved_primes: usize,
}

thread_local! {
    static WORK: Cell<Work> = Cell::default();
}

pub(super) fn record(change: impl FnOnce(&mut Work)) {
    let mut work = WORK.get();
    change(&mut work);
    WORK.set(work);
}

/// What `task` asks for on this thread.
pub(crate) fn measured(task: impl FnOnce()) -> Work {
    WORK.take();
    task();
    WORK.take()
}
