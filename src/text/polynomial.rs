//! The readers of polynomials, of the rings that stand for one, of lists of coefficients, and of integers.

use super::isogeny;
use super::value::{Expected, Generator, Radicals, Reader, Term, Value, Variable};
use crate::arithmetic::{Integer, Polynomial};
use crate::budget::RationalFunction;
use crate::runtime::{Result, excerpt};
use crate::syntax::assignment::Statement;
use crate::syntax::lexer;
use crate::syntax::name::is_greek;
use crate::syntax::row::starts_entry;
use crate::syntax::source::Source;
use crate::syntax::token::{Kind, Token};
use crate::syntax::vocabulary::{ADJOINED, CoefficientOrder, Role, role};

/// A text that names an algebra.
pub(crate) struct Ring {
    pub form: RingForm,
    /// The names of the root. The variable, if one occurs, comes first.
    pub names: Vec<String>,
    /// Whether the text names a field, and not a polynomial or an order.
    pub is_field: bool,
}

pub(crate) enum RingForm {
    /// A constant multiple of the polynomial over Q.
    Polynomial(Polynomial),
    /// The numbers that are adjoined, in the x that the caller has given their radicals in.
    Adjunction(Vec<Generator>),
}

/// Reads a polynomial in one variable of any name, such as `x^2 + 5` or `f := (T - 1)*(T^2 + 3);`.
/// Fractions may occur on the way, but the coefficients of the result must be integers.
pub fn read_polynomial(text: &str) -> Result<Polynomial> {
    let tokens = polynomial_tokens(text)?;
    Reader::new(text, Expected::Polynomial).read(&tokens, "polynomial", |reader, term, statement| {
        let function = reader.function(term, statement)?;
        let variable = reader.shown_variable();
        reader.compute(statement.body, |budget| function.into_polynomial(&variable, budget))
    })
}

/// Reads a polynomial over Q, a field, or a ring such as `Z[2i]`.
pub(crate) fn read_ring(text: &str, radicals: Option<Radicals>) -> Result<Ring> {
    let tokens = polynomial_tokens(text)?;
    let mut reader = Reader::new(text, Expected::Polynomial);
    reader.radicals = radicals;
    reader.read(&tokens, "polynomial", |reader, term, statement| {
        if let Value::Adjunction { ring, elements: elements @ [_, ..] } = term.value {
            let names = std::mem::take(&mut reader.root_names);
            let generators = reader.expecting(Expected::Elements, |reader| reader.generators(elements))?;
            if reader.variable.is_some() {
                return reader.source.refuse(term.tokens, ADJOINED);
            }
            let is_field = reader.source.role(ring) == Some(Role::Rationals);
            return Ok(Ring { form: RingForm::Adjunction(generators), names, is_field });
        }
        let is_field = matches!(term.value, Value::Quotient { is_field: true, .. });
        let function = reader.function(term, statement)?;
        let variable = reader.shown_variable();
        let polynomial =
            reader.compute(statement.body, |budget| function.into_multiple(&variable, budget))?;
        let names = reader.variable.iter().map(|variable| &variable.name).chain(&reader.root_names).cloned();
        Ok(Ring { form: RingForm::Polynomial(polynomial), names: names.collect(), is_field })
    })
}

/// The variable of a polynomial, if its name could have been meant as a product, like the `ax` of `ax^2 + 1`.
pub fn doubtful_variable(text: &str) -> Option<String> {
    let has_run = text.chars().zip(text.chars().skip(1)).any(|(a, b)| a.is_alphabetic() && b.is_alphabetic());
    let name = has_run.then(|| read_ring(text, None))?.ok()?.names.into_iter().next()?;
    let stem = name.split('_').next()?;
    (stem.chars().filter(|c| c.is_alphabetic()).count() > 1 && !is_greek(stem)).then(|| excerpt(&name))
}

