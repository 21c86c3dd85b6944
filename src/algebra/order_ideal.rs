//! Fractional ideals that know their order, and their arithmetic.

use std::fmt;

use super::{Element, Ideal, Lattice, Order};
use crate::arithmetic::{Integer, Rational};
use crate::runtime::{Result, guarded, require};

/// A fractional ideal I of a given order R, as in the textbooks: its norm is \[R : I\], and its inverse and its powers
/// are taken in R. An [`Ideal`] is only the lattice, and takes them in its multiplicator ring, which may be larger.
///
/// Operations on two ideals fail if their orders differ.
///
/// ```
/// use icm::{Order, OrderIdeal};
/// let order = Order::parse("x^2 + 20")?;
/// let prime = OrderIdeal::generated_by(&order, &order.algebra().parse_elements("2, x")?)?;
/// assert_eq!(prime.norm().to_string(), "2");
/// assert!(!prime.is_invertible());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct OrderIdeal {
    order: Order,
    ideal: Ideal,
}

impl OrderIdeal {
    /// A lattice as an ideal of an order. It must be closed under multiplication by that.
    pub fn new(order: &Order, ideal: &Ideal) -> Result<OrderIdeal> {
        ideal.require_ideal_of(order)?;
        Ok(OrderIdeal::of(order, ideal.0.clone()))
    }

    /// The ideal of the order with these generators. It must have full rank, as it has if one is not a zero divisor.
    pub fn generated_by(order: &Order, generators: &[Element]) -> Result<OrderIdeal> {
        Ok(OrderIdeal::of(order, order.ideal(generators)?.0))
    }

    /// The lattice is known to be an ideal of the order.
    pub(crate) fn of(order: &Order, lattice: Lattice) -> OrderIdeal {
        OrderIdeal { order: order.clone(), ideal: Ideal(lattice) }
    }

    /// R.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The lattice, which gives the basis, and goes wherever an ideal is asked for.
    pub fn as_ideal(&self) -> &Ideal {
        &self.ideal
    }

    pub(crate) fn lattice(&self) -> &Lattice {
        &self.ideal.0
    }

    /// R as a lattice.
    pub(crate) fn ring(&self) -> &Lattice {
        self.order.lattice()
    }

    pub(crate) fn require_order(&self, order: &Order) -> Result<()> {
        self.order.algebra().require_same(order.algebra())?;
        require!(
            self.order == *order,
            "the ideals belong to different orders; take an extension or a contraction of one"
        );
        Ok(())
    }

    pub(crate) fn require_integral(&self) -> Result<()> {
        require!(self.is_integral(), "the ideal is not integral: it does not lie in its order");
        Ok(())
    }

    fn with(
        &self,
        other: &OrderIdeal,
        operation: impl FnOnce(&Lattice, &Lattice) -> Lattice,
    ) -> Result<OrderIdeal> {
        self.require_order(&other.order)?;
        Ok(OrderIdeal::of(&self.order, operation(self.lattice(), other.lattice())))
    }

    /// I + J.
    pub fn sum(&self, other: &OrderIdeal) -> Result<OrderIdeal> {
        self.with(other, |first, second| first + second)
    }

    /// I J.
    pub fn product(&self, other: &OrderIdeal) -> Result<OrderIdeal> {
        self.with(other, |first, second| first * second)
    }

    /// I ∩ J.
    pub fn intersection(&self, other: &OrderIdeal) -> Result<OrderIdeal> {
        self.with(other, Lattice::intersection)
    }

    /// (I : J), the elements α of the algebra with αJ ⊆ I.
    pub fn colon(&self, other: &OrderIdeal) -> Result<OrderIdeal> {
        self.with(other, Lattice::colon)
    }

    /// αI, for α not a zero divisor.
    pub fn scaled(&self, element: &Element) -> Result<OrderIdeal> {
        Ok(OrderIdeal::of(&self.order, self.ideal.scaled(element)?.0))
    }

    /// I^n. The power 0 is R, and a negative one needs I to be invertible.
    pub fn power(&self, exponent: &Integer) -> Result<OrderIdeal> {
        if exponent.is_zero() {
            return Ok(OrderIdeal::of(&self.order, self.ring().clone()));
        }
        guarded(|| {
            // The multiplicator ring of an invertible ideal is R, so the powers of the lattice are the right ones.
            if exponent.is_negative() {
                self.require_invertible()?;
            }
            Ok(OrderIdeal::of(&self.order, self.ideal.power(exponent)?.0))
        })
    }

    /// \[R : I\]. It is multiplicative where one factor is invertible, but not in general.
    pub fn norm(&self) -> Rational {
        self.ring().index(self.lattice())
    }

    /// Whether I ⊆ R.
    pub fn is_integral(&self) -> bool {
        self.ring().contains(self.lattice())
    }

    /// Whether I (R : I) = R.
    pub fn is_invertible(&self) -> bool {
        self.lattice().trace_ideal(self.ring()).contains_one()
    }

    pub(crate) fn require_invertible(&self) -> Result<()> {
        require!(self.is_invertible(), "the ideal is not invertible in its order");
        Ok(())
    }

    /// IS, as an ideal of an overorder S of R.
    pub fn extension(&self, overorder: &Order) -> Result<OrderIdeal> {
        require!(
            overorder.as_ideal().contains(self.order.as_ideal())?,
            "an ideal extends only to an order that contains its own"
        );
        Ok(OrderIdeal::of(overorder, self.lattice() * overorder.lattice()))
    }

    /// I ∩ T, as an ideal of an order T inside R. I must be integral.
    pub fn contraction(&self, suborder: &Order) -> Result<OrderIdeal> {
        require!(
            self.order.as_ideal().contains(suborder.as_ideal())?,
            "an ideal contracts only to an order that lies in its own"
        );
        self.require_integral()?;
        Ok(OrderIdeal::of(suborder, self.lattice().intersection(suborder.lattice())))
    }
}

/// The basis, as in `2, x + 1`.
impl fmt::Display for OrderIdeal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.ideal.fmt(formatter)
    }
}
