//! Matrices: titles, then a constructor or a literal.

use super::expression::{Evaluator, Quotient};
use super::literal::literal;
use super::source::Source;
use super::statement::Statement;
use super::{constructor, lexer, title};
use crate::arithmetic::{Integer, Matrix, RationalMatrix};
use crate::runtime::{Result, limits, require};

/// Reads an integer matrix, square or not: nested lists, `[0, -5; 1, 0]`, printed rows, a call such
/// as `matrix(ZZ, 2, 2, [...])`, a LaTeX environment, or a table with one row on each line.
pub fn read_matrix(text: &str) -> Result<Matrix> {
    Ok(read_entries(text, false)?.map(|(numerator, _)| numerator.clone()))
}

/// As [`read_matrix`], but entries may be fractions.
pub fn read_rational_matrix(text: &str) -> Result<RationalMatrix> {
    let (entries, mut common) = (read_entries(text, true)?, Integer::ONE);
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
    let (source, mut tokens) = (Source(text), lexer::tokens(text)?);
    // Its header looks like a comment, and its lines of indices like rows.
    require!(!text.contains("%MatrixMarket"), "Matrix Market files are not read; write one row on each line");
    let length = title::length(source, &tokens);
    let (titles, rest) = tokens.split_at_mut(length);
    let body = Statement::new(source, rest, "matrix")?.body;
    let evaluator = &mut Evaluator::of_constants(source);
    evaluator.allows_fractions = allows_fractions;
    let matrix = match constructor::call(source, body) {
        Some(call) => call.matrix(evaluator)?,
        None => literal(evaluator, body)?,
    };
    title::check(source, titles, &matrix)?;
    Ok(matrix)
}
