//! Numbering the triples (overorder S, one of several objects for S, element of Pic(S)).

use std::sync::Arc;

use crate::arithmetic::{AbelianGroup, Integer};
use crate::collections::{advance, append_digits, take_digits};
use crate::local::Overorder;
use crate::picard::{Counts, OfPicard, PicardClass, Presentation};

/// One triple, by its parts at each singular prime and its class in the box of Pic(S).
#[derive(Clone, PartialEq)]
pub(crate) struct Triple {
    pub overorder: Overorder,
    pub objects: Vec<Integer>,
    pub class: PicardClass,
}

pub(crate) struct Enumeration {
    pub presentation: Arc<Presentation>,
    pub counts: Counts,
    /// A count for each overorder at each singular prime.
    objects: Vec<Vec<Integer>>,
}

impl Enumeration {
    pub fn new(presentation: Arc<Presentation>, objects: Vec<Vec<Integer>>) -> Enumeration {
        let types = objects.iter().enumerate().map(|(prime, counts)| presentation.local_types(prime, counts));
        let unit_count = presentation.units.count();
        let counts =
            Counts::new(types, unit_count, &presentation.local.exponent, presentation.class_number());
        Enumeration { presentation, counts, objects }
    }

    fn range_at(&self, overorder: Overorder, start: Integer) -> OverorderRange {
        let objects = Vec::from_iter(
            self.objects.iter().zip(&overorder.numbers).map(|(counts, &number)| counts[number].clone()),
        );
        let shape = self.presentation.shape(&overorder);
        let end = &start + shape.size() * objects.iter().product::<Integer>();
        OverorderRange { presentation: self.presentation.clone(), overorder, objects, shape, start, end }
    }

    pub fn range(&self, overorder: &Overorder) -> OverorderRange {
        self.range_at(overorder.clone(), self.counts.genus_with_types(&overorder.numbers).indices.start)
    }

    /// The range that holds `index`. It is found at once if it is `recent` or the one after.
    pub fn range_holding(&self, index: &Integer, recent: Option<OverorderRange>) -> OverorderRange {
        match recent {
            Some(range) if range.start <= *index && *index < range.end => range,
            Some(OverorderRange { mut overorder, end, .. }) if end == *index => {
                advance(&mut overorder.numbers, self.objects.iter().map(Vec::len));
                self.range_at(overorder, end)
            }
            _ => {
                let genus = self.counts.genus_holding(index);
                self.range_at(Overorder { numbers: genus.types }, genus.indices.start)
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

/// The triples of one overorder. Their digits are the objects, and then the Picard class.
pub(crate) struct OverorderRange {
    pub overorder: Overorder,
    pub objects: Vec<Integer>,
    pub shape: AbelianGroup<OfPicard>,
    presentation: Arc<Presentation>,
    pub start: Integer,
    pub end: Integer,
}

impl OverorderRange {
    fn triple(&self, index: &Integer) -> Triple {
        let mut rest = index - &self.start;
        let class = self.presentation.take_class(&mut rest, &self.shape);
        Triple {
            overorder: self.overorder.clone(),
            objects: take_digits(&mut rest, self.objects.iter()),
            class,
        }
    }

    /// Moves to the next triple, if that changes u alone.
    fn step(&self, triple: &mut Triple) -> bool {
        let digits = &mut triple.class.exponents_mut()[..self.presentation.local.rank()];
        for (digit, radix) in digits.iter_mut().zip(self.shape.radices()).rev() {
            *digit += Integer::ONE;
            if digit != radix {
                return true;
            }
            *digit = Integer::ZERO;
        }
        false
    }

    pub fn index(&self, objects: &[Integer], class: &PicardClass) -> Integer {
        let number = append_digits(Integer::ZERO, objects, self.objects.iter());
        &self.start + self.presentation.append_class(number, class, &self.shape)
    }
}
