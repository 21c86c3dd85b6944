//! The isogenies between the varieties of one class (docs/methods/isogenies.md).
//!
//! A variety is an ideal I of R = Z[F, V], and an isogeny from I to J is an element α with αI ⊆ J. Its degree is
//! [J : αI]. Every isogeny is a chain of *minimal* ones. Those are the inclusions I ⊂ M for which M/I is R/P, for a
//! prime P of R, and we call such an M a *kernel* at P. An *edge* is a kernel up to the automorphisms of I.
//!
//! The kernels at P depend only on the completion of I there, so only on its weak class at P. So the work is done once
//! for each of these local classes, and then moved to each variety by adding classes in a Picard group:
//!
//! 1. `primes` finds the P, and `local_kernels` what is needed of the kernels of one local class.
//! 2. `counts` counts the edges and the components from that, and identifies no kernel.
//! 3. `arrows` identifies the kernels of a local class, and `edges` turns them into the edges from any one variety.
//! 4. `list`, `diagram` and `least` walk along those edges, and `minimal` recognises one.

mod arrows;
mod counts;
mod diagram;
mod edges;
mod least;
mod list;
mod local_kernels;
mod minimal;
mod primes;

pub(super) use arrows::Arrow;
pub use arrows::Direction;
pub(super) use counts::GraphCounts;
pub(super) use diagram::diagram;
pub(super) use edges::{Edge, EdgeInvariants, OutgoingEdges};
pub(super) use least::search_up_to;
pub(super) use list::EdgeList;
pub(super) use minimal::edge_invariants;
pub(super) use primes::{KernelPrime, KernelPrimes};
