//! Ideal class monoids of orders, and conjugacy of integer matrices.

mod arithmetic;
mod control;
mod error;
pub mod limits;
pub mod text;

pub use arithmetic::{Integer, Matrix, Polynomial};
pub use control::{CancelToken, Options, Progress};
pub use error::{Error, Result};
