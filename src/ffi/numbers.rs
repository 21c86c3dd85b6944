//! Integers and matrices.

use std::collections::BTreeMap;
use std::ffi::c_char;

use super::boundary::{Out, Status, array, call, call_with, fill, give, given, handles, put, text};
use super::shared_options::SharedOptions;
use crate::arithmetic::{Integer, Matrix, Rational};
use crate::runtime::{Error, Options, Result, require};
use crate::text::{self as reader, CoefficientOrder};

fn word(integer: &Integer) -> Result<i64> {
    integer.to_i64().ok_or_else(|| {
        Error::LimitReached(format!("an integer of {} bits overflows int64_t", integer.bits()))
    })
}

/// A list of integers as a matrix with one row.
pub fn row(entries: &[Integer]) -> Matrix {
    Matrix::with_rows(entries.len(), [entries])
}

/// The entries of a matrix with one row.
pub fn list(matrix: &Matrix) -> Result<&[Integer]> {
    require!(matrix.height() == 1, "expected a matrix with one row, but it has {}", matrix.height());
    Ok(matrix.entries())
}

/// A list of positions or of ranks. An error calls its entries by the noun.
pub fn sizes(matrix: &Matrix, noun: &str) -> Result<Vec<usize>> {
    let size = |entry: &Integer| {
        entry.to_usize().ok_or_else(|| Error::BadInput(format!("the {noun} {entry} is out of range")))
    };
    list(matrix)?.iter().map(size).collect()
}

/// An entry point that gives a rational number.
pub fn compute_fraction(
    options: Option<&SharedOptions>,
    numerator: Out<*mut Integer>,
    denominator: Out<*mut Integer>,
    body: impl FnOnce(&Options) -> Result<Rational>,
) -> Status {
    call_with(options, |options| {
        given!(numerator);
        given!(denominator);
        let fraction = body(options)?;
        put(numerator, fraction.numerator().clone());
        put(denominator, fraction.denominator().clone());
        Ok(())
    })
}

/// A row for each value, with its count.
pub fn tally(counts: &BTreeMap<Integer, Integer>) -> Matrix {
    Matrix::with_rows(2, counts.iter().map(|(value, count)| [value.clone(), count.clone()]))
}

/// An entry point that gives one or more rows of rational numbers, over their least common denominator.
pub fn compute_fractions(
    options: Option<&SharedOptions>,
    numerators: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
    body: impl FnOnce(&Options) -> Result<Vec<Vec<Rational>>>,
) -> Status {
    call_with(options, |options| {
        given!(numerators);
        given!(denominator);
        let rows = body(options)?;
        let common = Integer::lcm_of(rows.iter().flatten().map(Rational::denominator));
        let numerator = |row: usize, column: usize| (&rows[row][column] * &common).into_integer();
        put(numerators, Matrix::from_fn(rows.len(), rows[0].len(), numerator));
        put(denominator, common);
        Ok(())
    })
}

/// An integer from its decimal digits, after an optional sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_integer_from_text(digits: *const c_char, out: Out<*mut Integer>) -> Status {
    // SAFETY: a string, by the header's rules.
    give(out, || unsafe { text(digits) }?.parse::<Integer>())
}

/// An integer from a machine word.
#[unsafe(no_mangle)]
pub extern "C" fn icm_integer_from_int64(value: i64, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(Integer::from(value)))
}

/// An integer from its sign and the bytes of its magnitude, the least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_integer_from_bytes(
    negative: bool,
    bytes: *const u8,
    length: usize,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || {
        // A byte holds more than 12/5 digits.
        crate::runtime::limits::check(
            "the number of digits",
            length.saturating_mul(12) / 5,
            crate::runtime::limits::EXPANDED_DIGITS,
        )?;
        // SAFETY: an array, by the header's rules.
        Ok(Integer::from_bytes(negative, unsafe { array(bytes, length) }?))
    })
}

/// The decimal digits, after a minus sign if it is negative.
#[unsafe(no_mangle)]
pub extern "C" fn icm_integer_to_text(integer: Option<&Integer>, out: Out<*mut c_char>) -> Status {
    give(out, || Ok(given!(integer).to_string()))
}

/// The value, or ICM_LIMIT_REACHED if it overflows.
#[unsafe(no_mangle)]
pub extern "C" fn icm_integer_to_int64(integer: Option<&Integer>, out: Out<i64>) -> Status {
    give(out, || word(given!(integer)))
}

/// The number of bytes of the magnitude. It is 0 for 0.
#[unsafe(no_mangle)]
pub extern "C" fn icm_integer_byte_length(integer: Option<&Integer>, out: Out<usize>) -> Status {
    give(out, || Ok(given!(integer).bits().div_ceil(8)))
}

/// The sign, and the `icm_integer_byte_length` bytes of the magnitude, the least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_integer_to_bytes(
    integer: Option<&Integer>,
    negative: Out<bool>,
    bytes: *mut u8,
    capacity: usize,
) -> Status {
    give(negative, || {
        let integer = given!(integer);
        // SAFETY: a buffer, by the header's rules.
        unsafe { fill(bytes, capacity, &integer.magnitude_bytes()) }?;
        Ok(integer.is_negative())
    })
}

