//! Where the command gets its memory. The library itself leaves that to its host.

use std::alloc::{GlobalAlloc, Layout};

use libmimalloc_sys::{mi_free, mi_malloc, mi_malloc_aligned, mi_realloc, mi_realloc_aligned};

/// Lists make millions of small allocations.
#[global_allocator]
static ALLOCATOR: Mimalloc = Mimalloc;

/// Unlike the `mimalloc` crate, it takes the slower aligned functions only for more than a word.
struct Mimalloc;

// SAFETY: mimalloc keeps the contract of C's allocator, and aligns every block to a word at least.
unsafe impl GlobalAlloc for Mimalloc {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the alignment is a power of 2.
        unsafe {
            match layout.align() <= size_of::<usize>() {
                true => mi_malloc(layout.size()).cast(),
                false => mi_malloc_aligned(layout.size(), layout.align()).cast(),
            }
        }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the block is mimalloc's, with this alignment.
        unsafe {
            match layout.align() <= size_of::<usize>() {
                true => mi_realloc(block.cast(), size).cast(),
                false => mi_realloc_aligned(block.cast(), size, layout.align()).cast(),
            }
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        // SAFETY: the block is mimalloc's.
        unsafe { mi_free(block.cast()) }
    }
}

/// PARI starts by filling 1.5 MB of tables from C's heap. One huge page comes faster than 400 small ones.
#[cfg(target_env = "gnu")]
pub fn prepare_for_pari() {
    const HUGE_PAGE: usize = 2 << 20;
    // SAFETY: only a block of our own is advised and shrunk. If any step fails, the pages are just small.
    unsafe {
        // The limits to which glibc raises these itself, once large blocks have been freed.
        libc::mallopt(libc::M_MMAP_THRESHOLD, 32 << 20);
        libc::mallopt(libc::M_TRIM_THRESHOLD, 64 << 20);
        let block = libc::malloc(2 * HUGE_PAGE + 1);
        if !block.is_null() {
            // What lies before the page stays allocated and untouched, so the next blocks come from the page.
            let before = HUGE_PAGE - block.addr() % HUGE_PAGE;
            libc::madvise(block.byte_add(before), HUGE_PAGE, libc::MADV_HUGEPAGE);
            std::hint::black_box(libc::realloc(block, before));
        }
    }
}
