//! The ideals of an order with a given norm, or between two given ones.

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::shared_options::SharedOptions;
use crate::algebra::{Order, OrderIdeal};
use crate::arithmetic::Integer;
use crate::sublattices::Ideals;

/// The ideals I inside the order R with [R : I] = norm, invertible or not. They are counted prime by prime.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideals_of_norm(
    order: Option<&Order>,
    norm: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideals>,
) -> Status {
    compute(options, out, |options| given!(order).ideals_of_norm(given!(norm), options))
}

/// The same for all norms up to the bound, by increasing norm.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideals_up_to(
    order: Option<&Order>,
    bound: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideals>,
) -> Status {
    compute(options, out, |options| given!(order).ideals_up_to(given!(bound), options))
}

/// The ideals of the order that lie in `upper` and contain `lower`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_ideals_between(
    upper: Option<&OrderIdeal>,
    lower: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideals>,
) -> Status {
    compute(options, out, |options| given!(upper).ideals_between(given!(lower), options))
}

/// The number of ideals.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideals_size(ideals: Option<&Ideals>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(ideals).size().clone()))
}

/// The number of those that are invertible in the order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideals_invertible_count(ideals: Option<&Ideals>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(ideals).invertible_count().clone()))
}

/// An iterator over them, as ideals of the order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideals_iterator(
    ideals: Option<&Ideals>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(ideals).iter(options)?, Item::OrderIdeal)))
}

/// Frees a set of ideals.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideals_free(ideals: Option<Box<Ideals>>) {
    drop(ideals);
}
