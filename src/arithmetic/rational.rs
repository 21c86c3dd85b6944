//! Rational numbers.

use std::fmt;
use std::ops::Mul;

use super::Integer;
use crate::runtime::{Result, require};

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: Integer,
    denominator: Integer,
}

impl Rational {
    /// numerator / denominator. An [`Integer`] converts with `into`.
    pub fn from_fraction(numerator: &Integer, denominator: &Integer) -> Result<Rational> {
        require!(!denominator.is_zero(), "the denominator is 0");
        Ok(Rational::new(numerator, denominator))
    }

    /// The denominator is not 0.
    pub(crate) fn new(numerator: &Integer, denominator: &Integer) -> Rational {
        let common = numerator.gcd(denominator);
        let common = if denominator.is_negative() { -common } else { common };
        Rational { numerator: numerator.divided_by(&common), denominator: denominator.divided_by(&common) }
    }

    /// The numerator, which has the sign.
    pub fn numerator(&self) -> &Integer {
        &self.numerator
    }

    /// The denominator.
    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    /// The value of a fraction that is known to be an integer.
    pub(crate) fn into_integer(self) -> Integer {
        assert!(self.denominator.is_one(), "{self} should be an integer");
        self.numerator
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.numerator.is_negative()
    }

    /// An approximation of log₂ of the absolute value.
    pub(crate) fn log2(&self) -> f64 {
        self.numerator.log2() - self.denominator.log2()
    }
}

impl From<Integer> for Rational {
    fn from(numerator: Integer) -> Rational {
        Rational { numerator, denominator: Integer::ONE }
    }
}

impl Mul<&Integer> for &Rational {
    type Output = Rational;
    fn mul(self, factor: &Integer) -> Rational {
        Rational::new(&(&self.numerator * factor), &self.denominator)
    }
}

/// `-5/2`, or `3` for an integer.
impl fmt::Display for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}", self.numerator)?;
        if self.denominator.is_one() { Ok(()) } else { write!(formatter, "/{}", self.denominator) }
    }
}
