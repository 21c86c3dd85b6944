//! A bounded table of values that a listing is likely to need again.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// A miss is frequent if it follows another within so many steps. Rarer values cost a listing little,
/// and would go on filling the table long after the frequent ones have all been met.
const RECENT_STEPS: u64 = 256;
/// A value is kept only if so many misses in a row are frequent. Two prove nothing: a thread that jumps to its
/// next chunk has a miss there, which splits one long gap into two short ones.
const STREAK: u8 = 3;

/// Neither may decrease.
#[derive(Clone, Copy)]
pub(super) struct Time {
    pub step: u64,
    /// It changes whenever other keys may start to come round.
    pub round: u64,
}

pub(super) struct Recurring<Key, Value> {
    capacity: usize,
    values: FxHashMap<Vec<Key>, Value>,
    last_offer: u64,
    /// The round in which the table was last emptied.
    emptied: u64,
    /// The frequent misses that must still come before one whose value is kept.
    doubt: u8,
}

impl<Key: Clone + Eq + Hash, Value> Recurring<Key, Value> {
    pub fn new(capacity: usize) -> Self {
        Recurring { capacity, values: FxHashMap::default(), last_offer: 0, emptied: 0, doubt: 0 }
    }

    pub fn get(&self, keys: &[Key]) -> Option<&Value> {
        if self.capacity == 0 { None } else { self.values.get(keys) }
    }

    /// Whether a value that is missing now is worth keeping. Keys that fill the table in one round come back in
    /// the same order if at all, so those that it holds are due sooner than any that could replace them.
    pub fn wants(&self, time: Time) -> bool {
        let has_room = self.values.len() < self.capacity || (self.capacity > 0 && self.emptied != time.round);
        has_room && self.doubt == 0 && self.is_frequent(time.step)
    }

    fn is_frequent(&self, step: u64) -> bool {
        step - self.last_offer <= RECENT_STEPS
    }

    /// Takes a value that was missing. A full table starts again, once in a round.
    pub fn offer(&mut self, keys: &[Key], value: Value, time: Time) {
        if self.wants(time) {
            if self.values.len() == self.capacity {
                self.values.clear();
                self.emptied = time.round;
            }
            self.values.insert(keys.to_vec(), value);
        }
        self.doubt = if self.is_frequent(time.step) { self.doubt.saturating_sub(1) } else { STREAK - 1 };
        self.last_offer = time.step;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(step: u64) -> Time {
        Time { step, round: 0 }
    }

    /// The misses and the largest size, as `count` keys come round three times, `stride` steps apart.
    fn cycle(capacity: usize, count: u64, stride: u64) -> (u64, usize) {
        let (mut table, mut misses, mut largest) = (Recurring::new(capacity), 0, 0);
        for turn in 1..=3 * count {
            let key = turn % count;
            match table.get(&[key]) {
                Some(&value) => assert_eq!(value, !key),
                None => {
                    table.offer(&[key], !key, at(turn * stride));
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
                    table.offer(&[key], (), at(step));
                }
            }
            assert!(table.values.len() <= 2, "{} values with the period {period}", table.values.len());
        }
    }

    #[test]
    fn values_that_become_frequent_are_kept() {
        let mut table = Recurring::new(10);
        (0..5).for_each(|key| table.offer(&[key], (), at(1000 + key)));
        assert_eq!([2, 3, 4].map(|key| table.get(&[key]).is_some()), [false, true, true]);
    }

    #[test]
    fn a_cycle_that_is_too_long_finds_as_many_values_as_fit() {
        assert_eq!(cycle(10, 25, 1), (75 - 2 * 10, 10));
        assert_eq!(cycle(0, 25, 1), (75, 0));
    }

    #[test]
    fn a_full_table_makes_way_once_in_each_round() {
        let mut table = Recurring::new(2);
        for round in 0..3 {
            let keys = 5 * round..5 * round + 5;
            keys.clone().for_each(|key| table.offer(&[key], (), Time { step: key, round }));
            assert!((0..15).filter(|&key| table.get(&[key]).is_some()).eq(keys.take(2)));
        }
    }
}
