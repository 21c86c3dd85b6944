//! The memory limit. Rust and GMP abort when an allocation fails, so a call must stop before that.
//!
//! The limit applies to each of three sums:
//!
//! - what the call *holds*: its big integers and matrices, which count themselves as they come and go;
//! - what it has *reserved*: estimates for tables of many small objects, which are charged before the table grows,
//!   and stay charged until the call ends;
//! - PARI's stack (`pari/stack.rs`).
//!
//! If the process has a limit of its own, a sum may also take only a share of what that leaves. This is looked at again
//! as the sum grows, so it allows for the host, for other calls, and for what we do not count.

use std::fmt::Display;
use std::sync::atomic::Ordering;

use super::error::{Error, Result};
use super::options::Options;
use super::process_limits::{control_group_limit, free_bytes, reusable_bytes};
use super::scope::{Call, HELD, Scope, with_scope};
use super::unwinding::stop;

const DEFAULT_MEMORY: usize = 4 << 30;
/// A sum below this is not worth asking the system about.
const NEGLIGIBLE_BYTES: usize = 4 << 20;
/// A thread adds what it holds to the sum of its call in steps of this size, so that threads seldom meet there.
const STEP_BYTES: usize = 64 << 10;

enum Sum {
    Held,
    Reserved,
}

/// Notes bytes that this thread has taken, or given back. The next checkpoint compares them with the limit.
#[inline]
pub(crate) fn hold_bytes(change: isize) {
    HELD.set(HELD.get() + change);
}

/// What a checkpoint does about memory.
#[inline]
pub(super) fn check_held(scope: &Scope) -> Result<()> {
    let change = HELD.get() - scope.held_when_counted.get();
    if change.unsigned_abs() < STEP_BYTES {
        return Ok(());
    }
    scope.held_when_counted.set(HELD.get());
    let sum = scope.call.usage.held.fetch_add(change, Ordering::Relaxed) + change;
    let stage = scope.progress.get().stage;
    approve(
        &scope.call,
        Sum::Held,
        &format_args!("the integers and matrices (stage: {stage})"),
        sum.max(0).cast_unsigned(),
        0,
    )
}

/// Stops the call unless it has room for this many bytes beside those that it holds.
pub(crate) fn require_room(what: &str, bytes: usize) {
    let verdict = with_scope(|scope| {
        check_held(scope)?;
        let held = scope.call.usage.held.load(Ordering::Relaxed);
        approve(&scope.call, Sum::Held, &what, held.max(0).cast_unsigned(), bytes)
    });
    if let Some(Err(error)) = verdict {
        stop(error)
    }
}

/// Charges `count` objects of `bytes` each to the call, and stops if that passes its memory limit.
/// `None` stands for a count that overflows.
pub(crate) fn reserve(what: &str, count: Option<usize>, bytes: usize) {
    let amount =
        count.and_then(|count| count.checked_mul(bytes)).filter(|&amount| amount <= requested_limit());
    let amount = amount.unwrap_or_else(|| stop(out_of_memory(what)));
    let verdict = with_scope(|scope| {
        let earlier = scope.call.usage.reserved.fetch_add(amount, Ordering::Relaxed);
        approve(&scope.call, Sum::Reserved, &what, earlier, amount)
    });
    if let Some(Err(error)) = verdict {
        stop(error)
    }
}

/// Whether a sum that stands at `present` may grow by `coming`.
fn approve(call: &Call, kind: Sum, what: &dyn Display, present: usize, coming: usize) -> Result<()> {
    let sum = present.saturating_add(coming);
    let limit = requested_by(&call.options);
    if sum > limit {
        return Err(limit_passed(what, limit));
    }
    let approved = match kind {
        Sum::Held => &call.usage.approved_held,
        Sum::Reserved => &call.usage.approved_reserved,
    };
    if sum <= approved.load(Ordering::Relaxed).max(NEGLIGIBLE_BYTES) {
        return Ok(());
    }
    let available = free_bytes().map(|free| free.saturating_add(present));
    if let Some(available) = available.filter(|&available| sum > share_of(available, &call.options)) {
        // After an earlier large call, most of the room is with the allocator. Asking it is slow.
        let share = share_of(available.saturating_add(reusable_bytes()), &call.options);
        if sum > share {
            return Err(share_passed(what, share));
        }
    }
    // Asking again after each sixteenth costs little, and that much fits in the part that no share includes.
    approved.store(sum.saturating_add(sum / 16), Ordering::Relaxed);
    Ok(())
}

/// Half by default, since a table that doubles needs as much again. A caller who names a limit gets all but an eighth.
fn share_of(available: usize, options: &Options) -> usize {
    if options.memory_limit.is_some() { available - available / 8 } else { available / 2 }
}

fn requested_by(options: &Options) -> usize {
    options.memory_limit.unwrap_or(DEFAULT_MEMORY)
}

fn requested_limit() -> usize {
    with_scope(|scope| requested_by(&scope.call.options)).unwrap_or(DEFAULT_MEMORY)
}

/// The limit of the current call, or its share of these bytes if that is less.
fn limit_within(available: Option<usize>) -> usize {
    let share = available.and_then(|bytes| with_scope(|scope| share_of(bytes, &scope.call.options)));
    requested_limit().min(share.unwrap_or(usize::MAX))
}

/// The limit as far as it is the same throughout a call.
pub(crate) fn memory_limit() -> usize {
    limit_within(control_group_limit())
}

/// The limit for a sum that starts now. This may ask the system, which is slow.
pub(crate) fn present_memory_limit() -> usize {
    limit_within(free_bytes())
}

/// The error for something that cannot fit in [`present_memory_limit`].
pub(crate) fn out_of_memory(what: &str) -> Error {
    match present_memory_limit() {
        limit if limit < requested_limit() => share_passed(&what, limit),
        limit => limit_passed(&what, limit),
    }
}

fn limit_passed(what: &dyn Display, limit: usize) -> Error {
    Error::LimitReached(format!("{what} would pass the memory limit of {limit} bytes"))
}

fn share_passed(what: &dyn Display, share: usize) -> Error {
    Error::LimitReached(format!(
        "{what} would pass the memory limit of {share} bytes, which follows from that of the process \
         (ulimit -v or -d, or its control group)"
    ))
}
