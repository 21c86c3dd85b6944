//! Generators of a congruence subgroup of SL(2, Z), by Schreier's lemma.

use indexmap::IndexMap;

use crate::arithmetic::{Integer, Matrix, hermite_modulo};
use crate::runtime::checkpoint;

/// A subgroup of index i needs about i/6 generators, so there is no use in going far.
const COSETS: usize = 3000;

/// Generators of the γ with γ − 1 in a lattice of matrices that is closed under products and contains
/// modulus · M_2(Z), unless the index is too large.
pub(super) fn congruence_subgroup(lattice: &[Matrix], modulus: &Integer) -> Option<Vec<Matrix>> {
    let matrix = |entries: [i32; 4]| Matrix::square(&entries.map(Integer::from));
    // The coset of γ is the part in SL(2, Z) of γ + lattice · γ.
    let coset = |gamma: &Matrix| {
        let span =
            hermite_modulo(4, lattice.iter().map(|element| (element * gamma).entries().to_vec()), modulus);
        let mut residue = gamma.entries().to_vec();
        span.reduce_into_box(&mut residue);
        (span, residue)
    };
    let mut representatives = IndexMap::from([(coset(&Matrix::identity(2)), Matrix::identity(2))]);
    let (mut generators, mut next) = (Vec::new(), 0);
    while let Some((_, representative)) = representatives.get_index(next) {
        checkpoint();
        for gamma in [[0, -1, 1, 0], [1, 1, 0, 1]].map(|step| representative * &matrix(step)) {
            let known = representatives.entry(coset(&gamma)).or_insert_with(|| gamma.clone());
            if *known != gamma {
                generators.push(&gamma * &known.inverse().expect("it has determinant 1").0);
            }
        }
        next += 1;
        if representatives.len() > COSETS {
            return None;
        }
    }
    Some(generators)
}
