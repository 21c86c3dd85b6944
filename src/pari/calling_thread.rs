//! Running a job of PARI on the thread that called the library. Nothing can interrupt it there.
//!
//! PARI keeps its state, a *context*, in thread-local variables. A *private* PARI is linked into this library and
//! hidden, so any thread can have a context of ours. With a *shared* one the thread may have the host's, so the caller
//! must *lend* us its thread, with `Options::with_pari_on_calling_thread`. A context serves the later jobs of its
//! thread, also in a forked child, and is freed when the thread ends.

use std::cell::Cell;
use std::mem::MaybeUninit;
use std::ops::Range;
use std::ptr::null_mut;

use super::job::{Context, Failure, Outcome, Request};
use super::{stack, worker};
use crate::runtime;

/// What must be left of the thread's own stack. PARI recurses, and GMP puts temporaries there.
const FREE_STACK: usize = 256 << 10;

thread_local! {
    /// It is taken out while a job runs, and dropped if the job fails.
    static CONTEXT: Cell<Option<Context>> = const { Cell::new(None) };
}

/// Runs any job on a thread that was lent, with a PARI stack that may grow to this size. The lender vouches for the
/// thread's own stack.
pub(super) fn perform_lent(request: &Request, stack_size: usize) -> Outcome {
    let kept = CONTEXT.take().filter(|context| context.stack == stack_size);
    // SAFETY: any earlier context has been dropped, and the caller promised that the host has none.
    let start = || worker::one_at_a_time(|| unsafe { Context::start(stack_size) });
    let mut context = kept.or_else(start).ok_or(Failure::OutOfMemory)?;

    let reply = context.perform(request)?;
    CONTEXT.set(stack::is_worth_keeping(stack_size).then_some(context));
    Ok(reply)
}

/// Runs a job that soon ends, unless this thread is no place for PARI.
pub(super) fn perform_quick(request: &Request) -> Option<Outcome> {
    if !cfg!(private_pari) || !has_free_stack() || runtime::memory_limit() < stack::SMALLEST {
        return None;
    }
    // A thread that is ending has nowhere to keep a context.
    let kept = CONTEXT.try_with(Cell::take).ok()?;
    // SAFETY: we have no context on this thread, and the host cannot reach a private PARI.
    let start = || worker::one_at_a_time(|| unsafe { Context::start(stack::SMALLEST) });
    let mut context = kept.or_else(start)?;

    let outcome = context.perform(request);
    if outcome.is_ok() {
        CONTEXT.set(Some(context));
    }
    Some(outcome)
}

/// The answer is no in a coroutine, such as a task of Julia, whose stack lies elsewhere and has a size unknown to us.
fn has_free_stack() -> bool {
    thread_local! {
        static ADDRESSES: Range<usize> = stack_addresses().unwrap_or_default();
    }
    let local = 0u8;
    let here = (&raw const local).addr();
    // The stack grows downwards.
    ADDRESSES.with(|addresses| addresses.contains(&here) && here - addresses.start >= FREE_STACK)
}

/// Where the stack that the system gave this thread lies.
fn stack_addresses() -> Option<Range<usize>> {
    let mut attributes = MaybeUninit::uninit();
    let mut lowest = null_mut();
    let mut size = 0;
    // SAFETY: the attributes are read and destroyed only after they have been filled in.
    let status = unsafe {
        if libc::pthread_getattr_np(libc::pthread_self(), attributes.as_mut_ptr()) != 0 {
            return None;
        }
        let status = libc::pthread_attr_getstack(attributes.as_ptr(), &mut lowest, &mut size);
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
        status
    };
    (status == 0).then(|| lowest.addr()..lowest.addr() + size)
}
