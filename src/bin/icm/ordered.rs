//! Work on several threads, with output in the order of one.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex};
use std::thread;

use crate::failure::Outcome;
use crate::threads::start_helpers;

const SOUND: &str = "no thread panics while it holds a lock";

/// The text of one job. If the job failed, that is the text before the failure, and the last output.
pub type Text = (Vec<u8>, Outcome);

struct Queue<Emit> {
    /// The thread that is writing has taken it, so that the others need not wait for a slow reader.
    emit: Option<Emit>,
    emitted: usize,
    waiting: BTreeMap<usize, Text>,
    outcome: Outcome,
}

/// Each thread takes jobs with a function from `worker`, and whichever holds the next text passes it to
/// `emit`. No thread sleeps unless `window` texts are waiting for an earlier one.
pub fn run<Job, Work: FnMut(Job) -> Text>(
    threads: usize,
    window: usize,
    jobs: impl Iterator<Item = Job> + Send,
    worker: impl Fn() -> Work + Sync,
    emit: impl FnMut(&[u8]) -> Outcome + Send,
) -> Outcome {
    let jobs = Mutex::new(jobs.enumerate());
    let queue = Mutex::new(Queue { emit: Some(emit), emitted: 0, waiting: BTreeMap::new(), outcome: Ok(()) });
    let advanced = Condvar::new();
    let next_job = || jobs.lock().expect(SOUND).next();
    let take_jobs = || {
        let mut work = worker();
        while let Some((position, job)) = next_job() {
            let text = work(job);
            let mut guard = queue.lock().expect(SOUND);
            guard.waiting.insert(position, text);
            while let Queue { emit: emit @ Some(_), emitted, waiting, outcome: Ok(()) } = &mut *guard
                && let Some((text, outcome)) = waiting.remove(emitted)
            {
                let mut emit = emit.take().expect("nobody is writing");
                drop(guard);
                let outcome = emit(&text).and(outcome);
                guard = queue.lock().expect(SOUND);
                (guard.emit, guard.outcome) = (Some(emit), outcome);
                guard.emitted += 1;
                advanced.notify_all();
            }
            let is_full = |queue: &mut Queue<_>| queue.outcome.is_ok() && queue.waiting.len() >= window;
            if advanced.wait_while(guard, is_full).expect(SOUND).outcome.is_err() {
                return;
            }
        }
    };
    thread::scope(|scope| {
        start_helpers(scope, threads - 1, take_jobs);
        take_jobs();
    });
    queue.into_inner().expect(SOUND).outcome
}
