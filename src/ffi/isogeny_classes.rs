//! One isogeny class of abelian varieties over a finite field.

use std::ffi::c_char;

use super::boundary::{Out, Status, compute, give, given, text};
use super::iterators::{Item, Stream};
use super::numbers::{list, row};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::classes::monoid::Monoid;
use crate::labels::Labels;
use crate::modules::ModuleClasses;
use crate::varieties::{AnyIsogenyClass, Polarization, Variety};

fn sign_rows(types: &[Vec<i8>]) -> Matrix {
    Matrix::from_fn(types.len(), types[0].len(), |i, j| i32::from(types[i][j]).into())
}

/// The abelian varieties over F_q with a characteristic polynomial of Frobenius, an L-polynomial, or an LMFDB label
/// such as "2.5.a_g". A polynomial that belongs to no variety is ICM_BAD_INPUT. So is one with a repeated factor,
/// unless it is ordinary, or over a prime field without a real root. The monoid, the labels and the single varieties
/// are ICM_UNDECIDED unless `icm_isogeny_class_has_ideals`. CM types, duals and polarisations also need an ordinary
/// class.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_isogeny_class_new(
    weil: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut AnyIsogenyClass>,
) -> Status {
    // SAFETY: a string, by the header's rules.
    compute(options, out, |options| AnyIsogenyClass::parse(unsafe { text(weil) }?, options))
}

/// The LMFDB's label.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_label(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<*mut c_char>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).label().to_string()))
}

/// The list of the coefficients of the characteristic polynomial of Frobenius.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_weil_polynomial(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(row(given!(isogeny_class).weil_polynomial().coefficients())))
}

/// The size of the field.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_q(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).q().clone()))
}

/// The dimension of the varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_dimension(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<usize>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).dimension()))
}

/// Whether the varieties are ordinary.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_is_ordinary(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).is_ordinary()))
}

/// Whether the characteristic polynomial of Frobenius has no repeated factor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_is_square_free(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).is_square_free()))
}

/// Whether the varieties are the ideal classes of Z[x, q/x]: the class is square-free, and ordinary or over a prime
/// field.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_has_ideals(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).ideal_classes().is_ok()))
}

/// The number of varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_size(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).size().clone()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_assumes_grh(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).assumes_grh()))
}

/// Z[x, q/x], modulo the product of the distinct factors of the characteristic polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_order(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<*mut Order>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).order().clone()))
}

/// Its ideal classes, which are the varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_monoid(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<*mut Monoid>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).ideal_classes()?.monoid().clone()))
}

/// The varieties as modules over that order, whose ranks are the multiplicities of the factors. It is ICM_UNDECIDED
/// unless the class is ordinary or over a prime field.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_modules(
    isogeny_class: Option<&AnyIsogenyClass>,
    out: Out<*mut ModuleClasses>,
) -> Status {
    give(out, || given!(isogeny_class).modules())
}

/// An iterator over orders: the endomorphism rings of the varieties, with the maximal order last. It is ICM_UNDECIDED
/// unless the class is square-free.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_endomorphism_rings(
    isogeny_class: Option<&AnyIsogenyClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        Ok(Stream::new(given!(isogeny_class).endomorphism_rings(options)?, Item::Order))
    })
}

/// The labels of the ideal classes, on the basis V^(g-1), ..., V, 1, F, ..., F^g.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_labels(
    isogeny_class: Option<&AnyIsogenyClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut Labels>,
) -> Status {
    compute(options, out, |options| given!(isogeny_class).ideal_classes()?.labels(options))
}

/// The valid CM types, one a row, from the greatest down. Each has a sign for each root above the real axis,
/// from left to right: 1 takes that root, and -1 its conjugate.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_cm_types(
    isogeny_class: Option<&AnyIsogenyClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(sign_rows(&given!(isogeny_class).ideal_classes()?.cm_types(options)?)))
}

/// The list of the signs of the type on which polarisations are positive. The default is the greatest.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_cm_type(
    isogeny_class: Option<&AnyIsogenyClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| {
        Ok(sign_rows(&[given!(isogeny_class).ideal_classes()?.cm_type(options)?]))
    })
}

/// The same class with another valid type, given as a list.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_with_cm_type(
    isogeny_class: Option<&AnyIsogenyClass>,
    signs: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut AnyIsogenyClass>,
) -> Status {
    compute(options, out, |options| {
        let sign = |sign: &Integer| sign.to_i64().and_then(|sign| sign.try_into().ok()).unwrap_or(0);
        let class = given!(isogeny_class).ideal_classes()?;
        let signs = Vec::from_iter(list(given!(signs))?.iter().map(sign));
        class.with_cm_type(&signs, options).map(AnyIsogenyClass::from)
    })
}

/// An iterator over varieties, in the order of their labels.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_iterator(
    isogeny_class: Option<&AnyIsogenyClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        Ok(Stream::new(given!(isogeny_class).ideal_classes()?.iter(options)?, Item::Variety))
    })
}

/// The variety with a label such as "2.109.af_bz-9.1.1.56", or "9.1.1.56" for short.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_isogeny_class_variety(
    isogeny_class: Option<&AnyIsogenyClass>,
    label: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut Variety>,
) -> Status {
    compute(options, out, |options| {
        // SAFETY: a string, by the header's rules.
        let label = unsafe { text(label) }?;
        given!(isogeny_class).ideal_classes()?.variety(label, options)
    })
}

/// The variety of an ideal of Z[x, q/x].
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_variety_of(
    isogeny_class: Option<&AnyIsogenyClass>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Variety>,
) -> Status {
    compute(options, out, |options| given!(isogeny_class).ideal_classes()?.variety_of(given!(ideal), options))
}

/// The polarisation with a label such as "2.109.af_bz-1.1.1.2-1.2", or "1.1.1.2-1.2" for short.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_isogeny_class_polarization(
    isogeny_class: Option<&AnyIsogenyClass>,
    label: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut Polarization>,
) -> Status {
    compute(options, out, |options| {
        // SAFETY: a string, by the header's rules.
        let label = unsafe { text(label) }?;
        given!(isogeny_class).ideal_classes()?.polarization(label, options)
    })
}

/// The class of an ideal of Z[x, q/x] with an element that polarises it.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_polarization_of(
    isogeny_class: Option<&AnyIsogenyClass>,
    ideal: Option<&Ideal>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Polarization>,
) -> Status {
    compute(options, out, |options| {
        given!(isogeny_class).ideal_classes()?.polarization_of(given!(ideal), given!(element), options)
    })
}

/// Frees an isogeny class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_free(isogeny_class: Option<Box<AnyIsogenyClass>>) {
    drop(isogeny_class);
}
