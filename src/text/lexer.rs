//! Cuts text into tokens, and drops prompts and comments.

use super::name::{is_letter, subscripts};
use super::source::{SUPERSCRIPT_DIGITS, Source, span};
use super::token::Piece::{self, Blank, Symbol};
use super::token::{Bracket, Gap, Kind, Token};
use super::vocabulary::{Role, role, word};
use super::{latex, number};
use crate::runtime::{Result, checkpoint, limits};

const PROMPTS: [&str; 10] = ["sage:", "gap>", "julia>", "magma>", ">>>", ">> ", "gp >", "gp>", "? ", "> "];
const CONTINUATION_PROMPTS: [&str; 3] = ["....:", "...:", "... "];
const SPREADSHEET_ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

/// The tokens of `text`, or of the last output if it is a transcript. Their brackets are not yet paired.
pub(super) fn tokens(text: &str) -> Result<Vec<Token>> {
    let source = Source(text);
    let (mut tokens, last_prompt) = scan(text)?;
    if let Some(index) = (0..tokens.len()).find(|&index| is_quotient(source, &tokens[index..])) {
        let cause = "only values over the integers or the rationals are read; put # before a mere title";
        return source.refuse(&tokens[index..], cause);
    }
    tokens.drain(..last_prompt.and_then(|prompt| output(source, &tokens, prompt)).unwrap_or(0));
    Ok(tokens)
}

/// Whether the text has nothing but white space, comments and prompts.
pub fn is_blank(text: &str) -> bool {
    scan(text).is_ok_and(|(tokens, _)| tokens.is_empty())
}

/// Whether the tokens start with `GF`, `mod`, `Integers(7)` or the like.
fn is_quotient(source: Source, tokens: &[Token]) -> bool {
    let spelling = |index: usize| tokens.get(index).map_or("", |&token| source.spelling(token));
    tokens[0].kind == Kind::Name
        && spelling(0).len() > 1
        && match word(spelling(0)).as_str() {
            "finite" | "galois" => word(spelling(1)) == "field",
            "integers" | "integerring" => spelling(1) == "(" && spelling(2) != ")",
            name => role(name) == Some(Role::Quotient),
        }
}

/// The index of the first token after a prompt, and whether the prompt marks output.
type Prompt = (usize, bool);

/// Where the output starts, if any follows this prompt.
fn output(source: Source, tokens: &[Token], (start, is_output): Prompt) -> Option<usize> {
    if is_output {
        return Some(start);
    }
    let mut depth = 0;
    let end = (start + 1..tokens.len()).find(|&index| {
        match tokens[index - 1].kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth -= 1,
            _ => {}
        }
        depth == 0 && tokens[index].gap == Gap::Line
    })?;
    let input = &tokens[start..end];
    let last = tokens[end - 1];
    // A sign starts the result of a call, and otherwise continues a sum.
    let has_call = input.windows(2).any(|pair| {
        pair[0].kind == Kind::Name
            && pair[1].kind == Kind::Open(Bracket::Round)
            && source.spelling(pair[0]).len() > 1
    });
    let is_result = match tokens[end].kind {
        Kind::Minus => (has_call || last.kind == Kind::Semicolon) && tokens.get(end + 1)?.gap == Gap::None,
        Kind::Comma | Kind::Semicolon | Kind::Equals | Kind::Period => false,
        _ => !tokens[end].is_operator(),
    };
    let is_code = input.iter().any(|token| matches!(token.kind, Kind::Name | Kind::Comma | Kind::Semicolon));
    let is_complete = last.ends_value() || last.kind == Kind::Semicolon;
    (is_code && is_complete && is_result).then_some(end)
}

