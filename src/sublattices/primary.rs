//! The ideals I of an order R that lie in one prime P and in no other, by the length of R/I. Those of one length are a
//! *level*. Their norm is q to that power, for q = N(P), and level 0 holds R alone.
//!
//! If P is invertible, level k holds P^k alone. Otherwise it holds the maximal submodules of the ideals of level k − 1.
//! The levels grow quickly, so each is counted from the earlier ones, and the last is built only for a list:
//!
//! - The Möbius function of the lattice of ideals is (−1)^j q^(j(j−1)/2) on a pair N ⊂ M with M/N a space of dimension
//!   j over R/P, and 0 on all other pairs. Its sum over the M that contain a proper ideal N is 0. So the size of level
//!   k is an alternating sum, over j ≥ 1 and the M of level k − j, of the number of subspaces of codimension j in M/PM.
//! - Let T = (P : P), which is larger than R. A proper invertible ideal I of R extends to an invertible ideal IT of T
//!   inside P. The I with one extension differ by units of T at P. Since 1 + P lies in R, there are
//!   [(T/P)^× : (R/P)^×] of them. As [T : IT] = [R : I], the level of IT is less than that of I by the length of T/R.

use indexmap::IndexSet;

use super::list::{Count, charge_for};
use crate::algebra::{Lattice, Order};
use crate::arithmetic::{Integer, Matrix, power};
use crate::primes::{MaximalSubmodules, Prime, Splitting};
use crate::runtime::{Lazy, checkpoint, parallel_map, report};

/// The levels of one prime, down to a given one.
pub(super) struct PrimaryIdeals {
    pub prime: Prime,
    /// `None` if the prime is invertible.
    singular: Option<SingularLevels>,
}

struct SingularLevels {
    /// Of every level.
    counts: Vec<Count>,
    /// Every level but the last.
    upper: Vec<Vec<Lattice>>,
    last: Lazy<Vec<Lattice>>,
}

impl PrimaryIdeals {
    /// For a prime that is known to be invertible.
    pub fn of_invertible(prime: Prime) -> PrimaryIdeals {
        PrimaryIdeals { prime, singular: None }
    }

    /// The last level is at least 1.
    pub fn new(prime: Prime, last_level: usize) -> PrimaryIdeals {
        let singular = (!prime.is_invertible()).then(|| SingularLevels::new(&prime, last_level));
        PrimaryIdeals { prime, singular }
    }

    pub fn count(&self, level: usize) -> Count {
        self.singular.as_ref().map_or(Count::ONE, |levels| levels.counts[level].clone())
    }

    /// The product of a power series with the one that has the count of each level k at the exponent kf, for the
    /// residue degree f. It has as many terms.
    pub fn times_series(&self, series: &[Count]) -> Vec<Count> {
        let degree = self.prime.residue_degree();
        let mut product = series.to_vec();
        for exponent in degree..series.len() {
            checkpoint();
            if self.singular.is_none() {
                // All the counts are 1, so this is division by 1 − t^f.
                let earlier = product[exponent - degree].clone();
                product[exponent] += &earlier;
                continue;
            }
            for level in 1..=exponent / degree {
                product[exponent] += &(&self.count(level) * &series[exponent - level * degree]);
            }
        }
        product
    }

    /// The ideal of a level with this index.
    pub fn ideal(&self, level: usize, index: &Integer) -> Lattice {
        let Some(SingularLevels { upper, last, .. }) = &self.singular else {
            let ring = || self.prime.order().lattice().clone();
            return power(self.prime.lattice(), &level.into(), ring, |first, second| first * second);
        };
        let ideals =
            upper.get(level).unwrap_or_else(|| last.get(|| next_level(&self.prime, &upper[level - 1])));
        ideals[index.to_usize().expect("the level is in memory")].clone()
    }

    /// The same, as a Hermite form in the basis of R.
    pub fn form(&self, level: usize, index: &Integer) -> Matrix {
        match level {
            1 => self.prime.form(),
            _ => self.prime.order().lattice().form_of(&self.ideal(level, index)),
        }
    }
}