/// Reads a polynomial from its coefficients, such as `[5, 0, 1]` or `5 0 1`.
pub fn read_coefficients(text: &str, order: CoefficientOrder) -> Result<Polynomial> {
    let tokens = lexer::paired_tokens(text)?;
    let mut reader = Reader::new(text, Expected::Coefficients(order));
    reader.read(&tokens, "coefficients", |reader, term, statement| {
        if let Some(list) = reader.evidence.reversed_list {
            return reader.source.refuse(&[list], "the function around this list reads it in another way");
        }
        let function = match term.value {
            Value::Scalar(function) if reader.evidence.has_coefficients => function,
            Value::Quotient { polynomial, .. } if reader.evidence.has_coefficients => *polynomial,
            _ => reader.coefficients(term, None)?,
        };
        reader.compute(statement.body, |budget| function.into_polynomial("x", budget))
    })
}

/// Reads a constant expression whose value is an integer, such as `10^20`.
pub fn read_integer(text: &str) -> Result<Integer> {
    let tokens = lexer::paired_tokens(text)?;
    let mut reader = Reader::new(text, Expected::Number);
    if let Some(index) = (1..tokens.len()).find(|&index| starts_entry(&tokens, index)) {
        return reader
            .source
            .refuse(&tokens[index - 1..], "this reads as several numbers, where one is expected");
    }
    reader.read(&tokens, "integer", |reader, term, _| reader.integer(term))
}

fn polynomial_tokens(text: &str) -> Result<Vec<Token>> {
    let source = Source(text);
    let mut tokens = lexer::tokens(text)?;
    if isogeny::is_label(text) || isogeny::is_label(source.text(&tokens)) {
        return source
            .refuse(&tokens, "this is the label of an isogeny class; use the LMFDB option (--lmfdb)");
    }
    source.pair_brackets(&mut tokens).map(|()| tokens)
}

impl<'t> Reader<'t> {
    fn shown_variable(&self) -> String {
        excerpt(self.variable.as_ref().map_or("x", |variable| &variable.name))
    }

    /// The value of a whole text as a rational function, unless it only looks like one.
    fn function(&mut self, term: Term<'t>, statement: &Statement) -> Result<RationalFunction> {
        let tokens = term.tokens;
        let function = match term.value {
            Value::Quotient { polynomial, .. } => *polynomial,
            Value::Matrix(_) => {
                return self.source.refuse(tokens, "this is in a matrix, where a polynomial is expected");
            }
            Value::List(list) if list.iter().all(|token| token.kind != Kind::Name) => {
                self.coefficients(term, None)?
            }
            _ => self.scalar(term)?,
        };
        let variable = self.variable.as_ref().filter(|_| statement.parameter.is_none());
        match variable.and_then(|variable| self.doubt_on_variable(variable, &function, tokens)) {
            Some(cause) => self.source.refuse(tokens, &cause),
            None => Ok(function),
        }
    }

    /// Why a name might be no variable, as in `1 + i`, `Z/5`, `x2 + 1` and `2024 results`.
    fn doubt_on_variable(
        &self,
        variable: &Variable,
        function: &RationalFunction,
        tokens: &[Token],
    ) -> Option<String> {
        let name = &variable.name;
        let stem = name.split('_').next().unwrap_or_default();
        let is_linear = function.numerator.len() == 2;
        if is_linear && ["i", "I", "𝑖", "ω", "omega", "ζ", "zeta"].contains(&stem) {
            return Some(format!("this looks like a number, not a polynomial, and {ADJOINED}"));
        }
        let is_ring =
            ["F", "𝔽"].contains(&stem) || matches!(role(stem), Some(Role::Integers | Role::Rationals));
        // `Z` alone is the ring that its reading as a polynomial gives.
        if is_linear && is_ring && function.numerator[0].is_zero() && (tokens.len() > 1 || stem != name) {
            return Some("this looks like a ring, not a polynomial; give a polynomial in x".into());
        }
        if !variable.is_raised && name.ends_with(|c: char| c.is_ascii_digit()) && !name.contains(['_', '$']) {
            return Some(
                "the digits could be an exponent or part of the name; write ^ or _ before them".into(),
            );
        }
        let is_alone = tokens.len() <= 2 && tokens[tokens.len() - 1].start == variable.token.start;
        let letters = self.source.spelling(variable.token).chars().filter(|letter| letter.is_alphabetic());
        (is_alone && letters.count() > 1).then(|| "this is a word, not a polynomial".into())
    }
}
