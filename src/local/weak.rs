//! The weak classes of a local order, as a tree in which each class occurs once.
//!
//! Every class has a representative I with I O_P = O_P (Remark 5.4), unique up to a unit of O_P. Let D
//! be spanned by the terms after the last leading term that I lacks, together with that one. The parent
//! of I is L = I + D. So the children of L are subspaces W of its top L/ML, cut off after a generator
//! d, such that W and d span it. Two of them are equivalent exactly when a unit of E = (L : L) maps
//! one to the other, and the multiplicator ring of the child is the stabiliser of W in E.

use std::ops::Range;
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::completion::Completion;
use super::echelon::{LocalLattice, Term};
use super::filtered::{Rows, Vector};
use super::overorders;
use super::top::{BaseRing, Top, matrices};
use crate::arithmetic::{Matrix, Residues, Subspace};
use crate::collections::Numbering;
use crate::orbits;
use crate::runtime::{BackgroundDrop, Lazy, breadth_first, checkpoint, parallel_map, reserve};

struct Node<Z: Residues> {
    lattice: LocalLattice<Z>,
    ring: usize,
    is_invertible: bool,
    /// The last term at which the lattice differs from its parent's. It contains all later terms.
    settled: Option<Term>,
    children: Range<usize>,
    /// Made when an identification first passes here.
    search: Lazy<Box<Search<Z>>>,
}

/// What a descent needs of one node.
struct Search<Z: Residues> {
    relations: Subspace<Z::Element>,
    /// Each step, with the matrices of the node's ring on the generators up to it.
    steps: Vec<(Step, Vec<Rows<Z>>)>,
    /// For each child, its step and its subspace.
    children: IndexMap<(usize, Subspace<Z::Element>), usize>,
    /// Their places in that list by fingerprint, if they are many.
    index: Lazy<FxHashMap<u64, Vec<usize>>>,
}

pub(super) struct Tree<Z: Residues> {
    nodes: Vec<Node<Z>>,
    /// The overorders, in their canonical order.
    pub rings: Vec<LocalLattice<Z>>,
    /// The classes of ring i are numbered from `starts[i]`, the invertible one first.
    pub starts: Vec<usize>,
    node_of_class: Vec<usize>,
    class_of_node: Vec<usize>,
}

/// Children up to this many are tested one by one.
const FEW_CHILDREN: usize = 8;

impl<Z: Residues> Tree<Z> {
    pub fn new(base: &BaseRing<Z>) -> Self {
        let node = |lattice, ring, settled| Node {
            lattice,
            ring,
            is_invertible: false,
            settled,
            children: 0..0,
            search: Lazy::default(),
        };
        let expand = |(node, ring): &(Node<Z>, Arc<LocalLattice<Z>>)| {
            let is_invertible = node.lattice.colength() == ring.colength()
                && base.completion.unit_among(&node.lattice.rows, ring).is_some();
            (children(base, node, ring), is_invertible)
        };
        let mut nodes = BackgroundDrop::new(Vec::new());
        let mut rings = Numbering::default();
        let mut found = 1;
        let root = overorders::number("the weak classes", &mut rings, base.completion.maximal_order());
        let root = (node(base.completion.maximal_order(), root, None), rings[root].clone());
        let merge =
            |(mut parent, _): (Node<Z>, _), (children, is_invertible): (Children<Z>, _), new: &mut Vec<_>| {
                parent.is_invertible = is_invertible;
                parent.children = found..found + children.len();
                found = parent.children.end;
                for Child { lattice, ring, settled } in children.into_inner() {
                    checkpoint();
                    let ring = ring
                        .map_or(parent.ring, |ring| overorders::number("the weak classes", &mut rings, ring));
                    new.push((node(lattice, ring, Some(settled)), rings[ring].clone()));
                }
                nodes.push(parent);
            };
        breadth_first("weak classes", root, expand, merge);
        let (rings, position) = overorders::sorted(rings);
        nodes.iter_mut().for_each(|node| node.ring = position[node.ring]);

        let mut node_of_class: Vec<usize> = (0..nodes.len()).collect();
        node_of_class.sort_by_cached_key(|&number| (nodes[number].ring, !nodes[number].is_invertible));
        let mut class_of_node = vec![0; nodes.len()];
        node_of_class.iter().enumerate().for_each(|(class, &number)| class_of_node[number] = class);
        let mut starts = vec![0; rings.len() + 1];
        node_of_class
            .iter()
            .enumerate()
            .for_each(|(class, &number)| starts[nodes[number].ring + 1] = class + 1);
        Tree { starts, nodes: nodes.into_inner(), rings, node_of_class, class_of_node }
    }

