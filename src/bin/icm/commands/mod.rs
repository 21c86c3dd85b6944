//! The commands that answer one question.

pub mod matrices;
pub mod orders;
pub mod varieties;
