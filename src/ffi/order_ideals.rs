//! Ideals that know their order R.

use super::boundary::{Out, Status, call_with, compute, give, given, handles, put};
use super::iterators::{Item, Stream};
use super::numbers::compute_fraction;
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal, Order, OrderIdeal};
use crate::arithmetic::Integer;

/// A lattice as a fractional ideal I of the order R. It must be closed under multiplication by R. Its norm,
/// inverse and powers are then taken in R, and an operation on two such ideals needs them to have one order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_new(
    order: Option<&Order>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| OrderIdeal::new(given!(order), given!(ideal)))
}

/// R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_order(ideal: Option<&OrderIdeal>, out: Out<*mut Order>) -> Status {
    give(out, || Ok(given!(ideal).order().clone()))
}

/// The lattice, which has the basis, and goes wherever an `icm_ideal` is asked for.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_as_ideal(ideal: Option<&OrderIdeal>, out: Out<*mut Ideal>) -> Status {
    give(out, || Ok(given!(ideal).as_ideal().clone()))
}

/// I + J.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_sum(
    first: Option<&OrderIdeal>,
    second: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| given!(first).sum(given!(second)))
}

/// I J.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_product(
    first: Option<&OrderIdeal>,
    second: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| given!(first).product(given!(second)))
}

/// The intersection.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_intersection(
    first: Option<&OrderIdeal>,
    second: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| given!(first).intersection(given!(second)))
}

/// (I : J), the elements a with aJ inside I.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_colon(
    first: Option<&OrderIdeal>,
    second: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| given!(first).colon(given!(second)))
}

/// aI, for an element a that is not a zero divisor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_scaled(
    ideal: Option<&OrderIdeal>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| given!(ideal).scaled(given!(element)))
}

/// I^n. The power 0 is R, and a negative one needs I to be invertible in R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_power(
    ideal: Option<&OrderIdeal>,
    exponent: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| given!(ideal).power(given!(exponent)))
}

/// [R : I], in lowest terms.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_norm(
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    numerator: Out<*mut Integer>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fraction(options, numerator, denominator, |_| Ok(given!(ideal).norm()))
}

/// Whether I lies in R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_is_integral(
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| Ok(given!(ideal).is_integral()))
}

/// Whether I (R : I) = R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_is_invertible(
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| Ok(given!(ideal).is_invertible()))
}

/// IS, as an ideal of an order S that contains R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_extension(
    ideal: Option<&OrderIdeal>,
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| given!(ideal).extension(given!(order)))
}

/// The intersection of an integral ideal with an order inside R, as an ideal of that.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_contraction(
    ideal: Option<&OrderIdeal>,
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| given!(ideal).contraction(given!(order)))
}

/// An iterator over elements that generate I over R: at most two, or else as few as possible.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_generators(
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(ideal).generators(options)?, Item::Element))
}

/// For an invertible I and an integral J: a small integral ideal aI that is coprime to J, and a.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_coprime_representative(
    first: Option<&OrderIdeal>,
    second: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
    multiplier: Out<*mut Element>,
) -> Status {
    call_with(options, |options| {
        given!(out);
        given!(multiplier);
        let (coprime, element) = given!(first).coprime_representative(given!(second), options)?;
        put(out, coprime);
        put(multiplier, element);
        Ok(())
    })
}

/// An element of R that is congruent to each element modulo the integral ideal in the same position. It is an
/// error if there is none, which cannot happen if the ideals are pairwise coprime.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_chinese_remainder(
    elements: *const *const Element,
    ideals: *const *const OrderIdeal,
    count: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| {
        // SAFETY: arrays, by the header's rules.
        let congruences = unsafe { handles(elements, count)?.into_iter().zip(handles(ideals, count)?) };
        OrderIdeal::chinese_remainder(&Vec::from_iter(congruences))
    })
}

/// Frees an ideal of an order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_free(ideal: Option<Box<OrderIdeal>>) {
    drop(ideal);
}
