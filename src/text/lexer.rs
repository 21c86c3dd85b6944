//! Cuts text into tokens, and drops prompts, comments and LaTeX's spacing.

use super::number;
use super::source::{SUPERSCRIPT_DIGITS, span};
use super::token::{Bracket, Gap, Kind, Token};
use crate::runtime::{Result, checkpoint, limits};

const PROMPTS: [&str; 8] = ["sage:", "gap>", "julia>", ">>>", "gp >", "gp>", "? ", "> "];
const CONTINUATION_PROMPTS: [&str; 2] = ["....:", "> "];
const SPREADSHEET_ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];
const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu \
    nu xi pi varpi rho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Phi Psi Omega";

/// What a stretch of text amounts to.
enum Piece {
    Symbol(Kind),
    Blank(Gap),
}
use Piece::{Blank, Symbol};

/// The tokens of `text`. Their brackets are not yet paired.
pub(super) fn tokens(text: &str) -> Result<Vec<Token>> {
    limits::check("the number of bytes of text", text.len(), limits::TEXT_BYTES)?;
    let is_latex = text.contains("\\begin") || (text.contains('&') && text.contains("\\\\"));
    let mut tokens: Vec<Token> = Vec::new();
    let (mut start, mut gap, mut is_prompted) = (0, Gap::Line, false);
    while start < text.len() {
        checkpoint();
        let rest = &text[start..];
        let prompt = match gap {
            Gap::Line if tokens.is_empty() && !is_prompted => prompt(rest),
            Gap::Line if is_prompted => prefix_among(rest, &CONTINUATION_PROMPTS),
            _ => None,
        };
        is_prompted |= prompt.is_some();
        let between_statements =
            gap == Gap::Line || tokens.last().is_some_and(|last| last.kind == Kind::Semicolon);
        let (piece, length) = match prompt.or_else(|| comment(rest, between_statements, is_latex)) {
            Some(length) if rest[..length].contains(is_line_break) => (Blank(Gap::Line), length),
            Some(length) => (Blank(Gap::Space), length),
            None => piece(rest, is_latex),
        };
        match piece {
            Blank(blank) => gap = gap.max(blank),
            Symbol(kind) => {
                tokens.push(Token { kind, gap, start, end: start + length, extent: 1 });
                limits::check("the number of symbols", tokens.len(), limits::SYMBOLS)?;
                gap = Gap::None;
            }
        }
        start += length;
    }
    Ok(tokens)
}

/// One spelling for `x_1`, `x_{1}` and `x₁`, and one for `\alpha` and `alpha`.
pub(super) fn normal_name(spelling: &str) -> String {
    let mut name = String::new();
    let mut is_lowered = false;
    for character in spelling.chars().filter(|c| !matches!(c, '\\' | '{' | '}')) {
        let digit = subscript_digit(character);
        if digit.is_some() && !is_lowered {
            name.push('_');
        }
        is_lowered = digit.is_some();
        name.push(digit.unwrap_or(character));
    }
    name
}

fn prefix_among(text: &str, prefixes: &[&str]) -> Option<usize> {
    prefixes.iter().find(|prefix| text.starts_with(*prefix)).map(|prefix| prefix.len())
}

