//! The text being read: the spelling of its tokens, its brackets, and errors that point into it.

use super::token::{Bracket, Kind, Token, outermost};
use crate::runtime::{Error, Result, excerpt, limits, within};

pub(crate) const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The text that tokens refer to.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a>(pub &'a str);

impl<'a> Source<'a> {
    /// The text from the first of these tokens to the last.
    pub fn text(self, tokens: &[Token]) -> &'a str {
        tokens.first().zip(tokens.last()).map_or("", |(first, last)| &self.0[first.start..last.end])
    }

    pub fn spelling(self, token: Token) -> &'a str {
        self.text(&[token])
    }

    /// The index of the first of these words, which spaces separate, outside all brackets.
    pub fn find(self, tokens: &[Token], words: &str) -> Option<usize> {
        let is_word = |token: Token| {
            token.kind == Kind::Name && words.split(' ').any(|word| word == self.spelling(token))
        };
        outermost(tokens).find(|&(_, token)| is_word(token)).map(|(index, _)| index)
    }

    /// Checks that the brackets match, and records their extents.
    pub fn pair_brackets(self, tokens: &mut [Token]) -> Result<()> {
        let mut open: Vec<usize> = Vec::new();
        for index in 0..tokens.len() {
            match tokens[index].kind {
                Kind::Open(_) => {
                    open.push(index);
                    limits::check("the depth of brackets", open.len(), limits::NESTING)
                        .map_err(|error| self.locate(&tokens[index..], error))?;
                }
                Kind::Close(bracket) => {
                    // `\pmatrix{` opens an environment, as `\begin{…}` does, but a brace closes it.
                    let opens = |token: Token| match self.spelling(token).ends_with('{') {
                        true => bracket == Bracket::Curly,
                        false => token.kind == Kind::Open(bracket),
                    };
                    let Some(start) = open.pop().filter(|&start| opens(tokens[start])) else {
                        return self.refuse(&tokens[index..], "this bracket closes none of its kind");
                    };
                    tokens[start].extent = index + 1 - start;
                }
                _ => {}
            }
        }
        open.pop().map_or(Ok(()), |start| self.refuse(&tokens[start..], "this bracket is never closed"))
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

/// The number of the line on which `text` ends, as an editor counts them: rarer line breaks do not count.
pub(crate) fn line_number(text: &str) -> usize {
    let mut previous = 0;
    let is_break = |&byte: &u8| {
        let follows_return = std::mem::replace(&mut previous, byte) == b'\r';
        byte == b'\r' || (byte == b'\n' && !follows_return)
    };
    1 + text.bytes().filter(is_break).count()
}

/// The bytes of the longest prefix whose characters pass the test.
pub(crate) fn span(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|character| !test(character)).unwrap_or(text.len())
}

/// The length of the first of these prefixes that the text has.
pub(crate) fn prefix_among(text: &str, prefixes: &[&str]) -> Option<usize> {
    prefixes.iter().find(|prefix| text.starts_with(*prefix)).map(|prefix| prefix.len())
}

pub(crate) fn is_line_break(character: char) -> bool {
    matches!(character, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}
