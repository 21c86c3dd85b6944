//! An ideal with a polarisation of it, and which polarised surfaces are Jacobians.

use std::ffi::c_char;

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::numbers::row;
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal};
use crate::arithmetic::{Integer, Matrix};
use crate::varieties::{AnyIsogenyClass, Polarization, PolarizedIdeal, SurfaceKind, Variety};

fn kind_name(kind: Option<SurfaceKind>) -> String {
    kind.map(|kind| kind.to_string()).unwrap_or_default()
}

/// An iterator over polarised ideals: the polarisations of a degree up to isomorphism, on the small ideal of the
/// variety.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_small_polarizations(
    variety: Option<&Variety>,
    degree: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        Stream::of(given!(variety).small_polarizations(given!(degree), options)?, Item::PolarizedIdeal)
    })
}

/// An ideal of Z[x, q/x] with an element that polarises it. Its label is not looked for, so any degree is quick.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_polarized_ideal(
    isogeny_class: Option<&AnyIsogenyClass>,
    ideal: Option<&Ideal>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut PolarizedIdeal>,
) -> Status {
    compute(options, out, |options| {
        given!(isogeny_class).ideal_classes()?.polarized_ideal(given!(ideal), given!(element), options)
    })
}

/// The variety.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_variety(
    pair: Option<&PolarizedIdeal>,
    out: Out<*mut Variety>,
) -> Status {
    give(out, || Ok(given!(pair).variety().clone()))
}

/// The ideal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_ideal(pair: Option<&PolarizedIdeal>, out: Out<*mut Ideal>) -> Status {
    give(out, || Ok(given!(pair).ideal()))
}

/// The element that takes the ideal into its dual, checked exactly.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_element(
    pair: Option<&PolarizedIdeal>,
    out: Out<*mut Element>,
) -> Status {
    give(out, || Ok(given!(pair).element().clone()))
}

/// The degree.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_degree(
    pair: Option<&PolarizedIdeal>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(pair).degree().clone()))
}

/// The list of the invariants of the group of automorphisms of the pair.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_automorphism_group(
    pair: Option<&PolarizedIdeal>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(row(given!(pair).automorphism_group())))
}

/// Its isomorphism class, with the label. If the degree or the distinguished ideal is too large for that, this is
/// ICM_LIMIT_REACHED at once.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_identify(
    pair: Option<&PolarizedIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Polarization>,
) -> Status {
    compute(options, out, |options| given!(pair).identify(options))
}

/// What a principally polarised surface is: "jacobian", "product", or "restriction" for a Weil restriction. For any
/// other pair this is "".
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_surface_kind(
    pair: Option<&PolarizedIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut c_char>,
) -> Status {
    compute(options, out, |options| given!(pair).surface_kind(options).map(kind_name))
}

/// The same for a polarisation with a label.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarization_surface_kind(
    polarization: Option<&Polarization>,
    options: Option<&SharedOptions>,
    out: Out<*mut c_char>,
) -> Status {
    compute(options, out, |options| given!(polarization).surface_kind(options).map(kind_name))
}

/// The label of the variety, the ideal and the element.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_to_text(
    pair: Option<&PolarizedIdeal>,
    out: Out<*mut c_char>,
) -> Status {
    give(out, || Ok(given!(pair).to_string()))
}

/// Frees a polarised ideal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_free(pair: Option<Box<PolarizedIdeal>>) {
    drop(pair);
}
