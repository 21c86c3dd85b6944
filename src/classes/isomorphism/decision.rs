//! The outcome of a test for isomorphism or conjugacy.

use super::Obstruction;
use crate::runtime::{Error, Result};

/// Yes with what builds the witness, or no with its reason.
#[derive(Clone)]
pub(crate) enum Decision<Yes> {
    Yes(Yes),
    No { reason: Obstruction, assumes_grh: bool },
}

impl<Yes> Decision<Yes> {
    /// A no that rests on nothing.
    pub fn no(reason: Obstruction) -> Self {
        Decision::No { reason, assumes_grh: false }
    }

    pub fn map<Other>(self, function: impl FnOnce(Yes) -> Other) -> Decision<Other> {
        match self {
            Decision::Yes(witness) => Decision::Yes(function(witness)),
            Decision::No { reason, assumes_grh } => Decision::No { reason, assumes_grh },
        }
    }

    pub fn reason(&self) -> Option<&Obstruction> {
        match self {
            Decision::Yes(_) => None,
            Decision::No { reason, .. } => Some(reason),
        }
    }

    /// A yes never does: the relations in a class group are true even if some are missing.
    pub fn assumes_grh(&self) -> bool {
        matches!(self, Decision::No { assumes_grh: true, .. })
    }

    pub fn witness(&self) -> Result<&Yes> {
        match self {
            Decision::Yes(witness) => Ok(witness),
            Decision::No { .. } => Err(Error::BadInput("the answer is no, so there is no witness".into())),
        }
    }
}
