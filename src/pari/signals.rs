//! Which signal interrupts a job of PARI. The library owns none, so it borrows one that the host does not use.
//!
//! A real-time signal is *spare* if it has no handler and the calling thread does not block it: it would kill the host,
//! so nobody sends it. (A host that takes a signal with `sigwait` or `signalfd` blocks it on all its threads.) A worker
//! unblocks one spare signal while it runs a job. If there is none, we borrow the signal of a fault, which our threads
//! never block. Either way the handler, in `shim/interrupt.c`, is installed only while a job is being stopped.

use std::ffi::c_int;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

use super::process_local::ProcessLocal;
use crate::runtime::mask_of_host;

/// Threading libraries take the first few real-time signals.
const RESERVED_AT_START: c_int = 4;
/// Under Valgrind and qemu the last ones look free, but are never delivered.
const RESERVED_AT_END: c_int = 2;
/// A true fault in that time only repeats until the signal is given back, and then ends the process as it would have.
const FAULTS: [c_int; 3] = [libc::SIGILL, libc::SIGFPE, libc::SIGBUS];

/// The signal of each [`BorrowedSignal`] that exists. Jobs that are stopped at the same time share one.
static LOANS: ProcessLocal<Vec<c_int>> = ProcessLocal::new();

unsafe extern "C" {
    safe fn shim_host_has_no_handler(signal: c_int) -> bool;
    fn shim_install_handler(signal: c_int);
    fn shim_remove_handler(signal: c_int);
}

/// A spare real-time signal, if there is one.
pub(super) fn spare_signal() -> Option<c_int> {
    let mask = mask_of_host();
    // SAFETY: it only reads the set.
    let is_blocked = |signal| unsafe { libc::sigismember(&mask, signal) } == 1;
    let mut candidates = libc::SIGRTMIN() + RESERVED_AT_START..=libc::SIGRTMAX() - RESERVED_AT_END;
    candidates.find(|&signal| !is_blocked(signal) && shim_host_has_no_handler(signal))
}

/// Runs `job` with this signal unblocked on the current thread, and blocks it again.
pub(super) fn receiving<T>(signal: Option<c_int>, job: impl FnOnce() -> T) -> T {
    let Some(signal) = signal else { return job() };
    change_mask(libc::SIG_UNBLOCK, signal);
    let outcome = job();
    change_mask(libc::SIG_BLOCK, signal);
    outcome
}

fn change_mask(change: c_int, signal: c_int) {
    let mut set = MaybeUninit::zeroed();
    // SAFETY: the set is filled in before it is read.
    unsafe {
        libc::sigemptyset(set.as_mut_ptr());
        libc::sigaddset(set.as_mut_ptr(), signal);
        libc::pthread_sigmask(change, set.as_ptr(), null_mut());
    }
}

/// A signal that has our handler for as long as this lives.
pub(super) struct BorrowedSignal {
    pub number: c_int,
}

impl BorrowedSignal {
    /// `unblocked` is the spare signal that the worker receives. The host may have taken it since the job began.
    pub fn new(unblocked: Option<c_int>) -> Option<BorrowedSignal> {
        let mut loans = LOANS.lock();
        let number = unblocked.into_iter().chain(FAULTS).find(|&signal| shim_host_has_no_handler(signal))?;
        // SAFETY: it replaces no handler of the host's.
        unsafe { shim_install_handler(number) };
        loans.push(number);
        Some(BorrowedSignal { number })
    }
}

impl Drop for BorrowedSignal {
    fn drop(&mut self) {
        let mut loans = LOANS.lock();
        if let Some(position) = loans.iter().position(|&signal| signal == self.number) {
            loans.swap_remove(position);
        }
        if !loans.contains(&self.number) {
            // SAFETY: nobody sends this signal any more, and the shim discards those that are pending.
            unsafe { shim_remove_handler(self.number) };
        }
    }
}
