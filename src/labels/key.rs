//! The keys by which lattices and elements are sorted (docs/labels.md).
//!
//! A key refers to a fixed basis of the algebra. That of a lattice is its least denominator, and then its upper
//! triangular Hermite form, row by row. That of an element is its least denominator, and then its numerators.
//!
//! Our own Hermite forms are lower triangular. So keys are computed in the reversed basis, and read backwards.

use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix, RationalMatrix, content, hermite_modulo};

/// Keys are compared lexicographically.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Key(Vec<Integer>);

impl Key {
    /// For the lattice whose numerators have this Hermite form in the reversed basis.
    pub(super) fn of_reversed_form(form: &Matrix, denominator: &Integer) -> Key {
        let common = content(denominator, form.entries());
        let mut key = vec![denominator.divided_by(&common)];
        for (number, row) in form.rows().enumerate().rev() {
            key.extend(row[..=number].iter().rev().map(|entry| entry.divided_by(&common)));
        }
        Key(key)
    }
}

/// The basis to which keys refer. It spans a lattice that contains Z[x].
#[derive(Clone)]
pub(crate) struct KeyBasis {
    /// From the algebra's coordinates to those in the reversed basis.
    to_reversed: Matrix,
    /// It takes the span of the basis into Z[x].
    denominator: Integer,
}

impl KeyBasis {
    pub fn new(basis: &RationalMatrix) -> KeyBasis {
        let inverse = basis.inverse().into_integral();
        let size = inverse.height();
        let to_reversed = Matrix::from_fn(size, size, |row, column| inverse[row][size - 1 - column].clone());
        KeyBasis { to_reversed, denominator: basis.denominator.clone() }
    }

    /// The coordinates of some rows in the reversed basis.
    pub(super) fn reversed(&self, rows: &Matrix) -> Matrix {
        rows * &self.to_reversed
    }

    /// The Hermite form, in the reversed basis, of the numerators of a lattice.
    pub(super) fn reversed_form(&self, lattice: &Lattice) -> Matrix {
        let rows = self.reversed(&lattice.basis);
        hermite_modulo(rows.width(), rows.rows(), &(lattice.exponent() * &self.denominator))
    }

    pub fn lattice_key(&self, lattice: &Lattice) -> Key {
        Key::of_reversed_form(&self.reversed_form(lattice), &lattice.denominator)
    }

    pub fn element_key(&self, element: &Element) -> Key {
        let mut backwards = self.to_reversed.image(&element.coordinates);
        backwards.push(element.denominator.clone());
        let common = content(&element.denominator, &backwards);
        Key(backwards.iter().rev().map(|entry| entry.divided_by(&common)).collect())
    }
}
