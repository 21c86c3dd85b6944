//! Linear algebra on the pair of an algebra and a subspace.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHasher;

use super::{Map, Space};
use crate::arithmetic::{Integer, Matrix, Random, Residues, Subspace};

/// Attempts to find an invertible matrix in a pencil. Over F_2 three in ten are.
const PENCIL_ATTEMPTS: usize = 12;

/// For each element e of the algebra, the map from `source` to the quotient by `target` that it gives.
fn pencil<Z: Residues>(field: &Z, algebra: &[Map<Z>], source: &Space<Z>, target: &Space<Z>) -> Vec<Map<Z>> {
    let quotient = target.annihilator(field).transposed();
    algebra
        .iter()
        .map(|e| field.matrix_product(&field.matrix_product(source.basis(), e), &quotient))
        .collect()
}

/// One matrix a row.
pub(super) fn flattened<Element: Clone + Default>(maps: &[Matrix<Element>]) -> Matrix<Element> {
    Matrix::with_rows(maps[0].entries().len(), maps.iter().map(Matrix::entries))
}

/// The combination of `maps` with these coefficients.
pub(super) fn combination<Z: Residues>(field: &Z, maps: &[Map<Z>], coefficients: &[Z::Element]) -> Map<Z> {
    let mut sum = Matrix::zero(maps[0].height(), maps[0].width());
    coefficients
        .iter()
        .zip(maps)
        .for_each(|(c, map)| field.add_multiple(sum.entries_mut(), c, map.entries()));
    sum
}

/// A basis of the span of `maps`.
pub(super) fn independent<Z: Residues>(field: &Z, maps: &[Map<Z>]) -> Vec<Map<Z>> {
    let span = Subspace::span(field, &flattened(maps));
    span.basis()
        .rows()
        .map(|row| Matrix::from_entries(maps[0].height(), maps[0].width(), row.to_vec()))
        .collect()
}

/// The coefficients of the elements that map `source` into `target`.
pub(crate) fn transporters<Z: Residues>(
    field: &Z,
    algebra: &[Map<Z>],
    source: &Space<Z>,
    target: &Space<Z>,
) -> Space<Z> {
    Subspace::kernel(field, &flattened(&pencil(field, algebra, source, target)))
}

/// The subalgebra that maps `subspace` into itself.
pub(super) fn stabilizer<Z: Residues>(field: &Z, algebra: &[Map<Z>], subspace: &Space<Z>) -> Vec<Map<Z>> {
    transporters(field, algebra, subspace, subspace)
        .basis()
        .rows()
        .map(|row| combination(field, algebra, row))
        .collect()
}

/// The submodule that `vector` generates, as rows that span it.
pub(super) fn multiples<Z: Residues>(field: &Z, algebra: &[Map<Z>], vector: &[Z::Element]) -> Map<Z> {
    Matrix::with_rows(vector.len(), algebra.iter().map(|element| field.image(vector, element)))
}

/// A number that is equal on equivalent subspaces, and seldom on others.
pub(crate) fn fingerprint<Z: Residues>(field: &Z, algebra: &[Map<Z>], subspace: &Space<Z>) -> u64 {
    let mut hasher = FxHasher::default();
    // The largest submodule inside, through its annihilator. It tells hyperplanes apart completely.
    let forms = subspace.annihilator(field);
    let translates = algebra.iter().map(|element| field.matrix_product(&forms, &element.transposed()));
    translates.fold(Subspace::zero(forms.width()), |span, rows| span.plus(field, &rows)).hash(&mut hasher);
    pencil_invariant(field, algebra, subspace).hash(&mut hasher);
    hasher.finish()
}

/// A unit changes the pencil M(e): W → V/W to P M(e) Q. So for fixed C_e, the determinant of
/// Σ M(e) ⊗ C_e changes by a constant, and its logarithmic gradient in the C_e not at all.
pub(super) fn pencil_invariant<Z: Residues>(
    field: &Z,
    algebra: &[Map<Z>],
    subspace: &Space<Z>,
) -> Vec<Z::Element> {
    let pencil = pencil(field, algebra, subspace, subspace);
    let height = pencil[0].height();
    let width = pencil[0].width();
    let Some(common) = Integer::from(height).gcd(&width.into()).to_usize().filter(|_| height * width > 0)
    else {
        return Vec::new();
    };
    let rows = width / common;
    let columns = height / common;
    let pencil = flattened(&pencil);
    let mut random = Random::new(0);
    let size = height * rows;
    for attempt in 0..PENCIL_ATTEMPTS {
        let constants = Matrix::from_fn(rows * columns, algebra.len(), |_, _| field.random(&mut random));
        let blocks = field.matrix_product(&constants, &pencil);
        let sum = Matrix::from_fn(size, size, |i, j| {
            blocks[i / height * columns + j / width][i % height * width + j % width].clone()
        });
        let Some(inverse) = field.matrix_inverse(&sum, &field.modulus()) else { continue };
        let cofactors = Matrix::from_fn(height * width, rows * columns, |entry, block| {
            inverse[block % columns * width + entry % width][block / columns * height + entry / width].clone()
        });
        return [field.matrix_product(&pencil, &cofactors).entries(), &[field.reduce(&attempt.into())]]
            .concat();
    }
    Vec::new()
}
