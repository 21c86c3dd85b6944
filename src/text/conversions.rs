//! From a name or a list to the kind of value that its place calls for: a scalar, a matrix, a polynomial or an ideal.

use std::rc::Rc;

use super::value::{DEEP_RULE_LEVELS, Expected, Generator, IdealPower, Reader, Term, Value, Variable};
use crate::arithmetic::{Integer, Matrix, Radical, Rational, RationalMatrix};
use crate::budget::RationalFunction;
use crate::runtime::{Result, excerpt, limits, require, within};
use crate::syntax::layout::{self, Table};
use crate::syntax::name::normal_name;
use crate::syntax::row::starts_line;
use crate::syntax::token::{Bracket, Kind, Token, contents, enclosed, has, split, unquoted};
use crate::syntax::vocabulary::{ADJOINED, CHANGED_RING};

impl<'t> Reader<'t> {
    /// The value of one name: that of its definition, of a well-known constant, or else the name itself.
    pub fn name(&mut self, tokens: &'t [Token]) -> Result<Value<'t>> {
        if let Some(index) = self.definition(tokens[0]) {
            self.definitions[index].is_used = true;
            let value = self.definitions[index].term.value.clone();
            // A matrix is shared and a list is only tokens, but these hold their own coefficients.
            return match &value {
                Value::Scalar(_) | Value::Radical { .. } | Value::Ideal(_) | Value::Quotient { .. } => {
                    self.compute(tokens, |budget| budget.spend_flat_rate()).map(|()| value)
                }
                _ => Ok(value),
            };
        }
        if !matches!(self.expected, Expected::Elements | Expected::Matrix) {
            return Ok(Value::Name(tokens[0]));
        }
        let name = normal_name(self.source.text(tokens));
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let index = name[stem.len()..].parse::<u64>().ok().map(Integer::from);
        match (self.expected, stem, index) {
            _ if self.root_names.contains(&name) => Ok(Value::Name(tokens[0])),
            (Expected::Matrix, "I_" | "Id_", Some(size)) => self.identity(&size, tokens),
            (Expected::Elements, "i" | "I" | "𝑖" | "im", _) if stem == name => {
                self.root_of_unity(&4.into(), tokens)
            }
            (Expected::Elements, "zeta" | "zeta_" | "ζ" | "ζ_", Some(order)) => {
                self.root_of_unity(&order, tokens)
            }
            // Sage's name for the root in `QQ[sqrt(5)]`.
            (Expected::Elements, "sqrt", Some(radicand)) => {
                self.root_of(Term { value: radicand.into(), tokens }, &2.into(), tokens)
            }
            _ => Ok(Value::Name(tokens[0])),
        }
    }

    /// The order of a root of unity, unless it is too large to be worth a look: φ(n) ≥ √(n/2).
    pub fn order_of_unity(&mut self, order: &Integer, tokens: &[Token]) -> Result<usize> {
        // The charge below bounds their number.
        self.radical_count += 1;
        self.compute(tokens, |budget| {
            require!(*order > Integer::ZERO, "the order of a root of unity must be positive");
            budget.spend_flat_rate()?;
            order.within_limit("the order of the root of unity", 2 * limits::DEGREE.pow(2))
        })
    }

    pub fn root_of_unity(&mut self, order: &Integer, tokens: &[Token]) -> Result<Value<'t>> {
        let (factor, radical) = Radical::of_unity(self.order_of_unity(order, tokens)?);
        Ok(Value::multiple((&factor).into(), radical))
    }

    /// A radical as a polynomial in the x of the caller's algebra.
    pub fn in_x(&mut self, radical: &Radical, tokens: &[Token]) -> Result<RationalFunction> {
        match self.radicals.filter(|_| self.expected == Expected::Elements) {
            Some(radicals) => radicals(radical).map_err(|error| self.source.locate(tokens, error)),
            None => self
                .source
                .refuse(tokens, "this is irrational; a radical is read in a ring, as in Z[sqrt(-5)]"),
        }
    }

    pub fn scalar(&mut self, term: Term<'t>) -> Result<RationalFunction> {
        let cause = match term.value {
            Value::Scalar(scalar) => return Ok(scalar),
            Value::Name(name) if self.allows_variable() => {
                return self.use_variable(name).map(|()| RationalFunction::variable());
            }
            Value::Radical { factor, radical } => {
                let radical = self.in_x(&radical, term.tokens)?;
                return self.compute(term.tokens, |budget| factor.times(radical, budget));
            }
            Value::List(list) => match enclosed(list) {
                // Square brackets may group a sum, and braces an exponent. Angle brackets do so only in `Z[x]/<f>`.
                Some((bracket, inside @ [_, ..]))
                    if (self.allows_variable()
                        && !(self.expected == Expected::Elements && bracket == Bracket::Angle))
                        || (self.expected != Expected::Number && bracket == Bracket::Curly) =>
                {
                    self.descend(DEEP_RULE_LEVELS, list)?;
                    let sum = self.sum(inside).and_then(|sum| self.scalar(sum));
                    self.depth -= DEEP_RULE_LEVELS;
                    return sum;
                }
                _ => "a number is expected, not a list",
            },
            Value::Name(_) => "a number is expected here, not a name, a label or a function",
            Value::Matrix(_) => "a number is expected, not a matrix",
            Value::Constructor(_) => "the arguments must be a ring, sizes and one value",
            Value::Adjunction { .. } if self.expected != Expected::Elements => ADJOINED,
            _ => CHANGED_RING,
        };
        self.source.refuse(term.tokens, cause)
    }

