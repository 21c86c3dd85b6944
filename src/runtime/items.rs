//! A call that works on many independent items, so that one may fail and the others go on.
//!
//! The time limit and the memory limit are for each item, though the numbers that the whole call keeps must also fit.
//! The deadline, the cancel token and the progress callback are those of the whole call.

use std::sync::Arc;
use std::time::Instant;

use super::calls::run;
use super::checkpoint::checkpoint;
use super::error::{Error, Result};
use super::options::Options;
use super::scope::{Call, HELD, Scope, with_scope};
use super::unwinding::stop;

/// As [`run`], for work that consists of calls of [`item`].
pub(crate) fn run_items<T>(options: &Options, work: impl FnOnce() -> T) -> Result<T> {
    let options = Options { time_limit: None, item_time_limit: options.time_limit, ..options.clone() };
    run(&options, || Ok(work()))
}

/// The work on one item, or the error that stopped it. What stops the whole call is passed on.
pub(crate) fn item<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    let scope = with_scope(scope_of_item).expect("an item is part of a call");
    let held_before = HELD.get();
    let outcome = scope.run(work);
    if outcome.is_err() {
        // What a stopped item held may be dropped by another thread, which this one would never learn.
        HELD.set(held_before);
    }
    match &outcome {
        Err(Error::Cancelled) => stop(Error::Cancelled),
        // The cause may be the deadline of the whole call.
        Err(_) => checkpoint(),
        Ok(_) => {}
    }
    outcome
}

/// It starts with no memory charged. When it ends, it hands the time of the next progress report back to the whole.
fn scope_of_item(whole: &Scope) -> Scope {
    let options = whole.call.options.clone();
    let end = options.item_time_limit.and_then(|limit| Instant::now().checked_add(limit));
    // A parallel loop appends a cancel token of its own, with which a thread that is stopped stops the others. An item
    // that fails stops nothing, and each thread sees the caller's token and the deadline for itself. Only the progress
    // callback runs on one thread alone, so without one the item can drop the tokens of loops. That saves time: with
    // any token, a long job of PARI must move to a worker thread, where it can be interrupted.
    let needless = if options.progress.is_none() { whole.call.loop_tokens } else { 0 };
    let tokens = whole.call.tokens[..whole.call.tokens.len() - needless].to_vec();
    let call = Call {
        options,
        deadline: end.into_iter().chain(whole.call.deadline).min(),
        tokens,
        ..Call::default()
    };
    Scope::new(Arc::new(call), whole.next_report.get())
}
