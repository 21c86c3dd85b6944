//! The primes of any order, and the units of the maximal order modulo an ideal.
//!
//! A [`Place`] is a prime of the maximal order. A [`Prime`] is one of any order, and may lie below several places.

mod place;
mod prime;
mod residue_units;

pub(crate) use place::Place;
pub(crate) use prime::Prime;
pub(crate) use residue_units::{OfResidues, Residue, ResidueUnits};
