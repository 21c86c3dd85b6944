//! Isogeny classes of abelian varieties over finite fields, and their counts.

use std::ffi::c_char;

use super::boundary::{Out, Status, compute, give, given, text};
use super::iterators::{Item, Stream};
use super::numbers::{list, row};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::classes::monoid::Monoid;
use crate::labels::Labels;
use crate::varieties::{IsogenyClass, Polarization, Variety, VarietyCounts};

fn sign_rows(types: &[Vec<i8>]) -> Matrix {
    Matrix::from_fn(types.len(), types[0].len(), |i, j| i32::from(types[i][j]).into())
}

/// The abelian varieties over F_q with a characteristic polynomial of Frobenius, or with an LMFDB label such as
/// "2.5.a_g". It must be square-free, and ordinary or over a prime field. Unless it is ordinary, CM types,
/// duals and polarisations are ICM_UNDECIDED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_isogeny_class_new(
    weil: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut IsogenyClass>,
) -> Status {
    // SAFETY: a string, by the header's rules.
    compute(options, out, |options| IsogenyClass::parse(unsafe { text(weil) }?, options))
}

/// The LMFDB's label.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_label(
    isogeny_class: Option<&IsogenyClass>,
    out: Out<*mut c_char>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).label().to_string()))
}

/// The list of the coefficients of the characteristic polynomial of Frobenius.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_weil_polynomial(
    isogeny_class: Option<&IsogenyClass>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(row(given!(isogeny_class).weil_polynomial().coefficients())))
}

/// The size of the field.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_q(
    isogeny_class: Option<&IsogenyClass>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).q().clone()))
}

/// The dimension of the varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_dimension(
    isogeny_class: Option<&IsogenyClass>,
    out: Out<usize>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).dimension()))
}

/// Whether the varieties are ordinary.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_is_ordinary(
    isogeny_class: Option<&IsogenyClass>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).is_ordinary()))
}

/// The number of varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_size(
    isogeny_class: Option<&IsogenyClass>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).size().clone()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_assumes_grh(
    isogeny_class: Option<&IsogenyClass>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).assumes_grh()))
}

/// Z[x, q/x].
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_order(
    isogeny_class: Option<&IsogenyClass>,
    out: Out<*mut Order>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).order().clone()))
}

/// Its ideal classes, which are the varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_monoid(
    isogeny_class: Option<&IsogenyClass>,
    out: Out<*mut Monoid>,
) -> Status {
    give(out, || Ok(given!(isogeny_class).monoid().clone()))
}

/// Their labels, on the basis V^(g-1), ..., V, 1, F, ..., F^g.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_labels(
    isogeny_class: Option<&IsogenyClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut Labels>,
) -> Status {
    compute(options, out, |options| given!(isogeny_class).labels(options))
}

/// The valid CM types, one a row, from the greatest down. Each has a sign for each root above the real axis,
/// from left to right: 1 takes that root, and -1 its conjugate.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_cm_types(
    isogeny_class: Option<&IsogenyClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(sign_rows(&given!(isogeny_class).cm_types(options)?)))
}

/// The list of the signs of the type on which polarisations are positive. The default is the greatest.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_cm_type(
    isogeny_class: Option<&IsogenyClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(sign_rows(&[given!(isogeny_class).cm_type(options)?])))
}

/// The same class with another valid type, given as a list.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_with_cm_type(
    isogeny_class: Option<&IsogenyClass>,
    signs: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut IsogenyClass>,
) -> Status {
    compute(options, out, |options| {
        let sign = |sign: &Integer| sign.to_i64().and_then(|sign| sign.try_into().ok()).unwrap_or(0);
        given!(isogeny_class).with_cm_type(&Vec::from_iter(list(given!(signs))?.iter().map(sign)), options)
    })
}

/// An iterator over varieties, in the order of their labels.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_iterator(
    isogeny_class: Option<&IsogenyClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(isogeny_class).iter(options)?, Item::Variety)))
}

