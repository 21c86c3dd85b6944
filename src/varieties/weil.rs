//! Which polynomials the theory covers (docs/methods/varieties.md, "Scope").
//!
//! A monic h of degree 2g is a *Weil polynomial* for q = p^a if h = x^g P(x + q/x), and all roots of P are real and lie
//! in [−2√q, 2√q]. It is *ordinary* if its middle coefficient is prime to p. Its varieties are the torsion-free modules
//! over Z[x, q/x] in two cases: if it is ordinary (Deligne), or if q = p and it has no real root (Centeleghe and Stix).
//! Those modules are ideals if h is square-free.

use crate::arithmetic::weil::{from_leading_coefficients, prime_power};
use crate::arithmetic::{Integer, Polynomial, add_multiple, convolution};
use crate::pari;
use crate::runtime::{Error, Result, limits};
use crate::text;

/// A Weil polynomial. One that [`new`](Self::new) returns is square-free, and ordinary or over a prime field.
#[derive(Clone)]
pub(super) struct WeilPolynomial {
    pub polynomial: Polynomial,
    /// g.
    pub dimension: usize,
    pub q: Integer,
    /// p.
    pub characteristic: Integer,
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

/// Whether all roots t of P have 0 ≤ t² ≤ 4q, by Sturm's theorem on the polynomial of their squares.
fn has_small_real_roots(real: &Polynomial, q: &Integer) -> bool {
    let even = real * &real.reflected();
    let squares = Polynomial::from_coefficients(even.coefficients().iter().step_by(2).cloned());
    pari::real_root_count(&squares, &[Integer::ZERO, q * Integer::from(4)])
        == pari::radical(&squares).degree()
}

/// a₁, …, a_g, which are the coefficients of x^(2g−1), …, x^g.
fn leading_coefficients(h: &Polynomial) -> Vec<Integer> {
    h.coefficients()[h.degree() / 2..h.degree()].iter().rev().cloned().collect()
}

impl WeilPolynomial {
    /// It refuses, with the cause, a polynomial whose varieties are not the ideal classes of Z[x, q/x].
    pub fn new(h: &Polynomial) -> Result<WeilPolynomial> {
        let weil = WeilPolynomial::recognized(h)?;
        let name = h.abbreviated();
        let cause = match (pari::is_square_free(h), weil.why_not_modules()) {
            (true, None) => return Ok(weil),
            (true, Some(cause)) => {
                format!("the isogeny class of {name} {cause}, so its varieties are not ideal classes")
            }
            (false, None) => format!(
                "{name} is not square-free, so its varieties are not ideal classes. They are modules of higher rank, \
                 which `icm modules \"{h}\" --order \"x, {}/x\"` counts",
                weil.q
            ),
            (false, Some(cause)) => format!(
                "{name} is not square-free, so its varieties are not ideal classes. Its isogeny class {cause}, so \
                 counting modules does not count them either"
            ),
        };
        Err(Error::BadInput(cause))
    }

    /// Any Weil polynomial.
    fn recognized(h: &Polynomial) -> Result<WeilPolynomial> {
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
        limits::check("the number of digits of q", q.to_string().len(), limits::FIELD_DIGITS)?;
        let Some((characteristic, _)) = prime_power(&q).filter(|_| q.pow(g) == *constant) else {
            return refusal(&format!("its constant term is not q^{g} for a prime power q"));
        };
        let characteristic = pari::proved(vec![characteristic]).remove(0);

        if from_leading_coefficients(&leading_coefficients(h), &q) != *h {
            return refusal(&format!("its roots are not exchanged by x -> {q}/x"));
        }
        if !has_small_real_roots(&real_polynomial(h, &q), &q) {
            return refusal(&format!("not all its roots have the absolute value sqrt({q})"));
        }
        Ok(WeilPolynomial { polynomial: h.clone(), dimension: g, q, characteristic })
    }

    pub fn is_ordinary(&self) -> bool {
        !self.characteristic.divides(&self.polynomial.coefficients()[self.dimension])
    }

    /// What keeps the varieties from being the modules over Z[x, q/x], as a clause about the isogeny class.
    fn why_not_modules(&self) -> Option<&'static str> {
        if self.is_ordinary() {
            return None;
        }
        if self.q != self.characteristic {
            return Some("is neither ordinary nor over a prime field");
        }
        // The only possible real roots are ±√p.
        let of_real_roots = Polynomial::from_coefficients([-&self.q, Integer::ZERO, Integer::ONE]);
        let has_real_root =
            of_real_roots.remainder(self.polynomial.coefficients().to_vec()).iter().all(Integer::is_zero);
        has_real_root.then_some("has a real eigenvalue of Frobenius")
    }

    /// The LMFDB's label.
    pub fn label(&self) -> String {
        text::isogeny_class_label(&leading_coefficients(&self.polynomial), &self.q)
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
        for g in 1..6 {
            let q = Integer::from(7);
            let h = from_leading_coefficients(&Vec::from_iter((0..g).map(|_| random.signed(9))), &q);
            let real = real_polynomial(&h, &q);
            // At x = 7, x + q/x is 8.
            let value = |f: &Polynomial, x: i32| -> Integer {
                f.coefficients().iter().enumerate().map(|(i, c)| c * Integer::from(x).pow(i)).sum()
            };
            assert_eq!(value(&h, 7), q.pow(g) * value(&real, 8));
        }
    }

    #[test]
    fn the_weil_polynomials_of_elliptic_curves_are_those_within_hasses_bound() {
        for trace in -12..=12 {
            let h = Polynomial::from_coefficients([25, -trace, 1]);
            let recognized = Options::default().apply(|| WeilPolynomial::recognized(&h));
            assert_eq!(recognized.is_ok(), trace * trace <= 100);
            assert!(recognized.iter().all(|weil| weil.is_ordinary() == (trace % 5 != 0)));
        }
    }
}
