//! A search for a short conjugator U of two large matrices A and B, from one of its columns. It factors nothing.
//!
//! Vectors are columns here. If v is a cyclic vector of A, then U is determined by u = Uv, since U A^k v = B^k u. So
//! modulo a prime P the entries of the last column of U are linear forms in u. If U and v are short, so are u and the
//! values of those forms. Together they are then the shortest vector in a lattice whose determinant is P to the number
//! of forms, and LLL finds it. Over Z the same lattice would have entries with n times as many digits.

use super::check::is_conjugator;
use crate::arithmetic::{Group, Integer, Matrix, Random, Residues, WordResidues};
use crate::pari;
use crate::runtime::{checkpoint, report};

/// Primes of 31 and of 62 bits. With n/4 forms, a random vector of the lattice has entries of about P^(1/5), and LLL
/// finds one that is several times shorter: entries up to about 10 and about 1000.
const PRIMES: [u64; 2] = [(1 << 31) - 1, (1 << 62) - 57];
/// Vectors v that are tried, and reduced vectors u.
const ATTEMPTS: usize = 4;

fn standard_vector(size: usize, position: usize) -> Vec<u64> {
    (0..size).map(|i| u64::from(i == position)).collect()
}

/// For a short cyclic vector v of A modulo P, if one turns up: the matrix whose row i has the coefficients of the g
/// with e_i = g(A) v.
fn in_cyclic_basis(field: &WordResidues, a: &Matrix) -> Option<Matrix<u64>> {
    let size = a.height();
    let on_columns = field.reduce_matrix(&a.transposed());
    let mut random = Random::new(0);
    let mut vector = standard_vector(size, 0);
    for _ in 0..ATTEMPTS {
        if let Some(inverse) = field.matrix_inverse(&field.krylov(vector, &on_columns), &field.modulus()) {
            return Some(inverse);
        }
        vector = (0..size).map(|_| u64::from(random.below(2) == 1)).collect();
    }
    None
}

fn search(a: &Matrix, b: &Matrix, prime: u64, group: Group) -> Option<Matrix> {
    let size = a.height();
    let modulus = Integer::from(prime);
    let field = WordResidues::new(&modulus).expect("the prime is a word");
    let polynomials = in_cyclic_basis(&field, a)?;

    // The last column of U is g(B) u, for the last of those polynomials. So the forms are the first rows of g(B).
    let form_count = size.div_ceil(4);
    let b_on_rows = field.reduce_matrix(b);
    let form = |row: usize| {
        checkpoint();
        field.image(&polynomials[size - 1], &field.krylov(standard_vector(size, row), &b_on_rows))
    };
    let forms = Matrix::with_rows(size, (0..form_count).map(form)).map(|&entry| Integer::from(entry));

    // The lattice of the (values of the forms modulo P, u).
    let multiples_of_prime =
        Matrix::joined(&[Matrix::identity(form_count).scaled(&modulus), Matrix::zero(form_count, size)]);
    let lattice = multiples_of_prime.stacked(&Matrix::joined(&[forms.transposed(), Matrix::identity(size)]));

    let b_on_columns = b_on_rows.transposed();
    let centred =
        |&entry: &u64| if entry > prime / 2 { Integer::from(entry) - &modulus } else { Integer::from(entry) };
    for short_vector in pari::reduced_basis(&lattice).rows().take(ATTEMPTS) {
        let u = field.reduce_vector(&short_vector[form_count..]);
        let columns = field.matrix_product(&polynomials, &field.krylov(u, &b_on_columns));
        let candidate = columns.transposed().map(centred);
        if is_conjugator(group, &candidate, a, b) {
            return Some(candidate);
        }
    }
    None
}

/// U in the group with U A = B U, if it or its inverse is short enough to be found.
pub(super) fn short_conjugator(a: &Matrix, b: &Matrix, group: Group) -> Option<Matrix> {
    report("looking for a short conjugator", 0);
    for prime in PRIMES {
        if let Some(conjugator) = search(a, b, prime, group) {
            return Some(conjugator);
        }
        if let Some(inverse) = search(b, a, prime, group) {
            return Some(inverse.unimodular_inverse());
        }
    }
    None
}
