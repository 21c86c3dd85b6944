//! Numbered collections.

mod listing;
mod mixed_radix;
mod numbering;

pub use listing::Listing;
pub(crate) use listing::{MemberFunction, require_index};
pub(crate) use mixed_radix::{TupleCursor, Tuples, advance, append_digits, take_digits};
pub(crate) use numbering::{Numbering, number_of};
