//! Isogeny classes of abelian varieties over a finite field, as Weil polynomials: which polynomials have a class, their
//! invariants, and the list of all classes of one dimension (docs/methods/isogeny-classes.md). The varieties inside a
//! class are in `varieties/`.

mod constant_terms;
mod counts;
mod honda_tate;
mod invariants;
mod list;
mod newton;
mod runs;
mod scaled;
mod selection;
mod weil;

pub use counts::IsogenyClassCounts;
pub use invariants::IsogenyInvariants;
pub(crate) use list::Cursor;
pub use list::IsogenyClassIterator;
pub use selection::IsogenyClasses;
pub(crate) use weil::WeilPolynomial;
