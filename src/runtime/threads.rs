//! Starting the library's threads, which leave the signals of the process to the threads of the host.
//!
//! The system gives a signal to any thread that does not block it. On one of ours it would run the host's handler on
//! the wrong thread, or kill a host that waits for it with `sigwait`. A new thread has the mask of its parent, so the
//! parent blocks the signals while it starts one, and there is no moment at which the new thread could get them.

use std::cell::Cell;
use std::io;
use std::mem::MaybeUninit;
use std::ptr::{null, null_mut};
use std::thread::{Builder, JoinHandle, Scope};

use libc::sigset_t;

/// PARI recurses deeply, and assumes the stack of a main thread.
const THREAD_STACK: usize = 8 << 20;
/// A thread causes these itself, and POSIX leaves undefined what happens if it blocks them.
const FAULTS: [libc::c_int; 4] = [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL];

thread_local! {
    /// On a thread of ours: the mask of the host's thread from which it descends.
    static INHERITED_MASK: Cell<Option<sigset_t>> = const { Cell::new(None) };
}

/// Starts a thread with this name.
pub(crate) fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> io::Result<JoinHandle<()>> {
    let work = inheriting_mask(work);
    with_signals_blocked(|| builder(name).spawn(work))
}

/// Starts a thread that ends with `scope`.
pub(super) fn spawn_scoped<'scope>(
    scope: &'scope Scope<'scope, '_>,
    name: &str,
    work: impl FnOnce() + Send + 'scope,
) -> io::Result<()> {
    let work = inheriting_mask(work);
    with_signals_blocked(|| builder(name).spawn_scoped(scope, work))?;
    Ok(())
}

/// The signals that are blocked on the thread of the host for which this thread works. That may be this thread itself.
/// They tell which signals the host may be waiting for.
pub(crate) fn mask_of_host() -> sigset_t {
    INHERITED_MASK.get().unwrap_or_else(|| {
        let mut mask = MaybeUninit::zeroed();
        // SAFETY: without a new mask, it only fills in the present one.
        unsafe {
            libc::pthread_sigmask(libc::SIG_SETMASK, null(), mask.as_mut_ptr());
            mask.assume_init()
        }
    })
}

fn builder(name: &str) -> Builder {
    Builder::new().name(name.into()).stack_size(THREAD_STACK)
}

fn inheriting_mask(work: impl FnOnce() + Send) -> impl FnOnce() + Send {
    let mask = mask_of_host();
    move || {
        INHERITED_MASK.set(Some(mask));
        work();
    }
}

fn with_signals_blocked<T>(start: impl FnOnce() -> T) -> T {
    let mut blocked = MaybeUninit::zeroed();
    let mut previous = MaybeUninit::zeroed();
    // SAFETY: each set is filled in before it is read.
    unsafe {
        libc::sigfillset(blocked.as_mut_ptr());
        for fault in FAULTS {
            libc::sigdelset(blocked.as_mut_ptr(), fault);
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, blocked.as_ptr(), previous.as_mut_ptr());
    }
    let started = start();
    // SAFETY: the call above filled in `previous`.
    unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, previous.as_ptr(), null_mut()) };
    started
}
