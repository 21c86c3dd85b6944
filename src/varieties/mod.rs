//! Abelian varieties over finite fields, after S. Marseglia, *Computing square-free polarized abelian varieties over
//! finite fields*, Math. Comp. 90 (2021).
//!
//! K = Q\[x\]/(h), F = x, V = q/F and R = Z\[F, V\]. The bar exchanges F and V. The varieties are the ideal classes
//! of R (Deligne; Centeleghe and Stix). In the ordinary case (Howe) the dual of I is I^∨, the conjugate of its trace
//! dual, and a polarisation is a λ with λI ⊆ I^∨ that is imaginary, and positive on the CM type.

mod class;
mod cm_type;
mod conjugation;
mod counts;
mod distinguished;
mod norms;
mod phases;
mod polarization;
mod powers;
mod roots;
mod submodules;
mod variety;
mod weil;

pub use class::IsogenyClass;
pub use counts::{PolarizationCounts, VarietyCounts};
pub use polarization::Polarization;
pub use variety::Variety;
