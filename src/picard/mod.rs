//! Picard groups and unit groups of the overorders S of an order R (docs/methods/monoid.md), and the ray class
//! groups and the totally positive units of R (docs/methods/orders.md).
//!
//! O is the maximal order and F the conductor of R. Everything here follows from the exact sequence
//! (Remark 3.8 of the paper)
//!
//! 1 → S^× → O^× → (O/F)^× / (S/F)^× → Pic(S) → Pic(O) → 1.

mod builder;
mod correction;
mod counts;
mod group;
mod local_units;
mod positive_units;
mod presentation;
mod principal;
mod quadratic;
mod ray_classes;
mod ray_presentation;
mod reduced;
mod unit_group;

pub(crate) use builder::IdealBuilder;
pub(crate) use counts::{Counts, Genus, LocalTypes};
pub use group::PicardGroup;
pub(crate) use local_units::Precision;
pub(crate) use presentation::{OfPicard, PicardClass, Presentation};
pub(crate) use principal::UnitMap;
pub(crate) use quadratic::QuadraticOrder;
pub use ray_classes::RayClassGroup;
pub(crate) use reduced::ReducedIdeals;
pub use unit_group::UnitGroup;
