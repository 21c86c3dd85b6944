//! What is drawn around the entries of a printed matrix: frames, block lines, and labels of rows and columns.

use super::number;
use super::source::Source;
use super::token::{Bracket, Gap, Kind, Token, lines};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::runtime::limits;

/// Headers of a column that numbers the rows.
const CORNERS: [&str; 5] = ["index", "idx", "id", "row", "i"];

/// The tokens that are no part of the drawing.
pub(crate) fn entries(source: Source, tokens: &[Token]) -> Vec<Token> {
    let mut lines: Vec<&[Token]> = lines(tokens).filter(|line| !is_rule(line) && !is_padding(line)).collect();
    drop_indices(source, &mut lines);
    if let Some(header) = header(source, &lines) {
        lines.remove(header);
        for line in &mut lines[header..] {
            let first = cells(source.text(line))
                .next()
                .map_or(0, |cell| cell.as_ptr().addr() + cell.len() - source.0.as_ptr().addr());
            let is_label = |token: &&Token| {
                token.start < first
                    || matches!(token.kind, Kind::Comma | Kind::Semicolon)
                    || (token.kind, token.gap) == (Kind::Quote, Gap::None)
            };
            let length = line.iter().take_while(is_label).count();
            // The last quote may open the first entry.
            *line =
                &line[length - line[..length].iter().filter(|token| token.kind == Kind::Quote).count() % 2..];
        }
    }
    // Block lines run through all rows. Other bars could be absolute values, determinants or Maple's columns.
    let bars = |line: &[Token]| line.iter().filter(|token| token.kind == Kind::Bar).count();
    let rows =
        lines.iter().skip_while(|line| bars(line) == 0 || line.iter().any(|token| token.kind == Kind::Name));
    let counts: Vec<usize> = rows.map(|line| bars(line)).collect();
    let is_list =
        |token: &Token| matches!(token.kind, Kind::Open(Bracket::Angle) | Kind::Comma | Kind::Semicolon);
    let is_drawn = counts.windows(2).all(|pair| pair[0] == pair[1])
        && tokens.iter().all(|token| token.kind != Kind::Open(Bracket::Environment));
    let mut kept = Vec::with_capacity(tokens.len());
    for line in lines {
        let mut gap = Gap::Line;
        let is_drawn = is_drawn && !line.iter().any(is_list);
        for &token in line {
            if token.kind == Kind::Bar && is_drawn {
                gap = gap.max(Gap::Space);
            } else {
                kept.push(Token { gap: std::mem::replace(&mut gap, Gap::None).max(token.gap), ..token });
            }
        }
    }
    kept
}

/// Drops R's `[,1] [,2]` above the columns, and its `[1,]` before each row.
fn drop_indices(source: Source, lines: &mut Vec<&[Token]>) {
    let is_header = |line: &&[Token]| {
        line.len().is_multiple_of(4)
            && (1..).zip(line.chunks(4)).all(|(column, label)| {
                label[1].kind == Kind::Comma && source.text(label) == format!("[,{column}]")
            })
    };
    if let Some(header) = lines.iter().position(is_header) {
        lines.remove(header);
    }
    let mut row = 1;
    for line in lines.iter_mut().filter(|line| line.len() > 4 && line[3].kind == Kind::Close(Bracket::Square))
    {
        if source.text(&line[..4]) == format!("[{row},]")
            && (line[4].kind == Kind::Number || line[4].is_sign())
        {
            *line = &line[4..];
            row += 1;
        }
    }
}

/// Whether the line is `---+---`, `|:--|--:|`, `[-+-]` or `[   ]`. Spreadsheets show zeros as `- -`.
fn is_rule(line: &[Token]) -> bool {
    let is_stroke = |token: &Token| token.is_sign() || matches!(token.kind, Kind::Bar | Kind::Colon);
    let is_solid = |pair: &[Token]| pair[1].gap == Gap::None && pair.iter().any(|token| token.is_sign());
    match line {
        [open, inside @ .., close]
            if (open.kind, close.kind) == (Kind::Open(Bracket::Square), Kind::Close(Bracket::Square)) =>
        {
            inside.iter().all(is_stroke) && open.end < close.start
        }
        _ => {
            line.iter().all(is_stroke)
                && (line.windows(2).any(is_solid) || line.iter().all(|token| token.kind == Kind::Bar))
        }
    }
}

/// Whether the line is an empty row of a spreadsheet. One separator alone may belong to a list.
fn is_padding(line: &[Token]) -> bool {
    line.len() > 1 && line.iter().all(|token| matches!(token.kind, Kind::Comma | Kind::Semicolon))
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;|\"".contains(c)).filter(|cell| !cell.is_empty())
}

/// The line that labels the columns of a square matrix whose rows have labels too. Its corner must be empty
/// or announce an index, and labels are words or count from 0 or 1.
fn header(source: Source, lines: &[&[Token]]) -> Option<usize> {
    let size = cells(source.text(lines.last()?))
        .count()
        .checked_sub(1)
        .filter(|size| (1..=limits::MATRIX_SIZE).contains(size))?;
    let position = lines.len().checked_sub(size + 1)?;
    let is_title = |line: &&[Token]| line.iter().any(|token| token.kind == Kind::Name);
    let is_list = |token: &Token| matches!(token.kind, Kind::Close(bracket) if bracket != Bracket::Round);
    if !lines[..position].iter().all(is_title)
        || lines[position..].iter().any(|line| line.iter().any(is_list))
    {
        return None;
    }
    let is_numeral = |label: &str, value: usize| {
        number::length(label, false) == label.len()
            && number::value(label, &mut Budget::default()) == Ok(Integer::from(value))
    };
    let counts = |labels: &[&str]| {
        (0..2).any(|start| (start..).zip(labels).all(|(value, label)| is_numeral(label, value)))
    };
    let are_labels =
        |labels: &[&str]| counts(labels) || labels.iter().all(|label| label.starts_with(char::is_alphabetic));
    let text = source.text(lines[position]);
    let columns: Vec<&str> = cells(text).take(size + 2).collect();
    let (corner, columns) = columns.split_at_checked(columns.len().checked_sub(size)?)?;
    let before = &source.0[..lines[position][0].start];
    let rows = lines[position + 1..].iter().map(|line| cells(source.text(line)).next());
    let rows: Vec<&str> = rows.collect::<Option<_>>()?;
    let has_corner = match corner {
        [] => {
            text.trim_start_matches(['"', '|', ' ']).starts_with([',', ';'])
                || text.strip_prefix('|').is_some_and(|rest| rest.trim_start().starts_with('|'))
                || before.ends_with('\t')
                || (before.ends_with(' ') && (counts(columns) || !counts(&rows)))
        }
        [name] => CORNERS.iter().any(|corner| corner.eq_ignore_ascii_case(name)),
        _ => corner == ["Unnamed:", "0"],
    };
    (has_corner && are_labels(columns) && are_labels(&rows)).then_some(position)
}
