//! Weil polynomials.
//!
//! A monic h of degree 2g is a *Weil polynomial* for q = p^a if h = x^g P(x + q/x), and all roots of P are real and lie
//! in [−2√q, 2√q]. We call P its *real polynomial*. h is *ordinary* if its middle coefficient is prime to p.

use crate::arithmetic::weil::{from_leading_coefficients, prime_power};
use crate::arithmetic::{Integer, Polynomial, add_multiple, convolution};
use crate::pari;
use crate::runtime::{Error, Result, limits};
use crate::text;

/// F_q, by its size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FiniteField {
    pub q: Integer,
    /// p.
    pub characteristic: Integer,
    /// a.
    pub degree: usize,
}

impl FiniteField {
    /// `None` unless q is a prime power.
    pub fn new(q: &Integer) -> Result<Option<FiniteField>> {
        limits::check("the number of digits of q", q.to_string().len(), limits::FIELD_DIGITS)?;
        let Some((characteristic, degree)) = prime_power(&q.abs()).filter(|_| !q.is_negative()) else {
            return Ok(None);
        };
        // So far p is a probable prime. If the call asks for proofs, it is proved here.
        let characteristic = pari::proved(vec![characteristic]).remove(0);
        Ok(Some(FiniteField { q: q.clone(), characteristic, degree }))
    }

    pub fn is_prime(&self) -> bool {
        self.degree == 1
    }
}

#[derive(Clone)]
pub(crate) struct WeilPolynomial {
    pub polynomial: Polynomial,
    /// P.
    pub real: Polynomial,
    /// g.
    pub dimension: usize,
    pub field: FiniteField,
}

/// P, for an h that satisfies the functional equation.
fn real_polynomial(h: &Polynomial, q: &Integer) -> Polynomial {
    let g = h.degree() / 2;
    // The coefficients of (x² + q)^k, which is x^k (x + q/x)^k.
    let mut powers = vec![vec![Integer::ONE]];
    for k in 0..g {
        powers.push(convolution(&powers[k], &[q.clone(), Integer::ZERO, Integer::ONE]));
    }
    // From the top, each term of P is taken off the upper half of h / x^g.
    let mut coefficients = h.coefficients()[g..].to_vec();
    for k in (1..=g).rev() {
        let factor = -&coefficients[k];
        add_multiple(&mut coefficients[..k], &factor, &powers[k][k..2 * k]);
    }
    Polynomial::from_coefficients(coefficients)
}

/// Whether all roots t of a polynomial have 0 ≤ t² ≤ 4q, by Sturm's theorem on the polynomial of their squares. Both
/// sides count distinct roots, and the interval is closed.
pub(super) fn has_small_real_roots(real: &Polynomial, q: &Integer) -> bool {
    let even = real * &real.reflected();
    let squares = Polynomial::from_coefficients(even.coefficients().iter().step_by(2).cloned());
    pari::real_root_count(&squares, &[Integer::ZERO, q * Integer::from(4)])
        == pari::radical(&squares).degree()
}

/// The value of a polynomial at 2√q, as `rational` + `irrational` · 2√q. At −2√q it is their difference.
pub(super) struct EndValue {
    pub rational: Integer,
    pub irrational: Integer,
}

impl EndValue {
    pub fn new(coefficients: &[Integer], q: &Integer) -> EndValue {
        let square = q * Integer::from(4);
        let at_square = |parity: usize| {
            let own = coefficients.iter().skip(parity).step_by(2);
            own.rev().fold(Integer::ZERO, |value, coefficient| value * &square + coefficient)
        };
        EndValue { rational: at_square(0), irrational: at_square(1) }
    }
}

/// a₁, …, a_g, which are the coefficients of x^(2g−1), …, x^g.
fn leading_coefficients(h: &Polynomial) -> Vec<Integer> {
    h.coefficients()[h.degree() / 2..h.degree()].iter().rev().cloned().collect()
}

