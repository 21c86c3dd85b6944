//! The intersection of two sublattices of Z^n whose indices are coprime, by the Chinese remainder theorem. For two
//! ideals of an order, in its basis, that is also their product.

use crate::arithmetic::{Matrix, add_multiple};

/// From lower triangular bases, a lower triangular basis.
///
/// Let the indices be m and n, with um + vn = 1. Both vn times the first lattice and um times the second lie in the
/// intersection. Each row below is a sum of two such vectors, and its pivot is the product of the two pivots. So the
/// rows span a lattice of the index mn.
pub(super) fn coprime_intersection(first: &Matrix, second: &Matrix) -> Matrix {
    let first_index = first.covolume();
    let second_index = second.covolume();
    let (_, u, v) = first_index.bezout(&second_index);
    let of_first = v * second_index;
    let of_second = u * first_index;

    let mut basis = Matrix::zero(first.height(), first.width());
    for i in 0..basis.height() {
        add_multiple(&mut basis[i], &(&of_first * &second[i][i]), &first[i][..=i]);
        add_multiple(&mut basis[i], &(&of_second * &first[i][i]), &second[i][..=i]);
    }
    basis
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Algebra;
    use crate::algebra::Lattice;
    use crate::arithmetic::{Random, hermite_modulo};

    #[test]
    fn it_agrees_with_the_plain_intersection() {
        let whole = Lattice::standard(&Algebra::parse("x^4 + 1").unwrap());
        let mut random = Random::new(1);
        for _ in 0..100 {
            let [first, second] = [72, 175].map(|modulus| {
                let rows = Matrix::from_fn(3, 4, |_, _| random.signed(200));
                hermite_modulo(4, rows.rows(), &modulus.into())
            });
            let plain = whole.sublattice(&first).intersection(&whole.sublattice(&second));
            assert_eq!(whole.sublattice(&coprime_intersection(&first, &second)), plain);
        }
    }
}
