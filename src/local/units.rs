//! The finite group O_P^× / R_P^×, and the subgroups that overorders give (Klüners and Pauli).
//!
//! It is the product of a tame part, from the residue fields, and a wild p-group (1 + rad O_P) / (1 + M).

use std::borrow::Cow;
use std::sync::Arc;

use super::completion::Completion;
use super::echelon::{LocalLattice, Term};
use super::filtered::{Rows, Vector};
use super::interface::{LatticeNumber, LocalUnits};
use super::lattices::Local;
use crate::arithmetic::{Integer, Matrix, Residues, hermite_modulo};
use crate::pari;
use crate::primes::{Place, ResidueFieldUnits};
use crate::runtime::{LazyTable, checkpoint, reserve};

/// A listing asks for the same powers of a generator g again and again. For this number m, the first m powers
/// of g and of g^m are kept, so a power below m² costs one product.
const CACHED_POWERS: usize = 128;
const STRIDES: [usize; 2] = [1, CACHED_POWERS];

pub(super) struct Units<Z: Residues> {
    local: Arc<Local<Z>>,
    tame: Vec<ResidueFieldUnits>,
    filtration: Filtration<Z>,
    /// From the gaps of the filtration to the cyclic factors of the wild part.
    projection: Matrix,
    /// A power that kills the tame part, and its inverse on the wild part.
    tame_exponent: Integer,
    tame_exponent_inverse: Integer,
    moduli: Vec<Integer>,
    generators: Vec<Vector<Z>>,
    /// For each generator, its powers in short and in long strides.
    powers: Vec<[LazyTable<Vector<Z>>; 2]>,
}

/// One element 1 + g for each leading term of g in the radical, up to the last that R lacks. Where
/// R has the term, g lies in R. The others are the gaps, and generate the wild part.
struct Filtration<Z: Residues> {
    /// The term, multiplication by 1 + g, and whether it is a gap.
    steps: Vec<(Term, Rows<Z>, bool)>,
    /// The exponent of the leading term of R at each coordinate.
    exponents: Vec<usize>,
}

impl<Z: Residues> Filtration<Z> {
    fn new(completion: &Completion<Z>, order: &LocalLattice<Z>) -> Self {
        let mut row_of = vec![0; completion.rank()];
        order.leads.iter().enumerate().for_each(|(row, lead)| row_of[lead.coordinate] = row);
        let exponents: Vec<usize> = row_of.iter().map(|&row| order.leads[row].exponent).collect();
        let is_gap = |term: &Term| term.exponent < exponents[term.coordinate];
        let all = (0..completion.powers.len())
            .flat_map(|exponent| (0..completion.rank()).map(move |coordinate| Term { exponent, coordinate }));
        let mut terms: Vec<Term> = all.skip(completion.residue_dimension()).collect();
        terms.truncate(terms.iter().rposition(is_gap).map_or(0, |last| last + 1));
        // A matrix for each term, and a relation that may involve every other.
        reserve(
            "the units at a prime",
            terms.len().checked_mul(terms.len() + completion.rank().pow(2)),
            size_of::<Integer>(),
        );
        let identity = completion.ring.identity(completion.rank());
        let step = |term: Term| {
            checkpoint();
            let element = match term.exponent.checked_sub(exponents[term.coordinate]) {
                Some(excess) => one_plus(completion, excess, &order.rows[row_of[term.coordinate]]),
                None => one_plus(completion, term.exponent, &identity[term.coordinate]),
            };
            (term, completion.multiplication_matrix(&element), is_gap(&term))
        };
        Filtration { steps: terms.into_iter().map(step).collect(), exponents }
    }

    fn gaps(&self) -> impl Iterator<Item = &Rows<Z>> {
        self.steps.iter().filter(|(_, _, is_gap)| *is_gap).map(|(_, matrix, _)| matrix)
    }

    /// The exponents of the gaps in an element of 1 + rad O_P, found by clearing one term at a time.
    fn logarithm(&self, completion: &Completion<Z>, mut element: Vector<Z>) -> Vec<Integer> {
        let ring = &completion.ring;
        let one = completion.one();
        let mut exponents = Vec::new();
        for (term, matrix, is_gap) in &self.steps {
            let deficit = ring.difference(&one[term.coordinate], &element[term.coordinate]);
            let digit =
                Z::lift(&completion.field.convert(&Z::divide(&deficit, &completion.powers[term.exponent]).0));
            match digit.to_usize() {
                Some(count @ ..=6) => (0..count).for_each(|_| element = ring.image(&element, matrix)),
                _ => {
                    element =
                        completion.multiply(&completion.power(&ring.image(&one, matrix), &digit), &element)
                }
            }
            exponents.extend(is_gap.then(|| -digit));
        }
        exponents
    }
}

