//! Which determinants the local automorphisms of a module have.
//!
//! Let Λ be the ring of endomorphisms of the module. Modulo its nilradical, Λ ⊗ Q is a product of matrix rings over
//! fields, one for each block, and δ(u) is the tuple of the determinants of u in them. For a unit of Λ ⊗ Z_p it is a
//! unit of O ⊗ Z_p, where O is the product of the maximal orders of those fields. Let D be the product over all p of
//! the groups δ((Λ ⊗ Z_p)^×). Whether two modules of one genus are isomorphic is a question modulo O^× · D
//! (docs/methods/conjugacy.md, "The global test"). This file finds D.
//!
//! In each block, Λ maps into the maximal order Γ of the endomorphisms of a lattice over O (`pseudo_basis.rs`). The
//! *conductor* of the block is the least positive integer f for which fΓ, with 0 in the other blocks, lies in the image
//! of Λ. Every unit that is 1 modulo the conductors lies in D. So D is known by its image in a finite group of
//! residues, and the generators of `local_units.rs` give it.

use std::sync::Arc;

use super::homomorphisms::Homomorphisms;
use super::local_units::{LocalEndomorphisms, generating_layers};
use super::module::Module;
use super::pseudo_basis::AdaptedModule;
use super::reduced_maps::ReducedMaps;
use super::summands::{Indecomposable, decompose};
use crate::algebra::{Element, OfSigns, OfUnits};
use crate::arithmetic::{
    AbelianGroup, AbelianMap, BigResidues, GroupElement, Integer, LinearMap, Matrix, Residues, Subgroup,
};
use crate::primes::{OfResidues, ResidueUnits};

/// The generators of the diagonal units at one prime. They need not commute, so exponents on them stand for the product
/// in their order.
pub(super) enum OfDiagonalUnits {}

/// Generators of the diagonal units of Λ at one prime, with δ on them.
pub(super) struct DiagonalUnits {
    size: usize,
    /// Z/p^k.
    ring: BigResidues,
    generators: Vec<Matrix>,
    pub determinants: AbelianMap<OfDiagonalUnits, OfResidues>,
}

impl DiagonalUnits {
    /// `endomorphisms` are those of the module modulo p^k, and p^k lies in the modulus of `residues`. The result
    /// generates them modulo the units that are 1 modulo p^(layers + 1). `determinants` is δ.
    pub fn new(
        endomorphisms: &ReducedMaps,
        summands: &[Indecomposable],
        layers: usize,
        residues: &ResidueUnits,
        determinants: impl Fn(&Matrix) -> Element,
    ) -> DiagonalUnits {
        let generators = LocalEndomorphisms::new(endomorphisms, summands).diagonal_units(layers);
        let values = generators.iter().map(|unit| determinants(&endomorphisms.lift(unit)).in_fields());
        let determinants = AbelianMap::new(&residues.logarithms(&Vec::from_iter(values)), &residues.group);
        DiagonalUnits {
            size: endomorphisms.maps.height(),
            ring: endomorphisms.ring.clone(),
            generators,
            determinants,
        }
    }

    /// The unit with these exponents, modulo p^k. None may be negative, as holds for preimages and kernels, which come
    /// reduced by a Hermite form.
    pub fn product(&self, exponents: &GroupElement<OfDiagonalUnits>) -> Matrix {
        let mut product = Matrix::identity(self.size);
        for (generator, exponent) in self.generators.iter().zip(exponents.exponents()) {
            if !exponent.is_zero() {
                product = self.ring.reduce_matrix(&(&product * &self.ring.matrix_power(generator, exponent)));
            }
        }
        product
    }
}

/// The part of D at one prime p that divides a conductor.
pub(super) struct LocalDeterminants {
    pub prime: Integer,
    /// The largest exponent of p in the moduli.
    pub precision: usize,
    /// The units of O modulo the parts of the moduli at p.
    pub residues: ResidueUnits,
    pub summands: Arc<[Indecomposable]>,
    /// The part of D is the image of their determinants.
    pub units: DiagonalUnits,
}

/// Modulo what, in each block, the determinants are taken.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Moduli {
    /// That suffices for D.
    Conductors,
    /// Generators of the automorphisms need this, and then the units of every layer are kept as generators.
    SquaresOfConductors,
}

/// D, for one module.
pub(super) struct Determinants {
    pub adapted: AdaptedModule,
    /// Λ.
    pub endomorphisms: Homomorphisms,
    /// One for each block.
    pub conductors: Vec<Integer>,
    pub moduli: Vec<Integer>,
    pub primes: Vec<LocalDeterminants>,
}

fn conductors(adapted: &AdaptedModule, endomorphisms: &Homomorphisms) -> Vec<Integer> {
    let blocks = &adapted.module.form.blocks;
    // Γ is the direct sum of the lattices of its entries.
    let maximal_orders =
        Vec::from_iter((0..blocks.len()).map(|block| adapted.entry_lattices(adapted, block)));
    let mut multipliers =
        endomorphisms.least_multipliers(maximal_orders.iter().flat_map(Matrix::entries)).into_iter();
    blocks.iter().map(|block| Integer::lcm_of(multipliers.by_ref().take(block.multiplicity.pow(2)))).collect()
}

