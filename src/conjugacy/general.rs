//! Conjugacy of any two matrices that are similar over Q, as isomorphism of their modules.
//!
//! Each matrix is first made small, since all later work grows with its entries. A search among the short homomorphisms
//! then settles most conjugate pairs without factoring anything, and `modules/isomorphism.rs` decides the rest. Last,
//! the conjugator is shortened by automorphisms.

use std::sync::Arc;

use super::descent::mirror_image;
use super::reduction::small_conjugate;
use super::search::MatrixLattice;
use crate::algebra::FieldCache;
use crate::arithmetic::{Group, Integer, Matrix, Polynomial};
use crate::classes::isomorphism::Decision;
use crate::modules::{self, Entry, Homomorphisms, Module, RationalForm};
use crate::pari;
use crate::runtime::Result;

/// Bounds on the number of determinants that a search computes, and on that number times the cube of their size. The
/// second yields to a minimum of 8 for each basis map.
const SEARCH_DETERMINANTS: usize = 200_000;
const SEARCH_WORK: usize = 40_000_000;
/// Above this rank, reducing the lattice of maps takes longer than the complete method does in small fields.
const SEARCH_RANK: usize = 64;

/// The module of a matrix, in a basis in which the matrix is small.
#[derive(Clone)]
pub(super) struct ReducedModule {
    pub module: Module,
    /// That basis, which has the determinant 1, and its inverse.
    basis: Matrix,
    inverse: Matrix,
    /// The bits of the largest entry of the small matrix.
    bits: usize,
}

impl ReducedModule {
    pub fn new(form: &Arc<RationalForm>, matrix: &Matrix) -> ReducedModule {
        let mut small = small_conjugate(matrix, form);
        if small.basis.determinant().is_negative() {
            small.basis.negate_row(0);
            small.matrix = mirror_image(&small.matrix);
        }
        ReducedModule {
            module: Module::of_matrix(form, &small.matrix),
            inverse: small.basis.unimodular_inverse(),
            basis: small.basis,
            bits: small.matrix.bits(),
        }
    }

    /// A map from this module to another, in the bases of the two original matrices.
    pub fn original_map(&self, map: &Matrix, target: &ReducedModule) -> Matrix {
        &(&self.inverse * map) * &target.basis
    }

    /// The module in the basis of the original matrix.
    fn original(&self) -> Module {
        self.module.spanned_by(&self.inverse.clone().into())
    }
}

/// The modules of A and of B. A conjugator is an isomorphism from that of B to that of A.
#[derive(Clone)]
pub(super) struct Pair {
    a: ReducedModule,
    b: ReducedModule,
    group: Group,
}

/// What yields a conjugator.
#[derive(Clone)]
pub(super) struct Conjugator {
    pair: Pair,
    isomorphism: Isomorphism,
}

#[derive(Clone)]
enum Isomorphism {
    /// In the bases of the original matrices.
    Found(Matrix),
    /// Between the reduced modules.
    Implicit(Box<modules::Isomorphism>),
}

impl Pair {
    /// `factors` are those of the characteristic polynomial.
    pub fn new(
        a: &Matrix,
        b: &Matrix,
        factors: &[(Polynomial, usize)],
        group: Group,
        fields: &FieldCache,
    ) -> Pair {
        let form = Arc::new(RationalForm::of_matrix(a, factors, fields));
        Pair { a: ReducedModule::new(&form, a), b: ReducedModule::new(&form, b), group }
    }

    /// A search for a short conjugator. It factors nothing, and goes on longer the more the factoring in the complete
    /// method might cost.
    pub fn search(&self) -> Option<Conjugator> {
        let form = &self.a.module.form;
        let discriminant_bits: usize =
            form.fields().map(|field| field.trace_form().determinant().bits()).sum();
        // The conductors must be factored too. They are taken to have twice the bits of an entry of the matrix.
        let bits_to_factor = discriminant_bits + 2 * self.a.bits;
        // The work doubles with every 8 of those bits, up to its bound.
        let work = SEARCH_WORK.min(256 << (bits_to_factor / 8).min(24));
        let is_hard = work == SEARCH_WORK;

        let rank = form.dimension_of(&form.entries());
        if rank > if is_hard { 4 * SEARCH_RANK } else { SEARCH_RANK } {
            return None;
        }
        let budget = (work / form.dimension.pow(3)).clamp(8 * rank, SEARCH_DETERMINANTS);
        let search = |source: &Module, target: &Module| {
            MatrixLattice::with_basis(&Homomorphisms::new(source, target).basis)
                .unimodular(budget, self.group)
        };

        let mut found = search(&self.b.module, &self.a.module).map(|map| self.b.original_map(&map, &self.a));
        if found.is_none() && is_hard {
            // A conjugator, or its inverse, may be short in the original bases alone.
            let a = self.a.original();
            let b = self.b.original();
            found = search(&b, &a).or_else(|| search(&a, &b).map(|inverse| inverse.unimodular_inverse()));
        }
        Some(Conjugator { isomorphism: Isomorphism::Found(found?), pair: self.clone() })
    }

