//! Fractional ideals, as users see them.

use std::fmt;

use super::{Algebra, Element, Lattice};
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::{Error, Result, guarded};

/// A fractional ideal: a lattice of full rank in an [`Algebra`].
///
/// It is an ideal of every order inside its multiplicator ring, so it names none. Operations on two
/// ideals fail only if their algebras differ.
///
/// ```
/// let order = icm::Order::parse("x^2 + 4")?;
/// let prime = order.ideal(&order.algebra().parse_elements("2, x")?)?;
/// assert_eq!(prime.multiplicator_ring().to_string(), "1, x/2");
/// assert!(!prime.is_invertible_in(&order)?);
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ideal(pub(crate) Lattice);

impl Ideal {
    /// The lattice that `elements` span over Z, which must have full rank.
    pub fn from_basis(algebra: &Algebra, elements: &[Element]) -> Result<Ideal> {
        elements.iter().try_for_each(|element| algebra.require_same(&element.algebra))?;
        let degree = algebra.degree();
        let rows = Element::as_rows(algebra, elements);
        guarded(|| {
            let deficient =
                |rank| Error::BadInput(format!("the elements span a lattice of rank {rank}, not {degree}"));
            Lattice::full_span(algebra, &rows.numerator, &rows.denominator).map(Ideal).map_err(deficient)
        })
    }

    /// The algebra that holds this ideal.
    pub fn algebra(&self) -> &Algebra {
        &self.0.algebra
    }

    /// The Hermite basis, one element a row, before division by the [denominator](Self::denominator).
    /// It is lower triangular.
    pub fn basis_matrix(&self) -> &Matrix {
        &self.0.basis
    }

    /// The least positive integer that makes all coordinates integers.
    pub fn denominator(&self) -> &Integer {
        &self.0.denominator
    }

    /// The Hermite basis.
    pub fn basis(&self) -> Vec<Element> {
        self.0.elements()
    }

    pub(crate) fn lattice(&self) -> &Lattice {
        &self.0
    }

    pub(crate) fn with<T>(
        &self,
        other: &Ideal,
        operation: impl FnOnce(&Lattice, &Lattice) -> T,
    ) -> Result<T> {
        self.algebra().require_same(other.algebra())?;
        Ok(operation(&self.0, &other.0))
    }

    /// Whether `other` lies in this ideal.
    pub fn contains(&self, other: &Ideal) -> Result<bool> {
        self.with(other, Lattice::contains)
    }

    /// Whether `element` lies in this ideal.
    pub fn contains_element(&self, element: &Element) -> Result<bool> {
        self.algebra().require_same(&element.algebra)?;
        Ok(self.0.contains_element(element))
    }

    /// I + J.
    pub fn sum(&self, other: &Ideal) -> Result<Ideal> {
        self.with(other, |i, j| Ideal(i + j))
    }

    /// I J.
    pub fn product(&self, other: &Ideal) -> Result<Ideal> {
        self.with(other, |i, j| Ideal(i * j))
    }

    /// I ∩ J.
    pub fn intersection(&self, other: &Ideal) -> Result<Ideal> {
        self.with(other, |i, j| Ideal(i.intersection(j)))
    }

    /// (I : J), the elements α with αJ ⊆ I.
    pub fn colon(&self, other: &Ideal) -> Result<Ideal> {
        self.with(other, |i, j| Ideal(i.colon(j)))
    }

    /// αI, for α not a zero divisor.
    pub fn scaled(&self, element: &Element) -> Result<Ideal> {
        self.algebra().require_same(&element.algebra)?;
        self.0
            .scaled(element)
            .map(Ideal)
            .ok_or_else(|| Error::BadInput("the element is a zero divisor".into()))
    }

    /// I^t, the elements α with Tr(αI) ⊆ Z.
    pub fn trace_dual(&self) -> Ideal {
        Ideal(self.0.trace_dual())
    }

    /// \[I : J\] as a numerator and a denominator in lowest terms. The denominator is 1 if J ⊆ I.
    pub fn index(&self, other: &Ideal) -> Result<(Integer, Integer)> {
        let index = self.with(other, Lattice::index)?;
        Ok((index.numerator().clone(), index.denominator().clone()))
    }

    /// Whether the two are isomorphic at every prime.
    pub fn is_weakly_equivalent(&self, other: &Ideal) -> Result<bool> {
        self.with(other, Lattice::is_weakly_equivalent)
    }
}

/// The basis, as in `2, x + 1`.
impl fmt::Display for Ideal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
