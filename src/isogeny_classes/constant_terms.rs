//! The constant terms c for which a polynomial E + c has all its roots in the interval I = [−2√q, 2√q].
//!
//! E has a positive leading coefficient, and the roots of its derivative are known to lie in I. Go through the ends of
//! I and those roots, with their multiplicities, from right to left. Then c is *valid* exactly when the values of E + c
//! there are alternately ≥ 0 and ≤ 0. So each of these points bounds c on one side.
//!
//! All arithmetic is in integers. The ends of I give exact bounds. Each root is enclosed between two points of a
//! *grid*, the multiples of 2^−b for some b, which gives its bound up to a proved error. The few integers within that
//! error are settled by Sturm's theorem.

use super::scaled::ScaledPolynomial;
use super::weil::{EndValue, has_small_real_roots};
use crate::arithmetic::{Integer, Polynomial};
use crate::runtime::checkpoint;

/// Bits of the grid beyond those that bring the error for a monic polynomial down to 1. They only save Sturm counts.
const SPARE_BITS: usize = 4;

/// The integers from `first` to `last`, both included. They are constant terms, or the points of a [`Grid`] that
/// enclose a root.
#[derive(Clone)]
pub(super) struct Interval {
    pub first: Integer,
    pub last: Integer,
}

impl Interval {
    pub fn is_empty(&self) -> bool {
        self.first > self.last
    }

    pub fn contains(&self, value: &Integer) -> bool {
        self.first <= *value && *value <= self.last
    }

    fn intersect(&mut self, side: Side, bound: Integer) {
        match side {
            Side::Below if bound > self.first => self.first = bound,
            Side::Above if bound < self.last => self.last = bound,
            _ => {}
        }
    }
}

/// Where a point bounds c. It is from below if E + c must be ≥ 0 there.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Below,
    Above,
}

impl Side {
    /// For a point that has this many others to its right.
    fn of_point(points_to_the_right: usize) -> Side {
        if points_to_the_right.is_multiple_of(2) { Side::Below } else { Side::Above }
    }
}

/// The grid for one q. A point is given by the integer that is 2^`bits` times it.
#[derive(Clone)]
pub(super) struct Grid {
    q: Integer,
    /// An integer above 2√q. All points lie between it and its negative.
    radius: Integer,
    bits: usize,
}

impl Grid {
    /// A grid that suits polynomials up to this degree. Any grid gives the same answers.
    pub fn new(q: &Integer, degree: usize) -> Grid {
        let mut grid = Grid { q: q.clone(), radius: (q * Integer::from(4)).root(2) + Integer::ONE, bits: 0 };
        grid.bits = grid.second_derivative_bound(degree.max(2), &Integer::ONE).bits() / 2 + SPARE_BITS;
        grid
    }

    /// A bound on |E″| at all points, since E′ is degree · leading · ∏ (t − r) with its roots r in I.
    fn second_derivative_bound(&self, degree: usize, leading: &Integer) -> Integer {
        Integer::from(degree * (degree - 1)) * leading * self.radius.shifted_left(1).pow(degree - 2)
    }

    /// The valid c. `coefficients` are those of E, from the constant term up, and `critical_points` enclose the roots
    /// of its derivative, from left to right.
    pub fn valid_constants(&self, coefficients: &[Integer], critical_points: &[Interval]) -> Interval {
        let degree = coefficients.len() - 1;
        let scaled = ScaledPolynomial::new(coefficients, self.bits);
        let unit = Integer::ONE.shifted_left(self.bits * degree);
        // To the next integer inside the bound. `quotient` rounds down.
        let rounded = |side: Side, bound: Integer| match side {
            Side::Below => -(-bound).quotient(&unit),
            Side::Above => bound.quotient(&unit),
        };

        // Every valid c lies in `possible`, and every c in `certain` is valid.
        let mut possible = self.within_ends(coefficients);
        let mut certain = possible.clone();
        for (number, point) in critical_points.iter().rev().enumerate() {
            let side = Side::of_point(number + 1);
            let bound = -scaled.value(&point.first);
            // By Taylor's theorem at the root, where E′ is 0.
            let error = self.second_derivative_bound(degree, &coefficients[degree])
                * (&point.last - &point.first).pow(2);
            let error = error.shifted_left(self.bits * (degree - 2));
            let loosening = if side == Side::Below { -error } else { error };
            possible.intersect(side, rounded(side, &bound + &loosening));
            certain.intersect(side, rounded(side, &bound - &loosening));
        }

        let is_valid = |constant: &Integer| {
            let mut sum = coefficients.to_vec();
            sum[0] += constant;
            certain.contains(constant) || has_small_real_roots(&Polynomial::from_coefficients(sum), &self.q)
        };
        while !possible.is_empty() && !is_valid(&possible.first) {
            possible.first += Integer::ONE;
        }
        while possible.last > possible.first && !is_valid(&possible.last) {
            possible.last -= Integer::ONE;
        }
        possible
    }

