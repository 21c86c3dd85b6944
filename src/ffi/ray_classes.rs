//! Ray class groups, and the narrow class group.

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::numbers::{list, row, sizes};
use super::shared_options::SharedOptions;
use crate::algebra::{Order, OrderIdeal};
use crate::arithmetic::{Integer, Matrix};
use crate::picard::RayClassGroup;

/// The invertible ideals coprime to an integral ideal m of R, modulo the aR with a = 1 modulo m and a > 0 at a
/// list of real places. Those are positions in `icm_element_embeddings`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_ray_class_group(
    modulus: Option<&OrderIdeal>,
    real_places: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut RayClassGroup>,
) -> Status {
    compute(options, out, |options| {
        given!(modulus).ray_class_group(&sizes(given!(real_places), "position")?, options)
    })
}

/// The ray class group modulo the unit ideal and all real places.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_narrow_class_group(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut RayClassGroup>,
) -> Status {
    compute(options, out, |options| given!(order).narrow_class_group(options))
}

/// The list of the orders of the cyclic factors: greater than 1, each dividing the next.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ray_class_group_invariants(
    group: Option<&RayClassGroup>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(row(given!(group).invariants())))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ray_class_group_size(group: Option<&RayClassGroup>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(group).size()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ray_class_group_assumes_grh(group: Option<&RayClassGroup>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(group).assumes_grh()))
}

/// An iterator over ideals of the order, one generating each cyclic factor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ray_class_group_generators(
    group: Option<&RayClassGroup>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(group).generators(options)?, Item::OrderIdeal))
}

/// An integral ideal in the class with this list of coordinates.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ray_class_group_ideal(
    group: Option<&RayClassGroup>,
    coordinates: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |options| given!(group).ideal(list(given!(coordinates))?, options))
}

/// The list of the coordinates of the class of an invertible ideal that is coprime to m.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ray_class_group_logarithm(
    group: Option<&RayClassGroup>,
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(row(&given!(group).logarithm(given!(ideal), options)?)))
}

/// Frees a ray class group.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ray_class_group_free(group: Option<Box<RayClassGroup>>) {
    drop(group);
}
