//! Base extensions and twists of abelian varieties.

use super::boundary::{Out, Status, compute, given};
use super::iterators::{Item, Stream};
use super::shared_options::SharedOptions;
use crate::varieties::{AnyIsogenyClass, Polarization, PolarizedIdeal, Variety};

/// The class of the same varieties over F_(q^extension). The extension is at least 1. Above 1, the class must be
/// ordinary and stay square-free. The new class has the CM type for which the polarisations remain such, which need not
/// be its default.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_base_extension(
    isogeny_class: Option<&AnyIsogenyClass>,
    extension: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut AnyIsogenyClass>,
) -> Status {
    compute(options, out, |options| {
        given!(isogeny_class).ideal_classes()?.base_extension(extension, options).map(AnyIsogenyClass::from)
    })
}

/// A variety over F_(q^extension), in the base extension of its class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_base_extension(
    variety: Option<&Variety>,
    extension: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Variety>,
) -> Status {
    compute(options, out, |options| given!(variety).base_extension(extension, options))
}

/// The same for a polarisation. Its new label holds for the CM type of that class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarization_base_extension(
    polarization: Option<&Polarization>,
    extension: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Polarization>,
) -> Status {
    compute(options, out, |options| given!(polarization).base_extension(extension, options))
}

/// The same for a polarised ideal, which is written in the powers of the new Frobenius.
#[unsafe(no_mangle)]
pub extern "C" fn icm_polarized_ideal_base_extension(
    pair: Option<&PolarizedIdeal>,
    extension: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut PolarizedIdeal>,
) -> Status {
    compute(options, out, |options| given!(pair).base_extension(extension, options))
}

/// An iterator over varieties: those over F_q that become isomorphic to this one over F_(q^extension), or over the
/// algebraic closure if the extension is 0. The class must be ordinary, and stay square-free there. The first is the
/// variety itself. Each of the others lies in a class of its own, with the CM type carried along.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_twists(
    variety: Option<&Variety>,
    extension: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        let twists = given!(variety).twists((extension > 0).then_some(extension), options)?;
        Stream::of(twists, Item::Variety)
    })
}
