//! The two groups of conjugators.

use crate::arithmetic::Matrix;
use crate::runtime::{Error, Result};

/// The matrices by which one may conjugate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Group {
    /// GL(n, Z): determinant ±1.
    #[default]
    General,
    /// SL(n, Z): determinant 1.
    Special,
}

impl Group {
    /// The exact check that U lies in the group and U A = B U.
    pub(super) fn check(self, u: &Matrix, a: &Matrix, b: &Matrix) -> Result<()> {
        let determinant = || if self == Group::Special { u.determinant() } else { u.determinant().abs() };
        match u * a == b * u && determinant().is_one() {
            true => Ok(()),
            false => Err(Error::Internal("a conjugator failed its check".into())),
        }
    }
}

/// The conjugate by diag(−1, 1, ..., 1).
pub(super) fn mirror_image(matrix: &Matrix) -> Matrix {
    let entry = |i: usize, j: usize| if (i == 0) == (j == 0) { matrix[i][j].clone() } else { -&matrix[i][j] };
    Matrix::from_fn(matrix.height(), matrix.width(), entry)
}
