//! The maximal submodules of an ideal M of an order R, at one prime P.
//!
//! Each contains PM, and is the kernel of a linear form on M/PM over the field R/P. So there is one for each line in
//! the dual of that space.

use super::Prime;
use crate::algebra::{Lattice, Quotient};
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::checkpoint;

/// Those that contain a given submodule L, which contains PM.
pub(crate) struct MaximalSubmodules<'a> {
    prime: &'a Prime,
    module: &'a Lattice,
    lower: Lattice,
}

impl<'a> MaximalSubmodules<'a> {
    /// All of them: L is PM.
    pub fn new(prime: &'a Prime, module: &'a Lattice) -> Self {
        MaximalSubmodules { prime, module, lower: prime.lattice() * module }
    }

    /// Those that contain a submodule.
    pub fn containing(self, submodule: &Lattice) -> Self {
        MaximalSubmodules { lower: &self.lower + submodule, ..self }
    }

    /// The dimension of M/L over R/P.
    pub fn dimension(&self) -> usize {
        self.prime.length(self.module, &self.lower)
    }

    /// Their number, which is that of the lines in a space of that dimension.
    pub fn count(&self) -> Integer {
        let norm = self.prime.norm();
        (0..self.dimension()).map(|exponent| norm.pow(exponent)).sum()
    }

    pub fn all(self) -> Box<dyn Iterator<Item = Lattice> + 'a> {
        match self.dimension() {
            0 => return Box::new(std::iter::empty()),
            1 => return Box::new(std::iter::once(self.lower)),
            _ => {}
        }
        // M/L over F_p. Its `lifts` are rows over the denominator of M that give a basis.
        let top = Quotient::new(self.module, &self.lower, self.prime.characteristic());

        // The forms here are over F_p, and R/P acts on them by transposes. The multiples of one form are a line over
        // R/P, and the intersection of their kernels is a maximal submodule.
        let field_basis = Matrix::identity(self.prime.residue_degree());
        let on_forms =
            |residue| top.action(&self.prime.residue_field().lift(self.prime.order(), residue)).transposed();
        let scalars = Vec::from_iter(field_basis.rows().map(on_forms));
        Box::new(top.lines(&scalars).map(move |form| {
            checkpoint();
            let kernel = top.images(&form, &scalars).annihilator(&top.field);
            self.lower.plus_rows(&(&kernel * &top.lifts), &self.module.denominator)
        }))
    }
}
