//! The threads on which PARI runs. Unless it asks, a caller's thread gets no PARI context, because it
//! may already have the host's. It waits here, and interrupts the job if its call is stopped.

use std::cell::Cell;
use std::ffi::{CStr, c_int};
use std::os::unix::thread::JoinHandleExt;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::job::{Context, Failure, Object, Outcome, Reply, Request, check_version};
use super::stack;
use super::value::Encode;
use crate::runtime::{self, Error, POLL_INTERVAL, THREAD_STACK, stop};

const IDLE_WORKERS: usize = 64;
/// How long a stopped call waits for its job to end, and then for its thread.
const JOIN_TIMEOUT: Duration = Duration::from_millis(70);

unsafe extern "C" {
    safe fn shim_block_signals();
    fn shim_borrow_signal() -> c_int;
    fn shim_return_signal(number: c_int);
}

thread_local! {
    /// The seed of each job. Only tests change it, to show what does not depend on it.
    pub(crate) static SEED: Cell<u64> = const { Cell::new(1) };
}

/// An error that PARI raised, other than a lack of memory.
pub(super) struct PariError {
    operation: &'static CStr,
    /// As in PARI's manual: `e_PREC`, for one.
    pub name: String,
}

impl PariError {
    pub fn stop(&self) -> ! {
        stop(Error::Internal(format!("PARI failed in {:?}: {}", self.operation, self.name)))
    }
}

/// Runs an operation of `operations.c`, or stops the current call.
pub(super) fn call(
    operation: &'static CStr,
    object: Option<&Arc<Object>>,
    arguments: &[&dyn Encode],
) -> Reply {
    attempt(operation, object, arguments).unwrap_or_else(|error| error.stop())
}

/// As [`call`], for a caller that can recover from an error in PARI.
pub(super) fn attempt(
    operation: &'static CStr,
    object: Option<&Arc<Object>>,
    arguments: &[&dyn Encode],
) -> Result<Reply, PariError> {
    runtime::checkpoint();
    check_version().unwrap_or_else(|cause| stop(Error::Internal(cause)));
    let mut input = vec![SEED.get()];
    arguments.encode(&mut input);
    let request = Arc::new(Request { operation, input, object: object.cloned() });
    let perform = if runtime::is_uninterruptible_own_thread() { perform_here } else { perform_on_worker };
    let mut size = stack::first_size();
    loop {
        match perform(&request, size) {
            Ok(reply) => return Ok(reply),
            Err(Failure::OutOfMemory) => size = stack::next_size(size).unwrap_or_else(|error| stop(error)),
            Err(Failure::Error(name)) => return Err(PariError { operation, name }),
        }
    }
}

/// Whether a context with this stack is the kind that the next job will try first.
fn is_worth_keeping(size: usize) -> bool {
    size == stack::first_size()
}

fn perform_here(request: &Arc<Request>, stack: usize) -> Outcome {
    thread_local! {
        static CONTEXT: Cell<Option<Context>> = const { Cell::new(None) };
    }
    let start = || {
        let _one_at_a_time = Pool::current().idle();
        // SAFETY: any earlier context has been dropped, and the caller promised that the host has none.
        unsafe { Context::start(stack) }
    };
    let context = CONTEXT.take().filter(|context| context.stack == stack);
    let mut context = context.or_else(start).ok_or(Failure::OutOfMemory)?;
    context.perform(request).inspect(|_| CONTEXT.set(is_worth_keeping(stack).then_some(context)))
}

fn perform_on_worker(request: &Arc<Request>, stack: usize) -> Outcome {
    let worker = Worker::acquire(stack)?;
    // If the thread has ended, the missing reply says so below.
    let _ = worker.requests.send(request.clone());
    let outcome = loop {
        match worker.replies.recv_timeout(POLL_INTERVAL) {
            Ok(outcome) => break outcome,
            Err(RecvTimeoutError::Disconnected) => break Err(Failure::Error("its thread ended".into())),
            Err(RecvTimeoutError::Timeout) => {
                if let Err(error) = runtime::poll() {
                    worker.interrupt();
                    stop(error)
                }
            }
        }
    };
    match outcome {
        Ok(_) if is_worth_keeping(stack) => worker.release(),
        _ => worker.close(),
    }
    outcome
}

struct Worker {
    requests: Sender<Arc<Request>>,
    replies: Receiver<Outcome>,
    thread: JoinHandle<()>,
    stack: usize,
}

