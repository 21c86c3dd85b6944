//! The counts of the varieties in one isogeny class.

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::numbers::{compute_fraction, row, tally};
use super::shared_options::SharedOptions;
use crate::algebra::Order;
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::{Error, Result};
use crate::varieties::{AnyIsogenyClass, PolarizationCounts, SurfaceCounts, VarietyCounts};

/// The number of varieties is known for every class, and the rest only for a square-free one.
pub struct Counts {
    classes: Integer,
    /// The other counts, or why they are not known.
    details: Result<VarietyCounts>,
}

impl Counts {
    fn details(&self) -> Result<&VarietyCounts> {
        self.details.as_ref().map_err(Error::clone)
    }

    fn polarizations(&self) -> Option<&PolarizationCounts> {
        self.details.as_ref().ok()?.polarizations.as_ref()
    }

    fn surfaces(&self) -> Option<&SurfaceCounts> {
        self.details.as_ref().ok()?.surfaces.as_ref()
    }
}

/// Counts the varieties, their points over F_(q^extension) and their polarisations of a degree, where 1 means
/// principal. `ring` may be NULL; otherwise only the varieties with that endomorphism ring count.
/// With a repeated factor only the number of all varieties is known, and their rings, points and a-numbers are
/// ICM_UNDECIDED, as is this call with a `ring`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_counts(
    isogeny_class: Option<&AnyIsogenyClass>,
    ring: Option<&Order>,
    degree: Option<&Integer>,
    extension: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Counts>,
) -> Status {
    compute(options, out, |options| {
        let class = given!(isogeny_class);
        let degree = given!(degree);
        let found = match ring {
            Some(ring) => class.counts_with_ring(ring, degree, extension, options),
            None => class.counts(degree, extension, options),
        };
        match found {
            Ok(counts) => Ok(Counts { classes: counts.classes.clone(), details: Ok(counts) }),
            Err(cause @ Error::Undecided(_)) if ring.is_none() && !class.is_square_free() => {
                Ok(Counts { classes: class.size().clone(), details: Err(cause) })
            }
            Err(error) => Err(error),
        }
    })
}

/// The number of varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_classes(counts: Option<&Counts>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(counts).classes.clone()))
}

/// The number of their endomorphism rings.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_endomorphism_rings(
    counts: Option<&Counts>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(counts).details()?.endomorphism_rings.clone()))
}

/// An iterator with a list for each group of points. The list has the number of varieties with that group, and then the
/// invariants of the group.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_point_groups(counts: Option<&Counts>, out: Out<*mut Stream>) -> Status {
    give(out, || {
        let groups = given!(counts).details()?.point_groups.iter();
        Stream::of(
            groups.map(|(group, count)| row(&[std::slice::from_ref(count), group].concat())).collect(),
            Item::Matrix,
        )
    })
}

/// A row for each a-number: that number, and then its number of varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_a_numbers(counts: Option<&Counts>, out: Out<*mut Matrix>) -> Status {
    give(out, || {
        let a_numbers = given!(counts).details()?.a_numbers.iter();
        Ok(Matrix::with_rows(2, a_numbers.map(|(&a_number, count)| [a_number.into(), count.clone()])))
    })
}

/// The number of varieties that are isomorphic to their duals. It is NULL unless the class is ordinary
/// and square-free.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_self_dual(counts: Option<&Counts>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(counts).polarizations().map(|own| own.self_dual.clone())))
}

/// The number of varieties with a polarisation of the degree. It is NULL unless the class is ordinary
/// and square-free.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_polarizable(counts: Option<&Counts>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(counts).polarizations().map(|own| own.polarizable.clone())))
}

/// The number of pairs of a variety and such a polarisation. It is NULL unless the class is ordinary
/// and square-free.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_polarizations(
    counts: Option<&Counts>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(counts).polarizations().map(|own| own.pairs.clone())))
}

/// A row for each order of a group of automorphisms, with its number of pairs.
/// It is NULL unless the class is ordinary and square-free.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_automorphism_orders(
    counts: Option<&Counts>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(given!(counts).polarizations().map(|own| tally(&own.automorphism_orders))))
}

/// The sum over those pairs of 1 / (the number of their automorphisms), in lowest terms. It is ICM_UNDECIDED unless the
/// class is ordinary and square-free.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_mass(
    counts: Option<&Counts>,
    numerator: Out<*mut Integer>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fraction(None, numerator, denominator, |_| {
        let unknown = || Error::Undecided("the mass is known only for ordinary square-free classes".into());
        given!(counts).polarizations().map(PolarizationCounts::mass).ok_or_else(unknown)
    })
}

/// The number of principally polarised surfaces that are Jacobians, whatever the degree. It is NULL unless the class is
/// one of ordinary square-free surfaces.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_jacobians(counts: Option<&Counts>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(counts).surfaces().map(|own| own.jacobians.clone())))
}

/// The same for the products of two elliptic curves. It is NULL when that is.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_products(counts: Option<&Counts>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(counts).surfaces().map(|own| own.products.clone())))
}

/// The same for the Weil restrictions of elliptic curves over F_(q^2). It is NULL when that is.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_restrictions(counts: Option<&Counts>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(counts).surfaces().map(|own| own.restrictions.clone())))
}

/// Frees the counts.
#[unsafe(no_mangle)]
pub extern "C" fn icm_variety_counts_free(counts: Option<Box<Counts>>) {
    drop(counts);
}
