//! Conjugacy of 2 × 2 matrices, as equivalence of their binary forms (docs/methods/conjugacy.md, "Binary forms").
//!
//! Matrices with one trace have U A = B U exactly when U takes the form of B to that of A. No answer here needs
//! factoring or a class group, so none assumes GRH. A no has the reason that the methods for any size would give.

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
        // Forms with one content belong to invertible ideals of one order. The discriminant is not 0 here, since then
        // the content decides under GL(2, Z).
        Equivalence::Inequivalent => Decision::no(Obstruction::DifferentPicardClasses),
    })
}

/// The content is the index of Z[A] in the multiplicator ring, which is the integer matrices in Q[A]. If A has a double
/// eigenvalue λ, it is the content of A − λ.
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

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::arithmetic::{Integer, Random};
    use crate::conjugacy::check::is_conjugator;
    use crate::conjugacy::descent::Conjugate;
    use crate::conjugacy::dispatch::Dispatcher;
    use crate::forms::canonical_form;
    use crate::text::read_matrix;
    use crate::{FieldCache, Options};

    const GROUPS: [Group; 2] = [Group::General, Group::Special];

    /// A product of elementary matrices.
    fn unimodular(random: &mut Random, steps: usize) -> Matrix {
        let mut product = Matrix::identity(2);
        for step in 0..steps {
            let mut elementary = Matrix::identity(2);
            elementary[step % 2][1 - step % 2] = random.signed(3);
            product = &product * &elementary;
        }
        product
    }

    /// The decision, once its conjugator and the canonical forms are seen to agree with it.
    fn checked_decision(group: Group, a: &Matrix, b: &Matrix) -> Decision<Matrix> {
        let decision = decide(group, a, b).unwrap();
        if let Decision::Yes(conjugator) = &decision {
            assert!(is_conjugator(group, conjugator, a, b), "{a} {b}");
        }
        let [first, second] =
            [a, b].map(|matrix| canonical_form(group, BinaryForm::of_matrix(matrix)).unwrap());
        assert_eq!(first == second, decision.reason().is_none(), "{a} {b}");
        assert!(!decision.assumes_grh());
        decision
    }

    #[test]
    fn the_answers_and_the_reasons_are_those_of_the_general_method() {
        let mut random = Random::new(0);
        let mut by_polynomial = BTreeMap::<_, Vec<Matrix>>::new();
        for bound in [1, 2, 4, 12].into_iter().cycle().take(3000) {
            let matrix = Matrix::from_fn(2, 2, |_, _| random.signed(bound));
            by_polynomial.entry((matrix.trace(), matrix.determinant())).or_default().push(matrix);
        }

        let mut outcomes = BTreeMap::<_, usize>::new();
        let compare = || {
            let fields = FieldCache::default();
            for pair in by_polynomial.values().flat_map(|matrices| matrices.windows(2).take(12)) {
                let a = &pair[0];
                let b = &Conjugate::new(&pair[1], unimodular(&mut random, 4)).matrix;
                for group in GROUPS {
                    let decision = checked_decision(group, a, b);
                    let expected = Dispatcher { group, fields: fields.clone() }.decide_as_modules(a, b);
                    assert_eq!(decision.reason(), expected.reason(), "{a} {b} {group:?}");
                    let outcome = format!("{:?}", decision.reason().map(std::mem::discriminant));
                    *outcomes.entry(outcome).or_default() += 1;
                }
            }
            Ok(())
        };
        Options::default().apply(compare).unwrap();
        // A yes, and the five reasons for which matrices with one polynomial can differ.
        assert_eq!(outcomes.len(), 6, "{outcomes:?}");
    }

    #[test]
    fn definite_split_and_unimodular_matrices_are_decided_at_any_size() {
        let mut random = Random::new(1);
        // The longest cycle for its size, and one that is not its own mirror image.
        let fibonacci = read_matrix("[1,1; 1,0]").unwrap().powers().nth(20_000).unwrap();
        let lower = read_matrix("[1,0; 1,1]").unwrap();
        let long_word = &(&(&fibonacci * &lower) * &read_matrix("[7,4; 5,3]").unwrap()) * &lower;
        let texts = ["[0, -10^99 - 1; 7, 1]", "[10^99, 10^50 + 3; 0, -5]", "[4, 10^99; 0, 4]"];
        for a in texts.map(|text| read_matrix(text).unwrap()).into_iter().chain([long_word]) {
            let b = Conjugate::new(&a, unimodular(&mut random, 300)).matrix;
            let mirrored = crate::conjugacy::descent::mirror_image(&b);
            assert_eq!(checked_decision(Group::Special, &a, &b).reason(), None);
            assert_eq!(checked_decision(Group::General, &a, &mirrored).reason(), None);
            let reason = checked_decision(Group::Special, &a, &mirrored).reason().cloned();
            assert_eq!(reason, Some(Obstruction::DifferentOrientations));
        }
    }

    #[test]
    fn a_short_conjugator_is_found_among_many() {
        let mut random = Random::new(2);
        // Each commutes with more than ±1. The last has a cycle that is too long to walk round.
        let texts =
            ["[0,-1; 1,0]", "[0,-1; 1,1]", "[1,3; 0,1]", "[0,1; 1,0]", "[2,1; 1,1]", "[0,10^30+57; 1,0]"];
        for text in texts {
            for _ in 0..50 {
                let a = Conjugate::new(&read_matrix(text).unwrap(), unimodular(&mut random, 20)).matrix;
                let Conjugate { matrix: b, basis } = Conjugate::new(&a, unimodular(&mut random, 2));
                let found = decide(Group::General, &a, &b).unwrap().witness().unwrap().clone();
                assert!(found.square_length() <= basis.square_length() * Integer::from(4), "{a} {b} {found}");
            }
        }
    }

    #[test]
    fn a_long_cycle_is_left_to_the_other_methods() {
        let [a, b] =
            ["[0, 10^20 + 39; 1, 0]", "[1, (10^20 + 38) / 3; 3, -1]"].map(|text| read_matrix(text).unwrap());
        assert!(decide(Group::General, &a, &b).is_none());
        assert!(canonical_form(Group::General, BinaryForm::of_matrix(&a)).is_none());
    }
}
