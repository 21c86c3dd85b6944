//! The algebra of a text such as `Z[(1 + √-23)/2]` or `Q(√2, √3)`.
//!
//! The text is read in the field L that all its radicals generate. That starts as Q, and each radical that it lacks
//! makes it larger and starts the reading again. The algebra is the subfield of L that the adjoined numbers generate,
//! and x is one of them that generates it, or else a sum of their multiples.

use std::cell::Cell;

use super::etale::Variable;
use super::radicals::{KnownRadical, find, with_products};
use super::{Algebra, Element};
use crate::arithmetic::{Integer, Matrix, Polynomial, Radical, RationalMatrix};
use crate::budget::RationalFunction;
use crate::pari;
use crate::runtime::{Error, Result, limits, require};
use crate::text::{self, Generator, RingForm};

/// Q(radicals), for radicals that are linearly disjoint.
struct RadicalField {
    algebra: Algebra,
    radicals: Vec<Radical>,
    known: Vec<KnownRadical>,
}

/// The polynomial in α that is an element, given the coordinates of the independent powers of α and of that element.
/// There is none if the element lies outside Q(α).
fn in_powers(powers: &RationalMatrix, element: &RationalMatrix) -> Option<RationalFunction> {
    let rows =
        powers.numerator.scaled(&element.denominator).stacked(&element.numerator.scaled(&powers.denominator));
    let kernel = pari::kernel(&rows);
    let (last, coefficients) = kernel.rows().next()?.split_last()?;
    Some(RationalFunction::of_row(&RationalMatrix::reduced(&Matrix::single_row(coefficients), &-last)))
}

/// The minimal polynomial of α times its denominator, and the coordinates of the powers of α below its degree.
fn independent_powers(root: &Element) -> (Polynomial, RationalMatrix) {
    // That is the square-free part of the characteristic polynomial.
    let polynomial = pari::radical(&root.numerator_polynomial());
    let powers = Element::as_rows(&root.algebra, &root.powers(polynomial.degree()));
    (polynomial, powers)
}

impl RadicalField {
    /// Its x is the sum of the radicals, which is found in the tensor product of their fields.
    fn new(radicals: Vec<Radical>) -> Result<RadicalField> {
        let polynomials = radicals.iter().map(Radical::minimal_polynomial).collect::<Result<Vec<_>>>()?;
        let degree = polynomials.iter().map(Polynomial::degree).product();
        let (polynomial, values) = match &polynomials[..] {
            [] => (Polynomial::from_coefficients([0, 1]), Vec::new()),
            [polynomial] => (polynomial.clone(), vec![RationalFunction::variable()]),
            _ => {
                limits::check("the degree of a field with several radicals", degree, limits::TABLE_DEGREE)?;
                let actions = tensor_actions(&polynomials, degree);
                let sum = actions.iter().fold(Matrix::zero(degree, degree), |sum, action| sum.plus(action));
                let polynomial = pari::characteristic_polynomial(&sum);
                require!(
                    matches!(pari::factor_polynomial(&polynomial)[..], [(_, 1)]),
                    "these radicals depend on each other; write the numbers with fewer"
                );
                // Row 0 of an action has the coordinates of the element itself.
                let powers = sum.krylov(&Matrix::identity(degree)[0], degree).into();
                let value = |action: &Matrix| {
                    in_powers(&powers, &action.row_range(0..1).into()).expect("x generates the field")
                };
                (polynomial, actions.iter().map(value).collect())
            }
        };
        let algebra = Algebra::assemble(vec![polynomial], None, None, None);
        let known = |(radical, value): (&Radical, RationalFunction)| KnownRadical {
            radical: radical.clone(),
            element: algebra.value_of_polynomial(&value),
        };
        let known = with_products(radicals.iter().zip(values).map(known).collect());
        Ok(RadicalField { algebra, radicals, known })
    }

    /// The field with one more radical. An earlier one that is a power of the new one is left out.
    fn extended(mut radicals: Vec<Radical>, radical: Radical) -> Result<RadicalField> {
        let alone = RadicalField::new(vec![radical.clone()])?;
        radicals.retain(|earlier| find(&alone.known, earlier).is_none());
        if radicals.is_empty() {
            return Ok(alone);
        }
        radicals.push(radical);
        RadicalField::new(radicals)
    }

