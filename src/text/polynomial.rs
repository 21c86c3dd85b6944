//! Polynomials, their lists of coefficients, lists of rational functions, and integers.

use super::expression::{DOUBTFUL_E, Evaluator};
use super::lexer::{self, normal_name};
use super::source::{Source, excerpt};
use super::statement::Statement;
use super::token::{Bracket, Kind, Token, enclosed, has, split, trim_end, unquoted};
use super::{isogeny, row};
use crate::arithmetic::{Integer, Polynomial};
use crate::runtime::{Result, limits, require};

/// Which end of a list of coefficients is the constant term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CoefficientOrder {
    /// `[5, 0, 1]` is x² + 5, as in Magma, Sage and GAP.
    ConstantFirst,
    /// `[1, 0, 5]` is x² + 5, as in PARI's `Vec` and NumPy's `poly1d`.
    ConstantLast,
}

/// A rational function. The denominator has a positive leading coefficient, and shares no content
/// and no power of the variable with the numerator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fraction {
    pub numerator: Polynomial,
    pub denominator: Polynomial,
    /// The text it was read from, shortened for messages.
    pub source: String,
}

/// Reads a polynomial in one variable of any name, such as `x^2 + 5` or `f := (T - 1)*(T^2 + 3);`.
/// Fractions may occur on the way, but the coefficients of the result must be integers.
pub fn read_polynomial(text: &str) -> Result<Polynomial> {
    read_named_polynomial(text).map(|(polynomial, _)| polynomial)
}

/// A polynomial and the name of its variable, if one occurs.
pub(crate) fn read_named_polynomial(text: &str) -> Result<(Polynomial, Option<String>)> {
    let (source, mut tokens) = (Source(text), lexer::tokens(text)?);
    let statement = Statement::new(source, &mut tokens, "polynomial")?;
    let body = match statement.body {
        [left @ .., equals, zero] if equals.kind == Kind::Equals && source.spelling(*zero) == "0" => left,
        body => body,
    };
    if isogeny::is_label(source.text(body)) {
        return source.refuse(body, "this is the label of an isogeny class; use the LMFDB option (--lmfdb)");
    }
    if is_list(body) {
        let cause = "this is a list of coefficients; state which end is the constant term \
            (--coefficients constant-first|constant-last)";
        return source.refuse(body, cause);
    }

    let mut evaluator = Evaluator::of_functions(source);
    let value = evaluator.value(body)?;
    check_variable(&evaluator, &statement)?;
    if let Some(variable) = &evaluator.variable
        && !(variable.is_raised || statement.parameter.is_some())
        && variable.name.ends_with(|c: char| c.is_ascii_digit())
        && !variable.name.contains(['_', '$'])
    {
        let cause = "the digits could be an exponent or part of the name; write ^ or _ before them";
        return source.refuse(&[variable.token], cause);
    }
    if let [word] = body
        && statement.parameter.is_none()
        && source.spelling(*word).chars().filter(|letter| letter.is_alphabetic()).count() > 1
    {
        return source.refuse(body, "this is a word, not a polynomial");
    }
    let name = evaluator.variable.take().map(|variable| variable.name);
    let shown = excerpt(name.as_deref().unwrap_or("x"));
    Ok((evaluator.compute(body, |budget| value.into_polynomial(&shown, budget))?, name))
}

/// Whether the tokens are several numbers, or numbers in the brackets of a list.
fn is_list(tokens: &[Token]) -> bool {
    let is_separator = |token: &Token| matches!(token.kind, Kind::Comma | Kind::Semicolon);
    tokens.iter().all(|token| token.kind != Kind::Name)
        && (tokens.iter().any(is_separator)
            || matches!(enclosed(tokens), Some((Bracket::Square, _)))
            || (1..tokens.len()).any(|index| row::starts_entry(tokens, index)))
}

/// Refuses a variable that is at odds with the label, or with a numeral such as `2e3`.
fn check_variable(evaluator: &Evaluator, statement: &Statement) -> Result<()> {
    let source = evaluator.source;
    let name = |token: Token| normal_name(source.spelling(token));
    let variable = evaluator.variable.as_ref().map(|variable| variable.name.as_str());
    match (statement.label, statement.parameter, variable) {
        (_, Some(parameter), Some(variable)) if name(parameter) != variable => {
            source.refuse(&[parameter], &format!("the variable on the right is `{}`", excerpt(variable)))
        }
        (Some(label), None, _) if variable.is_none_or(|variable| name(label) == variable) => {
            source.refuse(&[label], "this could be a name or one side of an equation; give the value alone")
        }
        (.., Some(variable))
            if variable.trim_end_matches(|c: char| c.is_ascii_digit()).eq_ignore_ascii_case("e") =>
        {
            let has_e =
                |token: &&Token| token.kind == Kind::Number && source.spelling(**token).contains(['e', 'E']);
            statement.body.iter().find(has_e).map_or(Ok(()), |&numeral| source.refuse(&[numeral], DOUBTFUL_E))
        }
        _ => Ok(()),
    }
}

/// Reads a polynomial from its coefficients, such as `[5, 0, 1]` or `5 0 1`.
pub fn read_coefficients(text: &str, order: CoefficientOrder) -> Result<Polynomial> {
    let (source, mut tokens) = (Source(text), lexer::tokens(text)?);
    let body = trim_end(Statement::new(source, &mut tokens, "coefficients")?.body, Kind::Tilde);
    let entries = row::entries(source, enclosed(body).map_or(body, |(_, inside)| inside))?;
    require!(!entries.is_empty(), "the text holds no coefficients");
    limits::check("the degree", entries.len() - 1, limits::DEGREE)?;
    let mut evaluator = Evaluator::of_constants(source);
    let mut coefficients =
        entries.iter().map(|entry| evaluator.integer(entry)).collect::<Result<Vec<_>>>()?;
    if order == CoefficientOrder::ConstantLast {
        coefficients.reverse();
    }
    Ok(Polynomial::from_coefficients(coefficients))
}

