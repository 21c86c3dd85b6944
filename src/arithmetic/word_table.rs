//! A compact table of integer vectors that threads fill together.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::Integer;
use crate::control::Lazy;

const UNKNOWN: u64 = u64::MAX;

/// The first vectors of a sequence, where their entries are words. All its memory is taken when the first
/// is asked for. Racing threads store equal words, so a row with no unknown word is right.
pub(crate) struct WordTable {
    height: usize,
    width: usize,
    words: Lazy<Vec<AtomicU64>>,
}

impl WordTable {
    /// Keeps as many of `count` vectors of a positive length as fit `capacity` words. Here and in `get`,
    /// `None` is a number beyond a word.
    pub fn new(count: Option<usize>, width: usize, capacity: usize) -> Self {
        WordTable { height: count.unwrap_or(usize::MAX).min(capacity / width), width, words: Lazy::new() }
    }

    pub fn get(&self, index: Option<usize>, compute: impl FnOnce() -> Vec<Integer>) -> Vec<Integer> {
        let Some(index) = index.filter(|&index| index < self.height) else { return compute() };
        let words = self.words.get(|| (0..self.height * self.width).map(|_| UNKNOWN.into()).collect());
        let row = &words[index * self.width..][..self.width];
        let known = |word: &AtomicU64| Some(word.load(Relaxed)).filter(|&word| word != UNKNOWN);
        row.iter().map(|word| known(word).map(Integer::from)).collect::<Option<_>>().unwrap_or_else(|| {
            let vector = compute();
            assert_eq!(vector.len(), self.width);
            row.iter()
                .zip(&vector)
                .for_each(|(word, entry)| word.store(entry.to_u64().unwrap_or(UNKNOWN), Relaxed));
            vector
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn vector(last: i128) -> Vec<Integer> {
        vec![Integer::ZERO, last.into()]
    }

    #[test]
    fn the_first_vectors_are_kept() {
        for (count, capacity) in [(Some(2), 100), (Some(5), 5), (None, 4)] {
            let (table, indices) = (WordTable::new(count, 2, capacity), [Some(0), Some(1), Some(2), None]);
            assert_eq!(indices.map(|index| table.get(index, || vector(1))), [1; 4].map(vector));
            assert_eq!(indices.map(|index| table.get(index, || vector(2))), [1, 1, 2, 2].map(vector));
        }
    }

    #[test]
    fn a_vector_that_words_cannot_hold_is_computed_anew() {
        for (entry, is_kept) in [(-1, false), ((1 << 64) - 2, true), ((1 << 64) - 1, false), (1 << 64, false)]
        {
            let table = WordTable::new(Some(1), 2, 2);
            assert_eq!(table.get(Some(0), || vector(entry)), vector(entry));
            assert_eq!(table.get(Some(0), || vector(7)), vector(if is_kept { entry } else { 7 }));
        }
    }
}
