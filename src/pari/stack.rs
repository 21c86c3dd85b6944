//! How large PARI's stack may grow. A stack reserves all its addresses at the start. Where those are
//! scarce, the first threads would leave none for the others, so a job starts small and is repeated.

use crate::runtime::{self, Error, Lazy, address_space_is_limited};

/// Enough for nearly every small job.
pub(super) const SMALLEST: usize = 16 << 20;

/// The size with which a job is tried first.
pub(super) fn first_size() -> usize {
    // Asking for every job would be slow. A limit that comes later is still kept, since a stack is probed for first.
    static IS_LIMITED: Lazy<bool> = Lazy::new();
    runtime::memory_limit().min(if *IS_LIMITED.get(address_space_is_limited) { SMALLEST } else { usize::MAX })
}

/// Whether a context with this stack is the kind that the next job will try first.
pub(super) fn is_worth_keeping(size: usize) -> bool {
    size == first_size()
}

/// The size to try when `size` was too small, or the error if that was the last.
pub(super) fn next_size(size: usize) -> Result<usize, Error> {
    let limit = runtime::present_memory_limit();
    // The limit may rise a little each time, which is not worth repeating the job for.
    if size >= limit - limit / 8 {
        return Err(runtime::out_of_memory("PARI's stack"));
    }
    Ok(size.saturating_mul(4).min(limit))
}