/// Reads a constant expression whose value is an integer, such as `10^20`.
pub fn read_integer(text: &str) -> Result<Integer> {
    let (source, mut tokens) = (Source(text), lexer::tokens(text)?);
    let body = Statement::new(source, &mut tokens, "integer")?.body;
    if let Some(index) = (1..body.len()).find(|&index| row::starts_entry(body, index)) {
        return source.refuse(&body[index - 1..], "this reads as several numbers, where one is expected");
    }
    Evaluator::of_constants(source).integer(body)
}

/// Reads rational functions in `variable` or in `x`, such as `x, 3/x` or `Z[x, (x^2 + 1)/2]`.
pub(crate) fn read_fractions(text: &str, variable: &str) -> Result<Vec<Fraction>> {
    let (source, mut tokens) = (Source(text), lexer::tokens(text)?);
    let statement = Statement::new(source, &mut tokens, "generators")?;
    let is_integers =
        |ring| matches!(source.spelling(ring), "Z" | "ZZ" | "ℤ" | "\\mathbb{Z}" | "\\mathbf{Z}");
    let body = statement.body;
    let list = match (enclosed(body), enclosed(&body[1..])) {
        (Some((Bracket::Square | Bracket::Curly, inside)), _) => inside,
        (_, Some((Bracket::Square, inside))) if is_integers(body[0]) => inside,
        _ => body,
    };
    require!(!list.is_empty(), "the text holds no generators");
    if !has(list, Kind::Comma)
        && let Some(index) = (1..list.len()).find(|&index| row::starts_line(list, index))
    {
        return source.refuse(&list[index..], "this line could continue the last or not; use commas");
    }

    let mut evaluator = Evaluator::of_functions(source);
    let mut fractions = Vec::new();
    for item in split(list, Kind::Comma).into_iter().map(unquoted) {
        if item.is_empty() {
            return source.refuse(list, &format!("item {} of the list is empty", fractions.len() + 1));
        }
        let value = evaluator.value(item)?;
        fractions.push(Fraction {
            numerator: Polynomial::from_coefficients(value.numerator),
            denominator: Polynomial::from_coefficients(value.denominator),
            source: excerpt(source.text(item)),
        });
    }
    check_variable(&evaluator, &statement)?;
    match evaluator.variable {
        Some(found) if found.name != "x" && found.name != normal_name(variable) => {
            source.refuse(&[found.token], &format!("the variable is `{}`", excerpt(variable)))
        }
        _ => Ok(fractions),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str, variable: &str) -> Result<String> {
        let show = |fraction: &Fraction| format!("{} | {}", fraction.numerator, fraction.denominator);
        Ok(read_fractions(text, variable)?.iter().map(show).collect::<Vec<_>>().join(", "))
    }

    #[test]
    fn names_are_normalised() {
        for (text, name) in [
            ("T^2 + 1", Some("T")),
            ("x_1^2 + x_{1} + x₁", Some("x_1")),
            ("$.1^2 + 1", Some("$.1")),
            ("\\alpha^2 + 1", Some("alpha")),
            ("7", None),
        ] {
            assert_eq!(read_named_polynomial(text).unwrap().1.as_deref(), name, "{text}");
        }
    }

    #[test]
    fn fractions_are_reduced() {
        for (text, variable, expected) in [
            ("x, 3/x, (x^2+1)/2", "x", "x | 1, 3 | x, x^2 + 1 | 2"),
            ("2/89*x^6 - x^-1", "T", "2x^7 - 89 | 89x"),
            ("Z[T, 25/T]", "T", "x | 1, 25 | x"),
            ("R = \\mathbb{Z}[\\pi, \\frac{3}{\\pi}]", "pi", "x | 1, 3 | x"),
            ("{x_{1}, 2}", "x_1", "x | 1, 2 | 1"),
            ("[\"x\", \"3/x\"]", "x", "x | 1, 3 | x"),
            ("6x^3/(-4x^5), 0/x", "x", "-3 | 2x^2, 0 | 1"),
            ("1/12*x^4+1/3*x^2+1/4", "x", "x^4 + 4x^2 + 3 | 12"),
            ("1/(x^2-1) + 1/(x+1)^2", "x", "2x | x^3 + x^2 - x - 1"),
        ] {
            assert_eq!(shown(text, variable).as_deref(), Ok(expected), "{text}");
        }
        assert_eq!(read_fractions("x,  3 / x ", "x").unwrap()[1].source, "3 / x");
    }

    #[test]
    fn long_sums_keep_the_least_denominator() {
        let terms: Vec<String> = (1..=40).map(|k| format!("1/(6(x+1)^{k}) + x^-{k}/4")).collect();
        let sum = read_fractions(&terms.join(" + "), "x").unwrap().remove(0);
        assert_eq!(sum.denominator, read_polynomial("12x^40(x+1)^40").unwrap());
    }

    #[test]
    fn doubtful_lists_are_refused() {
        for (text, cause) in [
            ("", "no generators"),
            ("Z[]", "no generators"),
            ("x,,2", "item 2"),
            ("y", "the variable is `T`"),
            ("x, 3/T", "second name"),
            ("x2", "the variable is `T`"),
            ("1/(x - x)", "zero"),
            ("1/2x", "below the line"),
            ("x 3/x", "operator is missing"),
            ("x\n-3/x", "use commas"),
            ("1,000*x", "longer number"),
            ("Q[x]", "second name"),
        ] {
            let message = shown(text, "T").unwrap_err().to_string();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
}
