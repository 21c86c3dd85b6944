//! Lattices from keys that name their local parts, with the pieces cached for a listing.

use std::hash::Hash;
use std::ops::Range;

use super::RegularPart;
use super::embedding::{Embedding, Source, embedding};
use super::partial::PartialLattice;
use crate::algebra::{Algebra, Lattice};
use crate::arithmetic::{Integer, Matrix};
use crate::local::{Localization, SingularPrime};
use crate::runtime::Cache;

/// Bounds on the pieces cached for one factor, and on their entries. They keep memory constant.
const CACHED_PIECES: usize = 1792;
const CACHED_ENTRIES: usize = 1 << 17;

/// The singular primes above one rational prime, or above several, with the pieces seen there.
struct Factor<Key> {
    primes: Range<usize>,
    parts: Parts<Key>,
    /// A multiple of the modulus of every piece.
    modulus: Integer,
    /// The modulus of the piece last joined with these, and its inverse modulo `modulus`.
    inverse: (Integer, Integer),
    cache: Cache<Vec<Key>, PartialLattice>,
}

enum Parts<Key> {
    /// A piece with the first pivot d contains d · `multiplier` · Z^n, if that is less than its modulus.
    RationalPrime {
        embedding: Box<dyn Embedding>,
        denominator: Integer,
        multiplier: Integer,
    },
    Several(Vec<Factor<Key>>),
}

impl<Key: Clone + Eq + Hash> Factor<Key> {
    /// The piece for `keys`, joined with `other` if there is one.
    fn piece(&mut self, keys: &[Key], local: Source, other: Option<&PartialLattice>) -> PartialLattice {
        if let Some(PartialLattice { modulus, .. }) = other.filter(|other| other.modulus != self.inverse.0) {
            let inverse = modulus.inverse_modulo(&self.modulus).expect("factors have different primes");
            self.inverse = (modulus.clone(), inverse);
        }
        let inverse = &self.inverse.1;
        let joined =
            |piece: &PartialLattice| other.map_or_else(|| piece.clone(), |other| other.join(piece, inverse));
        let own = &keys[self.primes.clone()];
        if let Some(piece) = self.cache.get(own) {
            return joined(piece);
        }
        let piece = match &mut self.parts {
            Parts::RationalPrime { embedding, denominator, multiplier } => {
                // A smaller modulus keeps products within a word.
                let rows = embedding.sum(local);
                let modulus = (&rows[0][0] * &*multiplier).min(self.modulus.clone());
                PartialLattice::new(rows, &modulus, denominator)
            }
            Parts::Several(factors) => {
                let joined = factors
                    .iter_mut()
                    .fold(None, |joined, factor| Some(factor.piece(keys, local, joined.as_ref())));
                joined.expect("there are several")
            }
        };
        let result = joined(&piece);
        self.cache.insert(own.to_vec(), piece, 1);
        result
    }
}

/// Builds lattices from local ones, each of which a `Key` names.
pub(crate) struct Gluing<Key> {
    algebra: Algebra,
    factors: Vec<Factor<Key>>,
    /// The keys of the last lattice.
    keys: Vec<Key>,
    /// The piece away from the singular primes, joined with none, one, ... of those for `keys`.
    joined: Vec<PartialLattice>,
}

impl<Key: Clone + Eq + Hash> Gluing<Key> {
    /// For modules that all contain `lower_bound`, which contains the conductor, at the singular primes.
    /// At the other primes they are O until [`set_regular_part`](Self::set_regular_part).
    /// `key_count` bounds the number of keys at a singular prime.
    pub fn new(
        localization: &Localization,
        lower_bound: &Lattice,
        key_count: impl Fn(usize) -> usize,
    ) -> Self {
        let algebra = localization.algebra();
        let maximal = localization.maximal_order();
        let lower_rows = lower_bound.basis.scaled(&maximal.denominator.divided_by(&lower_bound.denominator));
        let exponent = lower_rows.exponent();
        // For a polynomial the first pivot is an integer, and a module contains its product with the order.
        let order = localization.order.lattice();
        let multiplier = match algebra.polynomial() {
            Some(_) => order.exponent().divided_by(&order.denominator),
            None => exponent.clone(),
        };
        let capacity = CACHED_PIECES.min(CACHED_ENTRIES / algebra.degree().pow(2));
        // A saturated product is above the capacity, as the true one is.
        let all_fit =
            |primes: Range<usize>| primes.map(&key_count).fold(1, usize::saturating_mul) <= capacity;
        let factor = |primes: Range<usize>, modulus, parts| Factor {
            primes,
            parts,
            modulus,
            inverse: (Integer::ONE, Integer::ONE),
            cache: Cache::new(capacity),
        };
        let mut end = 0;
        let rational_prime = |above: &[SingularPrime]| {
            let prime = above[0].characteristic();
            let primes = end..end + above.len();
            end = primes.end;
            let [modulus, denominator, multiplier] = [&exponent, &maximal.denominator, &multiplier]
                .map(|number| prime.pow(number.valuation(prime)));
            let bases = above.iter().map(|prime| &prime.basis(algebra.degree()) * &maximal.basis);
            let bases: Vec<(usize, Matrix)> = primes.clone().zip(bases).collect();
            let embedding = embedding(&modulus, &lower_rows, &bases);
            factor(primes, modulus, Parts::RationalPrime { embedding, denominator, multiplier })
        };
        let above_one = localization.primes.chunk_by(|a, b| a.characteristic() == b.characteristic());
        let mut factors: Vec<Factor<Key>> = above_one.map(rational_prime).collect();

        // The last primes change at every step. If all their combinations fit, a step is one join.
        // The first prime stays outside, where `joined` keeps its piece until its key changes.
        let first = factors.partition_point(|factor| !all_fit(factor.primes.start..end)).max(1);
        if first + 1 < factors.len() {
            let last = factors.split_off(first);
            let modulus = last.iter().map(|factor| &factor.modulus).product();
            factors.push(factor(last[0].primes.start..end, modulus, Parts::Several(last)));
        }
        Gluing {
            algebra: algebra.for_one_thread(),
            factors,
            keys: Vec::new(),
            joined: vec![RegularPart::new(localization, &Matrix::identity(algebra.degree())).0],
        }
    }

    /// What the lattices are from now on, away from the singular primes.
    pub fn set_regular_part(&mut self, part: &RegularPart) {
        self.joined.clear();
        self.joined.push(part.0.clone());
    }

    /// The lattice with the local parts that `keys` name. `local` gives a basis for the key at a
    /// singular prime, and is asked only if that is not cached.
    pub fn lattice(&mut self, keys: &[Key], mut local: impl FnMut(usize) -> Matrix) -> Lattice {
        let unchanged = self.keys.iter().zip(keys).take_while(|(old, new)| old == new).count();
        self.joined.truncate(1 + self.factors.partition_point(|factor| factor.primes.end <= unchanged));
        self.keys.truncate(unchanged);
        self.keys.extend_from_slice(&keys[unchanged..]);
        for factor in &mut self.factors[self.joined.len() - 1..] {
            self.joined.push(factor.piece(keys, &mut local, self.joined.last()));
        }
        let whole = if self.factors.is_empty() { self.joined.last().cloned() } else { self.joined.pop() };
        whole.expect("the regular part is there").into_lattice(&self.algebra)
    }
}
