//! Products of number fields, with their elements, lattices, ideals and orders, and the class group and the units
//! of the maximal order.

mod cache;
mod class_group;
mod element;
mod embeddings;
mod etale;
mod expansion;
mod factored;
mod from_matrices;
mod ideal;
mod integral;
mod lattice;
mod maximal;
mod operators;
mod order;
mod products;
mod quotient;
mod table;
mod units;

pub use cache::FieldCache;
pub(crate) use class_group::{Extension, IdealClass, OfIdealClasses};
pub use element::Element;
pub(crate) use embeddings::Embeddings;
pub use etale::Algebra;
pub(crate) use expansion::reconstruct;
pub use factored::FactoredElement;
pub use ideal::Ideal;
pub(crate) use integral::FieldInteger;
pub(crate) use lattice::Lattice;
pub(crate) use maximal::MaximalOrder;
pub use order::Order;
pub(crate) use quotient::Quotient;
pub(crate) use units::{MaximalUnits, OfSigns, OfUnits, Sign, Unit};
