//! Counting and listing the polarisations of ordinary varieties (docs/methods/varieties.md).
//!
//! A variety is an ideal LW of R = Z[F, V]. Here W stands for its weak class, whose multiplicator ring is S, and L is a
//! product of the generating primes of Pic(R). A polarisation of degree d is an imaginary λ, positive on the CM type,
//! for which B = λ L L̄ S has BW of index d in the dual W^∨. So the work for one W and one B serves all L at once:
//!
//! 1. `colons` lists the B, from ideals of the real part of S that `submodules` finds.
//! 2. `ring_phases` finds the L for which B / L L̄ has a generator λ with the right arguments. These are known exactly,
//!    as `phase` explains, and λ is one element for each B times a product of a few fixed ones (`words`).
//! 3. `counting` counts those L, and `listing` multiplies out the distinguished λ for one of them.

mod check;
mod closest;
mod colons;
mod counting;
mod listing;
mod norm_units;
mod phase;
mod powers;
mod ring_phases;
mod submodules;
mod words;

pub use counting::PolarizationCounts;
pub(super) use counting::RingCounter;
pub(super) use listing::Lister;
pub(super) use phase::PHASE_ACCURACY;
pub(super) use submodules::Submodules;
pub(super) use words::Words;
