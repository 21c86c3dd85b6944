//! Values that take so long that a call may prefer to leave them to the thread that has begun.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use super::{Lazy, stop, with_scope};
use crate::error::Error;

/// A [`Lazy`] that honours [`Options::with_giving_way_until`](super::Options::with_giving_way_until).
pub(crate) struct Costly<T> {
    value: Lazy<T>,
    /// The threads that are computing it.
    workers: AtomicUsize,
}

/// Counts one thread among the workers, until it ends or is stopped.
struct Worker<'a>(&'a AtomicUsize);

impl Drop for Worker<'_> {
    fn drop(&mut self) {
        self.0.fetch_sub(1, Ordering::AcqRel);
    }
}

impl<T> Costly<T> {
    pub fn is_known(&self) -> bool {
        self.value.if_known().is_some()
    }

    pub fn get(&self, compute: impl FnOnce() -> T) -> &T {
        self.value.if_known().unwrap_or_else(|| {
            let (others, _worker) = (self.workers.fetch_add(1, Ordering::AcqRel), Worker(&self.workers));
            let until = with_scope(|scope| scope.call.options.give_way_until).flatten();
            if others > 0 && until.is_some_and(|until| Instant::now() < until) {
                stop(Error::Cancelled);
            }
            self.value.get(compute)
        })
    }
}

impl<T> Default for Costly<T> {
    fn default() -> Self {
        Costly { value: Lazy::new(), workers: AtomicUsize::new(0) }
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::control::{Options, run};

    #[test]
    fn a_call_gives_way_only_when_asked_and_while_another_computes() {
        let [polite, too_late] = [3600, 0]
            .map(|seconds| Instant::now() + Duration::from_secs(seconds))
            .map(|until| Options::default().with_giving_way_until(until));
        let get = |costly: &Costly<i32>, options, value| run(options, || Ok(*costly.get(|| value)));
        let plain = Options::default();
        for (options, outcome) in [(&polite, Err(Error::Cancelled)), (&too_late, Ok(2)), (&plain, Ok(2))] {
            let costly = Costly::default();
            let first = *costly.get(|| {
                assert_eq!(get(&costly, options, 2), outcome);
                1
            });
            assert_eq!(get(&costly, &polite, 3), Ok(first));
        }

        let costly = Costly::default();
        assert!(run(&plain, || Ok(*costly.get(|| stop(Error::Undecided("stopped".into()))))).is_err());
        assert_eq!(get(&costly, &polite, 3), Ok(3));
    }
}
