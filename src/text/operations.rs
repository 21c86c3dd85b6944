//! Sums, products, powers and roots, for each kind of value. `whole` is always the tokens of the result.

use super::value::{Expected, IdealPower, Reader, Term, Value};
use crate::arithmetic::{Integer, Radical};
use crate::budget::bounded_exponent;
use crate::runtime::{Result, limits};
use crate::syntax::token::{Bracket, Gap, Kind, Token, contents, enclosed, has};
use crate::syntax::vocabulary::{CHANGED_RING, Role};

const ENTRYWISE: &str = "NumPy, R, Mathematica and Maxima do this to each entry; write a product of matrices with \
    . or @, and a power as MatrixPower[A, n]";

impl<'t> Reader<'t> {
    pub fn is_matrix(&self, term: &Term) -> bool {
        match term.value {
            Value::List(_) => matches!(self.expected, Expected::Matrix | Expected::Coefficients(_)),
            _ => matches!(term.value, Value::Matrix(_)),
        }
    }

    fn is_ideal(&self, term: &Term) -> bool {
        match term.value {
            Value::List(list) => {
                self.expected == Expected::Elements
                    && (has(&list[1..], Kind::Comma) || list[0].kind == Kind::Open(Bracket::Angle))
            }
            _ => matches!(term.value, Value::Ideal(_)),
        }
    }

