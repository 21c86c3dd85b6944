//! Values computed on first use.

use std::borrow::Cow;
use std::sync::OnceLock;

/// A cached value that never makes one thread wait for another's computation: a waiting thread
/// could not be cancelled, and in a forked child it would wait for ever. Racing threads compute
/// equal values, and the first is kept.
pub(crate) struct Lazy<T>(OnceLock<T>);

impl<T> Lazy<T> {
    pub const fn new() -> Self {
        Lazy(OnceLock::new())
    }

    pub fn if_known(&self) -> Option<&T> {
        self.0.get()
    }

    pub fn get(&self, compute: impl FnOnce() -> T) -> &T {
        self.0.get().unwrap_or_else(|| {
            let value = compute();
            self.0.get_or_init(|| value)
        })
    }
}

impl<T> Default for Lazy<T> {
    fn default() -> Self {
        Lazy::new()
    }
}

/// The first values of a sequence, each a [`Lazy`]. It takes no memory until one is asked for.
pub(crate) struct LazyTable<T> {
    length: usize,
    slots: Lazy<Vec<Lazy<T>>>,
}

impl<T: Clone> LazyTable<T> {
    /// Keeps at most `capacity` of `count` values. Here and in `get`, `None` is a number beyond a word.
    pub fn new(count: Option<usize>, capacity: usize) -> Self {
        LazyTable { length: count.map_or(capacity, |count| count.min(capacity)), slots: Lazy::new() }
    }

    pub fn get(&self, index: Option<usize>, compute: impl FnOnce() -> T) -> Cow<'_, T> {
        let slots = self.slots.get(|| (0..self.length).map(|_| Lazy::new()).collect());
        match index.and_then(|index| slots.get(index)) {
            Some(slot) => Cow::Borrowed(slot.get(compute)),
            None => Cow::Owned(compute()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_keeps_its_first_values_and_computes_the_others_anew() {
        for (count, capacity) in [(Some(2), 5), (Some(5), 2), (None, 2)] {
            let table = LazyTable::new(count, capacity);
            let indices = [Some(0), Some(1), Some(2), None];
            assert_eq!(indices.map(|index| *table.get(index, || 'a')), ['a'; 4]);
            assert_eq!(indices.map(|index| *table.get(index, || 'b')), ['a', 'a', 'b', 'b']);
        }
    }
}
