//! The classes of Dieudonné lattices, as a tree in which each occurs once.
//!
//! Here q = p^a, W is the unramified extension of Z_p of degree a, and O_P is the completion of the maximal order at
//! the prime P of Z[π, q/π] that contains the Frobenius π and q/π. A *type* gives J = W ⊗ O_P a Frobenius F and a
//! Verschiebung V. A Dieudonné lattice is a module M ⊆ J over W with FM + VM ⊆ M and O_P M = J, and its class is its
//! orbit under the units of O_P.
//!
//! J has a chain of ideals J = D_0 ⊃ D_1 ⊃ … with simple quotients, the *layers*, and F and V send each into the next.
//! If M contains D_(i+1) but not D_i, its *parent* is L = M + D_i. Then M contains FL + VL. So the children of L for
//! the layer i are the proper subspaces U over F_q of the space T = L/(FL + VL + D_(i+1)) with U + D_i = T. We call
//! L/(FL + VL) the *top* of L. Units preserve the chain, so only siblings can be equivalent, and only under the units
//! of the ring {z ∈ O_P : zL ⊆ L} of their parent.
//!
//! A `Term` is a power of p times a member of the basis of J, and terms are ordered as the layers are. Each row in the
//! basis of a lattice has a first term, its *lead*.

use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::module::{DieudonneModule, Part};
use super::place::{FrobeniusPlace, PlaceModule};
use super::tensor::WittRing;
use crate::arithmetic::{Integer, Matrix, Residues};
use crate::collections::{Numbering, Tuples};
use crate::local::completion::Completion;
use crate::local::echelon::{LocalLattice, Term};
use crate::local::filtered::Rows;
use crate::local::overorders;
use crate::local::top::Top;
use crate::orbits;
use crate::primes::Place;
use crate::runtime::{
    BackgroundDrop, breadth_first, checkpoint, naming_limits, parallel_map, require_room, reserve,
};

/// What the message of the memory limit calls all that is found. [`classes`] adds the rest of that message.
const SOUGHT: &str = "the classes";

/// How many classes have each a-number, which is the dimension of the top over F_q.
pub(crate) type ANumbers = BTreeMap<usize, usize>;

/// The classes of all types, by their rings.
pub(in crate::local) struct Classes<Z: Residues> {
    /// In the canonical order of overorders.
    pub rings: Vec<LocalLattice<Z>>,
    pub a_numbers: Vec<ANumbers>,
}

/// `completion` is O_P, with these places. `frobenius` is π in integral coordinates, and `degree` is a.
pub(in crate::local) fn classes<Z: Residues>(
    completion: &Completion<Z>,
    places: &[Arc<Place>],
    frobenius: &[Integer],
    degree: usize,
) -> Classes<Z> {
    let places = Vec::from_iter(places.iter().map(|place| FrobeniusPlace::new(place, frobenius, degree)));
    let activity = || "while listing the Dieudonné lattices, whose number grows like a power of q".into();
    naming_limits(activity, || classes_of_all_types(completion, &places, degree))
}

fn classes_of_all_types<Z: Residues>(
    completion: &Completion<Z>,
    places: &[FrobeniusPlace],
    degree: usize,
) -> Classes<Z> {
    let types = Vec::from_iter(places.iter().map(|place| place.invariants.types()));
    let modules = LazyCell::new(|| {
        require_room_for_hyperplanes(completion, degree);
        // The precision of O_P serves: Z[π, q/π] contains p^depth O_P there, so each lattice contains p^depth J.
        let witt = WittRing::new(completion, degree);
        Vec::from_iter(places.iter().map(|place| PlaceModule::new(place, &witt, completion.depth())))
    });

    let mut tally = Tally::new(completion);
    for choice in Tuples::new(types.iter().map(Vec::len)).all() {
        let chosen = Vec::from_iter(types.iter().zip(choice).map(|(all, number)| &all[number]));
        let a_number: usize =
            places.iter().zip(&chosen).map(|(place, own)| place.invariants.a_number(own)).sum();
        // A top of dimension 1 has only the subspace 0, and FJ + VJ does not generate J. So J is the only lattice.
        if a_number == 1 {
            tally.count(MAXIMAL_ORDER, a_number);
            continue;
        }
        let mut parts = Vec::new();
        for (number, place) in places.iter().enumerate() {
            parts.push(Part { at: place, module: &modules[number], chosen_type: chosen[number] });
        }
        Tree { completion, dieudonne: DieudonneModule::new(completion, &parts), degree }.search(&mut tally);
    }
    tally.sorted()
}

