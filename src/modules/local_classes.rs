//! The modules over an order R at one singular prime P.
//!
//! Each has a representative L with O L = M, the sum of the maximal orders, and then L contains the conductor
//! times M. They are found from M downwards: the maximal submodules of L are the kernels of its R-linear maps to
//! R/P. The index in M is an invariant, so only lattices of one level are compared.

use indexmap::{IndexMap, IndexSet};

use super::determinants::{determinant_map, generating_layers};
use super::linear_forms::{form_orbits, images};
use super::local_isomorphism::local_isomorphism;
use super::local_units::Reduction;
use super::residues::ResidueGroup;
use super::summands::{Indecomposable, decompose};
use super::{Homomorphisms, Module};
use crate::algebra::Element;
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace, hermite_modulo};
use crate::runtime::{checkpoint, naming_limits, report, reserve};

/// Bases over Z, each element with a component for each block.
pub(super) struct Rings {
    pub order: Vec<Vec<Element>>,
    pub maximal_order: Vec<Vec<Element>>,
    pub prime: Vec<Vec<Element>>,
    /// The part of the conductor at P.
    pub conductor: Vec<Vec<Element>>,
}

/// The covolume of the endomorphisms of L, and the elementary divisors of M/L.
type Invariants = ([Integer; 2], Vec<Integer>);

pub(super) struct LocalClass {
    /// The Hermite form of L in M. At the other primes it is M.
    pub lattice: Matrix,
    pub module: Module,
    summands: Vec<Indecomposable>,
}

pub(super) struct LocalClasses {
    pub field: BigResidues,
    /// A power of p in the conductor's part at P.
    pub modulus: Integer,
    conductor: Vec<Vec<Element>>,
    pub group: ResidueGroup,
    pub classes: Vec<LocalClass>,
    /// For each class, the Hermite form of δ of its automorphisms.
    pub relations: Vec<Matrix>,
    by_invariants: IndexMap<Invariants, Vec<usize>>,
}

/// The matrices of elements that act on a module.
pub(super) fn actions(module: &Module, elements: &[Vec<Element>]) -> Vec<Matrix> {
    elements.iter().map(|element| module.action(element).numerator).collect()
}

fn invariants(lattice: &Matrix, endomorphisms: &Homomorphisms) -> Invariants {
    (endomorphisms.covolume(), lattice.clone().triangular_elementary_divisors())
}

impl LocalClasses {
    pub fn new(
        maximal: &Module,
        rings: Rings,
        prime: &Integer,
        modulus: &Integer,
        group: ResidueGroup,
    ) -> Self {
        let [order, maximal_order, ideal] =
            [&rings.order, &rings.maximal_order, &rings.prime].map(|basis| actions(maximal, basis));
        let mut local = LocalClasses {
            field: BigResidues(prime.clone()),
            modulus: modulus.clone(),
            conductor: rings.conductor,
            group,
            classes: Vec::new(),
            relations: Vec::new(),
            by_invariants: IndexMap::new(),
        };
        let descend = || {
            let mut level = IndexSet::from([Matrix::identity(maximal.size())]);
            while !level.is_empty() {
                for lattice in std::mem::take(&mut level) {
                    report("local classes", local.classes.len());
                    if let Some(endomorphisms) = local.insert(maximal, lattice) {
                        let children = local.children(&endomorphisms, &order, &ideal, &maximal_order);
                        reserve(
                            "the sublattices",
                            Some(children.len()),
                            maximal.size().pow(2) * size_of::<Integer>(),
                        );
                        level.extend(children);
                    }
                }
            }
        };
        naming_limits(|| format!("among the local classes at the prime {prime}"), descend);
        local
    }

    /// The number of the class of a module, with an isomorphism modulo p from its representative.
    fn find(&self, module: &Module, invariants: &Invariants) -> Option<(usize, Homomorphisms, Matrix)> {
        self.by_invariants.get(invariants)?.iter().find_map(|&number| {
            let class = &self.classes[number];
            let (maps, back) =
                (Homomorphisms::new(module, &class.module), Homomorphisms::new(&class.module, module));
            let isomorphism = local_isomorphism(&maps, &back, &class.summands, &self.field)?;
            Some((number, back, self.field.matrix_inverse(&isomorphism, &self.field.0)?))
        })
    }

