//! Torsion-free modules of any rank.

mod bass;
mod classes;

pub use classes::ModuleClasses;
