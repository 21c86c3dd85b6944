//! An ideal I of an order R as a product over the primes of R.
//!
//! An integral ideal is always the product of its *primary components* I + P^k, for the primes P that contain it and
//! large k (`Lattice::part_at`). It is a product of primes exactly when each component is a power of its prime, as it
//! is at an invertible one.

use super::{Prime, Splitting};
use crate::algebra::{Lattice, OrderIdeal};
use crate::arithmetic::Integer;
use crate::runtime::{Error, Options, Result, checkpoint, run};

impl OrderIdeal {
    /// Each of the [primes above](Self::primes_above) an integral ideal, with the primary component there. The
    /// components are pairwise coprime, and the ideal is their product and their intersection.
    pub fn primary_decomposition(&self, options: &Options) -> Result<Vec<(Prime, OrderIdeal)>> {
        run(options, || {
            let with_component = |prime: Prime| {
                let component = OrderIdeal::of(self.order(), self.lattice().part_at(prime.lattice()));
                (prime, component)
            };
            Ok(self.primes_above(options)?.into_iter().map(with_component).collect())
        })
    }

    /// The primes and the exponents, none 0, of which this fractional ideal is the product. They are unique, and only
    /// an invertible prime can have a negative exponent. It is an error if the ideal is no such product.
    pub fn factorization(&self, options: &Options) -> Result<Vec<(Prime, Integer)>> {
        run(options, || {
            let ring = self.ring();
            let numerator = self.lattice().intersection(ring);
            let denominator = ring.colon(self.lattice()).intersection(ring);

            // At every other prime, the ideal agrees with R.
            let mut factors = Vec::new();
            for prime in Splitting::new(self.order()).containing(&(&numerator * &denominator)) {
                let exponent = if prime.is_invertible() {
                    Some(prime.exponent_in(self.lattice()))
                } else if prime.lattice().contains(&denominator) {
                    // The ideal is not integral at this prime, and the prime has no negative powers.
                    None
                } else {
                    exponent_of_power(&prime, &numerator.part_at(prime.lattice()))
                };
                let Some(exponent) = exponent else {
                    return Err(Error::BadInput(format!(
                        "the ideal is not a product of primes: it is no power of the prime ({prime}) there, \
                         which is not invertible"
                    )));
                };
                factors.push((prime, exponent));
            }
            Ok(factors)
        })
    }
}

/// The k with P^k equal to a primary ideal, if there is one. By Nakayama's lemma the powers decrease strictly.
fn exponent_of_power(prime: &Prime, primary: &Lattice) -> Option<Integer> {
    let mut power = prime.lattice().clone();
    let mut exponent = Integer::ONE;
    while power != *primary {
        if !power.contains(primary) {
            return None;
        }
        checkpoint();
        power = &power * prime.lattice();
        exponent += Integer::ONE;
    }
    Some(exponent)
}
