//! Counting and numbering the triples (overorder S, one of several objects for S, element of Pic(S)),
//! without visiting the overorders.
//!
//! |Pic(S)| = h(O) · ∏ [O_P^× : S_P^×] / [O^× : S^×], and S^× is the intersection of one subgroup of
//! O^× for each singular prime P. So the sum over S runs prime by prime, and all that it must remember
//! of the primes so far is the intersection of their subgroups.

use std::sync::Arc;

use crate::arithmetic::{Integer, Matrix, hermite_modulo};
use crate::collections::{Numbering, advance, append_digits, number_of, take_digits};
use crate::picard::Presentation;
use crate::runtime::{parallel_map, report, reserve};

/// One triple, by its parts at each singular prime and its vector in the box of Pic(S).
#[derive(Clone, PartialEq)]
pub(crate) struct Triple {
    pub overorder: Vec<usize>,
    pub objects: Vec<Integer>,
    pub vector: Vec<Integer>,
}

pub(crate) struct Enumeration {
    pub presentation: Arc<Presentation>,
    levels: Vec<Level>,
    /// [O^× : R^×], a multiple of every [O^× : S^×].
    unit_index: Integer,
    pub size: Integer,
}

/// One singular prime. A *state* is an intersection of subgroups from the primes before it.
struct Level {
    /// For each local overorder: the number of its objects, that times [O_P^× : S_P^×], and its subgroup.
    objects: Vec<Integer>,
    weights: Vec<Integer>,
    subgroups: Vec<usize>,
    /// For each state and subgroup, the state at the next prime.
    transitions: Matrix<usize>,
    /// For each state at the next prime: h(O) [O^× : R^×] times the sum over the later primes.
    totals: Vec<Integer>,
}

/// The number of `subgroup` among those met so far.
fn number(subgroups: &mut Numbering<Matrix>, subgroup: Matrix) -> usize {
    let bytes = size_of_val(subgroup.entries());
    number_of(subgroups, subgroup, "the unit groups of the overorders", bytes)
}

/// Pairs of a state and a subgroup that are intersected at a time.
const BATCH: usize = 4096;

