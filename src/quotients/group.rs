//! The groups I/J and (R/I)^× as users see them, behind one interface.

use std::fmt;
use std::sync::Arc;

use super::additive::LatticeQuotient;
use super::units::QuotientUnits;
use crate::algebra::{Algebra, Element, Ideal, OrderIdeal};
use crate::arithmetic::{Integer, Matrix, require_coordinates};
use crate::runtime::{Error, Options, Result, require, run};

/// A finite abelian group of residue classes of elements, as a product of cyclic groups: I/J under addition, from
/// [`Ideal::quotient`], or (R/I)^× under multiplication, from [`OrderIdeal::quotient_units`].
///
/// ```
/// use icm::{Options, Order, OrderIdeal};
/// let options = Options::default();
/// let order = Order::parse("x^2 + 20")?;
/// let units = OrderIdeal::generated_by(&order, &order.algebra().parse_elements("4")?)?.quotient_units(&options)?;
/// assert_eq!(units.invariants(), [2.into(), 4.into()]);
/// let generator = &units.generators(&options)?[1];
/// assert_eq!(units.logarithm(&(generator * generator), &options)?, [0.into(), 2.into()]);
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct ResidueGroup {
    algebra: Algebra,
    kind: Kind,
}

#[derive(Clone)]
enum Kind {
    Additive(Arc<LatticeQuotient>),
    Multiplicative(Arc<QuotientUnits>),
}

impl Ideal {
    /// The additive group I/J, for a lattice J inside this one.
    pub fn quotient(&self, sublattice: &Ideal, options: &Options) -> Result<ResidueGroup> {
        run(options, || {
            require!(self.contains(sublattice)?, "there is no quotient I/J, since J does not lie in I");
            let quotient = LatticeQuotient::new(self.lattice(), sublattice.lattice());
            Ok(ResidueGroup { algebra: self.algebra().clone(), kind: Kind::Additive(Arc::new(quotient)) })
        })
    }
}

impl OrderIdeal {
    /// The group (R/I)^×, for an integral ideal. This factors the least positive integer in I. The generators also need
    /// the factors of N(P) − 1 for each prime P above I, and logarithms need discrete logarithms in R/P.
    pub fn quotient_units(&self, options: &Options) -> Result<ResidueGroup> {
        run(options, || {
            let kind = Kind::Multiplicative(Arc::new(QuotientUnits::new(self, options)?));
            Ok(ResidueGroup { algebra: self.order().algebra().clone(), kind })
        })
    }
}

impl ResidueGroup {
    /// The orders of the cyclic factors: greater than 1, each dividing the next.
    pub fn invariants(&self) -> &[Integer] {
        match &self.kind {
            Kind::Additive(group) => group.invariants(),
            Kind::Multiplicative(group) => group.invariants(),
        }
    }

    /// The number of classes.
    pub fn size(&self) -> Integer {
        self.invariants().iter().product()
    }

    /// An element that generates each cyclic factor.
    pub fn generators(&self, options: &Options) -> Result<Vec<Element>> {
        let identity = Matrix::identity(self.invariants().len());
        run(options, || identity.rows().map(|row| self.element(row, options)).collect())
    }

    /// An element of the class with these coordinates on the generators. Equal classes give equal elements.
    pub fn element(&self, coordinates: &[Integer], options: &Options) -> Result<Element> {
        require_coordinates(coordinates, self.invariants().len())?;
        run(options, || match &self.kind {
            Kind::Additive(group) => Ok(group.element(coordinates)),
            Kind::Multiplicative(group) => Ok(group.element(coordinates)),
        })
    }

    /// The coordinates of the class of an element. For (R/I)^× it may be a quotient of two units modulo I.
    pub fn logarithm(&self, element: &Element, options: &Options) -> Result<Vec<Integer>> {
        self.algebra.require_same(element.algebra())?;
        let refusal = |cause| Error::BadInput(format!("{element} {cause}"));
        run(options, || match &self.kind {
            Kind::Additive(group) => {
                group.logarithm(element).ok_or_else(|| refusal("does not lie in the ideal"))
            }
            Kind::Multiplicative(group) => {
                group.logarithm(element).ok_or_else(|| refusal("is not a unit modulo the ideal"))
            }
        })
    }
}

impl fmt::Debug for ResidueGroup {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "ResidueGroup with the invariants {:?}", self.invariants())
    }
}
