//! From answers to text.

pub mod format;
pub mod ordered;
pub mod progress;
pub mod stream;
