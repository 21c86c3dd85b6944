//! The submodules of a given index in an ideal of an order R.
//!
//! A submodule of finite index is the intersection of its *parts*, whose indices are powers of different primes p. Each
//! part is reached by a chain of maximal submodules.
//!
//! A part is a local multiple of one of finitely many lattices. So the parts of index up to p^e are about as many as
//! the ideals of the maximal order with a norm up to p^e, times a factor that grows with e at first and then settles.
//! The first steps of the chains show that factor from below, and so give an estimate for the whole.

use indexmap::IndexSet;

use crate::algebra::Lattice;
use crate::arithmetic::Integer;
use crate::pari;
use crate::primes::{Fiber, MaximalSubmodules, Place, Prime};
use crate::runtime::{Error, limits, report, require_room, stop};

/// The part p^exponent of the index, with the primes of R above p.
struct PrimePower {
    p: Integer,
    exponent: usize,
    primes: Vec<Prime>,
    /// For each k up to the exponent, the number of ideals of the maximal order whose norm divides p^k.
    ideal_counts: Vec<Integer>,
}

/// What finds the submodules of one index, in any ideal.
pub(in crate::varieties) struct Submodules {
    pub index: Integer,
    prime_powers: Vec<PrimePower>,
    /// Whether it stops the call rather than list more than `limits::POLARIZATION_KERNELS` submodules.
    is_limited: bool,
}

impl PrimePower {
    fn new(order: &Lattice, p: Integer, exponent: usize) -> PrimePower {
        let places = Place::all_above(order.algebra.maximal_order(), &p, &p);
        // The coefficients of the Euler factor ∏ 1 / (1 − t^f), divided by 1 − t.
        let mut ideal_counts = vec![Integer::ONE; exponent + 1];
        for residue_degree in places.iter().map(|place| place.residue_degree()) {
            for k in residue_degree..=exponent {
                ideal_counts[k] = &ideal_counts[k] + &ideal_counts[k - residue_degree];
            }
        }
        let primes = Fiber::all(order, places).into_iter().map(|fiber| fiber.prime).collect();
        PrimePower { p, exponent, primes, ideal_counts }
    }
}

impl Submodules {
    /// The index is positive.
    pub fn new(order: &Lattice, index: &Integer) -> Submodules {
        let prime_power = |p: Integer| PrimePower::new(order, p.clone(), index.valuation(&p));
        let prime_powers =
            order.algebra.known_primes().prime_divisors(index).into_iter().map(prime_power).collect();
        Submodules { index: index.clone(), prime_powers, is_limited: false }
    }

    /// The same, but it stops the call as soon as it estimates that the work would be long.
    pub fn limited(order: &Lattice, index: &Integer) -> Submodules {
        if pari::has_hard_factor(index) {
            stop(Error::LimitReached("the degree is too hard to factor".into()));
        }
        Submodules { is_limited: true, ..Submodules::new(order, index) }
    }

    fn check_estimate(&self, count: Integer) {
        let limit = limits::POLARIZATION_KERNELS;
        if self.is_limited && count > limit.into() {
            stop(Error::LimitReached(format!(
                "it is estimated to need more than {limit} subgroups as kernels"
            )));
        }
    }

    /// The submodules whose index is the prime power.
    fn parts(&self, ideal: &Lattice, prime_power: &PrimePower) -> IndexSet<Lattice> {
        let PrimePower { exponent, primes, ideal_counts, .. } = prime_power;
        let bytes = size_of_val(ideal.basis.entries()) + 128;

        // Level k holds the submodules of index p^k.
        let mut levels = vec![IndexSet::new(); exponent + 1];
        levels[0].insert(ideal.clone());
        let mut visited = 0;
        for level in 0..*exponent {
            // The estimate lets the submodules grow from here on as the ideals of the maximal order do.
            visited += levels[level].len();
            self.check_estimate(
                (Integer::from(visited) * &ideal_counts[*exponent]).quotient(&ideal_counts[level]),
            );
            for module in std::mem::take(&mut levels[level]) {
                for prime in primes {
                    let Some(lower_level) = levels.get_mut(level + prime.residue_degree()) else {
                        continue;
                    };
                    let maximal_submodules = MaximalSubmodules::new(prime, &module);
                    if self.is_limited {
                        self.check_estimate(maximal_submodules.count().max(lower_level.len().into()));
                    }
                    for submodule in maximal_submodules.all() {
                        report("kernels of polarisations", lower_level.len());
                        require_room("the kernels of the polarisations", lower_level.len() * bytes);
                        lower_level.insert(submodule);
                    }
                }
            }
        }
        levels.swap_remove(*exponent)
    }

    /// The submodules of an ideal whose part at each p passes a test, which gets the part and p.
    pub fn of(&self, ideal: &Lattice, is_wanted: impl Fn(&Lattice, &Integer) -> bool) -> Vec<Lattice> {
        let mut wanted_parts = Vec::new();
        for prime_power in &self.prime_powers {
            let mut parts = self.parts(ideal, prime_power);
            parts.retain(|part| is_wanted(part, &prime_power.p));
            if parts.is_empty() {
                return Vec::new();
            }
            wanted_parts.push(parts);
        }
        self.check_estimate(wanted_parts.iter().map(|parts| Integer::from(parts.len())).product());

        let mut modules = vec![ideal.clone()];
        for parts in &wanted_parts {
            let mut intersections = Vec::new();
            for module in &modules {
                report("kernels of polarisations", intersections.len());
                require_room(
                    "the kernels of the polarisations",
                    intersections.len() * size_of_val(ideal.basis.entries()),
                );
                intersections.extend(
                    parts
                        .iter()
                        .map(|part| if module == ideal { part.clone() } else { module.intersection(part) }),
                );
            }
            modules = intersections;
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
                    let found = Submodules::new(order.lattice(), &index.into()).of(&ideal, |_, _| true);
                    let expected = by_exhaustion(order.lattice(), &ideal, index);
                    assert_eq!(found.len(), expected.len(), "index {index}");
                    assert_eq!(IndexSet::<Lattice>::from_iter(found), expected, "index {index}");
                }
            }
            Ok(())
        };
        Options::default().apply(check).unwrap();
    }
}
