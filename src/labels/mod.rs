//! Names and representatives of ideal classes that depend on the mathematics alone.
//!
//! The rules are those of E. Costa, T. Dupuy, S. Marseglia, D. Roe and C. Vincent, *Labeling abelian varieties over
//! finite fields* (2025), as `docs/labels.md` states them. Users store labels, so the rules may never change, and
//! no choice of PARI's may reach one.

mod generators;
mod key;
mod label;
mod picard_basis;
mod primes;
mod rings;
mod table;
mod weak;

pub(crate) use generators::Generators;
pub(crate) use key::KeyBasis;
pub use label::Label;
pub(crate) use label::read_counter;
pub(crate) use primes::{Primes, primes_of};
pub use table::Labels;
pub(crate) use table::Position;
