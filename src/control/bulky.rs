//! Tables so large that freeing them would delay a stopped call.

use std::ops::{Deref, DerefMut};
use std::thread;

/// Items that take a few milliseconds to free.
const QUICK_TO_FREE: usize = 1 << 15;

/// A vector that another thread frees, if it is long and the call is being stopped.
pub(crate) struct Bulky<T: Send + 'static>(Vec<T>);

impl<T: Send + 'static> Bulky<T> {
    pub fn new(items: Vec<T>) -> Self {
        Bulky(items)
    }

    pub fn into_vec(mut self) -> Vec<T> {
        std::mem::take(&mut self.0)
    }
}

impl<T: Send + 'static> Deref for Bulky<T> {
    type Target = Vec<T>;
    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T: Send + 'static> DerefMut for Bulky<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

impl<T: Send + 'static> Drop for Bulky<T> {
    fn drop(&mut self) {
        if thread::panicking() && self.0.len() > QUICK_TO_FREE {
            let items = std::mem::take(&mut self.0);
            // If there is no thread to be had, they are freed here after all.
            let _ = thread::Builder::new().spawn(move || drop(items));
        }
    }
}
