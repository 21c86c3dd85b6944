//! The CM types of an ordinary Weil polynomial that satisfy the Shimura–Taniyama condition, without a splitting field.
//!
//! A *CM type* picks one root from each pair of conjugate roots. It is *valid* if, under some embedding of the
//! algebraic numbers into the p-adic ones, it picks exactly the roots that are not units. Only for a valid type are the
//! positive elements the polarisations (Howe).
//!
//! Give a type the *trace* t = z + z̄, where z is the product of its roots. A type and its opposite have the same one.
//! Under a fixed embedding, just one of the 2^(g−1) traces is a p-adic unit, and it is that of a valid type. The valid
//! types are one orbit of the Galois group, so their traces are the roots of the one irreducible factor of ∏ (y − t)
//! whose roots have a sum prime to p (docs/methods/varieties.md, "CM types").

use std::sync::Arc;

use super::conjugation::Conjugation;
use super::logarithms::logarithms;
use super::roots::{IsolatedRoots, Roots};
use crate::algebra::Element;
use crate::arithmetic::{Ball, Integer, Polynomial};
use crate::isogeny_classes::WeilPolynomial;
use crate::pari;
use crate::runtime::{Result, checkpoint, limits, report, stop};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct CmType {
    /// For each root above the real axis, from left to right: 1 picks it, and −1 its conjugate.
    pub signs: Arc<[i8]>,
}

/// A real element that is negative at one root and positive at the next on its right, if their balls are far enough
/// apart. It is a multiple of F + V − 2s, for a short fraction s between their real parts.
fn separating_element(trace: &Element, left: &Ball, right: &Ball, bits: usize) -> Option<Element> {
    let lower = &left.real + &left.radius;
    let upper = &right.real - &right.radius;
    // Isolated roots have a positive gap. It is at least twice 2^shift, so the next multiple of that after `lower` lies
    // inside it.
    let shift = (&upper - &lower).bits().checked_sub(2)?.min(bits);
    let numerator = lower.shifted_right(shift) + Integer::ONE;
    let denominator = Integer::ONE.shifted_left(bits - shift);
    Some(&trace.scaled(&denominator) - &trace.algebra().scalar(numerator.shifted_left(1)))
}

impl CmType {
    /// The type on which an imaginary element is positive. The element is not a zero divisor.
    pub fn of_positive_element(element: &Element, roots: &Roots) -> CmType {
        // Each argument is a quarter of a turn or three quarters, and is known to within 2 of these 256 steps.
        let arguments = logarithms(roots, &[element.in_fields()], 8).remove(0).arguments;
        let sign = |argument: &Integer| if argument.modulo(&256.into()) < 128.into() { 1 } else { -1 };
        CmType { signs: arguments.iter().map(sign).collect() }
    }

    /// An imaginary element whose imaginary part is positive at each root of this type.
    pub fn positive_element(&self, conjugation: &Conjugation, roots: &Roots) -> Element {
        let trace = &conjugation.frobenius + &conjugation.verschiebung;
        let signs = &self.signs;
        let g = signs.len();

        // F − V has a positive imaginary part at each root above the axis. It gets the last sign of the type. Wherever
        // the type changes its sign, a factor then flips the sign at all the roots to the left.
        let difference = &conjugation.frobenius - &conjugation.verschiebung;
        roots.refined(0, |isolated| {
            let mut product = if signs[g - 1] > 0 { difference.clone() } else { -&difference };
            for k in (1..g).filter(|&k| signs[k - 1] != signs[k]) {
                let left = &isolated.roots[k - 1].value;
                let right = &isolated.roots[k].value;
                product = &product * &separating_element(&trace, left, right, isolated.bits)?;
            }
            Some(product)
        })
    }

    fn opposite(&self) -> CmType {
        CmType { signs: self.signs.iter().map(|sign| -sign).collect() }
    }

    /// The part that concerns some of the fields. It is a valid type of the product of their polynomials.
    pub fn restricted(&self, roots: &Roots, fields: &[usize]) -> CmType {
        roots.refined(0, |isolated| {
            let kept =
                isolated.roots.iter().zip(self.signs.iter()).filter(|(root, _)| fields.contains(&root.field));
            Some(CmType { signs: kept.map(|(_, &sign)| sign).collect() })
        })
    }
}

/// Signs for the first roots, with the product z of the roots that they pick.
struct Choice {
    signs: Vec<i8>,
    product: Ball,
}

impl Choice {
    fn trace(&self) -> Ball {
        Ball::combination(&[Integer::ONE, Integer::ONE], [&self.product, &self.product.conjugate()])
    }
}

