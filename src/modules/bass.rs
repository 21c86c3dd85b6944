//! Modules of rank N over a Bass order (Corollary 8.2b, after Levy and Wiegand).
//!
//! Each is S_1 ⊕ ... ⊕ S_(N−1) ⊕ I for exactly one chain S_1 ⊆ ... ⊆ S_N of overorders and one class I
//! in Pic(S_N). At one prime the overorders of a Bass order are totally ordered, so there a chain is a
//! non-decreasing sequence of numbers.

use std::sync::Arc;

use crate::algebra::Lattice;
use crate::arithmetic::Integer;
use crate::classes::monoid::enumeration::{Cursor, Enumeration};
use crate::classes::overorders::Overorders;
use crate::local::{LatticeNumber, Localization};
use crate::picard::{IdealBuilder, Presentation, ReducedIdeals};
use crate::runtime::checkpoint;

#[derive(Clone)]
pub(crate) struct BassModules {
    pub enumeration: Arc<Enumeration>,
    ideals: Arc<ReducedIdeals>,
    overorders: Overorders,
    rank: usize,
}

/// The number of non-decreasing sequences of this length with entries below `bound`.
fn sequences(length: usize, bound: usize) -> Integer {
    if bound == 0 {
        return usize::from(length == 0).into();
    }
    (1..bound).fold(Integer::ONE, |binomial, i| (binomial * Integer::from(length + i)).divided_by(&i.into()))
}

/// The sequence of this length with this number, when sequences are ordered from their last entries.
fn sequence(length: usize, mut number: Integer) -> Vec<usize> {
    let mut entries = vec![0; length];
    for (position, entry) in entries.iter_mut().enumerate().rev() {
        checkpoint();
        *entry = (0..).find(|&entry| number < sequences(position + 1, entry + 1)).expect("the counts grow");
        number -= sequences(position + 1, *entry);
    }
    entries
}

impl BassModules {
    /// The order must be Bass.
    pub fn new(localization: Arc<Localization>, rank: usize) -> BassModules {
        let overorders = Overorders::new(localization.clone());
        let chains = |count: usize| (1..=count).map(|bound| sequences(rank - 1, bound)).collect();
        let objects = localization.primes.iter().map(|prime| chains(prime.local.overorder_count())).collect();
        let presentation = Arc::new(Presentation::new(localization));
        BassModules {
            ideals: Arc::new(ReducedIdeals::new(presentation.clone())),
            enumeration: Arc::new(Enumeration::new(presentation, objects)),
            overorders,
            rank,
        }
    }

    /// The function from an index to its summands.
    pub fn builder(&self) -> impl FnMut(&Integer) -> Vec<Lattice> + Send + use<> {
        let (mut cursor, mut ring, length) =
            (Cursor::new(&self.enumeration), self.overorders.builder(), self.rank - 1);
        let mut builder = IdealBuilder::new(self.ideals.clone());
        move |index| {
            let triple = cursor.triple(index).clone();
            let chains: Vec<Vec<usize>> =
                triple.objects.into_iter().map(|number| sequence(length, number)).collect();
            let rings = (0..length)
                .map(|position| ring(&chains.iter().map(|chain| chain[position]).collect::<Vec<_>>()));
            let members = triple.overorder.into_iter().map(LatticeNumber::Overorder);
            rings.chain([builder.lattice(members, &triple.vector)]).collect()
        }
    }

    /// The index of the sum of an increasing chain of rings and an ideal of a ring above them.
    pub fn locate(&self, rings: &[Lattice], ideal: &Lattice) -> Integer {
        let (presentation, localization) = (&self.enumeration.presentation, &self.overorders.localization);
        let rings: Vec<Vec<usize>> = rings.iter().map(|ring| localization.overorder_numbers(ring)).collect();
        let number = |prime: usize| {
            rings.iter().enumerate().map(|(position, ring)| sequences(position + 1, ring[prime])).sum()
        };
        let range = self.enumeration.range(&localization.overorder_numbers(&ideal.multiplicator_ring()));
        let vector = presentation.class_of(&presentation.extension(ideal), &range.overorder, &range.shape);
        range.index(&(0..localization.primes.len()).map(number).collect::<Vec<_>>(), &vector)
    }
}
