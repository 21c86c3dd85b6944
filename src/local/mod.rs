//! Work at one singular prime P of an order R at a time, in machine words where they suffice.
//!
//! Overorders, weak classes and (O/F)^× / (R/F)^× are all products over these primes.
//! [`Localization`] splits an order into its [`LocalOrder`]s, and [`Gluing`] turns a choice of one
//! lattice at each back into a lattice in the algebra.

mod completion;
mod echelon;
mod gluing;
mod kernel;
mod localization;
mod order;
mod overorders;
mod piece;
mod place;
mod residue_field;
mod top;
mod units;
mod weak;

pub(crate) use gluing::{Gluing, RegularPart};
pub(crate) use localization::{Localization, SingularPrime};
pub(crate) use order::Member;
pub(crate) use units::LocalUnits;
