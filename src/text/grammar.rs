//! The grammar of expressions. It is read by recursive descent, and each rule gives the value of what it has read.
//!
//! ```text
//! sum     = product { (+ | -) product }
//! product = signed { [* | / | . | @] signed }
//! signed  = (+ | - | !) signed | power
//! power   = atom { suffix } [ ^ signed | superscript ]
//! suffix  = ( arguments ) | . word | ! atom { suffix } | ' | ~
//! atom    = number | name | ( sum ) | list | \frac{ sum }{ sum } | √ [-] atom
//! ```
//!
//! A product without a sign is read only where it cannot be [anything else](super::juxtaposition).
//!
//! Brackets 200 deep must fit the small stack of a host's thread. So what a rule does only sometimes is a function of
//! its own, which is never inlined.

use super::value::{DEEP_RULE_LEVELS, Expected, Reader, Term, Value};
use crate::arithmetic::{Integer, Rational};
use crate::runtime::{Result, limits};
use crate::syntax::layout::{is_list, rows_length};
use crate::syntax::number;
use crate::syntax::token::{Bracket, Cursor, Gap, Kind, Token, contents, enclosed, has};
use crate::syntax::vocabulary::DOUBTFUL_E;

/// Reads what belongs to an atom after it.
type Ending<'t> = fn(&mut Reader<'t>, Term<'t>, &mut Cursor<'t>) -> Result<Term<'t>>;

fn starts_atom(token: Token) -> bool {
    matches!(token.kind, Kind::Number | Kind::Name | Kind::Open(_) | Kind::Fraction | Kind::Root)
}

/// The fraction of `\frac12`.
#[inline(never)]
fn two_digits<'t>(spelling: &str) -> Option<Value<'t>> {
    let &[above @ b'1'..=b'9', below @ b'1'..=b'9'] = spelling.as_bytes() else { return None };
    let digit = |digit: u8| Integer::from(u32::from(digit - b'0'));
    Some(Value::Scalar((&Rational::new(&digit(above), &digit(below))).into()))
}

impl<'t> Reader<'t> {
    /// The sum that takes up all the tokens.
    pub fn sum(&mut self, tokens: &'t [Token]) -> Result<Term<'t>> {
        let cursor = &mut Cursor::new(tokens);
        let mut sum = self.product(cursor)?;
        while let Some(sign) = cursor.take_if(Token::is_sign) {
            let term = self.product(cursor)?;
            sum = self.add(sum, sign, term, cursor.since(0))?;
        }
        if cursor.peek().is_some() { self.unexpected(cursor) } else { Ok(sum) }
    }

    fn product(&mut self, cursor: &mut Cursor<'t>) -> Result<Term<'t>> {
        let start = cursor.position;
        let mut product = self.signed(cursor)?;
        let mut previous = product.tokens;
        let mut divides = false;
        loop {
            let is_operator = |kind| matches!(kind, Kind::Times | Kind::Divide | Kind::Dot | Kind::Period);
            let operator = cursor.take_if(|token| is_operator(token.kind));
            if operator.is_none() && !cursor.peek().is_some_and(starts_atom) {
                return Ok(product);
            }
            let factor = self.signed(cursor)?;
            if operator.is_none()
                && let Some(doubt) = self.doubt_on_product(previous, divides, &factor)
            {
                return self.source.refuse(cursor.since(start), doubt);
            }
            previous = factor.tokens;
            divides = operator.is_some_and(|operator| operator.kind == Kind::Divide);
            product = self.multiply(product, operator, factor, cursor.since(start))?;
        }
    }

    /// Goes deeper by some levels, which measure the stack that a rule takes. Every cycle of the recursion does this.
    /// An error ends the reading, so the depth need not be restored after one.
    pub fn descend(&mut self, levels: usize, tokens: &[Token]) -> Result<()> {
        // The innermost atom may carry a sign and an exponent without counting as deeper.
        limits::check(
            "the depth of brackets, signs and exponents",
            self.depth.saturating_sub(2),
            limits::NESTING,
        )
        .map_err(|error| self.source.locate(tokens, error))?;
        self.depth += levels;
        Ok(())
    }

    fn signed(&mut self, cursor: &mut Cursor<'t>) -> Result<Term<'t>> {
        self.after_signs(cursor, Self::power)
    }

    /// Any signs, an atom, and its ending.
    fn after_signs(&mut self, cursor: &mut Cursor<'t>, ending: Ending<'t>) -> Result<Term<'t>> {
        self.descend(1, cursor.tokens)?;
        // GAP prints a constant of an algebraic extension as `!5`.
        let has_sign = cursor.peek().is_some_and(|token| token.is_sign() || token.kind == Kind::Coercion);
        let term = if has_sign {
            self.sign(cursor, ending)
        } else {
            self.atom(cursor).and_then(|atom| ending(self, atom, cursor))
        };
        self.depth -= 1;
        term
    }

    #[inline(never)]
    fn sign(&mut self, cursor: &mut Cursor<'t>, ending: Ending<'t>) -> Result<Term<'t>> {
        let start = cursor.position;
        let sign = cursor.take()[0];
        let term = self.after_signs(cursor, ending)?;
        self.with_sign(sign, term, cursor.since(start))
    }

    /// An atom with its suffixes, and its exponent if one follows.
    #[inline(never)]
    fn power(&mut self, atom: Term<'t>, cursor: &mut Cursor<'t>) -> Result<Term<'t>> {
        let base = self.suffixes(atom, cursor)?;
        let start = cursor.position - base.tokens.len();
        let exponent = if cursor.take_if(|token| token.kind == Kind::Power).is_some() {
            self.signed(cursor)?
        } else if cursor.peek().is_some_and(|token| token.kind == Kind::Superscript && token.gap != Gap::Line)
        {
            self.numeral(cursor.take())?
        } else {
            return Ok(base);
        };
        self.raise(base, exponent, cursor.since(start))
    }

