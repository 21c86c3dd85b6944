//! What surrounds a value: `f(x) =` before it, `;` after it, and quotes or `$` on both sides.

use super::source::Source;
use super::token::{Bracket, Kind, Token};
use crate::runtime::{Result, limits, require};

/// A value, and the name that the text gives it.
pub(super) struct Statement<'t> {
    /// The `f` of `f =` or `f(x) =`.
    pub label: Option<Token>,
    /// The `x` of `f(x) =`.
    pub parameter: Option<Token>,
    /// Never empty.
    pub body: &'t [Token],
}

impl<'t> Statement<'t> {
    /// Pairs the brackets and finds the value. `what` names it in case there is none.
    pub fn new(source: Source, tokens: &'t mut [Token], what: &str) -> Result<Self> {
        pair_brackets(source, tokens)?;
        let mut statement = Statement::labelled(unwrapped(tokens));
        statement.body = unwrapped(statement.body);
        require!(!statement.body.is_empty(), "the text holds no {what}");
        Ok(statement)
    }

    /// Takes off the label alone.
    pub fn labelled(tokens: &'t [Token]) -> Self {
        use Bracket::Round;
        use Kind::{Close, Equals, Name, Open};
        let kinds: Vec<Kind> = tokens.iter().take(5).map(|token| token.kind).collect();
        let (label, parameter, length) = match kinds[..] {
            [Name, Equals, ..] => (Some(tokens[0]), None, 2),
            [Name, Open(Round), Name, Close(Round), Equals] => (Some(tokens[0]), Some(tokens[2]), 5),
            _ => (None, None, 0),
        };
        Statement { label, parameter, body: &tokens[length..] }
    }
}

fn unwrapped(mut tokens: &[Token]) -> &[Token] {
    let is_quote = |token: &Token| token.kind == Kind::Quote;
    // The first and last quotes of `"1","2"` are no pair.
    let has_one_quotation = tokens.iter().filter(|token| is_quote(token)).count() == 2;
    loop {
        tokens = match tokens {
            [rest @ .., last] if matches!(last.kind, Kind::Semicolon | Kind::Period) => rest,
            [first, inside @ .., last] if first.kind == Kind::Formula && last.kind == Kind::Formula => inside,
            [first, inside @ .., last] if has_one_quotation && is_quote(first) && is_quote(last) => inside,
            _ => return tokens,
        }
    }
}

/// Checks that the brackets match, and records their extents.
fn pair_brackets(source: Source, tokens: &mut [Token]) -> Result<()> {
    let mut open = Vec::new();
    for index in 0..tokens.len() {
        match tokens[index].kind {
            Kind::Open(_) => {
                open.push(index);
                limits::check("the depth of brackets", open.len(), limits::NESTING)
                    .map_err(|error| source.locate(&tokens[index..], error))?;
            }
            Kind::Close(bracket) => match open.pop() {
                Some(start) if tokens[start].kind == Kind::Open(bracket) => {
                    tokens[start].extent = index + 1 - start;
                }
                _ => return source.refuse(&tokens[index..], "this bracket closes none of its kind"),
            },
            _ => {}
        }
    }
    open.pop().map_or(Ok(()), |start| source.refuse(&tokens[start..], "this bracket is never closed"))
}
