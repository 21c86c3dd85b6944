//! Counting and numbering the classes of many genera, without visiting the genera.
//!
//! A genus has a local type at each singular prime P, with a subgroup D_P of O_P^×. For an overorder that is its
//! group of units. The genus has h(O) · ∏ [O_P^× : D_P] / [O^× : U] classes, where U is the intersection of the
//! subgroups of O^× that land in each D_P. So the sum over the genera runs prime by prime, and all that it must
//! remember of the primes so far is the intersection of their subgroups.

use std::ops::Range;

use crate::arithmetic::{Integer, Matrix, hermite_modulo};
use crate::collections::{Numbering, number_of};
use crate::runtime::{parallel_map, report, reserve};

/// Pairs of a state and a subgroup that are intersected at a time.
const BATCH: usize = 4096;

/// The local types at one prime.
pub(crate) struct LocalTypes<'a> {
    /// The Hermite form of D_P for each type.
    pub relations: &'a [Matrix],
    /// The logarithms of the generators of O^×.
    pub units: Matrix,
    /// How many local classes have each type.
    pub multiplicities: &'a [Integer],
}

/// The classes, numbered by their tuples of local types in lexicographic order.
#[derive(Clone)]
pub(crate) struct Counts {
    levels: Vec<Level>,
    /// The states after the last prime, each as the characters modulo `exponent` that kill it.
    subgroups: Vec<Matrix>,
    exponent: Integer,
    class_number: Integer,
    /// A multiple of every [O^× : U].
    unit_index: Integer,
    pub size: Integer,
}

/// One singular prime. A *state* is an intersection of subgroups from the primes before it.
#[derive(Clone)]
struct Level {
    /// For each type: its multiplicity times [O_P^× : D_P], and the number of its subgroup.
    weights: Vec<Integer>,
    subgroups: Vec<usize>,
    /// For each state and subgroup, the state at the next prime.
    transitions: Matrix<usize>,
    /// For each state at the next prime: h(O) · `unit_index` times the sum over the later primes.
    totals: Vec<Integer>,
}

/// The number of `subgroup` among those met so far.
fn number(subgroups: &mut Numbering<Matrix>, subgroup: Matrix) -> usize {
    let bytes = size_of_val(subgroup.entries());
    number_of(subgroups, subgroup, "the unit groups of the overorders", bytes)
}

impl Level {
    /// Moves `states` past this prime. With characters, intersections become sums.
    fn new(types: LocalTypes, states: &mut Vec<Matrix>, exponent: &Integer) -> Level {
        report("Picard groups", states.len());
        let (rank, units) = (types.units.height(), types.units.scaled(exponent));
        let characters = parallel_map(types.relations, |relations| {
            let values =
                Matrix::with_rows(units.width(), units.rows().map(|row| relations.divide(&mut row.to_vec())));
            hermite_modulo(rank, values.transposed().rows(), exponent)
        });
        let (mut distinct, mut next) = (Numbering::default(), Numbering::default());
        let subgroups = characters.into_iter().map(|matrix| number(&mut distinct, matrix)).collect();
        let (width, count) = (distinct.len(), states.len() * distinct.len());
        reserve("the unit groups of the overorders", Some(count), size_of::<usize>());
        let mut transitions = Vec::with_capacity(count);
        for start in (0..count).step_by(BATCH) {
            let pairs: Vec<usize> = (start..count.min(start + BATCH)).collect();
            let sum = |pair: &usize| {
                hermite_modulo(
                    rank,
                    states[pair / width].rows().chain(distinct[pair % width].rows()),
                    exponent,
                )
            };
            transitions.extend(parallel_map(&pairs, sum).into_iter().map(|sum| number(&mut next, sum)));
        }
        let transitions = Matrix::from_entries(states.len(), width, transitions);
        *states = next.into_inner().into_iter().collect();
        let weights = types.multiplicities.iter().zip(types.relations);
        let weights = weights.map(|(count, relations)| count * relations.covolume()).collect();
        Level { weights, subgroups, transitions, totals: Vec::new() }
    }
}

