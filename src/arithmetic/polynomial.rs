//! Polynomials over Z.

use std::fmt;
use std::ops::Mul;

use super::{Integer, Matrix, add_multiple};
use crate::runtime::{Result, limits, require};

/// A polynomial in one variable with integer coefficients.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Polynomial {
    /// From the constant term up; the last is not zero.
    coefficients: Vec<Integer>,
}

impl Polynomial {
    /// The polynomial with these coefficients, the constant term first.
    pub fn from_coefficients(coefficients: impl IntoIterator<Item = impl Into<Integer>>) -> Polynomial {
        let mut coefficients: Vec<Integer> = coefficients.into_iter().map(Into::into).collect();
        while coefficients.last().is_some_and(Integer::is_zero) {
            coefficients.pop();
        }
        Polynomial { coefficients }
    }

    /// The coefficients, the constant term first. The zero polynomial has none.
    pub fn coefficients(&self) -> &[Integer] {
        &self.coefficients
    }

    /// The degree, taken to be 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    /// Refuses a polynomial that is constant, not monic or too long.
    pub(crate) fn require_monic(&self) -> Result<()> {
        require!(
            self.degree() > 0,
            "the polynomial {} is constant; its degree must be at least 1",
            self.abbreviated()
        );
        limits::check("the degree", self.degree(), limits::DEGREE)?;
        let degree = self.degree();
        let leading = &self.coefficients[self.degree()];
        require!(leading.is_one(), "the polynomial is not monic: the coefficient of x^{degree} is {leading}");
        Ok(())
    }

    /// Short enough for a message.
    pub(crate) fn abbreviated(&self) -> String {
        let text = self.to_string();
        if text.len() <= 120 { text } else { format!("{} ...", &text[..100]) }
    }

    /// ±f(−x), with the leading coefficient of f.
    pub(crate) fn reflected(&self) -> Polynomial {
        let signed = |(i, c): (usize, &Integer)| if (self.degree() - i) % 2 == 1 { -c } else { c.clone() };
        Polynomial::from_coefficients(self.coefficients.iter().enumerate().map(signed))
    }

    pub(crate) fn one() -> Polynomial {
        Polynomial::from_coefficients([1])
    }

    pub(crate) fn derivative(&self) -> Polynomial {
        let terms = self.coefficients.iter().enumerate().skip(1);
        Polynomial::from_coefficients(terms.map(|(power, coefficient)| coefficient * Integer::from(power)))
    }

    /// The coordinates of x · g modulo this monic polynomial, from those of g.
    pub(crate) fn times_root(&self, coordinates: &[Integer]) -> Vec<Integer> {
        let (top, rest) = coordinates.split_last().expect("the degree is positive");
        let mut product: Vec<Integer> = [Integer::ZERO].iter().chain(rest).cloned().collect();
        add_multiple(&mut product, &-top, &self.coefficients);
        product
    }

    /// The matrix of multiplication by x modulo this monic polynomial.
    pub(crate) fn companion_matrix(&self) -> Matrix {
        let degree = self.degree();
        Matrix::with_rows(degree, Matrix::identity(degree).rows().map(|row| self.times_root(row)))
    }

    /// The coordinates of a polynomial modulo this monic one.
    pub(crate) fn remainder(&self, mut coefficients: Vec<Integer>) -> Vec<Integer> {
        let degree = self.degree();
        while coefficients.len() > degree {
            let top = coefficients.pop().expect("the length is positive");
            let start = coefficients.len() - degree;
            add_multiple(&mut coefficients[start..], &-top, &self.coefficients);
        }
        coefficients.resize(degree, Integer::ZERO);
        coefficients
    }

    pub(crate) fn annihilates(&self, matrix: &Matrix) -> bool {
        self.at_matrix(matrix).is_zero()
    }

    /// The value at a square matrix.
    pub(crate) fn at_matrix(&self, matrix: &Matrix) -> Matrix {
        let size = matrix.height();
        self.coefficients.iter().rev().fold(Matrix::zero(size, size), |value, coefficient| {
            let mut value = &value * matrix;
            (0..size).for_each(|i| value[i][i] += coefficient);
            value
        })
    }
}

/// The coefficients of the product of two polynomials.
pub(crate) fn convolution(first: &[Integer], second: &[Integer]) -> Vec<Integer> {
    let mut product = vec![Integer::ZERO; (first.len() + second.len()).saturating_sub(1)];
    for (shift, factor) in first.iter().enumerate() {
        add_multiple(&mut product[shift..], factor, second);
    }
    product
}

impl Mul for &Polynomial {
    type Output = Polynomial;
    fn mul(self, other: &Polynomial) -> Polynomial {
        Polynomial::from_coefficients(convolution(&self.coefficients, &other.coefficients))
    }
}

/// Writes the polynomial with these coefficients, which may end in zeros.
pub(crate) fn write_polynomial(formatter: &mut fmt::Formatter, coefficients: &[Integer]) -> fmt::Result {
    let Some(degree) = coefficients.iter().rposition(|c| !c.is_zero()) else {
        return formatter.write_str("0");
    };
    for (power, coefficient) in coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
        match (power == degree, coefficient.is_negative()) {
            (true, false) => {}
            (true, true) => formatter.write_str("-")?,
            (false, false) => formatter.write_str(" + ")?,
            (false, true) => formatter.write_str(" - ")?,
        }
        let magnitude = coefficient.abs();
        if power == 0 || !magnitude.is_one() {
            write!(formatter, "{magnitude}")?;
        }
        match power {
            0 => {}
            1 => formatter.write_str("x")?,
            _ => write!(formatter, "x^{power}")?,
        }
    }
    Ok(())
}

/// As in the literature: `x^2 - 2x + 1`.
impl fmt::Display for Polynomial {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write_polynomial(formatter, &self.coefficients)
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
