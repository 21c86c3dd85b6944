//! Radicals such as √−5 as elements of an algebra.
//!
//! A field that holds √−5 also holds −√−5, and no computation tells which of them a text means. So an algebra has a
//! list of *known* radicals, each with its element, and a text may use their rational multiples. An algebra that was
//! named by radicals knows those. One that was named by a polynomial knows them only if x is the usual root of a
//! quadratic, a binomial or a cyclotomic polynomial.

use super::{Algebra, Element};
use crate::arithmetic::{Integer, Polynomial, Radical, Rational, cyclotomic_polynomial};
use crate::budget::RationalFunction;
use crate::runtime::limits;

/// A radical, and the element that it is.
#[derive(Clone)]
pub(super) struct KnownRadical {
    pub radical: Radical,
    pub element: Element,
}

impl Algebra {
    /// The radicals that the name of this algebra shows.
    pub(super) fn known_radicals(&self) -> Vec<KnownRadical> {
        let Some(polynomial) = self.polynomial().filter(|_| self.table().is_none()) else {
            return Vec::new();
        };
        let element = |(radical, value): &(Radical, RationalFunction)| KnownRadical {
            radical: radical.clone(),
            element: self.value_of_polynomial(value),
        };
        match self.variable().description {
            Some(_) => self.variable().radicals.iter().map(element).collect(),
            None => with_products(usual_radicals(polynomial, &self.root())),
        }
    }
}

/// The element that `radical` is, if it is a rational multiple of a known one.
pub(super) fn find(known: &[KnownRadical], radical: &Radical) -> Option<Element> {
    let multiple = |known: &KnownRadical| {
        Some(&known.element.algebra.rational(&radical.ratio(&known.radical)?) * &known.element)
    };
    known.iter().find_map(multiple)
}

/// For a monic f: x = (−b + √(b² − 4c))/2 if f = x² + bx + c, the real root of a binomial, and exp(2πi/n) for Φ_n.
fn usual_radicals(polynomial: &Polynomial, root: &Element) -> Vec<KnownRadical> {
    let algebra = &root.algebra;
    let degree = polynomial.degree();
    let coefficients = polynomial.coefficients();
    let constant = &coefficients[0];
    // A digit has less than 4 bits, so no radical of a text could match a longer coefficient.
    if degree < 2 || coefficients.iter().any(|coefficient| coefficient.bits() > 4 * limits::RADICAND_DIGITS) {
        return Vec::new();
    }
    if degree == 2 {
        let linear = &coefficients[1];
        let discriminant = linear * linear - Integer::from(4) * constant;
        let element = &root.scaled(&2.into()) + &algebra.scalar(linear.clone());
        return Vec::from_iter(named(Radical::root(&discriminant.into(), 2), &element));
    }
    // φ(n) ≥ n/5 for every n with φ(n) within the limit on the degree.
    let is_cyclotomic =
        |&order: &usize| cyclotomic_polynomial(order).is_ok_and(|candidate| candidate == *polynomial);
    if constant.is_one()
        && let Some(order) = (degree + 1..=5 * degree).find(is_cyclotomic)
    {
        return Vec::from_iter(named(Radical::of_unity(order), root));
    }
    if coefficients[1..degree].iter().all(Integer::is_zero) && (degree % 2 == 1 || constant.is_negative()) {
        let is_irreducible = |known: &KnownRadical| matches!(known.radical, Radical::Root { degree: own, .. } if own == degree);
        return Vec::from_iter(
            named(Radical::root(&(-constant).into(), degree), root).filter(is_irreducible),
        );
    }
    Vec::new()
}

/// From an element that is a factor times a radical.
fn named((factor, radical): (Rational, Option<Radical>), element: &Element) -> Option<KnownRadical> {
    Some(KnownRadical { radical: radical?, element: element.divided_by(&element.algebra.rational(&factor)) })
}

/// These radicals, their powers, the products of the square roots among them, and what ζ_3 = (−1 + √−3)/2 gives.
pub(super) fn with_products(radicals: Vec<KnownRadical>) -> Vec<KnownRadical> {
    let mut powers = Vec::new();
    for KnownRadical { radical, element } in radicals {
        let (Radical::Root { degree: count, .. } | Radical::OfUnity(count)) = radical;
        let mut power = element.clone();
        for exponent in 1..count {
            match &radical {
                Radical::Root { radicand, degree } => {
                    let common = Integer::from(exponent)
                        .gcd(&(*degree).into())
                        .to_usize()
                        .expect("it divides the degree");
                    powers.extend(named(
                        Radical::root(&radicand.pow(exponent / common).into(), degree / common),
                        &power,
                    ));
                }
                Radical::OfUnity(order) if order.is_multiple_of(exponent) => {
                    powers.extend(named(Radical::of_unity(order / exponent), &power))
                }
                Radical::OfUnity(_) => {}
            }
            power = &power * &element;
        }
    }
    let root_of_minus_three = Radical::Root { radicand: (-3).into(), degree: 2 };
    if let Some(cube_root) = find(&powers, &Radical::OfUnity(3)) {
        let element = &cube_root.scaled(&2.into()) + &cube_root.algebra.scalar(1);
        powers.push(KnownRadical { radical: root_of_minus_three.clone(), element });
    }

    let mut known: Vec<KnownRadical> = Vec::new();
    for power in powers {
        if known.iter().all(|earlier| power.radical.ratio(&earlier.radical).is_none()) {
            let product = |earlier: &KnownRadical| {
                named(earlier.radical.times(&power.radical)?, &(&earlier.element * &power.element))
            };
            let products = Vec::from_iter(known.iter().filter_map(product));
            known.extend(products);
            known.push(power);
        }
    }
    if let Some(root) = find(&known, &root_of_minus_three) {
        for (order, real_part) in [(3, -1), (6, 1)] {
            let element = (&root + &root.algebra.scalar(real_part)).divided_by(&root.algebra.scalar(2));
            known.push(KnownRadical { radical: Radical::OfUnity(order), element });
        }
    }
    known
}
