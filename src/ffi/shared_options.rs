//! The options behind an `icm_options`, which C may change while other threads use them.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crate::runtime::Options;

#[derive(Default)]
pub struct SharedOptions(Mutex<(Options, Option<Duration>)>);

impl SharedOptions {
    /// The options, and the time limit of each call.
    pub fn lock(&self) -> MutexGuard<'_, (Options, Option<Duration>)> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// One C call can be several calls in Rust, so the time limit becomes a deadline.
    pub fn for_one_call(&self) -> Options {
        let (options, limit) = self.lock().clone();
        limit
            .and_then(|limit| Instant::now().checked_add(limit))
            .into_iter()
            .fold(options, Options::with_deadline)
    }
}