impl Worker {
    fn acquire(stack: usize) -> Result<Worker, Failure> {
        let mut idle = Pool::current().idle();
        match idle.iter().rposition(|worker| worker.stack == stack) {
            Some(position) => Ok(idle.remove(position)),
            None => Worker::start(stack),
        }
    }

    fn start(stack: usize) -> Result<Worker, Failure> {
        let (requests, inbox) = channel::<Arc<Request>>();
        let (outbox, replies) = channel();
        let (announce, started) = channel();
        let serve = move || {
            shim_block_signals();
            // SAFETY: this thread is new, and only we use it.
            let context = unsafe { Context::start(stack) };
            if let (Ok(()), Some(mut context)) = (announce.send(context.is_some()), context) {
                while inbox.recv().is_ok_and(|request| outbox.send(context.perform(&request)).is_ok()) {}
            }
        };
        let thread = thread::Builder::new().name("icm-pari".into()).stack_size(THREAD_STACK).spawn(serve);
        let thread = thread.unwrap_or_else(|cause| {
            stop(Error::LimitReached(format!("cannot start a thread for PARI: {cause}")))
        });
        let worker = Worker { requests, replies, thread, stack };
        if started.recv() == Ok(true) {
            return Ok(worker);
        }
        worker.close();
        Err(Failure::OutOfMemory)
    }

    fn release(self) {
        let mut idle = Pool::current().idle();
        idle.push(self);
        if idle.len() > IDLE_WORKERS {
            idle.remove(0).close();
        }
    }

    /// Ends the thread. Giving back a large stack takes long, and then it is not waited for.
    fn close(self) {
        drop(self.requests);
        if matches!(self.replies.recv_timeout(JOIN_TIMEOUT), Err(RecvTimeoutError::Disconnected)) {
            let _ = self.thread.join();
        }
    }

    /// Ends the running job. One that is slow to reach is left to another thread.
    fn interrupt(self) {
        // SAFETY: it only installs a handler where there is none.
        let signal = unsafe { shim_borrow_signal() };
        let start = Instant::now();
        if let Some(worker) = self.signal_while(signal, || start.elapsed() < JOIN_TIMEOUT) {
            // If no thread can be had either, the job runs to its end and its result is dropped.
            let _ = thread::Builder::new().spawn(move || worker.signal_while(signal, || true).is_none());
        }
    }

    /// Repeats the signal, which may be 0 for none, until the job ends. Returns the worker if it has not.
    fn signal_while(self, signal: c_int, goes_on: impl Fn() -> bool) -> Option<Worker> {
        while goes_on() {
            // SAFETY: the thread has not been joined.
            unsafe { libc::pthread_kill(self.thread.as_pthread_t(), signal) };
            if !matches!(self.replies.recv_timeout(POLL_INTERVAL / 20), Err(RecvTimeoutError::Timeout)) {
                // SAFETY: no more of these signals are sent.
                unsafe { shim_return_signal(signal) };
                self.close();
                return None;
            }
        }
        Some(self)
    }
}

/// The idle workers of one process. A forked child has the parent's pool but none of its threads,
/// so it starts another and never touches the old one.
struct Pool {
    process: u32,
    idle: Mutex<Vec<Worker>>,
}

impl Pool {
    fn current() -> &'static Pool {
        static POOL: AtomicPtr<Pool> = AtomicPtr::new(null_mut());
        extern "C" fn close_idle_workers() {
            std::mem::take(&mut *Pool::current().idle()).into_iter().for_each(Worker::close);
        }
        loop {
            let seen = POOL.load(Ordering::Acquire);
            let process = std::process::id();
            // SAFETY: a pool that was published is never freed.
            if let Some(pool) = unsafe { seen.as_ref() }.filter(|pool| pool.process == process) {
                return pool;
            }
            let fresh = Box::into_raw(Box::new(Pool { process, idle: Mutex::default() }));
            // SAFETY: `fresh` is freed only if it was not published, and the exit handler stays mapped.
            unsafe {
                if POOL.compare_exchange(seen, fresh, Ordering::AcqRel, Ordering::Acquire).is_err() {
                    drop(Box::from_raw(fresh));
                } else if seen.is_null() {
                    libc::atexit(close_idle_workers);
                }
            }
        }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Worker>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
