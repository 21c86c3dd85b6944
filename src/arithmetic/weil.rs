//! The shape of a Weil polynomial of degree 2g for a prime power q.

use super::{Integer, Polynomial};
use crate::runtime::checkpoint;

/// (p, a) with q = p^a, if there is such a prime.
pub(crate) fn prime_power(q: &Integer) -> Option<(Integer, usize)> {
    let roots = (1..q.bits()).map(|exponent| (q.root(exponent), exponent));
    roots.into_iter().find(|(root, exponent)| root.pow(*exponent) == *q && root.is_probable_prime())
}

/// Bounds on a₁, …, a_g. The 2g roots have absolute value √q, so |aᵢ| ≤ C(2g, i) √q^i.
pub(crate) fn coefficient_bounds(g: usize, q: &Integer) -> impl Iterator<Item = Integer> {
    (1..=g).scan(Integer::ONE, move |binomial, i| {
        checkpoint();
        *binomial = (&*binomial * Integer::from(2 * g + 1 - i)).divided_by(&i.into());
        Some((binomial.pow(2) * q.pow(i)).root(2))
    })
}

/// x^2g + a₁ x^(2g−1) + … + a_g x^g + q a_(g−1) x^(g−1) + … + q^g, from a₁, …, a_g.
pub(crate) fn from_leading_coefficients(coefficients: &[Integer], q: &Integer) -> Polynomial {
    let g = coefficients.len();
    let leading = [&[Integer::ONE], coefficients].concat();
    let trailing = (0..g).map(|i| &leading[i] * q.pow(g - i));
    Polynomial::from_coefficients(trailing.chain(leading.iter().rev().cloned()))
}
