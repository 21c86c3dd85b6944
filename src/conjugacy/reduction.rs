//! A small matrix in a conjugacy class.
//!
//! The entries of a matrix A are small in a basis that is LLL-reduced for a quadratic form under which A has a small
//! norm. For the matrix of x on a lattice in Q[x]/(f), the form Tr(a ā) serves. For any other matrix a form is made
//! from its powers. The elementary conjugations of `descent.rs` then improve the result.

use super::descent::Conjugate;
use super::word_reduction::WordReduction;
use crate::algebra::{Algebra, Embeddings, Lattice};
use crate::arithmetic::Matrix;
use crate::modules::RationalForm;
use crate::pari;

/// The function from a lattice of Q[x]/(f) to a small matrix of x on it.
pub(super) fn small_matrices(algebra: &Algebra) -> impl FnMut(&Lattice) -> Matrix + Send + use<> {
    let embeddings = Embeddings::for_lattices(algebra, &algebra.maximal_order().basis);
    let mut in_words =
        algebra.polynomial().and_then(|f| WordReduction::new(f.coefficients(), &embeddings.floating()));
    move |lattice| {
        let found = in_words.as_mut().and_then(|reduction| reduction.small_matrix(lattice));
        found.unwrap_or_else(|| small_matrix(lattice, &embeddings))
    }
}

/// The plain twin of [`WordReduction::small_matrix`].
fn small_matrix(lattice: &Lattice, embeddings: &Embeddings) -> Matrix {
    let basis = embeddings.reduced(&lattice.basis, None);
    let multiples =
        Matrix::with_rows(basis.width(), basis.rows().filter_map(|row| lattice.algebra.times_x(row)));
    // The matrix A has A · basis = multiples.
    let transposed =
        basis.transposed().solve(&multiples.transposed()).expect("the rows are a basis").into_integral();

    let mut small = Conjugate { matrix: transposed.transposed(), basis: Matrix::identity(basis.height()) };
    small.descend();
    small.matrix
}

/// About log₂ of the largest absolute value of an eigenvalue. For a polynomial of degree d with the coefficient c_i at
/// x^(d − i), the largest root lies between 1/d and 2 times the largest |c_i|^(1/i).
fn eigenvalue_bits(form: &RationalForm) -> usize {
    let mut largest = 0;
    for block in &form.blocks {
        for (i, coefficient) in block.polynomial().coefficients().iter().rev().enumerate().skip(1) {
            if !coefficient.is_zero() {
                largest = largest.max((coefficient.bits() - 1) / i);
            }
        }
    }
    largest
}

/// A small conjugate of any matrix A with this form.
///
/// With ρ near the largest eigenvalue, A has a small norm for the sum of the forms |v (A/ρ)^k|², over the k below the
/// degree of its minimal polynomial.
pub(super) fn small_conjugate(matrix: &Matrix, form: &RationalForm) -> Conjugate {
    let degree = form.minimal_degree();
    let bits = eigenvalue_bits(form);
    let mut scaled_powers = Vec::new();
    for (k, power) in matrix.powers().take(degree).enumerate() {
        scaled_powers.push(power.map(|entry| entry.shifted_left((degree - 1 - k) * bits)));
    }
    let mut small = Conjugate::new(matrix, pari::reducing_transform(&Matrix::joined(&scaled_powers)));
    small.descend();
    small
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Integer, MatrixClasses, Options, Order};

    #[test]
    fn words_give_conjugates_as_small_as_the_plain_method_does() {
        let options = Options::default();
        for f in ["x - 7", "x^2 - 79*9", "x^4 + 115x^2 + 2116", "x^3 - 1000x^2 - 1000x - 1000", "x^10 - 1"] {
            let order = Order::parse(f).unwrap();
            let algebra = order.algebra();
            let monoid = order.ideal_class_monoid(&options).unwrap();
            let classes = MatrixClasses::new(algebra.polynomial().unwrap(), &options).unwrap();
            let mut ideals = monoid.iter(&options).unwrap();
            let mut totals = [0.0; 2];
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
