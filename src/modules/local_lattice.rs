//! The lattices of an order at one singular prime: indecomposable ones, and direct sums of those.
//!
//! Each is stored with its padding, as a sublattice of an ambient module (`local_order.rs`). So it is also a module
//! over Z, and the methods for those apply. The *residues* are the units of the maximal order modulo the conductor
//! at that prime.

use std::sync::Arc;

use super::determinants::DiagonalUnits;
use super::field_matrix::determinant;
use super::homomorphisms::Homomorphisms;
use super::local_isomorphism::{MapsModulo, Splitter};
use super::local_order::{Ambient, Copies, LocalOrder, Ranks};
use super::local_units::generating_layers;
use super::module::Module;
use super::reduced_maps::ReducedMaps;
use super::summands::{Indecomposable, Summand};
use crate::arithmetic::{AbelianGroup, Integer, Matrix, Rational, Residues};
use crate::primes::OfResidues;

/// They are equal for isomorphic lattices, since at every other prime both are projective over the maximal order. So
/// only lattices that agree in them are compared.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Invariants {
    ranks: Ranks,
    endomorphism_covolume: Rational,
    elementary_divisors: Vec<Integer>,
}

/// A lattice T that spans its ambient module M over the maximal order.
pub(super) struct LocalLattice {
    pub ambient: Arc<Ambient>,
    /// Its Hermite form in the basis of M.
    pub basis: Matrix,
    pub module: Module,
    /// Those of M/T, apart from 1.
    pub elementary_divisors: Vec<Integer>,
}

/// One that is no direct sum, apart from its padding.
pub(super) struct IndecomposableLattice {
    pub lattice: LocalLattice,
    /// T without the padding, modulo p.
    pub part: Indecomposable,
    /// The residues modulo the determinants of its automorphisms.
    pub quotient: AbelianGroup<OfResidues>,
}

/// A direct sum in an ambient module. The summands take the copies at each place in turn.
pub(super) struct DirectSum {
    /// Its Hermite form, with the padding.
    pub basis: Matrix,
    /// For each summand, the projection onto it, in the bases of the two lattices. It is an exact homomorphism, and a
    /// projection modulo p.
    pub projections: Vec<Matrix>,
}

/// The coordinates of the rows in a Hermite basis of a lattice that holds them.
pub(super) fn coordinates(basis: &Matrix, rows: &Matrix) -> Matrix {
    Matrix::with_rows(basis.height(), rows.rows().map(|row| basis.divide(&mut row.to_vec())))
}

impl LocalLattice {
    /// `maximal` is the module of the ambient, or another that is isomorphic to it at p.
    pub fn new(ambient: &Arc<Ambient>, maximal: &Module, basis: Matrix) -> LocalLattice {
        let mut elementary_divisors = basis.clone().triangular_elementary_divisors();
        elementary_divisors.retain(|divisor| !divisor.is_one());
        let module = maximal.spanned_by(&basis.clone().into());
        LocalLattice { ambient: ambient.clone(), basis, module, elementary_divisors }
    }

    pub fn ranks(&self) -> &Ranks {
        &self.ambient.ranks
    }

    /// `endomorphisms` are those of its module.
    pub fn invariants(&self, endomorphisms: &Homomorphisms) -> Invariants {
        Invariants {
            ranks: self.ranks().clone(),
            endomorphism_covolume: endomorphisms.covolume(),
            elementary_divisors: self.elementary_divisors.clone(),
        }
    }

    /// From the matrix on M of a map that preserves the lattice, to that on the lattice.
    pub fn restricted(&self, map: &Matrix) -> Matrix {
        coordinates(&self.basis, &(&self.basis * map))
    }
}

impl IndecomposableLattice {
    /// `None` if the lattice is a direct sum. `endomorphisms` are those of its module.
    pub fn new(order: &LocalOrder, lattice: LocalLattice, endomorphisms: &Homomorphisms) -> Option<Self> {
        let idempotent =
            order.field.reduce_matrix(&lattice.restricted(&order.without_padding(&lattice.ambient)));
        let part =
            Summand::image_of(&order.field, &idempotent).if_indecomposable(&order.field, endomorphisms)?;
        let quotient = determinant_quotient(order, &lattice.module, endomorphisms, &part);
        Some(IndecomposableLattice { lattice, part, quotient })
    }

    /// Whether another lattice, of the same ranks, is isomorphic to it. It is if this one splits off it: by the ranks,
    /// only a padding can then be left.
    pub fn is_isomorphic_to(&self, order: &LocalOrder, other: &LocalLattice) -> bool {
        let onto = MapsModulo::new(&order.field, &Homomorphisms::new(&other.module, &self.lattice.module));
        let back = MapsModulo::new(&order.field, &Homomorphisms::new(&self.lattice.module, &other.module));
        Splitter::new(&order.field, other.module.rank()).split_off(&self.part, &onto, &back).is_some()
    }
}

/// The residues modulo the determinants of the automorphisms of one summand of a module.
fn determinant_quotient(
    order: &LocalOrder,
    module: &Module,
    endomorphisms: &Homomorphisms,
    part: &Indecomposable,
) -> AbelianGroup<OfResidues> {
    if order.residues.group.rank() == 0 {
        return order.residues.group.clone();
    }
    // The module may lack some fields of the order. There the determinant is 1.
    let determinants = |unit: &Matrix| {
        let mut components = Vec::from_iter(order.form.fields().map(|field| field.unit_element()));
        for (block, matrix) in module.form.blocks.iter().zip(module.semisimple_part(unit, module)) {
            let field = order.form.blocks.iter().position(|own| own.factor == block.factor);
            components[field.expect("it has no other fields")] = determinant(matrix);
        }
        order.form.centre().joined(&components)
    };
    let p = &order.field.modulus;
    let precision = order.modulus.valuation(p);
    let reduced = ReducedMaps::new(endomorphisms, p, precision);
    // The units that are 1 modulo higher powers of p are generated by these, or have trivial residues.
    let layers = generating_layers(p).min(precision - 1);
    let units =
        DiagonalUnits::new(&reduced, std::slice::from_ref(part), layers, &order.residues, determinants);
    units.determinants.cokernel()
}

impl DirectSum {
    /// The ranks of the summands must add up to those of the ambient.
    pub fn new(order: &LocalOrder, ambient: &Ambient, summands: &[&LocalLattice]) -> DirectSum {
        let size = ambient.module.rank();
        let zero = Ranks::zero(order.place_count());
        let mut generators = Vec::new();
        let mut projections_of_ambient = Vec::new();
        let mut taken = zero.clone();
        for summand in summands {
            let alone = Copies { ambient: &summand.ambient, first: &zero };
            let in_sum = Copies { ambient, first: &taken };
            generators.push(&summand.basis * &order.transfer(alone, in_sum, summand.ranks()));
            projections_of_ambient.push(order.transfer(in_sum, alone, summand.ranks()));
            taken = taken.sum_within(summand.ranks(), &ambient.ranks).expect("the summands fit");
        }
        let padding = Matrix::identity(size).minus(&order.without_padding(ambient));
        generators.push(padding);

        let basis = order.span(size, &generators);
        let mut projections = Vec::new();
        for (summand, projection) in summands.iter().zip(&projections_of_ambient) {
            projections.push(coordinates(&summand.basis, &(&basis * projection)));
        }
        DirectSum { basis, projections }
    }
}
