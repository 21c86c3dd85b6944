//! One isogeny, and the isogenies from one variety.

use std::ffi::c_char;

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal};
use crate::arithmetic::Integer;
use crate::varieties::{AnyIsogenyClass, Isogeny, Variety};

/// An iterator over isogenies: the edges that leave a variety in the isogeny graph for a degree. The rest of the graph
/// is not computed.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_neighbors(
    variety: Option<&Variety>,
    degree: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        Ok(Stream::new(given!(variety).neighbors(given!(degree), options)?, Item::Isogeny))
    })
}

/// The lattice (J : I) of the homomorphisms between two varieties of one class, for their distinguished ideals I and J.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_homomorphisms(
    source: Option<&Variety>,
    target: Option<&Variety>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |options| given!(source).homomorphisms(given!(target), options))
}

/// The same for their small ideals.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_small_homomorphisms(
    source: Option<&Variety>,
    target: Option<&Variety>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |options| given!(source).small_homomorphisms(given!(target), options))
}

/// An isogeny of least degree between two varieties of one class, checked exactly. If a limit stops the search, this is
/// ICM_OK with the best isogeny found, whose degree is only a bound: ask `icm_isogeny_is_proved_least`. Without a time
/// limit, the search ends at the degree 100000 at the latest.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_least_isogeny(
    source: Option<&Variety>,
    target: Option<&Variety>,
    options: Option<&SharedOptions>,
    out: Out<*mut Isogeny>,
) -> Status {
    compute(options, out, |options| given!(source).least_isogeny(given!(target), options))
}

/// The isogeny that is given by two ideals of Z[x, q/x], and an element that takes the first into the second.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_isogeny_of(
    isogeny_class: Option<&AnyIsogenyClass>,
    source: Option<&Ideal>,
    target: Option<&Ideal>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Isogeny>,
) -> Status {
    compute(options, out, |options| {
        given!(isogeny_class).ideal_classes()?.isogeny_of(
            given!(source),
            given!(target),
            given!(element),
            options,
        )
    })
}

/// The variety on which it is defined.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_source(isogeny: Option<&Isogeny>, out: Out<*mut Variety>) -> Status {
    give(out, || Ok(given!(isogeny).source().clone()))
}

/// The variety onto which it maps.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_target(isogeny: Option<&Isogeny>, out: Out<*mut Variety>) -> Status {
    give(out, || Ok(given!(isogeny).target().clone()))
}

/// The degree.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_degree(isogeny: Option<&Isogeny>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(isogeny).degree().clone()))
}

/// How a minimal isogeny changes the endomorphism ring: "ascending", "horizontal" or "descending". For any other
/// isogeny this is "".
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_direction(isogeny: Option<&Isogeny>, out: Out<*mut c_char>) -> Status {
    give(out, || Ok(given!(isogeny).direction().map(|direction| direction.to_string()).unwrap_or_default()))
}

/// The number of subgroups to which the automorphisms of the source take the kernel. It is NULL unless the isogeny is
/// minimal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_kernels(isogeny: Option<&Isogeny>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(isogeny).kernels().cloned()))
}

/// Whether it comes from `icm_variety_least_isogeny`, and that has proved its degree to be the least.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_is_proved_least(isogeny: Option<&Isogeny>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(isogeny).is_proved_least()))
}

/// The element that takes the distinguished ideal of the source into that of the target, checked exactly.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_element(
    isogeny: Option<&Isogeny>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |options| given!(isogeny).element(options))
}

/// The same for their small ideals.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_small_element(
    isogeny: Option<&Isogeny>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |options| given!(isogeny).small_element(options))
}

/// The labels of its ends and its degree, with its direction and what is known of the least degree.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_to_text(isogeny: Option<&Isogeny>, out: Out<*mut c_char>) -> Status {
    give(out, || Ok(given!(isogeny).to_string()))
}

/// Frees an isogeny.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_free(isogeny: Option<Box<Isogeny>>) {
    drop(isogeny);
}
