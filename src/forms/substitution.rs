//! Changes of the two variables of a binary form: 2 × 2 integer matrices, kept without an allocation.

use std::ops::Mul;

use crate::arithmetic::{Integer, Matrix};

/// The matrix [p, q; r, s]. It acts on columns, and so takes (x, y) to (px + qy, rx + sy).
#[derive(Clone)]
pub(crate) struct Substitution {
    pub p: Integer,
    pub q: Integer,
    pub r: Integer,
    pub s: Integer,
}

impl Substitution {
    pub const IDENTITY: Substitution =
        Substitution { p: Integer::ONE, q: Integer::ZERO, r: Integer::ZERO, s: Integer::ONE };

    /// The inverse, up to its sign, of a matrix with the determinant ±1.
    pub fn adjugate(&self) -> Substitution {
        Substitution { p: self.s.clone(), q: -&self.q, r: -&self.r, s: self.p.clone() }
    }

    /// The sum of the products of corresponding entries.
    pub fn inner_product(&self, other: &Substitution) -> Integer {
        &self.p * &other.p + &self.q * &other.q + &self.r * &other.r + &self.s * &other.s
    }

    pub fn into_matrix(self) -> Matrix {
        Matrix::from_entries(2, 2, vec![self.p, self.q, self.r, self.s])
    }
}

impl Mul for &Substitution {
    type Output = Substitution;

    fn mul(self, other: &Substitution) -> Substitution {
        Substitution {
            p: &self.p * &other.p + &self.q * &other.r,
            q: &self.p * &other.q + &self.q * &other.s,
            r: &self.r * &other.p + &self.s * &other.r,
            s: &self.r * &other.q + &self.s * &other.s,
        }
    }
}