/// Stops before J is built, if its children alone must be too many.
///
/// A top of dimension 2 or more has more than q hyperplanes. All but one for each maximal ideal of J are Dieudonné
/// lattices. If O_P has the rank d, then J has at most d maximal ideals, and an orbit has at most p^d − 1 members. So
/// there are at least p^(a − d − 1) classes.
fn require_room_for_hyperplanes<Z: Residues>(completion: &Completion<Z>, degree: usize) {
    let rank = completion.rank();
    if let Some(excess) = degree.checked_sub(rank + 1) {
        let lattice_bytes = (degree * rank).pow(2) * size_of::<Z::Element>();
        let bytes = Z::lift(&completion.prime).pow(excess) * Integer::from(lattice_bytes);
        require_room(SOUGHT, bytes.to_usize().unwrap_or(usize::MAX));
    }
}

/// The number in a [`Tally`] of O_P, which is the ring of J.
const MAXIMAL_ORDER: usize = 0;

/// The classes found so far.
struct Tally<Z: Residues> {
    rings: Numbering<Arc<LocalLattice<Z>>>,
    /// By the number of the ring.
    a_numbers: Vec<ANumbers>,
}

impl<Z: Residues> Tally<Z> {
    fn new(completion: &Completion<Z>) -> Self {
        let mut tally = Tally { rings: Numbering::default(), a_numbers: Vec::new() };
        tally.number(completion.maximal_order());
        tally
    }

    fn number(&mut self, ring: LocalLattice<Z>) -> usize {
        let number = overorders::number(SOUGHT, &mut self.rings, ring);
        self.a_numbers.resize(self.rings.len(), ANumbers::new());
        number
    }

    fn count(&mut self, ring: usize, a_number: usize) {
        *self.a_numbers[ring].entry(a_number).or_default() += 1;
    }

    fn sorted(self) -> Classes<Z> {
        let (rings, positions) = overorders::sorted(self.rings);
        let mut a_numbers = vec![ANumbers::new(); rings.len()];
        for (own, position) in self.a_numbers.into_iter().zip(positions) {
            a_numbers[position] = own;
        }
        Classes { rings, a_numbers }
    }
}

struct Node<Z: Residues> {
    lattice: LocalLattice<Z>,
    ring: Arc<LocalLattice<Z>>,
    /// In the [`Tally`].
    ring_number: usize,
    /// The last layer in which the lattice differs from its parent, by its first term. It contains all later layers.
    /// For J itself this is `None`, which comes before every term.
    settled: Option<Term>,
}

/// Children of one node that have the same ring.
struct Siblings<Z: Residues> {
    lattices: Vec<LocalLattice<Z>>,
    ring: LocalLattice<Z>,
    settled: Term,
}

/// What is learnt at one node.
struct Expansion<Z: Residues> {
    a_number: usize,
    children: BackgroundDrop<Vec<Siblings<Z>>>,
}

/// The generators of a top that lie in one layer.
struct Layer {
    generators: Range<usize>,
    first_term: Term,
}

/// The tree of one type.
struct Tree<'a, Z: Residues> {
    completion: &'a Completion<Z>,
    dieudonne: DieudonneModule<Z>,
    degree: usize,
}

