//! Conjugacy of two integer matrices over the p-adic integers Z_p, for one prime p or for all.
//!
//! A and B are conjugate over Z_p exactly when some integer matrix U with UA = BU has a determinant prime to p. They
//! are then similar over Q. So that is tested first. The rest is a question on the modules over Z\[x\] that they
//! define, which `general.rs` prepares and `modules/genus_test.rs` decides. No class group is needed.

use super::cores::{cores_of_pair, has_high_multiplicities};
use super::dispatch::LARGE_SIZE;
use super::invariants::smith_obstruction;
use super::last_block::{LastBlock, extended_conjugator};
use super::tuples::MatrixPair;
use super::{columns, general};
use crate::algebra::FieldCache;
use crate::arithmetic::{Group, Integer, Matrix, Polynomial, Random};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::pari;

/// Random vectors that are tried for a cyclic one.
const CYCLIC_ATTEMPTS: usize = 16;

/// What the cheap tests end with.
enum Comparison {
    /// A conjugator, or a difference in size or over Q.
    Decided(Decision<Matrix>),
    /// They are similar over Q.
    Open {
        /// Those of the characteristic polynomial.
        factors: Vec<(Polynomial, usize)>,
        /// A difference between Smith forms, which shows that they differ at some prime.
        difference: Option<Obstruction>,
    },
}

/// The rows v, vM, vM², ..., for a v that makes them a basis modulo p, if one turns up.
fn cyclic_basis(matrix: &Matrix, p: &Integer) -> Option<Matrix> {
    let size = matrix.height();
    let mut random = Random::new(0);
    let mut draw = |_| matrix.krylov(&Vec::from_iter((0..size).map(|_| random.signed(2))), size);
    (0..CYCLIC_ATTEMPTS).map(&mut draw).find(|basis| !p.divides(&basis.modulo(p).determinant()))
}

/// In their cyclic bases, two matrices with one polynomial are both its companion matrix. The change between the bases
/// has a denominator and a determinant that are prime to p, so its numerator is a conjugator over Z_p. It has long
/// entries.
fn cyclic_conjugator(MatrixPair { a, b }: &MatrixPair, p: &Integer) -> Option<Matrix> {
    // The bases have K_A A = C K_A and K_B B = C K_B. So the solution of K_B U = K_A has UA = BU.
    let a_basis = cyclic_basis(a, p)?;
    Some(cyclic_basis(b, p)?.solve(&a_basis)?.numerator)
}

/// `prime` is the one that is asked about, if it is only one.
fn compare(pair: &MatrixPair, prime: Option<&Integer>) -> Comparison {
    let MatrixPair { a, b } = pair;
    if a.height() != b.height() {
        return Comparison::Decided(Decision::no(Obstruction::DifferentSizes));
    }
    if a == b {
        return Comparison::Decided(Decision::Yes(Matrix::identity(a.height())));
    }
    let polynomial = pari::characteristic_polynomial(a);
    if polynomial != pari::characteristic_polynomial(b) {
        return Comparison::Decided(Decision::no(Obstruction::DifferentPolynomials));
    }
    // For large matrices, the lattice of all maps costs far more than a search for a conjugator over Z or Z_p does.
    if a.height() > LARGE_SIZE {
        let over_integers = columns::short_conjugator(a, b, Group::General);
        let at_prime = || prime.and_then(|p| cyclic_conjugator(pair, p));
        if let Some(conjugator) = over_integers.or_else(at_prime) {
            return Comparison::Decided(Decision::Yes(conjugator));
        }
    }
    let factors = pari::factor_polynomial(&polynomial);
    let difference = smith_obstruction(a, b, &factors);
    if difference == Some(Obstruction::NotSimilar) {
        return Comparison::Decided(Decision::no(Obstruction::NotSimilar));
    }
    Comparison::Open { factors, difference }
}

fn modules(MatrixPair { a, b }: &MatrixPair, factors: &[(Polynomial, usize)]) -> general::Pair {
    general::Pair::new(a, b, factors, Group::General, &FieldCache::default())
}

/// The cores of the two, if they have repeated summands in common that are worth cancelling.
fn cores(MatrixPair { a, b }: &MatrixPair, factors: &[(Polynomial, usize)]) -> Option<[LastBlock; 2]> {
    has_high_multiplicities(factors).then(|| cores_of_pair(a, b, factors, &FieldCache::default()))?
}

/// A yes has a U with UA = BU whose determinant is prime to p.
pub(super) fn decide_at_prime(pair: &MatrixPair, p: &Integer) -> Decision<Matrix> {
    match compare(pair, Some(p)) {
        Comparison::Decided(decision) => decision,
        // Smith forms that differ may do so at another prime.
        Comparison::Open { factors, .. } => match cores(pair, &factors) {
            Some([a, b]) => decide_at_prime(&MatrixPair { a: a.matrix.clone(), b: b.matrix.clone() }, p)
                .map(|of_cores| extended_conjugator(&a, &b, &of_cores)),
            None => modules(pair, &factors).decide_at_prime(p),
        },
    }
}

pub(super) fn decide_at_all_primes(pair: &MatrixPair) -> Decision<()> {
    match compare(pair, None) {
        Comparison::Decided(decision) => decision.map(drop),
        Comparison::Open { difference: Some(reason), .. } => Decision::no(reason),
        Comparison::Open { factors, .. } => match cores(pair, &factors) {
            Some([a, b]) => decide_at_all_primes(&MatrixPair { a: a.matrix, b: b.matrix }),
            None => modules(pair, &factors).decide_at_all_primes(),
        },
    }
}
