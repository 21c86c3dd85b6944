//! Conjugacy of two integer matrices over the p-adic integers Z_p, for one prime p or for all.
//!
//! A and B are conjugate over Z_p exactly when some integer matrix U with UA = BU has a determinant prime to p. They are
//! then similar over Q. So that is tested first, and `modules/genus_test.rs` does the rest. No class group is needed.

use super::dispatch::LARGE_SIZE;
use super::invariants::smith_obstruction;
use super::tuples::MatrixPair;
use super::{columns, general};
use crate::algebra::FieldCache;
use crate::arithmetic::{Group, Integer, Matrix};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::pari;

/// What the tests that hold for all primes at once end with.
enum Comparison {
    /// A conjugator over Z, or a difference over Q.
    Decided(Decision<Matrix>),
    /// They are similar over Q.
    Open {
        modules: Box<general::Pair>,
        /// A difference between Smith forms, which shows that they differ at some prime.
        difference: Option<Obstruction>,
    },
}

fn compare(MatrixPair { a, b }: &MatrixPair) -> Comparison {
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
    if a.height() > LARGE_SIZE
        && let Some(conjugator) = columns::short_conjugator(a, b, Group::General)
    {
        return Comparison::Decided(Decision::Yes(conjugator));
    }
    let factors = pari::factor_polynomial(&polynomial);
    let difference = smith_obstruction(a, b, &factors);
    if difference == Some(Obstruction::NotSimilar) {
        return Comparison::Decided(Decision::no(Obstruction::NotSimilar));
    }
    let modules = general::Pair::new(a, b, &factors, Group::General, &FieldCache::default());
    Comparison::Open { modules: Box::new(modules), difference }
}

/// A yes has a U with UA = BU whose determinant is prime to p.
pub(super) fn decide_at_prime(pair: &MatrixPair, p: &Integer) -> Decision<Matrix> {
    match compare(pair) {
        Comparison::Decided(decision) => decision,
        Comparison::Open { modules, .. } => modules.decide_at_prime(p),
    }
}

pub(super) fn decide_at_all_primes(pair: &MatrixPair) -> Decision<()> {
    match compare(pair) {
        Comparison::Decided(decision) => decision.map(drop),
        Comparison::Open { difference: Some(reason), .. } => Decision::no(reason),
        Comparison::Open { modules, .. } => modules.decide_at_all_primes(),
    }
}
