//! The outcome of a test for isomorphism or conjugacy.

use super::Obstruction;
use crate::proofs::{Proof, Unproved, unless_failed};
use crate::runtime::{Error, Result};

/// Yes with what builds the witness, or no with its reason.
#[derive(Clone)]
pub(crate) enum Decision<Yes> {
    Yes(Yes),
    No { reason: Obstruction, proof: Proof },
}

impl<Yes> Decision<Yes> {
    /// A no that rests on nothing.
    pub fn no(reason: Obstruction) -> Self {
        Decision::No { reason, proof: Ok(()) }
    }

    /// A no, with the outcome of the attempt to prove it. One that failed its check stops the call.
    pub fn no_by(reason: Obstruction, proof: Proof) -> Self {
        Decision::No { reason, proof: unless_failed(proof) }
    }

    pub fn map<Other>(self, function: impl FnOnce(Yes) -> Other) -> Decision<Other> {
        match self {
            Decision::Yes(witness) => Decision::Yes(function(witness)),
            Decision::No { reason, proof } => Decision::No { reason, proof },
        }
    }

    pub fn reason(&self) -> Option<&Obstruction> {
        match self {
            Decision::Yes(_) => None,
            Decision::No { reason, .. } => Some(reason),
        }
    }

    /// Why it is conditional, if it is. A yes never is: the relations in a class group are true even if some are
    /// missing.
    pub fn unproved(&self) -> Option<&Unproved> {
        match self {
            Decision::Yes(_) => None,
            Decision::No { proof, .. } => proof.as_ref().err(),
        }
    }

    pub fn assumes_grh(&self) -> bool {
        self.unproved().is_some()
    }

    pub fn witness(&self) -> Result<&Yes> {
        match self {
            Decision::Yes(witness) => Ok(witness),
            Decision::No { .. } => Err(Error::BadInput("the answer is no, so there is no witness".into())),
        }
    }
}
