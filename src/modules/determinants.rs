//! The values of δ on the local units of Λ, and maps with given values.

use super::approximation::with_determinant;
use super::local_units::Reduction;
use super::pseudo_basis::AdaptedModule;
use super::radical::matrix_power;
use super::residues::{Factors, ResidueGroup};
use super::summands::{Indecomposable, decompose};
use super::{Homomorphisms, Module};
use crate::algebra::Element;
use crate::arithmetic::{AbelianMap, BigResidues, Integer, Matrix, RationalMatrix};
use crate::pari;

/// The layers of units 1 + p^i Λ that generate all the later ones, by p-th powers.
pub(super) fn generating_layers(prime: &Integer) -> usize {
    if *prime == 2.into() { 2 } else { 1 }
}

/// δ on the diagonal units.
pub(super) fn determinant_map(
    module: &Module,
    ring: &Reduction,
    units: &[Matrix],
    group: &ResidueGroup,
) -> AbelianMap {
    let values = Vec::from_iter(units.iter().map(|unit| module.determinants_of(&ring.lift(unit), module)));
    AbelianMap::new(&group.logarithms(&values), &Matrix::diagonal(&group.orders), &group.exponent())
}

/// One prime p that divides a conductor.
pub(super) struct LocalDeterminants {
    pub prime: Integer,
    /// Its exponent in the least common multiple of the moduli.
    pub precision: usize,
    pub group: ResidueGroup,
    pub summands: Vec<Indecomposable>,
    /// Diagonal units, and δ on the words in them.
    units: Vec<Matrix>,
    pub map: AbelianMap,
}

impl LocalDeterminants {
    /// The unit with these exponents, modulo p^precision.
    pub fn word(&self, exponents: &[Integer]) -> Matrix {
        let ring = BigResidues(self.prime.pow(self.precision));
        let powers = self.units.iter().zip(exponents).filter(|(_, exponent)| !exponent.is_zero());
        powers.fold(Matrix::identity(self.summands[0].summand.inclusion.width()), |word, (unit, exponent)| {
            (&word * &matrix_power(&ring, unit, exponent)).modulo(&ring.0)
        })
    }
}

/// D = δ(local units of Λ), modulo a power of the conductors.
pub(super) struct Determinants {
    pub target: AdaptedModule,
    pub endomorphisms: Homomorphisms,
    pub conductors: Vec<Integer>,
    /// Their powers.
    moduli: Vec<Integer>,
    pub primes: Vec<LocalDeterminants>,
}

impl Determinants {
    /// For the automorphisms, the moduli are the squares of the conductors, and every layer of units is kept.
    pub fn new(module: &Module, for_automorphisms: bool) -> Determinants {
        let target = AdaptedModule::new(module);
        let (module, blocks) = (&target.module, &module.form.blocks);
        let endomorphisms = Homomorphisms::new(module, module);
        let lattices = Vec::from_iter((0..blocks.len()).map(|block| target.entry_lattices(&target, block)));
        let mut exponents = endomorphisms.exponents(lattices.iter().flat_map(Matrix::entries)).into_iter();
        let conductors = Vec::from_iter(blocks.iter().map(|block| {
            exponents
                .by_ref()
                .take(block.multiplicity.pow(2))
                .fold(Integer::ONE, |common, next| common.lcm(&next))
        }));
        let moduli = Vec::from_iter(conductors.iter().map(|f| f.pow(1 + usize::from(for_automorphisms))));
        let modulus = moduli.iter().fold(Integer::ONE, |common, next| common.lcm(next));
        let local = |prime: Integer| {
            let precision = modulus.valuation(&prime);
            let ideals = blocks.iter().zip(&moduli).map(|(block, modulus)| {
                Matrix::identity(block.degree()).scaled(&prime.pow(modulus.valuation(&prime)))
            });
            let group = ResidueGroup::new(&module.form, &Vec::from_iter(ideals));
            let summands = decompose(&endomorphisms, &BigResidues(prime.clone()));
            let ring = Reduction::new(&endomorphisms, &prime, precision);
            let layers = if for_automorphisms { precision } else { generating_layers(&prime) };
            let units = ring.diagonal_units(&summands, layers.min(precision - 1));
            let map = determinant_map(module, &ring, &units, &group);
            LocalDeterminants { prime, precision, group, summands, units, map }
        };
        let primes = pari::prime_divisors(&modulus).into_iter().map(local).collect();
        Determinants { target, endomorphisms, conductors, moduli, primes }
    }

