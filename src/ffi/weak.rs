//! Overorders and weak classes.

use std::ffi::c_char;

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::numbers::row;
use super::shared_options::SharedOptions;
use crate::algebra::{Ideal, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::classes::overorders::Overorders;
use crate::classes::weak::WeakClasses;

/// The overorders of R, numbered from R at 0 to O. No class group is computed.
#[unsafe(no_mangle)]
pub extern "C" fn icm_overorders_new(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Overorders>,
) -> Status {
    compute(options, out, |options| given!(order).overorders(options))
}

/// Their number, R included.
#[unsafe(no_mangle)]
pub extern "C" fn icm_overorders_size(overorders: Option<&Overorders>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(overorders).size().clone()))
}

/// An iterator over the orders.
#[unsafe(no_mangle)]
pub extern "C" fn icm_overorders_iterator(
    overorders: Option<&Overorders>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(overorders).iter(options)?, Item::Order)))
}

/// The index of an overorder.
#[unsafe(no_mangle)]
pub extern "C" fn icm_overorders_index_of(
    overorders: Option<&Overorders>,
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(overorders).index_of(given!(order), options))
}

/// The number of edges of the Hasse diagram.
#[unsafe(no_mangle)]
pub extern "C" fn icm_overorders_inclusion_count(
    overorders: Option<&Overorders>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(overorders).inclusion_count(options))
}

/// The list of the indices of the minimal overorders of the one with this index.
#[unsafe(no_mangle)]
pub extern "C" fn icm_overorders_minimal_above(
    overorders: Option<&Overorders>,
    index: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(row(&given!(overorders).minimal_above(given!(index), options)?)))
}

/// Frees the overorders.
#[unsafe(no_mangle)]
pub extern "C" fn icm_overorders_free(overorders: Option<Box<Overorders>>) {
    drop(overorders);
}

/// The ideals of R up to isomorphism at every prime. Class 0 is that of R. No class group is computed.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_new(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut WeakClasses>,
) -> Status {
    compute(options, out, |options| given!(order).weak_classes(options))
}

/// Their number.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_size(weak: Option<&WeakClasses>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(weak).size().clone()))
}

/// The overorders of R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_overorders(
    weak: Option<&WeakClasses>,
    out: Out<*mut Overorders>,
) -> Status {
    give(out, || Ok(given!(weak).overorders().clone()))
}

/// An iterator over ideals, one from each class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_iterator(
    weak: Option<&WeakClasses>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(weak).iter(options)?, Item::Ideal)))
}

/// An iterator over ideals, one from each class whose multiplicator ring is `overorder`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_with_ring(
    weak: Option<&WeakClasses>,
    overorder: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        Ok(Stream::new(given!(weak).with_ring(given!(overorder), options)?, Item::Ideal))
    })
}

/// The index of the class of an ideal of R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_class_of(
    weak: Option<&WeakClasses>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(weak).class_of(given!(ideal), options))
}

/// The index of the product of two classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_product(
    weak: Option<&WeakClasses>,
    first: Option<&Integer>,
    second: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(weak).product(given!(first), given!(second), options))
}

/// The index of a power of a class. The exponent may not be negative.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_power(
    weak: Option<&WeakClasses>,
    index: Option<&Integer>,
    exponent: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(weak).power(given!(index), given!(exponent), options))
}

/// Entry (i, j) is the index of the product of classes i and j. A table too large to hold is refused.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_multiplication_table(
    weak: Option<&WeakClasses>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| given!(weak).multiplication_table(options))
}

/// The Hasse diagram of the overorders in Graphviz's DOT language, with their numbers of weak classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_diagram(
    weak: Option<&WeakClasses>,
    options: Option<&SharedOptions>,
    out: Out<*mut c_char>,
) -> Status {
    compute(options, out, |options| given!(weak).diagram(options))
}

/// Frees the weak classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_weak_classes_free(weak: Option<Box<WeakClasses>>) {
    drop(weak);
}
