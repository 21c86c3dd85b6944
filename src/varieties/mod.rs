//! Abelian varieties over finite fields, after S. Marseglia, *Computing square-free polarized abelian varieties over
//! finite fields*, Math. Comp. 90 (2021). The methods are in docs/methods/varieties.md.
//!
//! An isogeny class over F_q has a Weil polynomial h of degree 2g. Put K = Q\[x\]/(h), F = x, V = q/F and R = Z\[F,
//! V\]. The bar is the complex conjugation of K, which exchanges F and V. The varieties are the ideal classes of R
//! (Deligne; Centeleghe and Stix). In the ordinary case (Howe) the dual of I is I^∨, the conjugate of its trace dual,
//! and a polarisation is a λ with λI ⊆ I^∨ that is imaginary, and positive on the CM type.
//!
//! Inside this folder a variety is a `Position`, the three numbers behind its label: its ring, its weak class W and its
//! Picard class L. A `PresentedIdeal` is the same class in the monoid's own terms, where products are sums of
//! exponents.
//!
//! That holds for an `IsogenyClass`: h is square-free, and ordinary or over a prime field. `scope.rs` says what holds
//! for other h, and an `AnyIsogenyClass` serves them all.

mod any_class;
mod base_extension;
mod class;
mod cm_type;
mod conjugation;
mod counts;
mod dieudonne;
mod duals;
mod frobenius_change;
mod frobenius_order;
mod homomorphisms;
mod isogenies;
mod isogeny;
mod isogeny_graph;
mod logarithms;
mod points;
mod polarization;
mod polarizations;
mod polarized_ideal;
mod products;
mod real_algebra;
mod roots;
mod scope;
mod short_isogenies;
mod shortest_vector;
mod small_ideals;
mod surfaces;
mod twists;
mod variety;

pub use any_class::AnyIsogenyClass;
pub use class::IsogenyClass;
pub use counts::VarietyCounts;
pub use isogenies::Direction;
pub use isogeny::Isogeny;
pub use isogeny_graph::IsogenyGraph;
pub use polarization::Polarization;
pub use polarizations::PolarizationCounts;
pub use polarized_ideal::PolarizedIdeal;
pub use surfaces::{SurfaceCounts, SurfaceKind};
pub use variety::Variety;
