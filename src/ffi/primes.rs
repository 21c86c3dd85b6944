//! The primes of an order R, and the decomposition of its ideals.

use super::boundary::{Out, Status, call_with, compute, give, given, put};
use super::iterators::{Item, Stream};
use super::numbers::{list, row};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Order, OrderIdeal};
use crate::arithmetic::{Integer, Matrix};
use crate::primes::Prime;

/// An iterator over the primes of the order that contain the prime number p, by increasing norm.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_primes_above(
    order: Option<&Order>,
    p: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(order).primes_above(given!(p), options)?, Item::Prime))
}

/// An iterator over the primes that contain an integral ideal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_primes_above(
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(ideal).primes_above(options)?, Item::Prime))
}

/// The same ideal as a prime, or NULL if it is not one.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_as_prime(
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Prime>,
) -> Status {
    compute(options, out, |options| given!(ideal).as_prime(options))
}

/// An iterator over the primes that contain an integral ideal, and one over its primary components at them,
/// which are ideals of the order. The ideal is their product.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_primary_decomposition(
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    primes: Out<*mut Stream>,
    components: Out<*mut Stream>,
) -> Status {
    call_with(options, |options| {
        given!(primes);
        given!(components);
        let (above, ideals) = given!(ideal).primary_decomposition(options)?.into_iter().unzip();
        let above = Stream::of(above, Item::Prime)?;
        put(components, Stream::of(ideals, Item::OrderIdeal)?);
        put(primes, above);
        Ok(())
    })
}

/// An iterator over the primes of which a fractional ideal is the product, and the list of their exponents. It
/// is an error if the ideal is no such product.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_ideal_factorization(
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    primes: Out<*mut Stream>,
    exponents: Out<*mut Matrix>,
) -> Status {
    call_with(options, |options| {
        given!(primes);
        given!(exponents);
        let (factors, powers): (Vec<_>, Vec<_>) = given!(ideal).factorization(options)?.into_iter().unzip();
        put(primes, Stream::of(factors, Item::Prime)?);
        put(exponents, row(&powers));
        Ok(())
    })
}

/// P as an ideal of its order R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_ideal(prime: Option<&Prime>, out: Out<*mut OrderIdeal>) -> Status {
    give(out, || Ok(given!(prime).ideal()))
}

/// The prime number p in P.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_characteristic(prime: Option<&Prime>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(prime).characteristic().clone()))
}

/// The degree of R/P over F_p.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_residue_degree(prime: Option<&Prime>, out: Out<usize>) -> Status {
    give(out, || Ok(given!(prime).residue_degree()))
}

/// The number of elements of R/P.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_norm(prime: Option<&Prime>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(prime).norm()))
}

/// Whether P (R : P) = R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_is_invertible(
    prime: Option<&Prime>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| Ok(given!(prime).is_invertible()))
}

/// The dimension of R^t / P R^t over R/P, for the trace dual R^t.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_cohen_macaulay_type(
    prime: Option<&Prime>,
    options: Option<&SharedOptions>,
    out: Out<usize>,
) -> Status {
    compute(options, out, |_| Ok(given!(prime).cohen_macaulay_type()))
}

/// The prime below P in an order inside R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_contraction(
    prime: Option<&Prime>,
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Prime>,
) -> Status {
    compute(options, out, |options| given!(prime).contraction(given!(order), options))
}

/// The list of the coefficients of the monic g with which R/P is written as F_p[t]/(g), the constant term
/// first.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_residue_polynomial(
    prime: Option<&Prime>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |_| Ok(row(given!(prime).residue_polynomial().coefficients())))
}

/// The image of an element in R/P, as the list of the coefficients of 1, t, t^2, ... The element may have a
/// denominator outside P.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_residue(
    prime: Option<&Prime>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |_| Ok(row(&given!(prime).residue(given!(element))?)))
}

/// An element of R whose residue has this list of coefficients.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_lift(
    prime: Option<&Prime>,
    residue: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| given!(prime).lift(list(given!(residue))?))
}

/// The exponent of an invertible prime in a fractional ideal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_valuation(
    prime: Option<&Prime>,
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |_| given!(prime).valuation(given!(ideal)))
}

/// The same for an element. It is an error if that is infinite.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_valuation_of_element(
    prime: Option<&Prime>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |_| given!(prime).valuation_of_element(given!(element)))
}

/// Frees a prime.
#[unsafe(no_mangle)]
pub extern "C" fn icm_prime_free(prime: Option<Box<Prime>>) {
    drop(prime);
}
