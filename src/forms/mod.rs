//! Binary quadratic forms over Z (docs/methods/conjugacy.md, "Binary forms"): reduction, equivalence, and the class
//! group of definite ones. Nothing here factors an integer or assumes a hypothesis.

mod canonical;
mod class_group;
mod equivalence;
mod form;
mod reduction;
mod substitution;

pub(crate) use canonical::canonical_form;
pub(crate) use class_group::DefiniteForms;
pub(crate) use equivalence::{Equivalence, equivalence};
pub(crate) use form::BinaryForm;
