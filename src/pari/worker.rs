//! The threads on which PARI runs the jobs that may take long. The caller's thread waits here, and interrupts the job
//! if its call is stopped.

use std::ffi::c_int;
use std::os::unix::thread::JoinHandleExt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::job::{Context, Failure, Outcome, Request};
use super::process_local::ProcessLocal;
use super::signals::{self, BorrowedSignal};
use super::stack;
use crate::runtime::{self, Error, POLL_INTERVAL, stop};

const MOST_IDLE_WORKERS: usize = 64;
/// How long a stopped call waits for its job to end, and then for its thread.
const JOIN_TIMEOUT: Duration = Duration::from_millis(70);

static IDLE_WORKERS: ProcessLocal<Vec<Worker>> = ProcessLocal::new();

/// Runs `start`, which gives this thread a PARI context, while no other thread starts one: each first probes for the
/// addresses of its stack, which another could take meanwhile. Workers start under the same lock.
pub(super) fn one_at_a_time<T>(start: impl FnOnce() -> T) -> T {
    let _lock = IDLE_WORKERS.lock();
    start()
}

/// Runs the job on a worker whose PARI stack may grow to this size.
pub(super) fn perform(request: &Arc<Request>, stack: usize) -> Outcome {
    let worker = Worker::acquire(stack)?;
    let signal = signals::spare_signal();
    // If the thread has ended, the missing reply says so below.
    let _ = worker.assignments.send(Assignment { request: request.clone(), signal });
    let outcome = loop {
        match worker.replies.recv_timeout(POLL_INTERVAL) {
            Ok(outcome) => break outcome,
            Err(RecvTimeoutError::Disconnected) => break Err(Failure::Error("its thread ended".into())),
            Err(RecvTimeoutError::Timeout) => {
                if let Err(error) = runtime::poll() {
                    worker.interrupt(signal);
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

struct Assignment {
    request: Arc<Request>,
    /// What the worker unblocks for this job, so that it can be interrupted.
    signal: Option<c_int>,
}

struct Worker {
    assignments: Sender<Assignment>,
    replies: Receiver<Outcome>,
    thread: JoinHandle<()>,
    stack: usize,
}

impl Worker {
    fn acquire(stack: usize) -> Result<Worker, Failure> {
        let mut idle = IDLE_WORKERS.lock();
        match idle.iter().rposition(|worker| worker.stack == stack) {
            Some(position) => Ok(idle.remove(position)),
            None => Worker::start(stack),
        }
    }

    fn start(stack: usize) -> Result<Worker, Failure> {
        close_idle_workers_at_fork_and_exit();
        let (assignments, inbox) = channel::<Assignment>();
        let (outbox, replies) = channel();
        let (announce, started) = channel();
        let serve = move || {
            // SAFETY: this thread is new, and only we use it.
            let context = unsafe { Context::start(stack) };
            let _ = announce.send(context.is_some());
            let Some(mut context) = context else { return };
            for Assignment { request, signal } in inbox {
                let outcome = signals::receiving(signal, || context.perform(&request));
                let _ = outbox.send(outcome);
            }
        };
        let thread = runtime::spawn("icm-pari", serve);
        let thread = thread.unwrap_or_else(|cause| {
            stop(Error::LimitReached(format!("cannot start a thread for PARI: {cause}")))
        });
        let worker = Worker { assignments, replies, thread, stack };
        if started.recv() == Ok(true) {
            return Ok(worker);
        }
        worker.close();
        Err(Failure::OutOfMemory)
    }

    fn release(self) {
        let mut idle = IDLE_WORKERS.lock();
        idle.push(self);
        if idle.len() > MOST_IDLE_WORKERS {
            idle.remove(0).close();
        }
    }

    /// Ends the thread. Giving back a large stack takes long, and then it is not waited for.
    fn close(self) {
        drop(self.assignments);
        if matches!(self.replies.recv_timeout(JOIN_TIMEOUT), Err(RecvTimeoutError::Disconnected)) {
            let _ = self.thread.join();
        }
    }

    /// Ends the running job, which has unblocked this signal. If that takes long, another thread goes on with it.
    fn interrupt(self, unblocked: Option<c_int>) {
        // If no signal is free, or that thread cannot be started, the job runs to its end and its result is dropped.
        let Some(signal) = BorrowedSignal::new(unblocked) else { return };
        let start = Instant::now();
        if self.signal_while(&signal, || start.elapsed() < JOIN_TIMEOUT) {
            drop(signal);
            return self.close();
        }
        let _ = runtime::spawn("icm-stop", move || {
            self.signal_while(&signal, || true);
            drop(signal);
            self.close();
        });
    }

    /// Repeats the signal until the job ends, and says whether it has.
    fn signal_while(&self, signal: &BorrowedSignal, goes_on: impl Fn() -> bool) -> bool {
        while goes_on() {
            // SAFETY: the thread has not been joined.
            unsafe { libc::pthread_kill(self.thread.as_pthread_t(), signal.number) };
            if !matches!(self.replies.recv_timeout(POLL_INTERVAL / 20), Err(RecvTimeoutError::Timeout)) {
                return true;
            }
        }
        false
    }
}

/// A host that has one thread must find only that when it forks: Python warns of any other.
fn close_idle_workers_at_fork_and_exit() {
    static IS_ARRANGED: AtomicBool = AtomicBool::new(false);
    extern "C" fn close_idle_workers() {
        // It must not wait for the lock, which a signal handler that forks may have found in its own thread's hands.
        let workers = IDLE_WORKERS.try_lock().map(|mut idle| std::mem::take(&mut *idle));
        workers.into_iter().flatten().for_each(Worker::close);
    }
    if !IS_ARRANGED.swap(true, Ordering::Relaxed) {
        // SAFETY: build.rs links the library so that `dlclose` leaves it loaded.
        unsafe {
            libc::pthread_atfork(Some(close_idle_workers), None, None);
            libc::atexit(close_idle_workers);
        }
    }
}
