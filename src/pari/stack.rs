//! How large PARI's stack may grow. A stack reserves all its addresses at the start. Where those are
//! scarce, the first threads would leave none for the others, so a job starts small and is repeated.

use crate::runtime::{self, Error, Lazy};

/// Enough for nearly every small job.
pub(super) const SMALLEST: usize = 16 << 20;

/// The size with which a job is tried first.
pub(super) fn first_size() -> usize {
    runtime::memory_limit().min(if address_space_is_limited() { SMALLEST } else { usize::MAX })
}

/// Whether a context with this stack is the kind that the next job will try first.
pub(super) fn is_worth_keeping(size: usize) -> bool {
    size == first_size()
}

/// The size to try when `size` was too small, or the error if that was the last.
pub(super) fn next_size(size: usize) -> Result<usize, Error> {
    match runtime::memory_limit() {
        limit if size < limit => Ok(size.saturating_mul(4).min(limit)),
        _ if address_space_is_limited() => Err(Error::LimitReached(
            "PARI's stack would pass the memory limit, or that of the process (ulimit -v)".into(),
        )),
        _ => Err(runtime::out_of_memory("PARI's stack")),
    }
}

fn address_space_is_limited() -> bool {
    static LIMITED: Lazy<bool> = Lazy::new();
    *LIMITED.get(|| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: it only fills in `limit`.
        unsafe { libc::getrlimit(libc::RLIMIT_AS, &mut limit) };
        limit.rlim_cur != libc::RLIM_INFINITY
    })
}
