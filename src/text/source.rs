//! The text being read, and errors that point into it.

use super::token::Token;
use crate::runtime::{Error, Result, within};

pub(super) const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const EXCERPT_CHARACTERS: usize = 40;

/// The text that tokens refer to.
#[derive(Clone, Copy)]
pub(super) struct Source<'a>(pub &'a str);

impl<'a> Source<'a> {
    /// The text from the first of these tokens to the last.
    pub fn text(self, tokens: &[Token]) -> &'a str {
        tokens.first().zip(tokens.last()).map_or("", |(first, last)| &self.0[first.start..last.end])
    }

    pub fn spelling(self, token: Token) -> &'a str {
        self.text(&[token])
    }

    /// Refuses these tokens as bad input.
    pub fn refuse<T>(self, tokens: &[Token], cause: &str) -> Result<T> {
        Err(self.locate(tokens, Error::BadInput(cause.into())))
    }

    /// Adds the place and the text of these tokens to an error.
    pub fn locate(self, tokens: &[Token], error: Error) -> Error {
        let Some(first) = tokens.first() else { return error };
        let before = &self.0[..first.start];
        let line = line_number(before);
        let column = before.chars().rev().take_while(|c| !matches!(c, '\n' | '\r')).count() + 1;
        within(&format!("line {line}, column {column}, at `{}`", excerpt(self.text(tokens))), error)
    }
}

/// The number of the line on which `text` ends.
pub(super) fn line_number(text: &str) -> usize {
    let mut previous = 0;
    let is_break = |&byte: &u8| {
        let follows_return = std::mem::replace(&mut previous, byte) == b'\r';
        byte == b'\r' || (byte == b'\n' && !follows_return)
    };
    1 + text.bytes().filter(is_break).count()
}

/// The start of `text`, safe to print on a terminal.
pub(super) fn excerpt(text: &str) -> String {
    let mut shown = String::new();
    let mut characters = text.chars();
    for character in characters.by_ref().take(EXCERPT_CHARACTERS) {
        match character {
            '\\' | '\'' | '"' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    if characters.next().is_some() {
        shown.push('…');
    }
    shown
}

/// The bytes of the longest prefix whose characters pass the test.
pub(super) fn span(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|character| !test(character)).unwrap_or(text.len())
}
