//! All Weil polynomials of degree 2g for one q, in lexicographic order of their coefficients from the top.
//!
//! Each is x^g P(x + q/x) for a monic P = t^g + b₁ t^(g−1) + … + b_g with all its roots in [−2√q, 2√q], and the order
//! is also that of b₁, …, b_g. By Rolle's theorem the derivatives of P have their roots in that interval too. The
//! derivative D_k of degree k, divided by (g − k)!, depends only on b₁, …, b_k, and its constant term is b_k. So the
//! coefficients are chosen in turn, each from an interval (`constant_terms.rs`).
//!
//! A *run* is all the polynomials that differ only in b_g. The ends of its interval come from the signs of P at ±2√q
//! and at the roots of P′. For an inner member none of those values is 0, so its Weil polynomial has no repeated root.

use std::sync::Arc;

use super::constant_terms::{Grid, Interval};
use super::weil::{FiniteField, WeilPolynomial};
use crate::arithmetic::{Integer, Polynomial};
use crate::runtime::checkpoint;

/// The polynomials E + c, for the c in an interval. They are a run if their degree is g, and otherwise the derivatives
/// of later polynomials.
#[derive(Clone)]
pub(super) struct Run {
    antiderivative: Arc<Antiderivative>,
    pub constants: Interval,
}

/// E, whose constant term is 0.
struct Antiderivative {
    coefficients: Vec<Integer>,
    /// They enclose the roots of its derivative.
    critical_points: Vec<Interval>,
}

impl Run {
    fn coefficients(&self, constant: &Integer) -> Vec<Integer> {
        let mut coefficients = self.antiderivative.coefficients.clone();
        coefficients[0] = constant.clone();
        coefficients
    }

    /// b₁, which is minus the trace of Frobenius. If g is 1, the one run has every trace, and this is 0.
    pub fn negative_trace(&self) -> &Integer {
        let coefficients = &self.antiderivative.coefficients;
        &coefficients[coefficients.len() - 2]
    }

    /// The Weil polynomial with this b_g. Its middle coefficient is b_g modulo q, since the constant term of each
    /// (x + q/x)^k is a multiple of q for k > 0.
    pub fn member(&self, constant: &Integer, field: &FiniteField) -> WeilPolynomial {
        WeilPolynomial::from_real(Polynomial::from_coefficients(self.coefficients(constant)), field)
    }
}

/// An iterator over the runs that are not empty. Its memory is that of g polynomials.
#[derive(Clone)]
pub(super) struct Runs {
    /// g.
    dimension: usize,
    grid: Grid,
    /// For each degree from 0 up, the derivatives that are still to be tried after the current one.
    pending: Vec<Run>,
}

impl Runs {
    pub fn new(dimension: usize, q: &Integer) -> Runs {
        // The derivative of degree 0 is the constant 1.
        let zero = Antiderivative { coefficients: vec![Integer::ZERO], critical_points: Vec::new() };
        let first = Run {
            antiderivative: Arc::new(zero),
            constants: Interval { first: Integer::ONE, last: Integer::ONE },
        };
        Runs { dimension, grid: Grid::new(q, dimension), pending: vec![first] }
    }

    /// The polynomials of the next degree that can follow the first of `derivatives`.
    fn integrated(&self, derivatives: &Run) -> Run {
        let derivative = derivatives.coefficients(&derivatives.constants.first);
        let degree = derivative.len() - 1;
        let critical_points = if degree == 0 {
            Vec::new()
        } else {
            self.grid.roots(&derivative, &derivatives.antiderivative.critical_points)
        };

        // The derivative of D_(k+1) is (g − k) D_k, and both have integer coefficients.
        let mut coefficients = vec![Integer::ZERO];
        for (power, coefficient) in derivative.iter().enumerate() {
            coefficients
                .push((coefficient * Integer::from(self.dimension - degree)).divided_by(&(power + 1).into()));
        }
        let constants = self.grid.valid_constants(&coefficients, &critical_points);
        Run { antiderivative: Arc::new(Antiderivative { coefficients, critical_points }), constants }
    }
}

impl Iterator for Runs {
    type Item = Run;

    fn next(&mut self) -> Option<Run> {
        loop {
            checkpoint();
            let degree = self.pending.len().checked_sub(1)?;
            if self.pending[degree].constants.is_empty() {
                self.pending.pop();
            } else if degree == self.dimension {
                return self.pending.pop();
            } else {
                let following = self.integrated(&self.pending[degree]);
                self.pending[degree].constants.first += Integer::ONE;
                self.pending.push(following);
            }
        }
    }
}