/// 1 + p^exponent · element.
fn one_plus<Z: Residues>(completion: &Completion<Z>, exponent: usize, element: &[Z::Element]) -> Vector<Z> {
    let mut sum = completion.one();
    completion.ring.add_multiple(&mut sum, &completion.powers[exponent], element);
    sum
}

impl<Z: Residues> Units<Z> {
    pub fn new(local: Arc<Local<Z>>, places: &[Arc<Place>], orders: &Integer) -> Self {
        let completion = &local.base.completion;
        let ring = &completion.ring;
        let prime = &places[0].characteristic;
        let one = completion.one();
        let filtration = Filtration::new(completion, &local.base.order);
        let gaps: Vec<Vector<Z>> = filtration.gaps().map(|matrix| ring.image(&one, matrix)).collect();
        let relations = gaps.iter().enumerate().map(|(i, gap)| {
            let mut relation = filtration.logarithm(completion, completion.power(gap, prime));
            relation[i] -= prime;
            relation
        });
        // Each p-th power gains a power of p once the element is 1 modulo p, which takes log_p(rank) of them.
        let bound =
            prime.pow(completion.powers.len() + Integer::from(completion.rank()).bits() / (prime.bits() - 1));
        let wild = pari::smith_form(&hermite_modulo(gaps.len(), relations, &bound));
        let wild_exponent = wild.invariants.last().cloned().unwrap_or(Integer::ONE);

        let field_units =
            |place: &Arc<Place>| ResidueFieldUnits::new(prime, &place.residue_polynomial, orders);
        let tame = Vec::from_iter(places.iter().map(field_units));
        let teichmuller_lift = |(residues, range): (&ResidueFieldUnits, &std::ops::Range<usize>)| {
            let mut lift = one.clone();
            lift[range.clone()].clone_from_slice(&ring.reduce_vector(&residues.generator));
            let size = &residues.order + Integer::ONE;
            completion.power(&lift, &size.pow(wild_exponent.valuation(prime).div_ceil(range.len())))
        };
        let wild_generator = |exponents: &[Integer]| {
            let exponents = exponents.iter().map(|exponent| exponent.modulo(&wild_exponent));
            completion.product_of_powers(gaps.iter().cloned().zip(exponents))
        };
        let tame_generators = tame.iter().zip(&completion.residues).map(teichmuller_lift);
        let generators = tame_generators.chain(wild.generators.rows().map(wild_generator)).collect();
        let tame_exponent =
            tame.iter().fold(Integer::ONE, |exponent, residues| exponent.lcm(&residues.order));
        let moduli: Vec<Integer> =
            tame.iter().map(|residues| residues.order.clone()).chain(wild.invariants).collect();
        Units {
            tame_exponent_inverse: tame_exponent.inverse_modulo(&wild_exponent).expect("p divides no q − 1"),
            powers: moduli
                .iter()
                .map(|modulus| {
                    STRIDES.map(|stride| {
                        LazyTable::new(modulus.to_usize().map(|count| count.div_ceil(stride)), CACHED_POWERS)
                    })
                })
                .collect(),
            moduli,
            projection: wild.projection,
            local,
            tame,
            filtration,
            tame_exponent,
            generators,
        }
    }

    /// At most two elements whose product is this power of a generator.
    fn power_factors(
        &self,
        generator: usize,
        exponent: &Integer,
    ) -> impl Iterator<Item = Cow<'_, Vector<Z>>> {
        let mut long = exponent.clone();
        let short = Integer::from(long.take_small_digit(CACHED_POWERS));
        let strides = [short, long].into_iter().zip(STRIDES).zip(&self.powers[generator]);
        strides.filter(|((count, _), _)| !count.is_zero()).map(move |((count, stride), table)| {
            table.get(count.to_usize(), || {
                self.local
                    .base
                    .completion
                    .power(&self.generators[generator], &(&count * Integer::from(stride)))
            })
        })
    }

    fn wild_logarithm(&self, element: Vector<Z>) -> Vec<Integer> {
        self.projection.image(&self.filtration.logarithm(&self.local.base.completion, element))
    }

    fn residue(&self, element: &[Z::Element], place: usize) -> Vec<Integer> {
        self.local.base.completion.residue(element, place).iter().map(Z::lift).collect()
    }
}

