//! Fractional ideals and their isomorphisms.

use std::ffi::c_char;

use super::boundary::{Out, Status, call, call_with, compute, give, given, put, text};
use super::numbers::compute_fraction;
use super::reasons::{ObstructionKind, describe};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, Ideal, Order};
use crate::arithmetic::{Integer, Matrix, Rational};
use crate::classes::isomorphism::Isomorphism;
use crate::runtime::{Result, require};

fn elements(order: &Order, rows: &Matrix, denominator: &Integer) -> Result<Vec<Element>> {
    rows.rows().map(|row| order.algebra().element_in_powers_of_x(row, denominator)).collect()
}

/// The ideal of `order` with generators such as "2, x + 1", or a product such as "(2, 1 + sqrt(-5))^2 (3, x + 1)".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_ideal_parse(
    order: Option<&Order>,
    generators: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| {
        let order = given!(order);
        // SAFETY: a string, by the header's rules.
        order.parse_ideal(unsafe { text(generators) }?)
    })
}

/// The ideal that the elements row / denominator generate over `order`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_from_generators(
    order: Option<&Order>,
    rows: Option<&Matrix>,
    denominator: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| {
        given!(order).ideal(&elements(given!(order), given!(rows), given!(denominator))?)
    })
}

/// The lattice that the elements row / denominator span over Z, in the algebra of `order`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_from_basis(
    order: Option<&Order>,
    rows: Option<&Matrix>,
    denominator: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| {
        Ideal::from_basis(
            given!(order).algebra(),
            &elements(given!(order), given!(rows), given!(denominator))?,
        )
    })
}

/// The Hermite basis: a lower triangular matrix with one element a row, and the least denominator.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_basis(
    ideal: Option<&Ideal>,
    rows: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    call(|| {
        let ideal = given!(ideal);
        let rows = given!(rows);
        let denominator = given!(denominator);
        let basis = ideal.algebra().in_powers_of_x(ideal.basis_matrix(), ideal.denominator());
        put(Some(rows), basis.numerator);
        put(Some(denominator), basis.denominator);
        Ok(())
    })
}

/// The basis, as in "2, x + 1".
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_to_text(ideal: Option<&Ideal>, out: Out<*mut c_char>) -> Status {
    give(out, || Ok(given!(ideal).to_string()))
}

/// Whether two ideals of one algebra are equal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_equal(first: Option<&Ideal>, second: Option<&Ideal>, out: Out<bool>) -> Status {
    give(out, || given!(first).with(given!(second), PartialEq::eq))
}

/// Whether `second` lies in `first`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_contains(
    first: Option<&Ideal>,
    second: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| given!(first).contains(given!(second)))
}

/// Whether the element lies in the ideal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_contains_element(
    ideal: Option<&Ideal>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| given!(ideal).contains_element(given!(element)))
}

/// I + J.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_sum(
    first: Option<&Ideal>,
    second: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| given!(first).sum(given!(second)))
}

/// I J.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_product(
    first: Option<&Ideal>,
    second: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| given!(first).product(given!(second)))
}

/// The intersection.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_intersection(
    first: Option<&Ideal>,
    second: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| given!(first).intersection(given!(second)))
}

/// (I : J), the elements a with aJ inside I.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_colon(
    first: Option<&Ideal>,
    second: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| given!(first).colon(given!(second)))
}

/// aI, for an element a that is not a zero divisor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_scaled(
    ideal: Option<&Ideal>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| given!(ideal).scaled(given!(element)))
}

/// I^n. The power 0 is the multiplicator ring, and a negative one needs I to be invertible in that ring.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_power(
    ideal: Option<&Ideal>,
    exponent: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| given!(ideal).power(given!(exponent)))
}

/// A few elements that generate an ideal of an order over it, as rows over a denominator.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_generators(
    ideal: Option<&Ideal>,
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    rows: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    call_with(options, |_| {
        let ideal = given!(ideal);
        given!(rows);
        given!(denominator);
        let generators = ideal.generators_over(given!(order))?;
        let numerators = Element::numerators(ideal.algebra(), &generators, ideal.denominator());
        let fraction = ideal.algebra().in_powers_of_x(&numerators, ideal.denominator());
        put(rows, fraction.numerator);
        put(denominator, fraction.denominator);
        Ok(())
    })
}

