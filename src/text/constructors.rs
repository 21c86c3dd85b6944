//! What a constructor makes of its values, by the role that the vocabulary gives its word.

use super::machine_type::require_held;
use super::value::{Constructor, Expected, Reader, Term, Value};
use crate::runtime::Result;
use crate::syntax::name::normal_name;
use crate::syntax::vocabulary::{CHANGING_ARGUMENT, Further, ROOTS, Role, UNKNOWN, takes_denominator, word};

impl<'t> Reader<'t> {
    /// There is at least one value.
    pub fn construct(
        &mut self,
        constructor: Constructor<'t>,
        mut values: Vec<Term<'t>>,
    ) -> Result<Value<'t>> {
        let spelling = self.source.spelling(constructor.word);
        // Maxima's `matrix` takes the rows one by one.
        let are_lists = values.iter().all(|row| matches!(row.value, Value::List(_)));
        let is_maxima = spelling == "matrix" && values.len() > 1 && are_lists;
        // An `array` is NumPy's, and the one vector in the vocabulary is R's `c`.
        self.evidence.is_entrywise |=
            is_maxima || spelling.ends_with("array") || constructor.role == Role::Vector;
        self.evidence.is_r |= constructor.role == Role::Vector;

        let value = match (constructor.role, values.len()) {
            (Role::Rows, _) => self.stacked(values)?.into(),
            (Role::Matrix, _) if is_maxima => self.stacked(values)?.into(),
            (Role::Vector | Role::Columns, _) => self.stacked(values)?.transposed().into(),
            (Role::Diagonal, _) => self.diagonal(&constructor, values)?,
            (_, 1) => self.of_one(&constructor, values.remove(0))?,
            (Role::Rationals | Role::Power | Role::Root, 2) => {
                self.of_two(&constructor, values.remove(0), values.remove(0))?
            }
            _ => return self.refuse_values(constructor.role, &values),
        };

        // A name among the arguments must be the variable, and a matrix has none.
        if let Some(&name) = constructor.variables.first().filter(|_| self.expected == Expected::Matrix) {
            return self.source.refuse(&[name], UNKNOWN);
        }
        self.check_variables(&constructor.variables)?;
        self.root_names.extend(constructor.names.iter().map(|&name| normal_name(self.source.spelling(name))));
        self.typed(&constructor, value)
    }

    fn of_one(&mut self, constructor: &Constructor<'t>, term: Term<'t>) -> Result<Value<'t>> {
        let name = &[constructor.word];
        let makes_polynomials = !matches!(self.expected, Expected::Matrix | Expected::Number);
        match constructor.role {
            // These only show a value, rewrite it as `expand` does, or give it a type. In `expand(f, p)`, f is the
            // variable.
            Role::Rewrite if matches!(term.value, Value::Name(_)) => self.scalar(term).map(Value::Scalar),
            Role::Neutral | Role::View | Role::Rewrite | Role::Integers | Role::Rationals => {
                let makes_list = matches!(word(self.source.text(name)).as_str(), "list" | "tolist");
                self.evidence.has_listed_polynomial |= makes_list && matches!(term.value, Value::Scalar(_));
                Ok(term.value)
            }
            // `GL(2, 7)` is over a finite field.
            Role::Group if matches!(term.value, Value::Scalar(_)) => self.source.refuse(term.tokens, UNKNOWN),
            Role::Matrix | Role::Group => self.shaped(constructor, term),
            Role::Transpose => self.transpose(term, name),
            Role::Identity => self.integer(term).and_then(|size| self.identity(&size, name)),
            Role::RootOfUnity => self.integer(term).and_then(|order| self.root_of_unity(&order, name)),
            Role::PolynomialRing | Role::Polynomial(..) | Role::Quotient { .. } if makes_polynomials => {
                self.polynomial(constructor, term)
            }
            Role::Named { .. } if self.expected == Expected::Polynomial => {
                self.named_polynomial(constructor, term)
            }
            _ => self.source.refuse(name, UNKNOWN),
        }
    }

    /// A fraction, a power or a root.
    fn of_two(
        &mut self,
        constructor: &Constructor<'t>,
        first: Term<'t>,
        second: Term<'t>,
    ) -> Result<Value<'t>> {
        let name = &[constructor.word];
        let tokens = second.tokens;
        match constructor.role {
            Role::Power => self.integer(second).and_then(|exponent| self.power_of(first, &exponent, name)),
            Role::Root => self.integer(second).and_then(|degree| self.root_of(first, &degree, name)),
            _ if takes_denominator(self.source.text(name)) => Ok(self.divide(first, second, tokens)?.value),
            _ => self.source.refuse(tokens, "this argument is no denominator; write the number itself"),
        }
    }

    fn refuse_values<T>(&self, role: Role, values: &[Term]) -> Result<T> {
        // The first of several is most likely a ring that we do not know: `Matrix(R, [[1]])`.
        let is_ring =
            matches!(values[0].value, Value::Name(_) | Value::Constructor(_) | Value::Adjunction { .. });
        match role.further() {
            Some(Further::RootsFlag) => self.source.refuse(values[1].tokens, ROOTS),
            None if is_ring => self.source.refuse(values[0].tokens, UNKNOWN),
            _ => self.source.refuse(values[1].tokens, CHANGING_ARGUMENT),
        }
    }

    /// Refuses a value that one of the constructor's types would round or wrap around.
    fn typed(&mut self, constructor: &Constructor<'t>, mut value: Value<'t>) -> Result<Value<'t>> {
        let Some(&first) = constructor.types.first() else { return Ok(value) };
        if let Value::List(tokens) = value {
            value = Value::Matrix(self.matrix(Term { value, tokens })?);
        }
        let (numerators, is_integral) = match &value {
            Value::Matrix(matrix) => (matrix.numerator.entries(), matrix.denominator.is_one()),
            // `Z[x](f/2)` is left to the reader of polynomials, which takes any multiple.
            Value::Scalar(scalar) => {
                (&scalar.numerator[..], !scalar.is_constant() || scalar.denominator[0].is_one())
            }
            Value::Name(_) | Value::Quotient { .. } => return Ok(value),
            _ => return self.source.refuse(&[first], UNKNOWN),
        };
        if !is_integral && self.is_integral(constructor) {
            return self.source.refuse(&[first], "a value of this type is not an integer");
        }
        for &name in &constructor.types {
            self.compute(&[name], |budget| budget.spend_on_copy(numerators))?;
            require_held(self.source, name, numerators.iter())?;
        }
        Ok(value)
    }
}
