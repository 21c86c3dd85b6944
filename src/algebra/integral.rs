//! Lattices and elements in integral coordinates.

use super::{Algebra, Element, Lattice, MaximalOrder};
use crate::arithmetic::{Integer, Matrix, content, hermite_modulo};

impl MaximalOrder {
    pub fn lattice(&self, algebra: &Algebra) -> Lattice {
        Lattice::span(algebra, self.basis.rows(), &self.denominator, &self.denominator)
    }

    /// The Hermite form of a lattice inside O, in integral coordinates.
    pub fn integral_basis(&self, lattice: &Lattice) -> Matrix {
        let rows = (&lattice.basis * &self.to_integral).divided_by(&lattice.denominator);
        hermite_modulo(rows.width(), rows.rows(), &(lattice.exponent() * &self.denominator))
    }

    /// (rows, c) such that the lattice is c · rows in integral coordinates, with c in Q and the
    /// entries coprime integers.
    pub fn primitive_part(&self, lattice: &Lattice) -> (Matrix, Element) {
        let rows = &lattice.basis * &self.to_integral;
        let common = content(&Integer::ZERO, rows.entries());
        let scalar = lattice.algebra.one().iter().map(|entry| entry * &common).collect();
        (rows.divided_by(&common), Element::reduced(&lattice.algebra, scalar, lattice.denominator.clone()))
    }

    /// The element with these coordinates in one field, and 1 in the others.
    pub fn element(&self, algebra: &Algebra, field: usize, coordinates: &[Integer]) -> Element {
        let mut integral = self.to_integral.image(&algebra.one());
        integral[self.fields[field].range.clone()].clone_from_slice(coordinates);
        Element::reduced(algebra, self.basis.image(&integral), self.denominator.clone())
    }
}