/// All tokens, and the last prompt.
fn scan(text: &str) -> Result<(Vec<Token>, Option<Prompt>)> {
    limits::check("the number of bytes of text", text.len(), limits::TEXT_BYTES)?;
    let is_latex =
        text.contains("\\begin") || (text.contains('&') && (text.contains("\\\\") || text.contains("\\cr")));
    let has_display = text.contains("\\]");
    let has_markup = text.contains(['$', '\\']);
    let mut tokens: Vec<Token> = Vec::new();
    let mut start = 0;
    let mut gap = Gap::Line;
    let mut pending = None;
    let mut last_prompt = None;
    while start < text.len() {
        checkpoint();
        let rest = &text[start..];
        let prompt = match gap {
            Gap::Line if last_prompt.is_some() => {
                prompt(rest).or_else(|| prefix_among(rest, &CONTINUATION_PROMPTS))
            }
            Gap::Line if tokens.is_empty() => prompt(rest),
            _ => None,
        };
        pending = prompt.map(|_| (tokens.len(), rest.starts_with("Out"))).or(pending);
        let between_statements =
            gap == Gap::Line || tokens.last().is_some_and(|last| last.kind == Kind::Semicolon);
        let (piece, length) = match prompt.or_else(|| comment(rest, between_statements, is_latex)) {
            Some(length) if rest[..length].contains(is_line_break) => (Blank(Gap::Line), length),
            Some(length) => (Blank(Gap::Space), length),
            None if has_markup && rest.starts_with('~') && (is_latex || !text[..start].ends_with(']')) => {
                (Blank(Gap::Thin), 1)
            }
            // Magma's literal sequence.
            None if !has_display && rest.starts_with("\\[") && latex::named_letter(rest).is_none() => {
                (Symbol(Kind::Open(Bracket::Square)), 2)
            }
            None => piece(rest, is_latex),
        };
        match piece {
            Blank(blank) => gap = gap.max(blank),
            Symbol(kind) => {
                tokens.push(Token { kind, gap, start, end: start + length, extent: 1 });
                limits::check("the number of symbols", tokens.len(), limits::SYMBOLS)?;
                gap = Gap::None;
                last_prompt = pending;
            }
        }
        start += length;
    }
    Ok((tokens, last_prompt))
}

fn prefix_among(text: &str, prefixes: &[&str]) -> Option<usize> {
    prefixes.iter().find(|prefix| text.starts_with(*prefix)).map(|prefix| prefix.len())
}

fn is_line_break(character: char) -> bool {
    matches!(character, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// The length of a prompt of an interactive system.
fn prompt(text: &str) -> Option<usize> {
    prefix_among(text, &PROMPTS)
        .or_else(|| {
            let mut length = prefix_among(text, &["In[", "In [", "Out["])?;
            length += span(&text[length..], |c| c.is_ascii_digit());
            length += prefix_among(&text[length..], &["]//", "]"])?;
            length += span(&text[length..], |c| c.is_ascii_alphabetic());
            Some(length + prefix_among(&text[length..], &[":=", "=", ":"])?)
        })
        // PARI can show the time: `(12:30) gp >`.
        .or_else(|| (text.starts_with('(') && text.get(6..12) == Some(") gp >")).then_some(12))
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
        [b'\\', ..] => return latex::backslash(text, is_latex),
        [b'_', b'<' | b',', ..] => (Kind::Name, 1),
        [b'/', b'/', ..] => (Kind::Divide, 2),
        [b'|' | b'-', b'>', ..] => (Kind::Other, 2),
        // Maple's `_Z` and Oscar's `_a`.
        [b'_', b'A'..=b'Z' | b'a'..=b'z', ..] => (Kind::Name, subscripts(text)),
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
        '<' | '⟨' | '〈' => Symbol(Kind::Open(Bracket::Angle)),
        '>' | '⟩' | '〉' => Symbol(Kind::Close(Bracket::Angle)),
        ':' => Symbol(Kind::Colon),
        '|' | '⎛'..='⎭' | '─'..='╿' => Symbol(Kind::Bar),
        '∈' => Symbol(Kind::Name),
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
