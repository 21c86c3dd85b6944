//! Comments, in the notations of all the systems at once. `#`, `/* */` and `(* *)` start one anywhere, except that a
//! spreadsheet's `#N/A` is a cell. `//`, `%` and `\\`
//! are operators too, so the text around them must show that they do.

use super::source::{is_line_break, prefix_among, span};
use super::token::{Gap, Kind};
use super::vocabulary::role;

/// The characters that are looked at to tell a comment from an operator.
const LOOK_AHEAD: usize = 100;
const SPREADSHEET_ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

/// What comes before the place where a comment may start.
#[derive(Clone, Copy)]
pub(super) struct Surroundings {
    pub last: Option<Kind>,
    pub gap: Gap,
    pub is_latex: bool,
    /// The first character of the last comment, which shows how this text marks them.
    pub last_mark: Option<char>,
}

/// Whether the `//`, `%` or `\\` at the start of this text starts a comment.
fn is_comment(text: &str, surroundings: Surroundings) -> bool {
    if surroundings.gap == Gap::Line || surroundings.last == Some(Kind::Semicolon) {
        return true;
    }
    let ahead = &text[..text.chars().take(LOOK_AHEAD).map(char::len_utf8).sum()];
    let (line, below) = ahead.split_at(span(ahead, |c| !is_line_break(c)));
    // No operator can stand here. But `\\ 3, 4` may be what is left of a row in LaTeX.
    if matches!(surroundings.last, Some(Kind::Comma | Kind::Open(_) | Kind::RowBreak)) {
        return line.starts_with('/') || line.contains(char::is_alphabetic);
    }

    let mut words = line.trim_start_matches(['/', '%', '\\']).split_whitespace();
    let first = words.next().unwrap_or_default().trim_end_matches([',', ':']);
    let is_word = first.chars().all(char::is_alphanumeric) && first.contains(char::is_alphabetic);
    if surroundings.gap == Gap::None || !is_word {
        return false;
    }
    // `// Expand over Q` is a function with a ring.
    let is_prose =
        words.next().is_some_and(|second| second.starts_with(char::is_alphanumeric) && second != "over");
    // One word could be an operand or a function, as in `A // Inverse`, unless a row or an earlier comment shows
    // otherwise.
    let is_plain = first.len() > 1 && role(first).is_none();
    let has_row_below =
        below.trim_start().starts_with(|c: char| c.is_ascii_digit() || "[{(,-)}]".contains(c));
    let is_usual_mark = surroundings.last_mark.is_some_and(|mark| text.starts_with(mark));
    is_prose || (is_plain && (has_row_below || is_usual_mark))
}

/// The length of the comment at the start of the text.
pub(super) fn length(text: &str, surroundings: Surroundings) -> Option<usize> {
    let block = |end: &str| text[2..].find(end).map(|length| length + 4);
    let is_line = match text.as_bytes() {
        [b'/', b'*', ..] => return block("*/"),
        [b'(', b'*', ..] => return block("*)"),
        // A spreadsheet fills a cell with `#` when it has no number to show.
        [b'#', ..] => {
            prefix_among(text, &SPREADSHEET_ERRORS).is_none()
                && !text.trim_start_matches('#').starts_with([',', ';'])
                && !(text.starts_with("###") && text.trim_start_matches('#').starts_with('\t'))
        }
        // Markdown's fence, with the name of a language or without.
        [b'`', b'`', b'`', ..] => {
            let after = text[3..].trim_start_matches(|c: char| c.is_ascii_alphabetic());
            after.chars().next().is_none_or(is_line_break)
        }
        [b'/', b'/', ..] => is_comment(text, surroundings),
        [b'\\', b'\\', ..] => !surroundings.is_latex && is_comment(text, surroundings),
        [b'%', ..] => {
            history_name(text).is_none() && !text.starts_with("%*%") && is_comment(text, surroundings)
        }
        _ => false,
    };
    is_line.then(|| span(text, |character| !is_line_break(character)))
}

/// The length of the `%1` in PARI's `%1 =`, for a text that starts with `%`.
pub(super) fn history_name(text: &str) -> Option<usize> {
    let length = 1 + span(&text[1..], |c| c.is_ascii_digit());
    (length > 1 && text[length..].trim_start_matches(' ').starts_with('=')).then_some(length)
}
