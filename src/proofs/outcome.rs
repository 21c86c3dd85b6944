//! What an attempt to prove a result without GRH ends with.

use std::fmt;

use crate::arithmetic::Integer;
use crate::runtime::{Error, stop};

/// `Ok` means that the result is a theorem.
pub(crate) type Proof = Result<(), Unproved>;

/// Why a result stays conditional.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Unproved {
    /// It rests on a probable prime with this many bits, which is too long to prove unasked.
    ProbablePrime { bits: usize },
    /// The proof needs discrete logarithms in a group of this prime order, which is too large.
    HardLogarithms(Integer),
    /// A unit or a generator is a product of powers that valuations cannot check without factoring.
    UncheckedGenerator,
    /// PARI's units or class group failed a check, or no prime was found that passes it. The result may be wrong, and
    /// must not be given out.
    FailedCheck,
}

/// The same outcome, for a result that is about to be given out. A failed check stops the call instead.
pub(crate) fn unless_failed(proof: Proof) -> Proof {
    if let Err(failure @ Unproved::FailedCheck) = &proof {
        stop(Error::Internal(failure.to_string()));
    }
    proof
}

/// A clause for users.
impl fmt::Display for Unproved {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Unproved::ProbablePrime { bits } => {
                write!(formatter, "the proof rests on a probable prime of {bits} bits")
            }
            Unproved::HardLogarithms(order) => {
                write!(formatter, "the proof needs discrete logarithms in a group of the prime order {order}")
            }
            Unproved::UncheckedGenerator => {
                write!(formatter, "the proof needs the prime factors of a unit or of a generator of an ideal")
            }
            Unproved::FailedCheck => write!(formatter, "a class group or a unit group failed its check"),
        }
    }
}
