//! The reader of elements of an algebra, which generate an order or an ideal.

use super::polynomial::read_polynomial;
use super::printed::defining_polynomial;
use super::value::{Expected, IdealPower, Radicals, Reader, Value};
use crate::arithmetic::Polynomial;
use crate::runtime::{Result, excerpt};
use crate::syntax::lexer;
use crate::syntax::token::{Bracket, Kind, Token, enclosed, outermost, split};
use crate::syntax::vocabulary::Role;

/// A list of generators, or a product of powers of the ideals that several lists generate.
pub(crate) struct Generators {
    pub factors: Vec<IdealPower>,
    /// Whether the text is a sum such as `(2) + (1 + x)`. It has been read as one element, but could be a sum of
    /// ideals.
    pub is_doubtful_sum: bool,
    /// The defining polynomial, if the text states one.
    pub polynomial: Option<Polynomial>,
}

/// Reads rational functions in `x` or in one of `names`, such as `x, 3/x`, `Z[x, (x^2 + 1)/2]`, `(2, 1 + √-5)^2` or
/// `Fractional ideal (2, a + 1)`.
pub(crate) fn read_generators(text: &str, names: &[String], radicals: Radicals) -> Result<Generators> {
    let tokens = lexer::paired_tokens(text)?;
    let mut reader = Reader::new(text, Expected::Elements);
    reader.radicals = Some(radicals);
    reader.root_names = names.to_vec();
    let source = reader.source;
    let mut is_doubtful_sum = false;
    let factors = reader.read(&tokens, "generators", |reader, mut term, _| {
        if let Value::Adjunction { ring, elements } = term.value {
            if source.role(ring) == Some(Role::Rationals) {
                return source.refuse(term.tokens, "this is a field with an element adjoined, not an order");
            }
            term.value = Value::List(elements);
        }
        // `((1, 0, 2))` is a list of lists, which the caller may read as rows.
        if let (Value::List(list), Some((_, inside))) = (&term.value, enclosed(term.tokens))
            && list.len() <= inside.len()
            && enclosed(list).is_some()
        {
            return source.refuse(term.tokens, "a number is expected, not a list");
        }
        is_doubtful_sum = matches!(term.value, Value::Scalar(_)) && is_sum_of_groups(term.tokens);
        reader.ideal(term)
    })?;
    let stated =
        defining_polynomial(source, &tokens).map(|(polynomial, _)| read_polynomial(source.text(polynomial)));

    // A system prints its own name for the root.
    let is_root = |name: &str| {
        // The O of `ideal(2*O)` is a ring.
        let is_letter = name.trim_start_matches('_').len() == 1 && !["O", "R", "S", "K", "Z"].contains(&name);
        let is_printed = reader.evidence.has_own_root && (is_letter || stated.is_some());
        name == "x" || names.iter().any(|own| own == name) || is_printed
    };
    if let Some(variable) = reader.variable.as_ref().filter(|variable| !is_root(&variable.name)) {
        let expected = excerpt(names.first().map_or("x", String::as_str));
        return source.refuse(&[variable.token], &format!("the variable is `{expected}`"));
    }
    Ok(Generators { factors, is_doubtful_sum, polynomial: stated.transpose()? })
}

/// Whether each of several summands is a product of powers of round brackets.
fn is_sum_of_groups(tokens: &[Token]) -> bool {
    let is_product = |summand: &&[Token]| {
        let is_part = |kind| {
            matches!(kind, Kind::Open(_) | Kind::Times | Kind::Power | Kind::Number | Kind::Superscript)
        };
        summand.first().is_some_and(|first| first.kind == Kind::Open(Bracket::Round))
            && outermost(summand).all(|(_, token)| is_part(token.kind))
    };
    let summands = split(tokens, Kind::Plus);
    summands.len() > 1 && summands.iter().all(is_product)
}
