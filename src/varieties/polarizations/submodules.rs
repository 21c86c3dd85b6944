//! The submodules of a given index in an ideal of an order R.
//!
//! A submodule of finite index is reached by a chain of maximal submodules, whose steps can be taken one rational prime
//! after another.

use indexmap::IndexSet;

use crate::algebra::Lattice;
use crate::arithmetic::Integer;
use crate::primes::{Fiber, MaximalSubmodules, Place, Prime};
use crate::runtime::{report, require_room};

/// The part p^exponent of the index, with the primes of R above p.
struct PrimePower {
    exponent: usize,
    primes: Vec<Prime>,
}

/// What finds the submodules of one index, in any ideal.
pub(in crate::varieties) struct Submodules {
    pub index: Integer,
    prime_powers: Vec<PrimePower>,
}

impl Submodules {
    /// The index is positive.
    pub fn new(order: &Lattice, index: &Integer) -> Submodules {
        let prime_power = |p: &Integer| {
            let fibers = Fiber::all(order, Place::all_above(order.algebra.maximal_order(), p, p));
            let primes = fibers.into_iter().map(|fiber| fiber.prime).collect();
            PrimePower { exponent: index.valuation(p), primes }
        };
        let prime_powers =
            order.algebra.known_primes().prime_divisors(index).iter().map(prime_power).collect();
        Submodules { index: index.clone(), prime_powers }
    }

    pub fn of(&self, ideal: Lattice) -> IndexSet<Lattice> {
        let bytes = size_of_val(ideal.basis.entries()) + 128;
        let mut modules = IndexSet::from([ideal]);
        for PrimePower { exponent, primes } in &self.prime_powers {
            // Level k holds the submodules whose index has the part p^k.
            let mut levels = vec![IndexSet::new(); exponent + 1];
            levels[0] = modules;
            for level in 0..*exponent {
                for module in std::mem::take(&mut levels[level]) {
                    for prime in primes {
                        let Some(lower_level) = levels.get_mut(level + prime.residue_degree()) else {
                            continue;
                        };
                        MaximalSubmodules::new(prime, &module).for_each(|submodule| {
                            report("kernels of polarisations", lower_level.len());
                            require_room("the kernels of the polarisations", lower_level.len() * bytes);
                            lower_level.insert(submodule);
                        });
                    }
                }
            }
            modules = levels.swap_remove(*exponent);
        }
        modules
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Matrix;
    use crate::{Options, Order};

    /// Each sublattice of Z² of this index has one Hermite form.
    fn by_exhaustion(order: &Lattice, ideal: &Lattice, index: usize) -> IndexSet<Lattice> {
        let mut found = IndexSet::new();
        for first in (1..=index).filter(|first| index.is_multiple_of(*first)) {
            for below in 0..first {
                let sublattice =
                    ideal.sublattice(&Matrix::from_rows([[first, 0], [below, index / first]]).unwrap());
                if order * &sublattice == sublattice {
                    found.insert(sublattice);
                }
            }
        }
        found
    }

    #[test]
    fn all_sublattices_that_are_modules_are_found() {
        let order = Order::parse("x^2 + 36").unwrap();
        let check = || {
            for ideal in [order.lattice().clone(), order.algebra().integers()] {
                for index in 1..=50 {
                    let found = Submodules::new(order.lattice(), &index.into()).of(ideal.clone());
                    assert_eq!(found, by_exhaustion(order.lattice(), &ideal, index), "index {index}");
                }
            }
            Ok(())
        };
        Options::default().apply(check).unwrap();
    }
}
