//! Finite fields given by matrices: subfields, semilinear maps, and lines.

use super::stabilizer::{combination, flattened, multiples};
use super::{Map, ORBIT_BYTES, Space};
use crate::arithmetic::{AffineSpace, Integer, Matrix, Random, Residues, Subspace, projective_cells};
use crate::runtime::reserve;

fn difference<Z: Residues>(field: &Z, mut a: Map<Z>, b: &Map<Z>) -> Map<Z> {
    field.subtract_multiple(a.entries_mut(), &field.one(), b.entries());
    a
}

/// The subfield of the given degree over F_p, as coefficients in `basis`: the roots of x^(p^degree) − x.
fn subfield_coefficients<Z: Residues>(field: &Z, basis: &[Map<Z>], degree: usize) -> Space<Z> {
    let size = Z::lift(&field.modulus()).pow(degree);
    let moved: Vec<Map<Z>> =
        basis.iter().map(|x| difference(field, field.matrix_power(x, &size), x)).collect();
    Subspace::kernel(field, &flattened(&moved))
}

/// A basis of the subfield of the given degree over F_p.
pub(super) fn subfield<Z: Residues>(field: &Z, basis: &[Map<Z>], degree: usize) -> Vec<Map<Z>> {
    subfield_coefficients(field, basis, degree)
        .basis()
        .rows()
        .map(|row| combination(field, basis, row))
        .collect()
}

/// The primes that divide a small number.
pub(super) fn prime_divisors(mut number: usize) -> Vec<usize> {
    let mut primes = Vec::new();
    for divisor in 2.. {
        if number / divisor < divisor {
            break;
        }
        primes.extend(number.is_multiple_of(divisor).then_some(divisor));
        while number.is_multiple_of(divisor) {
            number /= divisor;
        }
    }
    primes.extend((number > 1).then_some(number));
    primes
}

/// Whether an element of a field F, acting on a line over F, generates F^× modulo its subgroup of this index.
pub(super) fn generates<Z: Residues>(field: &Z, element: &Map<Z>, index: usize) -> bool {
    let units = Z::lift(&field.modulus()).pow(element.height()) - Integer::ONE;
    let is_power = |prime: usize| {
        field.matrix_power(element, &units.divided_by(&prime.into())) == field.identity(element.height())
    };
    !element.entries().iter().all(Z::is_zero) && !prime_divisors(index).into_iter().any(is_power)
}

/// A field F over k acting on a line over F.
pub(crate) struct FieldAction<Z: Residues> {
    /// A basis of F over F_p.
    pub basis: Vec<Map<Z>>,
    /// The images of one fixed basis of k.
    pub scalars: Vec<Map<Z>>,
}

impl<Z: Residues> FieldAction<Z> {
    /// The maximal subfields that contain k, as coefficients in `basis`.
    pub fn maximal_subfields(&self, field: &Z) -> Vec<Space<Z>> {
        let degree = self.basis.len();
        let indices = prime_divisors(degree / self.scalars.len());
        indices.into_iter().map(|index| subfield_coefficients(field, &self.basis, degree / index)).collect()
    }

    /// The isomorphisms over k onto a field of the same degree. Each field acts on itself, with 1 as
    /// its first basis vector.
    pub fn isomorphisms(&self, field: &Z, target: &Self) -> Vec<Map<Z>> {
        // A component holds the multiples of one isomorphism, and that of echelon row 0 sends 1 to 1.
        self.components(field, target)
            .iter()
            .map(|component| self.unflatten(target, &component.basis()[0]))
            .collect()
    }

    pub(super) fn unflatten(&self, target: &Self, entries: &[Z::Element]) -> Map<Z> {
        Matrix::from_entries(self.basis.len(), target.basis.len(), entries.to_vec())
    }

