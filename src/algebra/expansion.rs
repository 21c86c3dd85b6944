//! Multiplying out products of powers.
//!
//! Partial products can be far larger than the whole, so the product is taken modulo a prime power. Logarithms
//! suggest that modulus, and it grows until the result is far below it.

use super::{Algebra, Element};
use crate::arithmetic::{BigResidues, Integer, Residues};
use crate::runtime::{Error, Result, limits};

/// The first prime above 2^62.
const FIRST_PRIME: u64 = (1 << 62) + 135;

/// The element with a denominator that divides this one, and with the residues that `residue` gives for a prime and
/// its power. `digits` estimates its largest conjugate. It is wrong with a chance of 2^−margin for each coordinate.
pub(crate) fn reconstruct(
    algebra: &Algebra,
    denominator: &Integer,
    digits: f64,
    margin: usize,
    residue: impl Fn(&Integer, &BigResidues) -> Option<Vec<Integer>>,
) -> Result<Element> {
    let limit = limits::EXPANDED_DIGITS;
    if digits > limit as f64 {
        return Err(Error::LimitReached(format!(
            "it has about {digits:.1e} digits, above the limit of {limit}"
        )));
    }
    let mut bits = (digits * std::f64::consts::LOG2_10 + denominator.bits() as f64) as usize + 2 * margin;
    let mut prime = Integer::from(FIRST_PRIME);
    loop {
        limits::check("the number of digits of a product", bits / 4, 2 * limit)?;
        // Few different moduli, for callers that cache residues.
        let words = bits / 62 + 1;
        let ring =
            BigResidues::modulo(&prime.pow(words.next_multiple_of((words.next_power_of_two() / 4).max(2))));
        let Some(mut residues) = residue(&prime, &ring) else {
            prime = prime.next_prime();
            continue;
        };
        ring.scale(&mut residues, denominator);
        let centred =
            Vec::from_iter(residues.iter().map(|r| r - r.nearest_quotient(&ring.modulus) * &ring.modulus));
        if centred.iter().all(|entry| entry.bits() + margin < ring.modulus.bits()) {
            return Ok(Element::reduced(algebra, centred, denominator.clone()));
        }
        bits = 2 * ring.modulus.bits();
    }
}
