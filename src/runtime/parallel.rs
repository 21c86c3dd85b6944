//! The one parallel loop. Its threads live for one loop, since a pool would not survive a fork.

use std::collections::VecDeque;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;

use super::memory::hold_bytes;
use super::scope::{HELD, Scope, with_scope};
use super::threads::spawn_scoped;
use super::{BackgroundDrop, CancelToken, Error, POLL_INTERVAL, checkpoint, poll, report, stop};

/// Items that a thread takes at a time. Shorter loops are not worth a thread.
const CHUNK: usize = 32;
/// Jobs of a search that are expanded at a time, which bounds the memory for their results.
const SEARCH_BATCH: usize = 1024;

/// `function` of each item, in order, on the threads that the current call allows. Inner loops run serially.
pub(crate) fn parallel_map<T: Sync, U: Send + Sync + 'static>(
    items: &[T],
    function: impl Fn(&T) -> U + Sync,
) -> Vec<U> {
    let threads = match items.len() / CHUNK {
        ..2 => 1,
        chunks => with_scope(|scope| scope.call.threads()).unwrap_or(1).min(chunks),
    };
    if threads == 1 {
        let mut results = BackgroundDrop::new(Vec::with_capacity(items.len()));
        results.extend(items.iter().inspect(|_| checkpoint()).map(function));
        return results.into_inner();
    }
    let results = BackgroundDrop::new(Vec::from_iter(items.iter().map(|_| OnceLock::new())));
    let next = AtomicUsize::new(0);
    on_threads(threads, &|| {
        let starts = std::iter::repeat_with(|| next.fetch_add(CHUNK, Ordering::Relaxed));
        for start in starts.take_while(|&start| start < items.len()) {
            for (item, result) in items.iter().zip(results.iter()).skip(start).take(CHUNK) {
                checkpoint();
                result.get_or_init(|| function(item));
            }
        }
    });
    results.into_inner().into_iter().filter_map(OnceLock::into_inner).collect()
}

