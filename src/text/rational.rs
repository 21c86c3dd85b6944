//! Rational functions in one variable: the values of expressions.

use std::slice;

use super::budget::Budget;
use super::number::bounded_exponent;
use super::source::excerpt;
use crate::arithmetic::{Integer, Polynomial};
use crate::runtime::{Error, Result, require};

/// A quotient of integer polynomials, each from the constant term up. They share no content and no
/// power of the variable, and the leading coefficient of the denominator is positive.
pub(super) struct Rational {
    pub numerator: Vec<Integer>,
    pub denominator: Vec<Integer>,
}

impl Rational {
    pub fn constant(value: Integer) -> Rational {
        let numerator = if value.is_zero() { Vec::new() } else { vec![value] };
        Rational { numerator, denominator: vec![Integer::ONE] }
    }

    pub fn variable() -> Rational {
        Rational { numerator: vec![Integer::ZERO, Integer::ONE], denominator: vec![Integer::ONE] }
    }

    pub fn is_constant(&self) -> bool {
        self.numerator.len() <= 1 && self.denominator.len() == 1
    }

    pub fn into_integer(mut self) -> Option<Integer> {
        (self.is_constant() && self.denominator[0].is_one()).then(|| self.numerator.pop().unwrap_or_default())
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

    pub fn negated(mut self, budget: &mut Budget) -> Result<Rational> {
        budget.negate(&mut self.numerator)?;
        Ok(self)
    }

    /// The sum, over the least common multiple of the denominators.
    pub fn plus(mut self, mut other: Rational, budget: &mut Budget) -> Result<Rational> {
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

    pub fn times(self, other: Rational, budget: &mut Budget) -> Result<Rational> {
        let numerator = budget.product(&self.numerator, &other.numerator)?;
        let denominator = budget.product(&self.denominator, &other.denominator)?;
        Rational { numerator, denominator }.reduced(budget)
    }

    pub fn over(self, other: Rational, budget: &mut Budget) -> Result<Rational> {
        self.times(other.inverse(budget)?, budget)
    }

    pub fn power(self, exponent: Rational, budget: &mut Budget) -> Result<Rational> {
        let Some(exponent) = exponent.into_integer() else {
            return Err(Error::BadInput("the exponent is not an integer".into()));
        };
        let size = bounded_exponent(&exponent)?;
        let base = if exponent.is_negative() { self.inverse(budget)? } else { self };
        let numerator = budget.power(&base.numerator, size)?;
        Ok(Rational { numerator, denominator: budget.power(&base.denominator, size)? })
    }

    fn inverse(self, budget: &mut Budget) -> Result<Rational> {
        require!(!self.numerator.is_empty(), "this divides by zero");
        Rational { numerator: self.denominator, denominator: self.numerator }.reduced(budget)
    }

    fn reduced(self, budget: &mut Budget) -> Result<Rational> {
        if self.numerator.is_empty() {
            return Ok(Rational::constant(Integer::ZERO));
        }
        if self.denominator == [Integer::ONE] {
            return Ok(self);
        }
        let Rational { mut numerator, mut denominator } = self;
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
        Ok(Rational { numerator, denominator })
    }
}
