//! Numbering the triples (overorder S, one of several objects for S, element of Pic(S)).

use std::sync::Arc;

use crate::arithmetic::{Integer, Matrix};
use crate::collections::{advance, append_digits, take_digits};
use crate::picard::{Counts, LocalTypes, Presentation};

/// One triple, by its parts at each singular prime and its vector in the box of Pic(S).
#[derive(Clone, PartialEq)]
pub(crate) struct Triple {
    pub overorder: Vec<usize>,
    pub objects: Vec<Integer>,
    pub vector: Vec<Integer>,
}

pub(crate) struct Enumeration {
    pub presentation: Arc<Presentation>,
    pub counts: Counts,
    /// A count for each overorder at each singular prime.
    objects: Vec<Vec<Integer>>,
}

impl Enumeration {
    pub fn new(presentation: Arc<Presentation>, objects: Vec<Vec<Integer>>) -> Enumeration {
        let types = objects.iter().enumerate().map(|(prime, multiplicities)| LocalTypes {
            relations: presentation.all_relations_at(prime),
            units: presentation.unit_logarithms_at(prime),
            multiplicities,
        });
        let class_number = presentation.class_invariants.iter().product();
        let counts = Counts::new(types, presentation.unit_count(), &presentation.exponent, class_number);
        Enumeration { presentation, counts, objects }
    }

    fn range_at(&self, overorder: Vec<usize>, start: Integer) -> OverorderRange {
        let objects = Vec::from_iter(
            self.objects.iter().zip(&overorder).map(|(counts, &number)| counts[number].clone()),
        );
        let shape = self.presentation.shape(&overorder);
        let end = &start + shape.covolume() * objects.iter().product::<Integer>();
        OverorderRange { presentation: self.presentation.clone(), overorder, objects, shape, start, end }
    }

    pub fn range(&self, overorder: &[usize]) -> OverorderRange {
        self.range_at(overorder.to_vec(), self.counts.range_of(overorder).start)
    }

    /// The range that holds `index`. It is found at once if it is `recent` or the one after.
    pub fn range_holding(&self, index: &Integer, recent: Option<OverorderRange>) -> OverorderRange {
        match recent {
            Some(range) if range.start <= *index && *index < range.end => range,
            Some(OverorderRange { mut overorder, end, .. }) if end == *index => {
                advance(&mut overorder, self.objects.iter().map(Vec::len));
                self.range_at(overorder, end)
            }
            _ => {
                let (overorder, range) = self.counts.range_holding(index);
                self.range_at(overorder, range.start)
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
