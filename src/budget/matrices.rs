//! Matrices of fractions within a budget.

use super::steps::{Budget, DIVISION, GCD, bounded_exponent, multiplication, words};
use crate::arithmetic::{Integer, Matrix, Rational, RationalMatrix};
use crate::runtime::{Error, Result, limits, require};

/// The words of the longest entry, or of the denominator.
fn longest(matrix: &RationalMatrix) -> u64 {
    matrix.numerator.entries().iter().map(words).fold(words(&matrix.denominator), u64::max)
}

impl Budget {
    /// Pays for `count` products of integers with these numbers of words.
    fn spend_on_entries(&mut self, count: usize, first: u64, second: u64) -> Result<()> {
        self.spend((count as u64).saturating_mul(multiplication(first, second)))
    }

    /// Pays for bringing a matrix with entries of this many words to lowest terms.
    fn spend_on_reduction(&mut self, count: usize, length: u64, denominator: u64) -> Result<()> {
        self.spend_on_entries(count * (DIVISION + GCD) as usize, length, denominator)
    }

    fn within_digits(&mut self, matrix: RationalMatrix) -> Result<RationalMatrix> {
        for entry in matrix.numerator.entries().iter().chain([&matrix.denominator]) {
            self.check_digits(entry)?;
        }
        Ok(matrix)
    }

    /// The matrix with these entries, of which there is at least one. Each is multiplied by the common denominator, so
    /// that may have only as many digits as the longest text has for each entry.
    pub fn matrix(&mut self, entries: &Matrix<Rational>) -> Result<RationalMatrix> {
        let limit = limits::DIGITS.min(limits::TEXT_BYTES / entries.entries().len());
        let mut common = Integer::ONE;
        for entry in entries.entries().iter().filter(|entry| !entry.denominator().is_one()) {
            common = common.lcm(entry.denominator());
            // log₁₀ 2 is about 3/10.
            limits::check("the number of digits of the common denominator", common.bits() * 3 / 10, limit)?;
        }
        let numerator = entries.map(|entry| entry.numerator() * common.divided_by(entry.denominator()));
        self.spend_on_copy(numerator.entries())?;
        Ok(RationalMatrix { numerator, denominator: common })
    }

    pub fn matrix_multiple(&mut self, matrix: &RationalMatrix, factor: &Rational) -> Result<RationalMatrix> {
        let count = matrix.numerator.entries().len();
        let length = longest(matrix) + words(factor.numerator());
        self.spend_on_entries(count, longest(matrix), words(factor.numerator()))?;
        self.spend_on_reduction(count, length, words(&matrix.denominator).max(words(factor.denominator())))?;
        let numerator = matrix.numerator.scaled(factor.numerator());
        self.within_digits(RationalMatrix::reduced(&numerator, &(&matrix.denominator * factor.denominator())))
    }

    pub fn matrix_sum(&mut self, first: &RationalMatrix, second: &RationalMatrix) -> Result<RationalMatrix> {
        let shape = |matrix: &RationalMatrix| (matrix.numerator.height(), matrix.numerator.width());
        require!(shape(first) == shape(second), "the matrices of a sum must have the same size");
        let length = longest(first) + longest(second);
        let denominator_length = words(&first.denominator).max(words(&second.denominator));
        self.spend_on_reduction(first.numerator.entries().len(), length, denominator_length)?;
        let denominator = RationalMatrix::common_denominator([first, second]);
        let numerator = first.numerator_over(&denominator).plus(&second.numerator_over(&denominator));
        self.within_digits(RationalMatrix::reduced(&numerator, &denominator))
    }

    pub fn matrix_product(
        &mut self,
        first: &RationalMatrix,
        second: &RationalMatrix,
    ) -> Result<RationalMatrix> {
        let width = first.numerator.width();
        let height = second.numerator.height();
        require!(width == height, "the first matrix has {width} columns, but the second has {height} rows");
        let count = first.numerator.height() * second.numerator.width();
        self.spend_on_entries(count * width, longest(first), longest(second))?;
        let denominator = &first.denominator * &second.denominator;
        if !denominator.is_one() {
            self.spend_on_reduction(count, longest(first) + longest(second), words(&denominator))?;
        }
        self.within_digits(first * second)
    }

    pub fn matrix_power(&mut self, matrix: &RationalMatrix, exponent: &Integer) -> Result<RationalMatrix> {
        let size = matrix.numerator.height();
        require!(size == matrix.numerator.width(), "only a square matrix has powers");
        bounded_exponent(exponent)?;
        let base = if exponent.is_negative() { self.matrix_inverse(matrix)? } else { matrix.clone() };
        if exponent.is_zero() {
            return Ok(Matrix::identity(size).into());
        }
        let mut power = base.clone();
        for position in (0..exponent.bits() - 1).rev() {
            power = self.matrix_product(&power, &power)?;
            if exponent.abs().bit(position) {
                power = self.matrix_product(&power, &base)?;
            }
        }
        Ok(power)
    }

    fn matrix_inverse(&mut self, matrix: &RationalMatrix) -> Result<RationalMatrix> {
        let size = matrix.numerator.height();
        // The elimination works on minors, which Hadamard's inequality bounds.
        let minor_bits = size * (matrix.numerator.bits() + size.ilog2() as usize + 1);
        let length = minor_bits.div_ceil(64) as u64 + words(&matrix.denominator);
        self.spend_on_entries(DIVISION as usize * size.pow(3), length, length)?;
        self.spend_on_reduction(size * size, length, length)?;
        let inverse =
            matrix.numerator.inverse().ok_or(Error::BadInput("this matrix has no inverse".into()))?;
        self.within_digits(inverse.scaled(&matrix.denominator))
    }
}
