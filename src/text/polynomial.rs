//! Polynomials, their lists of coefficients, and integers.

use super::budget::Budget;
use super::expression::{DOUBTFUL_E, Evaluator, Variable};
use super::name::{is_greek, normal_name};
use super::rational::Rational;
use super::source::{Source, excerpt};
use super::statement::Statement;
use super::token::{Bracket, Kind, Token, enclosed, outermost, trim_end};
use super::vocabulary::{CoefficientOrder, Further, List, Role, role, word};
use super::wrapper::{ADJOINED, ROOTS, Wrappers};
use super::{isogeny, lexer, row};
use crate::arithmetic::{Integer, Polynomial};
use crate::runtime::{Result, limits, require};

const REVERSED: &str = "this could reverse the coefficients; give the polynomial alone";

/// Reads a polynomial in one variable of any name, such as `x^2 + 5` or `f := (T - 1)*(T^2 + 3);`.
/// Fractions may occur on the way, but the coefficients of the result must be integers.
pub fn read_polynomial(text: &str) -> Result<Polynomial> {
    read(text, Rational::into_polynomial).map(|(polynomial, _)| polynomial)
}

/// A constant multiple of a polynomial over Q, and the names of its root: the variable, if one occurs, comes first.
pub(crate) fn read_multiple(text: &str) -> Result<(Polynomial, Vec<String>)> {
    read(text, Rational::into_multiple)
}

/// The variable of a polynomial, if its name could have been meant as a product, like the `ax` of `ax^2 + 1`.
pub fn doubtful_variable(text: &str) -> Option<String> {
    let is_run = |text: &str| {
        text.chars().zip(text.chars().skip(1)).any(|(a, b)| a.is_alphabetic() && b.is_alphabetic())
    };
    let name = is_run(text).then(|| read_multiple(text))?.ok()?.1.into_iter().next()?;
    let stem = name.split('_').next()?;
    (stem.chars().filter(|c| c.is_alphabetic()).count() > 1 && !is_greek(stem)).then(|| excerpt(&name))
}

/// Sage and Magma print `Number Field in a with defining polynomial f`, and perhaps `with a = …`. This is f,
/// and the name of its root.
pub(super) fn defining_polynomial<'t>(
    source: Source,
    tokens: &'t [Token],
) -> Option<(&'t [Token], Option<Token>)> {
    let find = |tokens: &[Token], name| {
        outermost(tokens).find(|&(_, token)| source.spelling(token) == name).map(|(index, _)| index)
    };
    let (prose, rest) = tokens.split_at(find(tokens, "polynomial")?);
    let root = prose
        .windows(3)
        .rfind(|three| source.spelling(three[0]) == "in" && source.spelling(three[2]) == "with");
    let polynomial = &rest[1..find(rest, "with").unwrap_or(rest.len())];
    (!polynomial.is_empty()).then_some((polynomial, root.map(|three| three[1])))
}

