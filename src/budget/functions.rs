//! Rational functions in one variable: the values of expressions.

use std::slice;

use super::steps::{Budget, bounded_exponent};
use crate::arithmetic::{Integer, Polynomial, Rational, RationalMatrix};
use crate::runtime::{Error, Result, excerpt, require};

/// A quotient of integer polynomials, each from the constant term up. They share no content and no
/// power of the variable, and the leading coefficient of the denominator is positive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RationalFunction {
    pub numerator: Vec<Integer>,
    pub denominator: Vec<Integer>,
}

impl From<&Rational> for RationalFunction {
    fn from(number: &Rational) -> RationalFunction {
        let numerator = Polynomial::from_coefficients([number.numerator().clone()]);
        RationalFunction::over_integer(&numerator, number.denominator())
    }
}

impl RationalFunction {
    pub fn constant(value: Integer) -> RationalFunction {
        let numerator = if value.is_zero() { Vec::new() } else { vec![value] };
        RationalFunction { numerator, denominator: vec![Integer::ONE] }
    }

    pub fn variable() -> RationalFunction {
        RationalFunction::over_integer(&Polynomial::from_coefficients([0, 1]), &Integer::ONE)
    }

    /// The polynomial whose coefficients, from the constant term up, are the entries of one row.
    pub fn of_row(row: &RationalMatrix) -> RationalFunction {
        let numerator = Polynomial::from_coefficients(row.numerator.entries().to_vec());
        RationalFunction::over_integer(&numerator, &row.denominator)
    }

    /// For a positive denominator that shares no factor with all the coefficients.
    pub fn over_integer(numerator: &Polynomial, denominator: &Integer) -> RationalFunction {
        RationalFunction {
            numerator: numerator.coefficients().to_vec(),
            denominator: vec![denominator.clone()],
        }
    }

    pub fn is_constant(&self) -> bool {
        self.numerator.len() <= 1 && self.denominator.len() == 1
    }

    /// The value of a constant.
    pub fn as_rational(&self) -> Option<Rational> {
        let numerator = self.numerator.first().unwrap_or(&Integer::ZERO);
        self.is_constant().then(|| Rational::new(numerator, &self.denominator[0]))
    }

    /// This function as an element of Z\[x\]. `variable` is the name for messages.
    pub fn into_polynomial(mut self, variable: &str, budget: &mut Budget) -> Result<Polynomial> {
        let content = budget.make_primitive(&mut self.denominator)?;
        // By Gauss's lemma, a primitive polynomial that divides over Q divides over Z.
        let Some(mut coefficients) = budget.quotient(&self.numerator, &self.denominator)? else {
            return Err(Error::BadInput(format!("this is no polynomial: {variable} stays in a denominator")));
        };
        for (power, coefficient) in coefficients.iter().enumerate().rev() {
            let common = budget.content(&content, slice::from_ref(coefficient))?;
            require!(
                common == content,
                "the coefficient of {variable}^{power} is {}/{}, which is not an integer",
                excerpt(&coefficient.divided_by(&common).to_string()),
                excerpt(&content.divided_by(&common).to_string())
            );
        }
        budget.divide(&mut coefficients, &content)?;
        Ok(Polynomial::from_coefficients(coefficients))
    }

    /// A constant multiple of this function that lies in Z\[x\].
    pub fn into_multiple(mut self, variable: &str, budget: &mut Budget) -> Result<Polynomial> {
        budget.make_primitive(&mut self.denominator)?;
        self.into_polynomial(variable, budget)
    }

    pub fn negated(mut self, budget: &mut Budget) -> Result<RationalFunction> {
        budget.negate(&mut self.numerator)?;
        Ok(self)
    }

    /// The sum, over the least common multiple of the denominators.
    pub fn plus(mut self, mut other: RationalFunction, budget: &mut Budget) -> Result<RationalFunction> {
        if self.denominator != other.denominator {
            let common = budget.gcd(&self.denominator, &other.denominator)?;
            let own = budget.quotient(&self.denominator, &common)?.expect("a common divisor divides");
            let missing = budget.quotient(&other.denominator, &common)?.expect("a common divisor divides");
            other.numerator = budget.product(&own, &other.numerator)?;
            self.numerator = budget.product(&missing, &self.numerator)?;
            self.denominator = budget.product(&missing, &self.denominator)?;
        }
        budget.add(&mut self.numerator, 0, &other.numerator)?;
        self.reduced(budget)
    }

    pub fn times(self, other: RationalFunction, budget: &mut Budget) -> Result<RationalFunction> {
        let numerator = budget.product(&self.numerator, &other.numerator)?;
        let denominator = budget.product(&self.denominator, &other.denominator)?;
        RationalFunction { numerator, denominator }.reduced(budget)
    }

    pub fn power(self, exponent: &Integer, budget: &mut Budget) -> Result<RationalFunction> {
        let size = bounded_exponent(exponent)?;
        let base = if exponent.is_negative() { self.inverse(budget)? } else { self };
        let numerator = budget.power(&base.numerator, size)?;
        Ok(RationalFunction { numerator, denominator: budget.power(&base.denominator, size)? })
    }

    pub fn inverse(self, budget: &mut Budget) -> Result<RationalFunction> {
        require!(!self.numerator.is_empty(), "this divides by zero");
        RationalFunction { numerator: self.denominator, denominator: self.numerator }.reduced(budget)
    }

    fn reduced(self, budget: &mut Budget) -> Result<RationalFunction> {
        if self.numerator.is_empty() {
            return Ok(RationalFunction::constant(Integer::ZERO));
        }
        if self.denominator == [Integer::ONE] {
            return Ok(self);
        }
        let RationalFunction { mut numerator, mut denominator } = self;
        let shared =
            numerator.iter().zip(&denominator).take_while(|(a, b)| a.is_zero() && b.is_zero()).count();
        let content = budget.content(&Integer::ZERO, &denominator)?;
        let mut content = budget.content(&content, &numerator)?;
        if denominator.last().is_some_and(Integer::is_negative) {
            content = -content;
        }
        for coefficients in [&mut numerator, &mut denominator] {
            coefficients.drain(..shared);
            budget.divide(coefficients, &content)?;
        }
        Ok(RationalFunction { numerator, denominator })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_sums_keep_the_least_denominator() -> Result<()> {
        let budget = &mut Budget::default();
        let function = |coefficients: [i32; 2], denominator: i32| {
            RationalFunction::over_integer(&Polynomial::from_coefficients(coefficients), &denominator.into())
        };
        // The sum of 1/(6(x + 1)^k) + 1/(4x^k).
        let mut sum = RationalFunction::constant(Integer::ZERO);
        for exponent in 1..=40 {
            for (base, denominator) in [([1, 1], 6), ([0, 1], 4)] {
                let power = function(base, 1).power(&(-exponent).into(), budget)?;
                sum = sum.plus(power.times(function([1, 0], denominator), budget)?, budget)?;
            }
        }
        let product = function([0, 1], 1).times(function([1, 1], 1), budget)?.power(&40.into(), budget)?;
        assert_eq!(sum.denominator, product.times(function([12, 0], 1), budget)?.numerator);
        Ok(())
    }
}
