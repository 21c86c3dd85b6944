//! Isomorphism over Z_p, after Brooksbank and Luks.
//!
//! Each indecomposable summand of the target is split off the source in turn. By the Krull–Schmidt theorem no
//! choice can go wrong, so a summand that cannot be split off proves that there is no isomorphism.

use super::Homomorphisms;
use super::summands::{Indecomposable, Summand, random_matrix};
use crate::arithmetic::{BigResidues, Matrix, Random, Residues, Subspace};
use crate::runtime::checkpoint;

/// Random pairs of maps that are tried before all pairs from two bases. Each succeeds with a chance of 1/4 or more.
const DRAWS: usize = 12;

/// The reduction modulo p of a homomorphism whose determinant is prime to p, if there is one.
pub(super) fn local_isomorphism(
    maps: &Homomorphisms,
    back: &Homomorphisms,
    target: &[Indecomposable],
    field: &BigResidues,
) -> Option<Matrix> {
    let [maps, back] = [maps, back].map(|lattice| field.reduce_matrix(&lattice.basis));
    let (size, mut random) = (maps.width().isqrt(), Random::new(0));
    let product = |a: &Matrix, b: &Matrix| field.matrix_product(a, b);
    // The projection of the source onto the part that is not yet split off.
    let (mut rest, mut isomorphism) = (Matrix::identity(size), Matrix::zero(size, size));
    for Summand { inclusion, projection } in target.iter().map(|part| &part.summand) {
        let onto = |map: Matrix| product(&rest, &product(&map, projection));
        let from = |map: Matrix| product(&product(inclusion, &map), &rest);
        // A map onto the summand with a section of it.
        let split = |onto: &Matrix, from: &Matrix| {
            checkpoint();
            let inverse = field.matrix_inverse(&product(from, onto), &field.0)?;
            Some((onto.clone(), product(&inverse, from)))
        };
        let mut draw = |basis| random_matrix(field, basis, &mut random);
        let drawn = (0..DRAWS).find_map(|_| split(&onto(draw(&maps)), &from(draw(&back))));
        // The ring of the summand is local, so if a composition is a unit, that of two basis elements is.
        let (onto, section) = drawn.or_else(|| {
            let ontos = independent(field, maps.rows().map(Matrix::square).map(onto));
            let froms = independent(field, back.rows().map(Matrix::square).map(from));
            ontos.iter().find_map(|onto| froms.iter().find_map(|from| split(onto, from)))
        })?;
        isomorphism = isomorphism.plus(1, &product(&onto, inclusion));
        rest = rest.plus(-1, &product(&onto, &section)).modulo(&field.0);
    }
    Some(isomorphism.modulo(&field.0))
}

/// A basis of the span of some matrices, from among them.
pub(super) fn independent(field: &BigResidues, matrices: impl Iterator<Item = Matrix>) -> Vec<Matrix> {
    let mut span = None;
    let is_new = |matrix: &Matrix| {
        checkpoint();
        let mut entries = field.reduce_vector(matrix.entries());
        span.get_or_insert_with(|| Subspace::zero(entries.len())).insert(field, &mut entries)
    };
    matrices.filter(is_new).collect()
}
