//! Collections so large that freeing them would delay a stopped call.

use std::collections::VecDeque;
use std::ops::{Deref, DerefMut};
use std::thread;

use indexmap::IndexSet;

use super::threads::spawn;

/// Items that take a few milliseconds to free.
const QUICK_TO_FREE: usize = 1 << 15;

pub(crate) trait Collection: Default + Send + 'static {
    fn item_count(&self) -> usize;
}

impl<T: Send + 'static> Collection for Vec<T> {
    fn item_count(&self) -> usize {
        self.len()
    }
}

impl<T: Send + 'static> Collection for VecDeque<Vec<T>> {
    fn item_count(&self) -> usize {
        self.iter().map(Vec::len).sum()
    }
}

impl<T: Send + 'static, Hasher: Default + Send + 'static> Collection for IndexSet<T, Hasher> {
    fn item_count(&self) -> usize {
        self.len()
    }
}

/// A collection that another thread frees, if it is large and the call is being stopped.
#[derive(Default)]
pub(crate) struct BackgroundDrop<C: Collection>(C);

impl<C: Collection> BackgroundDrop<C> {
    pub fn new(items: C) -> Self {
        BackgroundDrop(items)
    }

    pub fn into_inner(mut self) -> C {
        std::mem::take(&mut self.0)
    }
}

impl<C: Collection> Deref for BackgroundDrop<C> {
    type Target = C;
    fn deref(&self) -> &C {
        &self.0
    }
}

impl<C: Collection> DerefMut for BackgroundDrop<C> {
    fn deref_mut(&mut self) -> &mut C {
        &mut self.0
    }
}

impl<C: Collection> Drop for BackgroundDrop<C> {
    fn drop(&mut self) {
        if thread::panicking() && self.0.item_count() > QUICK_TO_FREE {
            let items = std::mem::take(&mut self.0);
            // If there is no thread to be had, they are freed here after all.
            let _ = spawn("icm-drop", move || drop(items));
        }
    }
}
