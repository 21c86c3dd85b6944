//! The invertible submodules of a given index in an ideal of an order, where the index has only primes of the degree of
//! a polarisation.
//!
//! A submodule of finite index is the intersection of its *parts*, whose indices are powers of different primes p. Each
//! part is reached by a chain of maximal submodules.
//!
//! A part is a local multiple of one of finitely many lattices. So the parts of index up to p^e are about as many as
//! the ideals of the maximal order with a norm up to p^e, times a factor that grows with e at first and then settles.
//! The first steps of the chains show that factor from below, and so give an estimate for the whole.

use std::sync::Arc;

use indexmap::IndexSet;

use crate::algebra::{Algebra, Lattice};
use crate::arithmetic::Integer;
use crate::pari;
use crate::primes::{Fiber, MaximalSubmodules, Place};
use crate::runtime::{Error, SharedCache, limits, report, require_room, stop};

const CACHED_RESULTS: usize = 4096;

/// A prime p of the degree, with the places above it.
struct RationalPrime {
    p: Integer,
    places: Vec<Arc<Place>>,
}

/// What finds the submodules for one degree, in any ideal of any order of one algebra.
pub(in crate::varieties) struct Submodules {
    pub degree: Integer,
    /// There are none unless the degree is a square, since no other has polarisations.
    primes: Vec<RationalPrime>,
    /// Whether it stops the call rather than list more than `limits::POLARIZATION_KERNELS` submodules.
    is_limited: bool,
    /// By the order, the ideal and the index, which many weak classes have in common.
    results: SharedCache<(Lattice, Lattice, Integer), Arc<[Lattice]>>,
}

fn square_root(degree: &Integer) -> Option<Integer> {
    Some(degree.root(2)).filter(|root| root.pow(2) == *degree)
}

impl RationalPrime {
    /// For each k up to the exponent, the number of ideals of the maximal order whose norm divides p^k. They are the
    /// coefficients of the Euler factor ∏ 1 / (1 − t^f), divided by 1 − t.
    fn ideal_counts(&self, exponent: usize) -> Vec<Integer> {
        let mut counts = vec![Integer::ONE; exponent + 1];
        for residue_degree in self.places.iter().map(|place| place.residue_degree()) {
            for k in residue_degree..=exponent {
                counts[k] = &counts[k] + &counts[k - residue_degree];
            }
        }
        counts
    }
}

impl Submodules {
    /// The degree is positive.
    pub fn new(algebra: &Algebra, degree: &Integer) -> Submodules {
        let mut primes = Vec::new();
        for p in algebra.known_primes().prime_divisors(&square_root(degree).unwrap_or(Integer::ONE)) {
            primes.push(RationalPrime { places: Place::all_above(algebra.maximal_order(), &p, &p), p });
        }
        Submodules {
            degree: degree.clone(),
            primes,
            is_limited: false,
            results: SharedCache::new(CACHED_RESULTS),
        }
    }

    /// The same, but it stops the call as soon as it estimates that the work would be long.
    pub fn limited(algebra: &Algebra, degree: &Integer) -> Submodules {
        if square_root(degree).is_some_and(|root| pari::has_hard_factor(&root)) {
            stop(Error::LimitReached("the degree is too hard to factor".into()));
        }
        Submodules { is_limited: true, ..Submodules::new(algebra, degree) }
    }

    pub fn has_square_degree(&self) -> bool {
        square_root(&self.degree).is_some()
    }

    fn check_estimate(&self, count: Integer) {
        let limit = limits::POLARIZATION_KERNELS;
        if self.is_limited && count > limit.into() {
            stop(Error::LimitReached(format!(
                "it is estimated to need more than {limit} subgroups as kernels"
            )));
        }
    }

    /// All the submodules of index p^exponent. `fibers` are the primes of the order above p.
    fn parts(
        &self,
        ideal: &Lattice,
        rational: &RationalPrime,
        fibers: &[Fiber],
        exponent: usize,
    ) -> IndexSet<Lattice> {
        let ideal_counts = rational.ideal_counts(exponent);
        let bytes = size_of_val(ideal.basis.entries()) + 128;

        // Level k holds the submodules of index p^k.
        let mut levels = vec![IndexSet::new(); exponent + 1];
        levels[0].insert(ideal.clone());
        let mut visited = 0;
        for level in 0..exponent {
            // The estimate lets the submodules grow from here on as the ideals of the maximal order do.
            visited += levels[level].len();
            self.check_estimate(
                (Integer::from(visited) * &ideal_counts[exponent]).quotient(&ideal_counts[level]),
            );
            for module in std::mem::take(&mut levels[level]) {
                for Fiber { prime, .. } in fibers {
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
        levels.swap_remove(exponent)
    }

    /// The invertible ideals of the order that have this index in an ideal. There are none if the index has a prime
    /// that the degree lacks.
    pub fn invertible(&self, order: &Lattice, ideal: &Lattice, index: &Integer) -> Arc<[Lattice]> {
        let key = (order.clone(), ideal.clone(), index.clone());
        self.results.get(&key, || self.new_invertible(order, ideal, index).into())
    }

    fn new_invertible(&self, order: &Lattice, ideal: &Lattice, index: &Integer) -> Vec<Lattice> {
        // At the other primes a submodule is the ideal itself, which must be invertible there.
        let primes = Vec::from_iter(self.primes.iter().filter(|prime| prime.p.divides(index)));
        let defect = order.index(&ideal.trace_ideal(order)).into_integer();
        if !primes.iter().fold(index * defect, |rest, prime| rest.prime_to(&prime.p)).is_one() {
            return Vec::new();
        }
        let mut wanted_parts = Vec::new();
        for prime in primes {
            let fibers = Fiber::all(order, prime.places.iter().cloned());
            let mut parts = self.parts(ideal, prime, &fibers, index.valuation(&prime.p));
            parts.retain(|part| fibers.iter().all(|fiber| fiber.prime.generator_count(part) == 1));
            if parts.is_empty() {
                return Vec::new();
            }
            wanted_parts.push(parts);
        }
        // Each of these leads to a polarisation, whose cost grows with the length of the degree.
        let count: Integer = wanted_parts.iter().map(|parts| Integer::from(parts.len())).product();
        self.check_estimate(count * Integer::from(self.degree.bits().div_ceil(8)));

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
                if order * &sublattice == sublattice && sublattice.trace_ideal(order) == *order {
                    found.insert(sublattice);
                }
            }
        }
        found
    }

    #[test]
    fn all_sublattices_that_are_invertible_ideals_are_found() {
        let order = Order::parse("x^2 + 36").unwrap();
        let check = || {
            for ideal in [order.lattice().clone(), order.algebra().integers()] {
                for index in 1..=50 {
                    let submodules = Submodules::new(order.algebra(), &(index * index).into());
                    let found = submodules.invertible(order.lattice(), &ideal, &index.into()).to_vec();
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
