//! Algebras and orders from text: a polynomial, a field by its name, or a ring such as Z\[√−5\].

use super::adjunction::read_definition;
use super::etale::{Variable, monic, primitive, radical};
use super::{Algebra, Order};
use crate::arithmetic::Polynomial;
use crate::budget::RationalFunction;
use crate::runtime::{Error, Result, guarded, require};

/// As [`read_definition`], for a text that must name Z\[x\]/(f) itself.
fn read_equation(text: &str) -> Result<(Polynomial, Variable)> {
    let (polynomial, variable) = guarded(|| read_definition(text))?;
    let is_in_equation_order = |number: &RationalFunction| number.denominator[0].is_one();
    require!(
        variable.is_field || variable.adjoined.iter().all(is_in_equation_order),
        "no one of these numbers generates the ring, so it names no polynomial"
    );
    Ok((polynomial, variable))
}

impl Algebra {
    /// Q\[x\]/(f) for any square-free f over Q, written as for [`read_polynomial`](crate::text::read_polynomial), or
    /// the field of a ring such as `Z[2i]`. Elements may then use f's variable. If x is not integral, the basis is that
    /// of the powers of [a multiple](Self::scale) of x.
    pub fn parse(polynomial: &str) -> Result<Algebra> {
        let (polynomial, variable) = guarded(|| read_definition(polynomial))?;
        Algebra::scaled_product(&[polynomial], variable)
    }

    /// The product of the Q\[x\]/(f), for the texts of square-free polynomials over Q.
    pub(crate) fn parse_product(texts: &[&str]) -> Result<Algebra> {
        let mut polynomials = Vec::new();
        let mut product = Variable::default();
        for text in texts {
            let (polynomial, variable) = read_equation(text)?;
            polynomials.push(polynomial);
            if texts.len() == 1 {
                product = variable;
            } else {
                product.names.extend(variable.names);
            }
        }
        Algebra::scaled_product(&polynomials, product)
    }

    /// For the text of any constant multiple of a monic polynomial f: Q\[x\]/(g) for its radical g, the product of its
    /// distinct factors, and f.
    pub fn parse_radical(polynomial: &str) -> Result<(Algebra, Polynomial)> {
        let (polynomial, variable) = read_equation(polynomial)?;
        Algebra::radical_in(&polynomial, variable)
    }

    /// As [`parse_radical`](Self::parse_radical), for a Weil polynomial h. The text may also be its reverse, the
    /// L-polynomial, whose constant term 1 tells it apart.
    ///
    /// ```
    /// let (_, weil) = icm::Algebra::parse_weil_polynomial("1 - 2T + 5T^2")?;
    /// assert_eq!(weil.to_string(), "x^2 - 2x + 5");
    /// # Ok::<(), icm::Error>(())
    /// ```
    pub fn parse_weil_polynomial(polynomial: &str) -> Result<(Algebra, Polynomial)> {
        let (polynomial, variable) = read_equation(polynomial)?;
        let (polynomial, leading) = primitive(&polynomial);
        if leading.is_one() || !polynomial.coefficients()[0].abs().is_one() || variable.description.is_some()
        {
            return Algebra::radical_in(&polynomial, variable);
        }
        // The variable of the L-polynomial is 1/x, so it does not name the root.
        let reverse = Polynomial::from_coefficients(polynomial.coefficients().iter().rev().cloned());
        Algebra::radical_in(&reverse, Variable::default())
    }

    fn radical_in(multiple: &Polynomial, variable: Variable) -> Result<(Algebra, Polynomial)> {
        let polynomial = monic(multiple)?;
        Ok((Algebra::assemble(vec![radical(&polynomial)?], None, Some(variable), None), polynomial))
    }

    /// Whether the text that this algebra was read from names a field, as `QuadraticField(-23)` does. Its order is
    /// still Z\[x\], which need not be maximal.
    pub fn is_named_as_field(&self) -> bool {
        self.variable().is_field
    }

    /// The number that x is, if this algebra was read from a text such as `Z[(1 + sqrt(-23))/2]`.
    pub fn root_description(&self) -> Option<&str> {
        self.variable().description.as_deref()
    }
}

impl Order {
    /// Z\[x\]/(f), for the text of a square-free polynomial that is monic up to a constant factor, or of its field. Or
    /// a ring as books write it, such as `Z[2i]` or `Z[sqrt(2), sqrt(3)]`.
    pub fn parse(polynomial: &str) -> Result<Order> {
        let algebra = Algebra::parse(polynomial)?;
        let Variable { adjoined, is_field, .. } = algebra.variable();
        // One integral number gives Z[x]. Several may give more, and one that is not integral gets its refusal here.
        if !is_field && (adjoined.len() > 1 || (adjoined.len() == 1 && !algebra.scale().is_one())) {
            let element = |number| algebra.value_of_polynomial(number);
            let generators = guarded(|| Ok(Vec::from_iter(adjoined.iter().map(element))))?;
            return Order::generated_by(&algebra, &generators);
        }
        if let Err(cause) = algebra.pieces().try_for_each(|(f, _)| monic(&algebra.unscaled(f)).map(drop)) {
            return Err(Error::BadInput(format!(
                "{cause}. For an order, give integral generators (--order), or take the maximal one"
            )));
        }
        Ok(Order::new(&algebra))
    }
}
