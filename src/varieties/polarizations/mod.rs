//! Counting and listing the polarisations of ordinary varieties (docs/methods/varieties.md).
//!
//! A variety is an ideal LW of R = Z[F, V]. Here W stands for its weak class, whose multiplicator ring is S, and L is a
//! product of the generating primes of Pic(R). A polarisation of degree d is an imaginary λ, positive on the CM type,
//! with λ L L̄ W = M for a submodule M of index d in the dual W^∨. So the work for one W and one M serves all L at
//! once:
//!
//! 1. `submodules` lists the M, and `colons` keeps those that are weakly equivalent to W, and for which (M : W) O is
//!    stable under conjugation.
//! 2. `ring_phases` finds the L for which (M : W) / L L̄ has a generator λ with the right arguments. These are known
//!    exactly, as `phase` explains, and λ is one element for each M times a product of a few fixed ones (`words`).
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
