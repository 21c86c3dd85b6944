//! Isomorphism of two modules over Z_p, after Brooksbank and Luks.
//!
//! Each indecomposable summand T of the target is split off the source in turn. That takes a map from the source onto T
//! and one back whose composition is an automorphism of T. By the Krull–Schmidt theorem no choice can go wrong, so a
//! summand that cannot be split off proves that there is no isomorphism. All of this can be seen modulo p, by
//! Nakayama's lemma.

use super::homomorphisms::Homomorphisms;
use super::summands::Indecomposable;
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace};
use crate::runtime::checkpoint;

/// A basis of the maps between two modules, modulo p.
pub(super) struct MapsModulo {
    /// One matrix a row.
    basis: Matrix,
    height: usize,
}

impl MapsModulo {
    pub fn new(field: &BigResidues, maps: &Homomorphisms) -> MapsModulo {
        MapsModulo { basis: field.reduce_matrix(&maps.basis), height: maps.height() }
    }

    pub fn matrices(&self) -> impl Iterator<Item = Matrix> {
        self.basis.rows().map(|row| Matrix::with_height(self.height, row.to_vec()))
    }
}

/// A map from the source onto T, and a map back whose composition with it is the identity of T.
pub(super) struct SplitSurjection {
    surjection: Matrix,
    pub section: Matrix,
}

/// Splits summands off one module, the source.
pub(super) struct Splitter<'a> {
    field: &'a BigResidues,
    /// The projection of the source onto the part that is not yet split off.
    rest: Matrix,
}

impl<'a> Splitter<'a> {
    /// For a source of this rank.
    pub fn new(field: &'a BigResidues, rank: usize) -> Self {
        Splitter { field, rest: Matrix::identity(rank) }
    }

    /// A map from the rest onto T, and one from T to the rest, whose composition is a unit.
    ///
    /// The ring of T is local. So if a sum of compositions is a unit, one of its terms is, and pairs from two bases
    /// suffice. A composition is a unit exactly when it does not kill a vector that the radical kills.
    fn find_pair(&self, part: &Indecomposable, onto: &MapsModulo, back: &MapsModulo) -> Option<[Matrix; 2]> {
        let field = self.field;
        let summand = &part.summand;
        let vector = field.image(&part.socle_vector(field), &summand.inclusion);

        // The maps back that take the vector to independent ones.
        let mut span = Subspace::zero(self.rest.height());
        let mut candidates = Vec::new();
        for map in back.matrices() {
            checkpoint();
            let image = field.image(&field.image(&vector, &map), &self.rest);
            if span.insert(field, &mut image.clone()) {
                candidates.push((map, image));
            }
        }
        for map in onto.matrices() {
            checkpoint();
            let onto_summand = field.matrix_product(&map, &summand.projection);
            let survives =
                |image: &[Integer]| !field.image(image, &onto_summand).iter().all(Integer::is_zero);
            if let Some((back, _)) = candidates.iter().find(|(_, image)| survives(image)) {
                let from_summand = field.matrix_product(&summand.inclusion, back);
                return Some([
                    field.matrix_product(&self.rest, &onto_summand),
                    field.matrix_product(&from_summand, &self.rest),
                ]);
            }
        }
        None
    }

    /// Takes one copy of T from the rest, if there is one. T is an indecomposable summand of a target, and `onto` and
    /// `back` are the maps from the source to that target and back.
    pub fn split_off(
        &mut self,
        part: &Indecomposable,
        onto: &MapsModulo,
        back: &MapsModulo,
    ) -> Option<SplitSurjection> {
        let field = self.field;
        let [surjection, back] = self.find_pair(part, onto, back)?;
        let composition = field.matrix_product(&back, &surjection);
        let inverse = field.matrix_inverse(&composition, &field.modulus).expect("it is a unit");
        let section = field.matrix_product(&inverse, &back);
        self.rest = field.reduce_matrix(&self.rest.minus(&field.matrix_product(&surjection, &section)));
        Some(SplitSurjection { surjection, section })
    }
}

/// For two modules of one rank: the reduction modulo p of one of the `maps` whose determinant is prime to p, if there
/// is one. `back` are the maps in the other direction.
pub(super) fn local_isomorphism(
    maps: &Homomorphisms,
    back: &Homomorphisms,
    target_summands: &[Indecomposable],
    field: &BigResidues,
) -> Option<Matrix> {
    let size = maps.height();
    let onto = MapsModulo::new(field, maps);
    let back = MapsModulo::new(field, back);
    let mut splitter = Splitter::new(field, size);
    let mut isomorphism = Matrix::zero(size, size);
    for part in target_summands {
        let split = splitter.split_off(part, &onto, &back)?;
        isomorphism = isomorphism.plus(&field.matrix_product(&split.surjection, &part.summand.inclusion));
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
