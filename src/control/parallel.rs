//! Threads that live for one loop. A pool would not survive a fork.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;

use super::{Bulky, POLL_INTERVAL, THREAD_STACK, checkpoint, enter, poll, stop, with_scope};
use crate::error::Error;

/// Items that a thread takes at a time. Shorter loops are not worth a thread.
const CHUNK: usize = 32;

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
    let call = with_scope(|scope| scope.call.clone());
    let Some(call) = call.filter(|call| call.options.threads != 1 && count >= 2 * CHUNK) else {
        return (0..count).for_each(work);
    };
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let threads = if call.options.threads == 0 { cores() } else { call.options.threads };

    let next = AtomicUsize::new(0);
    let take_chunks = || {
        let starts = std::iter::repeat_with(|| next.fetch_add(CHUNK, Ordering::Relaxed));
        starts
            .take_while(|&start| start < count)
            .flat_map(|start| start..count.min(start + CHUNK))
            .for_each(work);
    };
    let abandon = |_: &Error| call.abandoned.store(true, Ordering::Relaxed);
    let share = |next_report| enter(call.clone(), next_report, &mut &take_chunks).err().inspect(abandon);
    let errors = thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for _ in 1..threads.min(count / CHUNK) {
            let sender = sender.clone();
            // If the system refuses a thread, the others do its share.
            let _ = thread::Builder::new()
                .stack_size(THREAD_STACK)
                .spawn_scoped(scope, move || sender.send(share(None)));
        }
        drop(sender);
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
