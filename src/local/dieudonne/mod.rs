//! The Dieudonné lattices of a square-free isogeny class of abelian varieties over F_q that is not ordinary, where
//! q = p^a with a > 1 (docs/methods/isogeny-classes.md).
//!
//! The theory is that of J. Bergström, V. Karemaker and S. Marseglia, arXiv:2409.08865. Let π be the Frobenius, O the
//! maximal order of Q[π], and P the prime of Z[π, q/π] that contains both generators. O_P is the product of the
//! completions of O at the places above P. W is the unramified extension of Z_p of degree a, with the automorphism σ
//! that lifts the p-th power.
//!
//! The ring J = W ⊗ O_P has maps F and V that commute with O_P, with Fw = σ(w)F, FV = p and F^a = π. Up to isomorphism
//! there are finitely many such pairs, the *types*. A *Dieudonné lattice* of a type is a module M ⊆ J over W with
//! FM + VM ⊆ M and O_P M = J. Two are isomorphic if a unit of O_P takes one to the other. The *ring* of M is
//! {z ∈ O_P : zM ⊆ M}, and its *a-number* is the dimension of M/(FM + VM) over F_q.
//!
//! `types.rs` lists the types. `tensor.rs`, `place.rs` and `module.rs` build J with its maps, and `search.rs` finds the
//! lattices.

mod module;
mod place;
mod search;
mod tensor;
mod types;

pub(crate) use search::ANumbers;
pub(super) use search::classes;
