//! The primes P of R = Z[F, V] at which minimal isogenies are wanted, each with the arrows found there so far.
//!
//! A minimal isogeny at P has the norm of P as its degree. Its *arrows* (`arrows.rs`) depend only on the weak class at
//! P of its source, and at an invertible prime there is only one such class.

use std::sync::Arc;

use super::arrows::{Arrow, arrows_at_singular_prime};
use crate::arithmetic::Integer;
use crate::classes::monoid::Monoid;
use crate::local::WeakClass;
use crate::primes::{Prime, Splitting};
use crate::runtime::{Result, SharedCache, require};

/// The local weak classes whose arrows one prime keeps.
const CACHED_CLASSES: usize = 1 << 14;
/// The rational primes whose primes are kept.
const CACHED_PRIMES: usize = 256;

pub(in crate::varieties) struct KernelPrime {
    pub(super) prime: Prime,
    pub(super) norm: Integer,
    /// Its position among the singular primes, unless it is invertible.
    pub(super) position: Option<usize>,
    /// By the number of the local weak class, which is 0 at an invertible prime.
    arrows: SharedCache<usize, Arc<[Arc<Arrow>]>>,
}

impl KernelPrime {
    /// The arrows at this prime for the varieties of a weak class, the ascending ones first and the descending last.
    pub(super) fn arrows(&self, monoid: &Monoid, weak_class: &WeakClass) -> Arc<[Arc<Arrow>]> {
        let Some(position) = self.position else {
            return self
                .arrows
                .get(&0, || [Arc::new(Arrow::at_invertible_prime(monoid, &self.prime))].into());
        };
        let class = weak_class.numbers[position];
        self.arrows.get(&class, || {
            let mut arrows = arrows_at_singular_prime(monoid, position, class);
            arrows.sort_by_key(|arrow| arrow.direction);
            arrows.into_iter().map(Arc::new).collect()
        })
    }

    /// The weak class to which one of those arrows leads.
    pub(super) fn target(&self, weak_class: &WeakClass, arrow: &Arrow) -> WeakClass {
        let mut target = weak_class.clone();
        if let Some(position) = self.position {
            target.numbers[position] = arrow.target;
        }
        target
    }
}

/// What finds the primes of one isogeny class, and keeps them between calls.
pub(in crate::varieties) struct KernelPrimes {
    monoid: Monoid,
    splitting: Splitting,
    known: SharedCache<Integer, Vec<Arc<KernelPrime>>>,
}

impl KernelPrimes {
    pub fn new(monoid: &Monoid) -> KernelPrimes {
        KernelPrimes {
            monoid: monoid.clone(),
            splitting: Splitting::new(monoid.order()),
            known: SharedCache::new(CACHED_PRIMES),
        }
    }

    /// The primes of R above the prime number p.
    pub(super) fn above(&self, p: &Integer) -> Vec<Arc<KernelPrime>> {
        let singular_primes = &self.monoid.localization().primes;
        let kernel_prime = |prime: Prime| {
            let position = singular_primes.iter().position(|singular| singular.prime == prime);
            Arc::new(KernelPrime {
                norm: prime.norm(),
                prime,
                position,
                arrows: SharedCache::new(CACHED_CLASSES),
            })
        };
        self.known.get(p, || self.splitting.above(p).into_iter().map(kernel_prime).collect())
    }

    /// The primes whose norm divides a degree, by increasing norm.
    pub fn dividing(&self, degree: &Integer) -> Result<Vec<Arc<KernelPrime>>> {
        require!(*degree > Integer::ZERO, "the degree of the isogenies must be at least 1");
        let mut primes = Vec::new();
        for p in self.monoid.order().algebra().known_primes().prime_divisors(degree) {
            primes.extend(self.above(&p).into_iter().filter(|prime| prime.norm.divides(degree)));
        }
        primes.sort_by(|first, second| first.norm.cmp(&second.norm));
        Ok(primes)
    }
}
