//! Spaces of square matrices over F_p. The `field` passed to each function is Z/p.

use std::borrow::Borrow;

use crate::arithmetic::{BigResidues, Integer, Matrix, Random, Residues, Subspace};
use crate::runtime::checkpoint;

/// A subspace of the n × n matrices, with its basis in reduced echelon form.
#[derive(Clone)]
pub(super) struct MatrixSpace {
    /// Each matrix is one row.
    pub rows: Subspace<Integer>,
}

impl MatrixSpace {
    /// The entries of the matrices must be reduced modulo p.
    pub fn span(field: &BigResidues, size: usize, matrices: impl Iterator<Item = Matrix>) -> MatrixSpace {
        let mut rows = Subspace::zero(size * size);
        for mut matrix in matrices {
            checkpoint();
            rows.insert(field, matrix.entries_mut());
        }
        MatrixSpace { rows }
    }

    /// n.
    pub fn size(&self) -> usize {
        self.rows.basis().width().isqrt()
    }

    pub fn dimension(&self) -> usize {
        self.rows.dimension()
    }

    /// The basis.
    pub fn matrices(&self) -> impl Iterator<Item = Matrix> + Clone {
        self.rows.basis().rows().map(Matrix::square)
    }
}

/// Those of the matrices that are independent of the earlier ones modulo p. They need not be square, or reduced.
pub(super) fn independent(field: &BigResidues, matrices: impl Iterator<Item = Matrix>) -> Vec<Matrix> {
    let mut span = None;
    let mut kept = Vec::new();
    for matrix in matrices {
        checkpoint();
        let mut entries = field.reduce_vector(matrix.entries());
        if span.get_or_insert_with(|| Subspace::zero(entries.len())).insert(field, &mut entries) {
            kept.push(matrix);
        }
    }
    kept
}

/// A random element of the span of some square matrices, each of which is one row of `basis`.
pub(crate) fn random_matrix<Z: Residues>(
    field: &Z,
    basis: &Matrix<Z::Element>,
    random: &mut Random,
) -> Matrix<Z::Element> {
    let coefficients = Vec::from_iter(basis.rows().map(|_| field.random(random)));
    Matrix::square(&field.image(&coefficients, basis))
}

/// The span of the images of some vectors under some maps.
pub(crate) fn images<Z: Residues>(
    field: &Z,
    vectors: &Matrix<Z::Element>,
    maps: impl IntoIterator<Item = impl Borrow<Matrix<Z::Element>>>,
) -> Subspace<Z::Element> {
    let mut span = Subspace::zero(vectors.width());
    for map in maps {
        checkpoint();
        span = span.plus(field, &field.matrix_product(vectors, map.borrow()));
    }
    span
}
