//! Conjugacy of matrices, and centralisers.

use std::ffi::{c_char, c_int};

use super::boundary::{Out, Status, call, call_with, compute, give, given, handles, put};
use super::iterators::{Item, Stream};
use super::reasons::{ObstructionKind, describe};
use super::shared_options::SharedOptions;
use crate::arithmetic::{Group, Integer, Matrix, RationalMatrix};
use crate::classes::isomorphism::Obstruction;
use crate::conjugacy::{
    Centralizer, Conjugacy, centralizer, conjugacy, conjugacy_at_all_primes, conjugacy_at_prime,
    conjugacy_in, simultaneous_conjugacy,
};
use crate::runtime::{Error, Result};

/// An `icm_group`. C may pass any number, so this is no Rust enum.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct GroupCode(c_int);

impl GroupCode {
    pub fn read(self) -> Result<Group> {
        match self.0 {
            0 => Ok(Group::General),
            1 => Ok(Group::Special),
            other => Err(Error::BadInput(format!("the group is {other}, not ICM_GL or ICM_SL"))),
        }
    }
}

fn fraction(rows: &Matrix, denominator: Option<&Integer>) -> Result<RationalMatrix> {
    RationalMatrix::new(rows, denominator.unwrap_or(&Integer::ONE))
}

/// Whether U A = B U for an integer matrix U of determinant 1 or -1. `conjugator` may be NULL, which saves
/// the work of building U; it gets U, or NULL if the answer is no. If U is too large to expand the status
/// is ICM_LIMIT_REACHED, and a call without `conjugator` still answers.
#[unsafe(no_mangle)]
pub extern "C" fn icm_is_conjugate(
    a: Option<&Matrix>,
    b: Option<&Matrix>,
    options: Option<&SharedOptions>,
    answer: Out<bool>,
    conjugator: Out<*mut Matrix>,
) -> Status {
    call_with(options, |options| {
        given!(answer);
        let decision = conjugacy(given!(a), given!(b), options)?;
        let matrix = (decision.is_conjugate() && conjugator.is_some())
            .then(|| decision.conjugator(options))
            .transpose()?;
        put(answer, decision.is_conjugate());
        put(conjugator, matrix);
        Ok(())
    })
}

/// As `icm_is_conjugate`, but keeps the decision, with its reason.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_new(
    a: Option<&Matrix>,
    b: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Conjugacy>,
) -> Status {
    compute(options, out, |options| conjugacy(given!(a), given!(b), options))
}

/// As `icm_conjugacy_new`, for U in a group and the matrices a / a_denominator and b / b_denominator.
/// `a_denominator` and `b_denominator` may be NULL, for 1.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_in(
    group: GroupCode,
    a: Option<&Matrix>,
    a_denominator: Option<&Integer>,
    b: Option<&Matrix>,
    b_denominator: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Conjugacy>,
) -> Status {
    compute(options, out, |options| {
        let a = fraction(given!(a), a_denominator)?;
        let b = fraction(given!(b), b_denominator)?;
        conjugacy_in(group.read()?, &a, &b, options)
    })
}

/// The same for one U with U A_i = B_i U, where each tuple has `count` commuting matrices. If no linear
/// combination of the A_i generates their algebra, it may be ICM_UNDECIDED. `a_denominator` and
/// `b_denominator` may be NULL, for 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_conjugacy_of_tuples(
    group: GroupCode,
    a: *const *const Matrix,
    a_denominator: Option<&Integer>,
    b: *const *const Matrix,
    b_denominator: Option<&Integer>,
    count: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Conjugacy>,
) -> Status {
    compute(options, out, |options| {
        let tuple = |matrices, denominator| -> Result<Vec<RationalMatrix>> {
            // SAFETY: an array, by the header's rules.
            unsafe { handles(matrices, count) }?.iter().map(|rows| fraction(rows, denominator)).collect()
        };
        simultaneous_conjugacy(group.read()?, &tuple(a, a_denominator)?, &tuple(b, b_denominator)?, options)
    })
}

/// Conjugacy over the p-adic integers: whether U A = B U for an integer matrix U whose determinant is prime to
/// `prime`. `a_denominator` and `b_denominator` may be NULL, for 1.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_at_prime(
    prime: Option<&Integer>,
    a: Option<&Matrix>,
    a_denominator: Option<&Integer>,
    b: Option<&Matrix>,
    b_denominator: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Conjugacy>,
) -> Status {
    compute(options, out, |options| {
        let a = fraction(given!(a), a_denominator)?;
        let b = fraction(given!(b), b_denominator)?;
        conjugacy_at_prime(given!(prime), &a, &b, options)
    })
}