/// dI, for the least positive integer d that takes I into the order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_integral(
    ideal: Option<&Ideal>,
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| given!(ideal).integral_in(given!(order)))
}

/// The elements a with Tr(aI) inside Z.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_trace_dual(
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |_| Ok(given!(ideal).trace_dual()))
}

/// (I : I).
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_multiplicator_ring(
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    compute(options, out, |_| Ok(given!(ideal).multiplicator_ring()))
}

/// [I : J] as a fraction in lowest terms. The denominator is 1 if J lies in I.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_index(
    first: Option<&Ideal>,
    second: Option<&Ideal>,
    options: Option<&SharedOptions>,
    numerator: Out<*mut Integer>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fraction(options, numerator, denominator, |_| {
        let (above, below) = given!(first).index(given!(second))?;
        Ok(Rational::new(&above, &below))
    })
}

/// Whether I (R : I) = R. It is an error if I is not an ideal of R.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_is_invertible(
    ideal: Option<&Ideal>,
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| given!(ideal).is_invertible_in(given!(order)))
}

/// Whether two ideals are isomorphic at every prime.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_is_weakly_equivalent(
    first: Option<&Ideal>,
    second: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<bool>,
) -> Status {
    compute(options, out, |_| given!(first).is_weakly_equivalent(given!(second)))
}

/// The lattice of a matrix A with square-free minimal polynomial. It lies in Q[x]/(f) if the characteristic
/// polynomial f is square-free, and otherwise in the product of the Q[x]/(g) over its irreducible factors
/// with repeats. `basis` may be NULL; its rows over the denominator of the ideal are the w with x w = A w.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_from_matrix(
    matrix: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
    basis: Out<*mut Matrix>,
) -> Status {
    call_with(options, |options| {
        let out = Some(given!(out));
        let (ideal, elements) = Ideal::from_matrix(given!(matrix), options)?;
        put(basis, Element::numerators(ideal.algebra(), &elements, ideal.denominator()));
        put(out, ideal);
        Ok(())
    })
}

/// The matrix A with x w = A w, for the Hermite basis w.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_to_matrix(
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |_| {
        let ideal = given!(ideal);
        require!(ideal.algebra().scale().is_one(), "the lattice has no matrix: x is not integral");
        ideal.matrix()
    })
}

/// Frees an ideal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_ideal_free(ideal: Option<Box<Ideal>>) {
    drop(ideal);
}

/// Decides whether aI = J for some a, where I is `source` and J is `target`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isomorphism_new(
    source: Option<&Ideal>,
    target: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Isomorphism>,
) -> Status {
    compute(options, out, |options| given!(source).isomorphism_to(given!(target), options))
}

/// The principal ideal test: decides whether aR = I for some a.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_is_principal(
    order: Option<&Order>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Isomorphism>,
) -> Status {
    compute(options, out, |options| given!(order).is_principal(given!(ideal), options))
}

/// The answer.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isomorphism_exists(isomorphism: Option<&Isomorphism>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(isomorphism).exists()))
}

/// Whether the result rests on the generalised Riemann hypothesis, or on a probable prime. A yes never does.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isomorphism_assumes_grh(isomorphism: Option<&Isomorphism>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(isomorphism).assumes_grh()))
}

/// If it does, a clause that says why it was not proved. Otherwise "".
#[unsafe(no_mangle)]
pub extern "C" fn icm_isomorphism_grh_reason(
    isomorphism: Option<&Isomorphism>,
    out: Out<*mut c_char>,
) -> Status {
    give(out, || Ok(given!(isomorphism).grh_reason().unwrap_or_default()))
}

/// As `icm_conjugacy_reason`, so `message` and `prime` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isomorphism_reason(
    isomorphism: Option<&Isomorphism>,
    kind: Out<ObstructionKind>,
    message: Out<*mut c_char>,
    prime: Out<*mut Integer>,
) -> Status {
    call(|| describe(given!(isomorphism).reason(), |reason| format!("{reason:#}"), kind, message, prime))
}

/// The a with aI = J, checked exactly, or ICM_LIMIT_REACHED if it is too large to expand.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isomorphism_element(
    isomorphism: Option<&Isomorphism>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |options| given!(isomorphism).element(options))
}

/// Frees a decision on two ideals.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isomorphism_free(isomorphism: Option<Box<Isomorphism>>) {
    drop(isomorphism);
}
