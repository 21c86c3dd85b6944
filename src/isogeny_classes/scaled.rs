//! Exact values of an integer polynomial at the multiples of 2^−b, in two machine words where they fit.
//!
//! For f of degree d, the integer n stands for the point n/2^b, and the value is the integer 2^(bd) f(n/2^b).

use std::cmp::Ordering;

use crate::arithmetic::Integer;

pub(super) struct ScaledPolynomial<'a> {
    /// Those of f, from the constant term up.
    coefficients: &'a [Integer],
    /// b.
    bits: usize,
    /// The coefficients of 2^(bd) f(n/2^b) as a polynomial in n, from the top down, if they fit.
    words: Option<Vec<i128>>,
}

impl<'a> ScaledPolynomial<'a> {
    pub fn new(coefficients: &'a [Integer], bits: usize) -> Self {
        let in_words = |(steps, coefficient): (usize, &Integer)| {
            let scale = 2i128.checked_pow((bits * steps).try_into().ok()?)?;
            scale.checked_mul(coefficient.to_i64()?.into())
        };
        ScaledPolynomial {
            coefficients,
            bits,
            words: coefficients.iter().rev().enumerate().map(in_words).collect(),
        }
    }

    pub fn value(&self, point: &Integer) -> Integer {
        self.value_in_words(point).map_or_else(|| self.value_in_integers(point), Integer::from)
    }

    /// How the value compares with 0.
    pub fn sign(&self, point: &Integer) -> Ordering {
        self.value_in_words(point)
            .map_or_else(|| self.value_in_integers(point).cmp(&Integer::ZERO), |value| value.cmp(&0))
    }

    /// By Horner's rule. `None` on overflow.
    fn value_in_words(&self, point: &Integer) -> Option<i128> {
        let point = i128::from(point.to_i64()?);
        self.words
            .as_ref()?
            .iter()
            .try_fold(0i128, |value, &coefficient| value.checked_mul(point)?.checked_add(coefficient))
    }

    /// The same at any size. The tests hold [`value_in_words`](Self::value_in_words) to this.
    fn value_in_integers(&self, point: &Integer) -> Integer {
        let mut value = Integer::ZERO;
        for (steps, coefficient) in self.coefficients.iter().rev().enumerate() {
            value = value * point + coefficient.shifted_left(self.bits * steps);
        }
        value
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;

    #[test]
    fn words_agree_with_integers_on_both_sides_of_an_overflow() {
        let mut random = Random::new(7);
        let mut in_words = 0;
        for _ in 0..2000 {
            let coefficients = Vec::from_iter((0..2 + random.below(7)).map(|_| random.signed(1000)));
            let polynomial = ScaledPolynomial::new(&coefficients, random.below(40));
            let point = random.signed(1000).shifted_left(random.below(30));
            let expected = polynomial.value_in_integers(&point);
            assert_eq!(polynomial.value(&point), expected);
            assert_eq!(polynomial.sign(&point), expected.cmp(&Integer::ZERO));
            in_words += usize::from(polynomial.value_in_words(&point).is_some());
        }
        assert!((500..1500).contains(&in_words));
    }
}
