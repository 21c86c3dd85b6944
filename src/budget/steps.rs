//! The budget of one text, and the arithmetic of polynomials over Z within it.
//!
//! The limits on degree and digits bound one operation, and the budget bounds their total. A step is
//! about a nanosecond. Each word that is stored costs many steps, so memory is bounded as well.

use std::f64::consts::LOG2_10;
use std::slice;

use crate::arithmetic::{Integer, convolution};
use crate::runtime::{Error, Result, checkpoint, limits};

/// The steps for one call of GMP or of the allocator.
const CALL: u64 = 80;
/// The steps to pass over a coefficient, or to store one word of it.
const WORD: u64 = 16;
/// The cost of a division and of a greatest common divisor, in multiplications.
pub(super) const DIVISION: u64 = 3;
pub(super) const GCD: u64 = 20;

/// The steps spent so far on one text. A charge for polynomials is below 2³², by the limits on degree, digits and the
/// length of a text.
///
/// Coefficients run from the constant term up to a non-zero one.
#[derive(Default)]
pub(crate) struct Budget {
    spent: u64,
}

pub(super) fn words(value: &Integer) -> u64 {
    if value.to_i64().is_some() { 1 } else { value.bits().div_ceil(64) as u64 }
}

/// The steps to multiply integers of these lengths in words, as fitted to Toom–Cook multiplication.
pub(super) fn multiplication(first: u64, second: u64) -> u64 {
    CALL + first.max(second) * (WORD + 4 * first.min(second).isqrt())
}

/// The absolute value of an exponent, if it is within the limit.
pub(crate) fn bounded_exponent(exponent: &Integer) -> Result<usize> {
    exponent.abs().to_usize().filter(|&size| size <= limits::EXPONENT as usize).ok_or_else(|| {
        Error::LimitReached(format!("the exponent is above the limit of {}", limits::EXPONENT))
    })
}

fn trim(coefficients: &mut Vec<Integer>) {
    while coefficients.last().is_some_and(Integer::is_zero) {
        coefficients.pop();
    }
}

impl Budget {
    pub(super) fn spend(&mut self, steps: u64) -> Result<()> {
        self.spent = self.spent.saturating_add(steps);
        if self.spent > limits::READING_STEPS {
            let limit = limits::READING_STEPS;
            return Err(Error::LimitReached(format!(
                "the arithmetic takes more than the limit of {limit} steps"
            )));
        }
        Ok(())
    }

    fn spend_on_pass(&mut self, length: usize) -> Result<()> {
        checkpoint();
        self.spend(CALL + WORD * length as u64)
    }

    fn spend_on_products(&mut self, count: u64, first: &Integer, second: &Integer) -> Result<()> {
        self.spend(count * multiplication(words(first), words(second)))
    }

    /// Pays for a copy of these integers, or for making them.
    pub fn spend_on_copy(&mut self, values: &[Integer]) -> Result<()> {
        self.spend(CALL + WORD * values.iter().map(words).sum::<u64>())
    }

    /// Pays for work whose size is not looked at, such as a copy of a defined polynomial. A text can afford some
    /// hundreds.
    pub fn spend_flat_rate(&mut self) -> Result<()> {
        self.spend(limits::TEXT_BYTES as u64 / 8)
    }

    /// Pays for the conversion of decimal digits, of which a word holds 19.
    pub fn spend_on_digits(&mut self, digits: usize) -> Result<()> {
        let length = digits.div_ceil(19) as u64;
        self.spend(2 * multiplication(length, length))
    }

    pub(super) fn check_digits(&mut self, value: &Integer) -> Result<()> {
        let safe_bits = (limits::DIGITS as f64 * LOG2_10) as usize;
        if value.to_i64().is_some() || value.bits() <= safe_bits {
            return Ok(());
        }
        self.spend_on_digits(limits::DIGITS)?;
        if value.abs() >= Integer::from(10).pow(limits::DIGITS) {
            return Err(Error::LimitReached(format!(
                "a value passes the limit of {} digits",
                limits::DIGITS
            )));
        }
        Ok(())
    }

    pub fn negate(&mut self, coefficients: &mut [Integer]) -> Result<()> {
        self.spend_on_pass(coefficients.len())?;
        for coefficient in coefficients.iter_mut().filter(|c| !c.is_zero()) {
            self.spend_on_products(1, coefficient, &Integer::ONE)?;
            *coefficient = -&*coefficient;
        }
        Ok(())
    }

    /// sum += x^shift · terms.
    pub fn add(&mut self, sum: &mut Vec<Integer>, shift: usize, terms: &[Integer]) -> Result<()> {
        self.spend_on_pass(shift + terms.len())?;
        sum.resize(sum.len().max(shift + terms.len()), Integer::ZERO);
        for (entry, term) in sum[shift..].iter_mut().zip(terms).filter(|(_, term)| !term.is_zero()) {
            self.spend(CALL + WORD * words(entry).max(words(term)))?;
            *entry += term;
            self.check_digits(entry)?;
        }
        trim(sum);
        Ok(())
    }

