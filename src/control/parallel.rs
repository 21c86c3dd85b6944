//! Threads that live for one loop. A pool would not survive a fork.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;

use super::threads::{start_helpers, thread_count};
use super::{Bulky, POLL_INTERVAL, checkpoint, enter, poll, report, stop, with_scope};
use crate::error::Error;

/// Items that a thread takes at a time. Shorter loops are not worth a thread.
pub(super) const CHUNK: usize = 32;

/// `function` of each item, in order, on the threads that the current call allows.
pub(crate) fn parallel_map<T: Sync, U: Send + Sync + 'static>(
    items: &[T],
    function: impl Fn(&T) -> U + Sync,
) -> Vec<U> {
    let results = Bulky::new(items.iter().map(|_| OnceLock::new()).collect());
    for_each_index(items.len(), &|index| {
        checkpoint();
        results[index].get_or_init(|| function(&items[index]));
    });
    results.into_vec().into_iter().filter_map(OnceLock::into_inner).collect()
}

fn for_each_index(count: usize, work: &(dyn Fn(usize) + Sync)) {
    let next = AtomicUsize::new(0);
    let take_chunks = || {
        let starts = std::iter::repeat_with(|| next.fetch_add(CHUNK, Ordering::Relaxed));
        starts
            .take_while(|&start| start < count)
            .flat_map(|start| start..count.min(start + CHUNK))
            .for_each(work);
    };
    together(if count < 2 * CHUNK { 1 } else { allowed_threads().min(count / CHUNK) }, &take_chunks);
}

pub(super) fn allowed_threads() -> usize {
    thread_count(with_scope(|scope| scope.call.options.threads).unwrap_or(1))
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
    // The first failure cancels the other threads, so any other error is the cause.
    if let Some(error) = errors.into_iter().min_by_key(|error| *error == Error::Cancelled) {
        stop(error);
    }
}
