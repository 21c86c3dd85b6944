//! Isomorphism of two modules over Z_p, after Brooksbank and Luks. The modules have the same rank.
//!
//! Each indecomposable summand T of the target is split off the source in turn. That takes a map from the source onto T
//! and one back whose composition is an automorphism of T. By the Krull–Schmidt theorem no choice can go wrong, so a
//! summand that cannot be split off proves that there is no isomorphism. All of this can be seen modulo p, by
//! Nakayama's lemma.

use super::homomorphisms::Homomorphisms;
use super::matrix_space::{independent, random_matrix};
use super::summands::{Indecomposable, Summand};
use crate::arithmetic::{BigResidues, Matrix, Random, Residues};
use crate::runtime::checkpoint;

/// Random pairs of maps that are tried before all pairs from two bases. Each succeeds with a chance of 1/4 or more.
const DRAWS: usize = 12;

/// A map from the source onto T, and a map back whose composition with it is the identity of T.
struct SplitSurjection {
    surjection: Matrix,
    section: Matrix,
}

struct Splitter<'a> {
    field: &'a BigResidues,
    /// Bases modulo p of the maps from the source to the target, and back. Each is one row.
    maps: Matrix,
    back: Matrix,
    /// The projection of the source onto the part that is not yet split off.
    rest: Matrix,
    random: Random,
}

impl Splitter<'_> {
    /// The map from the rest of the source to T that a map of the whole modules induces.
    fn onto_summand(&self, summand: &Summand, map: &Matrix) -> Matrix {
        self.field.matrix_product(&self.rest, &self.field.matrix_product(map, &summand.projection))
    }

    /// Likewise from T to the rest of the source.
    fn out_of_summand(&self, summand: &Summand, map: &Matrix) -> Matrix {
        self.field.matrix_product(&self.field.matrix_product(&summand.inclusion, map), &self.rest)
    }

    /// It succeeds if the composition of the two is invertible.
    fn try_pair(&self, onto: &Matrix, back: &Matrix) -> Option<SplitSurjection> {
        checkpoint();
        let inverse =
            self.field.matrix_inverse(&self.field.matrix_product(back, onto), &self.field.modulus)?;
        Some(SplitSurjection { surjection: onto.clone(), section: self.field.matrix_product(&inverse, back) })
    }

    fn split_off(&mut self, summand: &Summand) -> Option<SplitSurjection> {
        for _ in 0..DRAWS {
            let map = random_matrix(self.field, &self.maps, &mut self.random);
            let back = random_matrix(self.field, &self.back, &mut self.random);
            if let Some(found) =
                self.try_pair(&self.onto_summand(summand, &map), &self.out_of_summand(summand, &back))
            {
                return Some(found);
            }
        }
        // The ring of T is local. So if a sum of compositions is a unit, one of its terms is.
        let all_onto = independent(
            self.field,
            self.maps.rows().map(|row| self.onto_summand(summand, &Matrix::square(row))),
        );
        let all_back = independent(
            self.field,
            self.back.rows().map(|row| self.out_of_summand(summand, &Matrix::square(row))),
        );
        all_onto.iter().find_map(|onto| all_back.iter().find_map(|back| self.try_pair(onto, back)))
    }
}

/// The reduction modulo p of one of the `maps` whose determinant is prime to p, if there is one. `back` are the maps in
/// the other direction.
pub(super) fn local_isomorphism(
    maps: &Homomorphisms,
    back: &Homomorphisms,
    target_summands: &[Indecomposable],
    field: &BigResidues,
) -> Option<Matrix> {
    let size = maps.size();
    let mut splitter = Splitter {
        field,
        maps: field.reduce_matrix(&maps.basis),
        back: field.reduce_matrix(&back.basis),
        rest: Matrix::identity(size),
        random: Random::new(0),
    };
    let mut isomorphism = Matrix::zero(size, size);
    for Indecomposable { summand, .. } in target_summands {
        let SplitSurjection { surjection, section } = splitter.split_off(summand)?;
        isomorphism = isomorphism.plus(&field.matrix_product(&surjection, &summand.inclusion));
        splitter.rest =
            field.reduce_matrix(&splitter.rest.minus(&field.matrix_product(&surjection, &section)));
    }
    Some(field.reduce_matrix(&isomorphism))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modules::reduced_maps::ReducedMaps;
    use crate::modules::samples::{Sample, for_each_sample};
    use crate::modules::summands::decompose;
    use crate::runtime::in_call;
    use crate::text::read_matrix;

    /// The lift of the isomorphism modulo p.
    fn isomorphism_at(p: i32, source: &Sample, target: &Sample) -> Option<Matrix> {
        let field = BigResidues::modulo(&p.into());
        let maps = Homomorphisms::new(&source.module, &target.module);
        let back = Homomorphisms::new(&target.module, &source.module);
        let summands = decompose(&Homomorphisms::new(&target.module, &target.module), &field);
        let reduction = local_isomorphism(&maps, &back, &summands, &field)?;
        Some(ReducedMaps::new(&maps, &field.modulus, 1).lift(&reduction))
    }

    #[test]
    fn isomorphic_modules_have_a_map_whose_determinant_is_prime_to_p() {
        for_each_sample(|source, random| {
            let target = source.scrambled(random);
            for p in [2, 3, 5] {
                let map = isomorphism_at(p, source, &target).unwrap();
                assert!(source.maps_to(&target, &map));
                assert!(!map.determinant().modulo(&p.into()).is_zero());
            }
        });
    }

    #[test]
    fn the_multiplicities_of_the_summands_count() {
        // R² ⊕ O and R ⊕ O², for R = Z[2i] and O = Z[i]. Each is a summand of a power of the other.
        let order = read_matrix("[0,-4; 1,0]").unwrap();
        let maximal = read_matrix("[0,-2; 2,0]").unwrap();
        in_call(|| {
            let source = Sample::new(Matrix::block_diagonal([&order, &order, &maximal]));
            let target = source.similar(Matrix::block_diagonal([&order, &maximal, &maximal]));
            assert!(isomorphism_at(2, &source, &target).is_none());
            assert!(isomorphism_at(3, &source, &target).is_some());
        });
    }
}
