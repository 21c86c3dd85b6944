//! What surrounds one value: `f(x) =` before it, `;` after it, and quotes or `$` on both sides.

use super::source::Source;
use super::token::{Bracket, Kind, Token, enclosed};
use super::vocabulary::{role, word};

/// A value, and the name that the text gives it.
#[derive(Clone, Copy)]
pub(crate) struct Statement<'t> {
    /// The `f` of `f =` or `f(x) =`.
    pub label: Option<Token>,
    /// The `x` of `f(x) =`.
    pub parameter: Option<Token>,
    /// The `a` of `K<a> :=` or `K, a =`.
    pub generator: Option<Token>,
    pub body: &'t [Token],
}

impl<'t> Statement<'t> {
    /// Takes off the left side and the marks around the value.
    pub fn new(source: Source, tokens: &'t [Token]) -> Self {
        use Bracket::{Angle, Round, Square};
        use Kind::{Ampersand, Close, Colon, Comma, Equals, Name, Open, Other, Period, Quote, Underscore};
        let tokens = match tokens {
            [keyword, name, ..] if source.spelling(*keyword) == "const" && name.kind == Name => &tokens[1..],
            _ => tokens,
        };
        let kinds: [Kind; 6] =
            std::array::from_fn(|index| tokens.get(index).map_or(Other, |token| token.kind));
        let (parameter, generator, length) = match kinds {
            // Maple's and GAP's `f := x -> …`.
            [Name, Equals, Name, Other, ..] if source.text(&tokens[3..]).starts_with("->") => {
                (Some(tokens[2]), None, 4)
            }
            [Name, Equals | Colon, ..] => (None, None, 2),
            // `A' =`, and LaTeX's aligned `A &=`.
            [Name, Quote | Ampersand, Equals, ..] => (None, None, 3),
            [Name, Open(Round), Name, Close(Round), Equals, _] => (Some(tokens[2]), None, 5),
            // Mathematica's `f[x_] :=`.
            [Name, Open(Square), Name, Underscore, Close(Square), Equals] => (Some(tokens[2]), None, 6),
            [Name, Comma, Name, Equals, ..] => (None, Some(tokens[2]), 4),
            [Name, Open(Angle), Name, Close(Angle), Equals, _] => (None, Some(tokens[2]), 5),
            [Name, Period, Open(Angle), Name, Close(Angle), Equals] => (None, Some(tokens[3]), 6),
            // The brackets of a title are not paired, and have the extent 1.
            [Name, Open(Round), ..]
                if tokens[1].extent > 1
                    && tokens.get(1 + tokens[1].extent).is_some_and(|next| next.kind == Equals) =>
            {
                match tokens[2..tokens[1].extent] {
                    // `det(xI - A) =` only says where the polynomial is from.
                    _ if word(source.spelling(tokens[0])) == "det" => (None, None, 2 + tokens[1].extent),
                    // `L(C, T) =` has its variable last.
                    [.., comma, last]
                        if (comma.kind, last.kind) == (Comma, Name)
                            && role(source.spelling(tokens[0])).is_none() =>
                    {
                        (Some(last), None, 2 + tokens[1].extent)
                    }
                    _ => (None, None, 0),
                }
            }
            _ => (None, None, 0),
        };
        Statement {
            label: (length > 0).then(|| tokens[0]),
            parameter,
            generator,
            body: bare(source, &tokens[length..]),
        }
    }
}

/// The tokens without final punctuation, and without the marks of a formula or a quotation.
pub(crate) fn bare<'t>(source: Source, mut tokens: &'t [Token]) -> &'t [Token] {
    let is_quote = |token: &Token| token.kind == Kind::Quote;
    // The first and last quotes of `"1","2"` are no pair.
    let has_one_quotation = tokens.iter().filter(|token| is_quote(token)).count() == 2;
    loop {
        tokens = match tokens {
            [rest @ .., last]
                if matches!(last.kind, Kind::Semicolon | Kind::Period | Kind::Comma | Kind::Colon) =>
            {
                rest
            }
            [first, inside @ .., last] if first.kind == Kind::Formula && last.kind == Kind::Formula => inside,
            [first, inside @ .., last] if has_one_quotation && is_quote(first) && is_quote(last) => inside,
            [_, inside @ .., _]
                if enclosed(tokens).is_some() && source.text(tokens).starts_with("{\\displaystyle") =>
            {
                inside
            }
            _ => return tokens,
        }
    }
}
