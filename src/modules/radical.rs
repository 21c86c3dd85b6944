//! The Jacobson radical of an algebra A of n × n matrices over F_p that contains 1.
//!
//! In characteristic 0 it would be the kernel of the trace form. Here that kernel can be too large, and Rónyai's method
//! cuts it down. For an integer matrix a put t_i(a) = Tr(a^(p^i)) / p^i modulo p. Start with the ideal I = A, and for
//! i = 0, 1, ... with p^i ≤ n keep the a in I with t_i(ab) = 0 for all b in A. What remains is the radical. On each I,
//! the function t_i is defined and linear (Cohen, Ivanyos and Wales), so it is evaluated on a basis only.

use super::matrix_space::MatrixSpace;
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace};

pub(super) fn radical(field: &BigResidues, algebra: &MatrixSpace) -> MatrixSpace {
    let size = algebra.size();
    let algebra_columns = algebra.rows.basis().transposed();
    let mut ideal = algebra.clone();
    let mut exponent = Integer::ONE;
    while exponent <= size.into() {
        // On the ideal, t_i is the sum of the entrywise products with `form`, since the pivots give the coordinates.
        let ring = BigResidues::modulo(&(&exponent * &field.modulus));
        let mut form = Matrix::zero(size, size);
        for (member, &pivot) in ideal.matrices().zip(ideal.rows.pivots()) {
            let trace = ring.matrix_power(&member, &exponent).trace();
            form.entries_mut()[pivot] = field.reduce(&trace.divided_by(&exponent));
        }

        // So t_i(ab) is the sum of the entrywise products of b and aᵀ · form. There is a row for each a, and a column
        // for each b.
        let values = ideal
            .matrices()
            .map(|a| field.image(field.matrix_product(&a.transposed(), &form).entries(), &algebra_columns));
        let kernel = Subspace::kernel(field, &Matrix::with_rows(algebra.dimension(), values));
        ideal = MatrixSpace {
            rows: Subspace::span(field, &field.matrix_product(kernel.basis(), ideal.rows.basis())),
        };
        exponent = ring.modulus;
    }
    ideal
}

/// A basis of a nilpotent ideal J that contains bases of J², J⁴, ..., the last of them first.
pub(super) fn filtered_basis(field: &BigResidues, ideal: &MatrixSpace) -> Vec<Matrix> {
    if ideal.dimension() == 0 {
        return Vec::new();
    }
    let products = ideal.matrices().flat_map(|a| ideal.matrices().map(move |b| field.matrix_product(&a, &b)));
    let square = MatrixSpace::span(field, ideal.size(), products);
    let complement = MatrixSpace { rows: ideal.rows.modulo(field, &square.rows) };

    let mut basis = filtered_basis(field, &square);
    basis.extend(complement.matrices());
    basis
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The matrices with 1 at (i, j) for which `keep(i, j)`, each repeated down the diagonal. With p copies the trace
    /// form is 0.
    fn pattern(field: &BigResidues, copies: usize, keep: impl Fn(usize, usize) -> bool) -> MatrixSpace {
        let places = (0..3).flat_map(|i| (0..3).map(move |j| (i, j))).filter(|&(i, j)| keep(i, j));
        let unit = |(i, j)| Matrix::from_fn(3, 3, |s, t| Integer::from(usize::from((s, t) == (i, j))));
        MatrixSpace::span(
            field,
            3 * copies,
            places.map(|place| Matrix::block_diagonal(vec![&unit(place); copies])),
        )
    }

    #[test]
    fn the_radical_of_block_triangular_matrices_is_their_corner_even_if_all_traces_vanish() {
        for (p, copies) in [(2, 1), (2, 2), (2, 4), (3, 3), (5, 1)] {
            let field = BigResidues::modulo(&p.into());
            let algebra = pattern(&field, copies, |i, j| i < 2 || j == 2);
            assert!(radical(&field, &algebra).rows == pattern(&field, copies, |i, j| i < 2 && j == 2).rows);
        }
    }

    #[test]
    fn a_filtered_basis_starts_with_the_square() {
        let field = BigResidues::modulo(&3.into());
        let basis = filtered_basis(&field, &pattern(&field, 1, |i, j| i < j));
        assert_eq!(basis.len(), 3);
        assert_eq!(basis[0], pattern(&field, 1, |i, j| i + 2 == j).matrices().next().unwrap());
    }
}