    pub fn modulus(&self) -> Integer {
        self.primes.iter().map(|local| local.prime.pow(local.precision)).product()
    }

    /// The map from O^× to the residues modulo D, and if `oriented` to the sign of the determinant as well.
    pub fn unit_map(&self, oriented: bool) -> AbelianMap {
        let signs = self.target.module.form.unit_signs();
        let mut images = Vec::from_iter(self.primes.iter().map(|local| local.group.unit_logarithms()));
        let mut relations = Vec::from_iter(self.primes.iter().map(|local| local.map.image()));
        images.push(Matrix::from_fn(signs.len(), usize::from(oriented), |i, _| usize::from(signs[i]).into()));
        relations.push(Matrix::identity(usize::from(oriented)).scaled(&2.into()));
        let exponent =
            self.primes.iter().fold(2.into(), |common: Integer, local| common.lcm(&local.group.exponent()));
        AbelianMap::new(&Matrix::joined(&images), &Matrix::block_diagonal(&relations), &exponent)
    }
}

/// Builds isomorphisms from one module to that of some [`Determinants`], out of local ones.
pub(super) struct Builder<'a> {
    determinants: &'a Determinants,
    source: &'a Module,
    maps: &'a Homomorphisms,
    pub reductions: Vec<Reduction<'a>>,
    /// The entries of the maps that are 0 modulo the moduli.
    lattices: Vec<Matrix<RationalMatrix>>,
}

impl<'a> Builder<'a> {
    pub fn new(determinants: &'a Determinants, source: &'a AdaptedModule, maps: &'a Homomorphisms) -> Self {
        let lattices = |(block, modulus): (usize, &Integer)| {
            let scaled = |basis: &RationalMatrix| {
                RationalMatrix::reduced(&basis.numerator.scaled(modulus), &basis.denominator)
            };
            source.entry_lattices(&determinants.target, block).map(scaled)
        };
        let reduction = |local: &LocalDeterminants| Reduction::new(maps, &local.prime, local.precision);
        Builder {
            determinants,
            source: &source.module,
            maps,
            reductions: determinants.primes.iter().map(reduction).collect(),
            lattices: determinants.moduli.iter().enumerate().map(lattices).collect(),
        }
    }

    /// An isomorphism with δ = `goal` whose blocks are those of `locals` modulo the moduli.
    pub fn approximating(&self, locals: &[Matrix], goal: &[Element]) -> Matrix {
        let (modulus, size) = (self.determinants.modulus(), self.source.size());
        let joined =
            self.reductions.iter().zip(locals).fold(Matrix::zero(size, size), |sum, (reduction, local)| {
                let cofactor = modulus.divided_by(&reduction.ring.0);
                let inverse = cofactor.inverse_modulo(&reduction.ring.0).expect("the primes differ");
                sum.plus(cofactor * inverse, &reduction.lift(local))
            });
        let blocks = self.source.blocks_of(&joined, &self.determinants.target.module);
        let blocks = blocks.iter().zip(&self.lattices).zip(goal);
        self.maps.lift(&Vec::from_iter(
            blocks.map(|((block, lattices), goal)| with_determinant(block, lattices, goal)),
        ))
    }

    /// An isomorphism with δ = `goal`, from local isomorphisms whose δ differ from that by elements of D.
    pub fn with_determinants(&self, locals: &[Matrix], goal: &[Element]) -> Matrix {
        let corrected = |(local, map): (&LocalDeterminants, &Matrix)| {
            let own = self.source.determinants_of(map, &self.determinants.target.module);
            let own: Vec<Factors> = own.into_iter().map(|value| vec![(value, Integer::ONE)]).collect();
            let exponents = local.map.preimage(&local.group.quotient_logarithm(goal, &own));
            map * &local.word(&exponents.expect("the quotient lies in D"))
        };
        self.approximating(&Vec::from_iter(self.determinants.primes.iter().zip(locals).map(corrected)), goal)
    }
}
