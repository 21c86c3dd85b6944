//! Lattices of any rank with the action of a commutative ring.
//!
//! The method for isomorphisms follows W. Bley, T. Hofmann and H. Johnston, *Computation of lattice isomorphisms
//! and the integral matrix similarity problem* (2022). Λ is the ring of endomorphisms of a module. Modulo its
//! nilradical it lies in a product Γ of maximal orders End(M_j), one for each block of the rational form, and
//! contains f_j Γ_j for some integers f_j, the conductors. δ takes a map to the determinants of its blocks.

mod approximation;
mod automorphisms;
mod bass;
mod classes;
mod congruence;
mod determinants;
mod genera;
mod homomorphisms;
mod isomorphism;
mod linear_forms;
mod local_classes;
mod local_isomorphism;
mod local_units;
mod module;
mod pseudo_basis;
mod radical;
mod rational_form;
mod residues;
mod summands;
mod units;

pub(crate) use automorphisms::automorphisms;
pub(crate) use classes::Kind;
pub use classes::ModuleClasses;
pub(crate) use homomorphisms::Homomorphisms;
pub(crate) use isomorphism::{Isomorphism, decide};
pub(crate) use module::Module;
pub(crate) use rational_form::{Entry, RationalForm};
