//! Complements to the simple submodule Y in a module of length 2.
//!
//! They are the graphs of the k-linear maps from one fixed complement to Y. Those maps form a sum of
//! lines over a field Ω, and on each line the semisimple units act through a subgroup of the cyclic
//! group Ω^×. So the orbits are found line by line, as powers of one element.

use super::fields::{FieldAction, generates};
use super::stabilizer::{combination, flattened, independent, multiples, stabilizer};
use super::{Map, ORBIT_BYTES, Space};
use crate::arithmetic::{Integer, Matrix, Random, Residues, Subspace};
use crate::runtime::{checkpoint, reserve};

/// One complement to `socle` from each orbit. `algebra` is a basis.
pub(super) fn complements<Z: Residues>(
    field: &Z,
    algebra: &[Map<Z>],
    scalars: &[Map<Z>],
    socle: &Space<Z>,
    sought: &str,
) -> Vec<Space<Z>> {
    let prime = Z::lift(&field.modulus());
    // The radical has square 0, so p-th powers are semisimple.
    let torus = independent(
        field,
        &algebra.iter().map(|element| field.matrix_power(element, &prime)).collect::<Vec<_>>(),
    );
    let origin = stable_complement(field, &torus, socle);
    let restricted = |space: &Space<Z>| {
        let restrict = |map| {
            let images = field.matrix_product(space.basis(), map);
            Matrix::with_rows(space.dimension(), images.rows().map(|row| space.coordinates(row)))
        };
        let basis = independent(field, &torus.iter().map(restrict).collect::<Vec<_>>());
        FieldAction { basis, scalars: scalars.iter().map(restrict).collect() }
    };
    let source = restricted(&origin);
    let target = restricted(socle);
    let graph = |entries: &[Z::Element]| {
        let mut rows = field.matrix_product(&source.unflatten(&target, entries), socle.basis());
        field.add_multiple(rows.entries_mut(), &field.one(), origin.basis().entries());
        Subspace::span(field, &rows)
    };
    // A stabiliser is a field, or else the product of the fields of the two factors.
    let field_units = |degree: usize| prime.pow(degree) - Integer::ONE;
    let unit_count = |algebra: &[Map<Z>]| match algebra.len() > socle.dimension() {
        true => field_units(origin.dimension()) * field_units(socle.dimension()),
        false => field_units(algebra.len()),
    };

    let mut orbits =
        vec![(vec![Z::Element::default(); origin.dimension() * socle.dimension()], torus.clone())];
    for line in source.components(field, &target) {
        let first = &line.basis()[0];
        // If the module does not split, the units 1 + ε translate the line of module homomorphisms at will.
        if torus.len() < algebra.len() && stabilizer(field, &torus, &graph(first)).len() == torus.len() {
            continue;
        }
        for known in 0..orbits.len() {
            let (map, acting) = orbits[known].clone();
            let fixing = stabilizer(field, &acting, &graph(first));
            let cosets = (field_units(line.dimension()) * unit_count(&fixing))
                .divided_by(&unit_count(&acting))
                .to_usize();
            reserve(sought, cosets, ORBIT_BYTES);
            for point in coset_representatives(field, &source, &target, &line, cosets.unwrap_or(0)) {
                let mut sum = map.clone();
                field.add_multiple(&mut sum, &field.one(), &point);
                orbits.push((sum, fixing.clone()));
            }
        }
    }
    orbits.iter().map(|(map, _)| graph(map)).inspect(|_| checkpoint()).collect()
}

/// A complement that the semisimple algebra `torus` preserves.
fn stable_complement<Z: Residues>(field: &Z, torus: &[Map<Z>], socle: &Space<Z>) -> Space<Z> {
    let on_socle: Vec<Map<Z>> =
        torus.iter().map(|element| field.matrix_product(socle.basis(), element)).collect();
    let rows = match Subspace::kernel(field, &flattened(&on_socle)).basis().rows().next() {
        Some(annihilator) => combination(field, torus, annihilator),
        None => {
            let outside = socle.free_columns().next().expect("the socle is proper");
            multiples(field, torus, &field.identity(torus[0].height())[outside])
        }
    };
    Subspace::span(field, &rows)
}

/// A non-zero point of `line` for each coset of the subgroup of index `cosets` in Ω^×.
fn coset_representatives<Z: Residues>(
    field: &Z,
    source: &FieldAction<Z>,
    target: &FieldAction<Z>,
    line: &Space<Z>,
    cosets: usize,
) -> Vec<Vec<Z::Element>> {
    let identity = field.identity(line.dimension());
    let mut random = Random::new(0);
    let mut generator = identity.clone();
    while !generates(field, &generator, cosets) {
        generator = source.random_operator(field, target, line, &mut random);
    }
    let powers =
        std::iter::successors(Some(identity[0].to_vec()), |point| Some(field.image(point, &generator)));
    powers.take(cosets).map(|point| field.image(&point, line.basis())).inspect(|_| checkpoint()).collect()
}
