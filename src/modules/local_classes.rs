//! The isomorphism classes of the modules over an order R at one singular prime P, for given ranks over its fields.
//!
//! Let O be the maximal order, and M the direct sum of as many copies of each of its components as the ranks say. Each
//! class is one direct sum of indecomposable lattices (Krull–Schmidt). `indecomposables.rs` finds those, and
//! `multisets.rs` numbers the sums. This file builds the representative of a class, which is a sublattice L of M with
//! OL = M, and finds the class of a module by splitting off one summand after another.

use std::sync::Arc;

use super::homomorphisms::Homomorphisms;
use super::indecomposables::Indecomposables;
use super::local_isomorphism::{MapsModulo, Splitter};
use super::local_lattice::{DirectSum, LocalLattice};
use super::local_order::{Ambient, LocalOrder, Ranks};
use super::module::Module;
use super::multisets::{LocalClass, Multisets, Part};
use super::reduced_maps::ReducedMaps;
use crate::algebra::Element;
use crate::arithmetic::{Integer, Matrix, Residues};
use crate::runtime::{Lazy, naming_limits};

pub(super) struct LocalClasses {
    pub order: LocalOrder,
    /// M. A count does not need it.
    ambient: Lazy<Arc<Ambient>>,
    indecomposables: Indecomposables,
    pub sums: Multisets,
}

/// A module at P as a direct sum.
pub(super) struct Decomposition {
    pub class: LocalClass,
    lattice: LocalLattice,
    /// In the order of their numbers.
    summands: Vec<SplitSummand>,
}

struct SplitSummand {
    number: usize,
    /// The maps from the indecomposable lattice with this number to the module.
    maps: Arc<Homomorphisms>,
    /// The reduction of one of them that is an isomorphism onto the summand, and kills the padding that the
    /// lattice is stored with (`local_order.rs`).
    inclusion: Matrix,
}

/// The list without one copy of each member of `part`, if it has them all.
fn without(list: &[Integer], part: &[Integer]) -> Option<Vec<Integer>> {
    let mut rest = list.to_vec();
    for member in part {
        rest.remove(rest.iter().position(|other| other == member)?);
    }
    Some(rest)
}

impl LocalClasses {
    pub fn new(order: LocalOrder) -> LocalClasses {
        let activity = || format!("among the local classes at the prime {}", order.field.modulus);
        let (indecomposables, sums) = naming_limits(activity, || {
            let indecomposables = Indecomposables::new(&order);
            let parts = indecomposables
                .all
                .iter()
                .map(|own| Part { ranks: own.lattice.ranks(), quotient: &own.quotient });
            let sums = Multisets::new(&Vec::from_iter(parts), &order.ranks, &order.residues.group);
            (indecomposables, sums)
        });
        LocalClasses { order, ambient: Lazy::new(), indecomposables, sums }
    }

    fn ambient(&self) -> &Arc<Ambient> {
        self.ambient.get(|| Arc::new(self.order.ambient(&self.order.ranks)))
    }

    fn direct_sum(&self, class: &LocalClass) -> DirectSum {
        let numbers = self.sums.summands(class);
        let summands =
            Vec::from_iter(numbers.iter().map(|&number| &self.indecomposables.all[number].lattice));
        DirectSum::new(&self.order, self.ambient(), &summands)
    }

    /// The Hermite form of the lattice that is the image of the representative at P, and M elsewhere. `twist` is a
    /// matrix on M that is an automorphism over O at P. It tells apart the global modules with one local class.
    pub fn lattice(&self, class: &LocalClass, twist: &Matrix) -> Matrix {
        let image = &self.direct_sum(class).basis * twist;
        self.order.span(image.width(), &[image, self.ambient().least_lattice.clone()])
    }

    /// For a module L, where `extended` is OL and `rows` are a basis of L in its coordinates.
    pub fn decompose(&self, extended: &Module, rows: &Matrix) -> Decomposition {
        let basis = self.order.span(rows.width(), &[rows.clone(), self.order.conductor_multiple(extended)]);
        let lattice = LocalLattice::new(self.ambient(), extended, basis);

        // Most indecomposable lattices tend to have the ranks of the whole module. One of those is a summand only if it
        // is the whole, so they are not tried one by one, but looked up by their invariants.
        let all = &self.indecomposables.all;
        let smaller = (0..all.len()).filter(|&number| *all[number].lattice.ranks() != self.order.ranks);
        let as_whole = || {
            let invariants = lattice.invariants(&Homomorphisms::new(&lattice.module, &lattice.module));
            self.split(&lattice, self.indecomposables.with_invariants(&invariants).iter().copied())
        };
        let summands =
            self.split(&lattice, smaller).or_else(as_whole).expect("every indecomposable lattice is listed");
        let class = self.sums.class_of(&Vec::from_iter(summands.iter().map(|summand| summand.number)));
        Decomposition { class, lattice, summands }
    }

    /// The summands, if all are among the indecomposable lattices with these numbers. It splits off as many copies as
    /// possible of each in turn.
    fn split(
        &self,
        lattice: &LocalLattice,
        numbers: impl Iterator<Item = usize>,
    ) -> Option<Vec<SplitSummand>> {
        let field = &self.order.field;
        let mut splitter = Splitter::new(field, lattice.module.rank());
        let mut summands = Vec::new();
        // Ranks and elementary divisors add up over the summands, which rules out most lattices.
        let mut ranks = Ranks::zero(self.order.place_count());
        let mut divisors = lattice.elementary_divisors.clone();
        for number in numbers {
            let candidate = &self.indecomposables.all[number];
            let own = &candidate.lattice;
            let mut known_maps = None;
            while let Some(more_ranks) = ranks.sum_within(own.ranks(), &self.order.ranks)
                && let Some(fewer_divisors) = without(&divisors, &own.elementary_divisors)
            {
                let (maps, onto, back) = known_maps.get_or_insert_with(|| {
                    let maps = Arc::new(Homomorphisms::new(&own.module, &lattice.module));
                    let onto = MapsModulo::new(field, &Homomorphisms::new(&lattice.module, &own.module));
                    let back = MapsModulo::new(field, &maps);
                    (maps, onto, back)
                });
                let Some(split) = splitter.split_off(&candidate.part, onto, back) else { break };
                let inclusion = field.matrix_product(&candidate.part.summand.projection, &split.section);
                summands.push(SplitSummand { number, maps: maps.clone(), inclusion });
                ranks = more_ranks;
                divisors = fewer_divisors;
            }
        }
        (ranks == self.order.ranks).then_some(summands)
    }

    /// The determinants over the fields, in the standard bases of the two, of a map from the representative of the
    /// class to the module that is an isomorphism at p. The projections and the lifts are exact homomorphisms, and by
    /// Nakayama's lemma it is enough that their sum is invertible modulo p.
    pub fn determinants(&self, decomposition: &Decomposition) -> Element {
        let sum = self.direct_sum(&decomposition.class);
        let size = sum.basis.height();
        let mut isomorphism = Matrix::zero(size, size);
        let mut projections = sum.projections.iter();
        for equal in decomposition.summands.chunk_by(|first, second| first.number == second.number) {
            let maps = ReducedMaps::new(&equal[0].maps, &self.order.field.modulus, 1);
            for (summand, projection) in equal.iter().zip(&mut projections) {
                isomorphism = isomorphism.plus(&(projection * &maps.lift(&summand.inclusion)));
            }
        }
        let representative = self.ambient().module.spanned_by(&sum.basis.into());
        representative.determinants(&isomorphism, &decomposition.lattice.module)
    }
}
