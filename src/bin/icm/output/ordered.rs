//! Work on several threads, with output in the order of one.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex};
use std::thread;

use crate::failure::Outcome;

/// What `Options::with_pari_on_calling_thread` asks for.
pub const THREAD_STACK: usize = 8 << 20;
const NOT_POISONED: &str = "no thread panics while it holds a lock";

struct Output<Emit> {
    /// The text and the outcome of finished jobs, by position.
    waiting: BTreeMap<usize, (Vec<u8>, Outcome)>,
    written: usize,
    /// The thread that has the next text takes this, and writes outside the lock.
    emit: Option<Emit>,
    outcome: Outcome,
}

/// Each thread takes jobs with a function from `worker`, which writes their text into an empty buffer. The texts
/// go to `emit` in order, up to that of the first job that fails. A thread waits if it is `window` jobs ahead.
pub fn run<Job, Work: FnMut(Job, &mut Vec<u8>) -> Outcome>(
    threads: usize,
    window: usize,
    jobs: impl Iterator<Item = Job> + Send,
    worker: impl Fn() -> Work + Sync,
    emit: impl FnMut(&[u8]) -> Outcome + Send,
) -> Outcome {
    let jobs = Mutex::new(jobs.enumerate().fuse());
    let output =
        Mutex::new(Output { waiting: BTreeMap::new(), written: 0, emit: Some(emit), outcome: Ok(()) });
    let lock = || output.lock().expect(NOT_POISONED);
    let advanced = Condvar::new();
    // Says whether to go on.
    let deliver = |position: usize, result| {
        let mut output = lock();
        output.waiting.insert(position, result);
        while output.outcome.is_ok()
            && let next = output.written
            && let Some((text, outcome)) = output.waiting.remove(&next)
        {
            let mut emit = output.emit.take().expect("one text is due at a time");
            drop(output);
            let outcome = emit(&text).and(outcome);
            output = lock();
            output.emit = Some(emit);
            output.outcome = outcome;
            output.written = next + 1;
            advanced.notify_all();
        }
        let is_ahead = |output: &mut Output<_>| output.outcome.is_ok() && position >= output.written + window;
        advanced.wait_while(output, is_ahead).expect(NOT_POISONED).outcome.is_ok()
    };
    let take_jobs = || {
        let mut work = worker();
        let next_job = || jobs.lock().expect(NOT_POISONED).next();
        while let Some((position, job)) = next_job() {
            let mut text = Vec::new();
            let outcome = work(job, &mut text);
            if !deliver(position, (text, outcome)) {
                break;
            }
        }
    };
    thread::scope(|scope| {
        for _ in 1..threads {
            // If the system refuses a thread, the others do its share.
            let _ = thread::Builder::new().stack_size(THREAD_STACK).spawn_scoped(scope, take_jobs);
        }
        take_jobs();
    });
    output.into_inner().expect(NOT_POISONED).outcome
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_output_is_in_order_and_ends_with_the_first_failure() {
        for (threads, window, last) in [(1, 1, 255), (2, 1, 0), (2, 3, 255), (5, 4, 100), (9, 500, 200)] {
            let work = |number: u8, text: &mut Vec<u8>| {
                thread::yield_now();
                text.push(number);
                if number >= last { Err(icm::Error::BadInput(number.to_string()).into()) } else { Ok(()) }
            };
            let mut output = Vec::new();
            let emit = |text: &[u8]| {
                output.extend_from_slice(text);
                Ok(())
            };
            let failure = run(threads, window, 0..=255, || work, emit).unwrap_err();
            assert_eq!((output, failure.to_string()), (Vec::from_iter(0..=last), last.to_string()));
        }
    }
}