    /// The subfield that these numbers generate.
    fn subfield(&self, generators: &[Generator]) -> Result<(Polynomial, Variable)> {
        let numbers = generators
            .iter()
            .map(|generator| self.algebra.element_of(generator))
            .collect::<Result<Vec<_>>>()?;
        let in_x = |powers: &RationalMatrix, number: &Element| {
            in_powers(powers, &Element::as_rows(&self.algebra, std::slice::from_ref(number)))
        };
        // Candidates for x, with their texts. By the theorem of the primitive element, almost every sum will do.
        let mut single = Vec::from_iter(
            numbers.iter().cloned().zip(generators.iter().map(|generator| generator.source.clone())),
        );
        // One that generates the whole ring comes first, so that the ring is Z[x].
        single.sort_by_cached_key(|(root, _)| {
            let powers = independent_powers(root).1;
            !numbers
                .iter()
                .all(|number| in_x(&powers, number).is_some_and(|value| value.denominator[0].is_one()))
        });
        let sums = (1..).map(|base: i32| {
            let mut sum = self.algebra.scalar(0);
            let mut terms = Vec::new();
            for (index, (number, generator)) in numbers.iter().zip(generators).enumerate() {
                let factor = Integer::from(base).pow(index);
                sum = &sum + &number.scaled(&factor);
                terms.push(if factor.is_one() {
                    generator.source.clone()
                } else {
                    format!("{factor}*({})", generator.source)
                });
            }
            (sum, terms.join(" + "))
        });
        for (root, description) in single.into_iter().chain(sums) {
            let (polynomial, powers) = independent_powers(&root);
            let Some(adjoined) = numbers.iter().map(|number| in_x(&powers, number)).collect() else {
                continue;
            };
            let in_subfield =
                |known: &KnownRadical| Some((known.radical.clone(), in_x(&powers, &known.element)?));
            let radicals = self.known.iter().filter_map(in_subfield).collect();
            // That polynomial is the one of the root times its denominator.
            let coefficients =
                polynomial.coefficients().iter().enumerate().map(|(i, c)| c * root.denominator.pow(i));
            let variable =
                Variable { adjoined, radicals, description: Some(description), ..Variable::default() };
            return Ok((Polynomial::from_coefficients(coefficients), variable));
        }
        unreachable!("the sums do not end")
    }
}

/// The matrices of the roots of these polynomials on the products of their powers.
fn tensor_actions(polynomials: &[Polynomial], degree: usize) -> Vec<Matrix> {
    let mut actions = Vec::new();
    // The exponent of the next root is the digit of an index that has this weight.
    let mut weight = 1;
    for polynomial in polynomials {
        let companion = polynomial.companion_matrix();
        let digit = |index: usize| index / weight % polynomial.degree();
        actions.push(Matrix::from_fn(degree, degree, |i, j| {
            let has_same_others = i - digit(i) * weight == j - digit(j) * weight;
            if has_same_others { companion[digit(i)][digit(j)].clone() } else { Integer::ZERO }
        }));
        weight *= polynomial.degree();
    }
    actions
}

/// The polynomial over Z that a text names, up to a constant factor, and what else the text says of its root.
pub(super) fn read_definition(text: &str) -> Result<(Polynomial, Variable)> {
    let mut field: Option<RadicalField> = None;
    // Each round adds a radical and keeps the earlier ones, as themselves or as its powers. So the degree grows, up to
    // its limit.
    loop {
        let missing = Cell::new(None);
        let in_field = |radical: &Radical| match field.as_ref().and_then(|field| find(&field.known, radical))
        {
            Some(element) => Ok(element.as_function()),
            None => {
                missing.set(Some(radical.clone()));
                Err(Error::BadInput("the field lacks this radical".into()))
            }
        };
        let ring = text::read_ring(text, Some(&in_field));
        if let Some(radical) = missing.take() {
            field =
                Some(RadicalField::extended(field.map_or_else(Vec::new, |field| field.radicals), radical)?);
            continue;
        }
        let ring = ring?;
        let (polynomial, variable) = match ring.form {
            RingForm::Polynomial(polynomial) => (polynomial, Variable::default()),
            RingForm::Adjunction(generators) => {
                limits::check("the number of adjoined elements", generators.len(), limits::TABLE_DEGREE)?;
                field.map_or_else(|| RadicalField::new(Vec::new()), Ok)?.subfield(&generators)?
            }
        };
        return Ok((polynomial, Variable { names: ring.names, is_field: ring.is_field, ..variable }));
    }
}
