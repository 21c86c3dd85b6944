//! Deciding whether two modules of one rational form are isomorphic.
//!
//! They are exactly when they are so at every prime, the Steinitz ideals of each block differ by a principal ideal
//! (α), and for local isomorphisms x the residue δ(x)/α lies in O^× D.

use std::sync::Arc;

use super::determinants::{Builder, Determinants};
use super::local_isomorphism::local_isomorphism;
use super::local_units::Reduction;
use super::pseudo_basis::AdaptedModule;
use super::residues::Factors;
use super::summands::decompose;
use super::units::{ideal_class, small_ideal};
use super::{Homomorphisms, Module};
use crate::algebra::{Ideal, has_negative_norm};
use crate::arithmetic::{BigResidues, Integer, Matrix, Random, hermite_modulo};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::pari;
use crate::runtime::{Result, checkpoint, report};

/// Random maps whose determinants leave the primes that need a closer look.
const SAMPLES: usize = 12;
/// A number with more bits than this may be hard to factor.
const HARD_BITS: usize = 160;

/// What yields an isomorphism, which may be too large to hold.
#[derive(Clone)]
pub(crate) struct Isomorphism {
    determinants: Arc<Determinants>,
    source: AdaptedModule,
    maps: Homomorphisms,
    /// An isomorphism at each prime of the conductors.
    locals: Vec<Matrix>,
    /// α, with the denominator of its ideal in each block.
    generator: Vec<Factors>,
    denominators: Vec<Integer>,
    /// The ε for which αε is δ of an isomorphism: one of them, and the group of their quotients.
    unit: Vec<Integer>,
    subgroup: Matrix,
}

impl Isomorphism {
    pub fn matrix(&self) -> Result<Matrix> {
        let form = &self.source.module.form;
        let unit = form.balancing_unit(&self.generator, &self.unit, &self.subgroup);
        let goal = form.expanded(&self.generator, &unit, &self.denominators)?;
        Ok(Builder::new(&self.determinants, &self.source, &self.maps).with_determinants(&self.locals, &goal))
    }
}

/// A divisor of `modulus` at all whose primes the identity is no sum of maps there and back.
fn obstructed_part(maps: &Homomorphisms, back: &Homomorphisms, modulus: &Integer) -> Integer {
    let products = back.matrices().flat_map(|y| maps.matrices().map(move |x| (&y * &x).entries().to_vec()));
    let (size, identity) = (maps.basis.width(), Matrix::identity(maps.basis.width().isqrt()));
    let span = hermite_modulo(size, products, modulus);
    let larger = hermite_modulo(size, span.rows().chain([identity.entries()]), modulus);
    span.covolume().divided_by(&larger.covolume())
}

/// A prime at which the modules differ. This needs no maximal order and no class group.
fn local_obstruction(
    source: &Module,
    target: &Module,
    maps: &Homomorphisms,
    back: &Homomorphisms,
) -> Option<Obstruction> {
    report("isomorphism at each prime", 0);
    let (mut common, mut random, mut samples) = (Integer::ZERO, Random::new(0), 0);
    while common.is_zero() || (samples < SAMPLES && !common.is_one()) {
        checkpoint();
        samples += 1;
        common = common.gcd(&maps.random(2 + samples, &mut random).determinant());
    }
    // At the other primes the standard bases give an isomorphism.
    let denominators = [source, target].map(|module| &module.basis.denominator * &module.inverse.denominator);
    let suspects = common.gcd(&denominators.iter().product());
    if suspects.bits() > HARD_BITS
        && let Some(part) = Some(obstructed_part(maps, back, &suspects)).filter(|part| !part.is_one())
    {
        return Some(Obstruction::at_prime_dividing(&part));
    }
    let mut endomorphisms = None;
    let differs = |prime: &Integer| {
        let endomorphisms = endomorphisms.get_or_insert_with(|| Homomorphisms::new(target, target));
        let field = BigResidues(prime.clone());
        local_isomorphism(maps, back, &decompose(endomorphisms, &field), &field).is_none()
    };
    pari::prime_divisors(&suspects)
        .into_iter()
        .find(differs)
        .map(|prime| Obstruction::DifferentAtPrime(Some(prime)))
}

/// If `oriented`, the isomorphism must have determinant 1.
pub(crate) fn decide(source: &Module, target: &Module, oriented: bool) -> Decision<Isomorphism> {
    let (maps, back) = (Homomorphisms::new(source, target), Homomorphisms::new(target, source));
    if let Some(reason) = local_obstruction(source, target, &maps, &back) {
        return Decision::no(reason);
    }
    let form = &source.form;
    let no = |reason| Decision::No { reason, assumes_grh: form.assumes_grh() };
    let (determinants, source) = (Arc::new(Determinants::new(target, false)), AdaptedModule::new(source));
    let target = &determinants.target.module;

    let (mut generator, mut denominators) = (Vec::new(), Vec::new());
    for (j, block) in form.blocks.iter().enumerate() {
        let quotient = determinants.target.steinitz_ideal(j).colon(&source.steinitz_ideal(j));
        let (class, own) = ideal_class(&quotient);
        if !class.iter().all(Integer::is_zero) {
            let ideal = block.field.integral_lattice(&small_ideal(&block.field, &class, &[]).into());
            return no(Obstruction::DifferentSteinitzClasses(Ideal(ideal)));
        }
        generator.push(own);
        denominators.push(quotient.denominator);
    }

    let (maps, mut locals, mut residue) =
        (Homomorphisms::new(&source.module, target), Vec::new(), Vec::new());
    for local in &determinants.primes {
        let map = local_isomorphism(&maps, &back, &local.summands, &BigResidues(local.prime.clone()));
        let map =
            Reduction::new(&maps, &local.prime, 1).lift(&map.expect("the modules agree at every prime"));
        residue
            .extend(local.group.quotient_logarithm(&source.module.determinants_of(&map, target), &generator));
        locals.push(map);
    }
    let mut units = determinants.unit_map(false);
    let Some(mut unit) = units.preimage(&residue) else {
        return no(Obstruction::DifferentRayClasses(determinants.modulus()));
    };
    if oriented {
        let odd = form.blocks.iter().zip(&generator).filter(|(block, _)| block.exponent % 2 == 1);
        let signs = odd
            .map(|(_, own)| has_negative_norm(own))
            .chain([source.module.is_reversed(), target.is_reversed()]);
        residue.push(signs.filter(|&sign| sign).count().into());
        units = determinants.unit_map(true);
        let Some(found) = units.preimage(&residue) else { return no(Obstruction::DifferentOrientations) };
        unit = found;
    }
    let subgroup = units.kernel();
    Decision::Yes(Isomorphism { determinants, source, maps, locals, generator, denominators, unit, subgroup })
}
