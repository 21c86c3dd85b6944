//! A compact table of integer vectors that threads fill together.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::Integer;
use crate::runtime::Lazy;

const UNKNOWN: u64 = u64::MAX;

/// The first vectors of a sequence, where their entries are words. It takes its memory for the first
/// vector. Racing threads store equal words, so a row with no unknown word is right.
pub(crate) struct WordTable {
    height: usize,
    width: usize,
    words: Lazy<Vec<AtomicU64>>,
}

impl WordTable {
    /// Keeps as many of `count` vectors of a positive length as fit `capacity` words. `None` is a number
    /// beyond a word.
    pub fn new(count: Option<usize>, width: usize, capacity: usize) -> Self {
        let height = count.unwrap_or(usize::MAX).min(capacity / width);
        WordTable { height, width, words: Lazy::new() }
    }

    fn position(&self, index: &Integer) -> Option<usize> {
        index.to_usize().filter(|&index| index < self.height)
    }

    pub fn get(&self, index: &Integer) -> Option<Vec<Integer>> {
        let known = |word: &AtomicU64| Some(word.load(Relaxed)).filter(|&word| word != UNKNOWN);
        self.words.if_known()?[self.position(index)? * self.width..][..self.width]
            .iter()
            .map(|word| known(word).map(Integer::from))
            .collect()
    }

    /// Each index must always come with the same vector.
    pub fn insert(&self, index: &Integer, vector: &[Integer]) {
        assert_eq!(vector.len(), self.width);
        let Some(position) = self.position(index) else { return };
        let words = self.words.get(|| (0..self.height * self.width).map(|_| UNKNOWN.into()).collect());
        for (word, entry) in words[position * self.width..].iter().zip(vector) {
            word.store(entry.to_u64().unwrap_or(UNKNOWN), Relaxed);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_kept(table: &WordTable, index: i128, entry: i128) -> bool {
        let (index, vector) = (index.into(), vec![Integer::ZERO, entry.into()]);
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
