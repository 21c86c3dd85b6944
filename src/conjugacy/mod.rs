//! Conjugacy of integer matrices under GL(n, Z) (section 8 of the paper).

mod classes;
mod correspondence;
mod decision;
mod homomorphisms;
mod invariants;
mod reduction;
mod search;
mod splitting;
mod square_free;

pub use classes::MatrixClasses;
pub use decision::{Conjugacy, conjugacy};
