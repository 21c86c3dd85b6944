//! Reasons for a no.

use std::fmt;

use crate::algebra::Ideal;
use crate::arithmetic::{Integer, Polynomial};
use crate::pari;

/// Primes up to this are tried when one is to be named.
const TRIAL_BOUND: usize = 1 << 16;
/// A number with more bits than this is not tested for being a prime power.
const PRIME_BITS: usize = 2048;

/// Why two ideals are not isomorphic, or two matrices not conjugate.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstruction {
    /// The matrices have different sizes.
    DifferentSizes,
    /// The characteristic polynomials differ.
    DifferentPolynomials,
    /// The characteristic polynomials agree, but the matrices are not similar over Q.
    NotSimilar,
    /// This polynomial takes values with different Smith forms at the matrices.
    DifferentSmithForms(Polynomial),
    /// The multiplicator rings differ.
    DifferentMultiplicatorRings,
    /// They differ over Z_p for some prime p, which is named if that needs no hard factoring.
    DifferentAtPrime(Option<Integer>),
    /// They agree at every prime, but differ by a class of the Picard group.
    DifferentPicardClasses,
    /// They agree at every prime, but their Steinitz classes over one number field differ by the class of this
    /// ideal of its maximal order.
    DifferentSteinitzClasses(Ideal),
    /// They agree at every prime and in their Steinitz classes, but no unit of the maximal order is congruent,
    /// modulo this integer, to the determinants of local isomorphisms.
    DifferentRayClasses(Integer),
    /// The matrices are conjugate under GL(n, Z), but every conjugator has determinant −1.
    DifferentOrientations,
}

impl Obstruction {
    /// Whether it says that two things of one size differ over some Z_p.
    pub(crate) fn shows_at_a_prime(&self) -> bool {
        match self {
            Obstruction::DifferentPolynomials
            | Obstruction::NotSimilar
            | Obstruction::DifferentSmithForms(_)
            | Obstruction::DifferentMultiplicatorRings
            | Obstruction::DifferentAtPrime(_) => true,
            Obstruction::DifferentSizes
            | Obstruction::DifferentPicardClasses
            | Obstruction::DifferentSteinitzClasses(_)
            | Obstruction::DifferentRayClasses(_)
            | Obstruction::DifferentOrientations => false,
        }
    }

    /// They differ at every prime that divides `number`, which is greater than 1.
    pub(crate) fn at_prime_dividing(number: &Integer) -> Obstruction {
        let small = (2..TRIAL_BOUND).map(Integer::from).find(|divisor| divisor.divides(number));
        let root = || {
            let exponents = 1..if number.bits() <= PRIME_BITS { number.bits() / 16 + 1 } else { 1 };
            exponents
                .map(|exponent| number.root(exponent))
                .find(|root| root.divides(number) && root.is_probable_prime())
        };
        Obstruction::DifferentAtPrime(small.or_else(|| pari::proved(Vec::from_iter(root())).pop()))
    }
}

/// A clause about two matrices, or with `{:#}` about two ideals.
impl fmt::Display for Obstruction {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let conjugate = if formatter.alternate() { "isomorphic" } else { "conjugate" };
        match self {
            Obstruction::DifferentSizes => write!(formatter, "the sizes differ"),
            Obstruction::DifferentPolynomials => write!(formatter, "the characteristic polynomials differ"),
            Obstruction::NotSimilar => write!(formatter, "they are not similar over Q"),
            Obstruction::DifferentSmithForms(g) => {
                write!(formatter, "the Smith forms of g(A) and g(B) differ, for g = {}", g.abbreviated())
            }
            Obstruction::DifferentMultiplicatorRings => write!(formatter, "the multiplicator rings differ"),
            Obstruction::DifferentAtPrime(Some(prime)) => {
                write!(formatter, "they are not {conjugate} at the prime {prime}")
            }
            Obstruction::DifferentAtPrime(None) => {
                write!(formatter, "they are not {conjugate} at some prime")
            }
            Obstruction::DifferentPicardClasses => {
                write!(formatter, "they are {conjugate} at every prime, but lie in different Picard classes")
            }
            Obstruction::DifferentSteinitzClasses(ideal) => write!(
                formatter,
                "they are {conjugate} at every prime, but their Steinitz classes over {} differ by the ideal \
                 <{ideal}>, which is not principal",
                ideal.algebra()
            ),
            Obstruction::DifferentRayClasses(modulus) => write!(
                formatter,
                "they are {conjugate} at every prime, but lie in different ray classes modulo {modulus}"
            ),
            Obstruction::DifferentOrientations => {
                write!(formatter, "they are conjugate under GL(n, Z), but only by matrices of determinant -1")
            }
        }
    }
}
