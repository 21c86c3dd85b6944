//! The CM types that satisfy the Shimura–Taniyama condition, without a splitting field.
//!
//! A type has a sign for each root above the axis: 1 takes the root, and −1 its conjugate. It is valid if its roots
//! are the non-units under some p-adic embedding. Of the traces t of the products of the roots of each type, one
//! is a p-adic unit, and those of the valid types are its conjugates.

use super::roots::{Root, Roots};
use super::weil::WeilPolynomial;
use crate::arithmetic::{Ball, Integer, Polynomial};
use crate::pari;
use crate::runtime::{checkpoint, limits, report, stop};

/// Each type whose first sign is 1, with its t.
fn traces(roots: &[Root], bits: usize) -> Vec<(Vec<i8>, Ball)> {
    let products = roots[1..].iter().fold(vec![(vec![1], roots[0].value.clone())], |products, root| {
        let longer = |(signs, product): (Vec<i8>, Ball)| {
            [(1, root.value.clone()), (-1, root.value.conjugate())]
                .map(|(sign, value)| ([&signs[..], &[sign]].concat(), product.times(&value, bits)))
        };
        products.into_iter().flat_map(longer).collect()
    });
    let trace =
        |product: &Ball| Ball::combination(&[Integer::ONE, Integer::ONE], [product, &product.conjugate()]);
    products.into_iter().map(|(signs, product)| (signs, trace(&product))).collect()
}

/// The product of the y − t, if the precision shows its coefficients.
fn resolvent(traces: &[(Vec<i8>, Ball)], bits: usize) -> Option<Polynomial> {
    let mut coefficients = vec![Ball::integer(&Integer::ONE, bits)];
    for (_, trace) in traces {
        checkpoint();
        coefficients.insert(0, Ball::default());
        for i in 1..coefficients.len() {
            let term = coefficients[i].times(trace, bits);
            coefficients[i - 1].add_multiple(&Integer::from(-1), &term);
        }
    }
    let coefficients: Option<Vec<Integer>> =
        coefficients.iter().map(|ball| ball.rounded_to_integer(bits)).collect();
    coefficients.map(Polynomial::from_coefficients)
}

/// For an ordinary class, from the greatest down.
pub(super) fn valid_types(weil: &WeilPolynomial, roots: &Roots) -> Vec<Vec<i8>> {
    let g = weil.dimension;
    limits::check("for a CM type, the dimension", g, limits::CM_DIMENSION)
        .unwrap_or_else(|error| stop(error));
    report("CM type", 0);
    let mut types = roots.refined((2 + g * weil.q.bits() / 2) << (g - 1), |roots, bits| {
        let mut traces = traces(roots, bits);
        let factors = pari::factor_polynomial(&resolvent(&traces, bits)?);
        let has_unit =
            |factor: &Polynomial| !weil.characteristic.divides(&factor.coefficients()[factor.degree() - 1]);
        let factor =
            factors.into_iter().map(|(factor, _)| factor).find(has_unit).expect("the class is ordinary");
        traces.retain(|(_, trace)| {
            checkpoint();
            Ball::combination(factor.coefficients(), &trace.powers(factor.degree() + 1, bits)).lower_bound()
                <= Integer::ZERO
        });
        // The factor is simple, so it has just this many roots among them.
        (traces.len() == factor.degree()).then(|| Vec::from_iter(traces.into_iter().map(|(signs, _)| signs)))
    });
    types.extend(Vec::from_iter(types.iter().rev().map(|signs| signs.iter().map(|sign| -sign).collect())));
    types
}
