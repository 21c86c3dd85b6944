//! A compact table of integer vectors that threads fill together.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use super::Integer;
use crate::control::Lazy;

const UNKNOWN: u64 = u64::MAX;

/// The first vectors of a sequence, where their entries are words. It keeps none until it is started, and
/// then takes all its memory. Racing threads store equal words, so a row with no unknown word is right.
pub(crate) struct WordTable {
    height: usize,
    width: usize,
    words: Lazy<Vec<AtomicU64>>,
    /// One thread takes the memory. Until it has, the others do without.
    is_claimed: AtomicBool,
}

impl WordTable {
    /// Keeps as many of `count` vectors of a positive length as fit `capacity` words. `None` is a number
    /// beyond a word.
    pub fn new(count: Option<usize>, width: usize, capacity: usize) -> Self {
        let height = count.unwrap_or(usize::MAX).min(capacity / width);
        WordTable { height, width, words: Lazy::new(), is_claimed: false.into() }
    }

    /// The number of vectors that it can keep.
    pub fn height(&self) -> usize {
        self.height
    }

    fn position(&self, index: &Integer) -> Option<usize> {
        index.to_usize().filter(|&index| index < self.height)
    }

    pub fn is_started(&self) -> bool {
        self.words.if_known().is_some()
    }

    /// Starts the table, unless it has no place for this index.
    pub fn start_for(&self, index: &Integer) {
        if !self.is_started() && self.position(index).is_some() && !self.is_claimed.swap(true, Relaxed) {
            self.words.get(|| (0..self.height * self.width).map(|_| UNKNOWN.into()).collect());
        }
    }

    fn row(&self, index: &Integer) -> Option<&[AtomicU64]> {
        Some(&self.words.if_known()?[self.position(index)? * self.width..][..self.width])
    }

    pub fn get(&self, index: &Integer) -> Option<Vec<Integer>> {
        let known = |word: &AtomicU64| Some(word.load(Relaxed)).filter(|&word| word != UNKNOWN);
        self.row(index)?.iter().map(|word| known(word).map(Integer::from)).collect()
    }

    /// Each index must always come with the same vector.
    pub fn insert(&self, index: &Integer, vector: &[Integer]) {
        assert_eq!(vector.len(), self.width);
        for (word, entry) in self.row(index).into_iter().flatten().zip(vector) {
            word.store(entry.to_u64().unwrap_or(UNKNOWN), Relaxed);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_kept(table: &WordTable, index: i128, entry: i128) -> bool {
        let (index, vector) = (index.into(), vec![Integer::ZERO, entry.into()]);
        table.start_for(&index);
        assert_eq!(table.get(&index), None);
        table.insert(&index, &vector);
        table.get(&index).inspect(|found| assert_eq!(*found, vector)).is_some()
    }

    #[test]
    fn the_first_vectors_are_kept() {
        for (count, capacity) in [(Some(2), 100), (Some(5), 5), (None, 4)] {
            let table = WordTable::new(count, 2, capacity);
            assert_eq!([0, 1, 2, 1 << 64].map(|index| is_kept(&table, index, 7)), [true, true, false, false]);
        }
    }

    #[test]
    fn a_vector_that_words_cannot_hold_is_not_kept() {
        let entries = [-1, (1 << 64) - 2, (1 << 64) - 1, 1 << 64];
        let kept = entries.map(|entry| is_kept(&WordTable::new(Some(1), 2, 2), 0, entry));
        assert_eq!(kept, [false, true, false, false]);
    }
}
