//! Generators of a congruence subgroup of SL(2, Z), by Schreier's lemma.
//!
//! The subgroup H is that of the γ with γ − 1 in a lattice L of 2 × 2 matrices that is closed under products. Its
//! cosets Hγ are visited from the identity, by multiplying with the two generators of SL(2, Z). Whenever a product γ
//! falls in a coset that has the representative ρ already, γρ⁻¹ lies in H, and these elements generate it.

use indexmap::IndexMap;

use crate::arithmetic::{Integer, Matrix, hermite_modulo};
use crate::runtime::checkpoint;

/// A subgroup of index i needs about i/6 generators, so there is no use in going far.
const MOST_COSETS: usize = 3000;

/// Hγ is the part in SL(2, Z) of γ + Lγ, which is given by the Hermite form of Lγ and γ reduced modulo that.
#[derive(PartialEq, Eq, Hash)]
struct Coset {
    lattice: Matrix,
    residue: Vec<Integer>,
}

impl Coset {
    fn of(gamma: &Matrix, lattice: &[Matrix], modulus: &Integer) -> Coset {
        let lattice =
            hermite_modulo(4, lattice.iter().map(|element| (element * gamma).into_entries()), modulus);
        let mut residue = gamma.entries().to_vec();
        lattice.reduce_into_box(&mut residue);
        Coset { lattice, residue }
    }
}

/// Generators of H, unless its index is too large. L is the span of `lattice`, and contains every multiple of
/// `modulus`.
pub(super) fn congruence_subgroup(lattice: &[Matrix], modulus: &Integer) -> Option<Vec<Matrix>> {
    let steps = [[0, -1, 1, 0], [1, 1, 0, 1]].map(|entries| Matrix::square(&entries.map(Integer::from)));
    let identity = Matrix::identity(2);
    let mut representatives = IndexMap::from([(Coset::of(&identity, lattice, modulus), identity)]);
    let mut generators = Vec::new();
    let mut next = 0;
    while next < representatives.len() {
        checkpoint();
        for step in &steps {
            let gamma = &representatives[next] * step;
            let representative =
                representatives.entry(Coset::of(&gamma, lattice, modulus)).or_insert_with(|| gamma.clone());
            if *representative != gamma {
                generators.push(&gamma * &representative.unimodular_inverse());
            }
        }
        if representatives.len() > MOST_COSETS {
            return None;
        }
        next += 1;
    }
    Some(generators)
}

#[cfg(test)]
mod tests {
    use indexmap::IndexSet;

    use super::*;

    #[test]
    fn the_generators_of_gamma_zero_give_all_of_it_modulo_a_multiple_of_its_level() {
        // SL(2, Z/24) has 9216 elements, and Γ_0(N) has the index N ∏ (1 + 1/p).
        let modulus = Integer::from(24);
        for (level, index) in [(1, 1), (2, 3), (3, 4), (12, 24)] {
            let basis = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, level, 0], [0, 0, 0, 1]];
            let basis = basis.map(|entries| Matrix::square(&entries.map(Integer::from)));
            let generators = congruence_subgroup(&basis, &level.into()).unwrap();
            assert!(generators.iter().all(|gamma| gamma.determinant().is_one()));
            assert!(generators.iter().all(|gamma| Integer::from(level).divides(&gamma[1][0])));

            let mut image = IndexSet::from([Matrix::identity(2)]);
            let mut next = 0;
            while let Some(member) = image.get_index(next).cloned() {
                image.extend(generators.iter().map(|gamma| (&member * gamma).modulo(&modulus)));
                next += 1;
            }
            assert_eq!(image.len(), 9216 / index);
        }
    }
}
