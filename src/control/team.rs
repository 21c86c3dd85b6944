//! Threads that work together on one call. They live for one loop, since a pool would not survive a fork.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;

use super::threads::{start_helpers, thread_count};
use super::{Call, POLL_INTERVAL, Role, SOUND, enter, poll, relay_progress, report, stop, with_scope};
use crate::error::Error;

/// How many threads a loop could have now: this one, and those of the call's allowance that are not at work.
pub(crate) fn allowed_threads() -> usize {
    with_scope(|scope| allowance(&scope.call) - scope.call.seats_taken.load(Relaxed)).unwrap_or(1)
}

/// Counting the cores reads files, which takes longer than a small call.
fn allowance(call: &Call) -> usize {
    *call.allowance.get(|| thread_count(call.options.threads))
}

/// A team's right to threads beyond the first. Teams may be nested, and together never pass the allowance.
struct Seats<'a> {
    call: &'a Call,
    held: AtomicUsize,
}

impl<'a> Seats<'a> {
    /// Takes as many of `wanted` as are free.
    fn take(call: &'a Call, wanted: usize) -> Self {
        let after = |taken: usize| (taken + wanted).min(allowance(call) - 1);
        let (Ok(before) | Err(before)) =
            call.seats_taken.fetch_update(Relaxed, Relaxed, |taken| Some(after(taken)));
        Seats { call, held: (after(before) - before).into() }
    }

    /// For a member that has finished. The last finds none left, and the leader goes on in its place.
    fn give_back_one(&self) {
        if self.held.fetch_update(Relaxed, Relaxed, |held| held.checked_sub(1)).is_ok() {
            self.call.seats_taken.fetch_sub(1, Relaxed);
        }
    }
}

/// Some are left if the system refused a thread.
impl Drop for Seats<'_> {
    fn drop(&mut self) {
        self.call.seats_taken.fetch_sub(*self.held.get_mut(), Relaxed);
    }
}

/// Runs `work` on this thread and on up to `threads` − 1 others, as part of the current call.
pub(super) fn together(threads: usize, work: &(dyn Fn() + Sync)) {
    let own =
        with_scope(|scope| (scope.call.clone(), scope.role, scope.next_report.get(), scope.progress.get()));
    let Some((call, role, next_report, progress)) = own.filter(|_| threads > 1) else { return work() };
    let seats = Seats::take(&call, threads - 1);
    *call.progress.lock().expect(SOUND) = None;
    let abandon = |_: &Error| call.abandoned.store(true, Relaxed);
    let part = || {
        report(progress.stage, progress.done as usize);
        work();
    };
    let share = |role| {
        let error = enter(call.clone(), role, next_report, &mut &part).err().inspect(abandon);
        seats.give_back_one();
        error
    };
    let errors = thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        let helper = Role { is_caller: false, ..role };
        start_helpers(scope, seats.held.load(Relaxed), move || _ = sender.send(share(helper)));
        let mut errors = Vec::from_iter(share(role));
        loop {
            match receiver.recv_timeout(POLL_INTERVAL) {
                Ok(error) => errors.extend(error),
                Err(RecvTimeoutError::Timeout) => {
                    relay_progress();
                    errors.extend(poll().err().inspect(abandon));
                }
                Err(RecvTimeoutError::Disconnected) => return errors,
            }
        }
    });
    // The first failure cancels the other threads, so any other error is the cause.
    if let Some(error) = errors.into_iter().min_by_key(|error| *error == Error::Cancelled) {
        stop(error);
    }
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;
    use std::time::Duration;

    use super::*;
    use crate::control::{Options, Progress, checkpoint, in_advance, parallel_map, run, side_by_side};

    /// The limit only turns an endless wait into a failure.
    fn options(threads: usize) -> Options {
        Options::default().with_threads(threads).with_time_limit(Duration::from_secs(60))
    }

    fn wait_until(condition: impl Fn() -> bool) {
        while !condition() {
            checkpoint();
            thread::yield_now();
        }
    }

    /// A barrier for two threads that a stop can leave.
    fn meet(arrivals: &AtomicUsize) {
        assert!(arrivals.fetch_add(1, Relaxed) < 2);
        wait_until(|| arrivals.load(Relaxed) == 2);
    }

    #[test]
    fn nested_loops_stay_within_the_allowance_and_give_it_back() {
        let (items, at_work) = (Vec::from_iter(0..128), AtomicUsize::new(0));
        let inner = |&outer: &usize| {
            parallel_map(&items, |inner| {
                assert!(at_work.fetch_add(1, Relaxed) < 3);
                thread::yield_now();
                at_work.fetch_sub(1, Relaxed);
                outer * items.len() + inner
            })
        };
        let outcome = run(&options(3), || Ok((parallel_map(&items, inner).concat(), allowed_threads())));
        assert_eq!(outcome, Ok((Vec::from_iter(0..items.len().pow(2)), 3)));
    }

    #[test]
    fn a_thread_that_has_finished_leaves_its_seat_to_the_other() {
        for slower in [0, 1] {
            let [outer, inner] = [0, 0].map(AtomicUsize::new);
            let task = |number| {
                assert_eq!(allowed_threads(), 1);
                meet(&outer);
                if number == slower {
                    wait_until(|| allowed_threads() == 2);
                    together(5, &|| meet(&inner));
                }
            };
            let work = || {
                side_by_side(2, &task);
                Ok(allowed_threads())
            };
            assert_eq!(run(&options(2), work), Ok(2));
        }
    }

    #[test]
    fn a_caller_that_waits_reports_the_progress_of_its_helper() {
        let (caller, both) = (thread::current().id(), AtomicUsize::new(0));
        let options = options(2).with_progress(move |progress| {
            assert_eq!(thread::current().id(), caller);
            if progress.done == 7 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        let task = |number| {
            meet(&both);
            if number == 1 {
                report("helping", 7);
                wait_until(|| false);
            }
        };
        let work = || {
            side_by_side(2, &task);
            Ok(())
        };
        assert_eq!(run(&options, work), Err(Error::Cancelled));
    }

    #[test]
    fn the_progress_of_an_earlier_team_is_not_relayed() {
        let work = || {
            let earlier = Progress { stage: "earlier", done: 7 };
            with_scope(|scope| *scope.call.progress.lock().unwrap() = Some(earlier));
            report("later", 0);
            together(2, &|| ());
            relay_progress();
            Ok(with_scope(|scope| scope.progress.get().stage))
        };
        assert_eq!(run(&options(2), work), Ok(Some("later")));
    }

    #[test]
    fn work_in_advance_keeps_a_limit_to_itself_but_not_a_cancellation() {
        let limit = Error::LimitReached("too much".into());
        for (error, outcome) in [(limit, Ok(())), (Error::Cancelled, Err(Error::Cancelled))] {
            let work = || {
                in_advance(|| stop(error.clone()));
                Ok(())
            };
            assert_eq!(run(&options(2), work), outcome);
        }
    }
}