impl WeilPolynomial {
    /// It refuses any other polynomial, with the cause. A Weil polynomial need not belong to a variety.
    pub fn new(h: &Polynomial) -> Result<WeilPolynomial> {
        h.require_monic()?;
        let refusal = |cause: &str| {
            Err(Error::BadInput(format!("{} is not a Weil polynomial: {cause}", h.abbreviated())))
        };
        if !h.degree().is_multiple_of(2) {
            return refusal("its degree is odd");
        }

        let g = h.degree() / 2;
        let constant = &h.coefficients()[0];
        let q = constant.abs().root(g);
        let Some(field) = FiniteField::new(&q)?.filter(|_| q.pow(g) == *constant) else {
            return refusal(&format!("its constant term is not q^{g} for a prime power q"));
        };
        if from_leading_coefficients(&leading_coefficients(h), &q) != *h {
            return refusal(&format!("its roots are not exchanged by x -> {q}/x"));
        }
        let real = real_polynomial(h, &q);
        if !has_small_real_roots(&real, &q) {
            return refusal(&format!("not all its roots have the absolute value sqrt({q})"));
        }
        Ok(WeilPolynomial { polynomial: h.clone(), real, dimension: g, field })
    }

    /// From P, whose roots are known to lie in [−2√q, 2√q].
    pub(super) fn from_real(real: Polynomial, field: &FiniteField) -> WeilPolynomial {
        // Horner's rule in x + q/x, where step k has been multiplied by x^k.
        let mut coefficients = vec![Integer::ONE];
        for (k, coefficient) in real.coefficients().iter().rev().enumerate().skip(1) {
            coefficients = convolution(&[field.q.clone(), Integer::ZERO, Integer::ONE], &coefficients);
            coefficients[k] += coefficient;
        }
        let polynomial = Polynomial::from_coefficients(coefficients);
        WeilPolynomial { polynomial, dimension: real.degree(), real, field: field.clone() }
    }

    pub fn is_ordinary(&self) -> bool {
        !self.field.characteristic.divides(&self.polynomial.coefficients()[self.dimension])
    }

    /// Whether √q or −√q is a root. Then ±2√q is a root of P, and so the root of h is a repeated one.
    pub fn has_real_root(&self) -> bool {
        let value = EndValue::new(self.real.coefficients(), &self.field.q);
        // This says that P(2√q) P(−2√q) is 0.
        value.rational.pow(2) == value.irrational.pow(2) * &self.field.q * Integer::from(4)
    }

    pub fn is_square_free(&self) -> bool {
        !self.has_real_root() && pari::is_square_free(&self.real)
    }

    /// The LMFDB's label.
    pub fn label(&self) -> String {
        text::isogeny_class_label(&leading_coefficients(&self.polynomial), &self.field.q)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;
    use crate::arithmetic::Random;

    #[test]
    fn the_real_polynomial_gives_the_weil_polynomial_back() {
        let mut random = Random::new(1);
        let field = FiniteField { q: 7.into(), characteristic: 7.into(), degree: 1 };
        for g in 1..6 {
            let h = from_leading_coefficients(&Vec::from_iter((0..g).map(|_| random.signed(9))), &field.q);
            let real = real_polynomial(&h, &field.q);
            // At x = 7, x + q/x is 8.
            let value = |f: &Polynomial, x: i32| -> Integer {
                f.coefficients().iter().enumerate().map(|(i, c)| c * Integer::from(x).pow(i)).sum()
            };
            assert_eq!(value(&h, 7), field.q.pow(g) * value(&real, 8));
            assert_eq!(WeilPolynomial::from_real(real, &field).polynomial, h);
        }
    }

    #[test]
    fn the_weil_polynomials_of_elliptic_curves_are_those_within_hasses_bound() {
        for trace in -12..=12 {
            let h = Polynomial::from_coefficients([25, -trace, 1]);
            let recognized = Options::default().apply(|| WeilPolynomial::new(&h));
            assert_eq!(recognized.is_ok(), trace * trace <= 100);
            assert!(recognized.iter().all(|weil| weil.is_ordinary() == (trace % 5 != 0)));
            assert!(recognized.iter().all(|weil| weil.has_real_root() == (trace * trace == 100)));
        }
    }
}
