//! Finite abelian groups of residue classes: the quotient of two lattices, and the units of an order modulo an ideal
//! (docs/methods/orders.md).

mod additive;
mod group;
mod primary_units;
mod units;

pub use group::ResidueGroup;
pub(crate) use units::QuotientUnits;
