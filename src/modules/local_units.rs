//! Generators of the units of Λ over Z_p.
//!
//! Let e_1, ..., e_s be orthogonal primitive idempotents. By Gaussian elimination every unit is a product of
//! *elementary* units 1 + e_i λ e_j, which have δ = 1, and one *diagonal* unit, from the local rings e_i Λ e_i.

use super::Homomorphisms;
use super::local_isomorphism::independent;
use super::radical::filtered_basis;
use super::summands::{Indecomposable, value_at};
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace, WordResidues};
use crate::pari;
use crate::runtime::checkpoint;

/// A lattice of homomorphisms modulo p^k. It is saturated, so its elements are told by their matrices modulo p^k.
pub(super) struct Reduction<'a> {
    maps: &'a Homomorphisms,
    field: BigResidues,
    pub ring: BigResidues,
    /// Entries at which the basis is independent modulo p, and its inverse there.
    positions: Vec<usize>,
    inverse: Matrix,
}

impl<'a> Reduction<'a> {
    pub fn new(maps: &'a Homomorphisms, prime: &Integer, precision: usize) -> Self {
        fn solve<Z: Residues>(field: Z, ring: Z, basis: &Matrix) -> (Vec<usize>, Matrix) {
            let positions = Subspace::span(&field, &field.reduce_matrix(basis)).pivots().to_vec();
            checkpoint();
            let square =
                Matrix::from_fn(basis.height(), basis.height(), |i, j| ring.reduce(&basis[i][positions[j]]));
            let inverse = ring.matrix_inverse(&square, &field.modulus()).expect("the lattice is saturated");
            (positions, inverse.map(Z::lift))
        }
        let (field, ring) = (BigResidues(prime.clone()), BigResidues(prime.pow(precision)));
        let (positions, inverse) = match WordResidues::new(prime).zip(WordResidues::new(&ring.0)) {
            Some((field, ring)) => solve(field, ring, &maps.basis),
            None => solve(field.clone(), ring.clone(), &maps.basis),
        };
        Reduction { maps, field, ring, positions, inverse }
    }

    /// A map with this matrix modulo p^k, or modulo p if only that is known.
    pub fn lift(&self, matrix: &Matrix) -> Matrix {
        let entries =
            Vec::from_iter(self.positions.iter().map(|&at| self.ring.reduce(&matrix.entries()[at])));
        Matrix::square(&self.maps.basis.image(&self.ring.image(&entries, &self.inverse)))
    }

    pub fn product(&self, factors: &[&Matrix]) -> Matrix {
        factors[1..]
            .iter()
            .fold(factors[0].modulo(&self.ring.0), |product, next| (&product * next).modulo(&self.ring.0))
    }

    /// The e_i, by Newton's step e ↦ 3e² − 2e³.
    pub fn idempotents(&self, summands: &[Indecomposable]) -> Vec<Matrix> {
        let mut rest = Matrix::identity(summands[0].summand.inclusion.width());
        let lift = |Indecomposable { summand, .. }: &Indecomposable| {
            let approximation = self.lift(&summand.extended(&self.field, &Matrix::identity(summand.rank())));
            let mut e = self.product(&[&rest, &approximation, &rest]);
            while let Some(square) = Some(self.product(&[&e, &e])).filter(|square| *square != e) {
                e = square.scaled(&3.into()).plus(-2, &(&square * &e)).modulo(&self.ring.0);
            }
            rest = rest.plus(-1, &e);
            e
        };
        summands.iter().map(lift).collect()
    }

    /// Generators of the diagonal units, modulo those that are 1 modulo p^(layers + 1). Those up to any one
    /// generate a normal subgroup of those up to the next.
    pub fn diagonal_units(&self, summands: &[Indecomposable], layers: usize) -> Vec<Matrix> {
        let (field, mut units) = (&self.field, Vec::new());
        for (part, e) in summands.iter().zip(self.idempotents(summands)) {
            let identity = Matrix::identity(e.height());
            let lift = |map: &Matrix| self.product(&[&e, &self.lift(&part.summand.extended(field, map)), &e]);
            let basis = Vec::from_iter(part.endomorphisms().map(|map| lift(&map)));
            for layer in (1..=layers).rev() {
                units.extend(basis.iter().map(|map| identity.plus(field.0.pow(layer), map)));
            }
            units.extend(filtered_basis(field, &part.radical).iter().map(|map| identity.plus(1, &lift(map))));
            if field.0.pow(part.residue_polynomial.degree()) > 2.into() {
                let (generator, _) = pari::primitive_element(&field.0, &part.residue_polynomial);
                units.push(identity.plus(-1, &e).plus(1, &lift(&value_at(field, &generator, &part.root))));
            }
        }
        units
    }

    /// Generators of the elementary units.
    pub fn elementary_units(&self, summands: &[Indecomposable]) -> Vec<Matrix> {
        let (idempotents, mut units) = (self.idempotents(summands), Vec::new());
        for (i, left) in idempotents.iter().enumerate() {
            let rows = independent(&self.field, self.maps.matrices().map(|map| self.product(&[left, &map])));
            for (_, right) in idempotents.iter().enumerate().filter(|&(j, _)| j != i) {
                let basis = independent(&self.field, rows.iter().map(|map| self.product(&[map, right])));
                units.extend(basis.iter().map(|map| Matrix::identity(map.height()).plus(1, map)));
            }
        }
        units
    }
}
