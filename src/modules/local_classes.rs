//! The isomorphism classes of the modules over an order R at one singular prime P, for given ranks over its fields.
//!
//! Let O be the maximal order, and M the direct sum of as many copies of each of its components as the ranks say. At P,
//! each class has a representative L with OL = M, and then L contains the conductor times M. So there are finitely
//! many, and they are found from M downwards. Every L but M is a maximal submodule of a larger one, that is, the kernel
//! of an R-linear map to R/P. Only one such map from each orbit of the automorphisms is needed (`linear_forms.rs`).
//! Kernels that are isomorphic all the same are merged by `local_isomorphism.rs`. The index in M is an invariant, so
//! the search goes level by level (docs/methods/conjugacy.md, "Counts and lists").

use indexmap::{IndexMap, IndexSet};

use super::determinants::DiagonalUnits;
use super::homomorphisms::Homomorphisms;
use super::linear_forms::form_orbits;
use super::local_isomorphism::local_isomorphism;
use super::local_units::generating_layers;
use super::matrix_space::images;
use super::module::Module;
use super::reduced_maps::ReducedMaps;
use super::summands::{Indecomposable, decompose};
use crate::algebra::Element;
use crate::arithmetic::{
    AbelianGroup, BigResidues, Integer, Matrix, Rational, Residues, Subspace, hermite_modulo,
};
use crate::primes::{OfResidues, ResidueUnits};
use crate::runtime::{checkpoint, naming_limits, report, reserve};

/// What describes R at P. Each lattice is given by generators over Z, which are elements of the centre of the rational
/// form.
pub(super) struct LocalOrderData {
    /// The rational prime p in P.
    pub characteristic: Integer,
    /// R, O and P.
    pub order: Vec<Element>,
    pub maximal_order: Vec<Element>,
    pub prime: Vec<Element>,
    /// The ideal of O that is the conductor at P, and O at all other primes.
    pub conductor: Vec<Element>,
    /// A power of p that lies in it.
    pub modulus: Integer,
    /// The units of O modulo it.
    pub residues: ResidueUnits,
}

/// They are equal for isomorphic lattices, so only lattices that agree in them are compared.
#[derive(PartialEq, Eq, Hash)]
struct Invariants {
    endomorphism_covolume: Rational,
    /// Those of M/L.
    elementary_divisors: Vec<Integer>,
}

/// A lattice L in M, as a module of its own.
struct Candidate {
    /// Its Hermite form in the basis of M.
    lattice: Matrix,
    module: Module,
    endomorphisms: Homomorphisms,
    invariants: Invariants,
}

impl Candidate {
    fn new(maximal: &Module, lattice: Matrix) -> Candidate {
        let module = maximal.spanned_by(&lattice.clone().into());
        let endomorphisms = Homomorphisms::new(&module, &module);
        let elementary_divisors = lattice.clone().triangular_elementary_divisors();
        let invariants = Invariants { endomorphism_covolume: endomorphisms.covolume(), elementary_divisors };
        Candidate { lattice, module, endomorphisms, invariants }
    }
}

/// The representative of a class. At the primes other than P it is M.
pub(super) struct LocalClass {
    /// Its Hermite form in the basis of M.
    pub lattice: Matrix,
    module: Module,
    summands: Vec<Indecomposable>,
}

/// The class of a lattice.
struct Match {
    number: usize,
    /// The maps from the representative to the lattice, and the reduction modulo p of an isomorphism among them.
    maps: Homomorphisms,
    isomorphism: Matrix,
}

/// The matrices on M of the generators of R, P and O.
struct Actions {
    order: Vec<Matrix>,
    prime: Vec<Matrix>,
    maximal_order: Vec<Matrix>,
}

/// The matrices of some elements of O on a module over O.
fn actions(module: &Module, elements: &[Element]) -> Vec<Matrix> {
    elements.iter().map(|element| module.action(element).into_integral()).collect()
}

pub(super) struct LocalClasses {
    pub data: LocalOrderData,
    /// F_p.
    field: BigResidues,
    /// The Hermite form of the conductor times M.
    least_lattice: Matrix,
    pub classes: Vec<LocalClass>,
    /// For each class, the residues modulo the determinants of its automorphisms.
    pub quotients: Vec<AbelianGroup<OfResidues>>,
    by_invariants: IndexMap<Invariants, Vec<usize>>,
}

/// The Hermite form of the conductor times a module over O.
fn conductor_multiple(data: &LocalOrderData, module: &Module) -> Matrix {
    hermite_modulo(
        module.rank(),
        actions(module, &data.conductor).iter().flat_map(Matrix::rows),
        &data.modulus,
    )
}

impl LocalClasses {
    /// `maximal` is M.
    pub fn new(maximal: &Module, data: LocalOrderData) -> LocalClasses {
        let activity = format!("among the local classes at the prime {}", data.characteristic);
        let mut local = LocalClasses {
            field: BigResidues::modulo(&data.characteristic),
            least_lattice: conductor_multiple(&data, maximal),
            data,
            classes: Vec::new(),
            quotients: Vec::new(),
            by_invariants: IndexMap::new(),
        };
        naming_limits(|| activity, || local.descend(maximal));
        local
    }

