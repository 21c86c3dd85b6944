//! An isomorphism of two modules over Z, from isomorphisms at the primes of the conductors and the determinants that it
//! is to have.
//!
//! The terms are those of `determinants.rs`. The local isomorphisms are joined by the Chinese remainder theorem. In
//! each block, strong approximation then changes the semisimple part by multiples of the modulus until it has the given
//! determinant. Such changes are semisimple parts of homomorphisms, since the modulus is a multiple of the conductor.
//! Any homomorphism with the new semisimple part is an isomorphism: at each prime it differs from a local isomorphism
//! by an endomorphism whose determinants are units (docs/methods/conjugacy.md, "The conjugator").

use super::approximation::with_determinant;
use super::determinants::Determinants;
use super::homomorphisms::Homomorphisms;
use super::module::Module;
use super::pseudo_basis::AdaptedModule;
use super::reduced_maps::ReducedMaps;
use crate::algebra::Element;
use crate::arithmetic::{Matrix, RationalMatrix};

/// Builds isomorphisms from one module to that of some [`Determinants`].
pub(super) struct Construction<'a> {
    target: &'a Determinants,
    source: &'a Module,
    maps: &'a Homomorphisms,
    /// Those maps at each prime of the conductors.
    pub reductions: Vec<ReducedMaps<'a>>,
    /// For each block and each entry, the changes that are 0 modulo the modulus of the block.
    changes: Vec<Matrix<RationalMatrix>>,
}

impl<'a> Construction<'a> {
    /// `maps` are those from `source` to the target.
    pub fn new(source: &'a AdaptedModule, target: &'a Determinants, maps: &'a Homomorphisms) -> Self {
        let mut changes = Vec::new();
        for (block, modulus) in target.moduli.iter().enumerate() {
            changes
                .push(source.entry_lattices(&target.adapted, block).map(|lattice| lattice.scaled(modulus)));
        }
        let reductions =
            target.primes.iter().map(|local| ReducedMaps::new(maps, &local.prime, local.precision)).collect();
        Construction { target, source: &source.module, maps, reductions, changes }
    }

    /// An isomorphism with δ = `goal` whose semisimple part agrees, modulo the moduli, with that of the local
    /// isomorphism at each prime. Their δ divided by `goal` must be 1 modulo the moduli, and `goal` must generate the
    /// quotient of the Steinitz ideals.
    pub fn approximating(&self, local_isomorphisms: &[Matrix], goal: &Element) -> Matrix {
        let modulus = self.target.common_modulus();
        let mut joined = Matrix::zero(self.source.rank(), self.source.rank());
        for (reduction, isomorphism) in self.reductions.iter().zip(local_isomorphisms) {
            let cofactor = modulus.divided_by(&reduction.ring.modulus);
            let inverse = cofactor.inverse_modulo(&reduction.ring.modulus).expect("the primes differ");
            joined = joined.plus_multiple(&(cofactor * inverse), &reduction.lift(isomorphism));
        }

        let mut blocks = self.source.semisimple_part(&joined, self.target.module());
        let goals = goal.split(self.source.form.fields());
        for (number, block) in blocks.iter_mut().enumerate() {
            *block = with_determinant(block, &self.changes[number], &goals[number]);
        }
        self.maps.with_semisimple_part(&blocks)
    }

    /// An isomorphism with δ = `goal`. The δ of the local isomorphisms need be congruent to that only up to D.
    pub fn with_determinants(&self, local_isomorphisms: &[Matrix], goal: &Element) -> Matrix {
        let mut corrected = Vec::new();
        for (local, isomorphism) in self.target.primes.iter().zip(local_isomorphisms) {
            let own = self.source.determinants(isomorphism, self.target.module());
            let quotient = local.residues.logarithm(&(&goal.in_fields() / &own.in_fields()));
            let exponents = local.units.determinants.preimage(&quotient).expect("the quotient lies in D");
            corrected.push(isomorphism * &local.units.product(&exponents));
        }
        self.approximating(&corrected, goal)
    }
}