    /// The number of the multiplicator ring of a class.
    pub fn ring(&self, class: usize) -> usize {
        self.nodes[self.node_of_class[class]].ring
    }

    /// The representative of a class. That of an invertible one is its ring.
    pub fn representative(&self, class: usize) -> &LocalLattice<Z> {
        let node = &self.nodes[self.node_of_class[class]];
        if self.starts[node.ring] == class { &self.rings[node.ring] } else { &node.lattice }
    }

    /// The class of an R-module I with I O_P = O_P, and a unit u such that I = u · its representative.
    pub fn identify(&self, base: &BaseRing<Z>, lattice: &LocalLattice<Z>) -> (usize, Vector<Z>) {
        let completion = &base.completion;
        let mut number = 0;
        let mut moved = lattice.clone();
        let mut transporter = completion.one();
        while moved != self.nodes[number].lattice {
            let (child, unit) = self.descend(base, &self.nodes[number], &moved);
            number = child;
            if let Some(unit) = unit {
                moved = completion.scaled(&moved, &unit);
                transporter = completion.multiply(&transporter, &unit);
            }
        }
        let class = self.class_of_node[number];
        let ring = self.nodes[number].ring;
        if self.starts[ring] == class {
            return (
                class,
                completion.unit_among(&lattice.rows, &self.rings[ring]).expect("the class is invertible"),
            );
        }
        (class, completion.inverse(&transporter))
    }

    fn search(&self, base: &BaseRing<Z>, node: &Node<Z>) -> Search<Z> {
        let top = base.top(&node.lattice);
        let ring = &self.rings[node.ring];
        let steps = steps(&base.completion, &top, ring, node.settled);
        let action = top.action(
            &base.completion,
            &ring.rows,
            steps.last().expect("the node has children").generators.end,
        );
        let entry = |child: usize| {
            checkpoint();
            let Node { lattice, settled, .. } = &self.nodes[child];
            let step =
                steps.iter().position(|step| Some(step.settled) == *settled).expect("a step made the child");
            ((step, top.image(lattice, steps[step].generators.end)), child)
        };
        let children = node.children.clone().map(entry).collect();
        let with_matrices = |step: Step| {
            let algebra = matrices(&action, step.generators.end);
            (step, algebra)
        };
        Search {
            children,
            steps: steps.into_iter().map(with_matrices).collect(),
            relations: top.relations,
            index: Lazy::new(),
        }
    }

    /// The child that lies above `lattice`, and if need be a unit of the node's ring that moves `lattice` into it.
    fn descend(
        &self,
        base: &BaseRing<Z>,
        node: &Node<Z>,
        lattice: &LocalLattice<Z>,
    ) -> (usize, Option<Vector<Z>>) {
        let Search { relations, steps, children, index } =
            &**node.search.get(|| Box::new(self.search(base, node)));
        let top = Top::with_relations(&base.completion, &node.lattice, relations.clone());
        let field = &base.completion.field;
        let proper = |(number, (step, _)): (usize, &(Step, _))| {
            Some((number, top.image(lattice, step.generators.end)))
                .filter(|(_, image)| image.dimension() < step.generators.end)
        };
        let key = steps.iter().enumerate().find_map(proper).expect("the lattice lies below a child");
        if let Some(&child) = children.get(&key) {
            return (child, None);
        }
        let fingerprint =
            |(step, subspace): &(usize, _)| orbits::fingerprint(field, &steps[*step].1, subspace);
        let by_fingerprint = || {
            let mut index = FxHashMap::<u64, Vec<usize>>::default();
            for (place, key) in children.keys().enumerate() {
                checkpoint();
                index.entry(fingerprint(key)).or_default().push(place);
            }
            index
        };
        let candidates = match children.len() {
            ..=FEW_CHILDREN => (0..children.len()).collect(),
            _ => index.get(by_fingerprint)[&fingerprint(&key)].clone(),
        };
        let transporter = |place: usize| {
            let is_alike = |((step, target), _): &(&(usize, Subspace<_>), _)| {
                *step == key.0 && target.dimension() == key.1.dimension()
            };
            let ((step, target), &child) = children.get_index(place).filter(is_alike)?;
            let solutions = orbits::transporters(field, &steps[*step].1, &key.1, target);
            let elements =
                base.completion.ring.matrix_product(solutions.basis(), &self.rings[node.ring].rows);
            Some((child, Some(base.completion.unit_among(&elements, &self.rings[self.nodes[child].ring])?)))
        };
        candidates.into_iter().find_map(transporter).expect("the children cover every orbit")
    }
}

