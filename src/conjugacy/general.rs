//! Conjugacy of any two matrices that are similar over Q, as isomorphism of modules.

use std::sync::Arc;

use super::group::mirror_image;
use super::reduction::small_conjugate;
use super::search::MatrixLattice;
use crate::arithmetic::{Matrix, Polynomial};
use crate::classes::isomorphism::Decision;
use crate::modules::{self, Homomorphisms, Module, RationalForm};
use crate::pari;
use crate::runtime::Result;

/// Bounds on the determinants that a search computes, and on that number times the cube of their size.
const SEARCH_DETERMINANTS: usize = 200_000;
const SEARCH_WORK: usize = 40_000_000;
/// Above this rank, reducing the lattice of maps takes longer than the complete method does in small fields.
const SEARCH_RANK: usize = 64;

/// The module of a matrix, in a basis in which the matrix is small.
#[derive(Clone)]
pub(super) struct ReducedModule {
    pub module: Module,
    /// That basis, which has determinant 1, and its inverse.
    basis: Matrix,
    inverse: Matrix,
    bits: usize,
}

impl ReducedModule {
    pub fn new(form: &Arc<RationalForm>, matrix: &Matrix) -> ReducedModule {
        let (mut small, mut basis) = small_conjugate(matrix, form);
        if basis.determinant().is_negative() {
            basis[0].iter_mut().for_each(|entry| *entry = -&*entry);
            small = mirror_image(&small);
        }
        let inverse = basis.inverse().expect("it is unimodular").0;
        ReducedModule { module: Module::of_matrix(form, &small), basis, inverse, bits: small.bits() }
    }

    /// A map from this module in the bases of the two matrices.
    pub fn original_map(&self, map: &Matrix, target: &ReducedModule) -> Matrix {
        &(&self.inverse * map) * &target.basis
    }

    fn original(&self) -> Module {
        self.module.spanned_by(&self.inverse.clone().into())
    }
}

/// The modules of A and of B.
#[derive(Clone)]
pub(super) struct Pair {
    a: ReducedModule,
    b: ReducedModule,
    /// Whether the conjugator must have determinant 1.
    oriented: bool,
}

#[derive(Clone)]
pub(super) enum Conjugator {
    Found(Pair, Matrix),
    Implicit(Pair, Box<modules::Isomorphism>),
}

impl Pair {
    pub fn new(a: &Matrix, b: &Matrix, factors: &[(Polynomial, usize)], oriented: bool) -> Pair {
        let form = Arc::new(RationalForm::of_matrix(a, factors));
        let (a, b) = (ReducedModule::new(&form, a), ReducedModule::new(&form, b));
        Pair { a, b, oriented }
    }

    /// A search for a short conjugator. It factors nothing, and goes on longer the more that might cost.
    pub fn search(&self) -> Option<Conjugator> {
        let (form, size) = (&self.a.module.form, self.a.module.size());
        let discriminants = form.blocks.iter().map(|block| block.field.trace_form().determinant().bits());
        let hardness = discriminants.sum::<usize>() + 2 * self.a.bits;
        let work = SEARCH_WORK.min(256 << (hardness / 8).min(24));
        let (rank, is_hard) = (form.endomorphism_rank(), work == SEARCH_WORK);
        if rank > SEARCH_RANK && !(is_hard && rank <= SEARCH_RANK * 4) {
            return None;
        }
        let budget = (work / size.pow(3)).clamp(8 * rank, SEARCH_DETERMINANTS);
        let search = |source: &Module, target: &Module| {
            MatrixLattice::with_basis(&Homomorphisms::new(source, target).basis)
                .unimodular(budget, self.oriented)
        };
        let mut found = search(&self.b.module, &self.a.module).map(|map| self.b.original_map(&map, &self.a));
        if is_hard {
            let (a, b) = (self.a.original(), self.b.original());
            found = found.or_else(|| search(&b, &a)).or_else(|| Some(search(&a, &b)?.inverse()?.0));
        }
        found.map(|map| Conjugator::Found(self.clone(), map))
    }

    pub fn decide(self) -> Decision<Conjugator> {
        modules::decide(&self.b.module, &self.a.module, self.oriented)
            .map(|map| Conjugator::Implicit(self, Box::new(map)))
    }

    /// Multiplies a conjugator by unipotent automorphisms while that shortens it. Those that change only the
    /// component in one summand form a lattice, so Babai's rounding finds a good one.
    fn shortened(&self, mut conjugator: Matrix) -> Matrix {
        let module = self.a.original();
        let lattice = |summand| {
            let keep = |entry: &modules::Entry| {
                entry.target == summand && (entry.source != summand || entry.depth > 0)
            };
            Homomorphisms::with_entries(&module, &module, keep)
        };
        let mut lattices = Vec::from_iter(module.form.summands().map(lattice));
        lattices.push(Homomorphisms::with_entries(&module, &module, |entry| entry.depth > 0));
        lattices.retain(|lattice| (1..=2 * SEARCH_RANK).contains(&lattice.rank()));
        let lattices = Vec::from_iter(
            lattices.iter().map(|lattice| &pari::reducing_transform(&lattice.basis) * &lattice.basis),
        );
        loop {
            let before = conjugator.square_length();
            for lattice in &lattices {
                let steps =
                    lattice.rows().map(|step| (&conjugator * &Matrix::square(step)).entries().to_vec());
                let steps = Matrix::with_rows(lattice.width(), steps);
                let shorter = Matrix::square(&pari::reduce_modulo(conjugator.entries(), &steps));
                conjugator = std::cmp::min_by_key(conjugator, shorter, Matrix::square_length);
            }
            if conjugator.square_length().shifted(1) > before {
                return conjugator;
            }
        }
    }
}

impl Conjugator {
    pub fn matrix(&self) -> Result<Matrix> {
        Ok(match self {
            Conjugator::Found(pair, map) => pair.shortened(map.clone()),
            Conjugator::Implicit(pair, map) => pair.shortened(pair.b.original_map(&map.matrix()?, &pair.a)),
        })
    }
}