    #[inline(never)]
    pub fn add(
        &mut self,
        left: Term<'t>,
        sign: Token,
        right: Term<'t>,
        whole: &'t [Token],
    ) -> Result<Term<'t>> {
        if self.is_ideal(&left) || self.is_ideal(&right) {
            return Ok(Term { value: self.ideal_sum(left, sign, right, whole)?, tokens: whole });
        }
        if self.is_matrix(&left) && self.is_matrix(&right) {
            return Ok(Term { value: self.matrix_sum(left, sign, right, whole)?, tokens: whole });
        }
        let left = self.scalar(left)?;
        let right = self.scalar(right)?;
        let sum = self.compute(whole, |budget| {
            left.plus(if sign.kind == Kind::Minus { right.negated(budget)? } else { right }, budget)
        })?;
        Ok(Term { value: Value::Scalar(sum), tokens: whole })
    }

    /// Each summand must be one list of generators, or one generator in brackets.
    fn ideal_sum(
        &mut self,
        left: Term<'t>,
        sign: Token,
        right: Term<'t>,
        whole: &[Token],
    ) -> Result<Value<'t>> {
        let mut generators = Vec::new();
        for summand in [left, right] {
            let is_bracketed = self.is_ideal(&summand) || enclosed(summand.tokens).is_some();
            match &mut self.ideal(summand)?[..] {
                [only] if only.exponent.is_one() && is_bracketed && sign.kind == Kind::Plus => {
                    generators.append(&mut only.generators)
                }
                _ => return self.source.refuse(whole, CHANGED_RING),
            }
        }
        Ok(Value::Ideal(vec![IdealPower { generators, exponent: Integer::ONE }]))
    }

    fn matrix_sum(
        &mut self,
        left: Term<'t>,
        sign: Token,
        right: Term<'t>,
        whole: &'t [Token],
    ) -> Result<Value<'t>> {
        if sign.gap == Gap::Line {
            return self
                .source
                .refuse(whole, "this could be a sum or two matrices; put the sign at the end of the line");
        }
        let left = self.matrix(left)?;
        let right = self.with_sign(sign, right, whole).and_then(|right| self.matrix(right))?;
        Ok(self.compute(whole, |budget| budget.matrix_sum(&left, &right))?.into())
    }

    pub fn with_sign(&mut self, sign: Token, term: Term<'t>, whole: &'t [Token]) -> Result<Term<'t>> {
        let value = match term.value {
            _ if sign.kind != Kind::Minus => term.value,
            Value::Scalar(scalar) => Value::Scalar(self.compute(whole, |budget| scalar.negated(budget))?),
            _ => {
                let minus_one = Value::from(-Integer::ONE);
                return self.multiply(Term { value: minus_one, tokens: whole }, None, term, whole);
            }
        };
        Ok(Term { value, tokens: whole })
    }

    /// `operator` is what stands between the factors, if anything does. It may be a sign of division.
    #[inline(never)]
    pub fn multiply(
        &mut self,
        left: Term<'t>,
        operator: Option<Token>,
        right: Term<'t>,
        whole: &'t [Token],
    ) -> Result<Term<'t>> {
        let value = match operator.map(|operator| (operator, operator.kind)) {
            Some((_, Kind::Divide)) => return self.divide(left, right, whole),
            _ if self.is_matrix(&left) && self.is_matrix(&right) => {
                if self.evidence.is_entrywise && operator.is_none_or(|sign| self.source.spelling(sign) == "*")
                {
                    return self.source.refuse(whole, ENTRYWISE);
                }
                let left = self.matrix(left)?;
                let right = self.matrix(right)?;
                self.compute(whole, |budget| budget.matrix_product(&left, &right))?.into()
            }
            Some((operator, Kind::Dot | Kind::Period)) => {
                return self.source.refuse(&[operator], "this symbol is not expected here");
            }
            _ if self.is_matrix(&left) => self.matrix_multiple(right, left, whole)?,
            _ if self.is_matrix(&right) => self.matrix_multiple(left, right, whole)?,
            _ if self.is_ideal(&left) || self.is_ideal(&right) => {
                let mut factors = self.ideal(left)?;
                factors.extend(self.ideal(right)?);
                self.compute(whole, |_| {
                    limits::check("the number of ideals", factors.len(), limits::NESTING)
                })?;
                Value::Ideal(factors)
            }
            _ => self.scalar_product(left, right, whole)?,
        };
        Ok(Term { value, tokens: whole })
    }

    fn matrix_multiple(&mut self, factor: Term<'t>, matrix: Term<'t>, whole: &[Token]) -> Result<Value<'t>> {
        let factor = self.rational(factor)?;
        let matrix = self.matrix(matrix)?;
        Ok(self.compute(whole, |budget| budget.matrix_multiple(&matrix, &factor))?.into())
    }

    /// Keeps one radical as it is, and makes one of two square roots.
    fn scalar_product(&mut self, left: Term<'t>, right: Term<'t>, whole: &[Token]) -> Result<Value<'t>> {
        let mut parts = |term: Term<'t>| match term.value {
            Value::Radical { factor, radical } => Ok((*factor, Some(*radical))),
            _ => Ok((self.scalar(term)?, None)),
        };
        let (left, left_radical) = parts(left)?;
        let (right, right_radical) = parts(right)?;
        let product = self.compute(whole, |budget| left.times(right, budget))?;
        let (further, radical) = match (left_radical, right_radical) {
            (Some(first), Some(second)) => match first.times(&second) {
                Some((factor, radical)) => ((&factor).into(), radical),
                None => (self.in_x(&first, whole)?, Some(second)),
            },
            (first, second) => return Ok(Value::multiple(product, first.or(second))),
        };
        Ok(Value::multiple(self.compute(whole, |budget| product.times(further, budget))?, radical))
    }

    pub fn divide(&mut self, left: Term<'t>, right: Term<'t>, whole: &'t [Token]) -> Result<Term<'t>> {
        if matches!(self.expected, Expected::Polynomial | Expected::Coefficients(_))
            && matches!(left.value, Value::Adjunction { .. } | Value::Constructor(_))
        {
            return Ok(Term { value: self.quotient(left, right)?, tokens: whole });
        }
        let tokens = right.tokens;
        let value = if self.is_ideal(&right) {
            self.power_of(right, &-Integer::ONE, whole)?
        } else {
            let divisor = self.scalar(right)?;
            Value::Scalar(self.compute(whole, |budget| divisor.inverse(budget))?)
        };
        self.multiply(left, None, Term { value, tokens }, whole)
    }

    /// Z\[x\]/(f).
    fn quotient(&mut self, ring: Term<'t>, ideal: Term<'t>) -> Result<Value<'t>> {
        let constructor = self.required_constructor(&ring)?;
        if constructor.role != Role::PolynomialRing {
            return self.source.refuse(ring.tokens, "only a ring of polynomials has a quotient here");
        }
        if enclosed(ideal.tokens).is_none()
            || matches!(ideal.value, Value::List(list) if has(&list[1..], Kind::Comma))
        {
            return self.source.refuse(ideal.tokens, "a quotient is read only by one polynomial in brackets");
        }
        let polynomial = Box::new(self.scalar(ideal)?);
        self.check_variables(&constructor.names)?;
        self.check_variables(&constructor.variables)?;
        Ok(Value::Quotient { is_field: !self.is_integral(&constructor), polynomial })
    }

    /// A power, a root such as `2^(1/3)`, or the transpose `A^T`.
    pub fn raise(&mut self, base: Term<'t>, exponent: Term<'t>, whole: &'t [Token]) -> Result<Term<'t>> {
        if self.is_matrix(&base) {
            let mark = contents(exponent.tokens);
            if let &[name] = mark
                && self.source.role(name) == Some(Role::Transpose)
                && self.definition(name).is_none()
            {
                return Ok(Term { value: self.transpose(base, mark)?, tokens: whole });
            }
            if self.evidence.is_entrywise {
                return self.source.refuse(whole, ENTRYWISE);
            }
        }
        let exponent = self.scalar(exponent)?.as_rational();
        let has_real_roots = matches!(&base.value, Value::Scalar(scalar)
            if scalar.as_rational().is_some_and(|number| !number.is_negative()));
        let value = match exponent {
            Some(exponent) if exponent.denominator().is_one() => {
                self.power_of(base, exponent.numerator(), whole)?
            }
            // Systems differ on `(-8)^(1/3)`, unlike on `∛-8`.
            Some(exponent)
                if self.expected == Expected::Elements
                    && (has_real_roots || *exponent.denominator() == 2.into()) =>
            {
                let value = self.root_of(base, exponent.denominator(), whole)?;
                self.power_of(Term { value, tokens: whole }, exponent.numerator(), whole)?
            }
            _ => return self.source.refuse(whole, "the exponent is not an integer"),
        };
        Ok(Term { value, tokens: whole })
    }

    pub fn power_of(&mut self, base: Term<'t>, exponent: &Integer, whole: &[Token]) -> Result<Value<'t>> {
        if self.is_matrix(&base) {
            let matrix = self.matrix(base)?;
            return Ok(self.compute(whole, |budget| budget.matrix_power(&matrix, exponent))?.into());
        }
        if self.is_ideal(&base) {
            let mut factors = self.ideal(base)?;
            for IdealPower { exponent: own, .. } in &mut factors {
                *own = &*own * exponent;
                self.compute(whole, |_| bounded_exponent(own))?;
            }
            return Ok(Value::Ideal(factors));
        }
        if exponent.is_one() && matches!(base.value, Value::Radical { .. }) {
            return Ok(base.value);
        }
        let base = self.scalar(base)?;
        if let Some(variable) = &mut self.variable {
            variable.is_raised |= !base.is_constant();
        }
        self.compute(whole, |budget| base.power(exponent, budget)).map(Value::Scalar)
    }

    pub fn root_of(&mut self, radicand: Term<'t>, degree: &Integer, whole: &[Token]) -> Result<Value<'t>> {
        let radicand = self.rational(radicand)?;
        if *degree < 2.into() || (radicand.is_negative() && !degree.is_odd() && *degree != 2.into()) {
            return self
                .source
                .refuse(whole, "this root has no one value; give the polynomial that it is a root of");
        }
        self.radical_count += 1;
        let count = self.radical_count;
        let (factor, radical) = self.compute(whole, |_| {
            let degree = degree.within_limit("the degree", limits::DEGREE)?;
            let bits = radicand.numerator().bits() + radicand.denominator().bits() * (degree - 1);
            limits::check("the number of digits under the root", bits * 3 / 10, limits::RADICAND_DIGITS)?;
            limits::check("the number of radicals", count, limits::RADICALS)?;
            Ok(Radical::root(&radicand, degree))
        })?;
        Ok(Value::multiple((&factor).into(), radical))
    }

    pub fn transpose(&mut self, term: Term<'t>, mark: &[Token]) -> Result<Value<'t>> {
        let is_nested = matches!(term.value, Value::List([first, second, ..])
            if first.kind == Kind::Open(Bracket::Square) && second.kind == first.kind);
        if is_nested && matches!(self.source.text(mark), "~" | "mattranspose") {
            let cause =
                "PARI leaves the rows of a list of lists as they are; a matrix [a, b; c, d] is expected";
            return self.source.refuse(mark, cause);
        }
        let matrix = self.matrix(term)?;
        self.compute(mark, |budget| budget.spend_on_copy(matrix.numerator.entries()))?;
        Ok(matrix.transposed().into())
    }
}
