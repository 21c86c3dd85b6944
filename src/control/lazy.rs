//! Values computed on first use.

use std::sync::OnceLock;

/// A cached value that never makes one thread wait for another's computation: a waiting thread
/// could not be cancelled, and in a forked child it would wait for ever. Racing threads compute
/// equal values, and the first is kept.
pub(crate) struct Lazy<T>(OnceLock<T>);

impl<T> Lazy<T> {
    pub const fn new() -> Self {
        Lazy(OnceLock::new())
    }

    pub fn if_known(&self) -> Option<&T> {
        self.0.get()
    }

    pub fn get(&self, compute: impl FnOnce() -> T) -> &T {
        self.0.get().unwrap_or_else(|| {
            let value = compute();
            self.0.get_or_init(|| value)
        })
    }
}

impl<T> Default for Lazy<T> {
    fn default() -> Self {
        Lazy::new()
    }
}
