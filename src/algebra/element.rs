//! Elements of an algebra.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::Algebra;
use crate::arithmetic::{Integer, Matrix, Rational, RationalMatrix, content, write_polynomial};
use crate::runtime::{Result, require};

/// An element of an [`Algebra`]: integer coordinates over one denominator, in lowest terms.
#[derive(Clone, PartialEq, Eq)]
pub struct Element {
    pub(crate) algebra: Algebra,
    pub(crate) coordinates: Vec<Integer>,
    pub(crate) denominator: Integer,
}

impl Algebra {
    /// The element coordinates / denominator.
    pub fn element(&self, coordinates: &[Integer], denominator: &Integer) -> Result<Element> {
        let count = coordinates.len();
        let degree = self.degree();
        require!(count == degree, "the element has {count} coordinates, but the algebra has degree {degree}");
        require!(!denominator.is_zero(), "the denominator is 0");
        Ok(Element::reduced(self, coordinates.to_vec(), denominator.clone()))
    }

    pub(crate) fn unit_element(&self) -> Element {
        self.scalar(1)
    }

    /// x, in an algebra that has it.
    pub(crate) fn root(&self) -> Element {
        Element::reduced(self, self.times_x(&self.one()).expect("the algebra has no table"), Integer::ONE)
    }

    /// An integer as an element.
    pub fn scalar(&self, value: impl Into<Integer>) -> Element {
        self.rational(&Rational::from(value.into()))
    }

    /// A rational number as an element.
    pub fn rational(&self, value: &Rational) -> Element {
        let coordinates = self.one().iter().map(|entry| entry * value.numerator()).collect();
        Element::reduced(self, coordinates, value.denominator().clone())
    }
}

impl Element {
    pub(crate) fn reduced(algebra: &Algebra, mut coordinates: Vec<Integer>, denominator: Integer) -> Element {
        let common = content(&denominator, &coordinates);
        let common = if denominator.is_negative() { -common } else { common };
        coordinates.iter_mut().for_each(|entry| *entry = entry.divided_by(&common));
        Element { algebra: algebra.clone(), coordinates, denominator: denominator.divided_by(&common) }
    }

    /// The algebra that holds this element.
    pub fn algebra(&self) -> &Algebra {
        &self.algebra
    }

    /// The coordinates before division by the denominator.
    pub fn coordinates(&self) -> &[Integer] {
        &self.coordinates
    }

    /// The least positive denominator.
    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    /// The inverse, unless this is a zero divisor.
    pub fn inverse(&self) -> Option<Element> {
        let one = Matrix::single_row(&self.algebra.one()).scaled(&self.denominator);
        let inverse = self.numerator_matrix().transposed().solve(&one.transposed())?;
        Some(Element::reduced(&self.algebra, inverse.numerator.into_entries(), inverse.denominator))
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.coordinates.iter().all(Integer::is_zero)
    }

    /// The matrix of multiplication by this element.
    pub(crate) fn matrix(&self) -> RationalMatrix {
        RationalMatrix { numerator: self.numerator_matrix(), denominator: self.denominator.clone() }
    }

    /// The coordinates times a multiple of the denominator.
    pub(crate) fn numerator_over(&self, denominator: &Integer) -> Vec<Integer> {
        let factor = denominator.divided_by(&self.denominator);
        self.coordinates.iter().map(|entry| entry * &factor).collect()
    }

    /// The coordinates of some elements, one element a row.
    pub(crate) fn as_rows(algebra: &Algebra, elements: &[Element]) -> RationalMatrix {
        let denominator = Integer::lcm_of(elements.iter().map(Element::denominator));
        RationalMatrix { numerator: Element::numerators(algebra, elements, &denominator), denominator }
    }

    /// The same rows, times a common multiple of the denominators.
    pub(crate) fn numerators(algebra: &Algebra, elements: &[Element], denominator: &Integer) -> Matrix {
        Matrix::with_rows(
            algebra.degree(),
            elements.iter().map(|element| element.numerator_over(denominator)),
        )
    }

    /// The matrix of multiplication by the numerator.
    pub(crate) fn numerator_matrix(&self) -> Matrix {
        self.algebra.multiplication_matrix(&self.coordinates)
    }
}

impl Hash for Element {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.coordinates, &self.denominator).hash(state);
    }
}

/// `(x^2 + 2x + 1)/8` in Q\[x\]/(f), `(x, 1)/2` in a product, and `[1, 0, 1]/2` for a table.
impl fmt::Display for Element {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if !self.algebra.scale().is_one() {
            let row = self.algebra.in_powers_of_x(&Matrix::single_row(&self.coordinates), &self.denominator);
            return Element::reduced(&self.algebra, row.numerator.into_entries(), row.denominator)
                .write(formatter);
        }
        self.write(formatter)
    }
}

impl Element {
    /// Writes the coordinates as the coefficients of the powers of x.
    fn write(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let terms = || self.coordinates.iter().filter(|entry| !entry.is_zero()).count();
        if self.algebra.table().is_some() {
            write!(formatter, "{:?}", self.coordinates)?;
        } else if self.algebra.pieces().count() == 1 && (self.denominator.is_one() || terms() <= 1) {
            write_polynomial(formatter, &self.coordinates)?;
        } else {
            for (_, range) in self.algebra.pieces() {
                formatter.write_str(if range.start == 0 { "(" } else { ", " })?;
                write_polynomial(formatter, &self.coordinates[range])?;
            }
            formatter.write_str(")")?;
        }
        if self.denominator.is_one() { Ok(()) } else { write!(formatter, "/{}", self.denominator) }
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
