//! The Newton polygon of a Weil polynomial x^2g + a₁ x^(2g−1) + … + a_2g for q = p^a.
//!
//! It is the lower convex hull of the points (i, v_p(a_i)). Its *slopes* are divided by a, so they are the valuations
//! of the roots when q has the valuation 1.

use super::weil::WeilPolynomial;
use crate::arithmetic::{Integer, Rational};

/// A maximal straight piece of the polygon.
#[derive(Clone, Copy)]
pub(super) struct Segment {
    /// The number of roots with this slope.
    pub length: usize,
    /// The sum of their p-adic valuations.
    pub rise: usize,
}

impl WeilPolynomial {
    /// By increasing slope.
    pub(super) fn newton_polygon(&self) -> Vec<Segment> {
        let degree = self.polynomial.degree();
        let coefficients = self.polynomial.coefficients().iter().rev();
        let heights = Vec::from_iter(coefficients.map(|coefficient| {
            (!coefficient.is_zero()).then(|| coefficient.valuation(&self.field.characteristic))
        }));

        let mut segments = Vec::new();
        let mut start = 0;
        let mut height = 0;
        while start < degree {
            // The roots are integral, so no later point lies below a vertex.
            let to_point = |end: usize| Some(Segment { length: end - start, rise: heights[end]? - height });
            // Of equal minima `min_by` takes the first, which is here the longest. The products fit in a word, since
            // the degree and the digits of the coefficients are limited.
            let candidates = (start + 1..=degree).rev().filter_map(to_point);
            let lowest = candidates.min_by(|a, b| (a.rise * b.length).cmp(&(b.rise * a.length)));
            let segment = lowest.expect("the constant term is not 0");
            start += segment.length;
            height += segment.rise;
            segments.push(segment);
        }
        segments
    }

    pub(super) fn slope(&self, segment: &Segment) -> Rational {
        Rational::new(&segment.rise.into(), &Integer::from(segment.length * self.field.degree))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::in_call;
    use crate::text::read_polynomial;

    #[test]
    fn the_slopes_of_a_product_are_those_of_its_factors() {
        in_call(|| {
            let product = read_polynomial("(x^2 + x + 8)(x^2 + 8)(x^2 + 2x + 8)^3").unwrap();
            let weil = WeilPolynomial::new(&product).unwrap();
            let describe = |segment: &Segment| format!("{} of {}", segment.length, weil.slope(segment));
            let found = Vec::from_iter(weil.newton_polygon().iter().map(describe));
            assert_eq!(found, ["1 of 0", "3 of 1/3", "2 of 1/2", "3 of 2/3", "1 of 1"]);
        });
    }
}
