//! The invariants of conjugacy that can be read off one matrix, without factoring an integer.
//!
//! The least denominator of a rational matrix is an invariant. All the others are those of its numerator A.

use crate::arithmetic::{Group, Integer, Matrix, Polynomial, RationalMatrix, content};
use crate::conjugacy::invariants::smith_forms;
use crate::forms::{BinaryForm, canonical_form};
use crate::pari;

pub(super) enum Signature {
    /// It decides the class.
    Complete(BinaryClass),
    /// Matrices that are not conjugate may share it.
    Partial(Box<Invariants>),
}

/// The class of a 2 × 2 matrix.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct BinaryClass {
    denominator: Integer,
    trace: Integer,
    form: BinaryForm,
}

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Invariants {
    denominator: Integer,
    polynomial: Polynomial,
    /// See [`scalar_modulus`].
    scalar_modulus: Integer,
    /// Empty if the polynomial is square-free. Otherwise, for each irreducible factor g in PARI's sorted order, the
    /// Smith forms of g(A)^k for k up to the exponent of g in the minimal polynomial.
    smith_forms: Vec<Vec<Vec<Integer>>>,
}

/// The largest m such that the matrix is scalar modulo m, or 0 if it is scalar.
pub(super) fn scalar_modulus(matrix: &Matrix) -> Integer {
    content(&Integer::ZERO, matrix.minus_scalar(&matrix[0][0]).entries())
}

impl Signature {
    pub fn of(group: Group, matrix: &RationalMatrix) -> Signature {
        let a = matrix.numerator();
        let denominator = matrix.denominator().clone();
        if a.height() == 2
            && let Some(form) = canonical_form(group, BinaryForm::of_matrix(a))
        {
            return Signature::Complete(BinaryClass { denominator, trace: a.trace(), form });
        }

        let polynomial = pari::characteristic_polynomial(a);
        let mut forms = Vec::new();
        if !pari::is_square_free(&polynomial) {
            for (factor, multiplicity) in pari::factor_polynomial(&polynomial) {
                forms.push(smith_forms(a, &factor, multiplicity).collect());
            }
        }
        let invariants =
            Invariants { denominator, polynomial, scalar_modulus: scalar_modulus(a), smith_forms: forms };
        Signature::Partial(Box::new(invariants))
    }
}

/// What the characteristic and the minimal polynomial of a matrix are like.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Structure {
    /// Both are square-free.
    SquareFree,
    /// Only the minimal polynomial is.
    Semisimple,
    NotSemisimple,
}

impl Invariants {
    pub fn structure(&self) -> Structure {
        if self.smith_forms.is_empty() {
            Structure::SquareFree
        } else if self.smith_forms.iter().all(|of_powers| of_powers.len() == 1) {
            Structure::Semisimple
        } else {
            Structure::NotSemisimple
        }
    }
}
