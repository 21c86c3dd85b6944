//! The keys by which lattices and elements are sorted.

use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix, RationalMatrix, content, hermite_modulo};

/// The denominator, and then the upper triangular Hermite form row by row, or the coordinates of an element.
pub(crate) type Key = Vec<Integer>;

/// The basis to which keys refer. It spans a lattice that contains Z[x].
#[derive(Clone)]
pub(crate) struct KeyBasis {
    /// To coordinates in the reversed basis, in which our Hermite forms are the upper triangular ones.
    to_reversed: Matrix,
    index: Integer,
}

impl KeyBasis {
    pub fn new(basis: &RationalMatrix) -> KeyBasis {
        let (inverse, size) = (basis.inverse().numerator, basis.numerator.height());
        let to_reversed = Matrix::from_fn(size, size, |i, j| inverse[i][size - 1 - j].clone());
        KeyBasis { to_reversed, index: basis.denominator.clone() }
    }

    pub(super) fn reversed(&self, rows: &Matrix) -> Matrix {
        rows * &self.to_reversed
    }

    /// The Hermite form, in the reversed basis, of the numerators of a lattice.
    pub(super) fn form(&self, lattice: &Lattice) -> Matrix {
        let rows = self.reversed(&lattice.basis);
        hermite_modulo(rows.width(), rows.rows(), &(lattice.exponent() * &self.index))
    }

    pub fn lattice_key(&self, lattice: &Lattice) -> Key {
        form_key(&self.form(lattice), &lattice.denominator)
    }

    pub fn element_key(&self, element: &Element) -> Key {
        let mut key = self.to_reversed.image(&element.coordinates);
        key.push(element.denominator.clone());
        let common = content(&element.denominator, &key);
        key.iter().rev().map(|entry| entry.divided_by(&common)).collect()
    }
}

pub(super) fn form_key(form: &Matrix, denominator: &Integer) -> Key {
    let common = content(denominator, form.entries());
    let triangle = form.rows().enumerate().rev().flat_map(|(i, row)| row[..=i].iter().rev());
    [denominator].into_iter().chain(triangle).map(|entry| entry.divided_by(&common)).collect()
}
