//! Sorting many matrices into conjugacy classes (docs/methods/conjugacy.md, "Many matrices").

mod classifier;
mod family;
mod numbering;
mod signature;

pub use classifier::{Classified, Classifier};
