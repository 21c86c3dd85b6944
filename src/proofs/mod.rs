//! Proofs that replace the generalised Riemann hypothesis (docs/methods/proofs.md).
//!
//! PARI's class groups and units assume GRH. What could go wrong without it is that some ideal classes, relations or
//! units were missed. A "no" needs only a little of that to be excluded, at one prime l that divides the order of the
//! obstruction. The l-th power residue symbols do it.
//!
//! | File | Job |
//! |---|---|
//! | `outcome` | What an attempt at a proof ends with |
//! | `primes` | Proving the probable primes that a result rests on |
//! | `symbols` | Elements that are independent modulo l-th powers |
//! | `independence` | That test for the units and the class group of one field |
//! | `small_fields` | The whole class group and unit group, where that is cheap |
//! | `negative` | The proofs of the answers "no" |

mod independence;
mod negative;
mod outcome;
mod primes;
#[cfg(test)]
mod samples;
mod small_fields;
mod symbols;

pub(crate) use negative::{FieldIdeal, prove_classes_distinct, prove_no_unit_fits, prove_not_principal};
pub(crate) use outcome::{Proof, Unproved, unless_failed};
pub(crate) use primes::prove_primes;
pub(crate) use small_fields::{certify_if_cheap, is_small};
