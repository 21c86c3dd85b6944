//! The search for an isogeny of least degree between two varieties, by Dijkstra's algorithm.
//!
//! Every isogeny is a chain of minimal ones, whose degrees multiply. So the varieties are reached in the order of the
//! least degree of a chain from the source. Each has edges at infinitely many primes. It takes them one prime at a
//! time, by increasing norm, and a prime is found only when the search has come to that degree.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::arrows::Arrow;
use super::edges::OutgoingEdges;
use super::primes::{KernelPrime, KernelPrimes};
use crate::algebra::Element;
use crate::arithmetic::Integer;
use crate::labels::PresentedIdeal;
use crate::runtime::{Result, report, reserve};
use crate::varieties::frobenius_order::FrobeniusOrder;
use crate::varieties::small_ideals::small_ideal;

/// The primes of the order whose norms are at most a bound, by increasing norm, as far as they have been asked for.
struct PrimesByNorm<'a> {
    all: &'a KernelPrimes,
    bound: &'a Integer,
    sorted: Vec<Arc<KernelPrime>>,
    /// The others above the prime numbers below `next_characteristic`, by decreasing norm.
    waiting: Vec<Arc<KernelPrime>>,
    next_characteristic: Integer,
}

impl PrimesByNorm<'_> {
    fn get(&mut self, number: usize) -> Option<&Arc<KernelPrime>> {
        while self.sorted.len() <= number {
            // Every prime that has not been found yet has a norm of at least `next_characteristic`.
            if let Some(least) = self.waiting.pop_if(|prime| prime.norm < self.next_characteristic) {
                self.sorted.push(least);
                continue;
            }
            if self.next_characteristic > *self.bound {
                return None;
            }
            let above = self.all.above(&self.next_characteristic).into_iter();
            self.waiting.extend(above.filter(|prime| prime.norm <= *self.bound));
            self.waiting.sort_by(|first, second| second.norm.cmp(&first.norm));
            self.next_characteristic = self.next_characteristic.next_prime();
        }
        Some(&self.sorted[number])
    }
}

/// The last edge of a chain.
struct Step {
    /// The number of its source among the varieties that have been reached.
    source: usize,
    arrow: Arc<Arrow>,
}

/// A chain of least degree to a variety.
struct Chain {
    degree: Integer,
    /// The empty chain has none.
    last_step: Option<Step>,
}

/// The edges at one prime from a variety that has been reached. Both are given by their numbers.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// That of the chains which end in those edges.
    degree: Integer,
    variety: usize,
    prime: usize,
}

struct Search<'a> {
    order: &'a FrobeniusOrder,
    primes: PrimesByNorm<'a>,
    /// The source is the first.
    reached: IndexMap<PresentedIdeal, Chain, FxBuildHasher>,
    /// The next one for each variety, the least degree first.
    candidates: BinaryHeap<Reverse<Candidate>>,
}

impl Search<'_> {
    fn add_candidate(&mut self, variety: usize, prime: usize) {
        let bound = self.primes.bound;
        let Some(norm) = self.primes.get(prime).map(|prime| &prime.norm) else { return };
        let degree = &self.reached[variety].degree * norm;
        if degree <= *bound {
            self.candidates.push(Reverse(Candidate { degree, variety, prime }));
        }
    }

    /// Takes the edges of a candidate, which must have the least degree of all.
    fn follow(&mut self, Candidate { degree, variety, prime }: Candidate) {
        let source = self.variety(variety).clone();
        let outgoing = OutgoingEdges::new(self.order, &self.primes.sorted[prime..=prime], &source.weak_class);
        for edge in outgoing.all(&source.picard_class) {
            report("varieties reached by isogenies", self.reached.len());
            if self.reached.contains_key(&edge.target) {
                continue;
            }
            let bytes = size_of::<(PresentedIdeal, Chain, Candidate)>()
                + size_of_val(edge.target.picard_class.exponents());
            reserve("the search for an isogeny", Some(1), bytes);
            let last_step = Some(Step { source: variety, arrow: edge.arrow });
            self.reached.insert(edge.target, Chain { degree: degree.clone(), last_step });
            self.add_candidate(self.reached.len() - 1, 0);
        }
        self.add_candidate(variety, prime + 1);
    }

    fn variety(&self, number: usize) -> &PresentedIdeal {
        self.reached.get_index(number).expect("it has been reached").0
    }

    /// The element of the chain to the variety with a number, between the small ideals of its ends. Each variety has
    /// one small ideal, so the elements of the steps compose.
    fn element(&self, mut target: usize) -> Result<Element> {
        let mut product = self.order.algebra().unit_element();
        while let Some(Step { source, arrow }) = &self.reached[target].last_step {
            let [from, to] = [*source, target].map(|number| small_ideal(self.order, self.variety(number)));
            product = &product * &arrow.element(&self.order.monoid, &from, &to)?;
            target = *source;
        }
        Ok(product)
    }
}

/// An isogeny of least degree between the small ideals of two varieties, if that degree is at most `bound`.
pub(in crate::varieties) fn search_up_to(
    order: &FrobeniusOrder,
    primes: &KernelPrimes,
    source: &PresentedIdeal,
    target: &PresentedIdeal,
    bound: &Integer,
) -> Result<Option<Element>> {
    let primes = PrimesByNorm {
        all: primes,
        bound,
        sorted: Vec::new(),
        waiting: Vec::new(),
        next_characteristic: 2.into(),
    };
    let mut search = Search { order, primes, reached: IndexMap::default(), candidates: BinaryHeap::new() };
    search.reached.insert(order.reduced(source), Chain { degree: Integer::ONE, last_step: None });
    search.add_candidate(0, 0);

    let target = order.reduced(target);
    loop {
        if let Some(number) = search.reached.get_index_of(&target) {
            return search.element(number).map(Some);
        }
        let Some(Reverse(candidate)) = search.candidates.pop() else { return Ok(None) };
        search.follow(candidate);
    }
}
