//! The arithmetic of elements.

use std::ops::{Add, Mul, Neg, Sub};

use super::Element;
use crate::arithmetic::{Integer, Rational, add_multiple, power};

impl Element {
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

    /// The determinant of multiplication by this element.
    pub(crate) fn norm(&self) -> Rational {
        Rational::new(&self.numerator_matrix().determinant(), &self.denominator.pow(self.algebra.degree()))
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
