//! A stop is an [`Error`] that travels by unwinding.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use super::error::Error;

#[cfg(panic = "abort")]
compile_error!("icm cancels work by unwinding, so it needs panic = \"unwind\"");

/// Leaves the current call with `error`. Unlike a panic, this prints nothing.
pub(crate) fn stop(error: Error) -> ! {
    resume_unwind(Box::new(error))
}

/// The error of a stop, or an internal one for a true panic.
pub(super) fn error_of_panic(payload: Box<dyn Any + Send>) -> Error {
    payload.downcast::<Error>().map(|error| *error).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        Error::Internal(text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic").into())
    })
}

/// The result of `work`, or `None` if it reaches a limit. The call may then be out of time, and so stop at the next
/// checkpoint.
pub(crate) fn unless_limited<T>(work: impl FnOnce() -> T) -> Option<T> {
    match catch_unwind(AssertUnwindSafe(work)).map_err(error_of_panic) {
        Ok(result) => Some(result),
        Err(Error::LimitReached(_)) => None,
        Err(other) => stop(other),
    }
}

/// Runs `work`, and if it reaches a limit adds to the message what it was doing.
pub(crate) fn naming_limits<T>(activity: impl FnOnce() -> String, work: impl FnOnce() -> T) -> T {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| match error_of_panic(payload) {
        Error::LimitReached(cause) => stop(Error::LimitReached(format!("{cause} {}", activity()))),
        other => stop(other),
    })
}
