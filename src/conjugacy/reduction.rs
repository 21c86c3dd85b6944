//! A small matrix in a conjugacy class.

use super::word_reduction::WordReduction;
use crate::algebra::{Algebra, Embeddings, Lattice};
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::modules::RationalForm;
use crate::pari;
use crate::runtime::checkpoint;

/// Rounds of elementary conjugations. LLL leaves little for them to do.
pub(super) const ROUNDS: usize = 64;

/// The function from a lattice of Q[x]/(f) to a small matrix of x on it.
pub(super) fn small_matrices(algebra: &Algebra) -> impl FnMut(&Lattice) -> Matrix + Send + use<> {
    let embeddings = Embeddings::for_lattices(algebra, &algebra.maximal_order().basis);
    let mut words =
        algebra.polynomial().and_then(|f| WordReduction::new(f.coefficients(), &embeddings.floating()));
    move |lattice| {
        words
            .as_mut()
            .and_then(|words| words.small_matrix(lattice))
            .unwrap_or_else(|| small_matrix(lattice, &embeddings))
    }
}

/// The matrix of x in an LLL-reduced basis, improved by elementary conjugations.
fn small_matrix(lattice: &Lattice, embeddings: &Embeddings) -> Matrix {
    let basis = embeddings.reduced(&lattice.basis, None);
    let images =
        Matrix::with_rows(basis.width(), basis.rows().filter_map(|row| lattice.algebra.times_x(row)));
    let (transposed, _) = basis.transposed().solve(&images.transposed()).expect("the rows are a basis");
    let mut matrix = transposed.transposed();
    descend(&mut matrix, |_, _, _| {});
    matrix
}

/// A small conjugate P A P⁻¹ of any matrix, and P.
///
/// With ρ near the largest eigenvalue, A has a small norm for the sum of the forms |v (A/ρ)^k|², so it has small
/// entries in a basis that is reduced for that sum.
pub(super) fn small_conjugate(matrix: &Matrix, form: &RationalForm) -> (Matrix, Matrix) {
    let factors = form.blocks.chunk_by(|first, second| first.factor == second.factor);
    let degree: usize = factors.map(|blocks| blocks[blocks.len() - 1].summand(0).len()).sum();
    let coefficients = form
        .blocks
        .iter()
        .flat_map(|block| block.polynomial().coefficients().iter().rev().enumerate().skip(1));
    let radius =
        coefficients.map(|(i, coefficient)| coefficient.bits().saturating_sub(1) / i).max().unwrap_or(0);
    let powers = std::iter::successors(Some(Matrix::identity(matrix.height())), |power| Some(power * matrix));
    let scaled = (0..degree)
        .rev()
        .zip(powers)
        .map(|(k, power)| power.map(|entry| entry.shifted((k * radius) as isize)));
    let mut transform = pari::reducing_transform(&Matrix::joined(&Vec::from_iter(scaled)));
    let mut small = &(&transform * matrix) * &transform.inverse().expect("it is unimodular").0;
    descend(&mut small, |i, j, factor| {
        let (row, other) = transform.row_pair(i, j);
        add_multiple(row, factor, other);
    });
    (small, transform)
}

/// Adds multiples of one basis vector to another while that shortens the matrix, and tells `record` of each step.
fn descend(matrix: &mut Matrix, mut record: impl FnMut(usize, usize, &Integer)) {
    let size = matrix.height();
    for _ in 0..ROUNDS {
        checkpoint();
        let mut is_shorter = false;
        for (i, j) in (0..size).flat_map(|i| (0..size).filter(move |&j| j != i).map(move |j| (i, j))) {
            let Some(factor) = shortening_factor(matrix, i, j) else { continue };
            let (row, other) = matrix.row_pair(i, j);
            add_multiple(row, &factor, other);
            for k in 0..size {
                let term = -&matrix[k][i];
                matrix[k][j].add_product(&factor, &term);
            }
            record(i, j, &factor);
            is_shorter = true;
        }
        if !is_shorter {
            break;
        }
    }
}

/// An s for which adding s times basis vector j to basis vector i lowers the sum of the squares of the entries.
fn shortening_factor(matrix: &Matrix, i: usize, j: usize) -> Option<Integer> {
    // Row i gains s · row j, and column j loses s · column i. Where they cross, the change is quadratic in s.
    let (mut quadratic, mut linear) = (Integer::ZERO, Integer::ZERO);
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
    let (slope, linear) = (&matrix[j][j] - &matrix[i][i], &linear + &linear);
    let growth = |s: &Integer| {
        let change = (&slope - s * &matrix[j][i]) * s;
        (&quadratic * s + &linear) * s + (&change + &matrix[i][j] + &matrix[i][j]) * change
    };
    let mut factor = [1, -1].map(Integer::from).into_iter().find(|sign| growth(sign).is_negative())?;
    while growth(&(&factor + &factor)) < growth(&factor) {
        factor = &factor + &factor;
    }
    Some(factor)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{MatrixClasses, Options, Order};

    #[test]
    fn words_give_conjugates_as_small_as_the_plain_method_does() {
        let options = Options::default();
        for f in ["x - 7", "x^2 - 79*9", "x^4 + 115x^2 + 2116", "x^3 - 1000x^2 - 1000x - 1000", "x^10 - 1"] {
            let order = Order::parse(f).unwrap();
            let (algebra, monoid) = (order.algebra(), order.ideal_class_monoid(&options).unwrap());
            let classes = MatrixClasses::new(algebra.polynomial().unwrap(), &options).unwrap();
            let (mut ideals, mut totals) = (monoid.iter(&options).unwrap(), [0.0; 2]);
            for index in (0..40).map(|i| (monoid.size() * Integer::from(i)).quotient(&40.into())) {
                let lattice = ideals.get(&index).unwrap().0;
                let [tuned, plain] = options
                    .apply(|| {
                        let embeddings = Embeddings::for_lattices(algebra, &algebra.maximal_order().basis);
                        let mut words = WordReduction::new(
                            algebra.polynomial().unwrap().coefficients(),
                            &embeddings.floating(),
                        )
                        .unwrap();
                        Ok([words.small_matrix(&lattice).unwrap(), small_matrix(&lattice, &embeddings)])
                    })
                    .unwrap();
                assert_eq!(classes.index_of(&tuned, &options).unwrap(), index);
                totals = [totals[0] + tuned.square_length().log2(), totals[1] + plain.square_length().log2()];
            }
            assert!(totals[0] <= totals[1] + 4.0, "{f}: {totals:?}");
        }
    }
}
