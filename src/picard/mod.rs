//! Picard groups and unit groups of the overorders of an order, from the exact sequence (Remark 3.8)
//!
//! 1 → S^× → O^× → (O/F)^× / (S/F)^× → Pic(S) → Pic(O) → 1.

mod builder;
mod correction;
mod counts;
mod generators;
mod group;
mod presentation;
mod reduced;

pub(crate) use builder::IdealBuilder;
pub(crate) use counts::{Counts, LocalTypes};
pub use generators::UnitGroup;
pub use group::PicardGroup;
pub(crate) use presentation::Presentation;
pub(crate) use reduced::ReducedIdeals;
