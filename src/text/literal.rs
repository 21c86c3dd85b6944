//! Matrices that are written out.

use super::expression::{Evaluator, Quotient};
use super::row;
use super::source::Source;
use super::token::{Bracket, Gap, Kind, Token, cut, enclosed, has, outermost, split, trim_end};
use crate::arithmetic::Matrix;
use crate::runtime::{Result, limits, require, within};

/// How the entries of a row are separated.
#[derive(Clone, Copy)]
enum Layout {
    /// By commas or by white space, inside brackets.
    List,
    /// By commas or by white space, in a file without brackets.
    Table,
    /// By semicolons, as spreadsheets do where the comma marks decimals.
    Semicolons,
    /// By `|`.
    Bars,
    /// By `&`.
    Latex,
}

/// A matrix that is written out.
pub(super) fn literal(evaluator: &mut Evaluator, tokens: &[Token]) -> Result<Matrix<Quotient>> {
    let source = evaluator.source;
    let mut layers = std::iter::successors(Some(tokens), |layer| Some(enclosed(layer)?.1));
    if let Some(inner) = layers.find(|layer| matches!(enclosed(layer), Some((Bracket::Environment, _)))) {
        return environment(evaluator, inner);
    }
    let (first, after) = tokens.split_at(tokens[0].extent);
    let Some((bracket, inside)) = enclosed(first).filter(|(bracket, inside)| is_list(*bracket, inside))
    else {
        return table(evaluator, tokens);
    };
    match after {
        [] if bracket == Bracket::Angle => angled(evaluator, inside),
        [] => {
            let rows = bracketed_rows(source, inside)?.unwrap_or_else(|| separated_rows(inside));
            evaluate(evaluator, &rows, Layout::List)
        }
        // PARI's transpose. On a list of lists it would leave the rows as they are.
        [tilde] if tilde.kind == Kind::Tilde && bracketed_rows(source, inside)?.is_none() => {
            Ok(evaluate(evaluator, &separated_rows(inside), Layout::List)?.transposed())
        }
        _ => match bracketed_rows(source, tokens)? {
            Some(rows) => evaluate(evaluator, &rows, Layout::List),
            None => source.refuse(after, "only more rows in brackets can follow; give the matrix itself"),
        },
    }
}

/// The entries of one list in brackets if it is flat, as a row of any length, and its rows otherwise.
pub(super) fn argument(evaluator: &mut Evaluator, tokens: &[Token]) -> Result<Matrix<Quotient>> {
    if let Some((bracket, inside)) = enclosed(tokens)
        && bracket != Bracket::Angle
        && has(inside, Kind::Comma)
        && separated_rows(inside).len() == 1
        && bracketed_rows(evaluator.source, inside)?.is_none()
    {
        let entries = row::entries(evaluator.source, inside)?;
        limits::check("the number of entries", entries.len(), limits::MATRIX_SIZE.pow(2))?;
        let values = entries.iter().map(|entry| evaluator.entry(entry)).collect::<Result<_>>()?;
        return Ok(Matrix::from_entries(1, entries.len(), values));
    }
    literal(evaluator, tokens)
}

/// Whether brackets hold a list. Round ones may just group an entry, as in `(-2)^3`.
fn is_list(bracket: Bracket, inside: &[Token]) -> bool {
    let is_separator =
        |kind| matches!(kind, Kind::Comma | Kind::Semicolon | Kind::Open(Bracket::Environment));
    bracket != Bracket::Round
        || inside.iter().any(|token| is_separator(token.kind))
        || (1..inside.len()).any(|index| row::starts_entry(inside, index))
}

/// The rows, if the tokens start with a list and so must be lists throughout.
fn bracketed_rows<'t>(source: Source, tokens: &'t [Token]) -> Result<Option<Vec<&'t [Token]>>> {
    let mut rows = Vec::new();
    let mut is_separated = true;
    for (index, token) in outermost(tokens) {
        match enclosed(&tokens[index..index + token.extent]) {
            Some((bracket, row)) if bracket != Bracket::Environment && is_list(bracket, row) => {
                let is_column = has(row, Kind::Comma) || has(row, Kind::Semicolon);
                if is_column && !is_separated && token.gap != Gap::Line {
                    let cause =
                        "lists side by side could be rows or, as in Julia, columns; put commas between rows";
                    return source.refuse(&tokens[index..], cause);
                }
                rows.push(row);
                is_separated = false;
            }
            _ if rows.is_empty() => return Ok(None),
            _ if !is_separated && matches!(token.kind, Kind::Comma | Kind::Semicolon) => is_separated = true,
            _ if token.kind == Kind::Elision => {
                return source.refuse(&tokens[index..], "rows are left out here; give the matrix in full");
            }
            _ => return source.refuse(&tokens[index..], "a row in brackets is expected here"),
        }
    }
    Ok(Some(rows).filter(|rows| !rows.is_empty()))
}

