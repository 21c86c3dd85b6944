//! The conjugacy test as users see it, and the exact check of its result.

use super::Group;
use super::correspondence::require_square;
use super::dispatch::{Witness, decide};
use super::tuples::generating_pair;
use crate::arithmetic::{Integer, Matrix, Polynomial, RationalMatrix};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::runtime::{Options, Result, require, run};

/// Whether two matrices A and B, or two tuples of matrices, are conjugate, with the conjugator or the reason.
#[derive(Clone)]
pub struct Conjugacy {
    /// Each A with its B, over one denominator.
    pairs: Vec<[Matrix; 2]>,
    group: Group,
    decision: Decision<Witness>,
}

/// Decides whether U A = B U for some integer matrix U of determinant ±1.
///
/// ```
/// use icm::{Matrix, Options, conjugacy};
/// let options = Options::default();
/// let (a, b) = (Matrix::from_rows([[0, -5], [1, 0]])?, Matrix::from_rows([[2, -9], [1, -2]])?);
/// let u = conjugacy(&a, &b, &options)?.conjugator(&options)?;
/// assert_eq!(&u * &a, &b * &u);
/// # Ok::<(), icm::Error>(())
/// ```
pub fn conjugacy(a: &Matrix, b: &Matrix, options: &Options) -> Result<Conjugacy> {
    conjugacy_in(Group::General, &a.clone().into(), &b.clone().into(), options)
}

/// Decides whether U A = B U for some U in the group. The entries of A and B may be fractions.
///
/// ```
/// use icm::{Group, Options, conjugacy_in, text::read_rational_matrix as matrix};
/// let (a, b) = (matrix("[1, 1/2; 0, 1]")?, matrix("[1, -1/2; 0, 1]")?);
/// assert!(conjugacy_in(Group::General, &a, &b, &Options::default())?.is_conjugate());
/// assert!(!conjugacy_in(Group::Special, &a, &b, &Options::default())?.is_conjugate());
/// # Ok::<(), icm::Error>(())
/// ```
pub fn conjugacy_in(
    group: Group,
    a: &RationalMatrix,
    b: &RationalMatrix,
    options: &Options,
) -> Result<Conjugacy> {
    simultaneous_conjugacy(group, std::slice::from_ref(a), std::slice::from_ref(b), options)
}

/// Decides whether one U in the group has U A_i = B_i U for all i.
///
/// The A_i must commute, and so must the B_i. One linear combination of the A_i must generate their algebra, as
/// is always so if they are semisimple. Other tuples give [`Error::Undecided`](crate::Error::Undecided).
pub fn simultaneous_conjugacy(
    group: Group,
    a: &[RationalMatrix],
    b: &[RationalMatrix],
    options: &Options,
) -> Result<Conjugacy> {
    require!(
        a.len() == b.len(),
        "the first tuple has length {}, but the second has length {}",
        a.len(),
        b.len()
    );
    require!(!a.is_empty(), "the tuples are empty");
    for (tuple, which) in [(a, "first"), (b, "second")] {
        for (number, matrix) in (1..).zip(tuple) {
            let name = if a.len() == 1 {
                format!("the {which} matrix")
            } else {
                format!("matrix {number} of the {which} tuple")
            };
            require_square(&matrix.numerator, &name)?;
            require!(
                matrix.numerator.height() == tuple[0].numerator.height(),
                "{name} has another size than matrix 1"
            );
        }
    }
    run(options, || {
        let scale = RationalMatrix::common_denominator(a.iter().chain(b));
        let pairs =
            Vec::from_iter(a.iter().zip(b).map(|(a, b)| [a, b].map(|matrix| matrix.numerator_over(&scale))));
        // In odd size, −U has the other determinant.
        let oriented = group == Group::Special && pairs[0][0].height().is_multiple_of(2);
        let mut decision = match generating_pair(&pairs)? {
            Ok([a, b]) => decide(&a, &b, oriented)?,
            Err(reason) => Decision::no(reason),
        };
        if let Decision::No { reason: Obstruction::DifferentSmithForms(g), .. } = &mut decision {
            *g = Polynomial::from_coefficients(
                g.coefficients().iter().enumerate().map(|(i, c)| c * scale.pow(i)),
            );
        }
        Ok(Conjugacy { pairs, group, decision })
    })
}

impl Conjugacy {
    /// Whether the matrices are conjugate.
    pub fn is_conjugate(&self) -> bool {
        self.decision.reason().is_none()
    }

    /// Why they are not. For tuples, it speaks of one linear combination of each.
    pub fn reason(&self) -> Option<&Obstruction> {
        self.decision.reason()
    }

    /// Whether the answer rests on the generalised Riemann hypothesis. A yes never does.
    pub fn assumes_grh(&self) -> bool {
        self.decision.assumes_grh()
    }

    /// U in the group with U A = B U, checked exactly. One that is too large to expand is
    /// [`Error::LimitReached`](crate::Error::LimitReached), and the decision stands.
    pub fn conjugator(&self, options: &Options) -> Result<Matrix> {
        run(options, || {
            let mut conjugator = self.decision.witness()?.matrix()?;
            // −U serves as well, unless it has the wrong determinant.
            let is_negative = match self.group == Group::Special && conjugator.height() % 2 == 1 {
                true => conjugator.determinant().is_negative(),
                false => conjugator
                    .entries()
                    .iter()
                    .find(|entry| !entry.is_zero())
                    .is_some_and(Integer::is_negative),
            };
            if is_negative {
                conjugator = conjugator.map(|entry| -entry);
            }
            self.pairs.iter().try_for_each(|[a, b]| self.group.check(&conjugator, a, b))?;
            Ok(conjugator)
        })
    }
}
