//! All the ideals of an order with a given norm, or between two given ideals (docs/methods/orders.md).
//!
//! Such an ideal is a free choice of one local ideal at each prime. So counts are products over the primes, and an
//! ideal is built from its index only when it is asked for.

mod between;
mod by_norm;
mod coprime;
mod list;
mod primary;
mod prime_power;

pub use list::Ideals;
