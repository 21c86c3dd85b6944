//! Elements and ideals from text.
//!
//! Text speaks of x, the root of the polynomial, although the basis may be that of a multiple of x. An algebra that is
//! given by a multiplication table has no x.

use std::cell::OnceCell;

use super::radicals::find;
use super::{Algebra, Element, Ideal, Order, OrderIdeal};
use crate::arithmetic::{Integer, Matrix, Polynomial, Radical, add_multiple};
use crate::budget::RationalFunction;
use crate::runtime::{Error, Result, excerpt, guarded, require};
use crate::text::{self, Generator, Generators};

/// What a text says, with its generators as elements.
struct Product {
    factors: Vec<Factor>,
    /// Whether the one generator could also be a sum of principal ideals.
    is_doubtful_sum: bool,
}

/// A power of the ideal that some elements generate.
struct Factor {
    generators: Vec<Element>,
    exponent: Integer,
}

impl Algebra {
    /// Reads a list of elements such as `x, 3/x, (x^2 + 1)/2` or `2, 1 + sqrt(-5)`. In a product, x is the root of each
    /// polynomial at once. A table has no x, only rational numbers and rows of coordinates: `[[2, 0], [1, 1]]`.
    pub fn parse_elements(&self, elements: &str) -> Result<Vec<Element>> {
        if self.table().is_some() { self.parse_generators(elements) } else { self.parse_in_x(elements) }
    }

    fn parse_in_x(&self, elements: &str) -> Result<Vec<Element>> {
        let mut factors = self.parse_product_of_ideals(elements)?.factors;
        if matches!(&factors[..], [only] if only.exponent.is_one()) {
            return Ok(factors.remove(0).generators);
        }
        let mut product = self.unit_element();
        for Factor { generators, exponent } in factors {
            require!(
                generators.len() == 1,
                "this is a product of ideals, where a list of elements is expected"
            );
            product = product.product(&generators[0].power(&exponent)?)?;
        }
        Ok(vec![product])
    }

    fn parse_product_of_ideals(&self, text: &str) -> Result<Product> {
        let known = OnceCell::new();
        let in_x = |radical: &Radical| match find(known.get_or_init(|| self.known_radicals()), radical) {
            Some(element) => Ok(element.as_function()),
            None => Err(Error::BadInput(format!(
                "{} is not known as an element of {self}; write it in x",
                excerpt(&radical.to_string())
            ))),
        };
        guarded(|| {
            let Generators { factors, is_doubtful_sum, polynomial } =
                text::read_generators(text, &self.variable().names, &in_x)?;
            if let Some(stated) = polynomial {
                let is_ours = stated.degree() == self.degree() && self.residue(&stated)?.is_zero();
                require!(is_ours, "the elements belong to {}, not to {self}", stated.abbreviated());
            }
            let mut read = Vec::new();
            for factor in factors {
                let generators = factor.generators.iter().map(|generator| self.element_of(generator));
                read.push(Factor {
                    generators: generators.collect::<Result<_>>()?,
                    exponent: factor.exponent,
                });
            }
            Ok(Product { factors: read, is_doubtful_sum })
        })
    }

    /// As [`parse_elements`](Self::parse_elements), or from a matrix in which each row has the coefficients of
    /// 1, x, x², ... in one element. Other systems write ideals on other bases, so this is meant for orders.
    pub fn parse_generators(&self, generators: &str) -> Result<Vec<Element>> {
        let error = match self.parse_in_x(generators) {
            Err(error @ Error::BadInput(_)) => error,
            elements => return elements,
        };
        let is_numeric = generators.contains('[') && !generators.contains(char::is_alphabetic);
        let rows =
            text::read_rational_matrix(generators).map_err(|own| if is_numeric { own } else { error })?;
        let width = rows.numerator.width();
        let degree = self.degree();
        require!(width == degree, "a row has {width} coefficients, but the algebra has degree {degree}");
        let element = |row| self.element_in_powers_of_x(row, &rows.denominator);
        guarded(|| rows.numerator.rows().map(element).collect())
    }

    /// g(x), for the x of text.
    fn residue(&self, g: &Polynomial) -> Result<Element> {
        require!(g.degree() == 0 || self.table().is_none(), "x has no meaning in {self}");
        let horner = |value: Vec<Integer>, (step, coefficient): (usize, &Integer)| {
            // A table gets only constants, for which the value is still 0 here.
            let mut value = self.times_x(&value).unwrap_or(value);
            add_multiple(&mut value, &(coefficient * self.scale().pow(step)), &self.one());
            value
        };
        let value =
            g.coefficients().iter().rev().enumerate().fold(vec![Integer::ZERO; self.degree()], horner);
        Ok(Element::reduced(self, value, self.scale().pow(g.degree())))
    }

    pub(super) fn element_of(&self, generator: &Generator) -> Result<Element> {
        require!(generator.value.is_constant() || self.table().is_none(), "x has no meaning in {self}");
        let cause = || format!("the denominator of {} is a zero divisor in {self}", generator.source);
        self.value_of(&generator.value).ok_or_else(|| Error::BadInput(cause()))
    }

    /// The value of a function that is known to be a polynomial over Q.
    pub(super) fn value_of_polynomial(&self, polynomial: &RationalFunction) -> Element {
        self.value_of(polynomial).expect("the denominator is an integer")
    }

    /// The value at the x of text, unless the denominator is a zero divisor. A table takes only constants.
    fn value_of(&self, function: &RationalFunction) -> Option<Element> {
        let value = |coefficients: &[Integer]| {
            self.residue(&Polynomial::from_coefficients(coefficients.to_vec())).ok()
        };
        Some(&value(&function.numerator)? * &value(&function.denominator)?.inverse()?)
    }
}

impl Element {
    /// As a polynomial in the x of text.
    pub(super) fn as_function(&self) -> RationalFunction {
        let row = self.algebra.in_powers_of_x(&Matrix::single_row(&self.coordinates), &self.denominator);
        RationalFunction::of_row(&row)
    }
}

impl Order {
    /// The fractional ideal of this order that a text names: generators as for [`Algebra::parse_elements`], or a
    /// product of powers of such lists.
    ///
    /// ```
    /// let order = icm::Order::parse("Z[sqrt(-5)]")?;
    /// assert_eq!(order.parse_ideal("(2, 1 + sqrt(-5))^2")?, order.parse_ideal("2")?);
    /// # Ok::<(), icm::Error>(())
    /// ```
    pub fn parse_ideal(&self, text: &str) -> Result<Ideal> {
        let Product { factors, is_doubtful_sum } = match self.algebra().parse_product_of_ideals(text) {
            Err(Error::BadInput(_)) if self.algebra().table().is_some() => {
                return self.ideal(&self.algebra().parse_elements(text)?);
            }
            product => product?,
        };
        require!(
            !is_doubtful_sum,
            "this could be a sum of elements or of ideals; separate generators by commas"
        );
        let mut product: Option<OrderIdeal> = None;
        for Factor { generators, exponent } in factors {
            let ideal = OrderIdeal::generated_by(self, &generators)?;
            let power = if exponent.is_one() { ideal } else { ideal.power(&exponent)? };
            product = Some(product.map_or(Ok(power.clone()), |product| product.product(&power))?);
        }
        Ok(product.expect("a text has a factor").as_ideal().clone())
    }
}
