//! Conjugacy of any two matrices that are similar over Q, as isomorphism of their modules.
//!
//! Each matrix is first made small, since all later work grows with its entries. A search among the short homomorphisms
//! then settles most conjugate pairs without factoring anything, and `modules/isomorphism.rs` decides the rest.

use std::sync::Arc;

use super::descent::mirror_image;
use super::reduction::small_conjugate;
use super::search::MatrixLattice;
use super::shortening::shortened;
use crate::algebra::FieldCache;
use crate::arithmetic::{Group, Integer, Matrix, Polynomial};
use crate::classes::isomorphism::Decision;
use crate::modules::{self, Homomorphisms, Module, RationalForm};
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
        match &self.isomorphism {
            Isomorphism::Found(map) => Ok(map.clone()),
            Isomorphism::Implicit(isomorphism) => Ok(b.original_map(&isomorphism.matrix()?, a)),
        }
    }

    /// Polishes a conjugator of the same pair.
    pub fn shortened(&self, conjugator: &Matrix) -> Matrix {
        shortened(conjugator, &self.pair.a.original())
    }
}
