//! Telling the caller what a call is doing.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use super::error::{Error, Result};
use super::options::Progress;
use super::scope::{SCOPE, with_scope};
use super::unwinding::error_of_panic;

pub(super) const REPORT_INTERVAL: Duration = Duration::from_millis(50);

/// Sets what the progress callback will be told.
pub(crate) fn report(stage: &'static str, done: usize) {
    with_scope(|scope| scope.progress.set(Progress { stage, done: done as u64 }));
}

/// Calls the progress callback. It may use the library itself, and is no part of this call.
pub(super) fn call_back(now: Instant) -> Result<()> {
    let Some(scope) = SCOPE.take() else { return Ok(()) };
    scope.next_report.set(Some(now + REPORT_INTERVAL));
    let callback = scope.call.options.progress.as_ref();
    let progress = scope.progress.get();
    let cancels =
        catch_unwind(AssertUnwindSafe(|| callback.is_some_and(|callback| callback(&progress).is_break())));
    SCOPE.set(Some(scope));
    if cancels.map_err(error_of_panic)? { Err(Error::Cancelled) } else { Ok(()) }
}
