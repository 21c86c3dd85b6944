//! Automorphisms and projections of algebras.

use super::boundary::{Out, Status, call, compute, given, put};
use super::numbers::sizes;
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Homomorphism, Ideal, Order, OrderIdeal};
use crate::arithmetic::{Integer, Matrix};
use crate::classes::monoid::Monoid;

/// The automorphism of the algebra of `order` that takes x to `element`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_automorphism(
    order: Option<&Order>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Homomorphism>,
) -> Status {
    compute(options, out, |_| given!(order).algebra().automorphism(given!(element)))
}

/// Complex conjugation on the algebra of `order`. Each of its fields must be CM or totally real.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_complex_conjugation(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Homomorphism>,
) -> Status {
    compute(options, out, |options| given!(order).algebra().complex_conjugation(options))
}

/// The projection of the algebra of `order` onto some of its fields, from the list of their positions in
/// `icm_order_fields`. It takes x to x.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_projection(
    order: Option<&Order>,
    fields: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Homomorphism>,
) -> Status {
    compute(options, out, |options| {
        given!(order).algebra().projection(&sizes(given!(fields), "position")?, options)
    })
}

/// The coordinates of the image of each member of the basis of the algebra, as rows over a denominator.
#[unsafe(no_mangle)]
pub extern "C" fn icm_homomorphism_matrix(
    map: Option<&Homomorphism>,
    rows: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    call(|| {
        given!(rows);
        given!(denominator);
        let matrix = given!(map).matrix_in_powers_of_x();
        put(rows, matrix.numerator);
        put(denominator, matrix.denominator);
        Ok(())
    })
}

/// The image of an element.
#[unsafe(no_mangle)]
pub extern "C" fn icm_homomorphism_element(
    map: Option<&Homomorphism>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |_| given!(map).element(given!(element)))
}

/// The image of a lattice.
#[unsafe(no_mangle)]
pub extern "C" fn icm_homomorphism_ideal(
    map: Option<&Homomorphism>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| given!(map).ideal(given!(ideal)))
}

/// The image of an order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_homomorphism_order(
    map: Option<&Homomorphism>,
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    compute(options, out, |_| given!(map).order(given!(order)))
}

/// The image of an ideal of R, as an ideal of the image of R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_homomorphism_order_ideal(
    map: Option<&Homomorphism>,
    ideal: Option<&OrderIdeal>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    compute(options, out, |_| given!(map).order_ideal(given!(ideal)))
}

/// The index of the image of a class under an automorphism that takes the order to itself.
#[unsafe(no_mangle)]
pub extern "C" fn icm_monoid_image(
    monoid: Option<&Monoid>,
    index: Option<&Integer>,
    map: Option<&Homomorphism>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(monoid).image(given!(index), given!(map), options))
}

/// Frees a homomorphism.
#[unsafe(no_mangle)]
pub extern "C" fn icm_homomorphism_free(map: Option<Box<Homomorphism>>) {
    drop(map);
}
