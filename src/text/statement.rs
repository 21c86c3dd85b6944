//! A text as statements, `R.<x> = ZZ[]; f(x) = x^2 + 5;`. The last has the value. Each earlier one must load a package,
//! declare a ring or a variable, or define a name that is used later.

use super::value::{Definition, Expected, Reader, Term, Value};
use crate::runtime::{Result, excerpt, limits, require};
use crate::syntax::assignment::{Statement, bare};
use crate::syntax::name::normal_name;
use crate::syntax::row::starts_entry;
use crate::syntax::source::Source;
use crate::syntax::token::{Bracket, Gap, Kind, Token, lines, outermost};
use crate::syntax::vocabulary::{DOUBTFUL_E, Role, role};

/// The tokens after a semicolon that are searched for the name of the last definition.
const LOOK_AHEAD: usize = 20;

impl<'t> Reader<'t> {
    /// Reads all the statements, and gives the value of the last to `convert`. `what` names that value in messages.
    pub fn read<T>(
        &mut self,
        tokens: &'t [Token],
        what: &str,
        convert: impl FnOnce(&mut Self, Term<'t>, &Statement) -> Result<T>,
    ) -> Result<T> {
        let mut rest = bare(self.source, tokens);
        // Any further statements are taken for part of the last, and refused there.
        for _ in 0..limits::NESTING {
            let Some(length) = self.first_statement(rest)? else { break };
            rest = &rest[length..];
        }
        let statement = Statement::new(self.source, rest);
        require!(!statement.body.is_empty(), "the text holds no {what}");
        let term = self.value_of(&statement)?;
        let value = convert(self, term, &statement)?;
        if let Some(unused) = self.definitions.iter().find(|definition| !definition.is_used) {
            return self
                .source
                .refuse(unused.term.tokens, &format!("more statements follow this; give one {what} alone"));
        }
        self.check_left_side(&statement, self.allows_variable())?;
        Ok(value)
    }

    fn value_of(&mut self, statement: &Statement<'t>) -> Result<Term<'t>> {
        if let Some(parameter) = statement.parameter.filter(|&parameter| self.definition(parameter).is_some())
        {
            return self.source.refuse(&[parameter], "an earlier statement has given this name a value");
        }
        let mut body = statement.body;
        // A left side such as `B^2 =` only names a matrix. But with at most two tokens on its right it is an equation,
        // as `x^2 = -2` is.
        if self.expected == Expected::Matrix
            && let Some((index, _)) = outermost(body).filter(|(_, token)| token.kind == Kind::Equals).last()
            && names_matrix(self.source, &body[..index])
            && body.len() > index + 3
        {
            body = bare(self.source, &body[index + 1..]);
        }
        let mut term = self.phrase(body)?;
        match (&mut term.value, statement.generator) {
            (Value::Quotient { .. } | Value::Adjunction { .. } | Value::Scalar(_), Some(name)) => {
                self.root_names.push(normal_name(self.source.spelling(name)))
            }
            (Value::Constructor(ring), Some(name)) => ring.names.push(name),
            _ => {}
        }
        Ok(term)
    }

    /// Reads the first of several statements, and gives its length.
    fn first_statement(&mut self, tokens: &'t [Token]) -> Result<Option<usize>> {
        let source = self.source;
        let Some(&first) = tokens.first().filter(|first| first.kind == Kind::Name) else { return Ok(None) };
        let is_import = source.role(first) == Some(Role::Import) || source.text(tokens).starts_with("with(");
        let mut ends = outermost(tokens).skip(1).map(|(index, _)| index).filter(|&index| {
            let previous = tokens[index - 1];
            let is_complete =
                is_import || previous.ends_value() || matches!(previous.kind, Kind::Colon | Kind::Quote);
            tokens[index].kind != Kind::Semicolon
                && (previous.kind == Kind::Semicolon || (tokens[index].gap == Gap::Line && is_complete))
        });
        let Some(end) = ends.next() else { return Ok(None) };
        if is_import {
            return Ok(Some(end).filter(|_| !renames(source, &tokens[..end])));
        }
        let statement = Statement::new(source, &tokens[..end]);
        if let Some(term) = self.declaration(&statement) {
            let is_variable = self.constructor(&term.value).is_some_and(|made| made.role == Role::Variable);
            if let Some(label) = statement.label.filter(|_| !is_variable) {
                self.definitions.push(Definition { name: source.spelling(label), term, is_used: true });
            }
            return Ok(Some(end));
        }
        let Some(label) = statement.label else { return Ok(None) };
        // Rows and long sums go on over semicolons and lines too. A statement starts with a name, or uses the label.
        let starts_statement = |&index: &usize| {
            let ahead = &tokens[index..tokens.len().min(index + LOOK_AHEAD)];
            let line = lines(ahead).next().unwrap_or_default();
            let next = line.split(|token| token.kind == Kind::Semicolon).next().unwrap_or_default();
            tokens[index].kind == Kind::Name
                || (tokens[index - 1].kind == Kind::Semicolon && mentions(source, next, label))
        };
        let Some(end) = std::iter::once(end).chain(ends).find(starts_statement) else { return Ok(None) };
        self.define(label, &Statement::new(source, &tokens[..end])).map(|()| Some(end))
    }

    fn define(&mut self, label: Token, statement: &Statement<'t>) -> Result<()> {
        let term = self.value_of(statement)?;
        self.check_left_side(statement, false)?;
        self.definitions.push(Definition { name: self.source.spelling(label), term, is_used: false });
        // A list is read only when it is used, and by then its names must still mean the same.
        for definition in &self.definitions {
            if let Value::List(list) | Value::Adjunction { elements: list, .. } = definition.term.value
                && mentions(self.source, list, label)
            {
                return self.source.refuse(&[label], "a list has used this name before; choose another");
            }
        }
        Ok(())
    }

    /// The ring, the space, the function or the variable that a statement names, if it does no more.
    fn declaration(&mut self, statement: &Statement<'t>) -> Option<Term<'t>> {
        let first = *statement.body.first()?;
        if self.source.role(first).is_none() && self.definition(first).is_none() {
            return None;
        }
        let name_count = self.root_names.len();
        let term = self.value_of(statement);
        // If this was no declaration, the same tokens are read again. That notes the same variable and evidence, but
        // would add the names twice, and an error has left the depth where it was.
        self.root_names.truncate(name_count);
        self.depth = 0;
        let mut term = term.ok()?;
        let constructor = self.constructor(&term.value)?;
        // The label stands for the word even if that is a single letter.
        if matches!(term.value, Value::Name(_)) {
            term.value = Value::Constructor(Box::new(constructor));
        }
        Some(term)
    }

    /// Refuses a variable that is at odds with the left side, or with a numeral such as `2e3`. If a variable is
    /// needed and there is none, as in `x = 5`, the left side may be it.
    fn check_left_side(&self, statement: &Statement, needs_variable: bool) -> Result<()> {
        let source = self.source;
        let name = |token: Token| normal_name(source.spelling(token));
        // The token of a variable is where it is written, or else the constructor that implies it. A ring such as
        // `R = Z[i]` has radicals in place of a variable.
        let is_equation = |label: Token| match &self.variable {
            Some(variable) => name(label) == name(variable.token),
            None => needs_variable && self.radical_count == 0,
        };
        if let Some(label) =
            statement.label.filter(|&label| statement.parameter.is_none() && is_equation(label))
        {
            return source
                .refuse(&[label], "this could be a name or one side of an equation; give the value alone");
        }
        let Some(variable) = &self.variable else { return Ok(()) };
        if let Some(parameter) = statement.parameter.filter(|&parameter| name(parameter) != variable.name) {
            return source.refuse(
                &[parameter],
                &format!("the variable on the right is `{}`", excerpt(&variable.name)),
            );
        }
        let is_e = variable.name.trim_end_matches(|c: char| c.is_ascii_digit()).eq_ignore_ascii_case("e");
        let has_e =
            |token: &&Token| token.kind == Kind::Number && source.spelling(**token).contains(['e', 'E']);
        match statement.body.iter().find(|token| is_e && has_e(token)) {
            Some(&numeral) => source.refuse(&[numeral], DOUBTFUL_E),
            None => Ok(()),
        }
    }
}

fn mentions(source: Source, tokens: &[Token], name: Token) -> bool {
    tokens.iter().any(|&token| token.kind == Kind::Name && source.spelling(token) == source.spelling(name))
}

/// Whether a left side is a formula in names, with no matrix written out. `M(1, 2)` and `A[1]` are names.
fn names_matrix(source: Source, left: &[Token]) -> bool {
    let is_index = |index: usize| {
        index > 0 && left[index - 1].kind == Kind::Name && source.role(left[index - 1]).is_none()
    };
    let has_list = outermost(left).any(|(index, token)| {
        let is_list = |token: &Token| {
            matches!(
                token.kind,
                Kind::Semicolon | Kind::Comma | Kind::Open(Bracket::Square | Bracket::Environment)
            )
        };
        left[index..index + token.extent].iter().any(is_list) && !(token.extent > 1 && is_index(index))
    });
    let has_rows = (1..left.len()).any(|index| left[index].gap == Gap::Line || starts_entry(left, index));
    left.iter().any(|token| token.kind == Kind::Name) && !has_list && !has_rows
}

/// Whether an import gives a word of the vocabulary another meaning, as `import Chebyshev as Polynomial` does.
fn renames(source: Source, import: &[Token]) -> bool {
    import.windows(3).filter(|three| source.spelling(three[1]) == "as").any(|three| {
        let old = role(source.spelling(three[0]));
        let new = role(source.spelling(three[2]));
        !matches!(new, None | Some(Role::Neutral)) && new != old
    })
}
