//! Threads that live for one loop. A pool would not survive a fork.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, OnceLock};
use std::thread;

use super::threads::{start_helpers, thread_count};
use super::{Bulky, Call, POLL_INTERVAL, checkpoint, enter, poll, report, stop, with_scope};
use crate::error::Error;

/// Items that a thread takes at a time. Shorter loops are not worth a thread.
pub(super) const CHUNK: usize = 32;

/// `function` of each item, in order, on the threads that the current call allows.
pub(crate) fn parallel_map<T: Sync, U: Send + Sync + 'static>(
    items: &[T],
    function: impl Fn(&T) -> U + Sync,
) -> Vec<U> {
    let threads = if items.len() < 2 * CHUNK { 1 } else { allowed_threads().min(items.len() / CHUNK) };
    if threads == 1 {
        let mut results = Bulky::new(Vec::with_capacity(items.len()));
        results.extend(items.iter().inspect(|_| checkpoint()).map(function));
        return results.into_vec();
    }
    let results = Bulky::new(items.iter().map(|_| OnceLock::new()).collect());
    for_each_index(threads, items.len(), &|index| {
        checkpoint();
        results[index].get_or_init(|| function(&items[index]));
    });
    results.into_vec().into_iter().filter_map(OnceLock::into_inner).collect()
}

fn for_each_index(threads: usize, count: usize, work: &(dyn Fn(usize) + Sync)) {
    let next = AtomicUsize::new(0);
    let take_chunks = || {
        let starts = std::iter::repeat_with(|| next.fetch_add(CHUNK, Ordering::Relaxed));
        starts
            .take_while(|&start| start < count)
            .flat_map(|start| start..count.min(start + CHUNK))
            .for_each(work);
    };
    together(threads, &take_chunks);
}

/// Items that take about as long to sort as a thread takes to start.
const SORTED_BY_A_THREAD: usize = 1024;

/// Sorts numbered pairs (rank, key). Ranks are cheap to compare, and threads share them out.
pub(crate) fn parallel_sort<Rank: Ord + Send, Key: Ord + Send>(items: &mut [((Rank, Key), usize)]) {
    let pause = |number: usize| {
        if number.is_multiple_of(64) {
            checkpoint();
        }
    };
    items.sort_unstable_by(|((a, _), number), ((b, _), _)| {
        pause(*number);
        a.cmp(b)
    });
    let useful = items.len() / SORTED_BY_A_THREAD;
    let mut runs: Vec<_> = items.chunk_by_mut(|((a, _), _), ((b, _), _)| a == b).collect();
    runs.sort_by_key(|run| run.len());
    let threads = if useful < 2 { 1 } else { allowed_threads().min(useful).min(runs.len()) };
    let runs = Mutex::new(runs);
    let longest_left = || runs.lock().expect("nothing stops while it holds the lock").pop();
    together(threads, &|| {
        while let Some(run) = longest_left() {
            run.sort_unstable_by(|a, b| {
                pause(a.1);
                a.cmp(b)
            });
        }
    });
}

/// A loop inside the work of a team gets no threads of its own, so a call never passes its allowance.
pub(super) fn allowed_threads() -> usize {
    let allowance =
        |call: &Call| if call.has_team.load(Ordering::Relaxed) { 1 } else { call.options.threads };
    thread_count(with_scope(|scope| allowance(&scope.call)).unwrap_or(1))
}

/// Runs `work` on this thread and on up to `threads` − 1 others, as part of the current call.
pub(super) fn together(threads: usize, work: &(dyn Fn() + Sync)) {
    let Some(call) = with_scope(|scope| scope.call.clone()).filter(|_| threads > 1) else { return work() };
    let abandon = |_: &Error| call.abandoned.store(true, Ordering::Relaxed);
    let progress = with_scope(|scope| scope.progress.get());
    let part = || {
        progress.inspect(|progress| report(progress.stage, progress.done as usize));
        work();
    };
    let share = |next_report| enter(call.clone(), next_report, &mut &part).err().inspect(abandon);
    call.has_team.store(true, Ordering::Relaxed);
    let errors = thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        start_helpers(scope, threads - 1, move || _ = sender.send(share(None)));
        let mut errors = Vec::from_iter(share(with_scope(|scope| scope.next_report.get()).flatten()));
        loop {
            match receiver.recv_timeout(POLL_INTERVAL) {
                Ok(error) => errors.extend(error),
                Err(RecvTimeoutError::Timeout) => errors.extend(poll().err().inspect(abandon)),
                Err(RecvTimeoutError::Disconnected) => return errors,
            }
        }
    });
    call.has_team.store(false, Ordering::Relaxed);
    // The first failure cancels the other threads, so any other error is the cause.
    if let Some(error) = errors.into_iter().min_by_key(|error| *error == Error::Cancelled) {
        stop(error);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::{Options, run};

    #[test]
    fn any_number_of_threads_sorts_as_the_plain_sort_does() {
        for (threads, length, ranks) in
            [(1, 5000, 7), (2, 0, 1), (2, 5000, 1), (2, 5000, 7), (9, 20_000, 300)]
        {
            let item = |number: usize| ((number * 7919 % ranks, number * 104_729 % 1009), number);
            let mut items = Vec::from_iter((0..length).map(item));
            let mut expected = items.clone();
            expected.sort();
            let sort = || {
                parallel_sort(&mut items);
                Ok(())
            };
            assert_eq!(run(&Options::default().with_threads(threads), sort), Ok(()));
            assert_eq!(items, expected);
        }
    }

    #[test]
    fn a_loop_inside_a_team_stays_on_its_thread() {
        let items = Vec::from_iter(0..4 * CHUNK);
        let inner = |&outer: &usize| {
            assert_eq!(allowed_threads(), 1);
            parallel_map(&items, |inner| outer * items.len() + inner)
        };
        let numbers = run(&Options::default().with_threads(3), || {
            let numbers = parallel_map(&items, inner).concat();
            assert_eq!(allowed_threads(), 3);
            Ok(numbers)
        });
        assert_eq!(numbers, Ok(Vec::from_iter(0..items.len().pow(2))));
    }
}