    /// An atom with its calls, methods and transposes.
    #[inline(never)]
    fn suffixes(&mut self, mut term: Term<'t>, cursor: &mut Cursor<'t>) -> Result<Term<'t>> {
        let start = cursor.position - term.tokens.len();
        while let Some(next) = cursor.peek() {
            let is_matrix = matches!(term.value, Value::List(_) | Value::Matrix(_));
            let spelling = self.source.spelling(next);
            let value = match next.kind {
                Kind::Open(_) if self.is_called(&term, &cursor.rest()[..next.extent]) => {
                    self.call(term, cursor)
                }
                Kind::Period if self.is_method(cursor.rest().get(1)) => self.method(term, cursor),
                Kind::Coercion => self.coercion(term, cursor),
                Kind::Dot if spelling == "@" && !is_matrix => self.coercion(term, cursor),
                Kind::Tilde | Kind::Quote if is_matrix && matches!(spelling, "~" | "'") => {
                    self.transpose(term, cursor.take())
                }
                _ => break,
            };
            term = Term { value: value?, tokens: cursor.since(start) };
        }
        Ok(term)
    }

    /// Magma's `R!f`, and Mathematica's `Expand@f`.
    fn coercion(&mut self, parent: Term<'t>, cursor: &mut Cursor<'t>) -> Result<Value<'t>> {
        let constructor = self.required_constructor(&parent)?;
        cursor.take();
        self.descend(DEEP_RULE_LEVELS, parent.tokens)?;
        let operand = self.after_signs(cursor, Self::suffixes)?;
        self.depth -= DEEP_RULE_LEVELS;
        self.construct(constructor, vec![operand])
    }

    fn atom(&mut self, cursor: &mut Cursor<'t>) -> Result<Term<'t>> {
        let start = cursor.position;
        let Some(token) = cursor.peek().filter(|&token| starts_atom(token)) else {
            return self.unexpected(cursor);
        };
        let first = cursor.take();
        let value = match (token.kind, enclosed(first)) {
            (_, Some((bracket, inside))) if self.holds_list(bracket, inside) => self.list(cursor, start),
            (_, Some(_)) => self.group(first),
            (Kind::Number, _) => return self.numeral(first),
            (Kind::Fraction, _) => self.fraction(cursor),
            (Kind::Root, _) => self.root(cursor),
            _ => self.name(first),
        };
        value.map(|value| Term { value, tokens: cursor.since(start) })
    }

    /// A sum in brackets.
    fn group(&mut self, group: &'t [Token]) -> Result<Value<'t>> {
        match contents(group) {
            [] => self.source.refuse(group, "a number is expected here"),
            inside => match self.source.find(inside, "\\over") {
                Some(line) => self.ratio(&inside[..line], &inside[line + 1..], group),
                None if self.expected == Expected::Elements && inside[0].kind == Kind::Name => {
                    self.factor_in_words(inside)
                }
                None => self.sum(inside).map(|sum| sum.value),
            },
        }
    }

    /// Sage prints a factorisation as `(Fractional ideal (2, a + 1))^2 * …`.
    #[inline(never)]
    fn factor_in_words(&mut self, inside: &'t [Token]) -> Result<Value<'t>> {
        match self.sentence(inside)? {
            Some(ideal) => Ok(ideal),
            None => self.sum(inside).map(|sum| sum.value),
        }
    }

    /// Plain TeX's `{a \over b}`.
    #[inline(never)]
    fn ratio(&mut self, above: &'t [Token], below: &'t [Token], whole: &'t [Token]) -> Result<Value<'t>> {
        self.descend(1, whole)?;
        let numerator = self.sum(above)?;
        let denominator = self.sum(below)?;
        self.depth -= 1;
        self.divide(numerator, denominator, whole).map(|quotient| quotient.value)
    }

    /// Whether these brackets hold a list, and do not just group a sum.
    fn holds_list(&self, bracket: Bracket, inside: &[Token]) -> bool {
        match (self.expected, bracket) {
            (_, Bracket::Square | Bracket::Angle | Bracket::Environment) => true,
            (Expected::Number, _) => false,
            (Expected::Polynomial | Expected::Elements, _) => has(inside, Kind::Comma),
            _ => is_list(bracket, inside),
        }
    }

    /// The list that starts here, and has been taken. If it is a row, the rows after it belong to it.
    #[inline(never)]
    fn list(&mut self, cursor: &mut Cursor<'t>, start: usize) -> Result<Value<'t>> {
        let first = cursor.since(start);
        // Magma's `[Integers() | 0, -5]`.
        if first[0].kind == Kind::Open(Bracket::Square)
            && first[1].kind == Kind::Name
            && has(&first[1..], Kind::Bar)
        {
            return Ok(self.with_universe(None, &first[1..first.len() - 1])?.value);
        }
        // Mathematica's `{{0, -5}, {1, 0}}`.
        let is_braced = |token: &Token| token.kind == Kind::Open(Bracket::Curly);
        self.evidence.is_entrywise |=
            first[..2].iter().all(is_braced) && first.iter().any(|token| token.kind == Kind::Comma);
        if self.expected == Expected::Matrix && !cursor.rest().is_empty() {
            cursor.position = start + rows_length(&cursor.tokens[start..]).max(first.len());
        }
        Ok(Value::List(cursor.since(start)))
    }

    /// What follows `\frac`.
    #[inline(never)]
    fn fraction(&mut self, cursor: &mut Cursor<'t>) -> Result<Value<'t>> {
        let start = cursor.position - 1;
        if let Some(value) = cursor.peek().and_then(|next| two_digits(self.source.spelling(next))) {
            cursor.take();
            return Ok(value);
        }
        let mut argument = || match cursor.peek() {
            Some(open) if open.kind == Kind::Open(Bracket::Curly) && open.extent > 2 => Ok(cursor.take()),
            Some(digit) if self.source.spelling(digit).len() == 1 && digit.kind == Kind::Number => {
                Ok(cursor.take())
            }
            _ => self.source.refuse(&cursor.tokens[start..], "a fraction is written \\frac{a}{b}"),
        };
        let above = argument()?;
        let below = argument()?;
        let numerator = self.sum(contents(above))?;
        let denominator = self.sum(contents(below))?;
        self.divide(numerator, denominator, below).map(|quotient| quotient.value)
    }

    /// What follows `√`, `∛`, `³√`, `sqrt` or `\sqrt[3]`.
    #[inline(never)]
    fn root(&mut self, cursor: &mut Cursor<'t>) -> Result<Value<'t>> {
        let start = cursor.position - 1;
        let sign = self.source.text(cursor.since(start));
        let degree = match sign {
            "\\sqrt" if cursor.peek().is_some_and(|next| next.kind == Kind::Open(Bracket::Square)) => {
                let index = self.atom(cursor)?;
                self.integer(index)?
            }
            "∛" | "cbrt" | "CubeRoot" => 3.into(),
            "∜" => 4.into(),
            _ if sign.starts_with(char::is_numeric) => number::superscript_value(sign, &mut self.budget)?,
            _ => 2.into(),
        };
        self.descend(DEEP_RULE_LEVELS, cursor.since(start))?;
        let radicand = self.after_signs(cursor, |_, atom, _| Ok(atom))?;
        self.depth -= DEEP_RULE_LEVELS;
        self.root_of(radicand, &degree, cursor.since(start))
    }

    #[inline(never)]
    fn numeral(&mut self, tokens: &'t [Token]) -> Result<Term<'t>> {
        let numeral = self.source.text(tokens);
        // A numeral has a sign only after its e, as in `2e+3`.
        if self.allows_variable() && numeral.contains(['+', '-']) && !numeral.contains('.') {
            return self.source.refuse(tokens, DOUBTFUL_E);
        }
        let read = if tokens[0].kind == Kind::Number { number::value } else { number::superscript_value };
        Ok(Term { value: self.compute(tokens, |budget| read(numeral, budget))?.into(), tokens })
    }

    /// Whether a period before this token calls a method, and is no product.
    fn is_method(&self, name: Option<&Token>) -> bool {
        name.is_some_and(|&name| self.definition(name).is_none() && self.source.role(name).is_some())
    }

    #[inline(never)]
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
