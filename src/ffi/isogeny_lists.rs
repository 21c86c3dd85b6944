//! All the isogeny classes of one dimension over one finite field.
//!
//! A step of the cursor runs under the options that `compute` has set, and a limit unwinds from it to there.

use std::ffi::c_char;

use super::boundary::{Out, Status, call_with, compute, give, given, put};
use super::numbers::{compute_fractions, row};
use super::shared_options::SharedOptions;
use crate::arithmetic::{Integer, Matrix};
use crate::isogeny_classes::{Cursor, IsogenyClasses, IsogenyInvariants};

/// A member of a list, with the place just after it. A step makes a new member from a copy of that place, so no handle
/// ever changes, and a step that fails can be tried again.
pub struct ListedClass {
    invariants: IsogenyInvariants,
    following: Cursor,
}

impl ListedClass {
    fn at(mut cursor: Cursor) -> Option<ListedClass> {
        let invariants = cursor.next_class()?;
        Some(ListedClass { invariants, following: cursor })
    }
}

/// The isogeny classes of the abelian varieties of a dimension over F_q. Each flag that is set keeps only the classes
/// with that property. Nothing is counted or listed yet.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_classes_new(
    dimension: usize,
    q: Option<&Integer>,
    ordinary: bool,
    simple: bool,
    square_free: bool,
    options: Option<&SharedOptions>,
    out: Out<*mut IsogenyClasses>,
) -> Status {
    compute(options, out, |options| {
        let mut classes = IsogenyClasses::new(dimension, given!(q), options)?;
        if ordinary {
            classes = classes.only_ordinary();
        }
        if simple {
            classes = classes.only_simple();
        }
        if square_free {
            classes = classes.only_square_free();
        }
        Ok(classes)
    })
}

/// The number of the classes, and of the ordinary and the simple ones among them.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_classes_counts(
    isogeny_classes: Option<&IsogenyClasses>,
    options: Option<&SharedOptions>,
    all: Out<*mut Integer>,
    ordinary: Out<*mut Integer>,
    simple: Out<*mut Integer>,
) -> Status {
    call_with(options, |options| {
        // A NULL output is refused before the work begins.
        given!(all);
        given!(ordinary);
        given!(simple);
        let counts = given!(isogeny_classes).counts(options)?;
        put(all, counts.classes);
        put(ordinary, counts.ordinary);
        put(simple, counts.simple);
        Ok(())
    })
}

/// The class with this index in the LMFDB's order, from 0. It is NULL if the index is the number of classes, and
/// ICM_BAD_INPUT beyond. This counts all the classes before it, so go on with `icm_isogeny_invariants_next`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_classes_at(
    isogeny_classes: Option<&IsogenyClasses>,
    index: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut ListedClass>,
) -> Status {
    compute(options, out, |_| Ok(ListedClass::at(Cursor::new(given!(isogeny_classes), given!(index))?)))
}

/// Frees the isogeny classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_classes_free(isogeny_classes: Option<Box<IsogenyClasses>>) {
    drop(isogeny_classes);
}

/// The class that follows this one in its list, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_next(
    invariants: Option<&ListedClass>,
    options: Option<&SharedOptions>,
    out: Out<*mut ListedClass>,
) -> Status {
    compute(options, out, |_| Ok(ListedClass::at(given!(invariants).following.clone())))
}

/// The LMFDB's label, from which `icm_isogeny_class_new` finds the varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_label(
    invariants: Option<&ListedClass>,
    out: Out<*mut c_char>,
) -> Status {
    give(out, || Ok(given!(invariants).invariants.label.clone()))
}

/// The list of the coefficients of the characteristic polynomial of Frobenius, the constant term first.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_weil_polynomial(
    invariants: Option<&ListedClass>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(row(given!(invariants).invariants.weil_polynomial.coefficients())))
}

/// The p-rank.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_p_rank(invariants: Option<&ListedClass>, out: Out<usize>) -> Status {
    give(out, || Ok(given!(invariants).invariants.p_rank))
}

/// The list of the 2g slopes of the Newton polygon, in increasing order and over their least common denominator.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_slopes(
    invariants: Option<&ListedClass>,
    numerators: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fractions(None, numerators, denominator, |_| {
        Ok(vec![given!(invariants).invariants.slopes.clone()])
    })
}

/// The number of points over F_q.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_points(
    invariants: Option<&ListedClass>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(invariants).invariants.points.clone()))
}

/// Whether the varieties are ordinary.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_is_ordinary(
    invariants: Option<&ListedClass>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(invariants).invariants.is_ordinary))
}

/// Whether the varieties are simple over F_q.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_is_simple(
    invariants: Option<&ListedClass>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(invariants).invariants.is_simple))
}

/// Whether the characteristic polynomial of Frobenius has no repeated factor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_is_square_free(
    invariants: Option<&ListedClass>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(invariants).invariants.is_square_free))
}

/// Frees a member of a list of isogeny classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_invariants_free(invariants: Option<Box<ListedClass>>) {
    drop(invariants);
}
