//! A matrix in a basis in which it is block diagonal, when only its last block matters.
//!
//! If the other blocks of two matrices are equal, a conjugator of the last blocks gives a conjugator of the whole
//! matrices.

use super::descent::mirror_image;
use crate::arithmetic::Matrix;

#[derive(Clone)]
pub(super) struct LastBlock {
    /// The basis of the whole module, as rows. It is unimodular.
    pub basis: Matrix,
    /// The last block, which is not empty.
    pub matrix: Matrix,
}

impl LastBlock {
    /// Makes the determinant of the basis 1, by negating the first basis vector of the last block if need be.
    pub fn orient(&mut self) {
        if self.basis.determinant().is_negative() {
            self.basis.negate_row(self.basis.height() - self.matrix.height());
            self.matrix = mirror_image(&self.matrix);
        }
    }

    /// In the basis: the map that is the given one on the last block, and the identity on the others.
    pub fn extended(&self, map: &Matrix) -> Matrix {
        Matrix::block_diagonal([&Matrix::identity(self.basis.height() - map.height()), map])
    }
}

/// The conjugator of A and B, from one of their last blocks.
pub(super) fn extended_conjugator(a: &LastBlock, b: &LastBlock, of_last_blocks: &Matrix) -> Matrix {
    let images = &a.extended(of_last_blocks) * &a.basis;
    b.basis.solve(&images).expect("it is a basis").into_integral()
}
