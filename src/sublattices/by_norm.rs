//! The integral ideals of an order R of one norm, or of all norms up to a bound. An ideal of the norm n is a product of
//! one ideal for each prime power in n.

use std::borrow::Cow;

use super::coprime::coprime_intersection;
use super::list::{Count, Ideals};
use super::prime_power::PrimePowerIdeals;
use crate::algebra::{Lattice, Order};
use crate::arithmetic::Integer;
use crate::collections::take_digits;
use crate::primes::Splitting;
use crate::runtime::{Options, Result, checkpoint, report, require, reserve, run};

/// About what is kept for each norm up to a bound. Its share of the Hermite forms of the primes comes on top.
const BYTES_PER_NORM: usize = 128;

/// The ideals of one norm p^exponent.
struct Factor<'a> {
    ideals: &'a PrimePowerIdeals,
    exponent: usize,
}

fn count_of_products(factors: &[Factor]) -> Count {
    factors.iter().fold(Count::ONE, |count, factor| &count * factor.ideals.count(factor.exponent))
}

/// The product whose factors have the digits of `index` as their indices.
fn product(ring: &Lattice, factors: &[Factor], mut index: Integer) -> Lattice {
    let digits =
        take_digits(&mut index, factors.iter().map(|factor| &factor.ideals.count(factor.exponent).all));
    let mut forms =
        factors.iter().zip(&digits).map(|(factor, digit)| factor.ideals.form(factor.exponent, digit));
    let Some(mut form) = forms.next() else {
        return ring.clone();
    };
    for other in forms {
        form = Cow::Owned(coprime_intersection(&form, &other));
    }
    ring.sublattice(&form)
}

/// The ideals of one norm.
struct OfNorm {
    /// For each prime that divides it, with its exponent.
    prime_powers: Vec<(PrimePowerIdeals, usize)>,
}

impl OfNorm {
    fn factors(&self) -> Vec<Factor<'_>> {
        self.prime_powers.iter().map(|(ideals, exponent)| Factor { ideals, exponent: *exponent }).collect()
    }
}

/// The ideals of the norms up to a bound.
struct UpToBound {
    /// Each prime up to the bound, with the ideals for its powers.
    primes: Vec<(usize, PrimePowerIdeals)>,
    /// For each number from 2 on, the position there of the largest prime that divides it.
    largest_prime: Vec<Option<usize>>,
}

impl UpToBound {
    /// The primes come from the sieve of Eratosthenes.
    fn new(order: &Order, bound: usize) -> UpToBound {
        let splitting = Splitting::new(order);
        let discriminant = order.discriminant();
        let mut primes = Vec::new();
        let mut largest_prime = vec![None; bound + 1];
        for p in 2..=bound {
            if largest_prime[p].is_some() {
                continue;
            }
            report("primes", primes.len());
            for multiple in (p..=bound).step_by(p) {
                largest_prime[multiple] = Some(primes.len());
            }
            let largest_exponent = bound.ilog(p) as usize;
            primes.push((p, PrimePowerIdeals::new(&splitting, &discriminant, &p.into(), largest_exponent)));
        }
        UpToBound { primes, largest_prime }
    }

    /// By increasing prime, as for [`OfNorm`].
    fn factors(&self, mut norm: usize) -> Vec<Factor<'_>> {
        let mut factors = Vec::new();
        while let Some(position) = self.largest_prime[norm] {
            let (p, ideals) = &self.primes[position];
            let mut exponent = 0;
            while norm.is_multiple_of(*p) {
                norm /= p;
                exponent += 1;
            }
            factors.push(Factor { ideals, exponent });
        }
        factors.reverse();
        factors
    }
}

impl Order {
    /// The ideals I inside this order R with \[R : I\] = `norm`. Only that number is factored.
    pub fn ideals_of_norm(&self, norm: &Integer, options: &Options) -> Result<Ideals> {
        require!(*norm > Integer::ZERO, "the norm {norm} is not positive");
        run(options, || {
            let splitting = Splitting::new(self);
            let discriminant = self.discriminant();
            let mut prime_powers = Vec::new();
            for p in self.algebra().known_primes().prime_divisors(norm) {
                let exponent = norm.valuation(&p);
                prime_powers.push((PrimePowerIdeals::new(&splitting, &discriminant, &p, exponent), exponent));
            }
            let of_norm = OfNorm { prime_powers };
            let count = count_of_products(&of_norm.factors());
            let ring = self.lattice().clone();
            Ok(Ideals::new(self, count, move |index| product(&ring, &of_norm.factors(), index.clone())))
        })
    }

    /// The ideals I inside this order R with \[R : I\] ≤ `bound`, by increasing norm. Those of one norm are in the
    /// order of [`ideals_of_norm`](Self::ideals_of_norm).
    pub fn ideals_up_to(&self, bound: &Integer, options: &Options) -> Result<Ideals> {
        require!(!bound.is_negative(), "the bound {bound} is negative");
        run(options, || {
            let bytes = BYTES_PER_NORM + self.algebra().degree().pow(2);
            reserve("the ideals up to the bound", bound.to_usize(), bytes);
            let bound = bound.to_usize().expect("a larger one has passed the memory limit");
            let up_to = UpToBound::new(self, bound);

            // Entry n is the index of the first ideal of a norm above n.
            let mut ends = vec![Integer::ZERO];
            let mut count = Count::default();
            for norm in 1..=bound {
                checkpoint();
                count += &count_of_products(&up_to.factors(norm));
                ends.push(count.all.clone());
            }
            let ring = self.lattice().clone();
            let member = move |index: &Integer| {
                let norm = ends.partition_point(|end| end <= index);
                product(&ring, &up_to.factors(norm), index - &ends[norm - 1])
            };
            Ok(Ideals::new(self, count, member))
        })
    }
}
