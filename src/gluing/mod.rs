//! From one local lattice at each singular prime to the lattice in the algebra.
//!
//! The lattices above one rational prime are added up in a Hermite form modulo a power of it, and the
//! resulting *pieces* for different primes are joined. A listing changes few primes at each step, and everything
//! else is kept.

mod builder;
mod embedding;
mod partial;
mod regular;

pub(crate) use builder::Gluing;
pub(crate) use regular::RegularPart;
