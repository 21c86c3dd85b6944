//! Conjugacy of matrices under GL(n, Z) and SL(n, Z) (docs/methods/conjugacy.md).
//!
//! A matrix A makes the row vectors Z^n a module over Z\[x\], with x acting by v ↦ vA. A *conjugator* of A and B is a U
//! with UA = BU and determinant ±1. It is the same thing as an isomorphism v ↦ vU from the module of B to that of A.

mod bass;
mod binary;
mod candidates;
mod centralizer;
mod check;
mod classes;
mod classification;
mod columns;
mod cores;
mod correspondence;
mod decision;
mod descent;
mod dispatch;
mod general;
mod invariants;
mod last_block;
mod local;
mod local_witness;
mod nielsen;
mod polishing;
mod reduction;
mod search;
mod shortening;
mod shrinking;
mod size_guesses;
mod small;
mod splitting;
mod square_free;
mod tuples;
mod witness;
mod word_reduction;

pub use centralizer::{Centralizer, centralizer};
pub use classes::MatrixClasses;
pub use classification::{Classified, Classifier};
pub use decision::{
    Conjugacy, conjugacy, conjugacy_at_all_primes, conjugacy_at_prime, conjugacy_in, simultaneous_conjugacy,
};
pub use local_witness::LocalWitness;
