//! The threads on which PARI runs the jobs that may take long. The caller's thread waits here, and interrupts the job
//! if its call is stopped.

use std::ffi::c_int;
use std::os::unix::thread::JoinHandleExt;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::job::{Context, Failure, Outcome, Request};
use super::stack;
use crate::runtime::{self, Error, POLL_INTERVAL, THREAD_STACK, stop};

const IDLE_WORKERS: usize = 64;
/// How long a stopped call waits for its job to end, and then for its thread.
const JOIN_TIMEOUT: Duration = Duration::from_millis(70);

unsafe extern "C" {
    safe fn shim_block_signals();
    fn shim_borrow_signal() -> c_int;
    fn shim_return_signal(number: c_int);
}

/// Runs `start`, which gives this thread a PARI context, while no other thread starts one.
pub(super) fn one_at_a_time<T>(start: impl FnOnce() -> T) -> T {
    let _lock = Pool::current().idle();
    start()
}

/// Runs the job on a worker whose PARI stack may grow to this size.
pub(super) fn perform(request: &Arc<Request>, stack: usize) -> Outcome {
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
        Ok(_) if stack::is_worth_keeping(stack) => worker.release(),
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