    /// Keeps a lattice if its class is new, and then returns its endomorphisms.
    fn insert(&mut self, maximal: &Module, lattice: Matrix) -> Option<Homomorphisms> {
        let module = maximal.spanned_by(&lattice.clone().into());
        let endomorphisms = Homomorphisms::new(&module, &module);
        let invariants = invariants(&lattice, &endomorphisms);
        if self.find(&module, &invariants).is_some() {
            return None;
        }
        let (prime, summands) = (&self.field.0, decompose(&endomorphisms, &self.field));
        let entries = summands.iter().map(|part| 2 * part.ring.basis().entries().len()).sum::<usize>();
        reserve("the modules", Some(entries + 6 * lattice.entries().len()), size_of::<Integer>());
        self.relations.push(match self.group.orders.is_empty() {
            true => Matrix::zero(0, 0),
            false => {
                let precision = self.modulus.valuation(prime);
                let ring = Reduction::new(&endomorphisms, prime, precision);
                let units = ring.diagonal_units(&summands, generating_layers(prime).min(precision - 1));
                determinant_map(&module, &ring, &units, &self.group).image()
            }
        });
        self.by_invariants.entry(invariants).or_default().push(self.classes.len());
        self.classes.push(LocalClass { lattice, module, summands });
        Some(endomorphisms)
    }

    /// The maximal submodules of the last class that span M, up to its automorphisms.
    fn children(
        &self,
        endomorphisms: &Homomorphisms,
        order: &[Matrix],
        ideal: &[Matrix],
        maximal_order: &[Matrix],
    ) -> Vec<Matrix> {
        let (field, LocalClass { lattice, summands, .. }) =
            (&self.field, &self.classes[self.classes.len() - 1]);
        let (size, modulus) = (lattice.height(), &self.modulus * &field.0);
        let restricted = |map: &Matrix| {
            Matrix::with_rows(
                size,
                (lattice * map).rows().map(|row| field.reduce_vector(&lattice.divide(&mut row.to_vec()))),
            )
        };
        let killed = ideal.iter().fold(Subspace::zero(size), |span, map| span.plus(field, &restricted(map)));
        let transposed = Vec::from_iter(order.iter().map(|map| restricted(map).transposed()));
        let kernel = |form: Vec<Integer>| {
            checkpoint();
            let kernel = images(field, &Matrix::with_rows(size, [form]), &transposed).annihilator(field);
            hermite_modulo(size, (&kernel * lattice).stacked(&lattice.scaled(&field.0)).rows(), &modulus)
        };
        let spans = |child: &Matrix| {
            let mut span = Subspace::zero(size);
            maximal_order.iter().any(|map| {
                span = std::mem::replace(&mut span, Subspace::zero(0))
                    .plus(field, &(child * map).modulo(&field.0));
                span.dimension() == size
            })
        };
        form_orbits(field, endomorphisms, summands, &killed).into_iter().map(kernel).filter(spans).collect()
    }

    /// The lattice that is the span of `rows` at P and `maximal` elsewhere. The rows must span that over O at P.
    pub fn localized(&self, maximal: &Module, rows: &Matrix) -> Matrix {
        let conductor = actions(maximal, &self.conductor);
        hermite_modulo(
            rows.width(),
            rows.rows().chain(conductor.iter().flat_map(Matrix::rows)),
            &self.modulus,
        )
    }

    /// The number of the class of that lattice, and δ of a local isomorphism from its representative.
    pub fn identify(&self, maximal: &Module, rows: &Matrix) -> (usize, Vec<Element>) {
        let lattice = self.localized(maximal, rows);
        let module = maximal.spanned_by(&lattice.clone().into());
        let invariants = invariants(&lattice, &Homomorphisms::new(&module, &module));
        let (number, maps, isomorphism) =
            self.find(&module, &invariants).expect("every local class is listed");
        let isomorphism = Reduction::new(&maps, &self.field.0, 1).lift(&isomorphism);
        (number, self.classes[number].module.determinants_of(&isomorphism, &module))
    }
}
