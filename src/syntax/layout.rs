//! How a matrix that is written out divides into rows.

use super::row;
use super::source::Source;
use super::token::{Bracket, Gap, Kind, Token, cut, enclosed, has, outermost, split, trim_end};
use crate::runtime::Result;

/// The rows of a matrix, as tokens.
pub(crate) struct Table<'t> {
    pub rows: Vec<&'t [Token]>,
    /// What stands between two entries. With none it is commas if the row has any, and else white space.
    separator: Option<Kind>,
    /// Whether it is a file without brackets, which may be from a spreadsheet.
    is_bare: bool,
    /// Whether the rows are in fact the columns.
    pub has_columns: bool,
}

impl<'t> Table<'t> {
    pub fn of(rows: Vec<&'t [Token]>, separator: Option<Kind>) -> Self {
        Table { rows, separator, is_bare: false, has_columns: false }
    }

    pub fn cells(&self, source: Source, row: &'t [Token]) -> Result<Vec<&'t [Token]>> {
        let cells = match self.separator.or(has(row, Kind::Comma).then_some(Kind::Comma)) {
            Some(separator) => row::delimited(source, row, separator)?,
            None => row::spaced(source, row)?,
        };
        for cell in cells.iter().filter(|_| self.is_bare) {
            row::check_cell(source, cell)?;
        }
        Ok(cells)
    }
}

/// The rows of a list, with its brackets if it has any.
pub(crate) fn table<'t>(source: Source, tokens: &'t [Token]) -> Result<Table<'t>> {
    let mut layers = std::iter::successors(Some(tokens), |layer| Some(enclosed(layer)?.1));
    if let Some(inner) = layers.find(|layer| matches!(enclosed(layer), Some((Bracket::Environment, _)))) {
        return environment(source, inner);
    }
    let rows = match enclosed(tokens).filter(|(bracket, inside)| is_list(*bracket, inside)) {
        Some((Bracket::Angle, inside)) => return Ok(angled(inside)),
        // Regina's `[ 2,1 | 1,1 ]`.
        Some((Bracket::Square, inside)) if has(inside, Kind::Bar) && has(inside, Kind::Comma) => {
            split(inside, Kind::Bar)
        }
        Some((_, inside)) => bracketed_rows(source, inside)?.unwrap_or_else(|| separated_rows(inside)),
        None => match bracketed_rows(source, tokens)? {
            Some(rows) => rows,
            None => return Ok(bare(tokens)),
        },
    };
    Ok(Table::of(rows, None))
}

/// Whether brackets hold a list. Round ones may just group an entry, as in `(-2)^3`.
pub(crate) fn is_list(bracket: Bracket, inside: &[Token]) -> bool {
    let is_separator = |kind| matches!(kind, Kind::Comma | Kind::Semicolon | Kind::Ampersand);
    bracket != Bracket::Round
        || outermost(inside)
            .any(|(index, token)| is_separator(token.kind) || (index > 0 && row::starts_entry(inside, index)))
}

/// The number of tokens in the rows at the start, each in its brackets, as in `[0 -5]` above `[1 0]`.
pub(crate) fn rows_length(tokens: &[Token]) -> usize {
    let is_matrix = |token: &Token| matches!(token.kind, Kind::Semicolon | Kind::Open(Bracket::Environment));
    let mut length = 0;
    for (index, token) in outermost(tokens) {
        let group = &tokens[index..index + token.extent];
        let is_separator = index == length && matches!(token.kind, Kind::Comma | Kind::Semicolon);
        match enclosed(group) {
            Some((bracket, row)) if is_list(bracket, row) && !group.iter().any(is_matrix) => {
                length = index + token.extent
            }
            _ if is_separator => {}
            _ => break,
        }
    }
    length
}

/// The rows, if the tokens start with a list and so must be lists throughout.
fn bracketed_rows<'t>(source: Source, tokens: &'t [Token]) -> Result<Option<Vec<&'t [Token]>>> {
    let mut rows = Vec::new();
    let mut is_separated = true;
    for (index, token) in outermost(tokens) {
        match enclosed(&tokens[index..index + token.extent]) {
            Some((bracket, row)) if bracket != Bracket::Environment && is_list(bracket, row) => {
                let could_be_column = has(row, Kind::Comma) || has(row, Kind::Semicolon);
                if could_be_column && !is_separated && token.gap != Gap::Line {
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
                return source.refuse(&tokens[index..], "rows are left out here");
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
fn angled(tokens: &[Token]) -> Table<'_> {
    let pieces = |separator| {
        let opened = |piece| {
            enclosed(piece)
                .filter(|(bracket, _)| *bracket == Bracket::Angle)
                .map_or(piece, |(_, inside)| inside)
        };
        Vec::from_iter(split(tokens, separator).into_iter().map(opened))
    };
    match (has(tokens, Kind::Semicolon), has(tokens, Kind::Bar)) {
        (true, _) => Table::of(pieces(Kind::Semicolon), None),
        (_, true) => Table { has_columns: true, ..Table::of(pieces(Kind::Bar), None) },
        _ => Table::of(pieces(Kind::Comma), Some(Kind::Bar)),
    }
}

/// `\begin{…} … \end{…}`, or `\pmatrix{…}`.
fn environment<'t>(source: Source, tokens: &'t [Token]) -> Result<Table<'t>> {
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
    // `{cc}` or `[r]` aligns the columns. A number in those brackets is the first entry.
    if let [open, next, ..] = inside
        && Some(open.kind) == alignment
        && next.kind != Kind::Number
        && !next.is_sign()
    {
        inside = &inside[open.extent..];
    }
    Ok(Table::of(split(inside, Kind::RowBreak), Some(Kind::Ampersand)))
}

/// A matrix without brackets.
fn bare(tokens: &[Token]) -> Table<'_> {
    if has(tokens, Kind::Ampersand) {
        return Table::of(split(tokens, Kind::RowBreak), Some(Kind::Ampersand));
    }
    // Spreadsheets pad short and empty lines with separators.
    let lines = cut(tokens, |index| tokens[index].gap == Gap::Line).into_iter();
    let lines = lines.map(|line| trim_end(trim_end(line, Kind::Semicolon), Kind::Comma));
    let lines: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
    // Where the comma marks decimals, spreadsheets put semicolons between the entries.
    let separator = lines.iter().any(|line| has(line, Kind::Semicolon)).then_some(Kind::Semicolon);
    let table = match lines[..] {
        [line] => Table::of(split(line, Kind::Semicolon), None),
        _ => Table::of(lines, separator),
    };
    Table { is_bare: true, ..table }
}