type Children<Z> = BackgroundDrop<Vec<Child<Z>>>;

struct Child<Z: Residues> {
    lattice: LocalLattice<Z>,
    /// `None` for the ring of the parent.
    ring: Option<LocalLattice<Z>>,
    settled: Term,
}

/// Generators of the top that span one piece of a filtration that E respects.
struct Step {
    generators: Range<usize>,
    settled: Term,
    /// Whether E has the residue field F_p at every generator up to these.
    over_prime_field: bool,
}

/// The pieces after `settled`: whole layers, but single terms where E acts through F_p.
fn steps<Z: Residues>(
    completion: &Completion<Z>,
    top: &Top<Z>,
    ring: &LocalLattice<Z>,
    settled: Option<Term>,
) -> Vec<Step> {
    let lead = |generator: usize| top.lattice.leads[top.generators[generator]];
    if Some(lead(top.generators.len() - 1)) <= settled {
        return Vec::new();
    }
    let larger_fields: Vec<usize> = completion
        .maximal_ideals(ring)
        .into_iter()
        .filter(|ideal| ideal.rows.len() > 1)
        .flat_map(|ideal| ideal.places)
        .collect();
    let mut steps = Vec::<Step>::new();
    let mut over_prime_field = true;
    for generator in 0..top.generators.len() {
        let mut end = lead(generator);
        if larger_fields.contains(&completion.place[end.coordinate]) {
            end.coordinate = completion.layer[end.coordinate].end - 1;
            over_prime_field = false;
        }
        match steps.last_mut() {
            Some(step) if step.settled == end => step.generators.end += 1,
            _ if Some(end) <= settled => {}
            _ => steps.push(Step { generators: generator..generator + 1, settled: end, over_prime_field }),
        }
    }
    steps
}

fn children<Z: Residues>(base: &BaseRing<Z>, parent: &Node<Z>, ring: &LocalLattice<Z>) -> Children<Z> {
    let completion = &base.completion;
    let top = base.top(&parent.lattice);
    let steps = steps(completion, &top, ring, parent.settled);
    let mut children = BackgroundDrop::new(Vec::new());
    let Some(last) = steps.last() else { return children };
    let field = &completion.field;
    let action = top.action(completion, &ring.rows, last.generators.end);
    for Step { generators, settled, over_prime_field } in steps {
        // For each orbit, the forms that vanish on the subspace and those that vanish on its stabiliser.
        let orbits: Vec<(Rows<Z>, Rows<Z>)> = if over_prime_field {
            orbits::hyperplanes(field, &action[..generators.end])
        } else {
            let residue_field =
                Matrix::with_rows(completion.rank(), base.order.rows.rows().take(base.residue_degree()));
            let scalars = matrices(&top.action(completion, &residue_field, generators.end), generators.end);
            orbits::supplements(
                field,
                &matrices(&action, generators.end),
                &scalars,
                generators.start,
                "the weak classes",
            )
        };
        reserve("the weak classes", Some(orbits.len()), parent.lattice.bytes() + size_of::<Node<Z>>());
        let place = completion.place[settled.coordinate];
        let child = |(forms, stabilizer): &(Rows<Z>, Rows<Z>)| {
            let lattice = completion.kernel(&parent.lattice, top.pull_back(forms));
            // Only a step in a residue field can lose I O_P = O_P.
            let generates = lattice.rows.rows().any(|row| completion.is_unit_at(row, place));
            generates.then(|| {
                let ring = (stabilizer.height() > 0).then(|| completion.kernel(ring, stabilizer.clone()));
                Child { lattice, ring, settled }
            })
        };
        children.extend(parallel_map(&orbits, child).into_iter().flatten());
    }
    children
}
