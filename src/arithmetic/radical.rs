//! Complex numbers that have names: roots of integers, such as √−5 and ∛2, and roots of unity.

use std::fmt;

use super::{Integer, Polynomial, Rational};
use crate::runtime::{Result, limits};

/// An irrational algebraic integer, as a definite complex number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Radical {
    /// The positive root of a positive radicand, or for the degree 2 and a negative one, i times that of its negative.
    /// No root of a lower degree is the same number, so x^degree − radicand is irreducible (Capelli).
    Root { radicand: Integer, degree: usize },
    /// exp(2πi/n), for n = 3 or n > 4.
    OfUnity(usize),
}

/// The positive root, if it is an integer.
fn exact_root(radicand: &Integer, degree: usize) -> Option<Integer> {
    if radicand.is_negative() {
        return None;
    }
    Some(radicand.root(degree)).filter(|root| root.pow(degree) == *radicand)
}

impl Radical {
    /// A root of a fraction, as a rational factor times a radical, if it needs one. The degree is positive, and is odd
    /// or 2 if the radicand is negative. The root of an odd degree is the real one.
    pub fn root(radicand: &Rational, degree: usize) -> (Rational, Option<Radical>) {
        let denominator = radicand.denominator();
        let mut radicand = radicand.numerator() * denominator.pow(degree - 1);
        let mut sign = Integer::ONE;
        if radicand.is_negative() && degree % 2 == 1 {
            radicand = -radicand;
            sign = -sign;
        }
        for divisor in (2..=degree).rev().filter(|&divisor| degree.is_multiple_of(divisor)) {
            if let Some(root) = exact_root(&radicand, divisor) {
                return Radical::multiple(Rational::new(&sign, denominator), root, degree / divisor);
            }
        }
        Radical::multiple(Rational::new(&sign, denominator), radicand, degree)
    }

    fn multiple(factor: Rational, radicand: Integer, degree: usize) -> (Rational, Option<Radical>) {
        if degree == 1 {
            return (Rational::new(&(factor.numerator() * radicand), factor.denominator()), None);
        }
        (factor, Some(Radical::Root { radicand, degree }))
    }

    /// exp(2πi/n) for a positive n, in the form that [`root`](Self::root) gives.
    pub fn of_unity(order: usize) -> (Rational, Option<Radical>) {
        let one = Rational::from(Integer::ONE);
        match order {
            1 => (one, None),
            2 => ((-Integer::ONE).into(), None),
            4 => (one, Some(Radical::Root { radicand: -Integer::ONE, degree: 2 })),
            _ => (one, Some(Radical::OfUnity(order))),
        }
    }

    /// The product in that form too, if both are square roots.
    pub fn times(&self, other: &Radical) -> Option<(Rational, Option<Radical>)> {
        let (Radical::Root { radicand: first, degree: 2 }, Radical::Root { radicand: second, degree: 2 }) =
            (self, other)
        else {
            return None;
        };
        let (factor, radical) = Radical::root(&(first * second).into(), 2);
        let has_i_twice = first.is_negative() && second.is_negative();
        Some((if has_i_twice { (-factor.into_integer()).into() } else { factor }, radical))
    }

    /// self / other, if that is rational.
    pub fn ratio(&self, other: &Radical) -> Option<Rational> {
        match (self, other) {
            (Radical::Root { radicand: above, degree }, Radical::Root { radicand: below, degree: same })
                if degree == same =>
            {
                let power = Rational::new(above, below);
                let numerator = exact_root(power.numerator(), *degree)?;
                Some(Rational::new(&numerator, &exact_root(power.denominator(), *degree)?))
            }
            _ => (self == other).then(|| Integer::ONE.into()),
        }
    }

    pub fn minimal_polynomial(&self) -> Result<Polynomial> {
        match self {
            Radical::OfUnity(order) => cyclotomic_polynomial(*order),
            Radical::Root { radicand, degree } => {
                let mut coefficients = vec![Integer::ZERO; degree + 1];
                coefficients[0] = -radicand;
                coefficients[*degree] = Integer::ONE;
                Ok(Polynomial::from_coefficients(coefficients))
            }
        }
    }
}

impl fmt::Display for Radical {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Radical::Root { radicand, degree: 2 } => write!(formatter, "sqrt({radicand})"),
            Radical::Root { radicand, degree } => write!(formatter, "{radicand}^(1/{degree})"),
            Radical::OfUnity(order) => write!(formatter, "zeta_{order}"),
        }
    }
}

/// Φ_n for a positive n, unless its degree φ(n) passes the limit. It takes about n steps to find that out.
pub(crate) fn cyclotomic_polynomial(order: usize) -> Result<Polynomial> {
    if order == 1 {
        return Ok(Polynomial::from_coefficients([-1, 1]));
    }
    // The divisors d of n for which n/d is square-free, each with whether μ(n/d) = 1, so that 1 − x^d is a factor.
    let mut divisors = vec![(order, true)];
    let mut degree = order;
    let mut rest = order;
    for prime in 2..=order {
        if rest.is_multiple_of(prime) {
            degree -= degree / prime;
            divisors.extend(
                divisors.clone().into_iter().map(|(divisor, is_factor)| (divisor / prime, !is_factor)),
            );
        }
        while rest.is_multiple_of(prime) {
            rest /= prime;
        }
    }
    limits::check("the degree", degree, limits::DEGREE)?;

    // Φ_n = ∏ (1 − x^d)^μ(n/d), as a power series up to its degree.
    let mut series = vec![Integer::ZERO; degree + 1];
    series[0] = Integer::ONE;
    for (divisor, is_factor) in divisors {
        if is_factor {
            (divisor..=degree).rev().for_each(|i| series[i] = &series[i] - &series[i - divisor]);
        } else {
            (divisor..=degree).for_each(|i| series[i] = &series[i] + &series[i - divisor]);
        }
    }
    Ok(Polynomial::from_coefficients(series))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cyclotomic_polynomials_of_the_divisors_multiply_to_a_binomial() {
        for order in (1..=40).chain([105, 210, 256]) {
            let mut product = Polynomial::one();
            for divisor in (1..=order).filter(|divisor| order % divisor == 0) {
                product = &product * &cyclotomic_polynomial(divisor).unwrap();
            }
            assert_eq!(
                product.to_string(),
                if order == 1 { "x - 1".into() } else { format!("x^{order} - 1") }
            );
        }
    }

    #[test]
    fn a_root_gets_its_least_degree() {
        for (numerator, denominator, degree, expected) in [
            (4, 1, 4, "1 sqrt(2)"),
            (64, 1, 6, "2"),
            (-16, 1, 3, "-1 16^(1/3)"),
            (-3, 4, 2, "1/4 sqrt(-12)"),
            (9, 4, 2, "3/2"),
            (0, 1, 2, "0"),
        ] {
            let (factor, radical) =
                Radical::root(&Rational::new(&numerator.into(), &denominator.into()), degree);
            assert_eq!(radical.map_or(factor.to_string(), |radical| format!("{factor} {radical}")), expected);
        }
    }
}
