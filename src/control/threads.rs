//! Starting helper threads. The command compiles this file too, so it uses nothing else of the library.

use std::thread::{self, Scope};

/// PARI recurses deeply, and assumes the stack of a main thread.
pub(crate) const THREAD_STACK: usize = 8 << 20;

/// The number of threads for a request in which 0 means one for each core.
pub(crate) fn thread_count(requested: usize) -> usize {
    if requested == 0 { thread::available_parallelism().map_or(1, usize::from) } else { requested }
}

/// Runs `work` on `count` new threads. If the system refuses some, the others must do their share.
///
/// In a virtual machine Linux often queues a new thread behind its parent for 10 ms while other cores are
/// idle. So the parent gives way once, and a thread that wakes on its core moves off it.
pub(crate) fn start_helpers<'scope>(
    scope: &'scope Scope<'scope, '_>,
    count: usize,
    work: impl FnOnce() + Clone + Send + 'scope,
) {
    let parent = current_core();
    let helper = move || {
        if let Some(core) = current_core().filter(|&core| Some(core) == parent) {
            leave_core(core);
        }
        work();
    };
    for _ in 0..count {
        if thread::Builder::new().stack_size(THREAD_STACK).spawn_scoped(scope, helper.clone()).is_err() {
            return;
        }
        thread::yield_now();
    }
}

fn current_core() -> Option<usize> {
    // SAFETY: it takes no argument and changes nothing.
    usize::try_from(unsafe { libc::sched_getcpu() }).ok()
}

/// Moves this thread to another of the cores that it may use, if there is one. It may come back later.
fn leave_core(core: usize) {
    let bytes = size_of::<libc::cpu_set_t>();
    // SAFETY: a set is plain bits, of which `core` is one, and 0 names this thread.
    unsafe {
        let mut allowed: libc::cpu_set_t = std::mem::zeroed();
        if core < 8 * bytes && libc::sched_getaffinity(0, bytes, &mut allowed) == 0 {
            let mut others = allowed;
            libc::CPU_CLR(core, &mut others);
            if libc::sched_setaffinity(0, bytes, &others) == 0 {
                libc::sched_setaffinity(0, bytes, &allowed);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_thread_that_leaves_a_core_keeps_all_its_cores() {
        let allowed = || {
            let status = std::fs::read_to_string("/proc/thread-self/status").unwrap();
            status.lines().find(|line| line.starts_with("Cpus_allowed_list")).unwrap().to_string()
        };
        let before = allowed();
        for core in [current_core().unwrap(), 1023, 1024, usize::MAX] {
            leave_core(core);
            assert_eq!(allowed(), before);
        }
    }
}