    pub fn product(&mut self, first: &[Integer], second: &[Integer]) -> Result<Vec<Integer>> {
        if first.is_empty() || second.is_empty() {
            return Ok(Vec::new());
        }
        limits::check("the degree", first.len() + second.len() - 2, limits::DEGREE)?;
        self.spend_on_pass(first.len() + second.len())?;
        for factor in first.iter().filter(|c| !c.is_zero()) {
            self.spend_on_pass(second.len())?;
            for term in second.iter().filter(|c| !c.is_zero()) {
                self.spend_on_products(1, factor, term)?;
            }
        }
        let product = convolution(first, second);
        product.iter().try_for_each(|coefficient| self.check_digits(coefficient))?;
        Ok(product)
    }

    pub fn power(&mut self, base: &[Integer], exponent: usize) -> Result<Vec<Integer>> {
        // The limits on the degree and on an exponent keep this product below 2³². Zero has no coefficients.
        limits::check("the degree", base.len().saturating_sub(1) * exponent, limits::DEGREE)?;
        let mut power = vec![Integer::ONE];
        for position in (0..usize::BITS - exponent.leading_zeros()).rev() {
            power = self.product(&power, &power)?;
            if exponent >> position & 1 == 1 {
                power = self.product(&power, base)?;
            }
        }
        Ok(power)
    }

    /// The greatest common divisor of `first` and the coefficients.
    pub fn content(&mut self, first: &Integer, coefficients: &[Integer]) -> Result<Integer> {
        self.spend_on_pass(coefficients.len())?;
        let mut common = first.abs();
        for coefficient in coefficients.iter().rev().filter(|c| !c.is_zero()) {
            if common.is_one() {
                break;
            }
            self.spend_on_products(DIVISION, &common, coefficient)?;
            if !common.divides(coefficient) {
                self.spend_on_products(GCD, &common, coefficient)?;
                common = common.gcd(coefficient);
            }
        }
        Ok(common)
    }

    /// Divides the coefficients by a common divisor.
    pub fn divide(&mut self, coefficients: &mut [Integer], divisor: &Integer) -> Result<()> {
        for coefficient in coefficients.iter_mut().filter(|c| !c.is_zero() && !divisor.is_one()) {
            self.spend_on_products(DIVISION, coefficient, divisor)?;
            *coefficient = coefficient.divided_by(divisor);
        }
        Ok(())
    }

    /// Divides the coefficients by their content, and returns it.
    pub fn make_primitive(&mut self, coefficients: &mut [Integer]) -> Result<Integer> {
        let content = self.content(&Integer::ZERO, coefficients)?;
        self.divide(coefficients, &content)?;
        Ok(content)
    }

    /// The quotient in Z\[x\] by a non-zero polynomial, if there is one.
    pub fn quotient(&mut self, dividend: &[Integer], divisor: &[Integer]) -> Result<Option<Vec<Integer>>> {
        let leading = divisor.last().expect("the divisor is not zero");
        let mut rest = self.product(&[Integer::ONE], dividend)?;
        // A dividend of lower degree leaves the quotient empty, which is zero.
        let mut quotient = vec![Integer::ZERO; (dividend.len() + 1).saturating_sub(divisor.len())];
        while let Some(shift) = rest.len().checked_sub(divisor.len())
            && let Some(top) = rest.last()
        {
            self.spend_on_products(2 * DIVISION, top, leading)?;
            if !leading.divides(top) {
                break;
            }
            quotient[shift] = top.divided_by(leading);
            let multiple = self.product(&[-&quotient[shift]], divisor)?;
            self.add(&mut rest, shift, &multiple)?;
        }
        Ok(rest.is_empty().then_some(quotient))
    }

    /// A greatest common divisor in Z\[x\] of non-zero polynomials, by primitive pseudo-remainders.
    pub fn gcd(&mut self, first: &[Integer], second: &[Integer]) -> Result<Vec<Integer>> {
        let mut first = first.to_vec();
        let mut second = second.to_vec();
        let first_content = self.make_primitive(&mut first)?;
        let second_content = self.make_primitive(&mut second)?;
        while let Some(leading) = second.last() {
            while let Some(shift) = first.len().checked_sub(second.len())
                && let Some(top) = first.last()
            {
                let multiple = self.product(&[-top], &second)?;
                first = self.product(slice::from_ref(leading), &first)?;
                self.add(&mut first, shift, &multiple)?;
            }
            self.make_primitive(&mut first)?;
            (first, second) = (second, first);
        }
        let content = self.content(&first_content, &[second_content])?;
        self.product(&[content], &first)
    }
}
