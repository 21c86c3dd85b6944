//! The readers of matrices.

use std::rc::Rc;

use super::value::{Expected, Reader};
use crate::arithmetic::{Matrix, RationalMatrix};
use crate::runtime::{Error, Result, excerpt, limits, require};
use crate::syntax::source::Source;
use crate::syntax::{grid, lexer, title};

/// Reads an integer matrix, square or not: nested lists, `[0, -5; 1, 0]`, printed rows, a call such as
/// `matrix(ZZ, 2, 2, [...])`, a LaTeX environment, a table with one row on each line, or a product or a power of these.
pub fn read_matrix(text: &str) -> Result<Matrix> {
    let matrix = read_rational_matrix(text)?;
    let fraction = matrix.fractions().enumerate().find(|(_, entry)| !entry.denominator().is_one());
    let Some((index, entry)) = fraction else { return Ok(matrix.numerator) };
    let row = index / matrix.numerator.width() + 1;
    Err(Error::BadInput(format!("row {row}: the entry {} is not an integer", excerpt(&entry.to_string()))))
}

/// As [`read_matrix`], but entries may be fractions.
pub fn read_rational_matrix(text: &str) -> Result<RationalMatrix> {
    let source = Source(text);
    let mut tokens = grid::entries(source, &lexer::tokens(text)?);
    // Its header looks like a comment, and its lines of indices like rows.
    require!(!text.contains("%MatrixMarket"), "Matrix Market files are not read; write one row on each line");
    let length = title::length(source, &tokens);
    let (titles, rest) = tokens.split_at_mut(length);
    source.pair_brackets(rest)?;
    let matrix =
        Reader::new(text, Expected::Matrix).read(rest, "matrix", |reader, term, _| reader.matrix(term))?;
    limits::check("the number of rows", matrix.numerator.height(), limits::MATRIX_SIZE)?;
    limits::check("the number of columns", matrix.numerator.width(), limits::MATRIX_SIZE)?;
    title::check(source, titles, &matrix.numerator)?;
    Ok(Rc::unwrap_or_clone(matrix))
}
