//! The command's allocator.
//!
//! Lists make millions of small allocations, for which mimalloc is quicker than the C library. But it takes addresses a
//! gigabyte at a time and never gives them back, so under `ulimit -v` or `-d` it would leave the library no room.
//! There the command uses the C library's.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::LazyLock;

use mimalloc::MiMalloc;

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// The lower of `ulimit -v` and `ulimit -d` in bytes, if either is set. It also bounds the number of threads. It is
/// read at the first allocation, and so must allocate nothing itself.
pub static ADDRESS_LIMIT: LazyLock<Option<libc::rlim_t>> = LazyLock::new(|| {
    let read = |resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: it only fills in `limit`.
        unsafe { libc::getrlimit(resource, &mut limit) };
        limit.rlim_cur
    };
    Some(read(libc::RLIMIT_AS).min(read(libc::RLIMIT_DATA))).filter(|&bytes| bytes != libc::RLIM_INFINITY)
});

/// Calls a method of the allocator that this process uses.
macro_rules! forward {
    ($method:ident($($argument:ident),*)) => {
        // SAFETY: the caller's promise, and the choice never changes.
        unsafe {
            if ADDRESS_LIMIT.is_some() { System.$method($($argument),*) } else { MiMalloc.$method($($argument),*) }
        }
    };
}

// SAFETY: every call goes to one and the same allocator.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        forward!(alloc(layout))
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        forward!(alloc_zeroed(layout))
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        forward!(realloc(block, layout, size))
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        forward!(dealloc(block, layout))
    }
}
