//! The one bounded cache.

use std::borrow::Borrow;
use std::hash::Hash;
use std::sync::{Mutex, MutexGuard};

use lru::LruCache;
use rustc_hash::FxBuildHasher;

const LOCK_ATTEMPTS: usize = 64;

/// Keeps the most recently used values whose weights add up to at most the capacity.
pub(crate) struct Cache<Key, Value> {
    entries: LruCache<Key, (Value, usize), FxBuildHasher>,
    weight: usize,
    capacity: usize,
}

impl<Key: Eq + Hash, Value> Cache<Key, Value> {
    pub fn new(capacity: usize) -> Self {
        Cache { entries: LruCache::unbounded_with_hasher(FxBuildHasher), weight: 0, capacity }
    }

    #[inline]
    pub fn get<Borrowed: Eq + Hash + ?Sized>(&mut self, key: &Borrowed) -> Option<&Value>
    where
        Key: Borrow<Borrowed>,
    {
        self.entries.get(key).map(|(value, _)| value)
    }

    pub fn insert(&mut self, key: Key, value: Value, weight: usize) {
        self.weight += weight;
        self.weight -= self.entries.put(key, (value, weight)).map_or(0, |(_, replaced)| replaced);
        while self.weight > self.capacity
            && let Some((_, (_, evicted))) = self.entries.pop_lru()
        {
            self.weight -= evicted;
        }
    }
}

/// The values last computed, for all threads. No lock is held during a computation, so racing threads may repeat it.
pub(crate) struct SharedCache<Key, Value>(Mutex<Cache<Key, Value>>);

impl<Key: Clone + Eq + Hash, Value: Clone> SharedCache<Key, Value> {
    pub fn new(count: usize) -> Self {
        SharedCache(Mutex::new(Cache::new(count)))
    }

    /// It gives up in the end, since in a forked child the holder may no longer exist.
    fn lock(&self) -> Option<MutexGuard<'_, Cache<Key, Value>>> {
        (0..LOCK_ATTEMPTS).find_map(|_| self.0.try_lock().inspect_err(|_| std::thread::yield_now()).ok())
    }

    pub fn if_known(&self, key: &Key) -> Option<Value> {
        self.lock()?.get(key).cloned()
    }

    pub fn get(&self, key: &Key, compute: impl FnOnce() -> Value) -> Value {
        self.if_known(key).unwrap_or_else(|| {
            let value = compute();
            let key = key.clone();
            let copy = value.clone();
            if let Some(mut cache) = self.lock() {
                cache.insert(key, copy, 1);
            }
            value
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_recently_used_values_are_evicted_by_weight() {
        let mut cache = Cache::new(10);
        [('a', 3), ('b', 3), ('c', 4), ('c', 4)]
            .into_iter()
            .for_each(|(key, weight)| cache.insert(key, (), weight));
        assert!(cache.get(&'a').is_some());
        cache.insert('d', (), 4);
        assert_eq!(['a', 'b', 'c', 'd'].map(|key| cache.get(&key).is_some()), [true, false, false, true]);
    }
}
