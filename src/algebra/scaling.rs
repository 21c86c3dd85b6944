//! Algebras Q\[x\]/(f) in which x is not integral, because f is not monic.
//!
//! If f has coprime integer coefficients and the leading one divides a, then ax is integral. The library computes on
//! the basis of the powers of ax, and a is the *scale* of the algebra. Text and the C ABI speak of x itself, and this
//! file converts between the two. Nearly every algebra has the scale 1.

use super::element::Element;
use super::etale::{Algebra, Variable, primitive, require_square_free};
use crate::arithmetic::{Integer, Matrix, Polynomial, RationalMatrix};
use crate::runtime::{Result, guarded, limits, require};

impl Algebra {
    /// The product of the Q\[x\]/(f), for square-free polynomials over Z. The scale is the least common multiple of
    /// their leading coefficients, once each has been made primitive.
    pub(super) fn scaled_product(polynomials: &[Polynomial], variable: Variable) -> Result<Algebra> {
        require!(!polynomials.is_empty(), "the list of polynomials is empty");
        let degree = polynomials.iter().map(Polynomial::degree).sum();
        limits::check("the degree", degree, limits::DEGREE)?;
        let (polynomials, leading): (Vec<_>, Vec<_>) = polynomials.iter().map(primitive).unzip();
        let scale = Integer::lcm_of(leading.iter());
        // log₁₀ 2 is about 3/10.
        let digits = (scale.bits() - 1) * degree * 3 / 10;
        limits::check("the number of digits of the monic polynomial", digits, limits::DIGITS)?;

        let mut monic_polynomials = Vec::new();
        for (polynomial, leading) in polynomials.iter().zip(&leading) {
            // a^n f(y/a) / leading, for y = ax.
            let scaled =
                |(i, c): (usize, &Integer)| (c * scale.pow(polynomial.degree() - i)).divided_by(leading);
            let monic =
                Polynomial::from_coefficients(polynomial.coefficients().iter().enumerate().map(scaled));
            // It is monic, so the first test only refuses a constant.
            guarded(|| monic.require_monic().and_then(|()| require_square_free(polynomial)))?;
            monic_polynomials.push(monic);
        }
        Ok(Algebra::assemble(monic_polynomials, None, Some(Variable { scale, ..variable }), None))
    }

    /// The primitive polynomial of x, for a polynomial of ax.
    pub(crate) fn unscaled(&self, polynomial: &Polynomial) -> Polynomial {
        let scaled = polynomial.coefficients().iter().enumerate().map(|(i, c)| c * self.scale().pow(i));
        primitive(&Polynomial::from_coefficients(scaled)).0
    }

    /// For each member (ax)^i of the basis, a^i.
    pub(crate) fn powers_of_scale(&self) -> Vec<Integer> {
        self.pieces().flat_map(|(f, _)| (0..f.degree()).map(|i| self.scale().pow(i))).collect()
    }

    /// Coordinates as coefficients of the powers of x. A row may hold several elements in turn. A fraction in lowest
    /// terms gives one in lowest terms.
    pub(crate) fn in_powers_of_x(&self, rows: &Matrix, denominator: &Integer) -> RationalMatrix {
        if self.scale().is_one() {
            return RationalMatrix { numerator: rows.clone(), denominator: denominator.clone() };
        }
        let powers = self.powers_of_scale();
        let scaled =
            Matrix::from_fn(rows.height(), rows.width(), |i, j| &rows[i][j] * &powers[j % powers.len()]);
        RationalMatrix::reduced(&scaled, denominator)
    }

    /// The element with these coefficients of the powers of x, over a denominator.
    pub(crate) fn element_in_powers_of_x(
        &self,
        coefficients: &[Integer],
        denominator: &Integer,
    ) -> Result<Element> {
        // A wrong length is refused there.
        if self.scale().is_one() || coefficients.len() != self.degree() {
            return self.element(coefficients, denominator);
        }
        let common = self.scale().pow(self.degree() - 1);
        let scaled = |(c, power): (&Integer, Integer)| c * common.divided_by(&power);
        let coordinates = Vec::from_iter(coefficients.iter().zip(self.powers_of_scale()).map(scaled));
        self.element(&coordinates, &(denominator * &common))
    }
}
