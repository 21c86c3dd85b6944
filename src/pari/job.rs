//! One thread's PARI context, and running an operation of the shim in it.

use std::ffi::{CStr, c_char, c_int, c_long, c_void};
use std::fmt;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ptr::{null, null_mut};
use std::sync::Arc;

use super::value::Value;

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
    fn shim_versions(versions: *mut [Version; 2]);
    fn shim_thread_start(stack: usize) -> c_int;
    fn shim_thread_close();
    fn shim_run(job: *mut Job) -> c_int;
}

/// `struct version` of `runtime.c`.
#[repr(C)]
struct Version {
    code: c_long,
    threads: *const c_char,
}

impl Version {
    fn threads(&self) -> &CStr {
        // SAFETY: it is a string constant of PARI's or of the shim's.
        unsafe { CStr::from_ptr(self.threads) }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let [major, minor, patch] = [16, 8, 0].map(|shift| self.code >> shift & 0xff);
        write!(formatter, "PARI {major}.{minor}.{patch} ({})", self.threads().to_string_lossy())
    }
}

/// Refuses any PARI but the one compiled against, since PARI's structures and inline functions change.
pub(super) fn check_version() -> Result<(), String> {
    let mut versions = MaybeUninit::uninit();
    // SAFETY: the shim fills in both.
    let [compiled, loaded] = unsafe {
        shim_versions(versions.as_mut_ptr());
        versions.assume_init()
    };
    if compiled.code == loaded.code && compiled.threads() == loaded.threads() {
        return Ok(());
    }
    Err(format!(
        "icm was compiled for {compiled}, but this process has loaded {loaded}. Rebuild icm with that \
         one, or with `make`, which gives it a PARI of its own"
    ))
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

pub(super) struct Request {
    pub operation: &'static CStr,
    pub input: Vec<u64>,
    pub object: Option<Arc<Object>>,
}

pub(super) struct Reply {
    pub value: Value,
    pub kept: Option<Arc<Object>>,
}

pub(super) enum Failure {
    OutOfMemory,
    Error(String),
}

pub(super) type Outcome = Result<Reply, Failure>;

/// PARI's state on the current thread. After a failure it must be dropped, which frees what the job left.
pub(super) struct Context {
    /// The bytes up to which the stack may grow.
    pub stack: usize,
    stays_on_its_thread: PhantomData<*const ()>,
}

impl Context {
    /// # Safety
    /// The thread must have no PARI context, ours or a host's, and must get none while this one lives.
    pub unsafe fn start(stack: usize) -> Option<Context> {
        // SAFETY: the caller's promise.
        (unsafe { shim_thread_start(stack) } == DONE)
            .then(|| Context { stack, stays_on_its_thread: PhantomData })
    }

    pub fn perform(&mut self, request: &Request) -> Outcome {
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
}

impl Drop for Context {
    fn drop(&mut self) {
        // SAFETY: this is the thread that started the context.
        unsafe { shim_thread_close() }
    }
}
