//! What a caller may ask of a long computation.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

type Callback = dyn Fn(&Progress) -> ControlFlow<()> + Send + Sync;

/// Settings for one call. The default assumes GRH, uses every core, has no time limit and allows
/// 4 GiB of memory, or half of what the limits of the process leave if that is less.
#[derive(Clone, Default)]
pub struct Options {
    pub(super) threads: usize,
    pub(super) certify: bool,
    pub(super) own_thread: bool,
    pub(super) time_limit: Option<Duration>,
    /// In a call on many independent items, this takes the place of `time_limit`.
    pub(super) item_time_limit: Option<Duration>,
    pub(super) deadline: Option<Instant>,
    pub(super) memory_limit: Option<usize>,
    pub(super) cancel: Option<CancelToken>,
    pub(super) progress: Option<Arc<Callback>>,
}

impl Options {
    /// Uses at most this many threads; 0 means one for each core. Results do not depend on it.
    pub fn with_threads(self, threads: usize) -> Options {
        Options { threads, ..self }
    }

    /// Proves class groups, units and large primes, so that no result rests on GRH or on a probable prime. This
    /// can take far longer.
    pub fn with_certification(self, certify: bool) -> Options {
        Options { certify, ..self }
    }

    /// Lets PARI run on the calling thread, which saves a change of threads for each of its many small jobs. A call
    /// with a time limit, a cancel token or a progress callback uses a worker thread all the same.
    ///
    /// # Safety
    /// Each thread that uses these options needs a stack of 8 MiB, and nothing else may ever use PARI on it.
    pub unsafe fn with_pari_on_calling_thread(self) -> Options {
        Options { own_thread: true, ..self }
    }

    /// Gives each call, and each step of an iterator, this long.
    pub fn with_time_limit(self, limit: Duration) -> Options {
        Options { time_limit: Some(limit), ..self }
    }

    /// Stops every call that is still running at this instant.
    pub fn with_deadline(self, deadline: Instant) -> Options {
        Options { deadline: Some(deadline), ..self }
    }

    /// Does nothing.
    #[deprecated(note = "it has no effect")]
    pub fn with_giving_way_until(self, _instant: Instant) -> Options {
        self
    }

    /// Bounds, in bytes, each of the tables that one call builds, its big integers and matrices, and PARI's stack. A
    /// call never takes more than seven eighths of what the limits of the process leave.
    pub fn with_memory_limit(self, bytes: usize) -> Options {
        Options { memory_limit: Some(bytes), ..self }
    }

    /// Stops the work once `token` is cancelled.
    pub fn with_cancel_token(self, token: CancelToken) -> Options {
        Options { cancel: Some(token), ..self }
    }

    /// Calls `callback` about every 50 ms, always on the calling thread. `Break` cancels the call.
    pub fn with_progress(
        self,
        callback: impl Fn(&Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Options {
        Options { progress: Some(Arc::new(callback)), ..self }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Options")
            .field("threads", &self.threads)
            .field("certify", &self.certify)
            .field("time_limit", &self.time_limit)
            .field("memory_limit", &self.memory_limit)
            .finish_non_exhaustive()
    }
}

/// A flag that stops calls from another thread or a signal handler. Clones share the flag.
#[derive(Clone, Debug, Default)]
pub struct CancelToken(Arc<AtomicBool>);

impl CancelToken {
    /// Stops every call that holds this token, now and until [`reset`](Self::reset).
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Lets calls run again.
    pub fn reset(&self) {
        self.0.store(false, Ordering::Relaxed);
    }

    /// Whether the token is cancelled.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// What a computation is doing.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// A few words for a person, such as "class group".
    pub stage: &'static str,
    /// How many objects this stage has found so far, or 0 if it counts none.
    pub done: u64,
}
