//! What is kept when two matrices are found conjugate, and the way from it to a conjugator that is checked and
//! polished.
//!
//! Only what the general method (`general.rs`) builds is polished. The other methods look for a short conjugator from
//! the start.

use super::check::check_conjugator;
use super::last_block::{LastBlock, extended_conjugator};
use super::polishing::polished;
use super::{general, square_free};
use crate::arithmetic::{Group, Integer, Matrix};
use crate::runtime::Result;

/// What yields the conjugator, which may be too large to hold.
#[derive(Clone)]
pub(super) enum Witness {
    Known(Matrix),
    SquareFree(Box<square_free::Conjugator>),
    General(Box<general::Conjugator>),
    /// In some bases A and B are block diagonal, and differ in their last blocks alone.
    Split {
        a: LastBlock,
        b: LastBlock,
        last_blocks: Box<Witness>,
    },
    /// Of a conjugator U of odd size and −U, the one with the determinant 1.
    Oriented(Box<Witness>),
}

struct Expansion {
    conjugator: Matrix,
    /// The conjugator of the general method from which it was made, if there was one.
    of_general_method: Option<Matrix>,
}

impl Witness {
    /// With a `replacement`, the general method is not asked for its conjugator.
    fn expanded(&self, replacement: Option<Matrix>) -> Result<Expansion> {
        let plain = |conjugator| Expansion { conjugator, of_general_method: None };
        match self {
            Witness::Known(conjugator) => Ok(plain(conjugator.clone())),
            Witness::SquareFree(witness) => witness.matrix().map(plain),
            Witness::General(witness) => {
                let conjugator = replacement.map_or_else(|| witness.matrix(), Ok)?;
                Ok(Expansion { of_general_method: Some(conjugator.clone()), conjugator })
            }
            Witness::Oriented(witness) => {
                let inner = witness.expanded(replacement)?;
                let conjugator = inner.conjugator.scaled(&inner.conjugator.determinant());
                Ok(Expansion { conjugator, ..inner })
            }
            Witness::Split { a, b, last_blocks } => {
                let inner = last_blocks.expanded(replacement)?;
                let conjugator = extended_conjugator(a, b, &inner.conjugator);
                Ok(Expansion { conjugator, ..inner })
            }
        }
    }

    /// The witness of the general method inside this one.
    fn general(&self) -> Option<&general::Conjugator> {
        match self {
            Witness::Known(_) | Witness::SquareFree(_) => None,
            Witness::General(witness) => Some(witness),
            Witness::Oriented(inner) | Witness::Split { last_blocks: inner, .. } => inner.general(),
        }
    }

    /// U, once it is seen to lie in the group and to have U A = B U for each of the (A, B).
    pub fn checked_conjugator(&self, group: Group, pairs: &[(&Matrix, &Matrix)]) -> Result<Matrix> {
        let checked = |conjugator: Matrix| {
            let conjugator = with_normal_sign(group, conjugator);
            for (a, b) in pairs {
                check_conjugator(group, &conjugator, a, b)?;
            }
            Ok(conjugator)
        };
        let first = self.expanded(None)?;
        let valid = checked(first.conjugator)?;
        let Some((witness, long)) = self.general().zip(first.of_general_method) else { return Ok(valid) };
        polished(valid.clone(), || {
            let short = witness.shortened(&long);
            if short == long {
                return Ok(None);
            }
            // A shorter last block need not make the whole shorter.
            let second = self.expanded(Some(short))?.conjugator;
            (second.square_length() < valid.square_length()).then(|| checked(second)).transpose()
        })
    }
}

/// If both U and −U lie in the group, the one whose first entry that is not 0 is positive.
fn with_normal_sign(group: Group, conjugator: Matrix) -> Matrix {
    let has_free_sign = group == Group::General || conjugator.height().is_multiple_of(2);
    let first_entry = conjugator.entries().iter().find(|entry| !entry.is_zero());
    if has_free_sign && first_entry.is_some_and(Integer::is_negative) {
        return conjugator.map(|entry| -entry);
    }
    conjugator
}
