//! Products of number fields, with their elements, lattices, ideals and orders.

mod cache;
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
mod order;
mod quotient;
mod table;

pub use cache::FieldCache;
pub use element::Element;
pub(crate) use embeddings::Embeddings;
pub use etale::Algebra;
pub(crate) use expansion::reconstruct;
pub use factored::FactoredElement;
pub(crate) use factored::{has_negative_norm, nearest_unit};
pub use ideal::Ideal;
pub(crate) use integral::Components;
pub(crate) use lattice::Lattice;
pub(crate) use maximal::{Field, MaximalOrder};
pub use order::Order;
pub(crate) use quotient::Quotient;
