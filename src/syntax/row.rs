//! Splits one row, or one list of coefficients, into its entries.

use super::source::Source;
use super::token::{Bracket, Gap, Kind, Token, cut, enclosed, outermost, split, unquoted};
use crate::runtime::Result;

/// Whether the spacing suggests that a new number starts at this positive index, as in `1 2` or `1 -2`.
pub(crate) fn starts_entry(tokens: &[Token], index: usize) -> bool {
    let token = tokens[index];
    let is_attached_sign = token.is_sign() && tokens.get(index + 1).is_some_and(|next| next.gap == Gap::None);
    token.gap != Gap::None
        && tokens[index - 1].ends_value()
        && (token.kind == Kind::Number || is_attached_sign)
}

/// Whether a line starts at this positive index after one that could be complete.
pub(crate) fn starts_line(tokens: &[Token], index: usize) -> bool {
    let is_open_ended = |token: Token| token.kind == Kind::Comma || token.is_operator();
    tokens[index].gap == Gap::Line && tokens[index].kind != Kind::Comma && !is_open_ended(tokens[index - 1])
}

/// The entries of a row in which `separator` stands between any two.
pub(crate) fn delimited<'t>(source: Source, row: &'t [Token], separator: Kind) -> Result<Vec<&'t [Token]>> {
    let entries: Vec<_> = split(row, separator).into_iter().map(unquoted).collect();
    for (column, &entry) in entries.iter().enumerate() {
        if entry.is_empty() {
            return source.refuse(row, &format!("entry {} is empty", column + 1));
        }
        // Spaces mean nothing in LaTeX, but a line break may be all that is left of `\\`.
        let is_latex = separator == Kind::Ampersand;
        let starts_another = if is_latex { starts_line } else { starts_entry };
        if outermost(entry).skip(1).any(|(index, _)| starts_another(entry, index)) {
            return source
                .refuse(entry, "this could be one entry or several; separate all entries and rows alike");
        }
        if !is_latex {
            check_flat(source, entry)?;
        }
    }
    Ok(entries)
}

/// The entries of a row in which white space stands between any two.
pub(crate) fn spaced<'t>(source: Source, row: &'t [Token]) -> Result<Vec<&'t [Token]>> {
    let entries = cut(row, |index| row[index].gap != Gap::None);
    // In `1 234<tab>5 678` the weaker gaps may lie inside the numbers.
    let gaps = entries.iter().skip(1).map(|entry| entry[0].gap).filter(|&gap| gap != Gap::Line);
    let separator = gaps.max().unwrap_or(Gap::Space).max(Gap::Space);
    for (column, &entry) in entries.iter().enumerate() {
        let first = entry[0];
        let last = entry[entry.len() - 1];
        if last.is_operator() || (first.is_operator() && !first.is_sign()) {
            let cause = "with spaces between entries, an operator cannot have a space beside it; use commas";
            return source.refuse(entry, cause);
        }
        let digits = source.spelling(first).bytes().take_while(u8::is_ascii_digit).count();
        if column > 0 && first.gap < separator && digits == 3 && is_after_digit(source, first) {
            return source.refuse(entry, "the space before this could separate entries or thousands");
        }
        check_flat(source, entry)?;
    }
    Ok(entries.into_iter().map(unquoted).collect())
}

/// Whether just one space lies between a digit and this token.
fn is_after_digit(source: Source, token: Token) -> bool {
    let before = &source.0[..token.start];
    let before = before.strip_suffix(char::is_whitespace).or(before.strip_suffix("\\,"));
    before.is_some_and(|before| before.ends_with(|c: char| c.is_ascii_digit()))
}

fn check_flat(source: Source, entry: &[Token]) -> Result<()> {
    match enclosed(entry) {
        Some((Bracket::Square | Bracket::Curly, _)) => {
            source.refuse(entry, "a number is expected, not a list")
        }
        _ => Ok(()),
    }
}

/// Refuses an entry of a table without brackets that means something else in a spreadsheet or a report.
pub(crate) fn check_cell(source: Source, entry: &[Token]) -> Result<()> {
    let is_plain = |token: &Token| matches!(token.kind, Kind::Number | Kind::Minus);
    let numbers = entry.iter().filter(|token| token.kind == Kind::Number).count();
    let slashes = entry.iter().filter(|token| token.kind == Kind::Divide).count();
    if (numbers > 1 && entry.iter().all(is_plain)) || (numbers, slashes, entry.len()) == (3, 2, 5) {
        return source.refuse(entry, "this could be arithmetic, a date or several entries; give its value");
    }
    match enclosed(entry) {
        Some((_, [_])) => {
            source.refuse(entry, "brackets mark a negative number in a spreadsheet; use a sign")
        }
        _ => Ok(()),
    }
}
