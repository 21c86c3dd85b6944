//! The arithmetic of elements.

use std::ops::{Add, Mul, Neg, Sub};

use super::Element;
use crate::arithmetic::{Integer, add_multiple, power};
use crate::runtime::{Error, Result, guarded, limits, stop};

/// Stops a power of an element or of an ideal before a product that would have too many digits.
pub(super) fn check_digits_of_power(digits: usize) {
    if let Err(error) = limits::check("the number of digits of the power", digits, limits::EXPANDED_DIGITS) {
        stop(error);
    }
}

impl Element {
    /// The sum with an element of the same algebra.
    pub fn sum(&self, other: &Element) -> Result<Element> {
        self.algebra.require_same(&other.algebra)?;
        Ok(self + other)
    }

    /// The difference from an element of the same algebra.
    pub fn difference(&self, other: &Element) -> Result<Element> {
        self.algebra.require_same(&other.algebra)?;
        Ok(self - other)
    }

    /// The product with an element of the same algebra.
    pub fn product(&self, other: &Element) -> Result<Element> {
        self.algebra.require_same(&other.algebra)?;
        Ok(self * other)
    }

    /// The quotient by an element of the same algebra that is not a zero divisor.
    pub fn quotient(&self, divisor: &Element) -> Result<Element> {
        let inverse =
            divisor.inverse().ok_or_else(|| Error::BadInput("the divisor is a zero divisor".into()))?;
        self.product(&inverse)
    }

    /// A power, unless it would pass [`EXPANDED_DIGITS`](crate::limits::EXPANDED_DIGITS). A zero divisor has no
    /// negative ones.
    pub fn power(&self, exponent: &Integer) -> Result<Element> {
        guarded(|| {
            let one = self.algebra.unit_element();
            let base = if exponent.is_negative() { one.quotient(self)? } else { self.clone() };
            let product = |first: &Element, second: &Element| {
                check_digits_of_power(first.digits() + second.digits());
                first * second
            };
            Ok(power(&base, &exponent.abs(), || one, product))
        })
    }

    /// About the number of decimal digits of the longest coordinate, or of the denominator.
    fn digits(&self) -> usize {
        self.coordinates.iter().map(Integer::bits).fold(self.denominator.bits(), usize::max) * 3 / 10
    }

    /// self + factor · other.
    fn plus_multiple(&self, factor: &Integer, other: &Element) -> Element {
        assert!(self.algebra == other.algebra, "the elements lie in different algebras");
        let mut sum = Vec::from_iter(self.coordinates.iter().map(|entry| entry * &other.denominator));
        add_multiple(&mut sum, &(factor * &self.denominator), &other.coordinates);
        Element::reduced(&self.algebra, sum, &self.denominator * &other.denominator)
    }

    /// The multiple by an integer.
    pub(crate) fn scaled(&self, factor: &Integer) -> Element {
        let coordinates = self.coordinates.iter().map(|entry| entry * factor).collect();
        Element::reduced(&self.algebra, coordinates, self.denominator.clone())
    }

    /// The quotient by an element that is known not to be a zero divisor.
    pub(crate) fn divided_by(&self, divisor: &Element) -> Element {
        self * &divisor.inverse().expect("the divisor is invertible")
    }

    pub(crate) fn pow(&self, exponent: usize) -> Element {
        power(self, &exponent.into(), || self.algebra.unit_element(), |a, b| a * b)
    }

    /// The first `count` of 1, self, self², ...
    pub(crate) fn powers(&self, count: usize) -> Vec<Element> {
        let one = self.algebra.unit_element();
        std::iter::successors(Some(one), |power| Some(power * self)).take(count).collect()
    }
}

/// The sum. Panics unless both lie in one algebra.
impl Add for &Element {
    type Output = Element;
    fn add(self, other: &Element) -> Element {
        self.plus_multiple(&Integer::ONE, other)
    }
}

/// The difference. Panics unless both lie in one algebra.
impl Sub for &Element {
    type Output = Element;
    fn sub(self, other: &Element) -> Element {
        self.plus_multiple(&Integer::from(-1), other)
    }
}

/// The product. It panics if the algebras differ, whereas [`Element::product`] then returns an error.
impl Mul for &Element {
    type Output = Element;
    fn mul(self, other: &Element) -> Element {
        assert!(self.algebra == other.algebra, "the elements lie in different algebras");
        let product = self.algebra.multiply(&self.coordinates, &other.coordinates);
        Element::reduced(&self.algebra, product, &self.denominator * &other.denominator)
    }
}

impl Neg for &Element {
    type Output = Element;
    fn neg(self) -> Element {
        self.scaled(&Integer::from(-1))
    }
}
