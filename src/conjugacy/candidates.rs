//! Small modules that may be repeated summands of the module of a matrix. These are only guesses, which `splitting.rs`
//! tests.
//!
//! There are two kinds. One is a diagonal block that the matrix has twice, perhaps with the coordinates of the blocks
//! interleaved. The other is the *saturation* of a short vector v: the integer vectors in Q[x] v. In a reduced basis,
//! short vectors tend to lie in single summands.

use indexmap::IndexMap;

use crate::arithmetic::{Integer, Matrix, Polynomial};
use crate::modules::RationalForm;
use crate::pari;

/// A bound on the products among the annihilators, and the vectors that are taken from the reduced basis of each
/// kernel.
const PRODUCTS: usize = 16;
const VECTORS: usize = 8;

pub(super) struct Candidate {
    /// The matrix of x on it.
    pub matrix: Matrix,
    pub key: Key,
}

/// Candidates that agree in it are likely to be isomorphic, so only one of them is tested.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Key {
    size: usize,
    /// The index of Z[x] v in the saturation.
    index: Integer,
    pub polynomial: Polynomial,
}

/// The diagonal blocks that occur more than once.
pub(super) fn repeated_blocks(matrix: &Matrix) -> Vec<Matrix> {
    let size = matrix.height();
    let mut counts: IndexMap<Matrix, usize> = IndexMap::new();
    let mut is_seen = vec![false; size];
    for first in 0..size {
        if std::mem::replace(&mut is_seen[first], true) {
            continue;
        }
        // A block is a connected component of the graph whose edges are the entries that are not 0.
        let mut members = vec![first];
        let mut next = 0;
        while let Some(&i) = members.get(next) {
            for j in 0..size {
                let is_joined = !matrix[i][j].is_zero() || !matrix[j][i].is_zero();
                if is_joined && !is_seen[j] {
                    is_seen[j] = true;
                    members.push(j);
                }
            }
            next += 1;
        }
        members.sort_unstable();
        let block =
            Matrix::from_fn(members.len(), members.len(), |i, j| matrix[members[i]][members[j]].clone());
        *counts.entry(block).or_default() += 1;
    }
    counts.into_iter().filter(|&(_, count)| count > 1).map(|(block, _)| block).collect()
}

/// The g^k for which the rational form has at least this many summands Q[x]/(g^k), and then some of their products.
pub(super) fn likely_annihilators(form: &RationalForm, multiplicity: usize) -> Vec<Polynomial> {
    let mut single = Vec::new();
    let mut products: Vec<Polynomial> = Vec::new();
    for blocks in form.blocks_by_factor() {
        let earlier = [&single[..], &products[..]].concat();
        for block in blocks.iter().filter(|block| block.multiplicity >= multiplicity) {
            let power = (0..block.exponent).fold(Polynomial::one(), |power, _| &power * block.polynomial());
            products.extend(earlier.iter().map(|other| other * &power));
            single.push(power);
        }
        products.truncate(PRODUCTS);
    }
    [single, products].concat()
}

/// `degree` is at least that of the minimal polynomial.
fn saturation(matrix: &Matrix, vector: &[Integer], degree: usize) -> Candidate {
    let multiples = matrix.krylov(vector, degree);
    let size = pari::rank(&multiples);
    let cyclic = multiples.row_range(0..size);
    let basis = pari::saturation(&cyclic);

    // Rows in the span of the basis are known by their inner products with it.
    let columns = basis.transposed();
    let gram = &basis * &columns;
    let coordinates = |rows: &Matrix| {
        gram.solve(&(rows * &columns).transposed())
            .expect("the rows are a basis")
            .into_integral()
            .transposed()
    };
    let action = coordinates(&(&basis * matrix));
    let index = coordinates(&cyclic).determinant().abs();
    Candidate {
        key: Key { size, index, polynomial: pari::characteristic_polynomial(&action) },
        matrix: action,
    }
}

/// For a matrix that is not empty: the saturations of a sample of the basis vectors, and of short vectors that the
/// annihilators kill. The smallest come first. `degree` is at least that of the minimal polynomial.
pub(super) fn saturations(matrix: &Matrix, annihilators: &[Polynomial], degree: usize) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    for annihilator in annihilators {
        let kernel = pari::kernel(&annihilator.at_matrix(matrix));
        candidates.extend(
            kernel.rows().take(VECTORS).map(|vector| saturation(matrix, vector, annihilator.degree())),
        );
    }
    let basis = Matrix::identity(matrix.height());
    let step = basis.height().div_ceil(4 * VECTORS);
    candidates.extend(basis.rows().step_by(step).map(|vector| saturation(matrix, vector, degree)));

    candidates.sort_by(|first, second| first.key.cmp(&second.key));
    candidates.dedup_by(|first, second| first.key == second.key);
    candidates
}
