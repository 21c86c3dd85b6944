//! Calling an operation of `shim/operations.c`, and choosing the thread on which it runs.
//!
//! Only a job on a worker can be interrupted, but the change of threads takes longer than most jobs do. So a job that
//! is sure to end within milliseconds stays on the calling thread, where that is possible. So does any job, if the
//! caller has *lent* its thread to PARI and nothing could stop the call.

use std::cell::Cell;
use std::ffi::CStr;
use std::sync::Arc;

use super::job::{Failure, Object, Reply, Request, check_version};
use super::value::{Encode, longest_integer};
use super::{calling_thread, stack, worker};
use crate::runtime::{self, Error, stop};

/// An input is *short* if its encoding has at most this many words, of which a small integer takes two, ...
const SHORT_INPUT_WORDS: usize = 160;
/// ... and no integer in it has more than this many.
const SHORT_INTEGER_WORDS: usize = 8;

thread_local! {
    /// The seed of each job. Only tests change it, to show what does not depend on it.
    pub(crate) static SEED: Cell<u64> = const { Cell::new(1) };
}

/// How long a job can take.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cost {
    /// Milliseconds at most, if its input is short.
    Bounded,
    Unbounded,
}

impl Cost {
    pub fn bounded_if(is_bounded: bool) -> Cost {
        if is_bounded { Cost::Bounded } else { Cost::Unbounded }
    }
}

/// An error that PARI raised, other than a lack of memory.
pub(super) struct PariError {
    operation: &'static CStr,
    /// As in PARI's manual: `e_PREC`, for one.
    pub name: String,
}

impl PariError {
    pub fn stop(&self) -> ! {
        stop(Error::Internal(format!("PARI failed in {:?}: {}", self.operation, self.name)))
    }
}

/// Runs an operation, or stops the current call of the library. `object` is what an earlier one kept, such as a field.
pub(super) fn call(
    cost: Cost,
    operation: &'static CStr,
    object: Option<&Arc<Object>>,
    arguments: &[&dyn Encode],
) -> Reply {
    attempt(cost, operation, object, arguments).unwrap_or_else(|error| error.stop())
}

/// As [`call`], for a caller that can recover from an error in PARI.
pub(super) fn attempt(
    cost: Cost,
    operation: &'static CStr,
    object: Option<&Arc<Object>>,
    arguments: &[&dyn Encode],
) -> Result<Reply, PariError> {
    runtime::checkpoint();
    check_version().unwrap_or_else(|cause| stop(Error::Internal(cause)));
    let mut input = Vec::with_capacity(SHORT_INPUT_WORDS / 2);
    input.push(SEED.get());
    arguments.encode(&mut input);
    let is_quick = cost == Cost::Bounded && is_short(&input[1..]);
    let request = Arc::new(Request { operation, input, object: object.cloned() });

    let is_lent = runtime::is_uninterruptible_own_thread();
    if is_quick && !is_lent {
        match calling_thread::perform_quick(&request) {
            Some(Ok(reply)) => return Ok(reply),
            Some(Err(Failure::Error(name))) => return Err(PariError { operation, name }),
            Some(Err(Failure::OutOfMemory)) | None => {}
        }
    }

    let mut size = stack::first_size();
    loop {
        let outcome = if is_lent {
            calling_thread::perform_lent(&request, size)
        } else {
            worker::perform(&request, size)
        };
        match outcome {
            Ok(reply) => return Ok(reply),
            Err(Failure::OutOfMemory) => size = stack::next_size(size).unwrap_or_else(|error| stop(error)),
            Err(Failure::Error(name)) => return Err(PariError { operation, name }),
        }
    }
}

fn is_short(encoded: &[u64]) -> bool {
    encoded.len() <= SHORT_INPUT_WORDS && longest_integer(encoded) <= SHORT_INTEGER_WORDS
}
