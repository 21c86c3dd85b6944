//! A local order behind one interface, whichever kind of integer it computes with.
//!
//! Elements and lattices cross this interface as integer coordinates in the basis of O_P.

use std::sync::Arc;

use super::dieudonne::ANumbers;
use crate::arithmetic::{Integer, Matrix, PowerProduct};
use crate::primes::Place;

/// A lattice that a local order knows by number. Overorder 0 is the order itself.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum LatticeNumber {
    Overorder(usize),
    WeakClass(usize),
}

/// The completion R_P. Overorders and weak classes are enumerated when first needed.
pub(crate) trait LocalOrder: Send + Sync {
    /// log_p [O_P : S] for an overorder S.
    fn colength(&self, overorder: usize) -> usize;
    fn is_bass(&self) -> bool;
    fn overorder_count(&self) -> usize;
    /// The edges (smaller, larger) of the Hasse diagram, in increasing order.
    fn inclusions(&self) -> &[(usize, usize)];
    /// The weak classes with overorder i as their ring are `starts[i]..starts[i + 1]`.
    fn class_starts(&self) -> &[usize];
    fn basis(&self, member: LatticeNumber) -> Matrix;
    /// The number of its multiplicator ring.
    fn ring(&self, member: LatticeNumber) -> usize;
    /// The number of the overorder that the rows span. Only one of [`DieudonneClasses`] can lack it.
    fn overorder_number(&self, rows: &Matrix) -> Option<usize>;
    /// For a module with I O_P = O_P: its weak class, and u with I = u · the representative.
    fn identify(&self, rows: &Matrix) -> (usize, Vec<Integer>);
    /// As [`identify`](Self::identify), for the product of two representatives.
    fn class_product(&self, first: usize, second: usize) -> (usize, Vec<Integer>);
    /// For a module with I O_P = O_P that is invertible over the overorder S: u with I = uS.
    fn generator(&self, rows: &Matrix, overorder: usize) -> Vec<Integer>;
    /// The product of powers of units.
    fn product(&self, factors: &PowerProduct<Vec<Integer>>) -> Vec<Integer>;
    /// `orders` is as for `ResidueFieldUnits::new`.
    fn units(self: Arc<Self>, places: &[Arc<Place>], orders: &Integer) -> Box<dyn LocalUnits>;
    /// For the order Z[π, q/π] at its prime that contains both generators, where q = p^`degree`. `frobenius` is π in
    /// integral coordinates.
    fn dieudonne_classes(
        &self,
        places: &[Arc<Place>],
        frobenius: &[Integer],
        degree: usize,
    ) -> DieudonneClasses;
}

/// The classes of the Dieudonné lattices at a prime, by their rings.
pub(crate) struct DieudonneClasses {
    /// The local order again. Its overorders are only the rings of the classes, which R_P need not be among, and it has
    /// no weak classes.
    pub local: Arc<dyn LocalOrder>,
    /// For each of those rings.
    pub a_numbers: Vec<ANumbers>,
}

/// A product of cyclic groups that maps onto O_P^× / R_P^×.
pub(crate) trait LocalUnits: Send + Sync {
    /// The orders of the cyclic groups.
    fn moduli(&self) -> &[Integer];
    /// The probable primes that divide the orders of the unit groups of the residue fields.
    fn tame_primes(&self) -> Vec<Integer>;
    /// The product of the primes at which logarithms are exact only if needed.
    fn isolated(&self) -> Integer;
    /// Coordinates of a unit. `needed` is as for `ResidueFieldUnits::logarithm`.
    fn logarithm(&self, unit: &[Integer], needed: &Integer) -> Vec<Integer>;
    /// The Hermite form of the coordinates of the units of an overorder.
    fn relations(&self, overorder: usize) -> Matrix;
    /// A basis of `member` times `unit` and the unit with these coordinates.
    fn translate(&self, member: LatticeNumber, unit: Option<&[Integer]>, coordinates: &[Integer]) -> Matrix;
}
