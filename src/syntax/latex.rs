//! What starts with a backslash: LaTeX's commands, Mathematica's letters, and the end of a continued line.

use super::name::{FONTS, braced, is_among, is_greek, subscripts};
use super::number;
use super::source::span;
use super::token::Piece::{self, Blank, Symbol};
use super::token::{Bracket, Gap, Kind};

const DELIMITER_SIZES: &str = "left right big bigl bigr Big Bigl Bigr bigg biggl biggr Bigg Biggl Biggr";
const SPACES: &str = "quad qquad enspace enskip thinspace medspace thickspace negthinspace space smallskip \
    medskip bigskip hfill strut mathstrut displaystyle textstyle scriptstyle small hline hdashline vline nonumber notag";
/// Commands whose argument prints nothing of the value.
const INVISIBLE: &str = "phantom hphantom vphantom hspace vspace mspace noalign cline label tag color";
const FORMULAS: &str = "equation displaymath math align gather multline";

/// The length of Mathematica's `\[Lambda]`.
pub(super) fn named_letter(text: &str) -> Option<usize> {
    let rest = text.strip_prefix("\\[")?;
    let (name, after) = rest.split_at(span(rest, |c| c.is_ascii_alphabetic()));
    (after.starts_with(']') && is_greek(name)).then_some(name.len() + 3)
}

/// The first piece of a text that starts with a backslash, and its length.
pub(super) fn backslash(text: &str, is_latex: bool) -> (Piece, usize) {
    if let Some(length) = number::continuation(text).filter(|_| !is_latex) {
        return (Blank(Gap::None), length);
    }
    if let Some(length) = named_letter(text) {
        return (Symbol(Kind::Name), length);
    }
    let piece = match text.as_bytes().get(1) {
        Some(b'\\') => return (Symbol(Kind::RowBreak), 2 + row_spacing(&text[2..]).unwrap_or(0)),
        Some(b'(' | b')' | b'[' | b']') => Symbol(Kind::Formula),
        Some(b'{') => Symbol(Kind::Open(Bracket::Curly)),
        Some(b'}') => Symbol(Kind::Close(Bracket::Curly)),
        Some(b'*') => Symbol(Kind::Times),
        Some(b',' | b';' | b':' | b'>' | b'!' | b' ') => Blank(Gap::Thin),
        _ => return command(text),
    };
    (piece, 2)
}

/// The length of the `[2pt]` after a row break.
fn row_spacing(text: &str) -> Option<usize> {
    let rest = text.strip_prefix('[')?;
    let (size, after) = rest.split_at(span(rest, |c| c.is_ascii_alphanumeric() || ".- ".contains(c)));
    (after.starts_with(']') && size.ends_with(char::is_alphabetic)).then_some(size.len() + 2)
}

fn command(text: &str) -> (Piece, usize) {
    let length = 1 + span(&text[1..], |c| c.is_ascii_alphabetic());
    let name = &text[1..length];
    let rest = text[length..].trim_start_matches([' ', '*']);
    let argument = braced(rest, |c| !matches!(c, '{' | '}'));
    let with_argument = text.len() - rest.len() + argument.map_or(0, |inside| inside.len() + 2);
    let is_word = |inside: &str| !inside.is_empty() && inside.chars().all(char::is_alphabetic);
    let kind = match (name, argument.map(|inside| inside.trim().trim_end_matches('*'))) {
        ("begin" | "end", Some(inside)) if is_among(FORMULAS, inside) => {
            return (Symbol(Kind::Formula), with_argument);
        }
        ("begin", Some(_)) => return (Symbol(Kind::Open(Bracket::Environment)), with_argument),
        ("end", Some(_)) => return (Symbol(Kind::Close(Bracket::Environment)), with_argument),
        ("matrix" | "pmatrix" | "bmatrix", _) if rest.starts_with('{') => {
            return (Symbol(Kind::Open(Bracket::Environment)), text.len() - rest.len() + 1);
        }
        (_, Some(_)) if is_among(INVISIBLE, name) => return (Blank(Gap::Thin), with_argument),
        ("text" | "mbox", Some("" | "." | ",")) => return (Blank(Gap::Thin), with_argument),
        ("phantom" | "hphantom", _) if rest.starts_with(['-', '+']) => {
            return (Blank(Gap::Thin), text.len() - rest.len() + 1);
        }
        (_, Some(inside)) if is_among(FONTS, name) && is_word(inside) => {
            return (Symbol(Kind::Name), with_argument + subscripts(&text[with_argument..]));
        }
        _ if is_among(FONTS, name) || is_among(DELIMITER_SIZES, name) => return (Blank(Gap::None), length),
        _ if is_among(SPACES, name) => return (Blank(Gap::Space), length),
        _ if is_greek(name) => return (Symbol(Kind::Name), length + subscripts(&text[length..])),
        (
            "in" | "det" | "top" | "intercal" | "mod" | "pmod" | "bmod" | "over" | "diag" | "Z" | "Q" | "ZZ"
            | "QQ",
            _,
        ) => Kind::Name,
        ("cdot" | "times", _) => Kind::Times,
        ("frac" | "dfrac" | "tfrac", _) => Kind::Fraction,
        ("sqrt", _) => Kind::Root,
        ("cr" | "newline", _) => Kind::RowBreak,
        ("coloneqq", _) => Kind::Equals,
        ("langle", _) => Kind::Open(Bracket::Angle),
        ("rangle", _) => Kind::Close(Bracket::Angle),
        ("lbrack", _) => Kind::Open(Bracket::Square),
        ("rbrack", _) => Kind::Close(Bracket::Square),
        ("dots" | "ldots" | "cdots" | "vdots" | "ddots", _) => Kind::Elision,
        _ => Kind::Other,
    };
    (Symbol(kind), length)
}
