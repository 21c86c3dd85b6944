//! Work at one singular prime P of an order R at a time, in machine words where they suffice.
//!
//! Overorders, weak classes and (O/F)^× / (R/F)^× are all products over these primes.
//! [`Localization`] splits an order into its local orders.

mod completion;
mod dieudonne;
mod echelon;
mod filtered;
mod interface;
mod kernel;
mod lattices;
mod localization;
mod numbers;
mod order;
mod overorders;
mod properties;
mod singular_prime;
mod top;
mod units;
mod weak;

pub(crate) use dieudonne::ANumbers;
pub(crate) use interface::{LatticeNumber, LocalUnits};
pub(crate) use localization::Localization;
pub(crate) use numbers::{Overorder, UnitParts, WeakClass};
pub(crate) use singular_prime::SingularPrime;
