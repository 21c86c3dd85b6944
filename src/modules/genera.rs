//! The modules over any order R with given ranks over its fields, genus by genus.
//!
//! A *genus* is the modules that are isomorphic at every prime, so it is one local class L_P at each singular prime P
//! (`local_classes.rs`). Let O be the maximal order, and D the determinants of the automorphisms of the L_P, as
//! residues modulo the conductor. The classes in the genus are the pairs of an ideal class of O and a residue u modulo
//! O^× · D (docs/methods/conjugacy.md, "Counts and lists"). The module of a pair is L_P · diag(u, 1, ..., 1) at each P,
//! and B ⊕ O ⊕ ... ⊕ O at the other primes, for a small ideal B in the class that is prime to the conductor. So
//! `picard/counts.rs` counts and numbers them, and no two global modules are ever compared.

use std::sync::Arc;

use super::local_classes::LocalClasses;
use super::local_order::LocalOrder;
use super::module::Module;
use super::multisets::LocalClass;
use super::pseudo_basis::AdaptedModule;
use super::rational_form::{PrimaryPart, RationalForm};
use crate::algebra::{Algebra, Extension, IdealClass, OfUnits};
use crate::arithmetic::{AbelianGroup, Integer, LinearMap, Matrix, RationalMatrix, hermite_modulo};
use crate::collections::{append_digits, take_digits};
use crate::local::Localization;
use crate::pari;
use crate::picard::{Counts, LocalTypes};
use crate::primes::{OfResidues, Residue};
use crate::proofs;

pub(crate) struct Genera {
    /// M, the direct sum of copies of the maximal orders of the fields, in integral coordinates. Every listed module
    /// lies in it.
    pub maximal: Module,
    primes: Vec<LocalClasses>,
    /// The rational primes under those.
    characteristics: Vec<Integer>,
    /// The map from O^× to the residues at all the primes in turn.
    unit_residues: LinearMap<OfUnits, OfResidues>,
    /// The orders of the generators of Pic(O).
    class_invariants: Vec<Integer>,
    pub counts: Counts,
    /// Those on which the residues rest.
    pub probable_primes: Vec<Integer>,
    pub assumes_grh: bool,
}

/// The intersection of sublattices of Z^n of finite index, all in Hermite form. Its dual is the sum of their duals.
fn intersection(lattices: &[Matrix]) -> Matrix {
    let modulus = Integer::lcm_of(lattices.iter().map(Matrix::exponent));
    let duals = Vec::from_iter(lattices.iter().map(|lattice| lattice.scaled_inverse(&modulus).transposed()));
    hermite_modulo(lattices[0].width(), duals.iter().flat_map(Matrix::rows), &modulus).scaled_dual(&modulus)
}

/// A reduced basis of the span over O of a module, in the coordinates of the module.
fn extension_basis(module: &Module) -> RationalMatrix {
    let actions = Vec::from_iter(
        module.form.centre().integers().elements().iter().map(|element| module.action(element)),
    );
    let denominator = RationalMatrix::common_denominator(&actions);
    let actions = Vec::from_iter(actions.iter().map(|action| action.numerator_over(&denominator)));
    let span = hermite_modulo(module.rank(), actions.iter().flat_map(Matrix::rows), &denominator);
    RationalMatrix::reduced(&(&pari::reducing_transform(&span) * &span), &denominator)
}

impl Genera {
    /// `ranks` has one entry for each field, and they are not all 0.
    pub fn new(localization: &Localization, ranks: &[usize]) -> Genera {
        let cache = localization.algebra().field_cache();
        let parts = localization.maximal_order().fields.iter().zip(ranks).map(|(field, &rank)| PrimaryPart {
            field: Algebra::of_square_free(&field.polynomial, &cache),
            multiplicities: vec![rank],
        });
        let form = Arc::new(RationalForm::new(parts));
        let maximal = Module::maximal(&form);
        let local_classes = |prime| LocalClasses::new(LocalOrder::new(&form, localization, prime));
        let primes = Vec::from_iter(localization.primes.iter().map(local_classes));

        let units = form.units();
        let class_invariants = form.centre().maximal_order().class_invariants();
        let local_unit_maps =
            Vec::from_iter(primes.iter().map(|local| local.order.residues.logarithms(units.generators())));
        let unit_residues = LinearMap::joined(units.count(), &local_unit_maps);

        let types = primes.iter().zip(local_unit_maps).map(|(local, units)| LocalTypes {
            quotients: &local.sums.quotients,
            units,
            multiplicities: &local.sums.counts,
        });
        // It kills the residues at every prime.
        let exponent = Integer::lcm_of(primes.iter().map(|local| local.order.residues.group.annihilator()));

        let characteristics = localization.characteristics();
        let of_residues = primes.iter().flat_map(|local| local.order.residues.primes());
        let probable_primes = Vec::from_iter(of_residues.chain(characteristics.clone()));
        Genera {
            counts: Counts::new(types, units.count(), &exponent, class_invariants.iter().product()),
            assumes_grh: !proofs::certify_if_cheap(form.centre().maximal_order(), &probable_primes),
            probable_primes,
            characteristics,
            maximal,
            primes,
            unit_residues,
            class_invariants,
        }
    }

    /// The residues modulo O^× · D, for a genus whose local classes have these types. A quotient keeps the generators
    /// of its group, so the digits of an element are exponents on the residues at all the primes in turn.
    fn residue_classes(&self, types: &[usize]) -> AbelianGroup<OfResidues> {
        let quotients = self.primes.iter().zip(types).map(|(local, &number)| &local.sums.quotients[number]);
        AbelianGroup::direct_sum(quotients).modulo(self.unit_residues.images())
    }

