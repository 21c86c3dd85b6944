//! Limits, cancellation and progress.
//!
//! Each long public function is one [`run`]. Inside it, [`checkpoint`] and [`stop`] unwind to that
//! `run`, which returns the error. So the mathematics reads without a `?` on every line, and only
//! bad input travels as a `Result`. Shared state is published whole or not at all (see [`Lazy`]),
//! which is why handles still work after a stop.

mod bulky;
mod claims;
mod costly;
mod lazy;
mod options;
mod parallel;
mod search;
mod team;
mod threads;
mod turns;

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

pub(crate) use bulky::Bulky;
pub(crate) use claims::Claims;
pub(crate) use costly::Costly;
pub(crate) use lazy::{Lazy, LazyTable};
pub use options::{CancelToken, Options, Progress};
pub(crate) use parallel::{parallel_map, parallel_sort, side_by_side};
pub(crate) use search::breadth_first;
pub(crate) use team::allowed_threads;
pub(crate) use threads::THREAD_STACK;

use crate::error::{Error, Result};

#[cfg(panic = "abort")]
compile_error!("icm cancels work by unwinding, so it needs panic = \"unwind\"");

const DEFAULT_MEMORY: usize = 4 << 30;
const SOUND: &str = "nothing stops while it holds the lock";
const REPORT_INTERVAL: Duration = Duration::from_millis(50);
/// How long a waiting thread sleeps between checkpoints.
pub(crate) const POLL_INTERVAL: Duration = Duration::from_millis(10);

/// One public call, shared by the threads that work on it.
#[derive(Default)]
struct Call {
    options: Options,
    deadline: Option<Instant>,
    reserved: AtomicUsize,
    abandoned: AtomicBool,
    /// The most threads that may work on it, and how many beyond the first do now.
    allowance: Lazy<usize>,
    seats_taken: AtomicUsize,
    /// What a helper would have reported, since the last team began.
    progress: Mutex<Option<Progress>>,
}

#[derive(Clone, Copy)]
struct Role {
    /// Only the calling thread may use the progress callback.
    is_caller: bool,
    /// Whether the thread is inside [`in_advance`].
    is_in_advance: bool,
}

/// One thread's part in a call.
struct Scope {
    call: Arc<Call>,
    role: Role,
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
        let call = Arc::get_mut(&mut self.0).expect("the threads of the last call have ended");
        let end = call.options.time_limit.and_then(|limit| Instant::now().checked_add(limit));
        call.deadline = end.into_iter().chain(call.options.deadline).min();
        (call.reserved, call.abandoned) = Default::default();
        let next_report = call.options.progress.as_ref().map(|_| Instant::now() + REPORT_INTERVAL);
        enter(self.0.clone(), Role { is_caller: true, is_in_advance: false }, next_report, work)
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

/// Starts on a cached value before it is due, and gives it up when another thread stops the call. A limit
/// is left for the code that needs the value to meet, so that threads do not decide which error comes first.
/// `work` must start no team, whose failure would abandon the whole call.
pub(crate) fn in_advance(work: impl Fn()) {
    let own = with_scope(|scope| (scope.call.clone(), scope.role, scope.next_report.get()));
    let Some((call, role, next_report)) = own else { return };
    match enter(call, Role { is_in_advance: true, ..role }, next_report, &mut &work) {
        Ok(()) | Err(Error::LimitReached(_)) => {}
        Err(error) => stop(error),
    }
}

fn enter(call: Arc<Call>, role: Role, next_report: Option<Instant>, work: &mut dyn FnMut()) -> Result<()> {
    let progress = Cell::new(Progress { stage: "working", done: 0 });
    let outer = SCOPE.replace(Some(Scope {
        call,
        role,
        next_report: Cell::new(next_report),
        progress,
        held_at_start: HELD.get(),
    }));
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        checkpoint();
        work();
    }));
    SCOPE.replace(outer);
    outcome.map_err(|payload| {
        payload.downcast::<Error>().map(|error| *error).unwrap_or_else(|panic| {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            Error::Internal(text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic").into())
        })
    })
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

/// A [`checkpoint`] that returns its verdict, for callers that must tidy up first.
pub(crate) fn poll() -> Result<()> {
    let due = with_scope(|scope| {
        let Call { options, deadline, abandoned, .. } = &*scope.call;
        if abandoned.load(Ordering::Relaxed) || options.cancel.as_ref().is_some_and(CancelToken::is_cancelled)
        {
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
        if !scope.role.is_caller {
            *scope.call.progress.lock().expect(SOUND) = Some(scope.progress.get());
            return Ok(None);
        }
        Ok(options.progress.clone().map(|callback| (callback, scope.progress.get())))
    });
    let Some((callback, progress)) = due.transpose()?.flatten() else { return Ok(()) };
    // The callback may use the library itself, and is no part of this call.
    let scope = SCOPE.take();
    let verdict = callback(&progress);
    SCOPE.set(scope);
    if verdict.is_break() { Err(Error::Cancelled) } else { Ok(()) }
}

/// Sets what the progress callback will be told.
pub(crate) fn report(stage: &'static str, done: usize) {
    with_scope(|scope| scope.progress.set(Progress { stage, done: done as u64 }));
}

/// For a thread that only waits: takes over the progress of one that works.
fn relay_progress() {
    with_scope(|scope| {
        scope.call.progress.lock().expect(SOUND).inspect(|&latest| scope.progress.set(latest))
    });
}

pub(crate) fn certifying() -> bool {
    with_scope(|scope| scope.call.options.certify).unwrap_or(false)
}

/// Whether PARI may run on this thread, where nothing can interrupt it.
pub(crate) fn pari_may_run_here() -> bool {
    let allows = |Call { options, deadline, .. }: &Call| {
        options.own_thread && deadline.is_none() && options.cancel.is_none() && options.progress.is_none()
    };
    with_scope(|scope| allows(&scope.call) && !scope.role.is_in_advance).unwrap_or(false)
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
