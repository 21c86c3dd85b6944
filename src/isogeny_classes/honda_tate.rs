//! Which Weil polynomials belong to abelian varieties over F_q, where q = p^a, and which of those are simple.
//!
//! By the theorem of Honda and Tate, each irreducible factor m has a least power m^k that belongs to a variety, which
//! is simple, and the other polynomials of varieties are the products of those. Here k is the common denominator of the
//! numbers v_p(f(0))/a for the factors f of m over Z_p, except that it is made even if m has a real root. A real root
//! of a Weil polynomial h has an even multiplicity anyway. So h belongs to a variety exactly when a divides v_p(f(0)^n)
//! for each of its irreducible factors f over Z_p, where n is the multiplicity of f.

use super::weil::WeilPolynomial;
use crate::arithmetic::{Integer, Polynomial, power};
use crate::pari;
use crate::runtime::{Error, Result, limits};

/// A label is named in a message up to this length.
const LABEL_BYTES: usize = 80;

impl WeilPolynomial {
    /// The least k such that h^k belongs to a variety. It divides a.
    fn least_power(&self) -> usize {
        let degree = Integer::from(self.field.degree);
        // A factor f with the slope s has v_p(f(0))/a = s · deg f. That has a denominator which divides both a and the
        // denominator of s.
        let polygon = self.newton_polygon();
        if polygon.iter().all(|segment| self.slope(segment).denominator().gcd(&degree).is_one()) {
            return 1;
        }
        // These are the v_p(f(0)^n).
        let valuations = pari::constant_term_valuations(&self.polynomial, &self.field.characteristic);
        let common =
            valuations.into_iter().fold(degree.clone(), |common, valuation| common.gcd(&valuation.into()));
        degree.divided_by(&common).to_usize().expect("it divides a")
    }

    pub(super) fn belongs_to_a_variety(&self) -> bool {
        // Each segment of the polygon is made of whole factors, so most polynomials fail without being factored.
        let has_integral_vertices =
            self.newton_polygon().iter().all(|segment| segment.rise.is_multiple_of(self.field.degree));
        has_integral_vertices && self.least_power() == 1
    }

    /// It refuses any h that belongs to no variety, and names the least power that does if there is one.
    pub fn of_variety(h: &Polynomial) -> Result<WeilPolynomial> {
        h.require_monic()?;
        let name = h.abbreviated();
        let cause = match WeilPolynomial::new(h) {
            Ok(weil) if weil.least_power() == 1 => return Ok(weil),
            Ok(weil) => format!(
                "{name} belongs to no abelian variety over the field with {} elements, by the Honda–Tate theorem; its \
                 least power that does is {}",
                weil.field.q,
                weil.least_power_in_words(&name, 1)
            ),
            // If the square is a Weil polynomial, all that is wrong with h is the multiplicity of a real root.
            Err(Error::BadInput(cause)) => match WeilPolynomial::new(&(h * h)) {
                Ok(square) => format!(
                    "{cause}. By the Honda–Tate theorem, its least power that belongs to an abelian variety is {}",
                    square.least_power_in_words(&name, 2)
                ),
                Err(_) => cause,
            },
            Err(error) => return Err(error),
        };
        Err(Error::BadInput(cause))
    }

    /// Names the least power that belongs to a variety, as a power of `base`. This polynomial is `base`^`exponent`.
    fn least_power_in_words(&self, base: &str, exponent: usize) -> String {
        let least_power = self.least_power();
        let mut words = format!("({base})^{}", exponent * least_power);
        if least_power * self.polynomial.degree() <= limits::DEGREE {
            let real = power(&self.real, &least_power.into(), Polynomial::one, |a, b| a * b);
            let label = WeilPolynomial::from_real(real, &self.field).label();
            if label.len() <= LABEL_BYTES {
                words += &format!(", with the label {label}");
            }
        }
        words
    }

    /// Whether the varieties are simple, for a polynomial that has some.
    ///
    /// An irreducible factor of the real polynomial gives either an irreducible factor of h, or the square of one with
    /// a real root, which belongs to a simple variety.
    pub(super) fn is_simple(&self) -> bool {
        match &pari::factor_polynomial(&self.real)[..] {
            [(_, 1)] => true,
            [(factor, count)] => {
                WeilPolynomial::from_real(factor.clone(), &self.field).least_power() == *count
            }
            _ => false,
        }
    }
}
