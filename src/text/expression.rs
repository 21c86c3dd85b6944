//! Evaluates arithmetic expressions in at most one variable, by recursive descent:
//!
//! ```text
//! sum     = product { (+ | -) product }
//! product = signed { (* | /) signed | power }
//! signed  = (+ | -) signed | power
//! power   = atom [ ^ signed | superscript ]
//! atom    = number | name | ( sum ) | \frac{ sum }{ sum } | type ( sum [, sum] )
//! ```

use super::budget::Budget;
use super::machine_type::require_held;
use super::name::normal_name;
use super::number;
use super::rational::Rational;
use super::source::{Source, excerpt};
use super::token::{Bracket, Gap, Kind, Token, split};
use super::vocabulary::{Role, role, takes_denominator};
use crate::arithmetic::Integer;
use crate::runtime::{Result, limits};

pub(super) const DOUBTFUL_E: &str = "the e could be a variable or mark a power of ten; write * or 10^n";

/// A numerator and a positive denominator.
pub(super) type Quotient = (Integer, Integer);

/// The variable of a text.
pub(super) struct Variable {
    pub name: String,
    /// Where it first occurs.
    pub token: Token,
    /// Whether it has an exponent anywhere.
    pub is_raised: bool,
}

/// Evaluates the expressions of one text, which share a variable and a budget.
pub(super) struct Evaluator<'a> {
    pub source: Source<'a>,
    pub budget: Budget,
    pub variable: Option<Variable>,
    allows_variable: bool,
    pub allows_fractions: bool,
    depth: usize,
}

/// A position in the tokens of one expression or one pair of brackets.
struct Cursor<'t> {
    tokens: &'t [Token],
    position: usize,
}

impl<'t> Cursor<'t> {
    fn peek(&self) -> Option<Token> {
        self.tokens.get(self.position).copied()
    }

    fn take_if(&mut self, test: impl FnOnce(Token) -> bool) -> Option<Token> {
        self.peek().filter(|&token| test(token)).inspect(|token| self.position += token.extent)
    }

    fn since(&self, start: usize) -> &'t [Token] {
        &self.tokens[start..self.position]
    }

    fn rest(&self) -> &'t [Token] {
        &self.tokens[self.position..]
    }
}

impl<'a> Evaluator<'a> {
    pub fn of_constants(source: Source<'a>) -> Self {
        Evaluator {
            source,
            budget: Budget::default(),
            variable: None,
            allows_variable: false,
            allows_fractions: false,
            depth: 0,
        }
    }

    pub fn of_functions(source: Source<'a>) -> Self {
        Evaluator { allows_variable: true, ..Evaluator::of_constants(source) }
    }

    /// The value of an expression that must be an integer.
    pub fn integer(&mut self, tokens: &[Token]) -> Result<Integer> {
        let value = self.value(tokens)?.into_integer();
        value.map_or_else(|| self.source.refuse(tokens, "this is not an integer"), Ok)
    }

    /// An entry of a matrix.
    pub fn entry(&mut self, tokens: &[Token]) -> Result<Quotient> {
        if !self.allows_fractions {
            return Ok((self.integer(tokens)?, Integer::ONE));
        }
        let Rational { mut numerator, mut denominator } = self.value(tokens)?;
        Ok((numerator.pop().unwrap_or_default(), denominator.remove(0)))
    }

    /// The value of an expression that takes up all the tokens.
    pub fn value(&mut self, tokens: &[Token]) -> Result<Rational> {
        let cursor = &mut Cursor { tokens, position: 0 };
        let mut sum = self.product(cursor)?;
        while let Some(sign) = cursor.take_if(Token::is_sign) {
            let term = self.product(cursor)?;
            sum = self.compute(cursor.since(0), |budget| {
                sum.plus(if sign.kind == Kind::Minus { term.negated(budget)? } else { term }, budget)
            })?;
        }
        if cursor.peek().is_some() { self.unexpected(cursor) } else { Ok(sum) }
    }

    /// Does the arithmetic that these tokens ask for, and blames them if it fails.
    pub fn compute<T>(&mut self, tokens: &[Token], work: impl FnOnce(&mut Budget) -> Result<T>) -> Result<T> {
        work(&mut self.budget).map_err(|error| self.source.locate(tokens, error))
    }

