//! A whole right side or argument. It is a sum of the [grammar](super::grammar), unless it is a list without brackets,
//! a [printed sentence](super::printed), or has an ending such as `= 0`, `// MatrixForm` or `\in M_2(Z)`.

use super::value::{DEEP_RULE_LEVELS, Expected, Reader, Term, Value};
use crate::runtime::Result;
use crate::syntax::assignment::{Statement, bare};
use crate::syntax::layout::is_list;
use crate::syntax::name::{is_among, normal_name};
use crate::syntax::row::{starts_entry, starts_line};
use crate::syntax::token::{Bracket, Kind, Token, enclosed, has, outermost};
use crate::syntax::vocabulary::{Role, UNKNOWN, word};

const MEMBERSHIP: &str = "\\in ∈ over";
/// The words that spell out Z or Q, as in `the field of rational numbers`.
const RING_WORDS: &str = "the of field ring set number numbers";

impl<'t> Reader<'t> {
    pub fn phrase(&mut self, tokens: &'t [Token]) -> Result<Term<'t>> {
        let source = self.source;
        let tokens = bare(source, tokens);
        if let Some(value) = self.with_ending(tokens)? {
            return Ok(Term { value, tokens });
        }
        // Mathematica's `(A = …) // MatrixForm`.
        if let Some((Bracket::Round, inside)) = enclosed(tokens)
            && let Statement { label: Some(_), body, .. } = Statement::new(source, inside)
        {
            return self.part(body);
        }
        match self.sentence(tokens)? {
            Some(value) => Ok(Term { value, tokens }),
            None if self.is_bare_list(tokens) => Ok(Term { value: Value::List(tokens), tokens }),
            None => self.sum(tokens),
        }
    }

    /// A phrase within a phrase.
    pub fn part(&mut self, tokens: &'t [Token]) -> Result<Term<'t>> {
        self.descend(DEEP_RULE_LEVELS, tokens)?;
        let term = self.phrase(tokens)?;
        self.depth -= DEEP_RULE_LEVELS;
        Ok(term)
    }

    /// The value before an ending, if there is one.
    fn with_ending(&mut self, tokens: &'t [Token]) -> Result<Option<Value<'t>>> {
        let source = self.source;
        if let Some(index) = source.find(tokens, MEMBERSHIP).filter(|&index| index > 0) {
            let value = self.part(&tokens[..index])?.value;
            return self.check_ring(&tokens[index..]).map(|()| Some(value));
        }
        let [value @ .., operator, last] = tokens else { return Ok(None) };
        match (source.spelling(*operator), source.spelling(*last)) {
            _ if value.is_empty() => Ok(None),
            (_, "0") if operator.kind == Kind::Equals && self.expected == Expected::Polynomial => {
                Ok(Some(self.part(value)?.value))
            }
            // `3//T` is a fraction, so a function must have a name longer than a variable's.
            ("//" | "|>", name) if last.kind == Kind::Name && name.len() > 2 => {
                match self.constructor(&Value::Name(*last)) {
                    Some(function) if function.role.is_method() => {
                        let argument = self.part(value)?;
                        self.construct(function, vec![argument]).map(Some)
                    }
                    _ if self.allows_variable() => Ok(None),
                    _ => source.refuse(&[*last], UNKNOWN),
                }
            }
            _ => Ok(None),
        }
    }

    /// Refuses `\in …` or `over …` unless it names Z or Q, or matrices or polynomials over them.
    fn check_ring(&self, ring: &[Token]) -> Result<()> {
        let source = self.source;
        let is_base_ring =
            |token: Token| matches!(source.role(token), Some(Role::Integers | Role::Rationals));
        let is_known = |index: usize| {
            // Any other word beside it makes another ring: `Gaussian integers`, `an extension of Q`.
            let words_before = ring[1..index].iter().rev().take_while(|token| token.kind == Kind::Name);
            let words_after = ring[index + 1..].iter().take_while(|token| token.kind == Kind::Name);
            let mut words = words_before.chain(words_after);
            is_base_ring(ring[index])
                && words.all(|&name| is_base_ring(name) || is_among(RING_WORDS, &word(source.spelling(name))))
                && ring
                    .get(index + 1)
                    .is_none_or(|next| !matches!(next.kind, Kind::Open(Bracket::Round) | Kind::Underscore))
        };
        // `Z/7`, `Z[x]/(f)` and `Z + Zi` are other rings.
        let has_operator = ring.iter().any(|token| token.is_sign() || token.kind == Kind::Divide);
        if has_operator || source.find(&ring[1..], MEMBERSHIP).is_some() || !(1..ring.len()).any(is_known) {
            return source.refuse(ring, UNKNOWN);
        }
        for (index, open) in ring.iter().enumerate() {
            match enclosed(&ring[index..index + open.extent]) {
                Some((Bracket::Square, name @ [only]))
                    if only.kind == Kind::Name && self.allows_variable() =>
                {
                    self.check_variables(name)?
                }
                Some((Bracket::Square, inside)) => return source.refuse(inside, UNKNOWN),
                _ => {}
            }
        }
        Ok(())
    }

    /// Whether the tokens are entries, with no brackets around them all.
    fn is_bare_list(&self, tokens: &[Token]) -> bool {
        let has_entries = is_list(Bracket::Round, tokens);
        match self.expected {
            Expected::Number => false,
            Expected::Elements => {
                has(tokens, Kind::Comma)
                    || outermost(tokens).skip(1).any(|(index, _)| starts_line(tokens, index))
            }
            Expected::Polynomial => {
                let is_numeric =
                    tokens.iter().all(|token| !matches!(token.kind, Kind::Name | Kind::Other | Kind::Root));
                is_numeric && (has_entries || (1..tokens.len()).any(|index| starts_entry(tokens, index)))
            }
            // A whole statement is a table even with one cell, since `2024-01-05` should not be read as 2018.
            Expected::Matrix | Expected::Coefficients(_) => {
                (has_entries || (self.depth == 0 && tokens.iter().any(|token| token.kind == Kind::Number)))
                    && !(0..tokens.len()).any(|index| self.starts_matrix(tokens, index))
            }
        }
    }

    /// Whether a list, a call that may make a matrix, or the name of one starts at this index.
    fn starts_matrix(&self, tokens: &[Token], index: usize) -> bool {
        let token = tokens[index];
        let previous = index.checked_sub(1).map(|index| tokens[index].kind);
        match (token.kind, enclosed(&tokens[index..index + token.extent])) {
            (Kind::Name, _) => {
                let is_called = tokens.get(index + 1).is_some_and(|next| matches!(next.kind, Kind::Open(_)));
                // An unknown function is refused later, as an entry of the table.
                let is_entry =
                    matches!(self.source.role(token), None | Some(Role::Integers | Role::Rationals));
                let is_defined = self
                    .definition(token)
                    .is_some_and(|index| !matches!(self.definitions[index].term.value, Value::Scalar(_)));
                // `I_2` is the identity matrix.
                (is_called && !is_entry)
                    || is_defined
                    || normal_name(self.source.spelling(token)).starts_with("I_")
            }
            // Braces within an entry may belong to `\frac` or to an exponent.
            (_, Some((Bracket::Curly, inside))) => previous.is_none() || is_list(Bracket::Round, inside),
            // Round brackets after a name hold arguments, as in the entry `Rational(1, 2)`.
            (_, Some((bracket, inside))) => {
                is_list(bracket, inside) && (bracket != Bracket::Round || previous != Some(Kind::Name))
            }
            _ => false,
        }
    }
}
