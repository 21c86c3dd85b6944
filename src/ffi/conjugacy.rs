//! Conjugacy of matrices, and lists of conjugacy classes.

use std::ffi::c_char;

use super::boundary::{Out, Status, call, call_with, compute, give, given, put, text};
use super::iterators::{Item, Stream};
use super::shared_options::SharedOptions;
use crate::arithmetic::{Integer, Matrix};
use crate::classes::isomorphism::Obstruction;
use crate::conjugacy::{Conjugacy, MatrixClasses, conjugacy};
use crate::runtime::Result;
use crate::text::read_polynomial;

/// Why two matrices are not conjugate, or two ideals not isomorphic. Later versions may add kinds.
#[derive(Clone, Copy)]
#[repr(C)]
#[allow(clippy::enum_variant_names, reason = "C has one namespace for all enumerators")]
pub enum ObstructionKind {
    /// The answer is yes.
    IcmNoObstruction = 0,
    /// The matrices have different sizes.
    IcmDifferentSizes = 1,
    /// The characteristic polynomials differ.
    IcmDifferentPolynomials = 2,
    /// The characteristic polynomials agree, but the matrices are not similar over Q.
    IcmNotSimilar = 3,
    /// A polynomial takes values with different Smith forms at the matrices.
    IcmDifferentSmithForms = 4,
    /// The multiplicator rings differ.
    IcmDifferentMultiplicatorRings = 5,
    /// They differ over Z_p for some prime p.
    IcmDifferentAtPrime = 6,
    /// They agree at every prime, but differ by a class of the Picard group.
    IcmDifferentPicardClasses = 7,
}

pub fn describe(
    reason: Option<&Obstruction>,
    sentence: fn(&Obstruction) -> String,
    kind: Out<ObstructionKind>,
    message: Out<*mut c_char>,
    prime: Out<*mut Integer>,
) -> Result<()> {
    given!(kind);
    let found = match reason {
        None => ObstructionKind::IcmNoObstruction,
        Some(Obstruction::DifferentSizes) => ObstructionKind::IcmDifferentSizes,
        Some(Obstruction::DifferentPolynomials) => ObstructionKind::IcmDifferentPolynomials,
        Some(Obstruction::NotSimilar) => ObstructionKind::IcmNotSimilar,
        Some(Obstruction::DifferentSmithForms(_)) => ObstructionKind::IcmDifferentSmithForms,
        Some(Obstruction::DifferentMultiplicatorRings) => ObstructionKind::IcmDifferentMultiplicatorRings,
        Some(Obstruction::DifferentAtPrime(_)) => ObstructionKind::IcmDifferentAtPrime,
        Some(Obstruction::DifferentPicardClasses) => ObstructionKind::IcmDifferentPicardClasses,
    };
    put(kind, found);
    put(message, reason.map(sentence).unwrap_or_default());
    put(prime, if let Some(Obstruction::DifferentAtPrime(named)) = reason { named.clone() } else { None });
    Ok(())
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

/// The answer.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_is_conjugate(conjugacy: Option<&Conjugacy>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(conjugacy).is_conjugate()))
}

/// Whether the result rests on the generalised Riemann hypothesis. A yes never does.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_assumes_grh(conjugacy: Option<&Conjugacy>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(conjugacy).assumes_grh()))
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

/// Frees a decision on two matrices.
#[unsafe(no_mangle)]
pub extern "C" fn icm_conjugacy_free(conjugacy: Option<Box<Conjugacy>>) {
    drop(conjugacy);
}

/// The conjugacy classes of the semisimple matrices with this characteristic polynomial. It must be
/// square-free, or f^N with Z[x]/(f) Bass; any other is ICM_UNDECIDED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_matrix_classes_new(
    polynomial: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut MatrixClasses>,
) -> Status {
    compute(options, out, |options| {
        // SAFETY: a string, by the header's rules.
        MatrixClasses::new(&read_polynomial(unsafe { text(polynomial) }?)?, options)
    })
}

/// The number of classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_size(
    matrices: Option<&MatrixClasses>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(matrices).size().clone()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_assumes_grh(matrices: Option<&MatrixClasses>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(matrices).assumes_grh()))
}

/// An iterator over small matrices, one from each class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_iterator(
    matrices: Option<&MatrixClasses>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(matrices).iter(options)?, Item::Matrix)))
}

/// The index of the class of a matrix.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_index_of(
    matrices: Option<&MatrixClasses>,
    matrix: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(matrices).index_of(given!(matrix), options))
}

/// Frees the matrix classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_free(matrices: Option<Box<MatrixClasses>>) {
    drop(matrices);
}
