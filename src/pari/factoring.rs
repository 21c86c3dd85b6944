//! Factoring integers, with a memory of the latest large primes.
//!
//! One question asks for the factors of several related numbers: a discriminant, an index, a conductor. Each would
//! cost as much as the first, so the large primes of one are tried first on the next.

use std::sync::{Arc, Mutex};

use super::calls::{Cost, call};
use crate::arithmetic::Integer;
use crate::runtime::{Error, Result, certifying, report, require, stop};

/// A number with more bits than this may be hard to factor.
const HARD_BITS: usize = 160;
/// One with up to this many takes milliseconds at most.
const QUICK_BITS: usize = 80;
/// A prime of up to this many bits is found again at once.
const SMALL_PRIME_BITS: usize = 32;
/// Each known prime costs a trial division in every factorisation, so only the latest are kept.
const KEPT_PRIMES: usize = 64;

/// Whether a caller should first try a method that does not need the factors of this number.
pub(crate) fn may_be_hard_to_factor(number: &Integer) -> bool {
    number.bits() > HARD_BITS
}

/// Whether a positive integer may still be hard to factor after trial division, and after tests for powers and primes.
pub(crate) fn has_hard_factor(number: &Integer) -> bool {
    let unfactored_part = || call(Cost::Unbounded, c"unfactored_part", None, &[number]).value.integer();
    may_be_hard_to_factor(number) && may_be_hard_to_factor(&unfactored_part())
}

/// For a job whose hardest part is to factor a number of this many bits.
pub(super) fn cost_of_factoring(bits: usize) -> Cost {
    Cost::bounded_if(bits <= QUICK_BITS)
}

/// The large probable primes found so far. They save time, and change no result. Clones share them.
#[derive(Clone, Default)]
pub(crate) struct KnownPrimes(Arc<Mutex<Arc<[Integer]>>>);

impl KnownPrimes {
    /// The primes that divide a non-zero integer, in increasing order.
    pub fn prime_divisors(&self, number: &Integer) -> Vec<Integer> {
        report("factoring", 0);
        if number.is_one() {
            return Vec::new();
        }
        let cost = cost_of_factoring(number.bits());
        let primes = call(cost, c"prime_divisors", None, &[&&*self.list(), number]).value.integers();
        self.remember(&primes);
        proved(primes)
    }

    /// It never waits for the lock, whose holder may not exist in a forked child.
    pub(super) fn list(&self) -> Arc<[Integer]> {
        self.0.try_lock().map(|list| list.clone()).unwrap_or_default()
    }

    pub(super) fn remember(&self, primes: &[Integer]) {
        let Ok(mut known) = self.0.try_lock() else {
            return;
        };
        let is_new = |prime: &&Integer| prime.bits() > SMALL_PRIME_BITS && !known.contains(prime);
        let new = Vec::from_iter(primes.iter().filter(is_new));
        if new.is_empty() {
            return;
        }
        #[cfg(test)]
        super::work::record(|work| work.large_primes += new.len());

        *known = new.into_iter().chain(known.iter()).take(KEPT_PRIMES).cloned().collect();
    }
}

/// Proves a probable prime. Below 2^64 the test is itself a proof.
pub(crate) fn prove_prime(prime: &Integer) {
    if prime.bits() <= 64 {
        return;
    }
    report("proving a prime", 0);
    #[cfg(test)]
    super::work::record(|work| work.proved_primes += 1);
    if !call(Cost::Unbounded, c"is_prime", None, &[prime]).value.integer().is_one() {
        stop(Error::Internal(format!("{prime} passes the Baillie–PSW test, but is not prime")));
    }
}

/// Refuses a number that a user gives as a prime, unless it is a probable one. If the call asks for proofs, it is
/// proved.
pub(crate) fn require_prime(number: &Integer) -> Result<()> {
    require!(!number.is_negative() && number.is_probable_prime(), "{number} is not a prime number");
    proved(vec![number.clone()]);
    Ok(())
}

/// Probable primes, which are first proved if the current call asks for proofs.
pub(crate) fn proved(primes: Vec<Integer>) -> Vec<Integer> {
    if certifying() {
        primes.iter().for_each(prove_prime);
    }
    primes
}
