//! The indecomposable lattices of an order R at one singular prime P, up to given ranks.
//!
//! The first are the completions O_v of the maximal order. Any other is a maximal submodule of a lattice L with the
//! same span over O, so it is the kernel of a linear form L → R/P. Write L as a sum of indecomposable lattices, which
//! have a smaller index in their spans and are known by induction. The form is then a sum of *terms*, one on each
//! summand.
//!
//! A term is *redundant* if it is a sum of *pullbacks* of the others: their compositions with homomorphisms between the
//! summands. Then an automorphism of L removes it, and its summand splits off the kernel. So only sets of terms without
//! a redundant one are tried. Their subsets have none either, which lets them grow a term at a time. If R has finitely
//! many indecomposable lattices, these sets are finitely many too, however large the ranks are
//! (docs/methods/conjugacy.md, "Counts and lists").

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;

use super::homomorphisms::Homomorphisms;
use super::linear_forms::{Form, form_orbits};
use super::local_isomorphism::MapsModulo;
use super::local_lattice::{DirectSum, IndecomposableLattice, Invariants, LocalLattice, coordinates};
use super::local_order::{Ambient, LocalOrder, Ranks};
use crate::arithmetic::{Integer, Matrix, Residues, Subspace};
use crate::runtime::{checkpoint, report, reserve};

/// One from each isomorphism class. The first are the O_v, in the order of the places.
pub(super) struct Indecomposables {
    pub all: Vec<IndecomposableLattice>,
    by_invariants: FxHashMap<Invariants, Vec<usize>>,
}

/// A form on one indecomposable lattice.
#[derive(Clone, Copy)]
struct Term {
    /// The number of the lattice, and that of the form among its orbits.
    lattice: usize,
    form: usize,
}

/// The forms on one indecomposable lattice that kill its multiple by P, one from each orbit of its automorphisms. They
/// vanish on its padding. Each is composed with a trace, so that its values lie in F_p.
struct Orbits {
    forms: Vec<Form>,
    /// The transposed matrices of the generators of R. The multiples of a form by those have a submodule as their
    /// kernel.
    order: Vec<Matrix>,
}

/// The orbit of a sum of terms: for each term, its lattice and the forms there that are pullbacks of the sum.
type Orbit = Vec<(usize, Subspace<Integer>)>;

struct Search<'a> {
    order: &'a LocalOrder,
    found: Indecomposables,
    ambients: FxHashMap<Ranks, Arc<Ambient>>,
    /// For each lattice that has been taken up.
    orbits: Vec<Orbits>,
    /// For the numbers of a source and a target, and for each form on the target, the space of its pullbacks.
    pullbacks: FxHashMap<[usize; 2], Vec<Subspace<Integer>>>,
    /// The sets of terms so far that have no redundant one, by the sum of their ranks. One stands for each orbit.
    sums: IndexMap<Ranks, Vec<Vec<Term>>>,
}

impl Indecomposables {
    /// Those whose ranks are at most the ranks of the order.
    pub fn new(order: &LocalOrder) -> Indecomposables {
        let no_ranks = Ranks::zero(order.place_count());
        let mut search = Search {
            order,
            found: Indecomposables { all: Vec::new(), by_invariants: FxHashMap::default() },
            ambients: FxHashMap::default(),
            orbits: Vec::new(),
            pullbacks: FxHashMap::default(),
            sums: IndexMap::from([(no_ranks.clone(), vec![Vec::new()])]),
        };
        for place in 0..order.place_count() {
            let mut ranks = no_ranks.clone();
            ranks.0[place] = 1;
            let ambient = search.ambient(&ranks);
            search.keep_if_new(&ambient, Matrix::identity(ambient.module.rank()));
        }
        while search.orbits.len() < search.found.all.len() {
            search.take_up_next();
        }
        search.found
    }

    /// The numbers of those that have these invariants.
    pub fn with_invariants(&self, invariants: &Invariants) -> &[usize] {
        self.by_invariants.get(invariants).map_or(&[], Vec::as_slice)
    }
}

impl Orbits {
    /// The forms also kill the least lattice, as they must if their kernel is to span M over O.
    fn new(order: &LocalOrder, indecomposable: &IndecomposableLattice) -> Orbits {
        let field = &order.field;
        let lattice = &indecomposable.lattice;
        let modulo_p = |map: &Matrix| field.reduce_matrix(&lattice.restricted(map));

        let least_lattice = coordinates(&lattice.basis, &lattice.ambient.least_lattice);
        let mut killed = Subspace::span(field, &field.reduce_matrix(&least_lattice));
        for map in &lattice.ambient.prime {
            killed = killed.plus(field, &modulo_p(map));
        }
        Orbits {
            forms: form_orbits(field, &indecomposable.part, &killed),
            order: lattice.ambient.order.iter().map(|map| modulo_p(map).transposed()).collect(),
        }
    }
}

