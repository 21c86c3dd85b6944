//! A maximal ideal P of any order R. It contains one rational prime p, and is kept as a subspace of R/pR.

use std::fmt;
use std::sync::Arc;

use super::residue_field::ResidueField;
use crate::algebra::{Lattice, Order, OrderIdeal};
use crate::arithmetic::{BigResidues, Integer, Matrix, Subspace, hermite_modulo};
use crate::runtime::Lazy;

/// A non-zero prime ideal P of an order R, of finite index. Clones are cheap.
///
/// ```
/// use icm::{Options, Order};
/// let order = Order::parse("x^2 + 20")?;
/// let primes = order.primes_above(&2.into(), &Options::default())?;
/// assert_eq!(primes[0].to_string(), "2, x");
/// assert!(!primes[0].is_invertible());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct Prime(Arc<Data>);

struct Data {
    order: Arc<Order>,
    characteristic: Integer,
    /// The linear forms over F_p that vanish on P, in the basis of R. Equal subspaces have equal bases.
    forms: Subspace<Integer>,
    lattice: Lazy<Box<Lattice>>,
    residue_field: Lazy<Box<ResidueField>>,
}

impl Prime {
    /// The common zeros of `forms` must be a maximal ideal.
    pub(super) fn from_forms(
        order: &Arc<Order>,
        characteristic: &Integer,
        forms: Subspace<Integer>,
    ) -> Prime {
        Prime(Arc::new(Data {
            order: order.clone(),
            characteristic: characteristic.clone(),
            forms,
            lattice: Lazy::new(),
            residue_field: Lazy::new(),
        }))
    }

    pub(super) fn forms(&self) -> &Subspace<Integer> {
        &self.0.forms
    }

    /// R.
    pub fn order(&self) -> &Order {
        &self.0.order
    }

    /// The rational prime p in P.
    pub fn characteristic(&self) -> &Integer {
        &self.0.characteristic
    }

    /// The degree of R/P over F_p.
    pub fn residue_degree(&self) -> usize {
        self.0.forms.dimension()
    }

    /// The number of elements of R/P.
    pub fn norm(&self) -> Integer {
        self.characteristic().pow(self.residue_degree())
    }

    /// P as an ideal of R.
    pub fn ideal(&self) -> OrderIdeal {
        OrderIdeal::of(self.order(), self.lattice().clone())
    }

    /// The Hermite form of P in the basis of R.
    pub(crate) fn form(&self) -> Matrix {
        let p = self.characteristic();
        let kernel = self.0.forms.annihilator(&BigResidues::modulo(p));
        hermite_modulo(kernel.width(), kernel.rows(), p)
    }

    pub(crate) fn lattice(&self) -> &Lattice {
        self.0.lattice.get(|| Box::new(self.order().lattice().sublattice(&self.form())))
    }

    pub(crate) fn residue_field(&self) -> &ResidueField {
        let compute = || Box::new(ResidueField::new(self.order(), self.characteristic(), &self.0.forms));
        self.0.residue_field.get(compute)
    }

    /// Whether P (R : P) = R. That is so exactly when R is maximal at P, or when P does not contain the conductor.
    pub fn is_invertible(&self) -> bool {
        self.generator_count(self.lattice()) == 1
    }

    /// The Cohen–Macaulay type of R at P: the dimension of R^t / P R^t over R/P, for the trace dual R^t.
    pub fn cohen_macaulay_type(&self) -> usize {
        self.generator_count(&self.order().lattice().trace_dual())
    }

    /// The dimension of I/PI over R/P, for an ideal I of R. By Nakayama's lemma, I needs that many generators at P.
    pub(crate) fn generator_count(&self, ideal: &Lattice) -> usize {
        self.length(ideal, &(self.lattice() * ideal))
    }

    /// The length of upper / lower, for two ideals of R that differ at P alone.
    pub(crate) fn length(&self, upper: &Lattice, lower: &Lattice) -> usize {
        upper.index(lower).into_integer().valuation(self.characteristic()) / self.residue_degree()
    }

    /// \[(T/P)^× : (R/P)^×\], for an overorder T of which P is an ideal. `above` are the primes of T that contain P.
    pub(crate) fn unit_index<'a>(
        &self,
        overorder: &Lattice,
        above: impl Iterator<Item = &'a Prime>,
    ) -> Integer {
        // A finite ring loses the share 1/N(Q) of its elements to each maximal ideal Q.
        let mut unit_count = overorder.index(self.lattice()).into_integer();
        for norm in above.map(Prime::norm) {
            unit_count = unit_count.divided_by(&norm) * (norm - Integer::ONE);
        }
        unit_count.divided_by(&(self.norm() - Integer::ONE))
    }
}

impl PartialEq for Prime {
    fn eq(&self, other: &Prime) -> bool {
        self.characteristic() == other.characteristic()
            && self.0.forms == other.0.forms
            && self.order() == other.order()
    }
}

impl Eq for Prime {}

impl std::hash::Hash for Prime {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (self.characteristic(), &self.0.forms).hash(state);
    }
}

/// The basis, as in `2, x + 1`.
impl fmt::Display for Prime {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.lattice().fmt(formatter)
    }
}

impl fmt::Debug for Prime {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Prime(<{self}>)")
    }
}
