//! A shortest vector of a positive definite quadratic form of small rank, in exact arithmetic.
//!
//! Let G be the Gram matrix of any basis. By the inequality of Cauchy and Schwarz, a vector x with x G x^T ≤ m has
//! x_i² ≤ m (G⁻¹)_ii. For an LLL-reduced basis and the value m of its first member, that leaves only a few vectors.

use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix};
use crate::collections::Tuples;
use crate::pari;

/// The coordinates of a vector other than 0 at which the form with this Gram matrix is least.
pub(super) fn shortest_vector(gram: &Matrix) -> Vec<Integer> {
    let transform = pari::reducing_transform_of_form(gram);
    let reduced = &(&transform * gram) * &transform.transposed();
    let inverse = reduced.inverse().expect("the form is definite");

    let mut bounds = Vec::new();
    for entry in inverse.numerator.diagonal_entries() {
        let bound = (entry * &reduced[0][0]).quotient(&inverse.denominator).root(2);
        bounds.push(bound.to_usize().expect("the basis is reduced"));
    }
    let centred = |tuple: Vec<usize>| {
        Vec::from_iter(
            tuple.iter().zip(&bounds).map(|(&entry, &bound)| Integer::from(entry) - Integer::from(bound)),
        )
    };
    let vectors = Tuples::new(bounds.iter().map(|bound| 2 * bound + 1)).all().map(centred);
    let value =
        |vector: &Vec<Integer>| reduced.image(vector).iter().zip(vector).map(|(a, b)| a * b).sum::<Integer>();
    let shortest = vectors.filter(|vector| !vector.iter().all(Integer::is_zero)).min_by_key(value);
    transform.image(&shortest.expect("the first member of the basis is among them"))
}

/// A member other than 0 whose norm is least, for a lattice in an imaginary quadratic field.
pub(super) fn element_of_least_norm(lattice: &Lattice) -> Element {
    let norm = |row: &[Integer]| lattice.algebra.multiplication_matrix(row).determinant();
    let [first, second] = [0, 1].map(|row| norm(&lattice.basis[row]));
    let mixed = norm(&lattice.basis.image(&[Integer::ONE, Integer::ONE])) - &first - &second;
    // The Gram matrix of twice the norm form.
    let gram = Matrix::square(&[first.shifted_left(1), mixed.clone(), mixed, second.shifted_left(1)]);
    lattice.member(&shortest_vector(&gram))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;
    use crate::runtime::in_call;

    #[test]
    fn no_vector_in_a_box_is_shorter() {
        in_call(|| {
            let mut random = Random::new(1);
            for _ in 0..40 {
                let basis = Matrix::from_fn(4, 4, |_, _| random.signed(9));
                if basis.determinant().is_zero() {
                    continue;
                }
                let length = |vector: &[Integer]| Matrix::single_row(&basis.image(vector)).square_length();
                let least = length(&shortest_vector(&(&basis * &basis.transposed())));
                assert!(!least.is_zero());
                for tuple in Tuples::new([7; 4].into_iter()).all().filter(|tuple| tuple != &[3; 4]) {
                    let vector = Vec::from_iter(
                        tuple.into_iter().map(|entry| Integer::from(entry) - Integer::from(3)),
                    );
                    assert!(length(&vector) >= least);
                }
            }
        });
    }
}
