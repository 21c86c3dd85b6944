//! Conjugacy of matrices under GL(n, Z) and SL(n, Z) (section 8 of the paper, and beyond).

mod centralizer;
mod classes;
mod columns;
mod correspondence;
mod decision;
mod dispatch;
mod general;
mod group;
mod invariants;
mod nielsen;
mod reduction;
mod search;
mod splitting;
mod square_free;
mod tuples;
mod word_reduction;

pub use centralizer::{Centralizer, centralizer};
pub use classes::MatrixClasses;
pub use decision::{Conjugacy, conjugacy, conjugacy_in, simultaneous_conjugacy};
pub use group::Group;
