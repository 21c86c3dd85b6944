//! The classification as users see it, and the numbering of the classes by their first appearance.
//!
//! A list passes through four stages: the signature of each matrix; its class within its family, if the signature does
//! not decide that; the numbers; and the conjugators. All but the third run in parallel.

use std::fmt;
use std::sync::{Mutex, PoisonError};

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::family::Family;
use super::numbering::SharedWork;
use super::signature::{BinaryClass, Invariants, Signature};
use crate::arithmetic::{Group, Matrix, RationalMatrix};
use crate::conjugacy::check::require_square;
use crate::runtime::{Error, Options, Result, item, parallel_map, run_items};

/// So many matrices pass through the stages at a time.
const BLOCK: usize = 8192;

/// Sorts matrices into conjugacy classes, which are numbered from 0 by their first appearance.
///
/// The matrices may come in any number of lists, and may have any sizes. Memory follows the number of classes.
///
/// ```
/// use icm::{Classifier, Group, Options, text::read_rational_matrix};
/// let matrices = ["[0,-5; 1,0]", "[1,-3; 2,-1]", "[1,-6; 1,-1]"].map(|text| read_rational_matrix(text).unwrap());
/// let mut classifier = Classifier::new(Group::General);
/// let answers = classifier.classify(&matrices, &Options::default())?;
/// assert_eq!(Vec::from_iter(answers.into_iter().map(|answer| answer.unwrap().class)), [0, 1, 0]);
/// # Ok::<(), icm::Error>(())
/// ```
pub struct Classifier {
    shared: SharedWork,
    /// One thread at a time works on a family, so no lock is ever waited for.
    families: IndexMap<Invariants, Mutex<Family>, FxBuildHasher>,
    classes: IndexSet<ClassKey, FxBuildHasher>,
    /// The numerator of the first matrix of each class, if conjugators are wanted.
    firsts: Option<Vec<Matrix>>,
}

/// The answer for one matrix.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Classified {
    /// The number of its class.
    pub class: usize,
    /// Whether it rests on the generalised Riemann hypothesis that this class differs from the earlier ones. That the
    /// matrices of one class are conjugate never does.
    pub assumes_grh: bool,
    /// If [asked for](Classifier::with_conjugators): U in the group with U A = B U, for this matrix A and the first
    /// matrix B of its class, checked exactly. If that fails, as when U is too large to expand, the class stands.
    pub conjugator: Option<Result<Matrix>>,
}

#[derive(PartialEq, Eq, Hash)]
enum ClassKey {
    Binary(BinaryClass),
    InFamily { family: usize, number: usize },
}

/// A matrix whose class is known, but has no number yet.
struct Placed {
    key: ClassKey,
    assumes_grh: bool,
}

/// The matrices of one list that belong to one family.
struct Members {
    family: usize,
    positions: Vec<usize>,
}

impl Classifier {
    /// A classifier that has seen no matrix.
    pub fn new(group: Group) -> Classifier {
        Classifier {
            shared: SharedWork::new(group),
            families: IndexMap::default(),
            classes: IndexSet::default(),
            firsts: None,
        }
    }

    /// One that also gives a conjugator for each matrix.
    pub fn with_conjugators(group: Group) -> Classifier {
        Classifier { firsts: Some(Vec::new()), ..Classifier::new(group) }
    }

    /// The number of classes so far.
    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    /// The answer for each of the next matrices. Unless a limit is reached, it depends neither on the threads nor on
    /// how the matrices are cut into lists.
    ///
    /// A matrix that is not square, or that reaches a limit, gets an error and no class. The
    /// [time limit](Options::with_time_limit) is for each stage of the work on one matrix. A deadline or a cancellation
    /// stops the whole call, and the same list may then be given again.
    pub fn classify(
        &mut self,
        matrices: &[RationalMatrix],
        options: &Options,
    ) -> Result<Vec<Result<Classified>>> {
        run_items(options, || matrices.chunks(BLOCK).flat_map(|block| self.classify_block(block)).collect())
    }

