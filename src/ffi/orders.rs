//! Orders. An order also stands for the algebra that holds it.

use std::ffi::c_char;

use super::boundary::{Out, Status, call, call_with, compute, give, given, handles, put, text, texts};
use super::iterators::{Item, Stream};
use super::numbers::row;
use super::shared_options::SharedOptions;
use crate::algebra::{Algebra, Element, Ideal, Order};
use crate::arithmetic::{Integer, Matrix, Polynomial};
use crate::runtime::{Error, Result, require};
use crate::text::read_polynomial;

/// The list of the coefficients, as a polynomial of x also where the algebra computes with a multiple of x.
fn polynomial_of_x(algebra: &Algebra, polynomial: &Polynomial) -> Matrix {
    row(algebra.unscaled(polynomial).coefficients())
}

/// Z[x]/(f), for the text of a monic square-free polynomial, or a ring such as "Z[2i]".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_order_new(polynomial: *const c_char, out: Out<*mut Order>) -> Status {
    // SAFETY: a string, by the header's rules.
    give(out, || Order::parse(unsafe { text(polynomial) }?))
}

/// The order in Q[x]/(f) that elements such as "x, 3/x" generate. f is any square-free polynomial over Q. If it
/// is not monic then x is not integral, but coordinates and text still refer to x. With the generators "x", a ring such
/// as "Z[sqrt(2), sqrt(3)]" stands for itself, as in `icm_order_new`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_order_from_generators(
    polynomial: *const c_char,
    generators: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    compute(options, out, |_| {
        // SAFETY: a string, by the header's rules.
        let polynomial = unsafe { text(polynomial) }?;
        // SAFETY: a string, by the header's rules.
        let generators = unsafe { text(generators) }?;
        let algebra = Algebra::parse(polynomial)?;
        if generators == "x" && algebra.root_description().is_some() {
            return Order::parse(polynomial);
        }
        let generators = algebra.parse_generators(generators)?;
        require!(
            algebra.scale().is_one() || generators != algebra.parse_elements("x")?,
            "the polynomial is not monic, so x is not integral; give generators that are, such as {}x",
            algebra.scale()
        );
        Order::generated_by(&algebra, &generators)
    })
}

/// The order that these elements generate in the algebra of `order`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_order_from_elements(
    order: Option<&Order>,
    elements: *const *const Element,
    count: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    compute(options, out, |_| {
        // SAFETY: an array, by the header's rules.
        Order::generated_by(given!(order).algebra(), &unsafe { handles(elements, count) }?)
    })
}

/// Z[x, q/x], for the LMFDB label of an isogeny class such as "2.5.a_g".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_order_from_lmfdb(
    label: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    // SAFETY: a string, by the header's rules.
    compute(options, out, |_| Order::from_isogeny_class(unsafe { text(label) }?))
}

/// The product of the Z[x]/(f). The polynomials may repeat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_order_from_fields(
    polynomials: *const *const c_char,
    count: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    compute(options, out, |_| {
        // SAFETY: an array of strings, by the header's rules.
        let polynomials = unsafe { texts(polynomials, count) }?.map(|text| read_polynomial(text?));
        Order::from_fields(&polynomials.collect::<Result<Vec<_>>>()?)
    })
}

/// The same for any square-free polynomials over Q: the product of the rings Z[ax], where a is the least common
/// multiple of their leading coefficients once each is primitive. Coordinates and text refer to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_order_scaled(
    polynomials: *const *const c_char,
    count: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    compute(options, out, |_| {
        // SAFETY: an array of strings, by the header's rules.
        let polynomials = unsafe { texts(polynomials, count) }?.collect::<Result<Vec<_>>>()?;
        Ok(Order::new(&Algebra::parse_product(&polynomials)?))
    })
}

/// The ring in which row j of `table[i]` is the product of basis elements i and j.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_order_from_table(
    table: *const *const Matrix,
    count: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    // SAFETY: an array, by the header's rules.
    compute(options, out, |_| Order::from_table(&unsafe { handles(table, count) }?))
}

