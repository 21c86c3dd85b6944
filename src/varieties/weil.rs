//! Which polynomials the theory covers.

use crate::arithmetic::weil::{from_leading_coefficients, prime_power};
use crate::arithmetic::{Integer, Polynomial, add_multiple, convolution};
use crate::pari;
use crate::runtime::{Error, Result, limits, require};

/// A square-free Weil polynomial that is ordinary or over a prime field.
#[derive(Clone)]
pub(super) struct WeilPolynomial {
    pub polynomial: Polynomial,
    pub dimension: usize,
    pub q: Integer,
    pub characteristic: Integer,
    pub is_ordinary: bool,
}

/// P with h = x^g P(x + q/x), for an h that satisfies the functional equation.
fn real_polynomial(h: &Polynomial, q: &Integer) -> Vec<Integer> {
    let (g, step) = (h.degree() / 2, [q.clone(), Integer::ZERO, Integer::ONE]);
    let powers = Vec::from_iter(
        std::iter::successors(Some(vec![Integer::ONE]), |power| Some(convolution(power, &step))).take(g + 1),
    );
    let mut upper = h.coefficients()[g..].to_vec();
    for k in (1..=g).rev() {
        let factor = -&upper[k];
        add_multiple(&mut upper[..k], &factor, &powers[k][k..2 * k]);
    }
    upper
}

/// Whether all roots t of P have 0 ≤ t² ≤ 4q, by Sturm's theorem on the polynomial of their squares.
fn has_small_real_roots(real: &[Integer], q: &Integer) -> bool {
    let real = Polynomial::from_coefficients(real.iter().cloned());
    let squares =
        Polynomial::from_coefficients((&real * &real.reflected()).coefficients().iter().step_by(2).cloned());
    pari::real_root_count(&squares, &[Integer::ZERO, q * Integer::from(4)])
        == pari::radical(&squares).degree()
}

impl WeilPolynomial {
    pub fn new(h: &Polynomial) -> Result<WeilPolynomial> {
        h.require_monic()?;
        let refusal =
            |cause: &str| Error::BadInput(format!("{} is not a Weil polynomial: {cause}", h.abbreviated()));
        let (g, constant) = (h.degree() / 2, &h.coefficients()[0]);
        if !h.degree().is_multiple_of(2) {
            return Err(refusal("its degree is odd"));
        }
        let q = constant.abs().root(g as u32);
        limits::check("the number of digits of q", q.to_string().len(), limits::FIELD_DIGITS)?;
        let Some((characteristic, exponent)) = prime_power(&q).filter(|_| q.pow(g) == *constant) else {
            return Err(refusal(&format!("its constant term is not q^{g} for a prime power q")));
        };
        let characteristic = pari::proved(vec![characteristic]).remove(0);
        let leading = Vec::from_iter(h.coefficients()[g..2 * g].iter().rev().cloned());
        if from_leading_coefficients(&leading, &q) != *h {
            return Err(refusal(&format!("its roots are not exchanged by x -> {q}/x")));
        }
        if !has_small_real_roots(&real_polynomial(h, &q), &q) {
            return Err(refusal(&format!("not all its roots have the absolute value sqrt({q})")));
        }
        require!(
            pari::repeated_part(h).degree() == 0,
            "{} is not square-free, so its varieties are not ideal classes; `icm modules` counts the modules of higher rank",
            h.abbreviated()
        );
        let is_ordinary = !characteristic.divides(&h.coefficients()[g]);
        require!(
            is_ordinary || exponent == 1,
            "the isogeny class of {} is neither ordinary nor over a prime field, so its varieties are not ideal classes",
            h.abbreviated()
        );
        Ok(WeilPolynomial { polynomial: h.clone(), dimension: g, q, characteristic, is_ordinary })
    }

    /// The LMFDB's label: each coefficient in base 26 with the digits a to z, after an `a` if it is negative.
    pub fn label(&self) -> String {
        let code = |coefficient: &Integer| {
            let (mut rest, mut letters) = (coefficient.abs(), Vec::new());
            while letters.is_empty() || !rest.is_zero() {
                letters.push(char::from(b'a' + rest.take_small_digit(26) as u8));
            }
            letters.extend(coefficient.is_negative().then_some('a'));
            String::from_iter(letters.iter().rev())
        };
        let leading = self.polynomial.coefficients()[self.dimension..2 * self.dimension].iter().rev();
        format!("{}.{}.{}", self.dimension, self.q, Vec::from_iter(leading.map(code)).join("_"))
    }
}
