//! Invariants that need no factoring of integers.

use crate::arithmetic::{Matrix, Polynomial};
use crate::classes::isomorphism::Obstruction;
use crate::pari;

/// A difference in the Smith forms of g^k at the two matrices, for g a factor of their polynomial.
/// The ranks of these decide similarity over Q.
pub(super) fn smith_obstruction(
    a: &Matrix,
    b: &Matrix,
    factors: &[(Polynomial, usize)],
) -> Option<Obstruction> {
    let mut obstruction = None;
    for (factor, multiplicity) in factors {
        let values = [a, b].map(|matrix| factor.at_matrix(matrix));
        let (mut polynomial, mut powers) = (factor.clone(), values.clone());
        loop {
            let [first, second] = powers.each_ref().map(pari::elementary_divisors);
            let [nullity, other] =
                [&first, &second].map(|divisors| divisors.iter().filter(|divisor| divisor.is_zero()).count());
            if nullity != other {
                return Some(Obstruction::NotSimilar);
            }
            obstruction = obstruction
                .or((first != second).then(|| Obstruction::DifferentSmithForms(polynomial.clone())));
            if nullity == multiplicity * factor.degree() {
                break;
            }
            (polynomial, powers) = (&polynomial * factor, [0, 1].map(|i| &powers[i] * &values[i]));
        }
    }
    obstruction
}
