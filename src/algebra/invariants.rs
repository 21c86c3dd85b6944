//! The norm, the trace and the polynomials of an element of K: those of multiplication by it, as a linear map over Q.

use super::{Element, Order};
use crate::arithmetic::{Integer, Polynomial, Rational};
use crate::pari;
use crate::runtime::{Result, guarded};

impl Element {
    /// The determinant of multiplication by this element.
    pub fn norm(&self) -> Rational {
        Rational::new(&self.numerator_matrix().determinant(), &self.denominator.pow(self.algebra.degree()))
    }

    /// The trace of multiplication by this element.
    pub fn trace(&self) -> Rational {
        Rational::new(&self.numerator_matrix().trace(), &self.denominator)
    }

    /// The coefficients of the characteristic polynomial, the constant term first. Its degree is that of the algebra.
    pub fn characteristic_polynomial(&self) -> Result<Vec<Rational>> {
        guarded(|| Ok(self.with_denominator(&self.numerator_polynomial())))
    }

    /// The coefficients of the monic minimal polynomial, the constant term first. In a product of fields it is
    /// square-free, but may be reducible.
    pub fn minimal_polynomial(&self) -> Result<Vec<Rational>> {
        guarded(|| Ok(self.with_denominator(&pari::radical(&self.numerator_polynomial()))))
    }

    /// Whether it is 0 in some field of the algebra. So 0 counts as one.
    pub fn is_zero_divisor(&self) -> bool {
        self.numerator_matrix().determinant().is_zero()
    }

    /// The characteristic polynomial of the element times its denominator.
    pub(crate) fn numerator_polynomial(&self) -> Polynomial {
        pari::characteristic_polynomial(&self.numerator_matrix())
    }

    /// The monic polynomial whose roots are those of a monic one, divided by the denominator of this element.
    fn with_denominator(&self, polynomial: &Polynomial) -> Vec<Rational> {
        let degree = polynomial.degree();
        let coefficients = polynomial.coefficients().iter().enumerate();
        coefficients.map(|(i, entry)| Rational::new(entry, &self.denominator.pow(degree - i))).collect()
    }

    /// Whether the characteristic polynomial has integer coefficients.
    pub(crate) fn is_integral(&self) -> bool {
        let is_whole = |coefficient: &Rational| coefficient.denominator().is_one();
        self.denominator.is_one() || self.with_denominator(&self.numerator_polynomial()).iter().all(is_whole)
    }
}

impl Order {
    /// Whether the element and its inverse both lie in this order.
    pub fn is_unit(&self, element: &Element) -> Result<bool> {
        // By Cayley and Hamilton, an integral element of norm ±1 has a polynomial in itself as its inverse.
        Ok(self.as_ideal().contains_element(element)? && element.norm().numerator().abs() == Integer::ONE)
    }
}
