//! The isogenies between the varieties of one class (docs/methods/isogenies.md).
//!
//! A variety is an ideal I of R = Z[F, V], where F is the Frobenius and V = q/F. An isogeny from I to J is an element α
//! with αI ⊆ J, and its degree is [J : αI]. Every isogeny is a chain of *minimal* ones. Those are the inclusions I ⊂ M
//! for which M/I is R/P, for a prime P of R. The kernel of the isogeny is M/I, and we call M itself a *kernel* at P. An
//! *edge* is a kernel up to the automorphisms of I.
//!
//! The kernels at P depend only on the completion of I there, up to isomorphism. That is its *local weak class*, and
//! there is only one unless P is *singular*, which means not invertible. So the work is done once for each local weak
//! class, and then moved to each variety by adding classes of Pic(R):
//!
//! 1. `primes` finds the P, and `local_kernels` sorts the kernels of one local weak class by their rings.
//! 2. `counts` counts the edges and the components from that alone.
//! 3. `arrows` finds the ideal classes of those kernels, and `edges` turns them into the edges from any one variety.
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