    fn classify_block(&mut self, matrices: &[RationalMatrix]) -> Vec<Result<Classified>> {
        let group = self.shared.dispatcher.group;
        let signatures = parallel_map(matrices, |matrix| {
            require_square(matrix.numerator(), "the matrix")?;
            item(|| Ok(Signature::of(group, matrix)))
        });
        let placed = self.place(matrices, signatures);

        let mut answers = Vec::with_capacity(matrices.len());
        for (matrix, placed) in matrices.iter().zip(placed) {
            answers.push(placed.map(|placed| self.number(matrix, placed)));
        }
        self.add_conjugators(matrices, &mut answers);
        answers
    }

    fn place(
        &mut self,
        matrices: &[RationalMatrix],
        signatures: Vec<Result<Signature>>,
    ) -> Vec<Result<Placed>> {
        let mut placed = Vec::with_capacity(matrices.len());
        let mut positions_by_family = IndexMap::<usize, Vec<usize>, FxBuildHasher>::default();
        for (position, signature) in signatures.into_iter().enumerate() {
            placed.push(match signature {
                Ok(Signature::Complete(class)) => {
                    Some(Ok(Placed { key: ClassKey::Binary(class), assumes_grh: false }))
                }
                Ok(Signature::Partial(invariants)) => {
                    positions_by_family.entry(self.family_with(*invariants)).or_default().push(position);
                    None
                }
                Err(error) => Some(Err(error)),
            });
        }

        let all_members = Vec::from_iter(
            positions_by_family.into_iter().map(|(family, positions)| Members { family, positions }),
        );
        let local_classes = parallel_map(&all_members, |members| {
            let numerators = members.positions.iter().map(|&position| matrices[position].numerator());
            // A stop leaves a family whole, since each class is added after all the work on it.
            let mut family = self.families[members.family].lock().unwrap_or_else(PoisonError::into_inner);
            family.classify(&Vec::from_iter(numerators), &self.shared)
        });
        for (Members { family, positions }, classes) in all_members.into_iter().zip(local_classes) {
            for (position, class) in positions.into_iter().zip(classes) {
                placed[position] = Some(class.map(|class| Placed {
                    key: ClassKey::InFamily { family, number: class.number },
                    assumes_grh: class.assumes_grh,
                }));
            }
        }
        placed.into_iter().map(|placed| placed.expect("its family has placed it")).collect()
    }

    /// The number of the family, which may be new.
    fn family_with(&mut self, invariants: Invariants) -> usize {
        let structure = invariants.structure();
        let entry = self.families.entry(invariants);
        let number = entry.index();
        entry.or_insert_with(|| Mutex::new(Family::new(structure)));
        number
    }

    fn number(&mut self, matrix: &RationalMatrix, placed: Placed) -> Classified {
        // Allocating a big integer may stop the call, so the copy is made before the class is added.
        if let Some(firsts) = &mut self.firsts
            && !self.classes.contains(&placed.key)
        {
            firsts.push(matrix.numerator().clone());
        }
        let (class, _) = self.classes.insert_full(placed.key);
        Classified { class, assumes_grh: placed.assumes_grh, conjugator: None }
    }

    fn add_conjugators(&self, matrices: &[RationalMatrix], answers: &mut [Result<Classified>]) {
        let Some(firsts) = &self.firsts else { return };
        let dispatcher = &self.shared.dispatcher;
        let conjugator = |matrix: &Matrix, first: &Matrix| {
            let decision = dispatcher.decide(matrix, first);
            let contradiction = |_| Error::Internal("two matrices of one class are not conjugate".into());
            decision
                .witness()
                .map_err(contradiction)?
                .checked_conjugator(dispatcher.group, &[(matrix, first)])
        };

        let mut jobs = Vec::new();
        for (matrix, answer) in matrices.iter().zip(answers) {
            if let Ok(answer) = answer {
                jobs.push((matrix.numerator(), answer));
            }
        }
        let conjugators =
            parallel_map(&jobs, |(matrix, answer)| item(|| conjugator(matrix, &firsts[answer.class])));
        for ((_, answer), conjugator) in jobs.into_iter().zip(conjugators) {
            answer.conjugator = Some(conjugator);
        }
    }
}

impl fmt::Debug for Classifier {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Classifier with {} classes", self.class_count())
    }
}