impl Determinants {
    /// `known_summands` gives a decomposition of the module at the primes where the caller has one.
    pub fn new(
        module: &Module,
        kind: Moduli,
        known_summands: impl Fn(&Integer) -> Option<Arc<[Indecomposable]>>,
    ) -> Determinants {
        let adapted = AdaptedModule::new(module);
        let module = &adapted.module;
        let form = &module.form;
        let endomorphisms = Homomorphisms::new(module, module);
        let conductors = conductors(&adapted, &endomorphisms);
        let moduli = match kind {
            Moduli::Conductors => conductors.clone(),
            Moduli::SquaresOfConductors => conductors.iter().map(|conductor| conductor.pow(2)).collect(),
        };

        let common_modulus = Integer::lcm_of(&moduli);
        let mut primes = Vec::new();
        for p in form.known_primes().prime_divisors(&common_modulus) {
            let parts_at_p = form.blocks.iter().zip(&moduli);
            let ideals = parts_at_p.map(|(block, modulus)| {
                Matrix::identity(block.degree()).scaled(&p.pow(modulus.valuation(&p)))
            });
            let residues = ResidueUnits::new(form.centre(), &Vec::from_iter(ideals));

            let precision = common_modulus.valuation(&p);
            let reduced = ReducedMaps::new(&endomorphisms, &p, precision);
            let summands =
                known_summands(&p).unwrap_or_else(|| decompose(&endomorphisms, &reduced.field).into());
            let layers = match kind {
                Moduli::Conductors => generating_layers(&p).min(precision - 1),
                Moduli::SquaresOfConductors => precision - 1,
            };
            let determinants = |unit: &Matrix| module.determinants(unit, module);
            let units = DiagonalUnits::new(&reduced, &summands, layers, &residues, determinants);
            primes.push(LocalDeterminants { prime: p, precision, residues, summands, units });
        }
        Determinants { adapted, endomorphisms, conductors, moduli, primes }
    }

    pub fn module(&self) -> &Module {
        &self.adapted.module
    }

    /// The probable primes on which D rests. Those of the order of the group of residues are among them.
    pub fn probable_primes(&self) -> Vec<Integer> {
        self.primes.iter().flat_map(|local| local.residues.primes().chain([local.prime.clone()])).collect()
    }

    /// The least common multiple of the moduli.
    pub fn common_modulus(&self) -> Integer {
        Integer::lcm_of(&self.moduli)
    }

    /// The map from O^× to the residues at all the primes in turn, modulo D. Its kernel is δ(Λ^×).
    pub fn unit_map(&self) -> AbelianMap<OfUnits, OfResidues> {
        let units = self.module().form.units();
        let residues =
            Vec::from_iter(self.primes.iter().map(|local| local.residues.logarithms(units.generators())));
        let quotients = Vec::from_iter(self.primes.iter().map(|local| local.units.determinants.cokernel()));
        AbelianMap::new(&LinearMap::joined(units.count(), &residues), &AbelianGroup::direct_sum(&quotients))
    }

    /// On δ(Λ^×), which is `subgroup`: the map from δ(u) to the determinant of u over Z.
    pub fn orientation_map(&self, subgroup: &Subgroup<OfUnits>) -> AbelianMap<OfUnits, OfSigns> {
        let character = self.module().form.orientation_character();
        let signs = subgroup.generators().map(|unit| character.apply(&unit));
        AbelianMap::on_subgroup(subgroup, signs, &AbelianGroup::with_orders(&[2.into()]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modules::samples::{Sample, for_each_sample};
    use crate::runtime::in_call;
    use crate::text::read_matrix;

    #[test]
    fn the_determinants_of_every_local_unit_lie_in_d() {
        let mut checked = 0;
        for_each_sample(|sample, random| {
            let determinants = Determinants::new(&sample.module, Moduli::Conductors, |_| None);
            let module = determinants.module();
            for _ in 0..20 {
                let map = determinants.endomorphisms.random(20, random);
                for local in
                    determinants.primes.iter().filter(|local| !local.prime.divides(&map.determinant()))
                {
                    let residue = local.residues.logarithm(&module.determinants(&map, module).in_fields());
                    let exponents = local.units.determinants.preimage(&residue).unwrap();

                    let reduced =
                        ReducedMaps::new(&determinants.endomorphisms, &local.prime, local.precision);
                    let unit = reduced.lift(&local.units.product(&exponents));
                    assert_eq!(
                        local.residues.logarithm(&module.determinants(&unit, module).in_fields()),
                        residue
                    );
                    checked += 1;
                }
            }
        });
        assert!(checked > 20);
    }

    #[test]
    fn for_an_order_as_its_own_module_d_is_its_local_units() {
        // Z[15i] has the conductor 15, and Z[i] has 4 times as many units at 3 and at 5. Only ±1 are its own.
        in_call(|| {
            let module = Sample::new(read_matrix("[0,-225; 1,0]").unwrap()).module;
            let determinants = Determinants::new(&module, Moduli::Conductors, |_| None);
            assert_eq!(determinants.conductors, [15.into()]);
            let indices = determinants.primes.iter().map(|local| local.units.determinants.cokernel().size());
            assert_eq!(Vec::from_iter(indices), [4.into(), 4.into()]);
            assert_eq!(determinants.unit_map().kernel().index(), 2.into());
        });
    }
}
