//! Picard groups.

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::numbers::{list, row};
use super::shared_options::SharedOptions;
use crate::algebra::{Ideal, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::picard::PicardGroup;

/// The invertible ideals of an order modulo the principal ones.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_new(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut PicardGroup>,
) -> Status {
    compute(options, out, |options| given!(order).picard_group(options))
}

/// The list of the orders of the cyclic factors: greater than 1, each dividing the next.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_invariants(picard: Option<&PicardGroup>, out: Out<*mut Matrix>) -> Status {
    give(out, || Ok(row(given!(picard).invariants())))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_size(picard: Option<&PicardGroup>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(picard).size()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_assumes_grh(picard: Option<&PicardGroup>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(picard).assumes_grh()))
}

/// An iterator over ideals, one generating each cyclic factor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_generators(
    picard: Option<&PicardGroup>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(picard).generators(options)?, Item::Ideal))
}

/// An iterator over ideals, one from each class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_iterator(
    picard: Option<&PicardGroup>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(picard).iter(options)?, Item::Ideal)))
}

/// A small ideal in the class with this list of coordinates.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_ideal(
    picard: Option<&PicardGroup>,
    coordinates: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |options| given!(picard).ideal(list(given!(coordinates))?, options))
}

/// The list of the coordinates of the class of an invertible ideal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_logarithm(
    picard: Option<&PicardGroup>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(row(&given!(picard).logarithm(given!(ideal), options)?)))
}

/// The map from I to IS onto the group of an overorder S: a row for the image of each generator.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_extension(
    source: Option<&PicardGroup>,
    target: Option<&PicardGroup>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| {
        Ok(Matrix::with_rows(
            given!(target).invariants().len(),
            given!(source).extension_to(given!(target), options)?,
        ))
    })
}

/// Frees a Picard group.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_free(picard: Option<Box<PicardGroup>>) {
    drop(picard);
}
