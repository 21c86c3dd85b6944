//! Lattices of any rank with the action of a commutative ring (docs/methods/conjugacy.md).
//!
//! A *module* is a full lattice in a rational vector space on which x acts, such as Z^n with an integer matrix. Its
//! maps are the Q[x]-linear maps that keep the lattices. The space is a sum of cyclic modules Q[x]/(g^k), and the
//! summands with one g and one k are a *block*. Λ is its ring of endomorphisms. Modulo its nilradical, Λ ⊗ Q is a
//! product of matrix rings over the fields Q[x]/(g), one for each block, and δ takes a map to its determinants in
//! those.
//!
//! The test for isomorphism follows W. Bley, T. Hofmann and H. Johnston, *Computation of lattice isomorphisms and the
//! integral matrix similarity problem* (2022).
//!
//! | Files | Job |
//! |---|---|
//! | `rational_form`, `module`, `cyclic_basis`, `field_matrix`, `homomorphisms`, `pseudo_basis` | Modules and their maps |
//! | `matrix_space`, `radical`, `summands`, `local_isomorphism`, `reduced_maps`, `local_units` | The same at one prime |
//! | `genus_test`, `determinants`, `isomorphism` | The decision |
//! | `approximation`, `construction`, `congruence`, `special_linear`, `automorphisms` | Isomorphisms and automorphisms as matrices |
//! | `local_order`, `local_lattice`, `linear_forms`, `indecomposables`, `multisets`, `local_classes` | The classes at one prime |
//! | `genera`, `bass`, `classes` | Counting and listing modules |

mod approximation;
mod automorphisms;
mod bass;
mod classes;
mod congruence;
mod construction;
mod cyclic_basis;
mod determinants;
mod field_matrix;
mod genera;
mod genus_test;
mod homomorphisms;
mod indecomposables;
mod isomorphism;
mod linear_forms;
mod local_classes;
mod local_isomorphism;
mod local_lattice;
mod local_order;
mod local_units;
mod matrix_space;
mod module;
mod multisets;
mod pseudo_basis;
mod radical;
mod rational_form;
mod reduced_maps;
#[cfg(test)]
mod samples;
mod special_linear;
mod summands;

pub(crate) use automorphisms::automorphisms;
pub(crate) use classes::Method;
pub use classes::ModuleClasses;
pub(crate) use genus_test::{decide_at_all_primes, decide_at_prime};
pub(crate) use homomorphisms::Homomorphisms;
pub(crate) use isomorphism::{Isomorphism, decide};
pub(crate) use matrix_space::{images, random_matrix};
pub(crate) use module::Module;
pub(crate) use rational_form::{Block, Entry, RationalForm};
