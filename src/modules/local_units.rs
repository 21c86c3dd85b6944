//! Generators of the automorphisms of a module over Z_p, modulo a power of p.
//!
//! Let Λ be the ring of endomorphisms, and e_1, ..., e_s the idempotents of a decomposition into indecomposable
//! summands. By Gaussian elimination every unit of Λ is a product of *elementary* units 1 + e_i λ e_j with i ≠ j, and
//! one *diagonal* unit, from the product of the local rings e_i Λ e_i. The elementary units are unipotent, so only the
//! diagonal ones have determinants other than 1.
//!
//! The units of a local ring have a series with abelian quotients: the units of the residue field; the
//! (1 + J^t) / (1 + J^(2t)), for the radical J modulo p; and the *layers* (1 + p^i Λ) / (1 + p^(i+1) Λ). Each quotient
//! but the first is an additive group.

use super::matrix_space::independent;
use super::radical::filtered_basis;
use super::reduced_maps::ReducedMaps;
use super::summands::Indecomposable;
use crate::arithmetic::{Integer, Matrix, Residues};
use crate::pari;

/// The number of layers whose p-th powers generate all the later ones.
pub(super) fn generating_layers(p: &Integer) -> usize {
    if *p == 2.into() { 2 } else { 1 }
}

/// Λ modulo p^k, with its decomposition.
pub(super) struct LocalEndomorphisms<'a> {
    ring: &'a ReducedMaps<'a>,
    summands: &'a [Indecomposable],
    /// The e_i. They are orthogonal modulo p^k.
    idempotents: Vec<Matrix>,
}

impl<'a> LocalEndomorphisms<'a> {
    pub fn new(ring: &'a ReducedMaps<'a>, summands: &'a [Indecomposable]) -> Self {
        let mut idempotents = Vec::new();
        // 1 minus the idempotents so far. Each new one is found inside it, which makes it orthogonal to them.
        let mut rest = Matrix::identity(ring.maps.height());
        for Indecomposable { summand, .. } in summands {
            let modulo_p = ring.lift(&summand.idempotent(&ring.field));
            let mut e = ring.product(&[&rest, &modulo_p, &rest]);
            // Newton's step e ↦ 3e² − 2e³ doubles the precision.
            loop {
                let square = ring.product(&[&e, &e]);
                if square == e {
                    break;
                }
                e = ring
                    .ring
                    .reduce_matrix(&square.scaled(&3.into()).plus_multiple(&(-2).into(), &(&square * &e)));
            }
            rest = rest.minus(&e);
            idempotents.push(e);
        }
        LocalEndomorphisms { ring, summands, idempotents }
    }

    /// Generators of the diagonal units, modulo those that are 1 modulo p^(layers + 1). They follow the series upwards,
    /// so those up to any one generate a normal subgroup of those up to the next.
    pub fn diagonal_units(&self, layers: usize) -> Vec<Matrix> {
        let field = &self.ring.field;
        let p = &field.modulus;
        let identity = Matrix::identity(self.ring.maps.height());
        let mut units = Vec::new();
        for (part, e) in self.summands.iter().zip(&self.idempotents) {
            // From an endomorphism of the summand modulo p, to e Λ e.
            let lift = |map: &Matrix| {
                self.ring.product(&[e, &self.ring.lift(&part.summand.extended(field, map)), e])
            };

            let basis = Vec::from_iter(part.ring.all.matrices().map(|map| lift(&map)));
            for layer in (1..=layers).rev() {
                units.extend(basis.iter().map(|map| identity.plus_multiple(&p.pow(layer), map)));
            }
            for nilpotent in filtered_basis(field, &part.ring.radical) {
                units.push(identity.plus(&lift(&nilpotent)));
            }
            let residue_field_size = p.pow(part.residue_polynomial.degree());
            if residue_field_size > 2.into() {
                let (generator, _) = pari::primitive_element(p, &part.residue_polynomial);
                units.push(identity.minus(e).plus(&lift(&field.value_at(&generator, &part.residue_root))));
            }
        }
        units
    }

    /// Generators of the elementary units: 1 + b, for the b in a basis of each e_i Λ e_j.
    pub fn elementary_units(&self) -> Vec<Matrix> {
        let ring = self.ring;
        let identity = Matrix::identity(ring.maps.height());
        let mut units = Vec::new();
        for (i, left) in self.idempotents.iter().enumerate() {
            let from_left =
                independent(&ring.field, ring.maps.matrices().map(|map| ring.product(&[left, &map])));
            for (j, right) in self.idempotents.iter().enumerate() {
                if i != j {
                    let basis =
                        independent(&ring.field, from_left.iter().map(|map| ring.product(&[map, right])));
                    units.extend(basis.iter().map(|map| identity.plus(map)));
                }
            }
        }
        units
    }
}

#[cfg(test)]
mod tests {
    use indexmap::IndexSet;

    use super::*;
    use crate::collections::Tuples;
    use crate::modules::homomorphisms::Homomorphisms;
    use crate::modules::samples::Sample;
    use crate::modules::summands::decompose;
    use crate::runtime::in_call;
    use crate::text::read_matrix;

    #[test]
    fn the_generators_give_every_unit_modulo_a_prime_power() {
        let cases = [
            ("[1,0; 0,1]", 2, 3),
            ("[1,0; 0,1]", 3, 2),
            ("[0,-4; 1,0]", 2, 4),
            ("[1,0,0; 0,0,1; 0,1,0]", 2, 2),
            ("[0,-1; 1,0]", 3, 3),
        ];
        for (matrix, p, precision) in cases {
            in_call(|| {
                let p = Integer::from(p);
                let module = Sample::new(read_matrix(matrix).unwrap()).module;
                let endomorphisms = Homomorphisms::new(&module, &module);
                let ring = ReducedMaps::new(&endomorphisms, &p, precision);
                let summands = decompose(&endomorphisms, &ring.field);
                let local = LocalEndomorphisms::new(&ring, &summands);
                let generators =
                    [local.diagonal_units(generating_layers(&p)), local.elementary_units()].concat();

                let mut generated = IndexSet::from([Matrix::identity(module.rank())]);
                let mut next = 0;
                while let Some(unit) = generated.get_index(next).cloned() {
                    generated.extend(generators.iter().map(|generator| ring.product(&[&unit, generator])));
                    next += 1;
                }

                let mut all = IndexSet::new();
                let modulus = ring.ring.modulus.to_usize().unwrap();
                for tuple in Tuples::new(std::iter::repeat_n(modulus, endomorphisms.rank())).all() {
                    let coefficients = Vec::from_iter(tuple.into_iter().map(Integer::from));
                    let map =
                        Matrix::square(&ring.ring.reduce_vector(&endomorphisms.basis.image(&coefficients)));
                    if !p.divides(&map.determinant()) {
                        all.insert(map);
                    }
                }
                assert!(generated == all, "{matrix} at {p}: {} of {}", generated.len(), all.len());
            });
        }
    }
}
