//! Work on several threads, with output in the order of one.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex};
use std::thread;

use crate::failure::Outcome;

/// What PARI needs when it runs on the calling thread.
const STACK: usize = 8 << 20;
const SOUND: &str = "no thread panics while it holds a lock";

/// The text of one job. If the job failed, that is the text before the failure, and the last output.
pub type Text = (Vec<u8>, Outcome);

struct Queue<Emit> {
    emit: Emit,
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
    let (queue, advanced) =
        (Mutex::new(Queue { emit, emitted: 0, waiting: BTreeMap::new(), outcome: Ok(()) }), Condvar::new());
    let next_job = || jobs.lock().expect(SOUND).next();
    let take_jobs = || {
        let mut work = worker();
        while let Some((position, job)) = next_job() {
            let text = work(job);
            let mut guard = queue.lock().expect(SOUND);
            let queue = &mut *guard;
            queue.waiting.insert(position, text);
            while let (Ok(()), Some((text, outcome))) = (&queue.outcome, queue.waiting.remove(&queue.emitted))
            {
                queue.outcome = (queue.emit)(&text).and(outcome);
                queue.emitted += 1;
            }
            advanced.notify_all();
            let is_full = |queue: &mut Queue<_>| queue.outcome.is_ok() && queue.waiting.len() >= window;
            if advanced.wait_while(guard, is_full).expect(SOUND).outcome.is_err() {
                return;
            }
        }
    };
    thread::scope(|scope| {
        // If the system refuses a thread, the others do its share.
        let _ = (1..threads).try_for_each(|_| {
            thread::Builder::new().stack_size(STACK).spawn_scoped(scope, take_jobs).map(drop)
        });
        take_jobs();
    });
    queue.into_inner().expect(SOUND).outcome
}