impl<Z: Residues> LocalUnits for Units<Z> {
    fn moduli(&self) -> &[Integer] {
        &self.moduli
    }

    fn tame_primes(&self) -> Vec<Integer> {
        self.tame.iter().flat_map(ResidueFieldUnits::order_primes).cloned().collect()
    }

    fn isolated(&self) -> Integer {
        self.tame.iter().map(ResidueFieldUnits::isolated).product()
    }

    fn logarithm(&self, unit: &[Integer], needed: &Integer) -> Vec<Integer> {
        let completion = &self.local.base.completion;
        let unit = completion.ring.reduce_vector(unit);
        let tame = self
            .tame
            .iter()
            .enumerate()
            .map(|(place, units)| units.logarithm(&self.residue(&unit, place), needed));
        let wild = self.wild_logarithm(completion.power(&unit, &self.tame_exponent));
        let coordinates = tame.chain(wild.iter().map(|coordinate| coordinate * &self.tame_exponent_inverse));
        coordinates.zip(&self.moduli).map(|(coordinate, modulus)| coordinate.modulo(modulus)).collect()
    }

    fn relations(&self, overorder: usize) -> Matrix {
        let completion = &self.local.base.completion;
        let ring = self.local.lattice(LatticeNumber::Overorder(overorder));
        let places = self.tame.len();
        let size = self.moduli.len();
        let mut relations = Matrix::diagonal(&self.moduli);
        for ideal in completion.maximal_ideals(ring) {
            // An element of the ring whose residue at the first place generates the residue field at this ideal.
            let first = ideal.places[0];
            let rows = ideal.rows;
            let units = Z::lift(&completion.prime).pow(rows.len()) - Integer::ONE;
            let index = self.tame[first].order.divided_by(&units);
            let residue = self.tame[first].power(&self.tame[first].generator, &index);
            let mut element = completion.zero();
            for row in rows {
                let digit = &residue[ring.leads[row].coordinate - completion.residues[first].start];
                completion.ring.add_multiple(&mut element, &completion.ring.reduce(digit), &ring.rows[row]);
            }
            let mut relation = vec![Integer::ZERO; size];
            relation[first] = index;
            for &place in &ideal.places[1..] {
                relation[place] = self.tame[place].logarithm(&self.residue(&element, place), &Integer::ZERO);
            }
            relations.push_row(&relation);
        }
        let residue_rows = completion.residue_rows(ring);
        for (i, (row, lead)) in ring.rows.rows().zip(&ring.leads).enumerate() {
            // Once x is 0 modulo p², (1 + x)^p has the leading term of px, so 1 + px adds nothing.
            let end = self.filtration.exponents[lead.coordinate].min(lead.exponent.max(2) + 1);
            for excess in usize::from(i < residue_rows)..end - lead.exponent {
                let wild = self.wild_logarithm(one_plus(completion, excess, row));
                relations.push_row(&[vec![Integer::ZERO; places], wild].concat());
            }
        }
        hermite_modulo(size, relations.rows(), &(&self.tame_exponent * &self.moduli[size - 1]))
    }

    fn translate(&self, member: LatticeNumber, unit: Option<&[Integer]>, coordinates: &[Integer]) -> Matrix {
        let completion = &self.local.base.completion;
        let powers = coordinates.iter().enumerate().filter(|(_, exponent)| !exponent.is_zero());
        let factors = powers.flat_map(|(generator, exponent)| self.power_factors(generator, exponent));
        let unit = factors
            .chain(unit.map(|unit| Cow::Owned(completion.ring.reduce_vector(unit))))
            .reduce(|a, b| Cow::Owned(completion.multiply(&a, &b)));
        let rows = &self.local.lattice(member).rows;
        match unit {
            Some(unit) => {
                completion.ring.matrix_product(rows, &completion.multiplication_matrix(&unit)).map(Z::lift)
            }
            None => rows.map(Z::lift),
        }
    }
}