/// The rows inside one pair of brackets. They end at a semicolon, or at a line that is complete.
fn separated_rows(tokens: &[Token]) -> Vec<&[Token]> {
    let mut rows = Vec::new();
    for piece in split(tokens, Kind::Semicolon) {
        match piece {
            [] => rows.push(piece),
            _ => rows.extend(cut(piece, |index| row::starts_line(piece, index))),
        }
    }
    rows
}

/// Maple's `<<0, 1> | <-5, 0>>`, in which bars separate columns and commas rows.
fn angled(evaluator: &mut Evaluator, tokens: &[Token]) -> Result<Matrix<Quotient>> {
    let pieces = |separator| {
        let opened = |piece| {
            enclosed(piece)
                .filter(|(bracket, _)| *bracket == Bracket::Angle)
                .map_or(piece, |(_, inside)| inside)
        };
        Vec::from_iter(split(tokens, separator).into_iter().map(opened))
    };
    match (has(tokens, Kind::Semicolon), has(tokens, Kind::Bar)) {
        (true, _) => evaluate(evaluator, &pieces(Kind::Semicolon), Layout::List),
        (_, true) => Ok(evaluate(evaluator, &pieces(Kind::Bar), Layout::List)?.transposed()),
        _ => evaluate(evaluator, &pieces(Kind::Comma), Layout::Bars),
    }
}

/// `\begin{…} … \end{…}`, or `\pmatrix{…}`.
fn environment(evaluator: &mut Evaluator, tokens: &[Token]) -> Result<Matrix<Quotient>> {
    let source = evaluator.source;
    let begin = tokens[0];
    let end = tokens[tokens.len() - 1];
    let name = |token| {
        source.spelling(token).split_once('{').map_or("", |(_, name)| name.trim_end_matches('}').trim())
    };
    if name(begin) != name(end) {
        return source.refuse(&[end], "this ends another environment than the one begun");
    }
    let alignment = match name(begin) {
        "" | "pNiceMatrix" | "bNiceMatrix" | "matrix" | "pmatrix" | "bmatrix" | "Bmatrix" | "smallmatrix"
        | "psmallmatrix" | "bsmallmatrix" => None,
        "matrix*" | "pmatrix*" | "bmatrix*" => Some(Kind::Open(Bracket::Square)),
        "array" | "tabular" => Some(Kind::Open(Bracket::Curly)),
        _ => return source.refuse(&[begin], "this environment is no matrix; use pmatrix, bmatrix or array"),
    };
    let mut inside = &tokens[1..tokens.len() - 1];
    if let [open, next, ..] = inside
        && Some(open.kind) == alignment
        && next.kind != Kind::Number
        && !next.is_sign()
    {
        inside = &inside[open.extent..];
    }
    evaluate(evaluator, &split(inside, Kind::RowBreak), Layout::Latex)
}

/// A matrix without brackets.
fn table(evaluator: &mut Evaluator, tokens: &[Token]) -> Result<Matrix<Quotient>> {
    if has(tokens, Kind::Ampersand) {
        return evaluate(evaluator, &split(tokens, Kind::RowBreak), Layout::Latex);
    }
    // Spreadsheets pad short and empty lines with separators.
    let lines = cut(tokens, |index| tokens[index].gap == Gap::Line).into_iter();
    let lines = lines.map(|line| trim_end(trim_end(line, Kind::Semicolon), Kind::Comma));
    let lines: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
    match lines[..] {
        [line] => evaluate(evaluator, &split(line, Kind::Semicolon), Layout::Table),
        _ if lines.iter().any(|line| has(line, Kind::Semicolon)) => {
            evaluate(evaluator, &lines, Layout::Semicolons)
        }
        _ => evaluate(evaluator, &lines, Layout::Table),
    }
}

fn evaluate(evaluator: &mut Evaluator, rows: &[&[Token]], layout: Layout) -> Result<Matrix<Quotient>> {
    let source = evaluator.source;
    require!(!rows.is_empty(), "the matrix has no rows");
    limits::check("the number of rows", rows.len(), limits::MATRIX_SIZE)?;
    let mut values = Vec::new();
    let mut width = None;
    for (index, &row) in rows.iter().enumerate() {
        let mut read_row = || {
            let entries = match layout {
                Layout::List | Layout::Table => row::entries(source, row)?,
                Layout::Semicolons => row::delimited(source, row, Kind::Semicolon)?,
                Layout::Bars => row::delimited(source, row, Kind::Bar)?,
                Layout::Latex => row::delimited(source, row, Kind::Ampersand)?,
            };
            require!(!entries.is_empty(), "it is empty");
            limits::check("the number of columns", entries.len(), limits::MATRIX_SIZE)?;
            for entry in &entries {
                if matches!(layout, Layout::Table | Layout::Semicolons) {
                    row::check_cell(source, entry)?;
                }
                values.push(evaluator.entry(entry)?);
            }
            match *width.get_or_insert(entries.len()) {
                width if width == entries.len() => Ok(()),
                width => {
                    source.refuse(row, &format!("its length is {}, but row 1 has {width}", entries.len()))
                }
            }
        };
        read_row().map_err(|error| within(&format!("row {}", index + 1), error))?;
    }
    Ok(Matrix::from_entries(rows.len(), values.len() / rows.len(), values))
}
