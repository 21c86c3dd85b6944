//! Invariants of conjugacy that need no factoring of integers.
//!
//! If A and B are conjugate, so are g(A) and g(B) for every polynomial g, and then these have the same Smith form. The
//! g that are tried are the powers of the irreducible factors of the characteristic polynomial. The ranks of those
//! alone decide whether A and B are similar over Q.

use crate::arithmetic::{Integer, Matrix, Polynomial};
use crate::classes::isomorphism::Obstruction;
use crate::pari;

fn nullity(elementary_divisors: &[Integer]) -> usize {
    elementary_divisors.iter().filter(|divisor| divisor.is_zero()).count()
}

/// The diagonals of the Smith forms of g(A), g(A)², ..., for an irreducible factor g of the characteristic polynomial.
/// They end with the first whose kernel is the whole part of A for g.
pub(super) fn smith_forms(
    matrix: &Matrix,
    factor: &Polynomial,
    multiplicity: usize,
) -> impl Iterator<Item = Vec<Integer>> + use<> {
    let dimension = multiplicity * factor.degree();
    let value = factor.at_matrix(matrix);
    let mut next_power = Some(value.clone());
    std::iter::from_fn(move || {
        let power = next_power.take()?;
        let divisors = pari::elementary_divisors(&power);
        if nullity(&divisors) < dimension {
            next_power = Some(&power * &value);
        }
        Some(divisors)
    })
}

/// A difference between two matrices whose characteristic polynomial has these factors. If there is none, they are
/// similar over Q.
pub(super) fn smith_obstruction(
    a: &Matrix,
    b: &Matrix,
    factors: &[(Polynomial, usize)],
) -> Option<Obstruction> {
    let mut first_difference = None;
    for (factor, multiplicity) in factors {
        let mut g = factor.clone();
        let forms = |matrix| smith_forms(matrix, factor, *multiplicity);
        for (a_divisors, b_divisors) in forms(a).zip(forms(b)) {
            if nullity(&a_divisors) != nullity(&b_divisors) {
                return Some(Obstruction::NotSimilar);
            }
            // The search goes on, since not being similar is the better reason.
            if a_divisors != b_divisors && first_difference.is_none() {
                first_difference = Some(Obstruction::DifferentSmithForms(g.clone()));
            }
            g = &g * factor;
        }
    }
    first_difference
}
