//! Numbered tasks that threads mark as they work on them, so that another can choose a different one.

use std::sync::atomic::{AtomicU8, Ordering};

const FREE: u8 = 0;
const HELD: u8 = 1;
const OVER: u8 = 2;

/// Each task can be claimed once. That is only advice: its result may be missing when the claim is over.
pub(crate) struct Claims(Vec<AtomicU8>);

/// It is over when it is dropped, also by a stop.
pub(crate) struct Claim<'a>(&'a AtomicU8);

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        self.0.store(OVER, Ordering::Release);
    }
}

impl Claims {
    pub fn new(count: usize) -> Claims {
        Claims((0..count).map(|_| FREE.into()).collect())
    }

    pub fn take(&self, task: usize) -> Option<Claim<'_>> {
        let state = self.0.get(task)?;
        state.compare_exchange(FREE, HELD, Ordering::Relaxed, Ordering::Relaxed).ok().map(|_| Claim(state))
    }

    pub fn is_held(&self, task: usize) -> bool {
        self.0.get(task).is_some_and(|state| state.load(Ordering::Acquire) == HELD)
    }

    /// While somebody holds `task`, claims one after another of the next `reach` tasks.
    pub fn meanwhile(&self, task: usize, reach: usize) -> impl Iterator<Item = (usize, Claim<'_>)> {
        let later = (task..self.0.len()).skip(1).take(reach);
        later.take_while(move |_| self.is_held(task)).filter_map(|other| Some((other, self.take(other)?)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn later_tasks_are_claimed_once_and_only_while_the_first_is_held() {
        let claims = Claims::new(7);
        let helped = |task, reach| Vec::from_iter(claims.meanwhile(task, reach).map(|(other, _)| other));
        assert!([0, 7, usize::MAX].into_iter().all(|task| helped(task, 3).is_empty()));

        let (first, _third) = (claims.take(0).unwrap(), claims.take(2).unwrap());
        assert_eq!(helped(0, 3), [1, 3]);
        let mut rest = claims.meanwhile(0, 100);
        assert_eq!(rest.next().map(|(other, _)| other), Some(4));
        drop(first);
        assert!(rest.next().is_none());

        assert_eq!(helped(2, 100), [5, 6]);
        assert!((0..8).all(|task| claims.take(task).is_none()));
    }
}
