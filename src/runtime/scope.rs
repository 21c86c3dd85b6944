//! The state of the call that a thread is working on.

use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicIsize, AtomicUsize, Ordering};
use std::time::Instant;

use super::lazy::Lazy;
use super::options::{CancelToken, Options, Progress};
use super::process_limits::affordable_threads;

/// One public call, shared by the threads that work on it.
#[derive(Default)]
pub(super) struct Call {
    pub options: Options,
    /// The earliest deadline, and all the tokens, of this call and of those around it.
    pub deadline: Option<Instant>,
    pub tokens: Vec<CancelToken>,
    /// How many of those, at the end, were added by parallel loops.
    pub loop_tokens: usize,
    pub usage: Arc<Usage>,
    pub threads: Lazy<usize>,
}

impl Call {
    /// Counting the cores reads files, which takes longer than a small call.
    pub fn threads(&self) -> usize {
        *self.threads.get(|| {
            let wanted = match self.options.threads {
                0 => std::thread::available_parallelism().map_or(1, usize::from),
                1 => return 1,
                threads => threads,
            };
            wanted.min(affordable_threads().unwrap_or(usize::MAX))
        })
    }
}

/// The memory of one call, over all of its threads. `memory.rs` explains the sums.
#[derive(Default)]
pub(super) struct Usage {
    /// It is negative if the call has dropped more than it has made.
    pub held: AtomicIsize,
    pub reserved: AtomicUsize,
    /// For each of the two, how far it may grow before the limits of the process are looked at again.
    pub approved_held: AtomicUsize,
    pub approved_reserved: AtomicUsize,
}

impl Usage {
    pub fn reset(&self) {
        self.held.store(0, Ordering::Relaxed);
        self.reserved.store(0, Ordering::Relaxed);
        self.approved_held.store(0, Ordering::Relaxed);
        self.approved_reserved.store(0, Ordering::Relaxed);
    }
}

/// One thread's part in a call.
pub(super) struct Scope {
    pub call: Arc<Call>,
    /// Only the calling thread has one, so only it uses the progress callback.
    pub next_report: Cell<Option<Instant>>,
    pub progress: Cell<Progress>,
    /// What [`HELD`] was when this thread last added it to the usage of the call.
    pub held_when_counted: Cell<isize>,
}

thread_local! {
    pub(super) static SCOPE: RefCell<Option<Scope>> = const { RefCell::new(None) };
    /// The bytes of the big integers and matrices that this thread has made, less those that it has dropped.
    pub(super) static HELD: Cell<isize> = const { Cell::new(0) };
}

pub(super) fn with_scope<T>(read: impl FnOnce(&Scope) -> T) -> Option<T> {
    SCOPE.with_borrow(|scope| scope.as_ref().map(read))
}

impl Scope {
    pub fn new(call: Arc<Call>, next_report: Option<Instant>) -> Scope {
        let progress = Cell::new(Progress { stage: "working", done: 0 });
        Scope {
            call,
            next_report: Cell::new(next_report),
            progress,
            held_when_counted: Cell::new(HELD.get()),
        }
    }

    /// The same call for a parallel loop, which `failure` stops too, and whose inner loops are serial.
    pub fn for_loop(&self, failure: &CancelToken) -> Scope {
        let call = Call {
            options: self.call.options.clone().with_threads(1),
            deadline: self.call.deadline,
            tokens: self.call.tokens.iter().chain([failure]).cloned().collect(),
            loop_tokens: self.call.loop_tokens + 1,
            usage: self.call.usage.clone(),
            threads: Lazy::new(),
        };
        Scope { progress: self.progress.clone(), ..Scope::new(Arc::new(call), self.next_report.get()) }
    }
}

/// Whether this thread is inside a call.
pub(crate) fn is_running() -> bool {
    with_scope(|_| ()).is_some()
}

/// Whether the call asks for proofs in place of GRH.
pub(crate) fn certifying() -> bool {
    with_scope(|scope| scope.call.options.certify).unwrap_or(false)
}

/// Whether a time limit or a deadline will end the call.
pub(crate) fn has_deadline() -> bool {
    with_scope(|scope| scope.call.deadline.is_some()).unwrap_or(false)
}

/// Whether the call lends this thread to PARI, and has no limit, token or callback that could interrupt it.
pub(crate) fn is_uninterruptible_own_thread() -> bool {
    let holds = |Call { options, deadline, tokens, .. }: &Call| {
        options.own_thread && deadline.is_none() && tokens.is_empty() && options.progress.is_none()
    };
    with_scope(|scope| holds(&scope.call)).unwrap_or(false)
}
