//! The linear forms on a module modulo p, up to its automorphisms.
//!
//! Two forms are equivalent exactly when they generate the same module over the endomorphisms (Bass). A form is the
//! sum of its parts on the indecomposable summands, and there the orbits are found layer by layer along the radical
//! series, in time that follows their number. A form is a row here, so maps act on it transposed.

use indexmap::IndexMap;

use super::Homomorphisms;
use super::radical::matrices;
use super::summands::Indecomposable;
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace};
use crate::runtime::{checkpoint, require_room};

type Vector = Vec<Integer>;

fn require_room_for(count: &Integer, entries: usize) {
    let bytes = count * Integer::from(entries * size_of::<Integer>());
    require_room("the sublattices", bytes.to_usize().unwrap_or(usize::MAX));
}

/// The vectors start + the span of `directions`.
fn affine_space(field: &BigResidues, start: Vector, directions: &Matrix) -> Vec<Vector> {
    require_room_for(&field.0.pow(directions.height()), 4 + start.len());
    directions.rows().fold(vec![start], |vectors, direction| {
        let line = |vector: Vector| {
            let next = |vector: &Vector| {
                checkpoint();
                let mut next = vector.clone();
                field.add_multiple(&mut next, &Integer::ONE, direction);
                Some(next)
            };
            std::iter::successors(Some(vector), next)
                .take(field.0.to_usize().expect("the points fit in memory"))
        };
        vectors.into_iter().flat_map(line).collect()
    })
}

/// The span of the images of the rows under the maps.
pub(super) fn images(field: &BigResidues, rows: &Matrix, maps: &[Matrix]) -> Subspace<Integer> {
    maps.iter()
        .fold(Subspace::zero(rows.width()), |span, map| span.plus(field, &field.matrix_product(rows, map)))
}

/// One vector from each orbit, but that of 0, of the units of a local ring on a space of forms.
fn local_orbits(field: &BigResidues, part: &Indecomposable, forms: Subspace<Integer>) -> Vec<Vector> {
    let radical = Vec::from_iter(matrices(&part.radical).map(|map| map.transposed()));
    let (root, degree) = (part.root.transposed(), part.residue_polynomial.degree());
    let (mut upper, mut orbits) = (forms, Vec::<Vector>::new());
    while upper.dimension() > 0 {
        let lower = images(field, upper.basis(), &radical);
        // The stabiliser of v modulo `upper` translates by the multiples of v that lie in it.
        let refined = |vector: Vector| {
            let multiples = images(field, &Matrix::with_rows(vector.len(), [&vector]), &radical);
            let outside = field.matrix_product(multiples.basis(), &upper.annihilator(field).transposed());
            let inside = field.matrix_product(Subspace::kernel(field, &outside).basis(), multiples.basis());
            affine_space(field, vector, upper.modulo(field, &lower.clone().plus(field, &inside)).basis())
        };
        orbits = orbits.into_iter().flat_map(refined).collect();
        // The orbits that begin in this layer are its lines over the residue field.
        let (mut span, mut earlier) = (lower.clone(), Matrix::zero(0, root.width()));
        for vector in upper.basis().rows() {
            if !span.contains(field, vector) {
                orbits.extend(affine_space(field, vector.to_vec(), &earlier));
                earlier = earlier.stacked(&root.krylov(vector, degree).modulo(&field.0));
                span = span.plus(field, &earlier);
            }
        }
        require_room_for(&orbits.len().into(), 4 + root.width());
        upper = lower;
    }
    orbits
}

/// One from each orbit of the non-zero forms that vanish on a subspace, which all endomorphisms must preserve.
pub(super) fn form_orbits(
    field: &BigResidues,
    endomorphisms: &Homomorphisms,
    summands: &[Indecomposable],
    killed: &Subspace<Integer>,
) -> Vec<Vector> {
    let size = killed.basis().width();
    let ring = Vec::from_iter(endomorphisms.matrices().map(|map| field.reduce_matrix(&map.transposed())));
    let mut sums = IndexMap::from([(Subspace::zero(size), vec![Integer::ZERO; size])]);
    for part in summands {
        let forms = Subspace::kernel(
            field,
            &field.matrix_product(killed.basis(), &part.summand.projection).transposed(),
        );
        let (known, extension) = (sums.len(), part.summand.projection.transposed());
        for form in local_orbits(field, part, forms) {
            let form = field.image(&form, &extension);
            let generated = images(field, &Matrix::with_rows(size, [&form]), &ring);
            for number in 0..known {
                checkpoint();
                let (span, earlier) = sums.get_index(number).expect("none is removed");
                let (span, mut sum) = (span.clone().plus(field, generated.basis()), earlier.clone());
                field.add_multiple(&mut sum, &Integer::ONE, &form);
                sums.entry(span).or_insert(sum);
            }
            require_room_for(&sums.len().into(), size * (size + 1));
        }
    }
    sums.into_values().skip(1).collect()
}
