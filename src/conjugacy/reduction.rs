//! A small matrix in the conjugacy class of a lattice.

use crate::algebra::{Embeddings, Lattice};
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::runtime::checkpoint;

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
    let pairs = || (0..size).flat_map(|i| (0..size).filter(move |&j| j != i).map(move |j| (i, j)));
    for _ in 0..ROUNDS {
        checkpoint();
        if pairs().filter(|&(i, j)| shorten(&mut matrix, i, j)).count() == 0 {
            break;
        }
    }
    matrix
}

/// Adds basis vector j to basis vector i, or else subtracts it, if that lowers the sum of the squares of the entries.
fn shorten(matrix: &mut Matrix, i: usize, j: usize) -> bool {
    // With the sign s, row i gains s · row j and column j loses s · column i. So the sum grows by
    // quadratic + 2s · linear, and the entry where they cross becomes constant + s · slope.
    let (constant, slope) = (&matrix[i][j] - &matrix[j][i], &matrix[j][j] - &matrix[i][i]);
    let (mut quadratic, mut linear) = (-(&matrix[i][j] * &matrix[i][j]), &constant * &slope);
    quadratic.add_product(&constant, &constant);
    quadratic.add_product(&slope, &slope);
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
    let sign =
        [1, -1].into_iter().find(|sign| (&linear * Integer::from(2 * sign) + &quadratic).is_negative());
    sign.inspect(|&sign| conjugate(matrix, i, j, sign)).is_some()
}

/// Adds `sign` times basis vector j to basis vector i.
fn conjugate(matrix: &mut Matrix, i: usize, j: usize, sign: i32) {
    let (row, other) = matrix.row_pair(i, j);
    add_multiple(row, &sign.into(), other);
    for k in 0..matrix.height() {
        let term = matrix[k][i].clone();
        matrix[k][j].add_product(&(-sign).into(), &term);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;

    #[test]
    fn a_matrix_is_shortened_as_by_trying_both_signs() {
        let length = |matrix: &Matrix| matrix.entries().iter().map(|entry| entry * entry).sum::<Integer>();
        let (mut random, mut shortened) = (Random::new(5), 0);
        for (size, bound) in [(2, 1), (2, 9), (3, 2), (5, 30), (4, 1 << 40)].into_iter().cycle().take(2000) {
            let mut matrix = Matrix::from_fn(size, size, |_, _| random.signed(bound));
            let i = random.below(size);
            let j = (i + 1 + random.below(size - 1)) % size;
            let mut expected = matrix.clone();
            for sign in [1, -1] {
                let mut other = expected.clone();
                conjugate(&mut other, i, j, sign);
                expected = std::cmp::min_by_key(expected, other, length);
            }
            let changes = expected != matrix;
            assert_eq!((shorten(&mut matrix, i, j), matrix), (changes, expected));
            shortened += usize::from(changes);
        }
        assert!(shortened > 100);
    }
}