fn is_line_break(character: char) -> bool {
    matches!(character, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Latin, Greek, Cyrillic and mathematical letters. Unicode counts the `ⁿ` of `xⁿ` as a letter too.
fn is_letter(character: char) -> bool {
    character.is_alphabetic()
        && matches!(character, 'A'..='z' | 'µ' | 'À'..='ɏ' | 'Α'..='ӿ' | 'ℂ'..='ℤ' | '𝐀'..='𝟋')
}

fn subscript_digit(character: char) -> Option<char> {
    char::from_digit(u32::from(character).checked_sub('₀'.into())?, 10)
}

/// The length of a prompt of an interactive system.
fn prompt(text: &str) -> Option<usize> {
    prefix_among(text, &PROMPTS).or_else(|| {
        let mut length = prefix_among(text, &["In[", "In [", "Out["])?;
        length += span(&text[length..], |c| c.is_ascii_digit());
        Some(length + prefix_among(&text[length..], &["]:=", "]=", "]:"])?)
    })
}

/// The length of a comment. `//`, `%` and `\\` are operators too, so they count only between statements.
fn comment(text: &str, between_statements: bool, is_latex: bool) -> Option<usize> {
    let block = |end: &str| text[2..].find(end).map(|length| length + 4);
    let is_comment = match text.as_bytes() {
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
        [b'/', b'/', ..] => between_statements,
        [b'\\', b'\\', ..] => between_statements && !is_latex,
        [b'%', ..] => between_statements && history_name(text).is_none(),
        _ => false,
    };
    is_comment.then(|| span(text, |character| !is_line_break(character)))
}

/// The length of the `%1` in PARI's `%1 =`.
fn history_name(text: &str) -> Option<usize> {
    let length = 1 + span(&text[1..], |c| c.is_ascii_digit());
    (length > 1 && text[length..].trim_start_matches(' ').starts_with('=')).then_some(length)
}

/// The first piece of a non-empty text, and its length.
fn piece(text: &str, is_latex: bool) -> (Piece, usize) {
    let (kind, length) = match text.as_bytes() {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Kind::Number, number::length(text, !is_latex)),
        [b' ', ..] => return (Blank(Gap::Space), span(text, |c| c == ' ')),
        [b'\n' | b'\r', ..] => return (Blank(Gap::Line), span(text, |c| c.is_ascii_whitespace())),
        [b'\\', ..] => return backslash(text, is_latex),
        [b'$', b'.', b'0'..=b'9', ..] => (Kind::Name, 2 + span(&text[2..], |c| c.is_ascii_digit())),
        [b'%', ..] => history_name(text).map_or((Kind::Other, 1), |length| (Kind::Name, length)),
        [b'#', ..] => (Kind::Other, span(text, |c| c == '#')),
        [b'/' | b'(', b'*', ..] => (Kind::Other, text.len()),
        [b'*', b'*', ..] => (Kind::Power, 2),
        [b':' | b'=', b'=', ..] => (Kind::Equals, 2),
        [b'.', b'.', ..] => (Kind::Elision, span(text, |c| c == '.')),
        _ => return word_or_character(text),
    };
    (Symbol(kind), length)
}

fn word_or_character(text: &str) -> (Piece, usize) {
    let first = text.chars().next().expect("the text is not empty");
    let is_raised = |character| SUPERSCRIPT_DIGITS.contains(&character);
    let piece = match first {
        '\t' => Blank(Gap::Tab),
        '+' | '＋' => Symbol(Kind::Plus),
        '-' | '−' | '‐'..='—' | '﹣' | '－' => Symbol(Kind::Minus),
        '*' | '·' | '⋅' | '∙' | '×' | '∗' => Symbol(Kind::Times),
        '/' | '∕' | '÷' => Symbol(Kind::Divide),
        '^' | 'ˆ' => Symbol(Kind::Power),
        '(' => Symbol(Kind::Open(Bracket::Round)),
        '[' => Symbol(Kind::Open(Bracket::Square)),
        '{' => Symbol(Kind::Open(Bracket::Curly)),
        ')' => Symbol(Kind::Close(Bracket::Round)),
        ']' => Symbol(Kind::Close(Bracket::Square)),
        '}' => Symbol(Kind::Close(Bracket::Curly)),
        ',' => Symbol(Kind::Comma),
        ';' => Symbol(Kind::Semicolon),
        '&' => Symbol(Kind::Ampersand),
        '=' | '≔' => Symbol(Kind::Equals),
        '.' => Symbol(Kind::Period),
        '~' => Symbol(Kind::Tilde),
        '"' | '\'' | '`' | '“' | '”' => Symbol(Kind::Quote),
        '$' => Symbol(Kind::Formula),
        '…' | '⋮'..='⋱' => Symbol(Kind::Elision),
        // Invisible marks that travel with copied text, and the end-of-file mark of DOS.
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{2062}' | '\u{1a}' => Blank(Gap::None),
        _ if is_line_break(first) => Blank(Gap::Line),
        _ if first.is_whitespace() => Blank(Gap::Thin),
        _ if is_letter(first) => {
            let stem = span(text, |c| is_letter(c) || c.is_ascii_digit());
            return (Symbol(Kind::Name), stem + subscripts(&text[stem..]));
        }
        _ if is_raised(first) || (first == '⁻' && text[first.len_utf8()..].starts_with(is_raised)) => {
            return (
                Symbol(Kind::Superscript),
                first.len_utf8() + span(&text[first.len_utf8()..], is_raised),
            );
        }
        _ => Symbol(Kind::Other),
    };
    (piece, first.len_utf8())
}

/// The length of the subscripts at the start of `text`: `_1`, `_{12}`, `_A` or `₁`.
fn subscripts(text: &str) -> usize {
    let mut length = span(text, |character| subscript_digit(character).is_some());
    while let Some(rest) = text[length..].strip_prefix('_') {
        let subscript = match (braced(rest, |c| c.is_ascii_alphanumeric()), span(rest, is_letter)) {
            (Some(inside), _) => inside.len() + 2,
            (None, 0) => span(rest, |c| c.is_ascii_digit()),
            (None, letters) => letters,
        };
        if subscript == 0 {
            break;
        }
        length += 1 + subscript;
    }
    length
}

/// The contents of the braces at the start of `text`, if all their characters pass the test.
fn braced(text: &str, test: impl Fn(char) -> bool) -> Option<&str> {
    let rest = text.strip_prefix('{')?;
    let (inside, after) = rest.split_at(span(rest, test));
    after.starts_with('}').then_some(inside)
}

/// A LaTeX command, or the backslash with which GAP and Magma continue a line.
fn backslash(text: &str, is_latex: bool) -> (Piece, usize) {
    if let Some(length) = number::continuation(text).filter(|_| !is_latex) {
        return (Blank(Gap::None), length);
    }
    let piece = match text.as_bytes().get(1) {
        Some(b'\\') => Symbol(Kind::RowBreak),
        Some(b'(' | b')' | b'[' | b']') => Symbol(Kind::Formula),
        Some(b'{') => Symbol(Kind::Open(Bracket::Curly)),
        Some(b'}') => Symbol(Kind::Close(Bracket::Curly)),
        Some(b',' | b';' | b':' | b'!' | b' ') => Blank(Gap::Thin),
        _ => return command(text),
    };
    (piece, 2)
}

fn command(text: &str) -> (Piece, usize) {
    let length = 1 + span(&text[1..], |c| c.is_ascii_alphabetic());
    let (name, rest) = (&text[1..length], &text[length..]);
    let argument = braced(rest, |c| c.is_ascii_alphanumeric() || matches!(c, '*' | '-'));
    let with_argument = length + argument.map_or(0, |inside| inside.len() + 2);
    match (name, argument.map(|inside| inside.trim_end_matches('*'))) {
        ("begin" | "end", Some("equation" | "displaymath")) => (Symbol(Kind::Formula), with_argument),
        ("begin", Some(_)) => (Symbol(Kind::Open(Bracket::Environment)), with_argument),
        ("end", Some(_)) => (Symbol(Kind::Close(Bracket::Environment)), with_argument),
        ("phantom" | "hphantom", Some(_)) => (Blank(Gap::Thin), with_argument),
        ("mathbb" | "mathbf", Some("Z")) => (Symbol(Kind::Name), with_argument),
        ("left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr", _) => {
            (Blank(Gap::None), length)
        }
        ("quad" | "qquad" | "displaystyle" | "hline", _) => (Blank(Gap::Space), length),
        ("cdot" | "times", _) => (Symbol(Kind::Times), length),
        ("frac" | "dfrac" | "tfrac", _) => (Symbol(Kind::Fraction), length),
        ("cr", _) => (Symbol(Kind::RowBreak), length),
        ("dots" | "ldots" | "cdots" | "vdots" | "ddots", _) => (Symbol(Kind::Elision), length),
        _ if name.len() > 1 && GREEK.contains(name) && GREEK.split(' ').any(|letter| letter == name) => {
            (Symbol(Kind::Name), length + subscripts(rest))
        }
        _ => (Symbol(Kind::Other), length),
    }
}
