//! Strong approximation: a square matrix over a number field with a given determinant and given residues.
//!
//! Each entry may be changed by the members of its own lattice. A determinant is linear in the last row, so changing
//! that row alone is one linear system over Z. It has a solution once the cofactors of the row have no common factor
//! beyond those that the residues force, which is so for a positive share of all matrices. Until then, the other rows
//! are changed at random.

use super::field_matrix::{FieldMatrix, determinant};
use crate::algebra::{Algebra, Element};
use crate::arithmetic::{Integer, Matrix, Random, RationalMatrix};
use crate::pari;

/// The point of a lattice with these coordinates.
fn point(field: &Algebra, lattice: &RationalMatrix, coordinates: &[Integer]) -> Element {
    Element::reduced(field, lattice.numerator.image(coordinates), lattice.denominator.clone())
}

/// An element near `centre` that is congruent to `entry` modulo the lattice, by rounding its coordinates.
fn nearest_congruent(entry: &Element, centre: &Element, lattice: &RationalMatrix) -> Element {
    let offset = entry - centre;
    let inverse = lattice.inverse();
    let denominator = &offset.denominator * &inverse.denominator;
    let numerators = inverse.numerator.image(&offset.coordinates);
    let rounded = Vec::from_iter(numerators.iter().map(|numerator| numerator.nearest_quotient(&denominator)));
    entry - &point(entry.algebra(), lattice, &rounded)
}

/// The cofactor of each entry of the last row.
fn last_cofactors(matrix: &FieldMatrix) -> Vec<Element> {
    let size = matrix.height();
    let field = matrix[0][0].algebra();
    let mut cofactors = Vec::new();
    for column in 0..size {
        let mut with_unit_row = matrix.clone();
        with_unit_row[size - 1].fill(field.scalar(0));
        with_unit_row[size - 1][column] = field.unit_element();
        cofactors.push(determinant(with_unit_row));
    }
    cofactors
}

/// A short integer vector v with v · rows = target, if there is one and the rows span the space over Q.
fn short_solution(rows: &Matrix, target: Vec<Integer>) -> Option<Vec<Integer>> {
    let (form, transform) = pari::hermite_transform(rows);
    if form.height() < rows.width() {
        return None;
    }
    let nullity = rows.height() - form.height();
    let solution = transform.row_range(nullity..rows.height()).image(&form.coordinates(target)?);
    Some(pari::reduce_modulo(&solution, &transform.row_range(0..nullity)))
}

/// A last row that is congruent to the present one and makes the determinant `goal`, if there is one.
fn completing_row(matrix: &FieldMatrix, lattices: &[RationalMatrix], goal: &Element) -> Option<Vec<Element>> {
    let field = goal.algebra();
    let row = &matrix[matrix.height() - 1];

    // What the determinant lacks, and what each basis vector of each lattice would add to it.
    let mut deficit = goal.clone();
    let mut effects = Vec::new();
    for ((entry, cofactor), lattice) in row.iter().zip(last_cofactors(matrix)).zip(lattices) {
        deficit = &deficit - &(entry * &cofactor);
        effects.push(lattice * &cofactor.matrix());
    }
    let denominator = RationalMatrix::common_denominator(&effects).lcm(&deficit.denominator);
    let effects = Vec::from_iter(effects.iter().map(|effect| effect.numerator_over(&denominator)));
    let effects = Matrix::with_rows(field.degree(), effects.iter().flat_map(Matrix::rows));
    let solution = short_solution(&effects, deficit.numerator_over(&denominator))?;

    let changes = solution
        .chunks(field.degree())
        .zip(lattices)
        .map(|(coordinates, lattice)| point(field, lattice, coordinates));
    Some(row.iter().zip(changes).map(|(entry, change)| entry + &change).collect())
}

/// A small matrix of determinant `goal` whose entries are those of `matrix` modulo `lattices`.
///
/// `lattices` must be the entries of f · Hom(M, M′), for lattices M and M′ over the maximal order and an integer f. At
/// every prime, some isomorphism M → M′ of determinant `goal` must be congruent to `matrix` modulo them. Otherwise the
/// search does not end.
pub(super) fn with_determinant(
    matrix: &FieldMatrix,
    lattices: &Matrix<RationalMatrix>,
    goal: &Element,
) -> FieldMatrix {
    let size = matrix.height();
    let field = goal.algebra();
    if size == 1 {
        return Matrix::from_entries(1, 1, vec![goal.clone()]);
    }

    // Entries near those of the identity keep the cofactors small.
    let near_identity = |s: usize, t: usize| {
        nearest_congruent(&matrix[s][t], &field.scalar(usize::from(s == t)), &lattices[s][t])
    };
    let mut matrix = Matrix::from_fn(size, size, near_identity);
    let mut random = Random::new(0);
    let mut failures = 0;
    loop {
        if let Some(row) = completing_row(&matrix, &lattices[size - 1], goal) {
            matrix[size - 1].clone_from_slice(&row);
            return matrix;
        }
        for _ in 0..=failures / 4 {
            let s = random.below(size - 1);
            let t = random.below(size);
            let step = Vec::from_iter((0..field.degree()).map(|_| random.signed(1)));
            matrix[s][t] = &matrix[s][t] + &point(field, &lattices[s][t], &step);
        }
        failures += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::in_call;

    #[test]
    fn a_matrix_of_determinant_one_modulo_an_integer_lifts() {
        let field = Algebra::parse("x^2 + 5").unwrap();
        let modulus = Integer::from(12);
        let mut random = Random::new(1);
        for size in [2, 3, 3, 4] {
            let mut element =
                || Element::reduced(&field, vec![random.signed(40), random.signed(40)], Integer::ONE);
            // A product of a lower and an upper unitriangular matrix, plus multiples of the modulus.
            let entries =
                Matrix::from_fn(size, size, |s, t| if s == t { field.unit_element() } else { element() });
            let matrix = Matrix::from_fn(size, size, |s, t| {
                (0..=s.min(t))
                    .fold(element().scaled(&modulus), |sum, k| &sum + &(&entries[s][k] * &entries[k][t]))
            });
            let lattices = Matrix::from_fn(size, size, |_, _| {
                RationalMatrix::from(Matrix::identity(2).scaled(&modulus))
            });
            in_call(|| {
                let lifted = with_determinant(&matrix, &lattices, &field.unit_element());
                for (new, old) in lifted.entries().iter().zip(matrix.entries()) {
                    let change = new - old;
                    assert!(
                        change.denominator.is_one()
                            && change.coordinates.iter().all(|entry| modulus.divides(entry))
                    );
                }
                assert_eq!(determinant(lifted), field.unit_element());
            });
        }
    }
}