    /// At each prime, the number of the local classes that have the type.
    fn local_counts(&self, types: &[usize]) -> Vec<Integer> {
        self.primes.iter().zip(types).map(|(local, &number)| local.sums.counts[number].clone()).collect()
    }

    /// The Hermite form of B in each field.
    fn small_ideal(&self, class: &IdealClass) -> Vec<Matrix> {
        self.maximal.form.centre().maximal_order().small_ideal(class, &self.characteristics)
    }

    /// The Hermite form, in the basis of M, of the module with this index.
    pub fn lattice(&self, index: &Integer) -> Matrix {
        let form = &self.maximal.form;
        let genus = self.counts.genus_holding(index);
        let mut offset = index - genus.indices.start;
        let residue = take_digits(&mut offset, self.residue_classes(&genus.types).radices());
        let class = IdealClass::new(take_digits(&mut offset, self.class_invariants.iter()));
        let local_indices = take_digits(&mut offset, self.local_counts(&genus.types).iter());

        // Each of these lattices differs from M only at its own primes.
        let ideals = self.small_ideal(&class);
        let summands = form.summands().map(|summand| match summand.number {
            0 => ideals[summand.block].clone(),
            _ => Matrix::identity(form.blocks[summand.block].degree()),
        });
        let mut lattices = vec![Matrix::block_diagonal(&Vec::from_iter(summands))];

        let mut digits = residue.into_iter();
        for ((local, &class_type), index) in self.primes.iter().zip(&genus.types).zip(local_indices) {
            let residues = &local.order.residues;
            let unit = residues.element(&Residue::new(digits.by_ref().take(residues.group.rank()).collect()));
            let twist = self.maximal.action_on_first_summands(&unit).into_integral();
            lattices.push(local.lattice(&LocalClass { class_type, index }, &twist));
        }
        intersection(&lattices)
    }

    /// The index of the class of a module over the order, which has the same form as M.
    pub fn locate(&self, module: &Module) -> Integer {
        let centre = module.form.centre();
        let extension_basis = extension_basis(module);
        let extended = module.spanned_by(&extension_basis);
        let module_in_extended = extension_basis.inverse().into_integral();

        // The Steinitz ideal of the extension is αB.
        let adapted = AdaptedModule::new(&extended);
        let steinitz_ideal = centre.direct_sum(&Vec::from_iter(
            (0..module.form.blocks.len()).map(|block| adapted.steinitz_ideal(block)),
        ));
        let class = Extension::of(&steinitz_ideal).class;
        let small_ideal = centre.integral_lattice(&Matrix::block_diagonal(&self.small_ideal(&class)).into());
        let alpha = Extension::of(&steinitz_ideal.colon(&small_ideal)).generator(centre);

        // u is what the determinants of the local isomorphisms differ from α by. It is a unit at P, and has a residue
        // even though its factors may have none.
        let mut types = Vec::new();
        let mut local_indices = Vec::new();
        let mut residues = Vec::new();
        for local in &self.primes {
            let decomposition = local.decompose(&extended, &module_in_extended);
            let quotient = &local.sums.quotients[decomposition.class.class_type];
            if quotient.is_trivial() {
                residues.push(Residue::zero(quotient.rank()));
            } else {
                let determinants = local.determinants(&decomposition).in_fields();
                residues.push(local.order.residues.logarithm(&(&determinants / &alpha)));
            }
            types.push(decomposition.class.class_type);
            local_indices.push(decomposition.class.index);
        }
        let residue_classes = self.residue_classes(&types);
        let residue = residue_classes.reduced(Residue::joined(residues));

        let offset = append_digits(Integer::ZERO, &local_indices, self.local_counts(&types).iter());
        let offset = append_digits(offset, class.exponents(), self.class_invariants.iter());
        let offset = append_digits(offset, residue.exponents(), residue_classes.radices());
        self.counts.genus_with_types(&types).indices.start + offset
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::in_call;
    use crate::{Options, Order};

    const ORDERS: [&str; 5] = ["x^2 + 45", "x^2 - 40", "x^3 - 16", "(x^2 + 5)(x - 2)", "x^4 - 1"];

    #[test]
    fn the_general_method_counts_what_the_monoid_and_the_bass_formula_count() {
        for (text, rank) in
            ORDERS.map(|text| (text, 1)).into_iter().chain([("x^2 + 45", 2), ("x^2 - 40", 3), ("x^3 - 1", 2)])
        {
            let order = Order::parse(text).unwrap();
            let expected = order.module_classes(rank, &Options::default()).unwrap();
            assert!(expected.has_summands());
            in_call(|| {
                assert_eq!(
                    Genera::new(&Localization::new(&order), expected.ranks()).counts.size,
                    *expected.size(),
                    "{text}"
                )
            });
        }
    }

    #[test]
    fn each_listed_module_is_found_at_its_own_index() {
        for text in ORDERS {
            in_call(|| {
                let localization = Localization::new(&Order::parse(text).unwrap());
                let mut ranks = vec![1; localization.maximal_order().fields.len()];
                ranks[0] = 2;
                let genera = Genera::new(&localization, &ranks);
                for index in (0..genera.counts.size.to_usize().unwrap().min(30)).map(Integer::from) {
                    assert_eq!(
                        genera.locate(&genera.maximal.spanned_by(&genera.lattice(&index).into())),
                        index,
                        "{text}"
                    );
                }
            });
        }
    }
}
