//! The modules of one rank N over all the fields of a Bass order R, that is, an order whose overorders are all
//! Gorenstein.
//!
//! Each is S_1 ⊕ ... ⊕ S_(N−1) ⊕ I for exactly one chain R ⊆ S_1 ⊆ ... ⊆ S_N of overorders, and one class I in Pic(S_N)
//! (Corollary 8.2b of Marseglia's paper, after Levy and Wiegand). At one singular prime the overorders of a Bass order
//! are totally ordered, since a local Gorenstein order has only one minimal overorder, and `local/` numbers them
//! upwards. So there a chain is a non-decreasing sequence of numbers. The modules are numbered like the ideal classes,
//! with the chains below S_N in the place of its weak classes.

use std::sync::Arc;

use crate::algebra::Lattice;
use crate::arithmetic::Integer;
use crate::classes::monoid::enumeration::{Cursor, Enumeration};
use crate::classes::overorders::Overorders;
use crate::local::Localization;
use crate::picard::{IdealBuilder, Presentation, ReducedIdeals};
use crate::runtime::checkpoint;

#[derive(Clone)]
pub(crate) struct BassModules {
    pub enumeration: Arc<Enumeration>,
    pub assumes_grh: bool,
    ideals: Arc<ReducedIdeals>,
    overorders: Overorders,
    /// N.
    rank: usize,
}

/// The number of non-decreasing sequences of this length with entries below `bound`. It is (length + bound − 1) choose
/// length.
fn sequence_count(length: usize, bound: usize) -> Integer {
    if bound == 0 {
        return usize::from(length == 0).into();
    }
    let mut binomial = Integer::ONE;
    for i in 1..bound {
        binomial = (binomial * Integer::from(length + i)).divided_by(&i.into());
    }
    binomial
}

/// The number of a non-decreasing sequence, when those of its length are compared from their last entries.
fn sequence_number(sequence: impl Iterator<Item = usize>) -> Integer {
    sequence.enumerate().map(|(position, entry)| sequence_count(position + 1, entry)).sum()
}

/// The inverse of [`sequence_number`].
fn sequence_with_number(length: usize, mut number: Integer) -> Vec<usize> {
    let mut sequence = vec![0; length];
    for (position, entry) in sequence.iter_mut().enumerate().rev() {
        checkpoint();
        while sequence_count(position + 1, *entry + 1) <= number {
            *entry += 1;
        }
        number -= sequence_count(position + 1, *entry);
    }
    sequence
}

impl BassModules {
    /// The order must be Bass.
    pub fn new(localization: Arc<Localization>, rank: usize) -> BassModules {
        let overorders = Overorders::new(localization.clone());
        // At each prime, and for each S_N there, the number of the chains below it.
        let mut chain_counts = Vec::new();
        for prime in &localization.primes {
            chain_counts.push(
                (0..prime.local.overorder_count()).map(|last| sequence_count(rank - 1, last + 1)).collect(),
            );
        }
        let presentation = Arc::new(Presentation::new(localization));
        BassModules {
            assumes_grh: presentation.assumes_grh(),
            ideals: Arc::new(ReducedIdeals::new(presentation.clone())),
            enumeration: Arc::new(Enumeration::new(presentation, chain_counts)),
            overorders,
            rank,
        }
    }

    /// The function from an index to the summands S_1, ..., S_(N−1), I.
    pub fn builder(&self) -> impl FnMut(&Integer) -> Vec<Lattice> + Send + use<> {
        let length = self.rank - 1;
        let mut cursor = Cursor::new(&self.enumeration);
        let mut ring_with_numbers = self.overorders.builder();
        let mut ideals = IdealBuilder::new(self.ideals.clone());
        move |index| {
            // The overorder S_N, at each singular prime the number of a chain below it (`objects`), and a Picard class.
            let triple = cursor.triple(index);
            let local_chains = Vec::from_iter(
                triple.objects.iter().map(|number| sequence_with_number(length, number.clone())),
            );
            let mut summands = Vec::new();
            for position in 0..length {
                summands.push(ring_with_numbers(&Vec::from_iter(
                    local_chains.iter().map(|chain| chain[position]),
                )));
            }
            summands.push(ideals.lattice(triple.overorder.local_lattices(), &triple.class));
            summands
        }
    }

    /// The index of the sum of an increasing chain of rings and an ideal of a ring above them.
    pub fn locate(&self, rings: &[Lattice], ideal: &Lattice) -> Integer {
        let localization = &self.overorders.localization;
        let chain = Vec::from_iter(rings.iter().map(|ring| localization.overorder(ring)));
        let local_chain_number = |prime: usize| sequence_number(chain.iter().map(|ring| ring.numbers[prime]));
        let chain_numbers = Vec::from_iter((0..localization.primes.len()).map(local_chain_number));

        let range = self.enumeration.range(&localization.overorder(&ideal.multiplicator_ring()));
        let class = self.enumeration.presentation.reduced_class(ideal, &range.overorder, &range.shape);
        range.index(&chain_numbers, &class)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_numbers_below_the_count_are_the_sequences_below_the_bound() {
        for (length, bound, count) in [(0, 3, 1), (1, 4, 4), (3, 3, 10), (4, 5, 70)] {
            assert_eq!(sequence_count(length, bound), count.into());
            for number in (0..count).map(Integer::from) {
                let sequence = sequence_with_number(length, number.clone());
                assert!(sequence.is_sorted() && sequence.iter().all(|&entry| entry < bound));
                assert_eq!(sequence_number(sequence.into_iter()), number);
            }
        }
    }
}
