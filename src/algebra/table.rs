//! The multiplication table of an algebra that is given by one.

use crate::arithmetic::{Integer, Matrix, RationalMatrix, add_multiple};

/// The structure of an order in the basis that the user chose, with a primitive element θ.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Table {
    pub products: Vec<Matrix>,
    pub one: Vec<Integer>,
    pub trace_form: Matrix,
    /// The basis in powers of θ.
    pub in_powers: RationalMatrix,
}

impl Table {
    pub fn multiplication_matrix(&self, element: &[Integer]) -> Matrix {
        combination(&self.products, element)
    }
}

pub(super) fn combination(matrices: &[Matrix], coefficients: &[Integer]) -> Matrix {
    let mut sum = Matrix::zero(matrices[0].height(), matrices[0].width());
    coefficients
        .iter()
        .zip(matrices)
        .for_each(|(c, matrix)| add_multiple(sum.entries_mut(), c, matrix.entries()));
    sum
}
