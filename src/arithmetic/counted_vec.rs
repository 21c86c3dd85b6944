//! The entries of a matrix, which count towards the memory limit of a call (`runtime/memory.rs`).

use std::ops::{Deref, DerefMut};

use crate::runtime::{hold_bytes, is_running, out_of_memory, require_room, stop};

/// A block of this size is compared with the limit before it is allocated. Smaller ones wait for the next checkpoint.
const LARGE_BYTES: usize = 2048;
const WHAT: &str = "a matrix";

/// A `Vec` whose capacity changes only here. Any method that allocates may stop the current call.
#[derive(PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct CountedVec<T>(Vec<T>);

impl<T> CountedVec<T> {
    #[inline]
    pub fn with_capacity(capacity: usize) -> Self {
        if !Self::is_large(capacity) {
            return Self::adopt(Vec::with_capacity(capacity));
        }
        let mut items = CountedVec(Vec::new());
        items.grow_to(capacity);
        items
    }

    /// Takes over a vector that exists. The next checkpoint compares it with the limit.
    #[inline]
    pub fn adopt(items: Vec<T>) -> Self {
        let items = CountedVec(items);
        items.count(1);
        items
    }

    /// The result is counted no longer.
    pub fn into_vec(mut self) -> Vec<T> {
        self.count(-1);
        std::mem::take(&mut self.0)
    }

    /// Makes room for this many more items. As with a `Vec`, the capacity at least doubles if it must grow.
    #[inline]
    pub fn reserve(&mut self, additional: usize) {
        if additional > self.0.capacity() - self.0.len() {
            self.grow_to(self.0.len().saturating_add(additional).max(2 * self.0.capacity()));
        }
    }

    #[inline]
    pub fn extend(&mut self, items: impl ExactSizeIterator<Item = T>) {
        self.reserve(items.len());
        self.0.extend(items);
    }

    pub fn truncate(&mut self, length: usize) {
        self.0.truncate(length);
    }

    fn grow_to(&mut self, capacity: usize) {
        if Self::is_large(capacity) {
            // The old block is held until the new one has been filled.
            require_room(WHAT, capacity.saturating_mul(size_of::<T>()));
        }
        self.count(-1);
        let outcome = self.0.try_reserve_exact(capacity - self.0.len());
        self.count(1);
        if outcome.is_err() {
            assert!(is_running(), "there is no memory for {WHAT}");
            stop(out_of_memory(WHAT));
        }
    }

    #[inline]
    fn is_large(capacity: usize) -> bool {
        capacity.saturating_mul(size_of::<T>()) >= LARGE_BYTES
    }

    /// Adds the block to what the thread holds, or with the sign −1 takes it away.
    #[inline]
    fn count(&self, sign: isize) {
        // No allocation has more than isize::MAX bytes.
        hold_bytes(sign * (self.0.capacity() * size_of::<T>()).cast_signed());
    }
}

impl<T: Clone> CountedVec<T> {
    #[inline]
    pub fn filled(length: usize, item: T) -> Self {
        let mut items = Self::with_capacity(length);
        items.0.resize(length, item);
        items
    }

    #[inline]
    pub fn from_slice(slice: &[T]) -> Self {
        let mut items = Self::with_capacity(slice.len());
        items.0.extend_from_slice(slice);
        items
    }

    #[inline]
    pub fn extend_from_slice(&mut self, slice: &[T]) {
        self.reserve(slice.len());
        self.0.extend_from_slice(slice);
    }
}

impl<T: Clone> Clone for CountedVec<T> {
    fn clone(&self) -> Self {
        Self::from_slice(self)
    }
}

impl<T> Deref for CountedVec<T> {
    type Target = [T];
    #[inline]
    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> DerefMut for CountedVec<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.0
    }
}

impl<T> Drop for CountedVec<T> {
    #[inline]
    fn drop(&mut self) {
        self.count(-1);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::{Error, Options, Result, parallel_map};

    const LIMIT: usize = 1 << 20;

    fn within_limit<T>(work: impl FnOnce() -> T) -> Result<T> {
        Options::default().with_threads(4).with_memory_limit(LIMIT).apply(|| Ok(work()))
    }

    fn is_refused<T>(outcome: Result<T>) -> bool {
        matches!(outcome, Err(Error::LimitReached(_)))
    }

    #[test]
    fn vectors_count_together_and_only_while_they_live() {
        let third = || CountedVec::filled(LIMIT / 3, 0u8);
        assert!(is_refused(within_limit(|| [third(), third(), third(), third()])));
        assert!(is_refused(within_limit(|| CountedVec::<u64>::with_capacity(usize::MAX))));
        let in_turn = || (0..100).map(|_| third().clone().into_vec().len()).sum();
        assert_eq!(within_limit(in_turn), Ok(100 * (LIMIT / 3)));
    }

    #[test]
    fn a_vector_that_grows_is_stopped_below_the_limit() {
        let mut items = CountedVec::with_capacity(0);
        assert!(is_refused(within_limit(|| (0..LIMIT).for_each(|_| items.extend_from_slice(&[0u8; 10])))));
        assert!((LIMIT / 4..LIMIT).contains(&items.len()));
    }

    #[test]
    fn the_threads_of_a_call_share_its_limit() {
        let make = |bytes: usize| parallel_map(&[(); 256], |()| CountedVec::filled(bytes / 256, 0u8));
        assert!(is_refused(within_limit(|| make(2 * LIMIT))));
        assert!(is_refused(within_limit(|| [(); 4].map(|()| make(LIMIT / 2)))));
        assert_eq!(within_limit(|| (0..20).map(|_| make(LIMIT / 2).len()).sum()), Ok(20 * 256));
    }
}
