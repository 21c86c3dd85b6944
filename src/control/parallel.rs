//! Threads that live for one loop. A pool would not survive a fork.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;

use super::{POLL_INTERVAL, checkpoint, enter, poll, stop, with_scope};
use crate::error::Error;

/// Items that a thread takes at a time. Shorter loops are not worth a thread.
const CHUNK: usize = 32;

/// `function` of each item, in order, on the threads that the current call allows.
pub(crate) fn parallel_map<T: Sync, U: Send>(items: &[T], function: impl Fn(&T) -> U + Sync) -> Vec<U> {
    let apply = |item| {
        checkpoint();
        function(item)
    };
    let call = with_scope(|scope| scope.call.clone());
    let Some(call) = call.filter(|call| call.options.threads != 1 && items.len() >= 2 * CHUNK) else {
        return items.iter().map(apply).collect();
    };
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let threads = if call.options.threads == 0 { cores() } else { call.options.threads };

    let next = AtomicUsize::new(0);
    let take_chunks = || {
        let starts = std::iter::repeat_with(|| next.fetch_add(CHUNK, Ordering::Relaxed));
        let chunk = |start: usize| (start, items[start..].iter().take(CHUNK).map(apply).collect::<Vec<U>>());
        Ok(starts.take_while(|&start| start < items.len()).map(chunk).collect::<Vec<_>>())
    };
    let abandon = |_: &Error| call.abandoned.store(true, Ordering::Relaxed);
    let mut outcomes = thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for _ in 1..threads.min(items.len() / CHUNK) {
            let (sender, call) = (sender.clone(), call.clone());
            let help = move || sender.send(enter(call, None, take_chunks).inspect_err(abandon));
            // If the system refuses a thread, the others do its share.
            let _ = thread::Builder::new().spawn_scoped(scope, help);
        }
        drop(sender);
        let next_report = with_scope(|scope| scope.next_report.get()).flatten();
        let mut outcomes = vec![enter(call.clone(), next_report, take_chunks).inspect_err(abandon)];
        loop {
            match receiver.recv_timeout(POLL_INTERVAL) {
                Ok(outcome) => outcomes.push(outcome),
                Err(RecvTimeoutError::Timeout) => outcomes.extend(poll().inspect_err(abandon).err().map(Err)),
                Err(RecvTimeoutError::Disconnected) => return outcomes,
            }
        }
    });
    // The first failure cancels the other threads, so any other error is the cause.
    outcomes.sort_by_key(|outcome| matches!(outcome, Err(Error::Cancelled)));
    let mut chunks: Vec<_> =
        outcomes.into_iter().flat_map(|outcome| outcome.unwrap_or_else(|error| stop(error))).collect();
    chunks.sort_unstable_by_key(|(start, _)| *start);
    chunks.into_iter().flat_map(|(_, results)| results).collect()
}
