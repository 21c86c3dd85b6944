//! The ideal class monoid.

use super::boundary::{Out, Status, call_with, compute, give, given, put};
use super::iterators::{Item, Stream};
use super::numbers::row;
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::classes::monoid::{Monoid, Stratum};
use crate::classes::weak::WeakClasses;
use crate::picard::PicardGroup;

/// The ideal class monoid of R. A class is named by its index; class 0 is that of R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_compute(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Monoid>,
) -> Status {
    compute(options, out, |options| given!(order).ideal_class_monoid(options))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_size(monoid: Option<&Monoid>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(monoid).size().clone()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_assumes_grh(monoid: Option<&Monoid>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(monoid).assumes_grh()))
}

/// The order R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_order(monoid: Option<&Monoid>, out: Out<*mut Order>) -> Status {
    give(out, || Ok(given!(monoid).order().clone()))
}

/// The weak classes, and through them the overorders.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_weak_classes(monoid: Option<&Monoid>, out: Out<*mut WeakClasses>) -> Status {
    give(out, || Ok(given!(monoid).weak_classes().clone()))
}

/// Pic(R).
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_picard_group(monoid: Option<&Monoid>, out: Out<*mut PicardGroup>) -> Status {
    give(out, || Ok(given!(monoid).picard_group().clone()))
}

/// An iterator over strata: the classes of each multiplicator ring, in the order of the overorders.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_breakdown(
    monoid: Option<&Monoid>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(monoid).breakdown(options)?, Item::Stratum)))
}

/// An iterator over ideals, one from each class, in constant memory.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_iterator(
    monoid: Option<&Monoid>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(monoid).iter(options)?, Item::Ideal)))
}

/// The representative of one class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_representative(
    monoid: Option<&Monoid>,
    index: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |options| given!(monoid).representative(given!(index), options))
}

/// The index of the class of an ideal I of R. `multiplier` may be NULL, which saves work; it gets the a for
/// which aI is the representative.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_identify(
    monoid: Option<&Monoid>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    index: Out<*mut Integer>,
    multiplier: Out<*mut Element>,
) -> Status {
    call_with(options, |options| {
        let monoid = given!(monoid);
        let ideal = given!(ideal);
        let index = Some(given!(index));
        let (class, element) = match multiplier {
            Some(_) => monoid.identify(ideal, options).map(|(class, element)| (class, Some(element)))?,
            None => (monoid.class_of(ideal, options)?, None),
        };
        put(index, class);
        put(multiplier, element);
        Ok(())
    })
}

/// The index of the product of two classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_product(
    monoid: Option<&Monoid>,
    first: Option<&Integer>,
    second: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(monoid).product(given!(first), given!(second), options))
}

/// The index of a power of a class. Only a class in Pic(R) has negative powers.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_power(
    monoid: Option<&Monoid>,
    index: Option<&Integer>,
    exponent: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(monoid).power(given!(index), given!(exponent), options))
}

/// Entry (i, j) is the index of the product of classes i and j. A table too large to hold is refused.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_multiplication_table(
    monoid: Option<&Monoid>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| given!(monoid).multiplication_table(options))
}

/// Frees a monoid.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_free(monoid: Option<Box<Monoid>>) {
    drop(monoid);
}

/// The multiplicator ring S.
#[unsafe(no_mangle)]
pub extern "C" fn icm_stratum_overorder(stratum: Option<&Stratum>, out: Out<*mut Order>) -> Status {
    give(out, || Ok(given!(stratum).overorder.clone()))
}

/// [O : S].
#[unsafe(no_mangle)]
pub extern "C" fn icm_stratum_index(stratum: Option<&Stratum>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(stratum).index.clone()))
}

/// The number of weak classes with ring S.
#[unsafe(no_mangle)]
pub extern "C" fn icm_stratum_weak_classes(stratum: Option<&Stratum>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(stratum).weak_classes.clone()))
}

/// The list of the invariants of Pic(S).
#[unsafe(no_mangle)]
pub extern "C" fn icm_stratum_picard(stratum: Option<&Stratum>, out: Out<*mut Matrix>) -> Status {
    give(out, || Ok(row(&given!(stratum).picard)))
}

/// The index of the class of S, which is the first of the stratum.
#[unsafe(no_mangle)]
pub extern "C" fn icm_stratum_first_class(stratum: Option<&Stratum>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(stratum).first_class.clone()))
}

/// The number of classes with ring S.
#[unsafe(no_mangle)]
pub extern "C" fn icm_stratum_classes(stratum: Option<&Stratum>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(stratum).classes.clone()))
}

/// Frees a stratum.
#[unsafe(no_mangle)]
pub extern "C" fn icm_stratum_free(stratum: Option<Box<Stratum>>) {
    drop(stratum);
}
