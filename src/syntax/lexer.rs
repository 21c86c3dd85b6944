//! Cuts text into tokens, and drops prompts and comments.

use super::comments::{self, Surroundings, history_name};
use super::name::{is_letter, subscripts};
use super::source::{SUPERSCRIPT_DIGITS, Source, is_line_break, prefix_among, span};
use super::token::Piece::{self, Blank, Symbol};
use super::token::{Bracket, Gap, Kind, Token};
use super::transcript::{CONTINUATION_PROMPTS, Prompt, output, prompt};
use super::vocabulary::{Role, role, word};
use super::{latex, number};
use crate::runtime::{Result, checkpoint, limits};

/// The tokens of `text`, or of the last output if it is a transcript. Their brackets are not yet paired.
pub(crate) fn tokens(text: &str) -> Result<Vec<Token>> {
    let source = Source(text);
    let (mut tokens, last_prompt) = scan(text)?;
    if let Some(index) = (0..tokens.len()).find(|&index| is_quotient(source, &tokens[index..])) {
        let cause = "only values over the integers or the rationals are read; put # before a mere title";
        return source.refuse(&tokens[index..], cause);
    }
    tokens.drain(..last_prompt.and_then(|prompt| output(source, &tokens, prompt)).unwrap_or(0));
    Ok(tokens)
}

/// The same with the brackets paired.
pub(crate) fn paired_tokens(text: &str) -> Result<Vec<Token>> {
    let mut tokens = tokens(text)?;
    Source(text).pair_brackets(&mut tokens).map(|()| tokens)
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
            name => role(name) == Some(Role::Modular),
        }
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
    let mut last_mark = None;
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
        let last = tokens.last().map(|last| last.kind);
        let comment = comments::length(rest, Surroundings { last, gap, is_latex, last_mark });
        last_mark = comment.and(rest.chars().next()).or(last_mark);
        let starts_statement = || match &tokens[..] {
            [.., before, name] => name.gap == Gap::Line || before.kind == Kind::Semicolon,
            _ => true,
        };
        let (piece, length) = match prompt.or(comment) {
            Some(length) if rest[..length].contains(is_line_break) => (Blank(Gap::Line), length),
            Some(length) => (Blank(Gap::Space), length),
            None if has_markup && rest.starts_with('~') && (is_latex || !text[..start].ends_with(']')) => {
                (Blank(Gap::Thin), 1)
            }
            // Magma's literal sequence.
            None if !has_display && rest.starts_with("\\[") && latex::named_letter(rest).is_none() => {
                (Symbol(Kind::Open(Bracket::Square)), 2)
            }
            // R's assignment.
            None if rest.starts_with("<-") && last == Some(Kind::Name) && starts_statement() => {
                (Symbol(Kind::Equals), 2)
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
        [b'%', b'*', b'%', ..] => (Kind::Dot, 3),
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
        '_' => Symbol(Kind::Underscore),
        '!' => Symbol(Kind::Coercion),
        '@' => Symbol(Kind::Dot),
        '√' | '∛' | '∜' => Symbol(Kind::Root),
        '"' | '\'' | '`' | '“' | '”' => Symbol(Kind::Quote),
        '$' => Symbol(Kind::Formula),
        '…' | '⋮'..='⋱' => Symbol(Kind::Elision),
        // Invisible marks that travel with copied text, and the end-of-file mark of DOS.
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{2062}' | '\u{1a}' => Blank(Gap::None),
        _ if is_line_break(first) => Blank(Gap::Line),
        _ if first.is_whitespace() => Blank(Gap::Thin),
        _ if is_letter(first) => {
            let stem = span(text, |c| is_letter(c) || c.is_ascii_digit());
            let length = stem + subscripts(&text[stem..]);
            let is_root = matches!(&text[..length], "sqrt" | "Sqrt" | "cbrt" | "CubeRoot");
            return (Symbol(if is_root { Kind::Root } else { Kind::Name }), length);
        }
        _ if is_raised(first) || (first == '⁻' && text[first.len_utf8()..].starts_with(is_raised)) => {
            let length = first.len_utf8() + span(&text[first.len_utf8()..], is_raised);
            let is_degree = first != '⁻' && text[length..].starts_with('√');
            return if is_degree {
                (Symbol(Kind::Root), length + '√'.len_utf8())
            } else {
                (Symbol(Kind::Superscript), length)
            };
        }
        _ => Symbol(Kind::Other),
    };
    (piece, first.len_utf8())
}
