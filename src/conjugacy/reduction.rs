//! A small matrix in the conjugacy class of a lattice.

use crate::algebra::{Embeddings, Lattice};
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::control::checkpoint;

/// Rounds of elementary conjugations. LLL leaves little for them to do.
const ROUNDS: usize = 64;

/// The matrix of x in an LLL-reduced basis, improved by elementary conjugations.
pub(super) fn small_matrix(lattice: &Lattice, embeddings: &Embeddings) -> Matrix {
    let basis = embeddings.reduced(&lattice.basis, None);
    let images =
        Matrix::with_rows(basis.width(), basis.rows().filter_map(|row| lattice.algebra.times_x(row)));
    let (transposed, _) = basis.transposed().solve(&images.transposed()).expect("the rows are a basis");
    let mut matrix = transposed.transposed();
    let size = matrix.height();
    let moves = || {
        (0..size).flat_map(|i| (0..size).filter(move |&j| j != i).flat_map(move |j| [(i, j, 1), (i, j, -1)]))
    };
    for _ in 0..ROUNDS {
        checkpoint();
        if moves().filter(|&(i, j, sign)| conjugate_if_shorter(&mut matrix, i, j, sign)).count() == 0 {
            break;
        }
    }
    matrix
}

/// Adds ± basis vector j to basis vector i, if that lowers the sum of the squares of the entries.
fn conjugate_if_shorter(matrix: &mut Matrix, i: usize, j: usize, sign: i32) -> bool {
    let affected = |matrix: &Matrix| {
        let column = (0..matrix.height()).filter(|&k| k != i).map(|k| &matrix[k][j]);
        matrix[i].iter().chain(column).map(|entry| entry * entry).sum::<Integer>()
    };
    let conjugate = |matrix: &mut Matrix, sign: i32| {
        let (row, other) = matrix.row_pair(i, j);
        add_multiple(row, &sign.into(), other);
        for k in 0..matrix.height() {
            let term = matrix[k][i].clone();
            matrix[k][j].add_product(&(-sign).into(), &term);
        }
    };
    let before = affected(matrix);
    conjugate(matrix, sign);
    let shorter = affected(matrix) < before;
    if !shorter {
        conjugate(matrix, -sign);
    }
    shorter
}
