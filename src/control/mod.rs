//! Limits, cancellation and progress.
//!
//! Each long public function is one [`run`]. Inside it, [`checkpoint`] and [`stop`] unwind to that
//! `run`, which returns the error. So the mathematics reads without a `?` on every line, and only
//! bad input travels as a `Result`. Shared state is published whole or not at all (see [`Lazy`]),
//! which is why handles still work after a stop.

mod bulky;
mod cache;
mod lazy;
mod options;
mod parallel;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

pub(crate) use bulky::Bulky;
pub(crate) use cache::Cache;
pub(crate) use lazy::{Lazy, LazyTable};
pub use options::{CancelToken, Options, Progress};
pub(crate) use parallel::{THREAD_STACK, breadth_first, parallel_map};

use crate::error::{Error, Result};

#[cfg(panic = "abort")]
compile_error!("icm cancels work by unwinding, so it needs panic = \"unwind\"");

const DEFAULT_MEMORY: usize = 4 << 30;
const REPORT_INTERVAL: Duration = Duration::from_millis(50);
/// How long a waiting thread sleeps between checkpoints.
pub(crate) const POLL_INTERVAL: Duration = Duration::from_millis(10);

/// One public call, shared by the threads that work on it.
#[derive(Default)]
struct Call {
    options: Options,
    /// The earliest deadline, and all the tokens, of this call and of those around it.
    deadline: Option<Instant>,
    tokens: Vec<CancelToken>,
    reserved: Arc<AtomicUsize>,
    threads: Lazy<usize>,
}

impl Call {
    /// Counting the cores reads files, which takes longer than a small call.
    fn threads(&self) -> usize {
        *self.threads.get(|| match self.options.threads {
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            threads => threads,
        })
    }
}

/// One thread's part in a call.
struct Scope {
    call: Arc<Call>,
    /// Only the calling thread has one, so only it uses the progress callback.
    next_report: Cell<Option<Instant>>,
    progress: Cell<Progress>,
    held_at_start: isize,
}

thread_local! {
    static SCOPE: RefCell<Option<Scope>> = const { RefCell::new(None) };
    /// The bytes of the big integers that this thread has made, less those that it has dropped.
    static HELD: Cell<isize> = const { Cell::new(0) };
}

fn with_scope<T>(read: impl FnOnce(&Scope) -> T) -> Option<T> {
    SCOPE.with_borrow(|scope| scope.as_ref().map(read))
}

impl Scope {
    fn new(call: Arc<Call>, next_report: Option<Instant>) -> Scope {
        let progress = Cell::new(Progress { stage: "working", done: 0 });
        Scope { call, next_report: Cell::new(next_report), progress, held_at_start: HELD.get() }
    }

    /// The same call for a parallel loop, which `failure` stops too, and whose inner loops are serial.
    fn for_loop(&self, failure: &CancelToken) -> Scope {
        let call = Call {
            options: self.call.options.clone().with_threads(1),
            deadline: self.call.deadline,
            tokens: self.call.tokens.iter().chain([failure]).cloned().collect(),
            reserved: self.call.reserved.clone(),
            threads: Lazy::new(),
        };
        Scope { progress: self.progress.clone(), ..Scope::new(Arc::new(call), self.next_report.get()) }
    }

    fn enter(self, work: &mut dyn FnMut()) -> Result<()> {
        let outer = SCOPE.replace(Some(self));
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            checkpoint();
            work();
        }));
        let inner = SCOPE.replace(outer);
        // Otherwise a run of short loops would find a report overdue in each.
        if let Some(next) = inner.and_then(|inner| inner.next_report.get()) {
            with_scope(|outer| outer.next_report.set(outer.next_report.get().map(|own| own.max(next))));
        }
        outcome.map_err(error_of_panic)
    }
}

fn error_of_panic(payload: Box<dyn Any + Send>) -> Error {
    payload.downcast::<Error>().map(|error| *error).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        Error::Internal(text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic").into())
    })
}

/// Runs `work` under `options`, and turns a stop or a panic inside it into an error.
pub(crate) fn run<T>(options: &Options, work: impl FnOnce() -> Result<T>) -> Result<T> {
    Calls::new(options).run(work)
}

/// Calls under the same options, one after another. For the steps of a listing that is cheaper than [`run`].
pub(crate) struct Calls(Arc<Call>);

impl Calls {
    pub fn new(options: &Options) -> Calls {
        Calls(Arc::new(Call { options: options.clone(), ..Call::default() }))
    }

    #[inline]
    pub fn run<T>(&mut self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        // Only this shell is generic, so the rest is compiled once.
        let (mut work, mut outcome) = (Some(work), None);
        self.start(&mut || outcome = work.take().map(|work| work()))?;
        outcome.expect("the work has run")
    }

