//! Work on several threads, with output in the order of one.

use std::sync::{Condvar, Mutex};
use std::thread;

use crate::agenda::Agenda;
use crate::failure::Outcome;
use crate::threads::start_helpers;
use crate::turns::Turns;

const SOUND: &str = "no thread panics while it holds a lock";

pub enum Attempt<Job> {
    /// If the job failed, the text is that before the failure, and the last output.
    Done(Vec<u8>, Outcome),
    /// It comes back when the jobs before it have ended, or when there is nothing else to do. A thread that
    /// is blocked on the next job does not see that, so jobs from a pipe should not be postponed.
    Postponed(Job),
}

struct Queue<Job, Emit> {
    agenda: Agenda<Job>,
    texts: Turns<(Vec<u8>, Outcome), Emit>,
    outcome: Outcome,
}

/// Each thread takes jobs with a function from `worker`, and whichever holds the next text passes it to
/// `emit`. No thread sleeps unless it is `window` jobs ahead of the output.
pub fn run<Job: Send, Work: FnMut(Job) -> Attempt<Job>>(
    threads: usize,
    window: usize,
    jobs: impl Iterator<Item = Job> + Send,
    worker: impl Fn() -> Work + Sync,
    emit: impl FnMut(&[u8]) -> Outcome + Send,
) -> Outcome {
    let jobs = Mutex::new(jobs.enumerate().fuse());
    let queue = Mutex::new(Queue { agenda: Agenda::new(), texts: Turns::new(emit), outcome: Ok(()) });
    let (lock, advanced) = (|| queue.lock().expect(SOUND), Condvar::new());
    // `latest` is the last position that this thread took from `jobs`.
    let next_job = |latest: &mut usize| {
        let mut guard = lock();
        loop {
            guard.outcome.as_ref().ok()?;
            let is_full = *latest >= guard.texts.consumed() + window;
            match if is_full { guard.agenda.take_any() } else { guard.agenda.take_due() } {
                Some(postponed) => return Some(postponed),
                None if is_full => guard = advanced.wait(guard).expect(SOUND),
                None => break drop(guard),
            }
        }
        let mut jobs = jobs.lock().expect(SOUND);
        let Some((position, job)) = jobs.next() else { return lock().agenda.take_any() };
        lock().agenda.start(position);
        *latest = position;
        Some((position, job))
    };
    let deliver = |position, text| {
        let mut guard = lock();
        guard.agenda.finish(position);
        guard.texts.insert(position, text);
        while guard.outcome.is_ok()
            && let Some((mut emit, (text, outcome))) = guard.texts.start_turn()
        {
            drop(guard);
            let outcome = emit(&text).and(outcome);
            guard = lock();
            guard.outcome = outcome;
            guard.texts.end_turn(emit);
            advanced.notify_all();
        }
    };
    let take_jobs = || {
        let (mut work, mut latest) = (worker(), 0);
        while let Some((position, job)) = next_job(&mut latest) {
            match work(job) {
                Attempt::Done(text, outcome) => deliver(position, (text, outcome)),
                Attempt::Postponed(job) => lock().agenda.postpone(position, job),
            }
        }
    };
    thread::scope(|scope| {
        start_helpers(scope, threads - 1, take_jobs);
        take_jobs();
    });
    queue.into_inner().expect(SOUND).outcome
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn postponed_jobs_keep_their_places_whatever_the_threads_and_the_window() {
        for (threads, window, step) in [(1, 1, 1), (2, 1, 1), (2, 3, 2), (5, 4, 3), (9, 500, 1), (9, 500, 7)]
        {
            let work = |(number, is_first): (u8, bool)| {
                thread::yield_now();
                match number % step {
                    0 if is_first => Attempt::Postponed((number, false)),
                    _ => Attempt::Done(vec![number], Ok(())),
                }
            };
            let mut output = Vec::new();
            let emit = |text: &[u8]| {
                output.extend_from_slice(text);
                Ok(())
            };
            assert!(run(threads, window, (0..=255).map(|number| (number, true)), || work, emit).is_ok());
            assert_eq!(output, Vec::from_iter(0..=255));
        }
    }
}
