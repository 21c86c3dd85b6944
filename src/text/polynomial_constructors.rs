//! Polynomials that a constructor makes: from coefficients, from another polynomial, or from the name of a field.

use std::rc::Rc;

use super::value::{Constructor, Expected, Reader, Term, Value, Variable};
use crate::arithmetic::{Integer, Polynomial, cyclotomic_polynomial};
use crate::budget::RationalFunction;
use crate::runtime::{Result, limits, require};
use crate::syntax::layout::Table;
use crate::syntax::token::{Token, contents};
use crate::syntax::vocabulary::{CoefficientOrder, Family, Further, List, ROOTS, Role};

const UNSTATED_ORDER: &str = "this is a list of coefficients; state which end is the constant term \
    (--coefficients constant-first|constant-last)";
const REVERSED: &str = "this could reverse the coefficients; give the polynomial alone";

impl<'t> Reader<'t> {
    /// A polynomial from a list or from another polynomial, or the field or the order that it defines.
    pub fn polynomial(&mut self, constructor: &Constructor<'t>, term: Term<'t>) -> Result<Value<'t>> {
        let name = &[constructor.word];
        let list = match constructor.role {
            Role::Polynomial(list, _) => list,
            Role::PolynomialRing => List::Coefficients(CoefficientOrder::ConstantFirst),
            _ => List::Unstated,
        };
        // NumPy's `poly1d` and its other polynomials take each other for a list, and so reverse it.
        let is_poly1d = constructor.role.further() == Some(Further::RootsFlag);
        let may_reverse = is_poly1d || (self.evidence.has_listed_polynomial && list != List::Unstated);

        let polynomial = match term.value {
            Value::List(_) | Value::Matrix(_) => {
                let stated = match list {
                    List::Roots => return self.source.refuse(name, ROOTS),
                    List::Coefficients(order) => Some(order),
                    List::ConstantLastBeforeVariable if !constructor.variables.is_empty() => {
                        Some(CoefficientOrder::ConstantLast)
                    }
                    _ => None,
                };
                self.name_variable(constructor)?;
                self.evidence.has_listed_polynomial |= is_poly1d;
                self.coefficients(term, stated)?
            }
            _ if may_reverse => return self.source.refuse(name, REVERSED),
            Value::Quotient { polynomial, .. } if list == List::Unstated => *polynomial,
            _ => self.scalar(term)?,
        };
        Ok(match constructor.role {
            Role::Quotient { is_field, .. } => Value::Quotient { is_field, polynomial: Box::new(polynomial) },
            _ => Value::Scalar(polynomial),
        })
    }

    /// The polynomial of a list, a row or a column, in the order that the caller or else its function states.
    pub fn coefficients(
        &mut self,
        term: Term<'t>,
        stated: Option<CoefficientOrder>,
    ) -> Result<RationalFunction> {
        let tokens = term.tokens;
        if matches!((self.expected, stated), (Expected::Coefficients(order), Some(stated)) if stated != order)
        {
            self.evidence.reversed_list = Some(tokens[0]);
        }
        let order = match (self.expected, stated) {
            (Expected::Coefficients(order), _) | (_, Some(order)) => order,
            _ => return self.source.refuse(tokens, UNSTATED_ORDER),
        };
        let matrix = match term.value {
            Value::List(list) => {
                require!(!contents(list).is_empty(), "the text holds no coefficients");
                Rc::new(self.entries(Table::of(vec![contents(list)], None))?)
            }
            _ => self.matrix(term)?,
        };
        if matrix.numerator.height().min(matrix.numerator.width()) > 1 {
            return self.source.refuse(tokens, "this is a matrix, where a polynomial is expected");
        }
        let mut coefficients = matrix.numerator.entries().to_vec();
        limits::check("the degree", coefficients.len() - 1, limits::DEGREE)?;
        if order == CoefficientOrder::ConstantLast {
            coefficients.reverse();
        }
        self.evidence.has_coefficients = true;
        Ok(RationalFunction::over_integer(&Polynomial::from_coefficients(coefficients), &matrix.denominator))
    }

    /// `QuadraticField(-23)`, `quadpoly(-23)` or `polcyclo(23)`.
    pub fn named_polynomial(&mut self, constructor: &Constructor<'t>, term: Term<'t>) -> Result<Value<'t>> {
        let Role::Named { family, is_field } = constructor.role else {
            unreachable!("the caller has looked")
        };
        let tokens = term.tokens;
        let parameter = self.integer(term)?;
        let polynomial = if family == Family::Cyclotomic {
            self.cyclotomic(&parameter, tokens)?
        } else {
            self.compute(tokens, |budget| {
                budget.spend_flat_rate().and_then(|()| quadratic(family, &parameter))
            })?
        };
        self.name_variable(constructor)?;
        let polynomial = RationalFunction::over_integer(&polynomial, &Integer::ONE);
        Ok(if is_field {
            Value::Quotient { is_field, polynomial: Box::new(polynomial) }
        } else {
            Value::Scalar(polynomial)
        })
    }

    pub fn cyclotomic(&mut self, order: &Integer, tokens: &[Token]) -> Result<Polynomial> {
        let order = self.order_of_unity(order, tokens)?;
        self.compute(tokens, |_| cyclotomic_polynomial(order))
    }

    /// Notes the variable of a polynomial that is not written in one. It is x unless the constructor names it. The name
    /// in a field is that of the root.
    fn name_variable(&mut self, constructor: &Constructor) -> Result<()> {
        let is_ring = matches!(constructor.role, Role::Quotient { .. } | Role::Named { is_field: true, .. });
        if let Some(&name) = constructor.names.last().or(constructor.variables.last()).filter(|_| !is_ring) {
            self.use_variable(name)?;
        }
        // The name is surely a variable here, even if it ends in a digit.
        let usual = Variable { name: "x".into(), token: constructor.word, is_raised: true };
        self.variable.get_or_insert(usual).is_raised = true;
        Ok(())
    }
}

/// x² − n, or for a discriminant n the polynomial of (1 + √n)/2 or √n/2.
fn quadratic(family: Family, parameter: &Integer) -> Result<Polynomial> {
    let is_square = !parameter.is_negative() && parameter.root(2).pow(2) == *parameter;
    require!(!is_square, "this is a square, which gives no quadratic field");
    if family == Family::SquareRoot {
        return Ok(Polynomial::from_coefficients([-parameter, Integer::ZERO, Integer::ONE]));
    }
    let residue = parameter.modulo(&4.into());
    require!(residue <= Integer::ONE, "a discriminant must be 0 or 1 modulo 4");
    Ok(Polynomial::from_coefficients([(&residue - parameter).divided_by(&4.into()), -residue, Integer::ONE]))
}
