//! Loops on the threads that the current call allows.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock};
use std::thread;

use super::team::{allowed_threads, together};
use super::{Bulky, SOUND, checkpoint};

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
    let threads = useful.min(runs.len());
    let runs = Mutex::new(runs);
    let longest_left = || runs.lock().expect(SOUND).pop();
    together(threads, &|| {
        while let Some(run) = longest_left() {
            run.sort_unstable_by(|a, b| {
                pause(a.1);
                a.cmp(b)
            });
        }
    });
}

/// Runs `task` for each number below `count`, which are few and may be long. This thread takes them from the
/// first on, and others from the last. A thread that finds none left is free for the loops in the rest.
pub(crate) fn side_by_side(count: usize, task: &(dyn Fn(usize) + Sync)) {
    let (left, leader) = (Mutex::new(0..count), thread::current().id());
    let next = || {
        let mut left = left.lock().expect(SOUND);
        if thread::current().id() == leader { left.next() } else { left.next_back() }
    };
    together(count, &|| std::iter::from_fn(next).for_each(task));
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
}
