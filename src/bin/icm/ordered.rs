//! Work on several threads, with output in the order of one.

use std::sync::{Condvar, Mutex};
use std::thread;

use crate::failure::Outcome;
use crate::threads::start_helpers;
use crate::turns::Turns;

const SOUND: &str = "no thread panics while it holds a lock";

/// The text of one job. If the job failed, that is the text before the failure, and the last output.
pub type Text = (Vec<u8>, Outcome);

struct Queue<Emit> {
    texts: Turns<Text, Emit>,
    outcome: Outcome,
}

/// Each thread takes jobs with a function from `worker`, and whichever holds the next text passes it to
/// `emit`. No thread sleeps unless it is `window` jobs ahead of the output.
pub fn run<Job, Work: FnMut(Job) -> Text>(
    threads: usize,
    window: usize,
    jobs: impl Iterator<Item = Job> + Send,
    worker: impl Fn() -> Work + Sync,
    emit: impl FnMut(&[u8]) -> Outcome + Send,
) -> Outcome {
    let jobs = Mutex::new(jobs.enumerate());
    let queue = Mutex::new(Queue { texts: Turns::new(emit), outcome: Ok(()) });
    let advanced = Condvar::new();
    let next_job = || jobs.lock().expect(SOUND).next();
    let take_jobs = || {
        let mut work = worker();
        while let Some((position, job)) = next_job() {
            let text = work(job);
            let mut guard = queue.lock().expect(SOUND);
            guard.texts.insert(position, text);
            while guard.outcome.is_ok()
                && let Some((mut emit, (text, outcome))) = guard.texts.start_turn()
            {
                drop(guard);
                let outcome = emit(&text).and(outcome);
                guard = queue.lock().expect(SOUND);
                guard.outcome = outcome;
                guard.texts.end_turn(emit);
                advanced.notify_all();
            }
            let is_full =
                |queue: &mut Queue<_>| queue.outcome.is_ok() && position >= queue.texts.consumed() + window;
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
