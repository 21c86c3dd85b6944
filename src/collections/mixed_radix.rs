//! Numbering tuples by their digits in a mixed radix.

use crate::arithmetic::Integer;

/// Removes the digits for these radices, the last of which is the least significant, from `number`.
pub(crate) fn take_digits<'a>(
    number: &mut Integer,
    radices: impl DoubleEndedIterator<Item = &'a Integer>,
) -> Vec<Integer> {
    let digit = |radix| {
        let digit = number.modulo(radix);
        *number = number.quotient(radix);
        digit
    };
    let mut digits: Vec<Integer> = radices.rev().map(digit).collect();
    digits.reverse();
    digits
}

/// The inverse of [`take_digits`].
pub(crate) fn append_digits<'a>(
    number: Integer,
    digits: &[Integer],
    radices: impl Iterator<Item = &'a Integer>,
) -> Integer {
    digits.iter().zip(radices).fold(number, |number, (digit, radix)| {
        let mut longer = digit.clone();
        longer.add_product(&number, radix);
        longer
    })
}

/// The tuples below given bounds, numbered in lexicographic order.
#[derive(Clone)]
pub(crate) struct Tuples {
    bounds: Vec<usize>,
    pub size: Integer,
}

impl Tuples {
    pub fn new(bounds: impl Iterator<Item = usize>) -> Tuples {
        let bounds: Vec<usize> = bounds.collect();
        Tuples { size: bounds.iter().map(|&bound| Integer::from(bound)).product(), bounds }
    }

    pub fn bound(&self, position: usize) -> usize {
        self.bounds[position]
    }

    pub fn tuple(&self, index: &Integer) -> Vec<usize> {
        let mut tuple = self.bounds.clone();
        let mut rest = index.clone();
        tuple.iter_mut().rev().for_each(|entry| *entry = rest.take_small_digit(*entry));
        tuple
    }

    pub fn all(self) -> impl Iterator<Item = Vec<usize>> {
        std::iter::successors(Some(vec![0; self.bounds.len()]), move |tuple| {
            let mut next = tuple.clone();
            advance(&mut next, self.bounds.iter().copied());
            next.iter().any(|&entry| entry > 0).then_some(next)
        })
    }

    pub fn index(&self, tuple: &[usize]) -> Integer {
        tuple.iter().zip(&self.bounds).fold(Integer::ZERO, |index, (&entry, &bound)| {
            index * Integer::from(bound) + Integer::from(entry)
        })
    }
}

/// Moves to the next tuple below `bounds`, or from the last to the first.
pub(crate) fn advance(tuple: &mut [usize], bounds: impl DoubleEndedIterator<Item = usize>) {
    for (entry, bound) in tuple.iter_mut().rev().zip(bounds.rev()) {
        *entry += 1;
        if *entry < bound {
            return;
        }
        *entry = 0;
    }
}

/// Finds tuples by index, and the next one without a division.
pub(crate) struct TupleCursor {
    tuples: Tuples,
    index: Integer,
    tuple: Vec<usize>,
}

impl TupleCursor {
    pub fn new(tuples: Tuples) -> TupleCursor {
        TupleCursor { index: Integer::ZERO, tuple: vec![0; tuples.bounds.len()], tuples }
    }

    pub fn tuple(&mut self, index: &Integer) -> &[usize] {
        if &self.index + Integer::ONE == *index {
            advance(&mut self.tuple, self.tuples.bounds.iter().copied());
        } else {
            self.tuple = self.tuples.tuple(index);
        }
        self.index = index.clone();
        &self.tuple
    }
}
