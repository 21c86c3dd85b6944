//! The groups I/J and (R/I)^×.

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::numbers::{list, row};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal, OrderIdeal};
use crate::arithmetic::{Integer, Matrix};
use crate::quotients::ResidueGroup;

/// The additive group I/J, for a lattice J inside I.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_quotient(
    first: Option<&Ideal>,
    second: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut ResidueGroup>,
) -> Status {
    compute(options, out, |options| given!(first).quotient(given!(second), options))
}

/// The group of the units of R/I, for an integral ideal I of R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_quotient_units(
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut ResidueGroup>,
) -> Status {
    compute(options, out, |options| given!(ideal).quotient_units(options))
}

/// The list of the orders of the cyclic factors: greater than 1, each dividing the next.
#[unsafe(no_mangle)]
pub extern "C" fn icm_residue_group_invariants(
    group: Option<&ResidueGroup>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(row(given!(group).invariants())))
}

/// The number of residue classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_residue_group_size(group: Option<&ResidueGroup>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(group).size()))
}

/// An iterator over elements, one generating each cyclic factor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_residue_group_generators(
    group: Option<&ResidueGroup>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(group).generators(options)?, Item::Element))
}

/// An element of the class with this list of coordinates.
#[unsafe(no_mangle)]
pub extern "C" fn icm_residue_group_element(
    group: Option<&ResidueGroup>,
    coordinates: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |options| given!(group).element(list(given!(coordinates))?, options))
}

/// The list of the coordinates of the class of an element.
#[unsafe(no_mangle)]
pub extern "C" fn icm_residue_group_logarithm(
    group: Option<&ResidueGroup>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(row(&given!(group).logarithm(given!(element), options)?)))
}

/// Frees a group of residue classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_residue_group_free(group: Option<Box<ResidueGroup>>) {
    drop(group);
}