/// The types whose first sign is 1, from the greatest down.
fn all_choices(isolated: &IsolatedRoots) -> Vec<Choice> {
    let mut choices = vec![Choice { signs: vec![1], product: isolated.roots[0].value.clone() }];
    for root in &isolated.roots[1..] {
        let mut longer = Vec::new();
        for Choice { signs, product } in choices {
            for (sign, value) in [(1, root.value.clone()), (-1, root.value.conjugate())] {
                let signs = [&signs[..], &[sign]].concat();
                longer.push(Choice { signs, product: product.times(&value, isolated.bits) });
            }
        }
        choices = longer;
    }
    choices
}

/// ∏ (y − t), which has integer coefficients, if the precision shows them.
fn resolvent(choices: &[Choice], bits: usize) -> Option<Polynomial> {
    let mut coefficients = vec![Ball::integer(&Integer::ONE, bits)];
    for choice in choices {
        checkpoint();
        let trace = choice.trace();
        coefficients.insert(0, Ball::default());
        for power in 1..coefficients.len() {
            let term = coefficients[power].times(&trace, bits);
            coefficients[power - 1].add_multiple(&Integer::from(-1), &term);
        }
    }
    let integers: Option<Vec<Integer>> =
        coefficients.iter().map(|ball| ball.rounded_to_integer(bits)).collect();
    integers.map(Polynomial::from_coefficients)
}

/// The valid types whose first sign is 1, if the precision suffices.
fn valid_half(weil: &WeilPolynomial, isolated: &IsolatedRoots) -> Option<Vec<CmType>> {
    let choices = all_choices(isolated);
    let factors = pari::factor_polynomial(&resolvent(&choices, isolated.bits)?);
    let has_unit_root =
        |factor: &Polynomial| !weil.field.characteristic.divides(&factor.coefficients()[factor.degree() - 1]);
    let factor =
        factors.into_iter().map(|(factor, _)| factor).find(has_unit_root).expect("the class is ordinary");

    let mut types = Vec::new();
    for choice in choices {
        checkpoint();
        let powers = choice.trace().powers(factor.degree() + 1, isolated.bits);
        let may_be_root = Ball::combination(factor.coefficients(), &powers).lower_bound() <= Integer::ZERO;
        if may_be_root {
            types.push(CmType { signs: choice.signs.into() });
        }
    }
    // The factor divides the resolvent once, so as many choices as its degree are its roots. If no more are left, those
    // are they.
    (types.len() == factor.degree()).then_some(types)
}

/// Refuses a class whose CM types are out of reach.
pub(super) fn check_dimension(weil: &WeilPolynomial) -> Result<()> {
    limits::check("for a CM type, the dimension", weil.dimension, limits::CM_DIMENSION)
}

/// For an ordinary class, from the greatest down.
pub(super) fn valid_types(weil: &WeilPolynomial, roots: &Roots) -> Vec<CmType> {
    let g = weil.dimension;
    check_dimension(weil).unwrap_or_else(|error| stop(error));
    report("CM type", 0);

    // Each of the 2^(g−1) traces is at most 2√q^g.
    let resolvent_bits = (2 + g * weil.field.q.bits() / 2) << (g - 1);
    let mut types = roots.refined(resolvent_bits, |isolated| valid_half(weil, isolated));
    let opposites = Vec::from_iter(types.iter().rev().map(CmType::opposite));
    types.extend(opposites);
    types
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Algebra, Options};

    fn valid_signs(polynomial: &str) -> Vec<Vec<i8>> {
        let algebra = Algebra::parse(polynomial).unwrap();
        let compute =
            || Ok(valid_types(&WeilPolynomial::new(algebra.polynomial().unwrap())?, &Roots::new(&algebra)));
        Options::default().apply(compute).unwrap().iter().map(|cm_type| cm_type.signs.to_vec()).collect()
    }

    #[test]
    fn roots_in_one_field_are_picked_by_one_prime() {
        // The roots above the axis are −2 + i, −1 + 2i and 1 + 2i. The prime 2 − i of Z[i] divides the first and the
        // last.
        assert_eq!(valid_signs("(x^2 - 2x + 5)(x^2 + 4x + 5)(x^2 + 2x + 5)"), [[1, -1, 1], [-1, 1, -1]]);
    }

    #[test]
    fn roots_in_independent_fields_are_picked_freely() {
        assert_eq!(valid_signs("(x^2 - 2x + 5)(x^2 + x + 5)"), [[1, 1], [1, -1], [-1, 1], [-1, -1]]);
    }
}
