//! The radical of an algebra of matrices over F_p.

use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace, power};
use crate::runtime::checkpoint;

/// The span of square matrices, each as one row.
pub(super) fn span(
    field: &BigResidues,
    size: usize,
    matrices: impl Iterator<Item = Matrix>,
) -> Subspace<Integer> {
    let mut span = Subspace::zero(size * size);
    for mut matrix in matrices {
        checkpoint();
        span.insert(field, matrix.entries_mut());
    }
    span
}

pub(super) fn matrices(space: &Subspace<Integer>) -> impl Iterator<Item = Matrix> + Clone {
    space.basis().rows().map(Matrix::square)
}

pub(super) fn matrix_power(ring: &BigResidues, matrix: &Matrix, exponent: &Integer) -> Matrix {
    power(matrix, exponent, || Matrix::identity(matrix.height()), |a, b| (a * b).modulo(&ring.0))
}

/// Rónyai's method: for i = 0, 1, ... with p^i ≤ n, keep the a with Tr((ab)^(p^i)) / p^i ≡ 0 for all b. That
/// function is linear on what remains (Cohen, Ivanyos and Wales), so it is evaluated on a basis only.
pub(super) fn radical(field: &BigResidues, algebra: &Subspace<Integer>) -> Subspace<Integer> {
    let (size, elements) = (algebra.basis().width().isqrt(), algebra.basis().transposed());
    let (mut ideal, mut exponent) = (algebra.clone(), Integer::ONE);
    while exponent <= size.into() {
        let (ring, mut form) = (BigResidues(&exponent * &field.0), Matrix::zero(size, size));
        for (a, &pivot) in matrices(&ideal).zip(ideal.pivots()) {
            let trace: Integer = matrix_power(&ring, &a, &exponent).diagonal_entries().sum();
            form.entries_mut()[pivot] = trace.divided_by(&exponent).modulo(&field.0);
        }
        let values = matrices(&ideal)
            .map(|a| field.image((&a.transposed() * &form).modulo(&field.0).entries(), &elements));
        let kernel = Subspace::kernel(field, &Matrix::with_rows(algebra.dimension(), values));
        (ideal, exponent) =
            (Subspace::span(field, &field.matrix_product(kernel.basis(), ideal.basis())), ring.0);
    }
    ideal
}

/// A basis of a nilpotent ideal J that contains bases of J², J⁴, ..., the last of them first.
pub(super) fn filtered_basis(field: &BigResidues, ideal: &Subspace<Integer>) -> Vec<Matrix> {
    if ideal.dimension() == 0 {
        return Vec::new();
    }
    let products = matrices(ideal).flat_map(|a| matrices(ideal).map(move |b| field.matrix_product(&a, &b)));
    let square = span(field, ideal.basis().width().isqrt(), products);
    let mut basis = filtered_basis(field, &square);
    basis.extend(matrices(&ideal.modulo(field, &square)));
    basis
}
