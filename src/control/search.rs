//! A breadth-first search whose result does not depend on the number of threads.

use std::collections::VecDeque;
use std::sync::{Condvar, Mutex, MutexGuard};

use super::parallel::CHUNK;
use super::team::{allowed_threads, together};
use super::turns::Turns;
use super::{Bulky, POLL_INTERVAL, SOUND, checkpoint, report};

/// A queue promises enough work for a thread for each so many jobs in it.
const JOBS_FOR_A_THREAD: usize = 8;
/// One thread merges at a time, so many more would only wait for it.
const MOST_THREADS: usize = 16;
/// Chunks for each thread that may wait for an earlier one, which bounds the memory for their results.
const WINDOW: usize = 16;

/// Calls `expand` on `root` and on every job that `merge` adds to its vector. `expand` runs on the threads
/// that the current call allows, and `merge` sees one result at a time, in the order of the jobs.
pub(crate) fn breadth_first<Job: Send + 'static, Found: Send>(
    stage: &'static str,
    root: Job,
    expand: impl Fn(Job) -> Found + Sync,
    mut merge: impl FnMut(Found, &mut Vec<Job>) + Send,
) {
    let (mut queue, mut new) =
        (Queue { jobs: VecDeque::from([Box::new(root)]), met: 1 }, Bulky::new(Vec::new()));
    while queue.useful_threads() <= 1 || allowed_threads() == 1 {
        let Some(job) = queue.jobs.pop_front() else { return };
        report(stage, queue.met);
        checkpoint();
        merge(expand(*job), &mut new);
        queue.append(&mut new);
    }
    let state =
        Mutex::new(State { queue, taken: 0, results: Turns::new(merge), outgrown: false, awaited: false });
    let search = Search { stage, state, advanced: Condvar::new() };
    while let Some(threads) = search.next_team() {
        together(threads, &|| {
            while let Some((position, jobs)) = search.take(threads) {
                search.deliver(position, jobs.into_iter().inspect(|_| checkpoint()).map(&expand).collect());
            }
        });
    }
}

struct Search<Job: Send + 'static, Found, Merge> {
    stage: &'static str,
    state: Mutex<State<Job, Found, Merge>>,
    advanced: Condvar,
}

struct State<Job: Send + 'static, Found, Merge> {
    queue: Queue<Job>,
    /// The number of chunks of jobs that have left the queue.
    taken: usize,
    results: Turns<Vec<Found>, Merge>,
    /// Whether the present threads should make way for more.
    outgrown: bool,
    /// Whether a thread waits for `advanced`. Waking nobody would still cost a system call.
    awaited: bool,
}

impl<Job: Send + 'static, Found, Merge: FnMut(Found, &mut Vec<Job>)> Search<Job, Found, Merge> {
    fn lock(&self) -> MutexGuard<'_, State<Job, Found, Merge>> {
        self.state.lock().expect(SOUND)
    }

    /// How many threads should go on, unless the search is over.
    fn next_team(&self) -> Option<usize> {
        let mut state = self.lock();
        state.outgrown = false;
        report(self.stage, state.queue.met);
        (!state.queue.jobs.is_empty())
            .then(|| state.queue.useful_threads().clamp(2, MOST_THREADS).min(allowed_threads()))
    }

    /// The next chunk of jobs with its number, or `None` when this team of threads is done.
    fn take(&self, threads: usize) -> Option<(usize, Vec<Job>)> {
        loop {
            checkpoint();
            let mut state = self.lock();
            let (length, unmerged) = (state.queue.jobs.len(), state.taken - state.results.consumed());
            state.outgrown |= threads < MOST_THREADS
                && state.queue.useful_threads() >= 4 * threads
                && allowed_threads() > 1;
            if state.outgrown || (length == 0 && unmerged == 0) {
                return None;
            }
            if length > 0 && unmerged < WINDOW * threads {
                report(self.stage, state.queue.met);
                state.taken += 1;
                let count = length.div_ceil(2 * threads).min(CHUNK);
                return Some((state.taken - 1, state.queue.jobs.drain(..count).map(|job| *job).collect()));
            }
            state.awaited = true;
            drop(self.advanced.wait_timeout(state, POLL_INTERVAL).expect(SOUND));
        }
    }

    fn deliver(&self, position: usize, results: Vec<Found>) {
        let (mut state, mut new) = (self.lock(), Bulky::new(Vec::new()));
        state.results.insert(position, results);
        while let Some((mut merge, results)) = state.results.start_turn() {
            drop(state);
            results.into_iter().for_each(|found| merge(found, &mut new));
            state = self.lock();
            state.queue.append(&mut new);
            state.results.end_turn(merge);
            if std::mem::take(&mut state.awaited) {
                self.advanced.notify_all();
            }
        }
    }
}

struct Queue<Job: Send + 'static> {
    /// Boxed, because a deque that grows or is dropped moves its items, and no checkpoint can interrupt that.
    jobs: VecDeque<Box<Job>>,
    /// How many there have been.
    met: usize,
}

impl<Job: Send + 'static> Queue<Job> {
    fn append(&mut self, new: &mut Vec<Job>) {
        self.met += new.len();
        self.jobs.extend(new.drain(..).map(Box::new));
    }

    fn useful_threads(&self) -> usize {
        self.jobs.len() / JOBS_FOR_A_THREAD
    }
}

/// The queue of a stopped search may be long.
impl<Job: Send + 'static> Drop for Queue<Job> {
    fn drop(&mut self) {
        drop(Bulky::new(std::mem::take(&mut self.jobs).into()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::{Options, run, stop, with_scope};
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
}