fn read(
    text: &str,
    convert: fn(Rational, &str, &mut Budget) -> Result<Polynomial>,
) -> Result<(Polynomial, Vec<String>)> {
    let source = Source(text);
    let mut tokens = lexer::tokens(text)?;
    if isogeny::is_label(text) || isogeny::is_label(source.text(&tokens)) {
        return source
            .refuse(&tokens, "this is the label of an isogeny class; use the LMFDB option (--lmfdb)");
    }
    let (statement, mut wrappers) = Statement::unwrapped(source, &mut tokens, "polynomial")?;
    let body = match statement.body {
        [left @ .., equals, zero]
            if equals.kind == Kind::Equals && source.spelling(*zero) == "0" && !left.is_empty() =>
        {
            left
        }
        prose @ [first, second, ..] if first.kind == Kind::Name && second.kind == Kind::Name => {
            match (word(source.text(&prose[..2])).as_str(), defining_polynomial(source, prose)) {
                ("numberfield" | "equationorder" | "definingpolynomial", Some((polynomial, root))) => {
                    wrappers.settings.names.extend(root);
                    polynomial
                }
                (_, Some(_)) => {
                    return source.refuse(prose, "this could be any order; give the polynomial alone");
                }
                _ => prose,
            }
        }
        body => body,
    };
    if wrappers.is_transposed || wrappers.roles().any(|role| matches!(role, Role::Matrix | Role::Group)) {
        return source.refuse(body, "this is in a matrix, where a polynomial is expected");
    }
    if is_list(body) {
        let cause = "this is a list of coefficients; state which end is the constant term \
            (--coefficients constant-first|constant-last)";
        let Some(order) = stated_order(source, &wrappers)? else { return source.refuse(body, cause) };
        return Ok((coefficients(source, body, order, &wrappers)?, Vec::new()));
    }

    let mut evaluator = Evaluator::of_functions(source);
    let value = evaluator.value(body)?;
    check_variable(&evaluator, &statement)?;
    check_not_listed(source, &wrappers)?;
    if let Some(variable) = &evaluator.variable {
        check_stated_variables(source, &wrappers, &variable.name)?;
        check_not_a_number(source, body, variable, &value, &statement)?;
    }
    if let Some(variable) = &evaluator.variable
        && !(variable.is_raised || statement.parameter.is_some())
        && variable.name.ends_with(|c: char| c.is_ascii_digit())
        && !variable.name.contains(['_', '$'])
    {
        let cause = "the digits could be an exponent or part of the name; write ^ or _ before them";
        return source.refuse(&[variable.token], cause);
    }
    if let [word] | [_, word] = body
        && word.kind == Kind::Name
        && statement.parameter.is_none()
        && source.spelling(*word).chars().filter(|letter| letter.is_alphabetic()).count() > 1
    {
        return source.refuse(body, "this is a word, not a polynomial");
    }
    let variable = evaluator.variable.take().map(|variable| variable.name);
    let shown = excerpt(variable.as_deref().unwrap_or("x"));
    let names = variable
        .into_iter()
        .chain(wrappers.settings.names.iter().map(|&name| normal_name(source.spelling(name))));
    Ok((evaluator.compute(body, |budget| convert(value, &shown, budget))?, names.collect()))
}

/// The order in which the functions around a list, such as `Polrev`, read it. The innermost one decides.
fn stated_order(source: Source, wrappers: &Wrappers) -> Result<Option<CoefficientOrder>> {
    let variables = &wrappers.settings.variables;
    let mut variable = wrappers.settings.names.last();
    let mut stated = None;
    let has_poly1d = wrappers.roles().any(is_poly1d);
    for function in wrappers.functions.iter().rev() {
        let order = match function.role {
            Role::Polynomial(List::Roots, _) => return source.refuse(&[function.token], ROOTS),
            Role::Polynomial(List::Coefficients(order), _) => order,
            Role::Polynomial(List::ConstantLastBeforeVariable, _)
                if stated.is_none() && !variables.is_empty() =>
            {
                variable = variables.last();
                CoefficientOrder::ConstantLast
            }
            Role::PolynomialRing => CoefficientOrder::ConstantFirst,
            _ => continue,
        };
        // NumPy's two kinds of polynomial take each other for a list, and so reverse it.
        if *stated.get_or_insert(order) != order && has_poly1d {
            return source.refuse(&[function.token], REVERSED);
        }
    }
    let variable = variable.map_or("x".into(), |&name| normal_name(source.spelling(name)));
    check_stated_variables(source, wrappers, &variable)?;
    Ok(stated)
}

fn is_poly1d(role: Role) -> bool {
    matches!(role, Role::Polynomial(_, Further::RootsFlag))
}

/// Refuses wrappers that take a written polynomial apart into a list, and may read that from its other end.
fn check_not_listed(source: Source, wrappers: &Wrappers) -> Result<()> {
    let mut takes_list = false;
    for function in &wrappers.functions {
        let makes_list = matches!(word(source.spelling(function.token)).as_str(), "list" | "tolist");
        if is_poly1d(function.role) || (takes_list && makes_list) {
            return source.refuse(&[function.token], REVERSED);
        }
        takes_list |= matches!(function.role, Role::Polynomial(..));
    }
    Ok(())
}

/// Refuses `Z[i]/(x^2 + 5)`, `Poly(x^2 + 5, y)` and `factor(x^2 + 5, p)`, whose other name changes the ring.
fn check_stated_variables(source: Source, wrappers: &Wrappers, variable: &str) -> Result<()> {
    for &stated in &wrappers.settings.variables {
        if normal_name(source.spelling(stated)) != variable {
            let cause = format!(
                "this is not the variable `{}`, so it could change the ring; leave it out",
                excerpt(variable)
            );
            return source.refuse(&[stated], &cause);
        }
    }
    Ok(())
}

