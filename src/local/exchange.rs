//! A bounded table through which listings that run at the same time pass each other what they build.

use std::hash::{BuildHasher, Hash};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use rustc_hash::FxBuildHasher;

use crate::control::Lazy;

/// One key in so many always goes through the table, and shows whether the others should.
const SAMPLING: usize = 16;
/// A value that is found saves about as much as this many futile visits cost.
const REWARD: usize = 5;
/// With less credit than this the table rests. One stray find does not wake it, which delays its filling
/// with values that nobody needs.
const LEAST_CREDIT: usize = 4 * REWARD;
const FULL_CREDIT: usize = LEAST_CREDIT + 32;

/// The last value with this hash, under its table and keys.
type Slot<Key, Value> = Mutex<Option<Box<(usize, Vec<Key>, Value)>>>;

/// One owner makes it, and each listing holds a clone. A value may be lost at any time, and a slot that is
/// in use counts as empty, so no thread waits.
#[derive(Clone)]
pub(crate) struct Exchange<Key, Value> {
    capacity: usize,
    shared: Arc<Lazy<Shared<Key, Value>>>,
}

struct Shared<Key, Value> {
    slots: Vec<Slot<Key, Value>>,
    /// What the sampled keys have lately saved, less what they have cost. An update may be lost.
    credit: AtomicUsize,
}

impl<Key: Clone + Eq + Hash, Value: Clone> Exchange<Key, Value> {
    pub fn new(capacity: usize) -> Self {
        Exchange { capacity, shared: Arc::default() }
    }

    /// The value for `keys` in the table with this number, which `compute` gives unless it is found there.
    pub fn get(&self, table: usize, keys: &[Key], compute: impl FnOnce() -> Value) -> Value {
        // The owner and this listing are two holders.
        let is_alone = Arc::strong_count(&self.shared) <= 2;
        if is_alone || self.capacity == 0 {
            return compute();
        }
        let Shared { slots, credit } = self.shared.get(|| Shared {
            slots: (0..self.capacity).map(|_| Slot::default()).collect(),
            credit: FULL_CREDIT.into(),
        });
        let position = FxBuildHasher.hash_one((table, keys)) as usize % slots.len();
        let (slot, is_sampled, balance) =
            (&slots[position], position.is_multiple_of(SAMPLING), credit.load(Relaxed));
        if balance < LEAST_CREDIT && !is_sampled {
            return compute();
        }
        let settle = |new_balance| {
            if is_sampled && new_balance != balance {
                credit.store(new_balance, Relaxed);
            }
        };
        if let Ok(Some((known_table, known_keys, value))) = slot.try_lock().as_deref().map(Option::as_deref)
            && (*known_table, &known_keys[..]) == (table, keys)
        {
            settle(FULL_CREDIT.min(balance + REWARD));
            return value.clone();
        }
        settle(balance.saturating_sub(1));
        let value = compute();
        if let Ok(mut slot) = slot.try_lock() {
            *slot = Some(Box::new((table, keys.to_vec(), value.clone())));
        }
        value
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_passes_between_listings_and_a_lone_listing_leaves_none() {
        let owner = Exchange::new(8);
        let first = owner.clone();
        assert_eq!(first.get(0, &[1], || "alone"), "alone");
        let second = owner.clone();
        assert_eq!(second.get(0, &[1], || "shared"), "shared");
        assert_eq!(first.get(0, &[1], || "again"), "shared");
    }

    #[test]
    fn the_table_rests_while_nothing_recurs_and_wakes_when_values_do() {
        let holders = vec![Exchange::new(1 << 12); 3];
        let leave = |key: usize| holders[1].get(0, &[key], || true);
        let passed = |key: usize| leave(key) && holders[2].get(0, &[key], || false);
        assert!((0..100 * SAMPLING).all(leave));
        let outcomes: Vec<bool> = (100 * SAMPLING..200 * SAMPLING).map(passed).collect();
        assert!(outcomes[..SAMPLING].contains(&false));
        assert!(!outcomes[10 * SAMPLING..].contains(&false));
    }

    #[test]
    fn values_that_are_seldom_found_do_not_fill_the_table() {
        let holders = vec![Exchange::new(1 << 12); 3];
        for key in 0..1 << 16 {
            holders[1].get(0, &[key], || ());
            if key % 61 == 0 {
                holders[2].get(0, &[key], || ());
            }
        }
        let slots = &holders[0].shared.if_known().unwrap().slots;
        assert!(slots.iter().filter(|slot| slot.lock().unwrap().is_some()).count() < slots.len() / 4);
    }

    #[test]
    fn keys_and_tables_that_meet_in_one_slot_are_told_apart() {
        for capacity in [0, 1] {
            let holders = vec![Exchange::new(capacity); 3];
            for (table, keys) in [(0, &[1][..]), (1, &[1]), (1, &[2]), (1, &[2, 1]), (0, &[1])] {
                assert_eq!(holders[1].get(table, keys, || (table, keys)), (table, keys));
            }
        }
    }
}