impl Counts {
    /// O^× has `rank` generators, and `exponent` kills each O_P^× / D_P.
    pub fn new<'a>(
        primes: impl Iterator<Item = LocalTypes<'a>>,
        rank: usize,
        exponent: &Integer,
        class_number: Integer,
    ) -> Counts {
        let mut subgroups = vec![Matrix::identity(rank).scaled(exponent)];
        let levels = primes.map(|types| Level::new(types, &mut subgroups, exponent)).collect();
        let (exponent, unit_index, size) = (exponent.clone(), Integer::ONE, Integer::ZERO);
        Counts { levels, subgroups, exponent, class_number, unit_index, size }.summed(|_| 1)
    }

    /// The counts if a class splits in two whenever a sign character of O^× is trivial on U. `signs` says on
    /// which generators it is −1.
    pub fn oriented(&self, signs: &[bool]) -> Counts {
        let character =
            Vec::from_iter(signs.iter().map(|&sign| &self.exponent * Integer::from(usize::from(sign))));
        let splits = |subgroup: &Matrix| subgroup.scaled(&2.into()).coordinates(character.clone()).is_some();
        self.clone().summed(|subgroup| 1 + usize::from(splits(subgroup)))
    }

    /// Fills in the totals, with the classes of a genus counted `factor(U)` times.
    fn summed(mut self, factor: impl Fn(&Matrix) -> usize + Sync) -> Counts {
        let common = self.subgroups.iter().fold(Integer::ZERO, |common, state| common.gcd(&state.covolume()));
        self.unit_index = self.exponent.pow(self.subgroups[0].width()).divided_by(&common);
        let mut totals = parallel_map(&self.subgroups, |state| {
            state.covolume().divided_by(&common) * &self.class_number * Integer::from(factor(state))
        });
        for level in self.levels.iter_mut().rev() {
            let mut weights = vec![Integer::ZERO; level.transitions.width()];
            level
                .subgroups
                .iter()
                .zip(&level.weights)
                .for_each(|(&subgroup, weight)| weights[subgroup] += weight);
            let sum =
                |row: &&[usize]| row.iter().zip(&weights).map(|(&next, weight)| weight * &totals[next]).sum();
            let earlier = parallel_map(&Vec::from_iter(level.transitions.rows()), sum);
            level.totals = std::mem::replace(&mut totals, earlier);
        }
        self.size = totals[0].divided_by(&self.unit_index);
        self
    }

    /// At each prime `stop` sees the types in turn, each with the index just after its classes.
    fn walk(&self, stop: impl Fn(usize, usize, &Integer) -> bool) -> (Vec<usize>, Range<Integer>) {
        let (mut types, mut state, mut weight) = (Vec::new(), 0, Integer::ONE);
        let mut range = Integer::ZERO..self.size.clone();
        for (prime, level) in self.levels.iter().enumerate() {
            for (number, (own, &subgroup)) in level.weights.iter().zip(&level.subgroups).enumerate() {
                let next = level.transitions[state][subgroup];
                range.end = &range.start + (&weight * own * &level.totals[next]).divided_by(&self.unit_index);
                if stop(prime, number, &range.end) {
                    types.push(number);
                    (state, weight) = (next, weight * own);
                    break;
                }
                range.start = range.end.clone();
            }
        }
        (types, range)
    }

    /// The indices of the classes with these types.
    pub fn range_of(&self, types: &[usize]) -> Range<Integer> {
        self.walk(|prime, number, _| number == types[prime]).1
    }

    /// The types of the class with this index, and the indices of all their classes.
    pub fn range_holding(&self, index: &Integer) -> (Vec<usize>, Range<Integer>) {
        self.walk(|_, _, end| index < end)
    }
}