impl<Z: Residues> Tree<'_, Z> {
    fn search(&self, tally: &mut Tally<Z>) {
        let root = Node {
            lattice: self.dieudonne.module.maximal_order(),
            ring: tally.rings[MAXIMAL_ORDER].clone(),
            ring_number: MAXIMAL_ORDER,
            settled: None,
        };
        let merge = |node: Node<Z>, expansion: Expansion<Z>, new: &mut Vec<Node<Z>>| {
            tally.count(node.ring_number, expansion.a_number);
            for Siblings { lattices, ring, settled } in expansion.children.into_inner() {
                checkpoint();
                let ring_number = tally.number(ring);
                for lattice in lattices {
                    new.push(Node {
                        lattice,
                        ring: tally.rings[ring_number].clone(),
                        ring_number,
                        settled: Some(settled),
                    });
                }
            }
        };
        breadth_first("Dieudonné lattices", root, |node| self.expand(node), merge);
    }

    fn expand(&self, node: &Node<Z>) -> Expansion<Z> {
        let top = Top::new(&self.dieudonne.module, &self.dieudonne.radical, &node.lattice);
        let mut children = BackgroundDrop::new(Vec::new());
        for layer in self.layers(&top) {
            if Some(layer.first_term) > node.settled {
                children.extend(self.children(node, &top, &layer));
            }
        }
        Expansion { a_number: top.generators.len() / self.degree, children }
    }

    fn layers(&self, top: &Top<Z>) -> Vec<Layer> {
        let mut layers = Vec::<Layer>::new();
        for (generator, &row) in top.generators.iter().enumerate() {
            let lead = top.lattice.leads[row];
            let first_term = Term { coordinate: self.dieudonne.module.layer[lead.coordinate].start, ..lead };
            match layers.last_mut() {
                Some(layer) if layer.first_term == first_term => layer.generators.end += 1,
                _ => layers.push(Layer { generators: generator..generator + 1, first_term }),
            }
        }
        layers
    }

    /// The children whose last difference from `parent` lies in this layer.
    fn children(&self, parent: &Node<Z>, top: &Top<Z>, layer: &Layer) -> Vec<Siblings<Z>> {
        let module = &self.dieudonne.module;
        let field = &module.field;
        // These rows of the parent are a basis of T.
        let count = layer.generators.end;
        let generators = top.generators[..count].iter().map(|&row| &parent.lattice.rows[row]);
        let generators = Matrix::with_rows(module.rank(), generators);
        // The matrix that a map on J induces on T.
        let on_top = |matrix: &Rows<Z>| {
            checkpoint();
            top.project(&generators, matrix, count)
        };

        let algebra = Vec::from_iter(
            parent.ring.rows.rows().map(|row| on_top(&self.dieudonne.multiplication_matrix(row))),
        );
        let y = on_top(&self.dieudonne.witt_generator);
        let powers =
            std::iter::successors(Some(field.identity(count)), |power| Some(field.matrix_product(power, &y)));
        let scalars = Vec::from_iter(powers.take(self.degree));

        let mut children = Vec::new();
        let component = module.place[layer.first_term.coordinate];
        for family in
            orbits::supplements_under_subalgebra(field, &algebra, &scalars, layer.generators.start, SOUGHT)
        {
            reserve(SOUGHT, Some(family.subspaces.len()), parent.lattice.bytes() + size_of::<Node<Z>>());
            // The child is where the forms that vanish on U do, once they are pulled back from T to the parent.
            let lattices = parallel_map(&family.subspaces, |subspace| {
                module.kernel(&parent.lattice, top.pull_back(&subspace.annihilator(field)))
            });
            // O_P M = J asks for a unit in each component of J. The parent has those, and differs only in the component
            // of this layer. The members of a family differ by units of J, so the first speaks for all.
            if lattices[0].rows.rows().any(|row| module.is_unit_at(row, component)) {
                let ring = self.completion.kernel(&parent.ring, family.stabilizer_forms);
                children.push(Siblings { lattices, ring, settled: layer.first_term });
            }
        }
        children
    }
}
