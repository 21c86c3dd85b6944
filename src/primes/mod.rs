//! The primes of any order, and what is done with them: valuations, decompositions, congruences and generators.
//!
//! A [`Prime`] is a maximal ideal of any order, and a [`Place`] is one of the maximal order. A prime may lie below
//! several places. Only the places need the maximal order, and with it the factors of the discriminant.

mod congruences;
mod decomposition;
mod field_units;
mod generators;
mod place;
mod prime;
mod residue_field;
mod residue_units;
mod splitting;
mod submodules;
mod valuation;

pub(crate) use congruences::QuotientRing;
pub(crate) use field_units::ResidueFieldUnits;
pub(crate) use place::{Fiber, Place};
pub use prime::Prime;
pub(crate) use residue_units::{OfResidues, Residue, ResidueUnits};
pub(crate) use splitting::Splitting;
pub(crate) use submodules::MaximalSubmodules;