    /// Notes the variable. A text has only one.
    pub fn use_variable(&mut self, token: Token) -> Result<()> {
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
        Ok(())
    }

    /// Refuses `Z[i]/(x^2 + 5)`, `Poly(x^2 + 5, y)` and `factor(x^2 + 5, p)`, whose other name changes the ring.
    pub fn check_variables(&self, names: &[Token]) -> Result<()> {
        let Some(Variable { name: variable, .. }) = &self.variable else { return Ok(()) };
        let Some(&other) = names.iter().find(|&&name| normal_name(self.source.spelling(name)) != *variable)
        else {
            return Ok(());
        };
        let cause = format!(
            "this is not the variable `{}`, so it could change the ring; leave it out",
            excerpt(variable)
        );
        self.source.refuse(&[other], &cause)
    }

    pub fn rational(&mut self, term: Term<'t>) -> Result<Rational> {
        let tokens = term.tokens;
        self.scalar(term)?
            .as_rational()
            .map_or_else(|| self.source.refuse(tokens, "a rational number is expected here"), Ok)
    }

    pub fn integer(&mut self, term: Term<'t>) -> Result<Integer> {
        let tokens = term.tokens;
        let number = self.rational(term)?;
        if number.denominator().is_one() {
            Ok(number.into_integer())
        } else {
            self.source.refuse(tokens, "this is not an integer")
        }
    }

    /// An entry of a list, or a size.
    pub fn number(&mut self, tokens: &'t [Token]) -> Result<Rational> {
        self.expecting(Expected::Number, |reader| reader.sum(tokens).and_then(|sum| reader.rational(sum)))
    }

    /// A flat list is one row of any length, which a constructor may yet cut up.
    pub fn matrix(&mut self, term: Term<'t>) -> Result<Rc<RationalMatrix>> {
        match term.value {
            Value::Matrix(matrix) => Ok(matrix),
            Value::List(list) => self.entries(layout::table(self.source, list)?).map(Rc::new),
            _ => {
                let entry = Matrix::with_height(1, vec![self.rational(term)?]);
                self.budget.matrix(&entry).map(Rc::new)
            }
        }
    }

    pub fn entries(&mut self, table: Table<'t>) -> Result<RationalMatrix> {
        let height = table.rows.len();
        require!(height > 0, "the matrix has no rows");
        limits::check("the number of rows", height, limits::MATRIX_SIZE)?;
        self.descend(DEEP_RULE_LEVELS, table.rows[0])?;
        let mut entries = Vec::new();
        let mut width = None;
        for (number, &row) in (1..).zip(&table.rows) {
            let mut read_row = || {
                let cells = table.cells(self.source, row)?;
                require!(!cells.is_empty(), "it is empty");
                limits::check("the number of entries", cells.len() * height, limits::MATRIX_SIZE.pow(2))?;
                for cell in &cells {
                    entries.push(self.number(cell)?);
                }
                match *width.get_or_insert(cells.len()) {
                    width if width == cells.len() => Ok(()),
                    width => self
                        .source
                        .refuse(row, &format!("its length is {}, but row 1 has {width}", cells.len())),
                }
            };
            read_row().map_err(|error| within(&format!("row {number}"), error))?;
        }
        self.depth -= DEEP_RULE_LEVELS;
        let matrix = self.budget.matrix(&Matrix::with_height(height, entries))?;
        Ok(if table.has_columns { matrix.transposed() } else { matrix })
    }

    /// The elements of a list without its outer brackets.
    pub fn generators(&mut self, list: &'t [Token]) -> Result<Vec<Generator>> {
        require!(!list.is_empty(), "the text holds no generators");
        if !has(list, Kind::Comma)
            && let Some(index) = (1..list.len()).find(|&index| starts_line(list, index))
        {
            return self
                .source
                .refuse(&list[index..], "this line could continue the last or not; use commas");
        }
        self.descend(DEEP_RULE_LEVELS, list)?;
        let mut generators = Vec::new();
        for item in split(list, Kind::Comma).into_iter().map(unquoted) {
            if item.is_empty() {
                return self
                    .source
                    .refuse(list, &format!("item {} of the list is empty", generators.len() + 1));
            }
            let value = self.sum(item).and_then(|sum| self.scalar(sum))?;
            generators.push(Generator { value, source: excerpt(self.source.text(item)) });
        }
        self.depth -= DEEP_RULE_LEVELS;
        Ok(generators)
    }

    /// A scalar stands for the ideal that it generates.
    pub fn ideal(&mut self, term: Term<'t>) -> Result<Vec<IdealPower>> {
        let generators = match term.value {
            Value::Ideal(factors) => return Ok(factors),
            Value::List(list) => self.generators(contents(list))?,
            _ => {
                vec![Generator { source: excerpt(self.source.text(term.tokens)), value: self.scalar(term)? }]
            }
        };
        Ok(vec![IdealPower { generators, exponent: Integer::ONE }])
    }
}
