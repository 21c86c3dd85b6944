//! The ideal class monoid. By Theorem 4.6 a class is a weak class together with an element of the
//! Picard group of its multiplicator ring.

mod bass;
mod census;
mod classes;
mod modules;
mod products;

pub use classes::{Monoid, Stratum};
pub use modules::ModuleClasses;