/// Refuses a number such as `1 + i` and a ring such as `Z/5` or `F_7`, which only look like polynomials of degree 1.
fn check_not_a_number(
    source: Source,
    body: &[Token],
    variable: &Variable,
    value: &Rational,
    statement: &Statement,
) -> Result<()> {
    let [constant, _] = &value.numerator[..] else { return Ok(()) };
    if statement.parameter.is_some() {
        return Ok(());
    }
    let stem = variable.name.split('_').next().unwrap_or_default();
    if ["i", "I", "𝑖", "ω", "omega", "ζ", "zeta"].contains(&stem) {
        return source.refuse(body, &format!("this looks like a number, not a polynomial, and {ADJOINED}"));
    }
    let is_ring = matches!(role(stem), Some(Role::Integers | Role::Rationals)) || ["F", "𝔽"].contains(&stem);
    // `Z` alone is the ring that its reading as a polynomial gives.
    if is_ring && constant.is_zero() && (body.len() > 1 || stem != variable.name) {
        return source.refuse(body, "this looks like a ring, not a polynomial; give a polynomial in x");
    }
    Ok(())
}

/// Whether the tokens are several numbers, or numbers in the brackets of a list.
fn is_list(tokens: &[Token]) -> bool {
    let is_separator = |token: &Token| matches!(token.kind, Kind::Comma | Kind::Semicolon);
    tokens.iter().all(|token| !matches!(token.kind, Kind::Name | Kind::Other))
        && (tokens.iter().any(is_separator)
            || matches!(enclosed(tokens), Some((Bracket::Square, _)))
            || (1..tokens.len()).any(|index| row::starts_entry(tokens, index)))
}

/// Refuses a variable that is at odds with the label, or with a numeral such as `2e3`.
pub(super) fn check_variable(evaluator: &Evaluator, statement: &Statement) -> Result<()> {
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
    let source = Source(text);
    let mut tokens = lexer::tokens(text)?;
    let (Statement { body, .. }, wrappers) = Statement::unwrapped(source, &mut tokens, "coefficients")?;
    if stated_order(source, &wrappers)?.is_some_and(|stated| stated != order) || !wrappers.sizes.is_empty() {
        return source.refuse(body, "the function around this list reads it in another way");
    }
    coefficients(source, body, order, &wrappers)
}

fn coefficients(
    source: Source,
    tokens: &[Token],
    order: CoefficientOrder,
    wrappers: &Wrappers,
) -> Result<Polynomial> {
    let body = trim_end(tokens, Kind::Tilde);
    let entries = row::entries(source, enclosed(body).map_or(body, |(_, inside)| inside))?;
    require!(!entries.is_empty(), "the text holds no coefficients");
    limits::check("the degree", entries.len() - 1, limits::DEGREE)?;
    let mut evaluator = Evaluator::of_constants(source);
    let mut coefficients =
        entries.iter().map(|entry| evaluator.integer(entry)).collect::<Result<Vec<_>>>()?;
    wrappers.require_held(coefficients.iter())?;
    if order == CoefficientOrder::ConstantLast {
        coefficients.reverse();
    }
    Ok(Polynomial::from_coefficients(coefficients))
}

/// Reads a constant expression whose value is an integer, such as `10^20`.
pub fn read_integer(text: &str) -> Result<Integer> {
    let source = Source(text);
    let mut tokens = lexer::tokens(text)?;
    let body = Statement::new(source, &mut tokens, "integer")?.body;
    if let Some(index) = (1..body.len()).find(|&index| row::starts_entry(body, index)) {
        return source.refuse(&body[index - 1..], "this reads as several numbers, where one is expected");
    }
    Evaluator::of_constants(source).integer(body)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_normalised() {
        for (text, name) in [
            ("T^2 + 1", Some("T")),
            ("x_1^2 + x_{1} + x₁", Some("x_1")),
            ("$.1^2 + 1", Some("$.1")),
            ("\\alpha^2 + 1", Some("alpha")),
            ("7", None),
        ] {
            assert_eq!(read_multiple(text).unwrap().1.first().map(String::as_str), name, "{text}");
        }
    }
}
