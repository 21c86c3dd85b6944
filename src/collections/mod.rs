//! Numbered collections.

mod listing;
mod mixed_radix;
mod numbering;

pub use listing::Listing;
pub(crate) use listing::{Members, require_index};
pub(crate) use mixed_radix::{Odometer, Tuples, advance, append_digits, take_digits};
pub(crate) use numbering::{Numbering, number_of};
