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

mod class;
mod cm_type;
mod conjugation;
mod counts;
mod duals;
mod frobenius_order;
mod logarithms;
mod points;
mod polarization;
mod polarizations;
mod products;
mod roots;
mod variety;
mod weil;

pub use class::IsogenyClass;
pub use counts::VarietyCounts;
pub use polarization::Polarization;
pub use polarizations::PolarizationCounts;
pub use variety::Variety;
