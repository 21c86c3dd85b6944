//! All the ideals of an order with a given norm, or between two given ideals (docs/methods/orders.md).
//!
//! Such an ideal is a choice of one local ideal at each prime. Only those are ever held. Counts are made from their
//! counts, and an ideal is put together from its index when it is asked for.

mod between;
mod by_norm;
mod coprime;
mod list;
mod primary;
mod prime_power;

pub use list::Ideals;
