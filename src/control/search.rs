//! A breadth-first search whose result does not depend on the number of threads.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Condvar, Mutex};

use super::parallel::{CHUNK, allowed_threads, together};
use super::{Bulky, POLL_INTERVAL, checkpoint, report};

/// Chunks for each thread that may wait for an earlier one, which bounds the memory for their results.
const WINDOW: usize = 16;
const SOUND: &str = "nothing stops while it holds the lock";

/// Calls `expand` on `root` and on every job that `merge` adds to its vector. `expand` runs on the threads
/// that the current call allows, and `merge` sees one result at a time, in the order of the jobs.
pub(crate) fn breadth_first<Job: Send + 'static, Found: Send>(
    stage: &'static str,
    root: Job,
    expand: impl Fn(Job) -> Found + Sync,
    mut merge: impl FnMut(Found, &mut Vec<Job>) + Send,
) {
    let (mut queue, mut new) = (Queue { jobs: VecDeque::from([root]), met: 1 }, Bulky::new(Vec::new()));
    while queue.jobs.len() < 2 * CHUNK || allowed_threads() == 1 {
        let Some(job) = queue.jobs.pop_front() else { return };
        report(stage, queue.met);
        checkpoint();
        merge(expand(job), &mut new);
        queue.append(&mut new);
    }

    let threads = allowed_threads().min(MOST_THREADS);
    let shared = Shared { queue, taken: 0, merged: 0, waiting: BTreeMap::new(), merge: Some(merge) };
    let (shared, advanced) = (Mutex::new(shared), Condvar::new());
    let lock = || shared.lock().expect(SOUND);
    // Whoever finds the next results and nobody merging does that, outside the lock.
    let deliver = |position: usize, results: Vec<Found>| {
        let (mut guard, mut new) = (lock(), Bulky::new(Vec::new()));
        guard.waiting.insert(position, results);
        while let Shared { merge: merge @ Some(_), merged, waiting, .. } = &mut *guard
            && let Some(results) = waiting.remove(merged)
        {
            let mut merge = merge.take().expect("nobody is merging");
            drop(guard);
            results.into_iter().for_each(|found| merge(found, &mut new));
            guard = lock();
            guard.queue.append(&mut new);
            (guard.merge, guard.merged) = (Some(merge), guard.merged + 1);
            advanced.notify_all();
        }
    };
    together(threads, &|| {
        loop {
            checkpoint();
            let mut guard = lock();
            let (length, unmerged) = (guard.queue.jobs.len(), guard.taken - guard.merged);
            if length == 0 && unmerged == 0 {
                return;
            }
            if length == 0 || unmerged >= WINDOW * threads {
                drop(advanced.wait_timeout(guard, POLL_INTERVAL).expect(SOUND));
                continue;
            }
            let jobs: Vec<Job> = guard.queue.jobs.drain(..length.div_ceil(2 * threads).min(CHUNK)).collect();
            let (position, met) = (guard.taken, guard.queue.met);
            guard.taken += 1;
            drop(guard);
            report(stage, met);
            deliver(position, jobs.into_iter().inspect(|_| checkpoint()).map(&expand).collect());
        }
    });
}

/// Merging is about a tenth of the work, so more threads would only wait for it.
const MOST_THREADS: usize = 16;

struct Shared<Job: Send + 'static, Found, Merge> {
    queue: Queue<Job>,
    /// Counts of chunks.
    taken: usize,
    merged: usize,
    waiting: BTreeMap<usize, Vec<Found>>,
    /// The thread that is merging has taken it.
    merge: Option<Merge>,
}

struct Queue<Job: Send + 'static> {
    jobs: VecDeque<Job>,
    /// How many there have been.
    met: usize,
}

impl<Job: Send + 'static> Queue<Job> {
    fn append(&mut self, new: &mut Vec<Job>) {
        self.met += new.len();
        self.jobs.extend(new.drain(..));
    }
}

impl<Job: Send + 'static> Drop for Queue<Job> {
    fn drop(&mut self) {
        drop(Bulky::new(std::mem::take(&mut self.jobs).into()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::{Options, run, stop};
    use crate::error::{Error, Result};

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
            let merge = |number: usize, new: &mut Vec<usize>| {
                visited.push(fail_at(number, bad_result));
                new.extend((3 * number + 1..=3 * number + 3).filter(|&child| child < 20_000));
            };
            breadth_first("counting", 0, |number| fail_at(number, bad_job), merge);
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
}