/// Runs `work` on this thread and on up to `threads` − 1 others, as part of the current call.
fn on_threads(threads: usize, work: &(dyn Fn() + Sync)) {
    // This also brings the usage of the call up to date.
    checkpoint();
    let failure = CancelToken::default();
    let own = with_scope(|scope| scope.for_loop(&failure)).expect("only a call has threads");
    let call = own.call.clone();
    let progress = own.progress.get();
    let held_before = call.usage.held.load(Ordering::Relaxed);
    let share = |scope: Scope| scope.enter(&mut || work()).err().inspect(|_| failure.cancel());
    let errors = thread::scope(|threads_of_loop| {
        let (sender, receiver) = mpsc::channel();
        for sender in vec![sender; threads - 1] {
            let share = &share;
            let call = call.clone();
            let helper = move || {
                let error = share(Scope { progress: progress.into(), ..Scope::new(call, None) });
                let _ = sender.send((error, HELD.get()));
            };
            // If the system refuses a thread, the others do its share.
            let _ = spawn_scoped(threads_of_loop, "icm-loop", helper);
        }
        let mut errors = Vec::from_iter(share(own));
        let mut held_by_helpers = 0;
        loop {
            match receiver.recv_timeout(POLL_INTERVAL) {
                Ok((error, held)) => {
                    errors.extend(error);
                    held_by_helpers += held;
                }
                Err(RecvTimeoutError::Timeout) => errors.extend(poll().err().inspect(|_| failure.cancel())),
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        // All that the loop has made is now this thread's, whose next checkpoint counts it as such.
        call.usage.held.store(held_before, Ordering::Relaxed);
        hold_bytes(held_by_helpers);
        errors
    });
    // The first failure cancels the other threads, so any other error is the cause.
    if let Some(error) = errors.into_iter().min_by_key(|error| *error == Error::Cancelled) {
        stop(error);
    }
}

/// A breadth-first search from `root`. `expand` runs in parallel, and `merge` sees each job with its result in
/// the order of the queue, to which it adds. So the outcome does not depend on the number of threads.
pub(crate) fn breadth_first<Job: Send + Sync + 'static, Found: Send + Sync + 'static>(
    stage: &'static str,
    root: Job,
    expand: impl Fn(&Job) -> Found + Sync,
    mut merge: impl FnMut(Job, Found, &mut Vec<Job>),
) {
    let mut batches = BackgroundDrop::new(VecDeque::from([vec![root]]));
    let mut met = 1;
    while let Some(jobs) = batches.pop_front() {
        report(stage, met);
        let results = parallel_map(&jobs, &expand);
        let mut new = BackgroundDrop::new(Vec::new());
        for (job, found) in jobs.into_iter().zip(results) {
            merge(job, found, &mut new);
        }
        met += new.len();
        for job in new.into_inner() {
            match batches.back_mut().filter(|batch| batch.len() < SEARCH_BATCH) {
                Some(batch) => batch.push(job),
                None => batches.push_back(vec![job]),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;
    use std::time::Duration;

    use super::*;
    use crate::runtime::{Options, Result, run};

    /// The numbers below 20000 as a heap with three children to a parent, so the search counts.
    fn visited(threads: usize, [bad_job, bad_result]: [usize; 2]) -> Result<Vec<usize>> {
        let fail_at = |number, bad| {
            if number == bad {
                stop(Error::Undecided("stopped".into()));
            }
            number
        };
        run(&Options::default().with_threads(threads), || {
            let mut visited = Vec::new();
            let merge = |_, number: usize, new: &mut Vec<usize>| {
                visited.push(fail_at(number, bad_result));
                new.extend((3 * number + 1..=3 * number + 3).filter(|&child| child < 20_000));
            };
            breadth_first("counting", 0, |&number| fail_at(number, bad_job), merge);
            assert_eq!(with_scope(|scope| scope.progress.get().done), Some(20_000));
            Ok(visited)
        })
    }

    #[test]
    fn any_number_of_threads_gives_one_order_and_passes_on_a_stop() {
        for threads in [1, 2, 3, 40] {
            assert_eq!(visited(threads, [usize::MAX; 2]), Ok((0..20_000).collect()));
            for bad in [[5, usize::MAX], [9000, usize::MAX], [usize::MAX, 9000], [usize::MAX, 19_999]] {
                assert_eq!(visited(threads, bad), Err(Error::Undecided("stopped".into())));
            }
        }
    }

    #[test]
    fn nested_loops_use_no_more_threads_than_allowed() {
        let items = Vec::from_iter(0..128);
        let at_work = AtomicUsize::new(0);
        let inner = |&outer: &usize| {
            parallel_map(&items, |inner| {
                assert!(at_work.fetch_add(1, Ordering::Relaxed) < 3);
                thread::yield_now();
                at_work.fetch_sub(1, Ordering::Relaxed);
                outer * items.len() + inner
            })
        };
        let outcome = run(&Options::default().with_threads(3), || Ok(parallel_map(&items, inner).concat()));
        assert_eq!(outcome, Ok(Vec::from_iter(0..items.len().pow(2))));
    }

    #[test]
    fn a_callback_that_panics_while_the_caller_waits_stops_the_helpers() {
        // The limit only turns an endless wait into a failure.
        let options = Options::default().with_time_limit(Duration::from_secs(60));
        let options = options.with_progress(|_| -> ControlFlow<()> { panic!("in the callback") });
        let caller = thread::current().id();
        let helper_was_cancelled = OnceLock::new();
        let work = || {
            if thread::current().id() != caller {
                let error = std::iter::repeat_with(poll).find_map(Result::err);
                helper_was_cancelled.get_or_init(|| error == Some(Error::Cancelled));
            }
        };
        let outcome = run(&options, || {
            on_threads(2, &work);
            Ok(())
        });
        assert_eq!(outcome, Err(Error::Internal("in the callback".into())));
        assert_eq!(helper_was_cancelled.get(), Some(&true));
    }
}
