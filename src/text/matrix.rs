//! Matrices: titles, then a literal in its wrappers.

use super::expression::{Evaluator, Quotient};
use super::literal::{argument, literal};
use super::source::Source;
use super::statement::Statement;
use super::token::{Bracket, Kind, Token};
use super::vocabulary::Role;
use super::wrapper::{UNKNOWN, Wrappers};
use super::{grid, lexer, title};
use crate::arithmetic::{Integer, Matrix, RationalMatrix};
use crate::runtime::{Result, limits, require};

/// Reads an integer matrix, square or not: nested lists, `[0, -5; 1, 0]`, printed rows, a call such
/// as `matrix(ZZ, 2, 2, [...])`, a LaTeX environment, or a table with one row on each line.
pub fn read_matrix(text: &str) -> Result<Matrix> {
    Ok(read_entries(text, false)?.map(|(numerator, _)| numerator.clone()))
}

/// As [`read_matrix`], but entries may be fractions.
pub fn read_rational_matrix(text: &str) -> Result<RationalMatrix> {
    let entries = read_entries(text, true)?;
    let mut common = Integer::ONE;
    // Each entry grows by the common denominator, so that shares the limit on the length of a text.
    let limit = limits::DIGITS.min(limits::TEXT_BYTES / entries.entries().len());
    for (_, denominator) in entries.entries() {
        common = common.lcm(denominator);
        limits::check("the number of digits of the common denominator", common.bits() * 3 / 10, limit)?;
    }
    RationalMatrix::new(
        &entries.map(|(numerator, denominator)| numerator * common.divided_by(denominator)),
        &common,
    )
}

fn read_entries(text: &str, allows_fractions: bool) -> Result<Matrix<Quotient>> {
    let source = Source(text);
    let mut tokens = grid::entries(source, &lexer::tokens(text)?);
    // Its header looks like a comment, and its lines of indices like rows.
    require!(!text.contains("%MatrixMarket"), "Matrix Market files are not read; write one row on each line");
    let length = title::length(source, &tokens);
    let (titles, rest) = tokens.split_at_mut(length);
    let (Statement { body, .. }, wrappers) = Statement::unwrapped(source, rest, "matrix")?;
    check_wrappers(source, &wrappers, body)?;
    let evaluator = &mut Evaluator::of_constants(source);
    evaluator.allows_fractions = allows_fractions && !wrappers.settings.is_integral;
    let matrix =
        if wrappers.functions.is_empty() { literal(evaluator, body)? } else { argument(evaluator, body)? };
    let matrix = shaped(evaluator, matrix, &wrappers)?;
    limits::check("the number of rows", matrix.height(), limits::MATRIX_SIZE)?;
    limits::check("the number of columns", matrix.width(), limits::MATRIX_SIZE)?;
    wrappers.require_held(matrix.entries().iter().map(|(numerator, _)| numerator))?;
    title::check(source, titles, &matrix)?;
    Ok(if wrappers.is_transposed { matrix.transposed() } else { matrix })
}

/// Refuses the wrappers that would make something else of a matrix: `poly(A)` is its characteristic polynomial.
fn check_wrappers(source: Source, wrappers: &Wrappers, body: &[Token]) -> Result<()> {
    if let Some(&variable) = wrappers.settings.variables.first() {
        return source.refuse(&[variable], UNKNOWN);
    }
    let is_nested = body.len() > 1 && body[..2].iter().all(|token| token.kind == Kind::Open(Bracket::Square));
    for function in &wrappers.functions {
        if matches!(function.role, Role::Polynomial(..) | Role::PolynomialRing) {
            return source.refuse(&[function.token], UNKNOWN);
        }
        if is_nested && source.spelling(function.token) == "mattranspose" {
            let cause =
                "PARI leaves the rows of a list of lists as they are; write the matrix as [a, b; c, d]";
            return source.refuse(&[function.token], cause);
        }
    }
    Ok(())
}

/// Cuts a flat list into rows of the stated size, or checks that given rows have it.
fn shaped(
    evaluator: &mut Evaluator,
    matrix: Matrix<Quotient>,
    wrappers: &Wrappers,
) -> Result<Matrix<Quotient>> {
    let source = evaluator.source;
    let count = matrix.entries().len();
    let mut size = |tokens: &[Token]| match evaluator.integer(tokens)?.to_usize() {
        Some(size) if size > 0 && count.is_multiple_of(size) => Ok(size),
        _ => source.refuse(tokens, &format!("this size does not fit the {count} entries")),
    };
    let is_sage =
        wrappers.functions.last().is_some_and(|function| source.spelling(function.token) == "matrix");
    let (height, width) = match wrappers.sizes[..] {
        [height, width] => (size(height)?, size(width)?),
        [only] => match size(only)? {
            height if height * height == count || is_sage => (height, count / height),
            _ => {
                return source.refuse(only, "this counts rows in Sage and columns in Magma; give both sizes");
            }
        },
        _ if wrappers.roles().any(|role| role == Role::Group) => (count.isqrt(), count.isqrt()),
        _ => return Ok(matrix),
    };
    if height * width != count || ![1, height].contains(&matrix.height()) {
        let place = wrappers.sizes.first().map_or_else(|| wrappers.functions[0].token, |size| size[0]);
        return source.refuse(&[place], &format!("the entries do not form {height} rows of {width}"));
    }
    Ok(Matrix::from_entries(height, width, matrix.entries().to_vec()))
}
