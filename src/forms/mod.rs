//! Binary quadratic forms over Z (docs/methods/conjugacy.md, "Binary forms"): reduction, equivalence, the class group
//! of definite ones, and the class number of indefinite ones. Nothing here factors an integer or assumes a hypothesis.

mod canonical;
mod class_group;
mod cycles;
mod equivalence;
mod form;
mod reduction;
mod substitution;

pub(crate) use canonical::canonical_form;
pub(crate) use class_group::DefiniteForms;
pub(crate) use cycles::real_class_number;
pub(crate) use equivalence::{Equivalence, equivalence};
pub(crate) use form::BinaryForm;