/// Frees an integer.
#[unsafe(no_mangle)]
pub extern "C" fn icm_integer_free(integer: Option<Box<Integer>>) {
    drop(integer);
}

fn shaped(
    rows: usize,
    columns: usize,
    entries: impl FnOnce(usize) -> Result<Vec<Integer>>,
) -> Result<Matrix> {
    require!(rows > 0, "the matrix is empty: it has no row 1");
    require!(rows == 1 || columns > 0, "row 1 of the matrix is empty");
    Ok(Matrix::from_entries(rows, columns, entries(rows.saturating_mul(columns))?))
}

/// A matrix from machine words, row after row. A list is a matrix with one row, which may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_matrix_from_int64(
    rows: usize,
    columns: usize,
    entries: *const i64,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || {
        shaped(rows, columns, |count| {
            // SAFETY: an array, by the header's rules.
            Ok(unsafe { array(entries, count) }?.iter().map(|&entry| entry.into()).collect())
        })
    })
}

/// A matrix from integers of any size, row after row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_matrix_from_integers(
    rows: usize,
    columns: usize,
    entries: *const *const Integer,
    out: Out<*mut Matrix>,
) -> Status {
    // SAFETY: an array, by the header's rules.
    give(out, || shaped(rows, columns, |count| unsafe { handles(entries, count) }))
}

/// A matrix from text such as "[[0,-5],[1,0]]" or "[0,-5; 1,0]".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_matrix_parse(matrix: *const c_char, out: Out<*mut Matrix>) -> Status {
    // SAFETY: a string, by the header's rules.
    give(out, || reader::read_matrix(unsafe { text(matrix) }?))
}

/// As `icm_matrix_parse`, for a matrix whose entries may be fractions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_matrix_parse_rational(
    matrix: *const c_char,
    rows: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    call(|| {
        let outputs = (Some(given!(rows)), Some(given!(denominator)));
        // SAFETY: a string, by the header's rules.
        let matrix = reader::read_rational_matrix(unsafe { text(matrix) }?)?;
        put(outputs.0, matrix.numerator);
        put(outputs.1, matrix.denominator);
        Ok(())
    })
}

/// The numbers of rows and of columns.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_shape(matrix: Option<&Matrix>, rows: Out<usize>, columns: Out<usize>) -> Status {
    call(|| {
        let matrix = given!(matrix);
        given!(rows);
        given!(columns);
        put(rows, matrix.height());
        put(columns, matrix.width());
        Ok(())
    })
}

/// One entry.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_entry(
    matrix: Option<&Matrix>,
    row: usize,
    column: usize,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || {
        let matrix = given!(matrix);
        let height = matrix.height();
        let width = matrix.width();
        require!(
            row < height && column < width,
            "the entry ({row}, {column}) is out of range: the matrix is {height} x {width}"
        );
        Ok(matrix[row][column].clone())
    })
}

/// All entries, row after row, or ICM_LIMIT_REACHED if one overflows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_matrix_to_int64(
    matrix: Option<&Matrix>,
    entries: *mut i64,
    capacity: usize,
) -> Status {
    call(|| {
        let words = given!(matrix).entries().iter().map(word).collect::<Result<Vec<i64>>>()?;
        // SAFETY: a buffer, by the header's rules.
        unsafe { fill(entries, capacity, &words) }
    })
}

/// Nested lists, as in "[[0, -5], [1, 0]]".
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_to_text(matrix: Option<&Matrix>, out: Out<*mut c_char>) -> Status {
    give(out, || Ok(given!(matrix).to_string()))
}

/// Frees a matrix.
#[unsafe(no_mangle)]
pub extern "C" fn icm_matrix_free(matrix: Option<Box<Matrix>>) {
    drop(matrix);
}

/// The text of the polynomial with coefficients such as "[5, 0, 1]", for any function that takes one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_polynomial_from_coefficients(
    coefficients: *const c_char,
    constant_first: bool,
    out: Out<*mut c_char>,
) -> Status {
    let order = if constant_first { CoefficientOrder::ConstantFirst } else { CoefficientOrder::ConstantLast };
    // SAFETY: a string, by the header's rules.
    give(out, || Ok(reader::read_coefficients(unsafe { text(coefficients) }?, order)?.to_string()))
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::mem::MaybeUninit;

    use super::*;

    #[test]
    fn two_outputs_may_share_one_uninitialised_address() {
        let matrix = Matrix::zero(2, 3);
        let both = Cell::new(MaybeUninit::uninit());
        assert!(matches!(icm_matrix_shape(Some(&matrix), Some(&both), Some(&both)), Status::IcmOk));
        // SAFETY: the call succeeded, so it wrote its outputs.
        assert_eq!(unsafe { both.get().assume_init() }, 3);
    }
}
