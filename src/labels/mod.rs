//! Names and representatives of ideal classes that depend on the mathematics alone.
//!
//! Every ideal of an order R is isomorphic to LW, where S is its multiplicator ring, W stands for its weak class, and
//! L is an invertible ideal of S. Its label N.i.w.j names S by N.i, then W by w, and then the class of L by j.
//!
//! The rules are those of E. Costa, T. Dupuy, S. Marseglia, D. Roe and C. Vincent, *Labeling abelian varieties over
//! finite fields* (2025), as `docs/labels.md` states them. Users store labels, so the rules may never change, and
//! no choice of PARI's may reach one.

mod generators;
mod key;
mod label;
mod monoid_labels;
mod picard_basis;
mod places;
mod prime_products;
mod rings;
mod table;
mod weak;
mod weak_descent;

pub(crate) use generators::{OfPrimes, PicardGenerators, PrimeExponents};
pub(crate) use key::KeyBasis;
pub use label::{Label, PolarizationLabel, VarietyLabel};
pub use monoid_labels::Labels;
pub(crate) use table::{LabelTable, Position, PresentedIdeal};
