//! The roots of a Weil polynomial above the real axis, from left to right, with proved errors.

use crate::algebra::{Algebra, Components};
use crate::arithmetic::{Ball, Integer, Matrix, add_multiple};
use crate::pari;
use crate::runtime::Lazy;

const LEAST_BITS: usize = 192;

pub(super) struct Root {
    /// The number of its field.
    pub field: usize,
    pub value: Ball,
    /// The images of the integral basis of that field.
    basis: Vec<Ball>,
}

/// The roots to 192, 384, ... bits, as they are needed. None stands for too few bits to tell them apart.
pub(super) struct Roots {
    algebra: Algebra,
    levels: [Lazy<Option<Vec<Root>>>; 32],
}

/// A polynomial f of degree n has a root within n |f(z) / f'(z)| of any z. So if the discs around g points
/// are disjoint and above the axis, each has one of the g roots there.
fn isolate(algebra: &Algebra, bits: usize) -> Option<Vec<Root>> {
    let (maximal, mut roots) = (algebra.maximal_order(), Vec::new());
    for (number, field) in maximal.fields.iter().enumerate() {
        let (coefficients, degree) = (field.polynomial.coefficients(), field.range.len());
        let derivative = Vec::from_iter((1..=degree).map(|i| &coefficients[i] * Integer::from(i)));
        for place in pari::root_powers(&field.polynomial, bits).iter().filter(|place| place.height() == 2) {
            let mut value =
                Ball { real: place[0][1].clone(), imaginary: place[1][1].clone(), radius: Integer::ZERO };
            let powers = value.powers(degree + 1, bits);
            let slope = Some(Ball::combination(&derivative, &powers).lower_bound())
                .filter(|slope| *slope > Integer::ZERO)?;
            let distance = Ball::combination(coefficients, &powers)
                .upper_bound()
                .shifted(bits as isize)
                .quotient(&slope);
            value.radius = (distance + Integer::ONE) * Integer::from(2 * degree);
            let powers = value.powers(algebra.degree(), bits);
            let image =
                |i: usize| Ball::combination(&maximal.basis[i], &powers).divided_by(&maximal.denominator);
            roots.push(Root { field: number, basis: field.range.clone().map(image).collect(), value });
        }
    }
    roots.sort_by(|first, second| first.value.real.cmp(&second.value.real));
    let are_apart = |pair: &[Root]| {
        &pair[1].value.real - &pair[0].value.real > &pair[0].value.radius + &pair[1].value.radius
    };
    let are_above = roots.iter().all(|root| root.value.imaginary > root.value.radius);
    (2 * roots.len() == algebra.degree() && are_above && roots.windows(2).all(are_apart)).then_some(roots)
}

impl Roots {
    pub fn new(algebra: &Algebra) -> Roots {
        Roots { algebra: algebra.clone(), levels: Default::default() }
    }

    /// What `attempt` makes of the roots and their bits, at the first precision from `least` on that suffices.
    pub fn refined<T>(&self, least: usize, attempt: impl Fn(&[Root], usize) -> Option<T>) -> T {
        let levels = self.levels.iter().enumerate().map(|(level, roots)| (roots, LEAST_BITS << level));
        let mut levels = levels.filter(|&(_, bits)| bits >= least);
        let found = levels
            .find_map(|(roots, bits)| attempt(roots.get(|| isolate(&self.algebra, bits)).as_ref()?, bits));
        found.expect("the memory limit ends the search before the levels do")
    }

    /// For each element a row: 2^accuracy times arg / 2π at each root, and then times log | |, each to within 2.
    pub fn logarithms(&self, elements: &[Components], accuracy: usize) -> Matrix {
        let g = self.algebra.degree() / 2;
        let exponents = elements
            .iter()
            .flatten()
            .flat_map(|(_, component)| &component.0)
            .map(|(_, exponent)| exponent.abs());
        // Each logarithm is off by at most 4 at the finer scale.
        let guard = exponents.sum::<Integer>().bits() + 2;
        let (values, terms) = self.refined(accuracy + guard + 32, |roots, bits| {
            let (mut values, mut terms) = (Matrix::zero(0, 3), Vec::new());
            for (row, (field, component)) in
                elements.iter().enumerate().flat_map(|(row, own)| own.iter().map(move |part| (row, part)))
            {
                for (column, root) in roots.iter().enumerate().filter(|(_, root)| root.field == *field) {
                    for (base, exponent) in &component.0 {
                        let value = Ball::combination(base, &root.basis);
                        if value.radius.shifted((accuracy + guard) as isize) >= value.lower_bound() {
                            return None;
                        }
                        values.push_row(&[value.real, value.imaginary, bits.into()]);
                        terms.push((row, column, exponent));
                    }
                }
            }
            Some((values, terms))
        });
        let mut sums = Matrix::<Integer>::zero(elements.len(), 2 * g);
        for (logarithm, (row, column, exponent)) in
            pari::complex_logarithms(&values, accuracy + guard).rows().zip(terms)
        {
            add_multiple(&mut sums[row][column..], exponent, &logarithm[1..]);
            add_multiple(&mut sums[row][g + column..], exponent, &logarithm[..1]);
        }
        sums.map(|sum| sum.shifted(-(guard as isize)))
    }
}