impl Enumeration {
    /// `objects` has a count for each overorder at each singular prime.
    pub fn new(presentation: Arc<Presentation>, objects: Vec<Vec<Integer>>) -> Enumeration {
        // A subgroup of O^× is kept as the characters modulo `exponent` that kill it, so that
        // intersections become sums.
        let (exponent, rank) = (&presentation.exponent, presentation.unit_count());
        let mut states = vec![Matrix::identity(rank).scaled(exponent)];
        let mut levels: Vec<Level> = Vec::new();
        for (prime, objects) in objects.into_iter().enumerate() {
            report("Picard groups", states.len());
            let (relations, units) = (
                presentation.all_relations_at(prime),
                presentation.unit_logarithms_at(prime).scaled(exponent),
            );
            let characters = parallel_map(relations, |relations| {
                let values = Matrix::with_rows(
                    units.width(),
                    units.rows().map(|row| relations.divide(&mut row.to_vec())),
                );
                hermite_modulo(rank, values.transposed().rows(), exponent)
            });
            let (mut distinct, mut next) = (Numbering::default(), Numbering::default());
            let subgroups: Vec<usize> =
                characters.into_iter().map(|matrix| number(&mut distinct, matrix)).collect();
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
            levels.push(Level {
                weights: objects
                    .iter()
                    .zip(relations)
                    .map(|(count, relations)| count * relations.covolume())
                    .collect(),
                transitions: Matrix::from_entries(states.len(), width, transitions),
                totals: Vec::new(),
                objects,
                subgroups,
            });
            states = next.into_inner().into_iter().collect();
        }
        // The first overorder is R, so the first state is R^×.
        let least = states[0].covolume();
        let unit_index = exponent.pow(rank).divided_by(&least);
        let class_number: Integer = presentation.class_invariants.iter().product();
        let mut totals = parallel_map(&states, |state| state.covolume().divided_by(&least) * &class_number);
        for level in levels.iter_mut().rev() {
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
        Enumeration { size: totals[0].divided_by(&unit_index), presentation, levels, unit_index }
    }

    /// Walks to an overorder. At each prime `stop` sees the local overorders in turn, each with the
    /// index just after its triples. Returns the overorder and the index of its first triple.
    fn walk(&self, stop: impl Fn(usize, usize, &Integer) -> bool) -> (Vec<usize>, Integer) {
        let (mut overorder, mut start, mut state, mut weight) = (Vec::new(), Integer::ZERO, 0, Integer::ONE);
        for (prime, level) in self.levels.iter().enumerate() {
            for (number, (own, &subgroup)) in level.weights.iter().zip(&level.subgroups).enumerate() {
                let next = level.transitions[state][subgroup];
                let end = &start + (&weight * own * &level.totals[next]).divided_by(&self.unit_index);
                if stop(prime, number, &end) {
                    overorder.push(number);
                    (state, weight) = (next, weight * own);
                    break;
                }
                start = end;
            }
        }
        (overorder, start)
    }

    fn range_at(&self, overorder: Vec<usize>, start: Integer) -> OverorderRange {
        let objects: Vec<Integer> = self
            .levels
            .iter()
            .zip(&overorder)
            .map(|(level, &number)| level.objects[number].clone())
            .collect();
        let shape = self.presentation.shape(&overorder);
        let end = &start + shape.covolume() * objects.iter().product::<Integer>();
        OverorderRange { presentation: self.presentation.clone(), overorder, objects, shape, start, end }
    }

    pub fn range(&self, overorder: &[usize]) -> OverorderRange {
        let (overorder, start) = self.walk(|prime, number, _| number == overorder[prime]);
        self.range_at(overorder, start)
    }

    /// The range that holds `index`. It is found at once if it is `recent` or the one after.
    pub fn range_holding(&self, index: &Integer, recent: Option<OverorderRange>) -> OverorderRange {
        match recent {
            Some(range) if range.start <= *index && *index < range.end => range,
            Some(OverorderRange { mut overorder, end, .. }) if end == *index => {
                advance(&mut overorder, self.levels.iter().map(|level| level.objects.len()));
                self.range_at(overorder, end)
            }
            _ => {
                let (overorder, start) = self.walk(|_, _, end| index < end);
                self.range_at(overorder, start)
            }
        }
    }
}

/// Finds triples by index, and the next one fastest.
pub(crate) struct Cursor {
    enumeration: Arc<Enumeration>,
    recent: Option<(OverorderRange, Integer, Triple)>,
}

impl Cursor {
    pub fn new(enumeration: &Arc<Enumeration>) -> Cursor {
        Cursor { enumeration: enumeration.clone(), recent: None }
    }

    pub fn triple(&mut self, index: &Integer) -> &Triple {
        let stepped = self.recent.as_mut().is_some_and(|(range, recent, triple)| {
            *recent += Integer::ONE;
            recent == index && range.step(triple)
        });
        if !stepped {
            let range = self.enumeration.range_holding(index, self.recent.take().map(|(range, _, _)| range));
            let triple = range.triple(index);
            self.recent = Some((range, index.clone(), triple));
        }
        &self.recent.as_ref().expect("it was just set").2
    }
}

/// The triples of one overorder. Their digits are the objects, and then the vector.
pub(crate) struct OverorderRange {
    pub overorder: Vec<usize>,
    pub objects: Vec<Integer>,
    pub shape: Matrix,
    presentation: Arc<Presentation>,
    pub start: Integer,
    pub end: Integer,
}

impl OverorderRange {
    fn triple(&self, index: &Integer) -> Triple {
        let mut rest = index - &self.start;
        let vector = self.presentation.take_vector(&mut rest, &self.shape);
        Triple {
            overorder: self.overorder.clone(),
            objects: take_digits(&mut rest, self.objects.iter()),
            vector,
        }
    }

    /// Moves to the next triple, if that changes u alone.
    fn step(&self, triple: &mut Triple) -> bool {
        triple.vector[..self.presentation.local_rank()].iter_mut().enumerate().rev().any(|(i, digit)| {
            *digit += Integer::ONE;
            let carries = *digit == self.shape[i][i];
            if carries {
                *digit = Integer::ZERO;
            }
            !carries
        })
    }

    pub fn index(&self, objects: &[Integer], vector: &[Integer]) -> Integer {
        let number = append_digits(Integer::ZERO, objects, self.objects.iter());
        &self.start + self.presentation.append_vector(number, vector, &self.shape)
    }
}
