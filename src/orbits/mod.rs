//! Orbits of subspaces under the units of a commutative algebra E of matrices over F_p.
//!
//! Everything here takes time that follows the number of orbits, not of subspaces. E is given by
//! matrices that span it and act on row vectors. It contains a field k, the *scalars*, and the
//! subspaces are subspaces over k. Only `subalgebra.rs` takes an algebra without the scalars.

mod complements;
mod fields;
mod hyperplanes;
mod logarithms;
mod singer;
mod stabilizer;
mod subalgebra;
mod supplements;

pub(crate) use fields::{FieldAction, lines, lines_over};
pub(crate) use hyperplanes::hyperplanes;
pub(crate) use stabilizer::{fingerprint, transporters};
pub(crate) use subalgebra::supplements_under_subalgebra;
pub(crate) use supplements::supplements;

use crate::arithmetic::{Matrix, Residues, Subspace};

type Map<Z> = Matrix<<Z as Residues>::Element>;
type Space<Z> = Subspace<<Z as Residues>::Element>;

/// What an orbit costs until it is a lattice, for the memory limit.
const ORBIT_BYTES: usize = 512;
