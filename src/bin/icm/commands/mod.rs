//! The commands that answer one question.

pub mod conjugate;
pub mod ideals;
pub mod isogenies;
pub mod isogeny_classes;
pub mod matrices;
pub mod orders;
pub mod varieties;