impl Search<'_> {
    fn ambient(&mut self, ranks: &Ranks) -> Arc<Ambient> {
        self.ambients.entry(ranks.clone()).or_insert_with(|| Arc::new(self.order.ambient(ranks))).clone()
    }

    /// Keeps the lattice with this Hermite form, if it is indecomposable and its class is new.
    fn keep_if_new(&mut self, ambient: &Arc<Ambient>, basis: Matrix) {
        report("local classes", self.found.all.len());
        let lattice = LocalLattice::new(ambient, &ambient.module, basis);
        let endomorphisms = Homomorphisms::new(&lattice.module, &lattice.module);
        let invariants = lattice.invariants(&endomorphisms);
        for &number in self.found.with_invariants(&invariants) {
            if self.found.all[number].is_isomorphic_to(self.order, &lattice) {
                return;
            }
        }
        let Some(new) = IndecomposableLattice::new(self.order, lattice, &endomorphisms) else { return };

        // This estimates the memory of its ring with the radical, and of its few matrices.
        let ring_entries = new.part.ring.all.rows.basis().entries().len();
        reserve(
            "the modules",
            Some(2 * ring_entries + 6 * new.lattice.basis.entries().len()),
            size_of::<Integer>(),
        );
        self.found.by_invariants.entry(invariants).or_default().push(self.found.all.len());
        self.found.all.push(new);
    }

    /// Tries all the sets of terms whose last lies on the next lattice.
    fn take_up_next(&mut self) {
        let lattice = self.orbits.len();
        self.orbits.push(Orbits::new(self.order, &self.found.all[lattice]));
        let own_ranks = self.found.all[lattice].lattice.ranks().clone();

        // Each round adds one more term on this lattice.
        let mut shorter = Vec::new();
        for (ranks, sums) in &self.sums {
            if ranks.sum_within(&own_ranks, &self.order.ranks).is_some() {
                shorter.extend(sums.iter().map(|terms| (ranks.clone(), terms.clone())));
            }
        }
        while !shorter.is_empty() {
            let mut known_orbits = IndexSet::new();
            for (ranks, terms) in std::mem::take(&mut shorter) {
                let Some(ranks) = ranks.sum_within(&own_ranks, &self.order.ranks) else { continue };
                for form in 0..self.orbits[lattice].forms.len() {
                    let terms = [&terms[..], &[Term { lattice, form }]].concat();
                    if self.orbit_unless_redundant(&terms).is_some_and(|orbit| known_orbits.insert(orbit)) {
                        reserve("the sublattices", Some(terms.len() + 4), size_of::<Term>());
                        self.try_kernel(&ranks, &terms);
                        self.sums.entry(ranks.clone()).or_default().push(terms.clone());
                        shorter.push((ranks.clone(), terms));
                    }
                }
            }
        }
    }

    /// The forms on the lattice with this number that are pullbacks of a term.
    fn pullbacks(&mut self, source: usize, term: Term) -> &Subspace<Integer> {
        let field = &self.order.field;
        let all_forms = self.pullbacks.entry([source, term.lattice]).or_insert_with(|| {
            let from = &self.found.all[source];
            let to = &self.found.all[term.lattice];
            let without_padding = from.part.summand.idempotent(field);
            let maps = MapsModulo::new(field, &Homomorphisms::new(&from.lattice.module, &to.lattice.module));
            let on_forms = Vec::from_iter(
                maps.matrices().map(|map| field.matrix_product(&without_padding, &map).transposed()),
            );

            let size = without_padding.height();
            let mut spaces = Vec::new();
            for form in &self.orbits[term.lattice].forms {
                let rows = Matrix::with_rows(size, on_forms.iter().map(|map| field.image(form, map)));
                spaces.push(Subspace::span(field, &rows));
            }
            spaces
        });
        &all_forms[term.form]
    }

    /// Two forms on a sum L lie in one orbit exactly when each is a pullback of the other (Bass: a semilocal ring
    /// has stable range 1). So the orbit is known by the pullbacks to the summands of L.
    fn orbit_unless_redundant(&mut self, terms: &[Term]) -> Option<Orbit> {
        checkpoint();
        let field = &self.order.field;
        let mut orbit = Vec::new();
        // The last term is the likeliest to be redundant.
        for (position, &term) in terms.iter().enumerate().rev() {
            let mut space = Subspace::zero(self.found.all[term.lattice].lattice.module.rank());
            for &other in terms[..position].iter().chain(&terms[position + 1..]) {
                space = space.plus(field, self.pullbacks(term.lattice, other).basis());
            }
            if space.contains(field, &self.orbits[term.lattice].forms[term.form]) {
                return None;
            }
            orbit.push((term.lattice, space.plus(field, self.pullbacks(term.lattice, term).basis())));
        }
        Some(orbit)
    }

    /// The kernel of the sum of the terms, whose lattices have these ranks together.
    fn try_kernel(&mut self, ranks: &Ranks, terms: &[Term]) {
        let field = &self.order.field;
        let ambient = self.ambient(ranks);
        let summands = Vec::from_iter(terms.iter().map(|term| &self.found.all[term.lattice].lattice));
        let sum = DirectSum::new(self.order, &ambient, &summands);

        // Column i is the multiple of the form by generator i of R.
        let mut multiples = Matrix::zero(sum.basis.height(), ambient.order.len());
        for (term, projection) in terms.iter().zip(&sum.projections) {
            let Orbits { forms, order } = &self.orbits[term.lattice];
            let own = Matrix::with_rows(
                projection.width(),
                order.iter().map(|map| field.image(&forms[term.form], map)),
            );
            multiples = multiples.plus(&(projection * &own.transposed()));
        }
        let kernel = Subspace::kernel(field, &field.reduce_matrix(&multiples));
        let basis = self
            .order
            .span(sum.basis.width(), &[kernel.basis() * &sum.basis, sum.basis.scaled(&field.modulus)]);
        if self.order.spans(&ambient, &basis) {
            self.keep_if_new(&ambient, basis);
        }
    }
}
