//! Conjugacy of 2 × 2 matrices, as equivalence of their binary forms (docs/methods/conjugacy.md, "Binary forms").
//!
//! Matrices with one trace have U A = B U exactly when U takes the form of B to that of A. No answer here needs
//! factoring or a class group, so none assumes GRH. A no has the reason that the other methods would give.

use crate::arithmetic::{Group, Matrix, Polynomial};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::forms::{BinaryForm, Equivalence, equivalence};

/// It gives up only on indefinite forms with long cycles, and never if the determinant is ±1.
pub(super) fn decide(group: Group, a: &Matrix, b: &Matrix) -> Option<Decision<Matrix>> {
    let f = BinaryForm::of_matrix(a);
    let g = BinaryForm::of_matrix(b);
    if a.trace() != b.trace() || f.discriminant() != g.discriminant() {
        return Some(Decision::no(Obstruction::DifferentPolynomials));
    }
    if f.content() != g.content() {
        return Some(Decision::no(reason_for_different_contents(a, &f, &g)));
    }
    Some(match equivalence(group, &f, &g)? {
        Equivalence::Equivalent(conjugator) => Decision::Yes(conjugator.into_matrix()),
        Equivalence::OnlyImproper => Decision::no(Obstruction::DifferentOrientations),
        // Forms with one content belong to invertible ideals of one order. For the discriminant 0 they are equivalent.
        Equivalence::Inequivalent => Decision::no(Obstruction::DifferentPicardClasses),
    })
}

/// The content is the index of Z[A] in the multiplicator ring. If A has a double eigenvalue λ, it is the content of
/// A − λ.
fn reason_for_different_contents(a: &Matrix, f: &BinaryForm, g: &BinaryForm) -> Obstruction {
    if !f.discriminant().is_zero() {
        return Obstruction::DifferentMultiplicatorRings;
    }
    let one_is_scalar = f.content().is_zero() || g.content().is_zero();
    if one_is_scalar {
        return Obstruction::NotSimilar;
    }
    let eigenvalue = a.trace().divided_by(&2.into());
    Obstruction::DifferentSmithForms(Polynomial::from_coefficients([-eigenvalue, 1.into()]))
}
