//! Lists of conjugacy classes.

use std::ffi::c_char;

use super::boundary::{Out, Status, compute, give, given, text};
use super::conjugacy::GroupCode;
use super::iterators::{Item, Stream};
use super::numbers::row;
use super::shared_options::SharedOptions;
use crate::algebra::{Algebra, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::conjugacy::MatrixClasses;

/// The classes under GL(n, Z) of the semisimple matrices with this characteristic polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_matrix_classes_new(
    polynomial: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut MatrixClasses>,
) -> Status {
    compute(options, out, |options| {
        // SAFETY: a string, by the header's rules.
        MatrixClasses::new(&Algebra::parse_radical(unsafe { text(polynomial) }?)?.1, options)
    })
}

/// The classes under a group of those at which functions of x, such as "3/x", are integral. "x" keeps all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_matrix_classes_over(
    group: GroupCode,
    polynomial: *const c_char,
    generators: *const c_char,
    options: Option<&SharedOptions>,
    out: Out<*mut MatrixClasses>,
) -> Status {
    compute(options, out, |options| {
        // SAFETY: a string, by the header's rules.
        let (algebra, polynomial) = Algebra::parse_radical(unsafe { text(polynomial) }?)?;
        // SAFETY: a string, by the header's rules.
        let generators = unsafe { text(generators) }?;
        let elements = [vec![algebra.root()], algebra.parse_generators(generators)?].concat();
        MatrixClasses::over(group.read()?, &polynomial, &Order::generated_by(&algebra, &elements)?, options)
    })
}

/// Whether a factor repeats. Then the matrices that are not semisimple form infinitely many more classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_is_semisimple_only(
    matrices: Option<&MatrixClasses>,
    out: Out<bool>,
) -> Status {
    give(out, || Ok(given!(matrices).is_semisimple_only()))
}

/// The list of the coefficients of the minimal polynomial of the matrices.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_minimal_polynomial(
    matrices: Option<&MatrixClasses>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(row(given!(matrices).minimal_polynomial().coefficients())))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_size(
    matrices: Option<&MatrixClasses>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(matrices).size().clone()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_assumes_grh(matrices: Option<&MatrixClasses>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(matrices).assumes_grh()))
}

/// An iterator over small matrices, one from each class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_iterator(
    matrices: Option<&MatrixClasses>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(matrices).iter(options)?, Item::Matrix)))
}

/// The index of the class of a matrix.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_index_of(
    matrices: Option<&MatrixClasses>,
    matrix: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Integer>,
) -> Status {
    compute(options, out, |options| given!(matrices).index_of(given!(matrix), options))
}

/// Frees the matrix classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_classes_free(matrices: Option<Box<MatrixClasses>>) {
    drop(matrices);
}
