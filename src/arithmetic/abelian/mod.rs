//! Finitely generated abelian groups, written additively on a fixed list of generators.
//!
//! Each type here has a parameter `Kind`, an empty enum that says which generators are meant. So the compiler
//! refuses to add a Picard class to a unit, though both are vectors of integers.

mod element;
mod group;
mod map;

pub(crate) use element::{GroupElement, LinearMap, require_coordinates};
pub(crate) use group::{AbelianGroup, Subgroup};
pub(crate) use map::AbelianMap;
