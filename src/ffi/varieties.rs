//! One abelian variety, and one polarisation.

use std::ffi::c_char;

use super::boundary::{Out, Status, compute, give, given, text};
use super::iterators::{Item, Stream};
use super::numbers::row;
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::labels::VarietyLabel;
use crate::varieties::{AnyIsogenyClass, Polarization, Variety};

/// The label g.q.isog-N.i.w.j.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_label(variety: Option<&Variety>, out: Out<*mut c_char>) -> Status {
    give(out, || Ok(given!(variety).to_string()))
}

/// The part g.q.isog that the label of a variety or a polarisation starts with, or "" if the label is short.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_label_isogeny_class(label: *const c_char, out: Out<*mut c_char>) -> Status {
    give(out, || {
        // SAFETY: a string, by the header's rules.
        let label: VarietyLabel = unsafe { text(label) }?.parse()?;
        Ok(label.isogeny_class.unwrap_or_default())
    })
}

/// The isogeny class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_isogeny_class(
    variety: Option<&Variety>,
    out: Out<*mut AnyIsogenyClass>,
) -> Status {
    give(out, || Ok(AnyIsogenyClass::from(given!(variety).isogeny_class().clone())))
}

/// The place of the variety in the order of the labels.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_index(variety: Option<&Variety>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(variety).index()))
}

/// The distinguished ideal. Its entries can have as many digits as the Picard group has elements.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_ideal(
    variety: Option<&Variety>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |options| given!(variety).ideal(options))
}

/// Another ideal in its class, which is small however large the class is. It may change with the version.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_small_ideal(
    variety: Option<&Variety>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |options| given!(variety).small_ideal(options))
}

/// The multiplicator ring of those ideals.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_endomorphism_ring(variety: Option<&Variety>, out: Out<*mut Order>) -> Status {
    give(out, || Ok(given!(variety).endomorphism_ring()))
}

/// The list of the invariants of the group of points over F_(q^extension).
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_point_group(
    variety: Option<&Variety>,
    extension: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(row(&given!(variety).point_group(extension, options)?)))
}

/// The a-number, which is 0 exactly if the class is ordinary.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_a_number(
    variety: Option<&Variety>,
    options: Option<&SharedOptions>,
    out: Out<usize>,
) -> Status {
    compute(options, out, |options| given!(variety).a_number(options))
}

/// The dual variety.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_dual(
    variety: Option<&Variety>,
    options: Option<&SharedOptions>,
    out: Out<*mut Variety>,
) -> Status {
    compute(options, out, |options| given!(variety).dual(options))
}

/// An iterator over varieties: the indecomposable ones whose product this is.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_factors(
    variety: Option<&Variety>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(variety).factors(options)?, Item::Variety))
}

/// An iterator over polarisations: those of a degree up to isomorphism, in the order of their labels.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_polarizations(
    variety: Option<&Variety>,
    degree: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        Stream::of(given!(variety).polarizations(given!(degree), options)?, Item::Polarization)
    })
}

/// Frees a variety.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_free(variety: Option<Box<Variety>>) {
    drop(variety);
}

/// The label g.q.isog-N.i.w.j-d.k.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarization_label(
    polarization: Option<&Polarization>,
    out: Out<*mut c_char>,
) -> Status {
    give(out, || Ok(given!(polarization).to_string()))
}

/// The variety.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarization_variety(
    polarization: Option<&Polarization>,
    out: Out<*mut Variety>,
) -> Status {
    give(out, || Ok(given!(polarization).variety().clone()))
}

/// The degree.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarization_degree(
    polarization: Option<&Polarization>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(polarization).degree().clone()))
}

/// The element that takes the variety's distinguished ideal into its dual, checked exactly.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarization_element(
    polarization: Option<&Polarization>,
    out: Out<*mut Element>,
) -> Status {
    give(out, || Ok(given!(polarization).element().clone()))
}

/// The list of the invariants of the group of automorphisms of the polarised variety.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarization_automorphism_group(
    polarization: Option<&Polarization>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(row(given!(polarization).automorphism_group())))
}

/// Frees a polarisation.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarization_free(polarization: Option<Box<Polarization>>) {
    drop(polarization);
}
