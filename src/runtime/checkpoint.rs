//! The points at which a call can stop.

use std::time::{Duration, Instant};

use super::error::{Error, Result};
use super::memory::check_held;
use super::options::CancelToken;
use super::progress::call_back;
use super::scope::with_scope;
use super::unwinding::stop;

/// How long a waiting thread sleeps between checkpoints.
pub(crate) const POLL_INTERVAL: Duration = Duration::from_millis(10);

/// Stops if the call is cancelled or out of time or memory, and reports progress when that is due.
#[inline]
pub(crate) fn checkpoint() {
    if let Err(error) = poll() {
        stop(error)
    }
}

/// A [`checkpoint`] that returns its verdict, for callers that must tidy up first. It never unwinds.
pub(crate) fn poll() -> Result<()> {
    let report_due = with_scope(|scope| {
        if scope.call.tokens.iter().any(CancelToken::is_cancelled) {
            return Err(Error::Cancelled);
        }
        check_held(scope)?;
        let deadline = scope.call.deadline;
        let next_report = scope.next_report.get();
        if deadline.is_none() && next_report.is_none() {
            return Ok(None);
        }
        let now = Instant::now();
        if deadline.is_some_and(|deadline| now >= deadline) {
            return Err(Error::LimitReached("the time limit was reached".into()));
        }
        Ok(next_report.filter(|&next| now >= next).map(|_| now))
    });
    report_due.transpose()?.flatten().map_or(Ok(()), call_back)
}
