//! The memory limit.

use std::sync::atomic::Ordering;

use super::error::Error;
use super::options::Options;
use super::scope::{HELD, Scope, with_scope};
use super::unwinding::stop;

const DEFAULT_MEMORY: usize = 4 << 30;

pub(crate) fn memory_limit() -> usize {
    with_scope(|scope| memory_limit_of(&scope.call.options)).unwrap_or(DEFAULT_MEMORY)
}

fn memory_limit_of(options: &Options) -> usize {
    options.memory_limit.unwrap_or(DEFAULT_MEMORY)
}

/// Notes bytes of integers taken, or given back. The next checkpoint compares them with the limit.
#[inline]
pub(crate) fn hold_bytes(change: isize) {
    HELD.set(HELD.get() + change);
}

pub(super) fn integers_pass_the_limit(scope: &Scope) -> bool {
    usize::try_from(HELD.get() - scope.held_at_start)
        .is_ok_and(|held| held > memory_limit_of(&scope.call.options))
}

/// Charges `count` objects of `bytes` each to the call, and stops if that passes its memory limit.
/// `None` stands for a count that overflows.
pub(crate) fn reserve(what: &str, count: Option<usize>, bytes: usize) {
    let limit = memory_limit();
    let amount = count.and_then(|count| count.checked_mul(bytes)).filter(|&amount| amount <= limit);
    let earlier = |amount| with_scope(|scope| scope.call.reserved.fetch_add(amount, Ordering::Relaxed));
    if amount.is_none_or(|amount| earlier(amount).unwrap_or(0) > limit - amount) {
        stop(out_of_memory(what));
    }
}

/// Stops if a short-lived object of this size would pass the limit by itself.
pub(crate) fn require_room(what: &str, bytes: usize) {
    if bytes > memory_limit() {
        stop(out_of_memory(what));
    }
}

pub(crate) fn out_of_memory(what: &str) -> Error {
    Error::LimitReached(format!("{what} would pass the memory limit of {} bytes", memory_limit()))
}