    pub fn decide(&self) -> Decision<Conjugator> {
        let decision = modules::decide(&self.b.module, &self.a.module, self.group);
        decision.map(|isomorphism| Conjugator {
            pair: self.clone(),
            isomorphism: Isomorphism::Implicit(Box::new(isomorphism)),
        })
    }

    /// Over Z_p. The complete test gives a map with large entries, so a search comes first.
    pub fn decide_at_prime(&self, p: &Integer) -> Decision<Matrix> {
        let maps = Homomorphisms::new(&self.b.module, &self.a.module);
        let lattice = (maps.rank() <= SEARCH_RANK).then(|| MatrixLattice::with_basis(&maps.basis));
        let decision = match lattice.and_then(|lattice| lattice.invertible_modulo(p)) {
            Some(map) => Decision::Yes(map),
            None => modules::decide_at_prime(&self.b.module, &self.a.module, &maps, p),
        };
        decision.map(|map| self.b.original_map(&map, &self.a))
    }

    pub fn decide_at_all_primes(&self) -> Decision<()> {
        modules::decide_at_all_primes(&self.b.module, &self.a.module)
    }
}

impl Conjugator {
    pub fn matrix(&self) -> Result<Matrix> {
        let Pair { a, b, .. } = &self.pair;
        let conjugator = match &self.isomorphism {
            Isomorphism::Found(map) => map.clone(),
            Isomorphism::Implicit(isomorphism) => b.original_map(&isomorphism.matrix()?, a),
        };
        Ok(shortened(conjugator, &a.original()))
    }
}

/// Reduced bases of lattices of endomorphisms N for which every 1 + N has the determinant 1: for each cyclic summand
/// those that map into it and have no semisimple part on it, and the nilradical. Lattices of a large rank are left out.
///
/// An `Entry` is one coordinate of a map, from one cyclic summand to another. Those of depth 0 make up the semisimple
/// part, and the others span the nilradical.
fn unipotent_lattices(module: &Module) -> Vec<Matrix> {
    let mut lattices = Vec::new();
    for summand in module.form.summands() {
        let is_kept = |entry: &Entry| entry.target == summand && (entry.source != summand || entry.depth > 0);
        lattices.push(Homomorphisms::with_entries(module, module, is_kept));
    }
    lattices.push(Homomorphisms::with_entries(module, module, |entry| entry.depth > 0));
    lattices.retain(|lattice| (1..=2 * SEARCH_RANK).contains(&lattice.rank()));
    lattices.iter().map(|lattice| &pari::reducing_transform(&lattice.basis) * &lattice.basis).collect()
}

/// Multiplies an isomorphism U by such automorphisms 1 + N of its target, while a round of that halves its squared
/// length. For one lattice the U (1 + N) are a coset, so Babai's rounding finds a short one.
fn shortened(mut isomorphism: Matrix, target: &Module) -> Matrix {
    let lattices = unipotent_lattices(target);
    loop {
        let before = isomorphism.square_length();
        for lattice in &lattices {
            let steps =
                lattice.rows().map(|nilpotent| (&isomorphism * &Matrix::square(nilpotent)).into_entries());
            let steps = Matrix::with_rows(lattice.width(), steps);
            let candidate = Matrix::square(&pari::reduce_modulo(isomorphism.entries(), &steps));
            if candidate.square_length() < isomorphism.square_length() {
                isomorphism = candidate;
            }
        }
        if isomorphism.square_length().shifted_left(1) > before {
            return isomorphism;
        }
    }
}
