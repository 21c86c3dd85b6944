//! Elements of an algebra.

use std::ffi::c_char;

use super::boundary::{Out, Status, call, compute, give, given, put, text};
use super::iterators::{Item, Stream};
use super::numbers::{compute_fraction, compute_fractions, list, row};
use super::shared_options::SharedOptions;
use crate::algebra::{Complex, Element, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::{Error, require};

/// An element of the algebra of `order`, from text such as "(x + 1)/2".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_element_parse(
    order: Option<&Order>,
    element: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| {
        // SAFETY: a string, by the header's rules.
        let mut elements = given!(order).algebra().parse_elements(unsafe { text(element) }?)?;
        require!(elements.len() == 1, "expected one element, but there are {}", elements.len());
        Ok(elements.remove(0))
    })
}

/// The element coordinates / denominator of the algebra of `order`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_new(
    order: Option<&Order>,
    coordinates: Option<&Matrix>,
    denominator: Option<&Integer>,
    out: Out<*mut Element>,
) -> Status {
    give(out, || {
        given!(order).algebra().element_in_powers_of_x(list(given!(coordinates))?, given!(denominator))
    })
}

/// The list of coordinates, and the least denominator.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_coordinates(
    element: Option<&Element>,
    coordinates: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    call(|| {
        let element = given!(element);
        let coordinates = given!(coordinates);
        let denominator = given!(denominator);
        let fraction = element.algebra().in_powers_of_x(&row(element.coordinates()), element.denominator());
        put(Some(coordinates), fraction.numerator);
        put(Some(denominator), fraction.denominator);
        Ok(())
    })
}

/// As in "(x^2 + 1)/2".
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_to_text(element: Option<&Element>, out: Out<*mut c_char>) -> Status {
    give(out, || Ok(given!(element).to_string()))
}

/// The product of two elements.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_product(
    first: Option<&Element>,
    second: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| given!(first).product(given!(second)))
}

/// The inverse of an element that is not a zero divisor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_inverse(
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| {
        given!(element).inverse().ok_or_else(|| Error::BadInput("the element is a zero divisor".into()))
    })
}

/// The span of the basis to which the coordinates of an element refer. It is an order, for the functions that
/// ask for one in the same algebra.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_standard_order(element: Option<&Element>, out: Out<*mut Order>) -> Status {
    give(out, || Ok(Order::new(given!(element).algebra())))
}

/// Whether two elements of one algebra are equal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_equal(
    first: Option<&Element>,
    second: Option<&Element>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(first).difference(given!(second))?.is_zero()))
}

/// The sum of two elements.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_sum(
    first: Option<&Element>,
    second: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| given!(first).sum(given!(second)))
}

/// The difference of two elements.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_difference(
    first: Option<&Element>,
    second: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| given!(first).difference(given!(second)))
}

/// The quotient by an element that is not a zero divisor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_quotient(
    first: Option<&Element>,
    second: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| given!(first).quotient(given!(second)))
}

/// A power. A zero divisor has no negative ones.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_power(
    element: Option<&Element>,
    exponent: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| given!(element).power(given!(exponent)))
}

/// The determinant of multiplication by the element, in lowest terms.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_norm(
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    numerator: Out<*mut Integer>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fraction(options, numerator, denominator, |_| Ok(given!(element).norm()))
}

/// The trace of multiplication by the element, in lowest terms.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_trace(
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    numerator: Out<*mut Integer>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fraction(options, numerator, denominator, |_| Ok(given!(element).trace()))
}

/// The list of the coefficients of the characteristic polynomial over a denominator, the constant term first.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_characteristic_polynomial(
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    coefficients: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fractions(options, coefficients, denominator, |_| {
        Ok(vec![given!(element).characteristic_polynomial()?])
    })
}

/// The same for the monic minimal polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_minimal_polynomial(
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    coefficients: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fractions(options, coefficients, denominator, |_| Ok(vec![given!(element).minimal_polynomial()?]))
}

/// Whether the element is 0 in some field of the algebra.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_is_zero_divisor(
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| Ok(given!(element).is_zero_divisor()))
}

/// An iterator over elements: the image in each field of `icm_order_fields`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_components(
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(element).components(options)?, Item::Element))
}

/// For each embedding in C, a row with the real and the imaginary part of the image, over a denominator. Its
/// relative error is proved to be at most 2^-bits. The real embeddings come first.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_embeddings(
    element: Option<&Element>,
    bits: usize,
    options: Option<&SharedOptions>,
    rows: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fractions(options, rows, denominator, |options| {
        let parts = |image: Complex| vec![image.real, image.imaginary];
        Ok(given!(element).embeddings(bits, options)?.into_iter().map(parts).collect())
    })
}

/// Whether the element and its inverse both lie in the order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_is_unit(
    order: Option<&Order>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| given!(order).is_unit(given!(element)))
}

/// An iterator over elements: for each field of `icm_order_fields`, the one that is 1 there and 0 in the
/// others.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_idempotents(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(order).algebra().idempotents(options)?, Item::Element))
}

/// Frees an element.
#[unsafe(no_mangle)]
pub extern "C" fn icm_element_free(element: Option<Box<Element>>) {
    drop(element);
}
