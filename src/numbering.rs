//! Numbering distinct values as they are met.

use std::hash::{BuildHasher, Hash};

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::control::{Bulky, checkpoint};

pub(crate) struct Numbering<T: Send + 'static> {
    pub list: Bulky<T>,
    /// Each number under the hash of its value, or under the first free key after that. So a value is
    /// stored and hashed only once.
    numbers: FxHashMap<u64, usize>,
}

impl<T: Eq + Hash + Send + 'static> Numbering<T> {
    pub fn new() -> Self {
        Numbering { list: Bulky::new(Vec::new()), numbers: FxHashMap::default() }
    }

    /// The number of `value`. `admit` sees it first if it is new.
    pub fn number(&mut self, value: T, admit: impl FnOnce(&T)) -> usize {
        let mut key = FxBuildHasher.hash_one(&value);
        while let Some(&number) = self.numbers.get(&key) {
            if self.list[number] == value {
                return number;
            }
            key = key.wrapping_add(1);
        }
        checkpoint();
        admit(&value);
        self.numbers.insert(key, self.list.len());
        self.list.push(value);
        self.list.len() - 1
    }
}