/// Whether that is so at every prime, which means that the matrices lie in one genus. A yes has no
/// conjugator. `a_denominator` and `b_denominator` may be NULL, for 1.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_at_all_primes(
    a: Option<&Matrix>,
    a_denominator: Option<&Integer>,
    b: Option<&Matrix>,
    b_denominator: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Conjugacy>,
) -> Status {
    compute(options, out, |options| {
        let a = fraction(given!(a), a_denominator)?;
        let b = fraction(given!(b), b_denominator)?;
        conjugacy_at_all_primes(&a, &b, options)
    })
}

/// The answer.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_is_conjugate(conjugacy: Option<&Conjugacy>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(conjugacy).is_conjugate()))
}

/// Whether the result rests on the generalised Riemann hypothesis, or on a probable prime. A yes never does.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_assumes_grh(conjugacy: Option<&Conjugacy>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(conjugacy).assumes_grh()))
}

/// If it does, a clause that says why it was not proved. Otherwise "".
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_grh_reason(conjugacy: Option<&Conjugacy>, out: Out<*mut c_char>) -> Status {
    give(out, || Ok(given!(conjugacy).grh_reason().unwrap_or_default()))
}

/// Why the answer is no. `message` may be NULL; it gets a sentence, or "" after a yes. `prime` may be NULL;
/// it gets the prime of ICM_DIFFERENT_AT_PRIME if that was cheap to find, and NULL otherwise.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_reason(
    conjugacy: Option<&Conjugacy>,
    kind: Out<ObstructionKind>,
    message: Out<*mut c_char>,
    prime: Out<*mut Integer>,
) -> Status {
    call(|| describe(given!(conjugacy).reason(), Obstruction::to_string, kind, message, prime))
}

/// The U with U A = B U, checked exactly, or ICM_LIMIT_REACHED if it is too large to expand.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_conjugator(
    conjugacy: Option<&Conjugacy>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| given!(conjugacy).conjugator(options))
}

/// After a no whose reason lies at a prime: a prime p, and column vectors that span a subspace W modulo p, as
/// the rows of `subspace`. The spaces U W, for all integer matrices U with U A = B U, span a space of a smaller
/// dimension than W. After any other answer both get NULL.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_witness(
    conjugacy: Option<&Conjugacy>,
    options: Option<&SharedOptions>,
    prime: Out<*mut Integer>,
    subspace: Out<*mut Matrix>,
) -> Status {
    call_with(options, |options| {
        given!(prime);
        given!(subspace);
        let witness = given!(conjugacy).witness(options)?;
        let (found_prime, found_subspace) = witness.map(|witness| (witness.prime, witness.subspace)).unzip();
        put(prime, found_prime);
        put(subspace, found_subspace);
        Ok(())
    })
}

/// Frees a decision on two matrices.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_free(conjugacy: Option<Box<Conjugacy>>) {
    drop(conjugacy);
}

/// The matrices in a group that commute with a square matrix. For a rational one, give its numerators.
#[unsafe(no_mangle)]
pub extern "C" fn icm_centralizer_new(
    group: GroupCode,
    matrix: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Centralizer>,
) -> Status {
    compute(options, out, |options| centralizer(group.read()?, &given!(matrix).clone().into(), options))
}

/// An iterator over matrices. Modulo every integer they generate the image of the centraliser.
#[unsafe(no_mangle)]
pub extern "C" fn icm_centralizer_generators(
    centralizer: Option<&Centralizer>,
    out: Out<*mut Stream>,
) -> Status {
    give(out, || Stream::of(given!(centralizer).generators.clone(), Item::Matrix))
}

/// Whether they are known to generate the whole centraliser.
#[unsafe(no_mangle)]
pub extern "C" fn icm_centralizer_is_complete(centralizer: Option<&Centralizer>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(centralizer).is_complete()))
}

/// A multiple of the index of the group that they generate, or NULL if that is not known to be finite.
#[unsafe(no_mangle)]
pub extern "C" fn icm_centralizer_index_bound(
    centralizer: Option<&Centralizer>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(centralizer).index_bound.clone()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_centralizer_assumes_grh(centralizer: Option<&Centralizer>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(centralizer).assumes_grh))
}

/// Frees a centraliser.
#[unsafe(no_mangle)]
pub extern "C" fn icm_centralizer_free(centralizer: Option<Box<Centralizer>>) {
    drop(centralizer);
}
