//! The reasons for a no.

use std::ffi::c_char;

use super::boundary::{Out, given, put};
use crate::arithmetic::Integer;
use crate::classes::isomorphism::Obstruction;
use crate::runtime::Result;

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
    /// They agree at every prime, but their Steinitz classes differ.
    IcmDifferentSteinitzClasses = 8,
    /// They agree at every prime and in their Steinitz classes, but differ by a ray class.
    IcmDifferentRayClasses = 9,
    /// They are conjugate under GL(n, Z), but every conjugator has determinant -1.
    IcmDifferentOrientations = 10,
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
        Some(Obstruction::DifferentSteinitzClasses(_)) => ObstructionKind::IcmDifferentSteinitzClasses,
        Some(Obstruction::DifferentRayClasses(_)) => ObstructionKind::IcmDifferentRayClasses,
        Some(Obstruction::DifferentOrientations) => ObstructionKind::IcmDifferentOrientations,
    };
    put(kind, found);
    put(message, reason.map(sentence).unwrap_or_default());
    put(prime, if let Some(Obstruction::DifferentAtPrime(named)) = reason { named.clone() } else { None });
    Ok(())
}
