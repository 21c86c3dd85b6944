//! The quotient of a lattice by a sublattice, as a product of cyclic groups.

use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix};
use crate::pari::{self, SmithForm};

/// upper / lower, where lower lies in upper.
pub(super) struct LatticeQuotient {
    upper: Lattice,
    /// The Hermite form of lower, in the basis of upper.
    relations: Matrix,
    cyclic: SmithForm,
}

impl LatticeQuotient {
    pub fn new(upper: &Lattice, lower: &Lattice) -> LatticeQuotient {
        let relations = upper.form_of(lower);
        LatticeQuotient { upper: upper.clone(), cyclic: pari::smith_form(&relations), relations }
    }

    /// The orders of the cyclic factors.
    pub fn invariants(&self) -> &[Integer] {
        &self.cyclic.invariants
    }

    /// The coordinates on the cyclic factors, if the element lies in upper.
    pub fn logarithm(&self, element: &Element) -> Option<Vec<Integer>> {
        Some(self.cyclic.coordinates(&self.upper.coordinates_of(element)?))
    }

    /// An element with these coordinates. Equal classes give equal elements.
    pub fn element(&self, coordinates: &[Integer]) -> Element {
        let mut vector = self.cyclic.generators.image(coordinates);
        self.relations.reduce_into_box(&mut vector);
        self.upper.member(&vector)
    }
}