fn next_level(prime: &Prime, level: &[Lattice]) -> Vec<Lattice> {
    let mut next = IndexSet::new();
    for ideal in level {
        MaximalSubmodules::new(prime, ideal).all().for_each(|submodule| {
            report("ideals", next.len());
            if next.insert(submodule) {
                charge_for(ideal);
            }
        });
    }
    next.into_iter().collect()
}

/// The number of subspaces of one codimension in a space over a field of q elements: a Gaussian binomial coefficient.
fn subspace_count(dimension: usize, codimension: usize, q: &Integer) -> Integer {
    let mut count = Integer::ONE;
    for i in 0..codimension {
        count = (count * (q.pow(dimension - i) - Integer::ONE)).divided_by(&(q.pow(i + 1) - Integer::ONE));
    }
    count
}

/// T = (P : P), for a prime that is not invertible.
struct Multiplicator {
    ring: Lattice,
    /// The length of T/R.
    length: usize,
    /// [(T/P)^× : (R/P)^×].
    unit_index: Integer,
}

impl Multiplicator {
    fn new(prime: &Prime) -> Multiplicator {
        let ring = prime.lattice().multiplicator_ring();
        let above = Splitting::new(&Order::from_ring(ring.clone())).containing(prime.lattice());
        let length = prime.length(&ring, prime.order().lattice());
        Multiplicator { unit_index: prime.unit_index(&ring, above.iter()), length, ring }
    }

    /// Whether an ideal M of R, for which M/PM has this dimension, is an invertible ideal of T. If it is, then M/PM
    /// is isomorphic to T/P.
    fn has_invertible(&self, ideal: &Lattice, dimension: usize) -> bool {
        dimension == self.length + 1
            && &self.ring * ideal == *ideal
            && ideal.trace_ideal(&self.ring).contains_one()
    }
}

impl SingularLevels {
    fn new(prime: &Prime, last_level: usize) -> SingularLevels {
        let q = prime.norm();
        let multiplicator = Multiplicator::new(prime);
        let mut counts = vec![Count::default(); last_level + 1];
        counts[0] = Count::ONE;

        let mut upper = vec![vec![prime.order().lattice().clone()]];
        for level in 0..last_level {
            if level > 0 {
                upper.push(next_level(prime, &upper[level - 1]));
            }
            let dimensions = parallel_map(&upper[level], |ideal| prime.generator_count(ideal));
            for (ideal, dimension) in upper[level].iter().zip(dimensions) {
                checkpoint();
                for j in 1..=dimension.min(last_level - level) {
                    let term = q.pow(j * (j - 1) / 2) * subspace_count(dimension, j, &q);
                    counts[level + j].all += if j % 2 == 1 { term } else { -term };
                }
                let lower_count = counts.get_mut(level + multiplicator.length);
                if let Some(count) = lower_count.filter(|_| multiplicator.has_invertible(ideal, dimension)) {
                    count.invertible += &multiplicator.unit_index;
                }
            }
        }
        SingularLevels { counts, upper, last: Lazy::new() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;

    #[test]
    fn the_counts_are_those_of_the_lists() {
        let polynomials =
            ["x^2 + 20", "x^3 - 16", "x(x - 2)(x + 2)(x - 4)", "(x^2 + x + 1)^2 + 8", "x^3 - 81"];
        let check = || {
            for polynomial in polynomials {
                let order = Order::parse(polynomial)?;
                for prime in [2, 3].iter().flat_map(|&p| Splitting::new(&order).above(&p.into())) {
                    let primary = PrimaryIdeals::new(prime.clone(), 5);
                    let mut ideals = vec![order.lattice().clone()];
                    for level in 0..=5 {
                        let invertible = ideals.iter().filter(|ideal| prime.generator_count(ideal) == 1);
                        assert_eq!(primary.count(level).all, ideals.len().into());
                        assert_eq!(primary.count(level).invertible, invertible.count().into());
                        ideals = next_level(&prime, &ideals);
                    }
                }
            }
            Ok(())
        };
        Options::default().apply(check).unwrap();
    }
}