    fn start(&mut self, work: &mut dyn FnMut()) -> Result<()> {
        let call = Arc::get_mut(&mut self.0).expect("the last call has ended");
        let end = call.options.time_limit.and_then(|limit| Instant::now().checked_add(limit));
        call.tokens.clear();
        call.tokens.extend(call.options.cancel.clone());
        let outer_deadline = with_scope(|outer| {
            call.tokens.extend_from_slice(&outer.call.tokens);
            outer.call.deadline
        });
        call.deadline = end.into_iter().chain(call.options.deadline).chain(outer_deadline.flatten()).min();
        call.reserved.store(0, Ordering::Relaxed);
        let next_report = call.options.progress.as_ref().map(|_| Instant::now() + REPORT_INTERVAL);
        Scope::new(self.0.clone(), next_report).enter(work)
    }
}

/// Runs `work` as part of the current call, or as a call with the default options if there is none.
pub(crate) fn guarded<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    if is_running() { work() } else { run(&Options::default(), work) }
}

/// Whether this thread is inside a [`run`].
pub(crate) fn is_running() -> bool {
    with_scope(|_| ()).is_some()
}

/// Leaves the current [`run`] with `error`. Unlike a panic, this prints nothing.
pub(crate) fn stop(error: Error) -> ! {
    resume_unwind(Box::new(error))
}

/// Stops if the call is cancelled or out of time or memory, and reports progress when that is due.
#[inline]
pub(crate) fn checkpoint() {
    if let Err(error) = poll() {
        stop(error)
    }
}

/// A [`checkpoint`] that returns its verdict, for callers that must tidy up first. It never unwinds.
pub(crate) fn poll() -> Result<()> {
    let due = with_scope(|scope| {
        let Call { options, deadline, tokens, .. } = &*scope.call;
        if tokens.iter().any(CancelToken::is_cancelled) {
            return Err(Error::Cancelled);
        }
        if usize::try_from(HELD.get() - scope.held_at_start).is_ok_and(|held| held > memory_limit_of(options))
        {
            return Err(out_of_memory("the integers"));
        }
        if deadline.is_none() && scope.next_report.get().is_none() {
            return Ok(None);
        }
        let now = Instant::now();
        if deadline.is_some_and(|deadline| now >= deadline) {
            return Err(Error::LimitReached("the time limit was reached".into()));
        }
        if scope.next_report.get().is_none_or(|next| now < next) {
            return Ok(None);
        }
        scope.next_report.set(Some(now + REPORT_INTERVAL));
        Ok(options.progress.clone().map(|callback| (callback, scope.progress.get())))
    });
    let Some((callback, progress)) = due.transpose()?.flatten() else { return Ok(()) };
    // The callback may use the library itself, and is no part of this call.
    let scope = SCOPE.take();
    let verdict = catch_unwind(AssertUnwindSafe(|| callback(&progress)));
    SCOPE.set(scope);
    if verdict.map_err(error_of_panic)?.is_break() { Err(Error::Cancelled) } else { Ok(()) }
}

/// Sets what the progress callback will be told.
pub(crate) fn report(stage: &'static str, done: usize) {
    with_scope(|scope| scope.progress.set(Progress { stage, done: done as u64 }));
}

pub(crate) fn certifying() -> bool {
    with_scope(|scope| scope.call.options.certify).unwrap_or(false)
}

/// Whether PARI may run on this thread, where nothing can interrupt it.
pub(crate) fn pari_may_run_here() -> bool {
    let allows = |Call { options, deadline, .. }: &Call| {
        options.own_thread && deadline.is_none() && options.progress.is_none()
    };
    with_scope(|scope| allows(&scope.call) && scope.call.tokens.is_empty()).unwrap_or(false)
}

pub(crate) fn memory_limit() -> usize {
    with_scope(|scope| memory_limit_of(&scope.call.options)).unwrap_or(DEFAULT_MEMORY)
}

fn memory_limit_of(options: &Options) -> usize {
    options.memory_limit.unwrap_or(DEFAULT_MEMORY)
}

/// Notes bytes of integers taken, or given back. The next checkpoint compares them with the limit.
#[inline]
pub(crate) fn hold_bytes(change: isize) {
    HELD.set(HELD.get() + change);
}

/// Charges `count` objects of `bytes` each to the call, and stops if that passes its memory limit.
/// `None` stands for a count that overflows.
pub(crate) fn reserve(what: &str, count: Option<usize>, bytes: usize) {
    let limit = memory_limit();
    let amount = count.and_then(|count| count.checked_mul(bytes)).filter(|&amount| amount <= limit);
    let earlier = |amount| with_scope(|scope| scope.call.reserved.fetch_add(amount, Ordering::Relaxed));
    if amount.is_none_or(|amount| earlier(amount).unwrap_or(0) > limit - amount) {
        stop(out_of_memory(what));
    }
}

pub(crate) fn out_of_memory(what: &str) -> Error {
    Error::LimitReached(format!("{what} would pass the memory limit of {} bytes", memory_limit()))
}
