//! A value under a lock, of which each process has its own.
//!
//! A forked child has a copy of its parent's memory, but only the thread that forked. A lock that another thread held
//! would never be released there, and what it guards may speak of threads that are gone. So a child starts with a new
//! value, and never touches the old one.

use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError, TryLockError};

/// For a `static`: it never frees a value.
pub(super) struct ProcessLocal<T>(AtomicPtr<Owned<T>>);

struct Owned<T> {
    process: u32,
    value: Mutex<T>,
}

impl<T: Default + Send> ProcessLocal<T> {
    pub const fn new() -> Self {
        ProcessLocal(AtomicPtr::new(null_mut()))
    }

    /// The value of this process, which starts as the default.
    pub fn lock(&self) -> MutexGuard<'_, T> {
        self.mutex().lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The same without waiting, if this process has a value and nobody holds it.
    pub fn try_lock(&self) -> Option<MutexGuard<'_, T>> {
        match Self::if_own(self.0.load(Ordering::Acquire))?.try_lock() {
            Ok(value) => Some(value),
            // A call was stopped while it held the lock.
            Err(TryLockError::Poisoned(value)) => Some(value.into_inner()),
            Err(TryLockError::WouldBlock) => None,
        }
    }

    fn mutex(&self) -> &Mutex<T> {
        loop {
            let seen = self.0.load(Ordering::Acquire);
            if let Some(mutex) = Self::if_own(seen) {
                return mutex;
            }
            let fresh =
                Box::into_raw(Box::new(Owned { process: std::process::id(), value: Mutex::default() }));
            if self.0.compare_exchange(seen, fresh, Ordering::AcqRel, Ordering::Acquire).is_err() {
                // SAFETY: another thread was first, so nobody has seen this one.
                drop(unsafe { Box::from_raw(fresh) });
            }
        }
    }

    fn if_own<'a>(published: *const Owned<T>) -> Option<&'a Mutex<T>> {
        // SAFETY: what was published is never freed.
        let owned = unsafe { published.as_ref() }?;
        (owned.process == std::process::id()).then_some(&owned.value)
    }
}
