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

/// A difference between two matrices whose characteristic polynomial has these factors. If there is none, they are
/// similar over Q.
pub(super) fn smith_obstruction(
    a: &Matrix,
    b: &Matrix,
    factors: &[(Polynomial, usize)],
) -> Option<Obstruction> {
    let mut first_difference = None;
    for (factor, multiplicity) in factors {
        let at_a = factor.at_matrix(a);
        let at_b = factor.at_matrix(b);
        let mut g = factor.clone();
        for (g_of_a, g_of_b) in at_a.powers().zip(at_b.powers()).skip(1) {
            let a_divisors = pari::elementary_divisors(&g_of_a);
            let b_divisors = pari::elementary_divisors(&g_of_b);
            if nullity(&a_divisors) != nullity(&b_divisors) {
                return Some(Obstruction::NotSimilar);
            }
            // The search goes on, since not being similar is the better reason.
            if a_divisors != b_divisors && first_difference.is_none() {
                first_difference = Some(Obstruction::DifferentSmithForms(g.clone()));
            }
            if nullity(&a_divisors) == multiplicity * factor.degree() {
                break;
            }
            g = &g * factor;
        }
    }
    first_difference
}