    /// The simple components of the k-linear maps to `target`, as a module over the tensor product
    /// of the fields. Each is a line over their compositum. Maps are flattened to vectors.
    pub(super) fn components(&self, field: &Z, target: &Self) -> Vec<Space<Z>> {
        let m = self.basis.len();
        let n = target.basis.len();
        let commutators = |entries: &[Z::Element]| {
            let map = self.unflatten(target, entries);
            let commutator =
                |(a, b)| difference(field, field.matrix_product(a, &map), &field.matrix_product(&map, b));
            flattened(&self.scalars.iter().zip(&target.scalars).map(commutator).collect::<Vec<_>>())
                .entries()
                .to_vec()
        };
        let conditions =
            Matrix::with_rows(m * n * self.scalars.len(), field.identity(m * n).rows().map(commutators));
        let compositum = Integer::from(m).lcm(&n.into()).to_usize().expect("the degrees are small");
        let prime = Z::lift(&field.modulus());
        let mut random = Random::new(0);
        let mut pending = vec![Subspace::kernel(field, &conditions)];
        let mut components = Vec::new();
        while let Some(space) = pending.pop() {
            if space.dimension() == compositum {
                components.push(space);
                continue;
            }
            // As in Cantor and Zassenhaus's method: on each component this is 1 about half of the time.
            let operator = self.random_operator(field, target, &space, &mut random);
            let splitter = if prime == 2.into() {
                let squares = std::iter::successors(Some(operator), |x| Some(field.matrix_product(x, x)));
                squares
                    .take(compositum)
                    .reduce(|trace, term| difference(field, trace, &term))
                    .expect("the degree is positive")
            } else {
                field.matrix_power(&operator, &prime.pow(compositum).shifted_right(1))
            };
            let moved = difference(field, splitter, &field.identity(space.dimension()));
            let parts = [Subspace::kernel(field, &moved), Subspace::span(field, &moved)];
            let parts = parts.iter().filter(|part| part.dimension() > 0);
            pending.extend(
                parts.map(|part| Subspace::span(field, &field.matrix_product(part.basis(), space.basis()))),
            );
        }
        components
    }

    /// A random element of the tensor product, acting on a submodule of the maps to `target`.
    pub(super) fn random_operator(
        &self,
        field: &Z,
        target: &Self,
        space: &Space<Z>,
        random: &mut Random,
    ) -> Map<Z> {
        let coefficients = Matrix::from_fn(self.basis.len(), target.basis.len(), |_, _| field.random(random));
        let right: Vec<Map<Z>> =
            coefficients.rows().map(|row| combination(field, &target.basis, row)).collect();
        let image = |entries: &[Z::Element]| {
            let map = self.unflatten(target, entries);
            let mut sum = vec![Z::Element::default(); entries.len()];
            for (a, b) in self.basis.iter().zip(&right) {
                field.add_multiple(
                    &mut sum,
                    &field.one(),
                    field.matrix_product(&field.matrix_product(a, &map), b).entries(),
                );
            }
            space.coordinates(&sum)
        };
        Matrix::with_rows(space.dimension(), space.basis().rows().map(image))
    }
}

/// The points of a cell, which the caller will hold.
fn points<Z: Residues>(cell: AffineSpace<Z>) -> AffineSpace<Z> {
    // A few points are gone again too soon to count.
    if cell.size().is_none_or(|size| size > 1024) {
        reserve("the overorders", cell.size(), ORBIT_BYTES);
    }
    cell
}

/// A vector on each line over F_p in the span of independent rows.
pub(crate) fn lines<Z: Residues>(field: &Z, rows: &Map<Z>) -> Vec<Vec<Z::Element>> {
    (0..rows.height()).flat_map(|i| points(AffineSpace::new(field, &rows[i], rows.row_range(0..i)))).collect()
}

/// The lines over the field that `scalars` span, in the span of the rows.
pub(crate) fn lines_over<Z: Residues>(field: &Z, scalars: &[Map<Z>], rows: &Map<Z>) -> Vec<Space<Z>> {
    let cells = projective_cells(field, rows, |vector| multiples(field, scalars, vector));
    cells
        .into_iter()
        .flat_map(points)
        .map(|point| Subspace::span(field, &multiples(field, scalars, &point)))
        .collect()
}