    fn descend(&mut self, maximal: &Module) {
        let actions = Actions {
            order: actions(maximal, &self.data.order),
            prime: actions(maximal, &self.data.prime),
            maximal_order: actions(maximal, &self.data.maximal_order),
        };
        let mut level = IndexSet::from([Matrix::identity(maximal.rank())]);
        while !level.is_empty() {
            for lattice in std::mem::take(&mut level) {
                report("local classes", self.classes.len());
                let candidate = Candidate::new(maximal, lattice);
                if self.find(&candidate).is_some() {
                    continue;
                }
                let summands = decompose(&candidate.endomorphisms, &self.field);
                let children = self.children(&candidate, &summands, &actions);
                reserve(
                    "the sublattices",
                    Some(children.len()),
                    maximal.rank().pow(2) * size_of::<Integer>(),
                );
                level.extend(children);
                self.insert(candidate, summands);
            }
        }
    }

    /// The class of a lattice, if it is among those found so far.
    fn find(&self, candidate: &Candidate) -> Option<Match> {
        for &number in self.by_invariants.get(&candidate.invariants)? {
            let class = &self.classes[number];
            let to_class = Homomorphisms::new(&candidate.module, &class.module);
            let from_class = Homomorphisms::new(&class.module, &candidate.module);
            if let Some(isomorphism) = local_isomorphism(&to_class, &from_class, &class.summands, &self.field)
            {
                let inverse = self
                    .field
                    .matrix_inverse(&isomorphism, &self.field.modulus)
                    .expect("it is an isomorphism");
                return Some(Match { number, maps: from_class, isomorphism: inverse });
            }
        }
        None
    }

    /// Keeps a lattice as the representative of a new class.
    fn insert(&mut self, candidate: Candidate, summands: Vec<Indecomposable>) {
        let Candidate { lattice, module, endomorphisms, invariants } = candidate;
        let ring_entries: usize =
            summands.iter().map(|part| 2 * part.ring.all.rows.basis().entries().len()).sum();
        reserve("the modules", Some(ring_entries + 6 * lattice.entries().len()), size_of::<Integer>());

        let residues = &self.data.residues;
        if residues.group.rank() == 0 {
            self.quotients.push(residues.group.clone());
        } else {
            let p = &self.data.characteristic;
            let precision = self.data.modulus.valuation(p);
            let reduced = ReducedMaps::new(&endomorphisms, p, precision);
            let units = DiagonalUnits::new(
                &module,
                &reduced,
                &summands,
                generating_layers(p).min(precision - 1),
                residues,
            );
            self.quotients.push(units.determinants.cokernel());
        }
        self.by_invariants.entry(invariants).or_default().push(self.classes.len());
        self.classes.push(LocalClass { lattice, module, summands });
    }

    /// The maximal submodules of L that still span M over O, up to the automorphisms of L.
    fn children(&self, parent: &Candidate, summands: &[Indecomposable], actions: &Actions) -> Vec<Matrix> {
        let field = &self.field;
        let lattice = &parent.lattice;
        let size = lattice.height();
        // From a matrix on M to that on L/pL.
        let restricted = |map: &Matrix| {
            let images = lattice * map;
            Matrix::with_rows(
                size,
                images.rows().map(|row| field.reduce_vector(&lattice.divide(&mut row.to_vec()))),
            )
        };
        let mut prime_multiple = Subspace::zero(size);
        for map in &actions.prime {
            prime_multiple = prime_multiple.plus(field, &restricted(map));
        }
        let order_on_forms = Vec::from_iter(actions.order.iter().map(|map| restricted(map).transposed()));

        // A map to R/P is given by a form over F_p that kills PL, and its kernel is that of all the multiples of the
        // form by R.
        let modulus = &self.data.modulus * &field.modulus;
        let mut children = Vec::new();
        for form in form_orbits(field, &parent.endomorphisms, summands, &prime_multiple) {
            checkpoint();
            let kernel = images(field, &Matrix::single_row(&form), &order_on_forms).annihilator(field);
            let generators = (&kernel * lattice).stacked(&lattice.scaled(&field.modulus));
            let child = hermite_modulo(size, generators.rows(), &modulus);
            if self.spans_maximal_module(&child, actions) {
                children.push(child);
            }
        }
        children
    }

    /// By Nakayama's lemma this can be seen modulo p.
    fn spans_maximal_module(&self, lattice: &Matrix, actions: &Actions) -> bool {
        let mut span = Subspace::zero(lattice.height());
        for map in &actions.maximal_order {
            span = span.plus(&self.field, &self.field.reduce_matrix(&(lattice * map)));
            if span.dimension() == lattice.height() {
                return true;
            }
        }
        false
    }

    /// The Hermite form of the lattice that is the span of `rows` at P, and M elsewhere. At P the rows must span M over
    /// O.
    pub fn localized(&self, rows: &Matrix) -> Matrix {
        hermite_modulo(rows.width(), rows.rows().chain(self.least_lattice.rows()), &self.data.modulus)
    }

    /// For a module L, where `extended` is OL and `rows` are a basis of L in its coordinates: the number of its class
    /// at P, and the determinants of a local isomorphism from the representative to it.
    pub fn identify(&self, extended: &Module, rows: &Matrix) -> (usize, Element) {
        let least_lattice = conductor_multiple(&self.data, extended);
        let lattice =
            hermite_modulo(rows.width(), rows.rows().chain(least_lattice.rows()), &self.data.modulus);
        let candidate = Candidate::new(extended, lattice);
        let found = self.find(&candidate).expect("every local class is listed");
        let isomorphism =
            ReducedMaps::new(&found.maps, &self.data.characteristic, 1).lift(&found.isomorphism);
        (found.number, self.classes[found.number].module.determinants(&isomorphism, &candidate.module))
    }
}