/// The variety with a label such as "2.109.af_bz-9.1.1.56", or "9.1.1.56" for short.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_isogeny_class_variety(
    isogeny_class: Option<&IsogenyClass>,
    label: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut Variety>,
) -> Status {
    // SAFETY: a string, by the header's rules.
    compute(options, out, |options| given!(isogeny_class).variety(unsafe { text(label) }?, options))
}

/// The variety of an ideal of Z[x, q/x].
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_variety_of(
    isogeny_class: Option<&IsogenyClass>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Variety>,
) -> Status {
    compute(options, out, |options| given!(isogeny_class).variety_of(given!(ideal), options))
}

/// The polarisation with a label such as "2.109.af_bz-1.1.1.2-1.2", or "1.1.1.2-1.2" for short.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_isogeny_class_polarization(
    isogeny_class: Option<&IsogenyClass>,
    label: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut Polarization>,
) -> Status {
    // SAFETY: a string, by the header's rules.
    compute(options, out, |options| given!(isogeny_class).polarization(unsafe { text(label) }?, options))
}

/// The class of an ideal of Z[x, q/x] with an element that polarises it.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_polarization_of(
    isogeny_class: Option<&IsogenyClass>,
    ideal: Option<&Ideal>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Polarization>,
) -> Status {
    compute(options, out, |options| {
        given!(isogeny_class).polarization_of(given!(ideal), given!(element), options)
    })
}

/// Frees an isogeny class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_free(isogeny_class: Option<Box<IsogenyClass>>) {
    drop(isogeny_class);
}

/// Counts the varieties, their points over F_(q^extension) and their polarisations of a degree, where 1 means
/// principal. `ring` may be NULL; otherwise only the varieties with that endomorphism ring count.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_counts(
    isogeny_class: Option<&IsogenyClass>,
    ring: Option<&Order>,
    degree: Option<&Integer>,
    extension: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut VarietyCounts>,
) -> Status {
    compute(options, out, |options| match ring {
        Some(ring) => given!(isogeny_class).counts_with_ring(ring, given!(degree), extension, options),
        None => given!(isogeny_class).counts(given!(degree), extension, options),
    })
}

/// The number of varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_classes(
    counts: Option<&VarietyCounts>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(counts).classes.clone()))
}

/// The number of their endomorphism rings.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_endomorphism_rings(
    counts: Option<&VarietyCounts>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(counts).endomorphism_rings.clone()))
}

/// An iterator over matrices, a list for each group of points: its number of varieties, then its invariants.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_point_groups(
    counts: Option<&VarietyCounts>,
    out: Out<*mut Stream>,
) -> Status {
    give(out, || {
        let groups = given!(counts).point_groups.iter();
        Stream::of(
            groups.map(|(group, count)| row(&[std::slice::from_ref(count), group].concat())).collect(),
            Item::Matrix,
        )
    })
}

/// The number of varieties that are isomorphic to their duals. It is NULL unless the class is ordinary.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_self_dual(
    counts: Option<&VarietyCounts>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(counts).polarizations.as_ref().map(|own| own.self_dual.clone())))
}

/// The number of varieties with a polarisation of the degree. It is NULL unless the class is ordinary.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_polarizable(
    counts: Option<&VarietyCounts>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(counts).polarizations.as_ref().map(|own| own.polarizable.clone())))
}

/// The number of pairs of a variety and such a polarisation. It is NULL unless the class is ordinary.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_polarizations(
    counts: Option<&VarietyCounts>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(counts).polarizations.as_ref().map(|own| own.pairs.clone())))
}

/// A row for each order of a group of automorphisms, with its number of pairs.
/// It is NULL unless the class is ordinary.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_automorphism_orders(
    counts: Option<&VarietyCounts>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || {
        let orders = given!(counts).polarizations.as_ref().map(|own| own.automorphism_orders.clone());
        Ok(orders.map(|orders| Matrix::with_rows(2, orders.into_iter().map(<[Integer; 2]>::from))))
    })
}

/// Frees the counts.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_free(counts: Option<Box<VarietyCounts>>) {
    drop(counts);
}
