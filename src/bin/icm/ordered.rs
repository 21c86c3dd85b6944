//! Work on several threads, with output in the order of one.

use std::sync::{Condvar, Mutex};
use std::thread;

use crate::agenda::Agenda;
use crate::failure::Outcome;
use crate::threads::start_helpers;
use crate::turns::Turns;

const SOUND: &str = "no thread panics while it holds a lock";

pub enum Attempt<Job> {
    /// If the job failed, the text that it wrote before is the last output.
    Done(Outcome),
    /// It comes back when the jobs before it have ended, or when there is nothing else to do. A thread that
    /// is blocked on the next job does not see that, so jobs from a pipe should not be postponed.
    Postponed(Job),
}

struct Queue<Job, Emit> {
    agenda: Agenda<Job>,
    texts: Turns<(Vec<u8>, Outcome), Emit>,
    /// Buffers for all threads. Freed ones would go back to the thread that made them, so each thread would
    /// come to hold a whole window.
    unused: Vec<Vec<u8>>,
    outcome: Outcome,
}

/// Each thread takes jobs with a function from `worker`, which writes their text into an empty buffer.
/// Whichever holds the next text passes it to `emit`. A thread that is `window` jobs ahead of the output
/// repeats the job that holds it up, if `spare` gave a copy of that, and otherwise sleeps. A shared host
/// pauses a core for longer than a window lasts.
pub fn run<Job: Send, Work: FnMut(Job, &mut Vec<u8>) -> Attempt<Job>>(
    threads: usize,
    window: usize,
    jobs: impl Iterator<Item = Job> + Send,
    spare: fn(&Job) -> Option<Job>,
    worker: impl Fn() -> Work + Sync,
    emit: impl FnMut(&[u8]) -> Outcome + Send,
) -> Outcome {
    let jobs = Mutex::new(jobs.enumerate().fuse());
    let queue = Mutex::new(Queue {
        agenda: Agenda::new(),
        texts: Turns::new(emit),
        unused: Vec::new(),
        outcome: Ok(()),
    });
    let (lock, advanced) = (|| queue.lock().expect(SOUND), Condvar::new());
    // `latest` is the last position that this thread took from `jobs`.
    let next_job = |latest: &mut usize| {
        let mut guard = lock();
        loop {
            guard.outcome.as_ref().ok()?;
            let (awaited, agenda) = (guard.texts.consumed(), &mut guard.agenda);
            let is_full = *latest >= awaited + window;
            let again = match is_full {
                true => agenda.take_any().or_else(|| agenda.take_spare(awaited)),
                false => agenda.take_due(),
            };
            match again {
                Some(job) => return Some(job),
                None if is_full => guard = advanced.wait(guard).expect(SOUND),
                None => break drop(guard),
            }
        }
        let mut jobs = jobs.lock().expect(SOUND);
        let Some((position, job)) = jobs.next() else { return lock().agenda.take_any() };
        lock().agenda.start(position, spare(&job));
        *latest = position;
        Some((position, job))
    };
    // Returns the buffer for the next job.
    let deliver = |position, text| {
        let mut guard = lock();
        guard.agenda.finish(position);
        let late = guard.texts.insert(position, text);
        guard.unused.extend(late.map(|(text, _)| text));
        while guard.outcome.is_ok()
            && let Some((mut emit, (text, outcome))) = guard.texts.start_turn()
        {
            drop(guard);
            let outcome = emit(&text).and(outcome);
            guard = lock();
            guard.outcome = outcome;
            guard.texts.end_turn(emit);
            guard.unused.push(text);
            advanced.notify_all();
        }
        guard.unused.pop().unwrap_or_default()
    };
    let take_jobs = || {
        let (mut work, mut latest, mut text) = (worker(), 0, Vec::new());
        while let Some((position, job)) = next_job(&mut latest) {
            text.clear();
            match work(job, &mut text) {
                Attempt::Done(outcome) => text = deliver(position, (text, outcome)),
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
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    use std::time::Duration;

    use super::*;

    #[test]
    fn postponed_jobs_keep_their_places_whatever_the_threads_and_the_window() {
        for (threads, window, step) in [(1, 1, 1), (2, 1, 1), (2, 3, 2), (5, 4, 3), (9, 500, 1), (9, 500, 7)]
        {
            let work = |(number, is_first): (u8, bool), text: &mut Vec<u8>| {
                thread::yield_now();
                text.push(number);
                match number % step {
                    0 if is_first => Attempt::Postponed((number, false)),
                    _ => Attempt::Done(Ok(())),
                }
            };
            let mut output = Vec::new();
            let emit = |text: &[u8]| {
                output.extend_from_slice(text);
                Ok(())
            };
            let jobs = (0..=255).map(|number| (number, true));
            assert!(run(threads, window, jobs, |_| None, || work, emit).is_ok());
            assert_eq!(output, Vec::from_iter(0..=255));
        }
    }

    #[test]
    fn the_output_goes_on_past_a_thread_that_is_paused() {
        for (threads, window) in [(2, 1), (2, 5), (4, 3)] {
            let (output, grown) = (Mutex::new(Vec::new()), Condvar::new());
            let work = |(number, is_spare): (u8, bool), text: &mut Vec<u8>| {
                if number == 7 && !is_spare {
                    // The limit only turns a deadlock into a failure.
                    let (limit, output) = (Duration::from_secs(60), output.lock().unwrap());
                    drop(grown.wait_timeout_while(output, limit, |output| output.len() < 100));
                    text.extend(b"late");
                }
                text.push(number);
                Attempt::Done(Ok(()))
            };
            let emit = |text: &[u8]| {
                output.lock().unwrap().extend_from_slice(text);
                grown.notify_all();
                Ok(())
            };
            let jobs = (0..=255).map(|number| (number, false));
            assert!(run(threads, window, jobs, |job| Some((job.0, true)), || work, emit).is_ok());
            assert_eq!(output.into_inner().unwrap(), Vec::from_iter(0..=255));
        }
    }

    #[test]
    fn the_buffers_are_bounded_by_the_window_however_many_jobs_are_repeated() {
        let (threads, window, fresh) = (3, 2, AtomicUsize::new(0));
        let work = |_, text: &mut Vec<u8>| {
            fresh.fetch_add(usize::from(text.capacity() == 0), Relaxed);
            text.push(0);
            thread::yield_now();
            Attempt::Done(Ok(()))
        };
        assert!(run(threads, window, 0..5000, |&job| Some(job), || work, |_| Ok(())).is_ok());
        // Each thread may be one job past the window, and have another in hand.
        assert!(fresh.into_inner() <= window + 2 * threads);
    }
}
