//! What the Weil polynomial alone says of an isogeny class, as users see it.

use super::weil::WeilPolynomial;
use crate::arithmetic::{Integer, Polynomial, Rational};

/// One class in a list of [`IsogenyClasses`](crate::IsogenyClasses). Its label or its polynomial gives the
/// [`AnyIsogenyClass`](crate::AnyIsogenyClass) with the varieties.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IsogenyInvariants {
    /// The LMFDB's label, as in `2.4.a_e`.
    pub label: String,
    /// The characteristic polynomial of Frobenius, of degree 2g.
    pub weil_polynomial: Polynomial,
    /// The number of slopes that are 0.
    pub p_rank: usize,
    /// The 2g slopes of the Newton polygon, in increasing order: the valuations of the roots, if that of q is 1.
    pub slopes: Vec<Rational>,
    /// The number of points over F_q, which all the varieties share.
    pub points: Integer,
    /// Whether the p-rank is g.
    pub is_ordinary: bool,
    /// Whether the varieties are not isogenous to a product over F_q.
    pub is_simple: bool,
    /// Whether the polynomial has no repeated factor.
    pub is_square_free: bool,
}

impl IsogenyInvariants {
    /// For a polynomial that belongs to a variety.
    pub(super) fn new(weil: WeilPolynomial) -> IsogenyInvariants {
        let mut slopes = Vec::new();
        for segment in weil.newton_polygon() {
            slopes.extend(std::iter::repeat_n(weil.slope(&segment), segment.length));
        }
        IsogenyInvariants {
            label: weil.label(),
            p_rank: slopes.iter().filter(|slope| slope.numerator().is_zero()).count(),
            slopes,
            points: weil.polynomial.coefficients().iter().sum(),
            is_ordinary: weil.is_ordinary(),
            is_simple: weil.is_simple(),
            is_square_free: weil.is_square_free(),
            weil_polynomial: weil.polynomial,
        }
    }
}