/// The ring that commuting semisimple matrices generate. `basis` may be NULL; it gets an iterator over
/// the matrices that coordinates refer to.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_order_from_matrices(
    matrices: *const *const Matrix,
    count: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
    basis: Out<*mut Stream>,
) -> Status {
    call_with(options, |_| {
        let out = Some(given!(out));
        // SAFETY: an array, by the header's rules.
        let (order, matrices) = Order::from_matrices(&unsafe { handles(matrices, count) }?)?;
        put(basis, Stream::of(matrices, Item::Matrix)?);
        put(out, order);
        Ok(())
    })
}

/// The rank over Z.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_degree(order: Option<&Order>, out: Out<usize>) -> Status {
    give(out, || Ok(given!(order).algebra().degree()))
}

/// The coefficients of f as a list, the constant term first, if the algebra was made as Q[x]/(f). They are
/// coprime integers.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_polynomial(order: Option<&Order>, out: Out<*mut Matrix>) -> Status {
    give(out, || {
        let algebra = given!(order).algebra();
        let refusal = || Error::BadInput(format!("{algebra} is not given by one polynomial"));
        Ok(polynomial_of_x(algebra, algebra.polynomial().ok_or_else(refusal)?))
    })
}

/// An iterator over matrices: the list of the coefficients of an irreducible polynomial for each number field.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_fields(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        let algebra = given!(order).algebra();
        let fields = algebra.fields(options)?;
        Stream::of(fields.iter().map(|field| polynomial_of_x(algebra, field)).collect(), Item::Matrix)
    })
}

/// What makes the algebra again, as an iterator over matrices: the table for `icm_order_from_table`, or else
/// the list of the coefficients of each polynomial for `icm_order_scaled`, or if they are monic for
/// `icm_order_from_fields`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_algebra(
    order: Option<&Order>,
    is_table: Out<bool>,
    out: Out<*mut Stream>,
) -> Status {
    call(|| {
        let algebra = given!(order).algebra();
        given!(is_table);
        given!(out);
        let table = algebra.multiplication_table();
        let polynomials =
            || algebra.pieces().map(|(polynomial, _)| polynomial_of_x(algebra, polynomial)).collect();
        let matrices = Stream::of(table.map_or_else(polynomials, <[Matrix]>::to_vec), Item::Matrix)?;
        put(is_table, table.is_some());
        put(out, matrices);
        Ok(())
    })
}

/// The order as its own unit ideal, which gives its basis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_as_ideal(order: Option<&Order>, out: Out<*mut Ideal>) -> Status {
    give(out, || Ok(given!(order).as_ideal().clone()))
}

/// The basis, as in "1, x, (x^2 + 1)/2".
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_to_text(order: Option<&Order>, out: Out<*mut c_char>) -> Status {
    give(out, || Ok(given!(order).to_string()))
}

/// The determinant of the trace form on a basis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_discriminant(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |_| Ok(given!(order).discriminant()))
}

/// The maximal order O.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_maximal_order(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    compute(options, out, |options| given!(order).maximal_order(options))
}

/// [O : R].
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_index(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(order).index(options))
}

/// The conductor (R : O).
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_conductor(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |options| given!(order).conductor(options))
}

/// An iterator over the maximal ideals that contain the conductor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_singular_primes(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(order).singular_primes(options)?, Item::Ideal))
}

/// Whether the trace dual is invertible.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_is_gorenstein(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| Ok(given!(order).is_gorenstein()))
}

/// Whether every overorder is Gorenstein.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_is_bass(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |options| given!(order).is_bass(options))
}

/// The largest dimension of R^t / P R^t over R/P.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_cohen_macaulay_type(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<usize>,
) -> Status {
    compute(options, out, |options| given!(order).cohen_macaulay_type(options))
}

/// RS, the least order that contains both.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_product(
    first: Option<&Order>,
    second: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    compute(options, out, |_| given!(first).product(given!(second)))
}

/// The number of real embeddings of the algebra. They come first in `icm_element_embeddings`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_real_place_count(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<usize>,
) -> Status {
    compute(options, out, |options| given!(order).algebra().real_place_count(options))
}

/// Frees an order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_free(order: Option<Box<Order>>) {
    drop(order);
}
