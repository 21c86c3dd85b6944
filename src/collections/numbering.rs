//! Numbering distinct values as they are met.

use std::hash::Hash;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::runtime::{BackgroundDrop, checkpoint, reserve};

pub(crate) type Numbering<T> = BackgroundDrop<IndexSet<T, FxBuildHasher>>;

/// The number of `value`. A new one is charged to the memory limit, as `bytes` of `what`.
pub(crate) fn number_of<T: Eq + Hash + Send + 'static>(
    values: &mut Numbering<T>,
    value: T,
    what: &str,
    bytes: usize,
) -> usize {
    let (number, is_new) = values.insert_full(value);
    if is_new {
        checkpoint();
        reserve(what, Some(1), bytes);
    }
    number
}
