//! Matrices of rational numbers.

use std::fmt;
use std::ops::Mul;

use super::{Integer, Matrix, Rational, content};
use crate::runtime::{Result, require};

/// A matrix of rational numbers: an integer matrix over the least positive denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RationalMatrix {
    pub(crate) numerator: Matrix,
    pub(crate) denominator: Integer,
}

impl RationalMatrix {
    /// numerator / denominator.
    pub fn new(numerator: &Matrix, denominator: &Integer) -> Result<RationalMatrix> {
        require!(!denominator.is_zero(), "the denominator is 0");
        Ok(RationalMatrix::reduced(numerator, denominator))
    }

    pub(crate) fn reduced(numerator: &Matrix, denominator: &Integer) -> RationalMatrix {
        let common = content(denominator, numerator.entries());
        let common = if denominator.is_negative() { -common } else { common };
        RationalMatrix {
            numerator: numerator.divided_by(&common),
            denominator: denominator.divided_by(&common),
        }
    }

    /// The entries before division by the denominator.
    pub fn numerator(&self) -> &Matrix {
        &self.numerator
    }

    /// The least positive integer that makes all entries integers.
    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    /// The matrix times a multiple of its denominator.
    pub(crate) fn numerator_over(&self, denominator: &Integer) -> Matrix {
        self.numerator.scaled(&denominator.divided_by(&self.denominator))
    }

    pub(crate) fn common_denominator<'a>(matrices: impl IntoIterator<Item = &'a RationalMatrix>) -> Integer {
        Integer::lcm_of(matrices.into_iter().map(|matrix| &matrix.denominator))
    }

    pub(crate) fn block_diagonal(blocks: &[RationalMatrix]) -> RationalMatrix {
        let denominator = RationalMatrix::common_denominator(blocks);
        let blocks = Vec::from_iter(blocks.iter().map(|block| block.numerator_over(&denominator)));
        RationalMatrix { numerator: Matrix::block_diagonal(&blocks), denominator }
    }

    /// The entries, row by row.
    pub(crate) fn fractions(&self) -> impl Iterator<Item = Rational> {
        self.numerator.entries().iter().map(|entry| Rational::new(entry, &self.denominator))
    }

    pub(crate) fn transposed(&self) -> RationalMatrix {
        RationalMatrix { numerator: self.numerator.transposed(), denominator: self.denominator.clone() }
    }

    pub(crate) fn scaled(&self, factor: &Integer) -> RationalMatrix {
        RationalMatrix::reduced(&self.numerator.scaled(factor), &self.denominator)
    }

    /// The value of a matrix that is known to have integer entries.
    pub(crate) fn into_integral(self) -> Matrix {
        assert!(self.denominator.is_one(), "the matrix should have integer entries");
        self.numerator
    }
}

impl From<Matrix> for RationalMatrix {
    fn from(numerator: Matrix) -> RationalMatrix {
        RationalMatrix { numerator, denominator: Integer::ONE }
    }
}

/// The product. Panics unless the width of the first is the height of the second.
impl Mul for &RationalMatrix {
    type Output = RationalMatrix;

    fn mul(self, other: &RationalMatrix) -> RationalMatrix {
        RationalMatrix::reduced(
            &(&self.numerator * &other.numerator),
            &(&self.denominator * &other.denominator),
        )
    }
}

/// Nested lists, as in `[[0, -5/2], [1, 0]]`.
impl fmt::Display for RationalMatrix {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let entry = |entry: &Integer| Rational::new(entry, &self.denominator).to_string();
        let rows = self.numerator.rows().map(|row| Vec::from_iter(row.iter().map(entry)).join(", "));
        write!(formatter, "[[{}]]", Vec::from_iter(rows).join("], ["))
    }
}
