//! Labels of ideal classes.

use std::ffi::c_char;

use super::boundary::{Out, Status, call_with, compute, give, given, put, text};
use super::iterators::{Item, Stream};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal};
use crate::arithmetic::Integer;
use crate::classes::monoid::Monoid;
use crate::labels::Labels;

/// The labels N.i.w.j of the classes, on the basis 1, x, x^2, ... of Q[x]/(f). Unlike indices and the monoid's
/// own representatives, they and their distinguished ideals are the same in every version.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_labels(
    monoid: Option<&Monoid>,
    options: Option<&SharedOptions>,
    out: Out<*mut Labels>,
) -> Status {
    compute(options, out, |options| given!(monoid).labels(options))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_labels_size(labels: Option<&Labels>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(labels).monoid().size().clone()))
}

/// An iterator over ideals: the distinguished ones, in the order of their labels.
#[unsafe(no_mangle)]
pub extern "C" fn icm_labels_iterator(
    labels: Option<&Labels>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        Ok(Stream::new(given!(labels).iter(options)?, |(_, ideal)| Item::Ideal(ideal)))
    })
}

/// The label at a place in that order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_labels_label_at(
    labels: Option<&Labels>,
    index: Option<&Integer>,
    out: Out<*mut c_char>,
) -> Status {
    give(out, || Ok(given!(labels).label_at(given!(index))?.to_string()))
}

/// The place of a label in that order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_labels_index_of(
    labels: Option<&Labels>,
    label: *const c_char,
    out: Out<*mut Integer>,
) -> Status {
    // SAFETY: a string, by the header's rules.
    give(out, || given!(labels).index_of(&unsafe { text(label) }?.parse()?))
}

/// The distinguished ideal with a label.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_labels_ideal(
    labels: Option<&Labels>,
    label: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    // SAFETY: a string, by the header's rules.
    compute(options, out, |options| given!(labels).ideal(&unsafe { text(label) }?.parse()?, options))
}

/// The label of the class of an ideal I of R. `multiplier` may be NULL, which saves the work of finding it; it
/// gets the element that takes I to the distinguished ideal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_labels_identify(
    labels: Option<&Labels>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    label: Out<*mut c_char>,
    multiplier: Out<*mut Element>,
) -> Status {
    call_with(options, |options| {
        let labels = given!(labels);
        let ideal = given!(ideal);
        given!(label);
        let (found, element) = match multiplier {
            Some(_) => labels.identify(ideal, options).map(|(found, element)| (found, Some(element)))?,
            None => (labels.label_of(ideal, options)?, None),
        };
        put(label, found.to_string());
        put(multiplier, element);
        Ok(())
    })
}

/// Frees the labels.
#[unsafe(no_mangle)]
pub extern "C" fn icm_labels_free(labels: Option<Box<Labels>>) {
    drop(labels);
}
