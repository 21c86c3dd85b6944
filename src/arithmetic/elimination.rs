//! Determinants, linear systems and inverses over Q, by Bareiss's elimination, which stays in the integers.

use super::{Integer, Matrix, RationalMatrix, add_multiple};
use crate::runtime::checkpoint;

impl Matrix {
    /// The determinant of a square matrix.
    pub(crate) fn determinant(&self) -> Integer {
        self.clone().eliminate()
    }

    /// X with self · X = right, unless this square matrix is singular.
    pub(crate) fn solve(&self, right: &Matrix) -> Option<RationalMatrix> {
        let size = self.height();
        let mut system = self.transposed().stacked(&right.transposed()).transposed();
        let determinant = system.eliminate().abs();
        if determinant.is_zero() {
            return None;
        }
        // By Cramer's rule the determinant times X is integral, so each division is exact.
        let mut solution = system.columns(size..system.width()).scaled(&determinant);
        for i in (0..size).rev() {
            checkpoint();
            for j in i + 1..size {
                let (row, later) = solution.row_pair(i, j);
                add_multiple(row, &-&system[i][j], later);
            }
            solution[i].iter_mut().for_each(|entry| *entry = entry.divided_by(&system[i][i]));
        }
        Some(RationalMatrix::reduced(&solution, &determinant))
    }

    /// The inverse, unless this square matrix is singular.
    pub(crate) fn inverse(&self) -> Option<RationalMatrix> {
        self.solve(&Matrix::identity(self.height()))
    }

    /// The inverse of a matrix that is known to have the determinant ±1.
    pub(crate) fn unimodular_inverse(&self) -> Matrix {
        self.inverse().expect("the matrix is unimodular").into_integral()
    }

    /// The determinant of the leading square, which is left upper triangular unless it is singular. Every entry on the
    /// way is a minor of the matrix (Sylvester's identity), so the divisions are exact.
    fn eliminate(&mut self) -> Integer {
        let mut previous = Integer::ONE;
        let mut negated = false;
        for k in 0..self.height() {
            let Some(row) = (k..self.height()).find(|&row| !self[row][k].is_zero()) else {
                return Integer::ZERO;
            };
            self.swap_rows(k, row);
            negated ^= row != k;
            for i in k + 1..self.height() {
                checkpoint();
                let (target, pivot) = self.row_pair(i, k);
                let factor = -std::mem::take(&mut target[k]);
                for (entry, above) in target.iter_mut().zip(pivot).skip(k + 1) {
                    let mut value = &*entry * &pivot[k];
                    value.add_product(&factor, above);
                    *entry = value.divided_by(&previous);
                }
            }
            previous = self[k][k].clone();
        }
        if negated { -previous } else { previous }
    }
}

impl RationalMatrix {
    /// The inverse of a matrix that is known to have one.
    pub(crate) fn inverse(&self) -> RationalMatrix {
        self.numerator.inverse().expect("the rows are a basis").scaled(&self.denominator)
    }
}
