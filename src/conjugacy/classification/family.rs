//! The classes within a *family*: the matrices that share the invariants of `signature.rs`.
//!
//! At first each matrix is compared with the first of every class so far. That needs no class group for a lone matrix,
//! and seldom one for a yes. Semisimple matrices get keys instead (`numbering.rs`) once those promise to cost less.
//! Unless a limit is reached, the change depends on the matrices of the family alone, and so not on threads.
//!
//! The work on each matrix is an [`item`]: if it is stopped by a limit, that matrix alone gets the error. The attempt
//! to change to keys is another item, with limits of its own. There is no change back.

use rustc_hash::FxHashMap;

use super::numbering::{ClassNumbering, SharedWork};
use super::signature::Structure;
use crate::arithmetic::{Integer, Matrix};
use crate::classes::isomorphism::Obstruction;
use crate::conjugacy::dispatch::Dispatcher;
use crate::runtime::{Error, Result, item, parallel_map};

/// Up to this many bits in the discriminant, keys cost no more than a few comparisons do.
const SMALL_DISCRIMINANT: usize = 32;
/// Up to this many bits, they cost about as much as [`MANY_COMPARISONS`] do. Beyond, the class group may be out of
/// reach, so only the comparisons that needed it count towards that number.
const MODERATE_DISCRIMINANT: usize = 64;
const MANY_COMPARISONS: usize = 16;
/// With this many classes keys are tried whatever they cost, since the time would otherwise grow with the pairs.
const MANY_CLASSES: usize = 16;

/// A class of a family.
#[derive(Clone, Copy)]
pub(super) struct LocalClass {
    /// From 0, in the order in which they were met.
    pub number: usize,
    /// Whether it rests on GRH that it differs from the earlier classes.
    pub assumes_grh: bool,
}

pub(super) enum Family {
    Compared(Comparisons),
    Keyed(Keys),
}

pub(super) struct Comparisons {
    structure: Structure,
    /// The first matrix of each class.
    classes: Vec<(Matrix, LocalClass)>,
    /// The number of comparisons so far, and of those among them whose no came from a class group.
    count: usize,
    count_with_class_group: usize,
    discriminant_bits: Option<usize>,
    /// Keys were tried and failed. They are not tried again, even under other limits.
    keys_have_failed: bool,
}

pub(super) struct Keys {
    numbering: ClassNumbering,
    classes: FxHashMap<Integer, LocalClass>,
}

impl Family {
    pub fn new(structure: Structure) -> Family {
        Family::Compared(Comparisons {
            structure,
            classes: Vec::new(),
            count: 0,
            count_with_class_group: 0,
            discriminant_bits: None,
            keys_have_failed: false,
        })
    }

    /// The class of each of the next matrices. One that fails is left out of the family.
    pub fn classify(&mut self, matrices: &[&Matrix], shared: &SharedWork) -> Vec<Result<LocalClass>> {
        let mut classes = Vec::with_capacity(matrices.len());
        while classes.len() < matrices.len() {
            let rest = &matrices[classes.len()..];
            match self {
                Family::Keyed(keys) => classes.extend(keys.classify(rest)),
                Family::Compared(comparisons) => match comparisons.keys_if_better(rest[0], shared) {
                    Ok(Some(keys)) => *self = Family::Keyed(keys),
                    // Comparisons may succeed where keys reach a limit.
                    Ok(None) | Err(Error::LimitReached(_)) => {
                        classes.push(item(|| Ok(comparisons.classify(rest[0], &shared.dispatcher))))
                    }
                    Err(fault) => classes.push(Err(fault)),
                },
            }
        }
        classes
    }
}

impl Comparisons {
    fn classify(&mut self, matrix: &Matrix, dispatcher: &Dispatcher) -> LocalClass {
        let mut assumes_grh = false;
        for (first, class) in &self.classes {
            let decision = dispatcher.decide(matrix, first);
            self.count += 1;
            match decision.reason() {
                None => return *class,
                Some(Obstruction::DifferentPicardClasses | Obstruction::DifferentOrientations) => {
                    self.count_with_class_group += 1
                }
                Some(_) => {}
            }
            assumes_grh |= decision.assumes_grh();
        }
        let class = LocalClass { number: self.classes.len(), assumes_grh };
        self.classes.push((matrix.clone(), class));
        class
    }

    /// Keys for the classes so far, if they should take over before this matrix.
    fn keys_if_better(&mut self, next: &Matrix, shared: &SharedWork) -> Result<Option<Keys>> {
        // The first matrix is free, and so is a copy of it. That covers the scalars.
        let is_free = self.classes.first().is_none_or(|(first, _)| first == next);
        if is_free || self.keys_have_failed {
            return Ok(None);
        }
        let keys = item(|| {
            if !self.prefers_keys(next, shared) {
                return Ok(None);
            }
            let numbering = shared.numbering(next)?;
            let mut classes = FxHashMap::default();
            for (first, class) in &self.classes {
                if classes.insert(numbering.key(first), *class).is_some() {
                    return Err(Error::Internal("two matrices that are not conjugate have one key".into()));
                }
            }
            Ok(Some(Keys { numbering, classes }))
        });
        self.keys_have_failed = keys.is_err();
        keys
    }

    fn prefers_keys(&mut self, member: &Matrix, shared: &SharedWork) -> bool {
        let has_many_classes = self.classes.len() >= MANY_CLASSES;
        match self.structure {
            Structure::NotSemisimple => false,
            // With repeated factors, a list of all classes can cost far more than its discriminant suggests.
            Structure::Semisimple => has_many_classes,
            Structure::SquareFree => {
                let bits = *self.discriminant_bits.get_or_insert_with(|| shared.discriminant_bits(member));
                let count =
                    if bits <= MODERATE_DISCRIMINANT { self.count } else { self.count_with_class_group };
                bits <= SMALL_DISCRIMINANT || count >= MANY_COMPARISONS || has_many_classes
            }
        }
    }
}

impl Keys {
    fn classify(&mut self, matrices: &[&Matrix]) -> Vec<Result<LocalClass>> {
        let keys = parallel_map(matrices, |matrix| item(|| Ok(self.numbering.key(matrix))));
        let mut class_with = |key: Integer| {
            let new = LocalClass { number: self.classes.len(), assumes_grh: self.numbering.assumes_grh };
            *self.classes.entry(key).or_insert(new)
        };
        keys.into_iter().map(|key| key.map(&mut class_with)).collect()
    }
}