    fn product(&mut self, cursor: &mut Cursor) -> Result<Rational> {
        let start = cursor.position;
        let mut product = self.signed(cursor)?;
        let mut previous = cursor.since(start);
        let mut divides = false;
        loop {
            let operator = cursor.take_if(|token| matches!(token.kind, Kind::Times | Kind::Divide));
            let is_factor = |kind| matches!(kind, Kind::Number | Kind::Name | Kind::Open(_) | Kind::Fraction);
            if operator.is_none() && !cursor.peek().is_some_and(|token| is_factor(token.kind)) {
                return Ok(product);
            }
            let middle = cursor.position;
            let factor = self.signed(cursor)?;
            if operator.is_none()
                && let Some(doubt) = self.doubt_on_product(previous, divides, cursor.since(middle), &factor)
            {
                return self.source.refuse(cursor.since(start), doubt);
            }
            previous = cursor.since(middle);
            divides = operator.is_some_and(|o| o.kind == Kind::Divide);
            let operation = if divides { Rational::over } else { Rational::times };
            product = self.compute(cursor.since(start), |budget| operation(product, factor, budget))?;
        }
    }

    /// Why two factors with no sign between them might not mean their product.
    fn doubt_on_product(
        &self,
        left: &[Token],
        left_divides: bool,
        right: &[Token],
        right_value: &Rational,
    ) -> Option<&'static str> {
        let last = left[left.len() - 1];
        let next = right[0];
        let base = left.iter().find(|token| !token.is_sign())?;
        let is_bare_numeral = |text: &str| !text.contains(['e', 'E']) || text.contains('.');
        Some(match next.kind {
            _ if next.gap == Gap::Line => "an operator is missing between these lines",
            Kind::Number => "an operator is missing before the last number",
            _ if !self.allows_variable => "an operator is missing; write * for a product",
            _ if left_divides => "the last factor could be above or below the line; use * or brackets",
            _ if last.kind == Kind::Number && !is_bare_numeral(self.source.spelling(last)) => DOUBTFUL_E,
            Kind::Name if base.kind == Kind::Name => {
                "an operator is missing between the powers of the variable"
            }
            Kind::Open(_) if last.kind == Kind::Name && right_value.is_constant() => {
                "functions and indices are not read; write * for a product"
            }
            Kind::Fraction | Kind::Open(Bracket::Curly) if right_value.is_constant() => {
                "this could be one number or a product; write * or +"
            }
            _ => return None,
        })
    }

    /// Every cycle of the recursion passes through here, so this bounds the stack.
    fn signed(&mut self, cursor: &mut Cursor) -> Result<Rational> {
        // The innermost atom may carry a sign and an exponent without counting as deeper.
        limits::check(
            "the depth of brackets, signs and exponents",
            self.depth.saturating_sub(2),
            limits::NESTING,
        )
        .map_err(|error| self.source.locate(cursor.tokens, error))?;
        self.depth += 1;
        let start = cursor.position;
        let value = match cursor.take_if(Token::is_sign).map(|sign| sign.kind) {
            None => self.power(cursor)?,
            Some(Kind::Plus) => self.signed(cursor)?,
            Some(_) => {
                let value = self.signed(cursor)?;
                self.compute(cursor.since(start), |budget| value.negated(budget))?
            }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn power(&mut self, cursor: &mut Cursor) -> Result<Rational> {
        let start = cursor.position;
        let base = self.atom(cursor)?;
        let exponent = if cursor.take_if(|token| token.kind == Kind::Power).is_some() {
            self.signed(cursor)?
        } else if let Some(token) = cursor.take_if(|t| t.kind == Kind::Superscript && t.gap != Gap::Line) {
            let raised = self.source.spelling(token);
            Rational::constant(self.compute(&[token], |budget| number::superscript_value(raised, budget))?)
        } else {
            return Ok(base);
        };
        if let Some(variable) = &mut self.variable {
            variable.is_raised |= !base.is_constant();
        }
        self.compute(cursor.since(start), |budget| base.power(exponent, budget))
    }

    fn atom(&mut self, cursor: &mut Cursor) -> Result<Rational> {
        let start = cursor.position;
        let is_atom = |kind| matches!(kind, Kind::Number | Kind::Name | Kind::Open(_) | Kind::Fraction);
        let Some(token) = cursor.take_if(|token| is_atom(token.kind)) else { return self.unexpected(cursor) };
        match (token.kind, cursor.since(start)) {
            (Kind::Number, _) => self.numeral(token),
            (Kind::Name, _) => self.typed(cursor)?.map_or_else(|| self.name(token), Ok),
            (Kind::Fraction, _) => self.fraction(cursor),
            (Kind::Open(Bracket::Round | Bracket::Curly), [_, inside @ .., _]) if !inside.is_empty() => {
                self.value(inside)
            }
            (Kind::Open(Bracket::Square), [_, inside @ .., _])
                if !inside.is_empty() && self.allows_variable =>
            {
                self.value(inside)
            }
            (_, group) => self.source.refuse(group, "a number is expected here"),
        }
    }

    /// `np.int64(5)` or `Rational(1, 2)`, if the name just taken starts such a call.
    fn typed(&mut self, cursor: &mut Cursor) -> Result<Option<Rational>> {
        let start = cursor.position - 1;
        let role = |name: &Token| {
            Some(self.source.spelling(*name)).filter(|name| name.chars().nth(1).is_some()).and_then(role)
        };
        let tokens = match &cursor.tokens[start..] {
            [package, period, rest @ ..]
                if period.kind == Kind::Period && role(package) == Some(Role::Neutral) =>
            {
                rest
            }
            tokens => tokens,
        };
        let [name, open @ Token { kind: Kind::Open(Bracket::Round), .. }, ..] = tokens else {
            return Ok(None);
        };
        // SymPy's `S(1)/2`.
        let is_exact = !self.allows_variable && self.source.spelling(*name) == "S";
        let value = match (
            role(name).or(is_exact.then_some(Role::Rationals)),
            &split(&tokens[2..open.extent], Kind::Comma)[..],
        ) {
            (Some(Role::Integers), [value @ [_, ..]]) => Rational::constant(self.integer(value)?),
            (Some(Role::Rationals), [value @ [_, ..]]) => self.value(value)?,
            (Some(Role::Rationals), [above @ [_, ..], below @ [_, ..]]) => {
                if !takes_denominator(self.source.spelling(*name)) {
                    return self
                        .source
                        .refuse(below, "this argument is no denominator; write the number itself");
                }
                let numerator = self.value(above)?;
                let denominator = self.value(below)?;
                self.compute(below, |budget| numerator.over(denominator, budget))?
            }
            _ => return Ok(None),
        };
        if !value.is_constant() {
            let cause =
                "this could be a field with an element adjoined; only a number is read in these brackets";
            return self.source.refuse(&tokens[..=open.extent], cause);
        }
        require_held(self.source, *name, value.numerator.iter())?;
        cursor.position = cursor.tokens.len() - tokens.len() + 1 + open.extent;
        Ok(Some(value))
    }

    fn fraction(&mut self, cursor: &mut Cursor) -> Result<Rational> {
        let start = cursor.position - 1;
        // `\frac12`.
        if let Some(&[above @ b'1'..=b'9', below @ b'1'..=b'9']) =
            cursor.peek().map(|next| self.source.spelling(next).as_bytes())
        {
            cursor.position += 1;
            let [above, below] =
                [above, below].map(|digit| Rational::constant(u32::from(digit - b'0').into()));
            return self.compute(cursor.since(start), |budget| above.over(below, budget));
        }
        let mut argument = || match cursor.peek().map(|token| token.kind) {
            Some(Kind::Open(Bracket::Curly)) => self.atom(cursor),
            _ => self.source.refuse(&cursor.tokens[start..], "a fraction is written \\frac{a}{b}"),
        };
        let numerator = argument()?;
        let denominator = argument()?;
        self.compute(cursor.since(start), |budget| numerator.over(denominator, budget))
    }

    fn numeral(&mut self, token: Token) -> Result<Rational> {
        let numeral = self.source.spelling(token);
        if self.allows_variable && numeral.contains(['+', '-']) && !numeral.contains('.') {
            return self.source.refuse(&[token], DOUBTFUL_E);
        }
        self.compute(&[token], |budget| number::value(numeral, budget)).map(Rational::constant)
    }

    fn name(&mut self, token: Token) -> Result<Rational> {
        if !self.allows_variable {
            return self
                .source
                .refuse(&[token], "a number is expected here, not a name, a label or a function");
        }
        let name = normal_name(self.source.spelling(token));
        match &self.variable {
            None => self.variable = Some(Variable { name, token, is_raised: false }),
            Some(first) if first.name == name => {}
            Some(first) => {
                let cause =
                    format!("this is a second name after `{}`; use one variable", excerpt(&first.name));
                return self.source.refuse(&[token], &cause);
            }
        }
        Ok(Rational::variable())
    }

    fn unexpected<T>(&self, cursor: &Cursor) -> Result<T> {
        let text = self.source.text(cursor.rest());
        let cause = match cursor.peek().map(|token| token.kind) {
            None => {
                let last = &cursor.tokens[cursor.position.saturating_sub(1)..];
                return self.source.refuse(last, "a term is missing after this");
            }
            Some(Kind::Elision) => "something is left out here; give the input in full",
            Some(Kind::Comma) => "a comma cannot stand here; write integers without separators or decimals",
            Some(Kind::Equals) => "an equation is read only as `f = ...` or `... = 0`",
            Some(Kind::Quote) => {
                "a quotation mark is read only around one whole value with no separator in it"
            }
            Some(Kind::Other) if text.starts_with('#') => "a spreadsheet shows this in place of a number",
            Some(Kind::Other) if text.starts_with(char::is_numeric) => "only the digits 0 to 9 are read",
            Some(_) => "this symbol is not expected here",
        };
        self.source.refuse(cursor.rest(), cause)
    }
}
