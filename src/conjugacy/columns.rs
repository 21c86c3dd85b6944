//! A short conjugator of two large matrices, from one of its columns.
//!
//! If v is a cyclic vector of A, then U is determined by u = Uv, since U A^k v = B^k u. So modulo a prime P the
//! entries of Uw, for another short w, are linear forms in u. For a short U they are small, and (some of them, u) is
//! then the shortest vector of a lattice of determinant P to the number of forms. Over Z the same lattice would
//! have entries with n times as many digits.

use super::group::Group;
use crate::arithmetic::{Integer, Matrix, Random, Residues, WordResidues};
use crate::pari;
use crate::runtime::{checkpoint, report};

/// Primes of 31 and of 62 bits. With n/4 forms, they find entries up to about 10 and about 1000.
const PRIMES: [u64; 2] = [(1 << 31) - 1, (1 << 62) - 57];
/// Vectors v that are tried, and reduced vectors u.
const ATTEMPTS: usize = 4;

/// The rows v, v A^t, v (A^t)², ...
fn krylov(field: &WordResidues, transposed: &Matrix<u64>, vector: Vec<u64>) -> Matrix<u64> {
    let rows = std::iter::successors(Some(vector), |row| Some(field.image(row, transposed)));
    Matrix::with_rows(transposed.width(), rows.take(transposed.width()))
}

fn search(a: &Matrix, b: &Matrix, prime: u64, group: Group) -> Option<Matrix> {
    let (size, modulus, mut random) = (a.height(), Integer::from(prime), Random::new(0));
    let field = WordResidues::new(&modulus).expect("the prime is a word");
    let [a_transposed, b_transposed] = [a, b].map(|matrix| field.reduce_matrix(&matrix.transposed()));
    let mut vectors = (0..ATTEMPTS).map(|attempt| {
        (0..size).map(|i| if attempt == 0 { u64::from(i == 0) } else { random.below(2) as u64 }).collect()
    });
    // Row i has the g with e_i = g(A) v.
    let inverse =
        vectors.find_map(|vector| field.matrix_inverse(&krylov(&field, &a_transposed, vector), &prime))?;

    let (count, reduced) = (size.div_ceil(4), field.reduce_matrix(b));
    let form = |i: usize| {
        checkpoint();
        field.image(
            &inverse[size - 1],
            &krylov(&field, &reduced, (0..size).map(|j| u64::from(j == i)).collect()),
        )
    };
    let forms = Matrix::with_rows(size, (0..count).map(form)).map(|&entry| Integer::from(entry));
    let multiples = Matrix::joined(&[Matrix::identity(count).scaled(&modulus), Matrix::zero(count, size)]);
    let lattice = multiples.stacked(&Matrix::joined(&[forms.transposed(), Matrix::identity(size)]));

    let candidate = |row: &[Integer]| {
        let columns = field
            .matrix_product(&inverse, &krylov(&field, &b_transposed, field.reduce_vector(&row[count..])));
        let centred = columns
            .transposed()
            .map(|&entry| Integer::from(entry) - Integer::from(if entry > prime / 2 { prime } else { 0 }));
        group.check(&centred, a, b).is_ok().then_some(centred)
    };
    pari::reduced_basis(&lattice).rows().take(ATTEMPTS).find_map(candidate)
}

/// U in the group with U A = B U, if it or its inverse is short enough to be found.
pub(super) fn short_conjugator(a: &Matrix, b: &Matrix, group: Group) -> Option<Matrix> {
    report("looking for a short conjugator", 0);
    PRIMES.into_iter().find_map(|prime| {
        search(a, b, prime, group).or_else(|| Some(search(b, a, prime, group)?.inverse()?.0))
    })
}
