//! Matrices: titles, then a constructor or a literal.

use super::expression::Evaluator;
use super::literal::literal;
use super::source::Source;
use super::statement::Statement;
use super::{constructor, lexer, title};
use crate::arithmetic::Matrix;
use crate::runtime::{Result, require};

/// Reads an integer matrix, square or not: nested lists, `[0, -5; 1, 0]`, printed rows, a call such
/// as `matrix(ZZ, 2, 2, [...])`, a LaTeX environment, or a table with one row on each line.
pub fn read_matrix(text: &str) -> Result<Matrix> {
    let (source, mut tokens) = (Source(text), lexer::tokens(text)?);
    // Its header looks like a comment, and its lines of indices like rows.
    require!(!text.contains("%MatrixMarket"), "Matrix Market files are not read; write one row on each line");
    let length = title::length(source, &tokens);
    let (titles, rest) = tokens.split_at_mut(length);
    let body = Statement::new(source, rest, "matrix")?.body;
    let evaluator = &mut Evaluator::of_constants(source);
    let matrix = match constructor::call(source, body) {
        Some(call) => call.matrix(evaluator)?,
        None => literal(evaluator, body)?,
    };
    title::check(source, titles, &matrix)?;
    Ok(matrix)
}
