//! A bounded table of values that a listing is likely to need again.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// A miss is frequent if it follows another within so many steps. Rarer values cost a listing little,
/// and would go on filling the table long after the frequent ones have all been met.
const RECENT_STEPS: u64 = 256;
/// A value is kept only if so many misses in a row are frequent. Two prove nothing: a thread that jumps to its
/// next chunk has a miss there, which splits one long gap into two short ones.
const STREAK: u8 = 3;

pub(super) struct Recurring<Key, Value> {
    capacity: usize,
    values: FxHashMap<Vec<Key>, Value>,
    last_offer: u64,
    /// The frequent misses that must still come before one whose value is kept.
    doubt: u8,
}

impl<Key: Clone + Eq + Hash, Value> Recurring<Key, Value> {
    pub fn new(capacity: usize) -> Self {
        Recurring { capacity, values: FxHashMap::default(), last_offer: 0, doubt: 0 }
    }

    pub fn get(&self, keys: &[Key]) -> Option<&Value> {
        if self.capacity == 0 { None } else { self.values.get(keys) }
    }

    /// Whether a value that is missing at this step is worth keeping. Steps may not decrease.
    pub fn wants(&self, step: u64) -> bool {
        self.capacity > 0 && self.doubt == 0 && self.is_frequent(step)
    }

    fn is_frequent(&self, step: u64) -> bool {
        step - self.last_offer <= RECENT_STEPS
    }

    /// Takes a value that was missing at this step. A full table starts again.
    pub fn offer(&mut self, keys: &[Key], value: Value, step: u64) {
        if self.wants(step) {
            if self.values.len() == self.capacity {
                self.values.clear();
            }
            self.values.insert(keys.to_vec(), value);
        }
        self.doubt = if self.is_frequent(step) { self.doubt.saturating_sub(1) } else { STREAK - 1 };
        self.last_offer = step;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The misses and the largest size, as `count` keys come round three times, `stride` steps apart.
    fn cycle(capacity: usize, count: u64, stride: u64) -> (u64, usize) {
        let (mut table, mut misses, mut largest) = (Recurring::new(capacity), 0, 0);
        for turn in 1..=3 * count {
            let key = turn % count;
            match table.get(&[key]) {
                Some(&value) => assert_eq!(value, !key),
                None => {
                    table.offer(&[key], !key, turn * stride);
                    misses += 1;
                }
            }
            largest = largest.max(table.values.len());
        }
        (misses, largest)
    }

    #[test]
    fn frequent_values_are_computed_once_and_rare_ones_take_no_memory() {
        assert_eq!(cycle(10, 10, 1), (10, 10));
        assert_eq!(cycle(10, 10, RECENT_STEPS), (10, 10));
        assert_eq!(cycle(10, 10, RECENT_STEPS + 1), (30, 0));
    }

    #[test]
    fn rare_values_take_no_memory_in_a_thread_that_lists_every_other_chunk() {
        const CHUNK: u64 = 2 * RECENT_STEPS;
        for period in [RECENT_STEPS + 1, 361, CHUNK + 1, 1001] {
            let (mut table, mut last) = (Recurring::new(1000), 0);
            let indices = (0..400 * CHUNK).filter(|index| (index / CHUNK).is_multiple_of(2));
            for (step, key) in (0..).zip(indices.map(|index| index / period)) {
                if std::mem::replace(&mut last, key) != key {
                    table.offer(&[key], (), step);
                }
            }
            assert!(table.values.len() <= 2, "{} values with the period {period}", table.values.len());
        }
    }

    #[test]
    fn values_that_become_frequent_are_kept() {
        let mut table = Recurring::new(10);
        (0..5).for_each(|key| table.offer(&[key], (), 1000 + key));
        assert_eq!([2, 3, 4].map(|key| table.get(&[key]).is_some()), [false, true, true]);
    }

    #[test]
    fn the_table_never_passes_its_capacity() {
        assert_eq!(cycle(10, 25, 1), (75, 10));
        assert_eq!(cycle(0, 25, 1), (75, 0));
    }
}
