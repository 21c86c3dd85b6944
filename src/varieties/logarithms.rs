//! The complex logarithms of an element at the g roots above the real axis, with proved errors.
//!
//! Elements come as products of powers that are too large to multiply out. The logarithm of such a product is a sum,
//! and its terms are computed with enough extra bits to absorb the exponents.

use std::ops::Sub;

use super::roots::{IsolatedRoots, Roots};
use crate::algebra::FieldInteger;
use crate::arithmetic::{Ball, Integer, Matrix, PowerProduct, add_multiple};
use crate::pari;

/// log φ(α) for each of the g embeddings φ, in fixed point: each entry is 2^accuracy times the real number.
#[derive(Clone)]
pub(super) struct Logarithm {
    /// arg φ(α) / 2π, which matters only modulo 1.
    pub arguments: Vec<Integer>,
    /// log |φ(α)|.
    pub sizes: Vec<Integer>,
}

impl Logarithm {
    /// The logarithm of 1.
    pub fn zero(g: usize) -> Logarithm {
        Logarithm { arguments: vec![Integer::ZERO; g], sizes: vec![Integer::ZERO; g] }
    }

    /// self += factor · other.
    pub fn add_multiple(&mut self, factor: &Integer, other: &Logarithm) {
        add_multiple(&mut self.arguments, factor, &other.arguments);
        add_multiple(&mut self.sizes, factor, &other.sizes);
    }
}

impl Sub for &Logarithm {
    type Output = Logarithm;
    fn sub(self, other: &Logarithm) -> Logarithm {
        let mut difference = self.clone();
        difference.add_multiple(&Integer::from(-1), other);
        difference
    }
}

/// One base of one element, at one root.
struct Term<'a> {
    element: usize,
    root: usize,
    exponent: &'a Integer,
    /// The image of the base, with `bits` bits after the point.
    value: Ball,
    bits: usize,
}

/// All the terms, if each value has a relative error below 2^−`right_bits`.
fn terms<'a>(
    isolated: &IsolatedRoots,
    elements: &'a [PowerProduct<FieldInteger>],
    right_bits: usize,
) -> Option<Vec<Term<'a>>> {
    let mut terms = Vec::new();
    for (element, product) in elements.iter().enumerate() {
        for (base, exponent) in product.factors() {
            for (number, root) in
                isolated.roots.iter().enumerate().filter(|(_, root)| root.field == base.field)
            {
                let value = Ball::combination(&base.coordinates, &root.integral_basis);
                if value.radius.shifted_left(right_bits) >= value.lower_bound() {
                    return None;
                }
                terms.push(Term { element, root: number, exponent, value, bits: isolated.bits });
            }
        }
    }
    Some(terms)
}

/// The logarithm of each element. Every entry is off by at most 2.
pub(super) fn logarithms(
    roots: &Roots,
    elements: &[PowerProduct<FieldInteger>],
    accuracy: usize,
) -> Vec<Logarithm> {
    // At the finer scale the logarithm of a base is off by at most 4, so their sum is off by less than 2^guard.
    let exponents = elements.iter().flat_map(PowerProduct::factors).map(|(_, exponent)| exponent.abs());
    let guard = exponents.sum::<Integer>().bits() + 2;
    let finer = accuracy + guard;
    let terms = roots.refined(finer + 32, |isolated| terms(isolated, elements, finer));

    let values =
        terms.iter().map(|term| [term.value.real.clone(), term.value.imaginary.clone(), term.bits.into()]);
    let term_logarithms = pari::complex_logarithms(&Matrix::with_rows(3, values), finer);
    let mut sums = vec![Logarithm::zero(roots.count()); elements.len()];
    for (term, logarithm) in terms.iter().zip(term_logarithms) {
        sums[term.element].sizes[term.root].add_product(term.exponent, &logarithm.size);
        sums[term.element].arguments[term.root].add_product(term.exponent, &logarithm.argument);
    }

    for entry in sums.iter_mut().flat_map(|sum| sum.arguments.iter_mut().chain(&mut sum.sizes)) {
        *entry = entry.shifted_right(guard);
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Algebra, Options};

    #[test]
    fn a_huge_power_of_a_root_of_unity_keeps_its_argument() {
        // x = 1 + i, so x²/2 = i, and its power 4k + 1 is i again.
        let algebra = Algebra::parse("x^2 - 2x + 2").unwrap();
        let exponent = Integer::from(10).pow(80) + Integer::ONE;
        let compute = || {
            let power = algebra.parse_elements("x^2/2")?[0].in_fields().pow(&exponent);
            Ok(logarithms(&Roots::new(&algebra), &[power], 40).remove(0))
        };
        let logarithm = Options::default().apply(compute).unwrap();
        let argument = logarithm.arguments[0].modulo(&Integer::ONE.shifted_left(40));
        assert!((argument - Integer::ONE.shifted_left(38)).abs() <= 2.into());
        assert!(logarithm.sizes[0].abs() <= 2.into());
    }
}
