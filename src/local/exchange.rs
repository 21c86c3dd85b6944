//! A bounded table through which listings that run at the same time pass each other what they build.

use std::hash::{BuildHasher, Hash};
use std::sync::{Arc, Mutex};

use rustc_hash::FxBuildHasher;

use crate::control::Lazy;

/// The last value with this hash, under its table and keys.
type Slot<Key, Value> = Mutex<Option<Box<(usize, Vec<Key>, Value)>>>;

/// One owner makes it, and each listing holds a clone. A value may be lost at any time, and a slot that is
/// in use counts as empty, so no thread waits.
#[derive(Clone)]
pub(crate) struct Exchange<Key, Value> {
    capacity: usize,
    slots: Arc<Lazy<Vec<Slot<Key, Value>>>>,
}

impl<Key: Clone + Eq + Hash, Value: Clone> Exchange<Key, Value> {
    pub fn new(capacity: usize) -> Self {
        Exchange { capacity, slots: Arc::default() }
    }

    /// The value for `keys` in the table with this number, which `compute` gives if no listing has left it.
    pub fn get(&self, table: usize, keys: &[Key], compute: impl FnOnce() -> Value) -> Value {
        // The owner and this listing are two holders.
        let is_alone = Arc::strong_count(&self.slots) <= 2;
        if is_alone || self.capacity == 0 {
            return compute();
        }
        let slots = self.slots.get(|| (0..self.capacity).map(|_| Slot::default()).collect());
        let slot = &slots[FxBuildHasher.hash_one((table, keys)) as usize % slots.len()];
        if let Ok(Some((known_table, known_keys, value))) = slot.try_lock().as_deref().map(Option::as_deref)
            && (*known_table, &known_keys[..]) == (table, keys)
        {
            return value.clone();
        }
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
    fn keys_and_tables_that_meet_in_one_slot_are_told_apart() {
        for capacity in [0, 1] {
            let holders = vec![Exchange::new(capacity); 3];
            for (table, keys) in [(0, &[1][..]), (1, &[1]), (1, &[2]), (1, &[2, 1]), (0, &[1])] {
                assert_eq!(holders[1].get(table, keys, || (table, keys)), (table, keys));
            }
        }
    }
}
