//! The threads on which PARI runs. A caller's thread never gets a PARI context, because it may
//! already have the host's. It waits here, and interrupts the job if its call is stopped.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::os::unix::thread::JoinHandleExt;
use std::ptr::{null, null_mut};
use std::sync::atomic::{AtomicPtr, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::value::{Encode, Value};
use crate::control::{self, POLL_INTERVAL, stop};
use crate::error::{Error, Result};

/// PARI recurses deeply, and assumes the stack of a main thread.
const THREAD_STACK: usize = 16 << 20;
const IDLE_WORKERS: usize = 64;
const INTERRUPT_ATTEMPTS: usize = 100;

/// `struct job` and `enum outcome` of `shim.h`.
#[repr(C)]
struct Job {
    operation: *const c_char,
    input: *const u64,
    object: *const c_void,
    output: *mut u64,
    kept: *mut c_void,
    message: *mut c_char,
}
const DONE: c_int = 0;
const OUT_OF_MEMORY: c_int = 1;

unsafe extern "C" {
    fn shim_thread_start(memory_limit: usize) -> c_int;
    fn shim_thread_close();
    fn shim_run(job: *mut Job) -> c_int;
    fn shim_borrow_signal() -> c_int;
    fn shim_return_signal(number: c_int);
}

/// A PARI object, such as a `bnf`, in memory that belongs to no thread.
pub(super) struct Object(*mut c_void);

// SAFETY: the memory is only ever read: each job works on a copy.
unsafe impl Send for Object {}
// SAFETY: as above.
unsafe impl Sync for Object {}

impl Drop for Object {
    fn drop(&mut self) {
        // SAFETY: the shim allocated it with malloc, and jobs that read it hold an `Arc`.
        unsafe { libc::free(self.0) }
    }
}

struct Request {
    operation: &'static CStr,
    input: Vec<u64>,
    object: Option<Arc<Object>>,
}

pub(super) struct Reply {
    pub value: Value,
    pub kept: Option<Arc<Object>>,
}

enum Failure {
    OutOfMemory,
    Error(String),
}
type Outcome = std::result::Result<Reply, Failure>;

/// Runs an operation of `operations.c`, or stops the current call.
pub(super) fn call(
    operation: &'static CStr,
    object: Option<&Arc<Object>>,
    arguments: &[&dyn Encode],
) -> Reply {
    control::checkpoint();
    let mut input = Vec::new();
    arguments.encode(&mut input);
    let worker = Worker::acquire().unwrap_or_else(|error| stop(error));
    // If the thread has ended, the missing reply says so below.
    let _ = worker.requests.send(Request { operation, input, object: object.cloned() });
    let failure = loop {
        match worker.replies.recv_timeout(POLL_INTERVAL) {
            Ok(Ok(reply)) => {
                worker.release();
                return reply;
            }
            Ok(Err(failure)) => break failure,
            Err(RecvTimeoutError::Disconnected) => break Failure::Error("its thread ended".into()),
            Err(RecvTimeoutError::Timeout) => {
                if let Err(error) = control::poll() {
                    worker.interrupt();
                    stop(error)
                }
            }
        }
    };
    worker.close();
    stop(match failure {
        Failure::OutOfMemory => control::out_of_memory("PARI's stack"),
        Failure::Error(cause) => Error::Internal(format!("PARI failed in {operation:?}: {cause}")),
    })
}

/// Runs on a thread between `shim_thread_start` and `shim_thread_close`.
fn perform(request: &Request) -> Outcome {
    let mut job = Job {
        operation: request.operation.as_ptr(),
        input: request.input.as_ptr(),
        object: request.object.as_ref().map_or(null(), |object| object.0),
        output: null_mut(),
        kept: null_mut(),
        message: null_mut(),
    };
    // SAFETY: `request` outlives the job. The shim fills `output` when it is done, and whatever it
    // leaves in the job is from malloc or null.
    unsafe {
        let status = shim_run(&mut job);
        let kept = (!job.kept.is_null()).then(|| Arc::new(Object(job.kept)));
        let outcome = match status {
            DONE => Ok(Reply { value: Value::decode(&mut job.output.cast_const()), kept }),
            _ if status == OUT_OF_MEMORY || job.message.is_null() => Err(Failure::OutOfMemory),
            _ => Err(Failure::Error(CStr::from_ptr(job.message).to_string_lossy().into())),
        };
        libc::free(job.output.cast());
        libc::free(job.message.cast());
        outcome
    }
}

struct Worker {
    requests: Sender<Request>,
    replies: Receiver<Outcome>,
    thread: JoinHandle<()>,
    memory_limit: usize,
}

impl Worker {
    fn acquire() -> Result<Worker> {
        let memory_limit = control::memory_limit();
        let mut idle = Pool::current().idle();
        match idle.iter().rposition(|worker| worker.memory_limit == memory_limit) {
            Some(position) => Ok(idle.remove(position)),
            None => Worker::start(memory_limit),
        }
    }

    fn start(memory_limit: usize) -> Result<Worker> {
        let (requests, inbox) = channel::<Request>();
        let (outbox, replies) = channel();
        let (announce, started) = channel();
        let serve = move || {
            // SAFETY: this thread is new, and closes the context that it starts.
            let ready = unsafe { shim_thread_start(memory_limit) } == DONE;
            let _ = announce.send(ready);
            if ready {
                while inbox.recv().is_ok_and(|request| outbox.send(perform(&request)).is_ok()) {}
                // SAFETY: as above.
                unsafe { shim_thread_close() }
            }
        };
        let thread = thread::Builder::new().name("icm-pari".into()).stack_size(THREAD_STACK).spawn(serve);
        let thread = thread.map_err(|cause| Error::LimitReached(format!("no thread for PARI: {cause}")))?;
        let worker = Worker { requests, replies, thread, memory_limit };
        if started.recv() == Ok(true) {
            return Ok(worker);
        }
        worker.close();
        Err(control::out_of_memory("PARI's stack"))
    }

    fn release(self) {
        let mut idle = Pool::current().idle();
        idle.push(self);
        if idle.len() > IDLE_WORKERS {
            idle.remove(0).close();
        }
    }

    fn close(self) {
        drop(self.requests);
        let _ = self.thread.join();
    }

    /// Ends the running job. One that cannot be reached is left to finish unheard.
    fn interrupt(self) {
        // SAFETY: the signal is sent to a thread that has not been joined, and is given back only
        // after that thread has ended.
        unsafe {
            let signal = shim_borrow_signal();
            for _ in 0..if signal == 0 { 0 } else { INTERRUPT_ATTEMPTS } {
                libc::pthread_kill(self.thread.as_pthread_t(), signal);
                let reply = self.replies.recv_timeout(Duration::from_millis(1));
                if !matches!(reply, Err(RecvTimeoutError::Timeout)) {
                    self.close();
                    return shim_return_signal(signal);
                }
            }
        }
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
            let (seen, process) = (POOL.load(Ordering::Acquire), std::process::id());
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
