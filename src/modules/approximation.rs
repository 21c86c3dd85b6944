//! Strong approximation: a matrix over a number field with a given determinant and given residues.
//!
//! A determinant is linear in the last row. So once the cofactors of that row are coprime, which happens for a
//! positive share of all matrices, what is left is one linear system over Z.

use super::module::determinant;
use crate::algebra::Element;
use crate::arithmetic::{Integer, Matrix, Random, RationalMatrix};
use crate::pari;

/// The point of a lattice with these coordinates.
fn point(like: &Element, lattice: &RationalMatrix, coordinates: &[Integer]) -> Element {
    Element::reduced(&like.algebra, lattice.numerator.image(coordinates), lattice.denominator.clone())
}

/// An element near `centre` in the coset of `entry`.
fn reduced(entry: &Element, centre: usize, lattice: &RationalMatrix) -> Element {
    let (offset, inverse) = (entry.plus(-1, &entry.algebra.scalar(centre)), lattice.inverse());
    let denominator = &offset.denominator * &inverse.denominator;
    let coordinates = inverse.numerator.image(&offset.coordinates);
    entry.plus(
        -1,
        &point(entry, lattice, &Vec::from_iter(coordinates.iter().map(|c| c.nearest_quotient(&denominator)))),
    )
}

/// Changes the last row so that the determinant is `goal`, if that can be done.
fn complete(matrix: &mut Matrix<Element>, lattices: &Matrix<RationalMatrix>, goal: &Element) -> Option<()> {
    let (last, field) = (matrix.height() - 1, &goal.algebra);
    let cofactor = |column: usize| {
        let entry = |i: usize, j: usize| {
            if i < last { matrix[i][j].clone() } else { field.scalar(usize::from(j == column)) }
        };
        determinant(Matrix::from_fn(last + 1, last + 1, entry))
    };
    let (mut deficit, mut changes) = (goal.clone(), Vec::new());
    for (column, lattice) in lattices[last].iter().enumerate() {
        let cofactor = cofactor(column);
        deficit = deficit.plus(-1, &cofactor.times(&matrix[last][column]));
        changes.push(lattice * &cofactor.matrix());
    }
    let denominator = RationalMatrix::common_denominator(&changes).lcm(&deficit.denominator);
    let changes = Vec::from_iter(changes.iter().map(|change| change.numerator_over(&denominator)));
    let (form, transform) =
        pari::hermite_transform(&Matrix::with_rows(field.degree(), changes.iter().flat_map(Matrix::rows)));
    let deficit = Element::numerators(field, &[deficit], &denominator);
    let coordinates =
        Some(form).filter(|form| form.height() == field.degree())?.coordinates(deficit[0].to_vec())?;
    let nullity = transform.height() - field.degree();
    let solution = transform.row_range(nullity..transform.height()).image(&coordinates);
    let solution = pari::reduce_modulo(&solution, &transform.row_range(0..nullity));
    for (column, coordinates) in solution.chunks(field.degree()).enumerate() {
        matrix[last][column] =
            matrix[last][column].plus(1, &point(goal, &lattices[last][column], coordinates));
    }
    Some(())
}

/// A small matrix of determinant `goal` whose entries are those of `matrix` modulo `lattices`. At each prime
/// there must be such a matrix, and it must be an isomorphism of the modules that the lattices stand for.
pub(super) fn with_determinant(
    matrix: &Matrix<Element>,
    lattices: &Matrix<RationalMatrix>,
    goal: &Element,
) -> Matrix<Element> {
    let (size, mut random) = (matrix.height(), Random::new(0));
    if size == 1 {
        return Matrix::from_entries(1, 1, vec![goal.clone()]);
    }
    let mut matrix =
        Matrix::from_fn(size, size, |s, t| reduced(&matrix[s][t], usize::from(s == t), &lattices[s][t]));
    for attempt in 0.. {
        if complete(&mut matrix, lattices, goal).is_some() {
            break;
        }
        for _ in 0..=attempt / 4 {
            let (s, t) = (random.below(size - 1), random.below(size));
            let step = Vec::from_iter(goal.coordinates.iter().map(|_| random.signed(1)));
            matrix[s][t] = matrix[s][t].plus(1, &point(goal, &lattices[s][t], &step));
        }
    }
    matrix
}
