//! The ideal class monoid. By Theorem 4.6 a class is a weak class together with an element of the
//! Picard group of its multiplicator ring.

mod breakdown;
mod classes;
pub(crate) mod enumeration;
mod products;

pub use breakdown::Stratum;
pub use classes::Monoid;
