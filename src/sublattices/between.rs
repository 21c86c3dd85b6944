//! The ideals M of an order R with J ⊆ M ⊆ I, for two given fractional ideals.
//!
//! The finite module I/J is the direct sum of its parts at the primes P that contain its annihilator. So M is the
//! intersection of one ideal for each P, which agrees with I at every other prime. Those are reached from I by taking
//! maximal submodules at P that contain J.

use indexmap::IndexSet;

use super::list::{Count, Ideals, charge_for};
use crate::algebra::{Lattice, OrderIdeal};
use crate::arithmetic::Integer;
use crate::collections::Tuples;
use crate::primes::{MaximalSubmodules, Prime, Splitting};
use crate::runtime::{Options, Result, report, require, run};

/// The ideals between J and I that differ from I at one prime at most.
struct AtPrime {
    /// From I down, by their index in it.
    ideals: IndexSet<Lattice>,
    /// One counts as invertible if it needs one generator at the prime.
    count: Count,
}

impl AtPrime {
    fn new(prime: &Prime, upper: &Lattice, lower: &Lattice) -> AtPrime {
        let mut ideals = IndexSet::from([upper.clone()]);
        let mut count = Count::default();
        let mut visited = 0;
        while let Some(ideal) = ideals.get_index(visited).cloned() {
            visited += 1;
            let submodules = MaximalSubmodules::new(prime, &ideal);
            count +=
                &Count { all: Integer::ONE, invertible: usize::from(submodules.dimension() == 1).into() };
            submodules.containing(lower).all().for_each(|submodule| {
                report("ideals", ideals.len());
                if ideals.insert(submodule) {
                    charge_for(&ideal);
                }
            });
        }
        AtPrime { ideals, count }
    }
}

impl OrderIdeal {
    /// The ideals of the order that lie in this one and contain `lower`. Both of these are among them.
    pub fn ideals_between(&self, lower: &OrderIdeal, options: &Options) -> Result<Ideals> {
        run(options, || {
            lower.require_order(self.order())?;
            let upper = self.lattice().clone();
            require!(upper.contains(lower.lattice()), "the second ideal does not lie in the first");

            let annihilator = lower.lattice().colon(&upper).intersection(self.ring());
            let primes = Splitting::new(self.order()).containing(&annihilator);
            let at_primes =
                Vec::from_iter(primes.iter().map(|prime| AtPrime::new(prime, &upper, lower.lattice())));

            let mut count = at_primes.iter().fold(Count::ONE, |count, at_prime| &count * &at_prime.count);
            // At the other primes each of the ideals is I. So none is invertible if I fails to be so at one of them,
            // that is, if I (R : I) differs from its part at the primes of the annihilator.
            let trace_ideal = self.lattice().trace_ideal(self.ring());
            if trace_ideal.part_at(&annihilator) != trace_ideal {
                count.invertible = Integer::ZERO;
            }

            let choices = Tuples::new(at_primes.iter().map(|at_prime| at_prime.ideals.len()));
            let member = move |index: &Integer| {
                let chosen = at_primes.iter().zip(choices.tuple(index));
                chosen.fold(upper.clone(), |ideal, (at_prime, choice)| {
                    ideal.intersection(&at_prime.ideals[choice])
                })
            };
            Ok(Ideals::new(self.order(), count, member))
        })
    }
}