    /// The c that give E + c the right signs at the ends of I. Where those bound it only from below, the upper bound
    /// is that of the largest product of roots.
    fn within_ends(&self, coefficients: &[Integer]) -> Interval {
        let degree = coefficients.len() - 1;
        let EndValue { rational, irrational } = EndValue::new(coefficients, &self.q);
        // The floor of `factor` · 2√q.
        let floor = |factor: &Integer| {
            let square = factor.pow(2) * &self.q * Integer::from(4);
            let root = square.root(2);
            match factor.is_negative() {
                true if root.pow(2) == square => -root,
                true => -root - Integer::ONE,
                false => root,
            }
        };

        let largest = &coefficients[degree] * self.radius.pow(degree) - &coefficients[0];
        let mut interval = Interval { first: -&rational - floor(&irrational), last: largest };
        match Side::of_point(degree) {
            Side::Below => interval.intersect(Side::Below, -&rational - floor(&-&irrational)),
            Side::Above => interval.intersect(Side::Above, -&rational + floor(&irrational)),
        }
        interval
    }

    /// Encloses the roots of a polynomial that has all of them in I, from left to right. There is one between each two
    /// neighbours among the roots of its derivative and the ends of the grid.
    pub fn roots(&self, coefficients: &[Integer], critical_points: &[Interval]) -> Vec<Interval> {
        let degree = coefficients.len() - 1;
        let scaled = ScaledPolynomial::new(coefficients, self.bits);
        let end = self.radius.shifted_left(self.bits);
        let exactly = |point: Integer| Interval { first: point.clone(), last: point };
        let separators = [&[exactly(-&end)], critical_points, &[exactly(end)]].concat();

        let mut roots = Vec::new();
        for (number, pair) in separators.windows(2).enumerate() {
            checkpoint();
            // The polynomial increases on the last piece, and changes direction at each root of its derivative.
            let is_increasing = (degree - number) % 2 == 1;
            // The root lies between two critical points, and so between the outer ends of their enclosures.
            let mut root = Interval { first: pair[0].first.clone(), last: pair[1].last.clone() };
            // Only between the inner ends is the polynomial sure to be monotonic, so that a sign tells the side.
            let mut untried = Interval { first: pair[0].last.clone(), last: pair[1].first.clone() };
            while !untried.is_empty() {
                let middle = (&untried.first + &untried.last).shifted_right(1);
                let sign = scaled.sign(&middle);
                if sign.is_eq() {
                    root = exactly(middle);
                    break;
                }
                if sign.is_lt() == is_increasing {
                    untried.first = &middle + Integer::ONE;
                    root.first = middle;
                } else {
                    untried.last = &middle - Integer::ONE;
                    root.last = middle;
                }
            }
            roots.push(root);
        }
        roots
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::in_call;

    /// Checks the antiderivative of `derivative` against Sturm's theorem alone, and goes on from each valid sum.
    /// Returns how many polynomials of the last degree it reached.
    fn compare(grid: &Grid, derivative: &[Integer], roots: &[Interval], more_degrees: usize) -> usize {
        if more_degrees == 0 {
            return 1;
        }
        let integral =
            |(i, c): (usize, &Integer)| (c * Integer::from(more_degrees)).divided_by(&(i + 1).into());
        let mut sum =
            Vec::from_iter([Integer::ZERO].into_iter().chain(derivative.iter().enumerate().map(integral)));
        let valid = grid.valid_constants(&sum, roots);
        let mut count = 0;
        for constant in (-70..=70).map(Integer::from) {
            sum[0] = constant.clone();
            let is_valid = has_small_real_roots(&Polynomial::from_coefficients(sum.clone()), &grid.q);
            assert_eq!(valid.contains(&constant), is_valid, "{sum:?}");
            if is_valid {
                count += compare(grid, &sum, &grid.roots(&sum, roots), more_degrees - 1);
            }
        }
        count
    }

    #[test]
    fn the_valid_constants_are_those_that_sturms_theorem_accepts_however_coarse_the_grid() {
        in_call(|| {
            for (q, degree, expected) in [(2, 3, 215), (4, 2, 101), (9, 2, 311)] {
                let fine = Grid::new(&q.into(), degree);
                for grid in [Grid { bits: 0, ..fine.clone() }, fine] {
                    assert_eq!(compare(&grid, &[Integer::ONE], &[], degree), expected);
                }
            }
        });
    }
}
