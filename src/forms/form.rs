//! A binary quadratic form, and the step from which its reduction is built.
//!
//! A matrix P of determinant ±1 acts on forms by f·P = det(P) · (f ∘ P). With that sign, the form of a 2 × 2 matrix A
//! goes to the form of P⁻¹AP.

use crate::arithmetic::{Integer, Matrix};

/// ax² + bxy + cy². Forms are ordered by their coefficients in turn.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct BinaryForm {
    pub a: Integer,
    pub b: Integer,
    pub c: Integer,
}

impl BinaryForm {
    /// v ↦ det(v, Av), for a 2 × 2 matrix A. With the trace it determines A, and its discriminant is that of the
    /// characteristic polynomial.
    pub fn of_matrix(matrix: &Matrix) -> BinaryForm {
        BinaryForm { a: matrix[1][0].clone(), b: &matrix[1][1] - &matrix[0][0], c: -&matrix[0][1] }
    }

    pub fn discriminant(&self) -> Integer {
        &self.b * &self.b - &self.a * &self.c * Integer::from(4)
    }

    /// The greatest common divisor of the coefficients.
    pub fn content(&self) -> Integer {
        self.a.gcd(&self.b).gcd(&self.c)
    }

    pub(super) fn at(&self, x: &Integer, y: &Integer) -> Integer {
        (&self.a * x + &self.b * y) * x + &self.c * y * y
    }

    /// f · diag(1, −1).
    pub(super) fn mirror_image(&self) -> BinaryForm {
        BinaryForm { a: -&self.a, b: self.b.clone(), c: -&self.c }
    }

    pub(super) fn is_mirror_image_of(&self, other: &BinaryForm) -> bool {
        self.b == other.b && self.a == -&other.a && self.c == -&other.c
    }

    /// Gauss's step ρ, for c ≠ 0. It replaces f by f · [0, −1; 1, t], which is (c, 2ct − b, ...), and returns t.
    ///
    /// The new middle coefficient is the largest possible that is at most |c| or at most `root`. That is ⌊√D⌋ for a
    /// positive discriminant D, and 0 for a negative one.
    pub(super) fn step(&mut self, root: &Integer) -> Integer {
        let size = self.c.abs();
        let multiple = (root.max(&size) + &self.b).quotient(&(&size + &size));
        let t = if self.c.is_negative() { -multiple } else { multiple };

        let ct = &self.c * &t;
        let difference = &ct - &self.b;
        self.a.add_product(&t, &difference);
        self.b = ct + difference;
        std::mem::swap(&mut self.a, &mut self.c);
        t
    }
}
