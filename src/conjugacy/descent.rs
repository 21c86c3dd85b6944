//! Making a matrix smaller by elementary conjugations.
//!
//! Adding s times basis vector j to basis vector i adds s times row j to row i, and takes s times column i from column
//! j. The sum of the squares of the entries is a polynomial of degree 4 in s. Steps that lower it are taken for a
//! bounded number of rounds, for those i and j at which s = 1 or s = −1 already helps.

use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::runtime::checkpoint;

/// Rounds through all pairs (i, j). The matrices come from LLL, which leaves little for them to do.
pub(super) const ROUNDS: usize = 64;

/// A matrix A in a new basis, whose vectors are the rows of P.
#[derive(Clone)]
pub(super) struct Conjugate {
    /// P A P⁻¹.
    pub matrix: Matrix,
    /// P, which is unimodular.
    pub basis: Matrix,
}

/// The conjugate by diag(−1, 1, ..., 1).
pub(super) fn mirror_image(matrix: &Matrix) -> Matrix {
    let entry = |i: usize, j: usize| if (i == 0) == (j == 0) { matrix[i][j].clone() } else { -&matrix[i][j] };
    Matrix::from_fn(matrix.height(), matrix.width(), entry)
}

/// All the (i, j) with i ≠ j, in the order in which they are tried.
pub(super) fn distinct_pairs(size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..size).flat_map(move |i| (0..size).filter(move |&j| j != i).map(move |j| (i, j)))
}

impl Conjugate {
    /// The conjugate in the basis that has the rows of a unimodular matrix.
    pub fn new(matrix: &Matrix, basis: Matrix) -> Conjugate {
        Conjugate { matrix: &(&basis * matrix) * &basis.unimodular_inverse(), basis }
    }

    /// Takes steps while they shorten the matrix.
    pub fn descend(&mut self) {
        let size = self.matrix.height();
        for _ in 0..ROUNDS {
            checkpoint();
            let mut is_shorter = false;
            for (i, j) in distinct_pairs(size) {
                if let Some(factor) = shortening_factor(&self.matrix, i, j) {
                    self.step(i, j, &factor);
                    is_shorter = true;
                }
            }
            if !is_shorter {
                break;
            }
        }
    }

    /// Adds `factor` times basis vector j to basis vector i.
    fn step(&mut self, i: usize, j: usize, factor: &Integer) {
        for rows in [&mut self.matrix, &mut self.basis] {
            let (row, other) = rows.row_pair(i, j);
            add_multiple(row, factor, other);
        }
        for k in 0..self.matrix.height() {
            let term = -&self.matrix[k][i];
            self.matrix[k][j].add_product(factor, &term);
        }
    }
}

/// An s, of the form ±2^k, for which the step lowers the sum of the squares of the entries.
fn shortening_factor(matrix: &Matrix, i: usize, j: usize) -> Option<Integer> {
    // Outside the entry (i, j), where the row and the column cross, the sum grows by quadratic · s² + 2 · linear · s.
    let mut quadratic = Integer::ZERO;
    let mut linear = Integer::ZERO;
    for (k, row) in matrix.rows().enumerate() {
        if k != j {
            quadratic.add_product(&matrix[j][k], &matrix[j][k]);
            linear.add_product(&matrix[j][k], &matrix[i][k]);
        }
        if k != i {
            quadratic.add_product(&row[i], &row[i]);
            linear.add_product(&row[i], &-&row[j]);
        }
    }
    let slope = &matrix[j][j] - &matrix[i][i];
    let growth = |s: &Integer| {
        let change_at_crossing = (&slope - s * &matrix[j][i]) * s;
        let outside = (&quadratic * s + &linear + &linear) * s;
        outside + (&change_at_crossing + &matrix[i][j] + &matrix[i][j]) * change_at_crossing
    };

    let mut factor = [1, -1].map(Integer::from).into_iter().find(|sign| growth(sign).is_negative())?;
    while growth(&(&factor + &factor)) < growth(&factor) {
        factor = &factor + &factor;
    }
    Some(factor)
}
