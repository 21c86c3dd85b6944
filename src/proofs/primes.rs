//! Proving the probable primes that a result rests on.
//!
//! Factoring gives primes that pass the Baillie–PSW test. That is a proof only below 2^64.

use std::collections::BTreeSet;

use super::outcome::{Proof, Unproved};
use crate::arithmetic::Integer;
use crate::pari;
use crate::runtime::certifying;

/// A prime with this many bits takes a few tenths of a second to prove. Longer ones are proved only on request.
const LONGEST_PRIME_BITS: usize = 512;

/// Proves some probable primes, unless one is too long.
///
/// Each must have passed through [`pari::proved`], as those from a factorisation have. So if the call asks for proofs,
/// they have them already.
pub(crate) fn prove_primes(primes: impl IntoIterator<Item = Integer>) -> Proof {
    if certifying() {
        return Ok(());
    }
    let primes = BTreeSet::from_iter(primes);
    let bits = primes.last().map_or(0, Integer::bits);
    if bits > LONGEST_PRIME_BITS {
        return Err(Unproved::ProbablePrime { bits });
    }
    primes.iter().for_each(pari::prove_prime);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pari::work::measured;
    use crate::{Error, Options};

    fn mersenne(exponent: usize) -> Integer {
        Integer::ONE.shifted_left(exponent) - Integer::ONE
    }

    #[test]
    fn a_long_prime_is_proved_once_and_a_very_long_one_is_left() {
        let prove = |primes: &[Integer]| Options::default().apply(|| Ok(prove_primes(primes.to_vec())));
        let work = measured(|| assert_eq!(prove(&[61, 127, 127].map(mersenne)), Ok(Ok(()))));
        assert_eq!(work.proved_primes, 1);
        assert_eq!(prove(&[127, 521].map(mersenne)), Ok(Err(Unproved::ProbablePrime { bits: 521 })));
        assert!(matches!(prove(&[mersenne(67)]), Err(Error::Internal(_))));
    }
}
