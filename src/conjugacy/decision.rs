//! The conjugacy test as users see it, and the exact check of its result.
//!
//! Rational matrices are multiplied by a common denominator, which changes no conjugator. A tuple is then reduced to
//! one pair (`tuples.rs`), for which `dispatch.rs` chooses the method.

use super::check::{check_conjugator, require_square};
use super::dispatch::{Dispatcher, Witness};
use super::tuples::{self, MatrixPair};
use crate::algebra::FieldCache;
use crate::arithmetic::{Group, Integer, Matrix, Polynomial, RationalMatrix};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::pari::KnownPrimes;
use crate::runtime::{Options, Result, require, run};

/// Whether two matrices A and B, or two tuples of matrices, are conjugate, with the conjugator or the reason.
#[derive(Clone)]
pub struct Conjugacy {
    /// Each A with its B, over one denominator.
    pairs: Vec<MatrixPair>,
    group: Group,
    decision: Decision<Witness>,
}

/// Decides whether U A = B U for some integer matrix U of determinant ±1.
///
/// ```
/// use icm::{Matrix, Options, conjugacy};
/// let options = Options::default();
/// let a = Matrix::from_rows([[0, -5], [1, 0]])?;
/// let b = Matrix::from_rows([[2, -9], [1, -2]])?;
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
/// let a = matrix("[1, 1/2; 0, 1]")?;
/// let b = matrix("[1, -1/2; 0, 1]")?;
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
/// The A_i must commute, and so must the B_i. There is always an answer if one linear combination of the A_i generates
/// their algebra, as is so if they are semisimple. Other tuples give [`Error::Undecided`](crate::Error::Undecided),
/// unless they are equal, or some A_i is not conjugate to its B_i.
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
    require_one_size(a, "first")?;
    require_one_size(b, "second")?;
    run(options, || {
        let scale = RationalMatrix::common_denominator(a.iter().chain(b));
        let pair = |(a, b): (&RationalMatrix, &RationalMatrix)| MatrixPair {
            a: a.numerator_over(&scale),
            b: b.numerator_over(&scale),
        };
        let pairs = Vec::from_iter(a.iter().zip(b).map(pair));

        let dispatcher = Dispatcher { group, fields: FieldCache::unbounded(KnownPrimes::default()) };
        let mut decision = tuples::decide(&dispatcher, &pairs)?;

        // This reason names a polynomial in the matrices as they were given, so g(x) becomes g(scale · x). One that
        // names a field gives its polynomial too, and holds as it stands.
        if let Decision::No { reason: Obstruction::DifferentSmithForms(g), .. } = &mut decision {
            let terms = g.coefficients().iter().enumerate();
            *g = Polynomial::from_coefficients(
                terms.map(|(power, coefficient)| coefficient * scale.pow(power)),
            );
        }
        Ok(Conjugacy { pairs, group, decision })
    })
}

/// Refuses a tuple whose matrices are not square and of one size. `which` is for the message.
fn require_one_size(tuple: &[RationalMatrix], which: &str) -> Result<()> {
    for (number, matrix) in (1..).zip(tuple) {
        let name = if tuple.len() == 1 {
            format_args!("the {which} matrix")
        } else {
            format_args!("matrix {number} of the {which} tuple")
        };
        require_square(&matrix.numerator, name)?;
        require!(
            matrix.numerator.height() == tuple[0].numerator.height(),
            "{name} has another size than matrix 1"
        );
    }
    Ok(())
}

impl Conjugacy {
    /// Whether the matrices are conjugate.
    pub fn is_conjugate(&self) -> bool {
        self.decision.reason().is_none()
    }

    /// Why they are not. For tuples, [`Obstruction::NotSimilar`] means that no one rational matrix conjugates them, and
    /// any other reason speaks of one linear combination of each.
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
        let pairs = self.pairs.iter().map(|pair| (&pair.a, &pair.b));
        run(options, || checked_conjugator(self.group, self.decision.witness()?, pairs))
    }
}

/// The U of a witness, once it is seen to have U A = B U for each of the (A, B).
pub(super) fn checked_conjugator<'a>(
    group: Group,
    witness: &Witness,
    pairs: impl IntoIterator<Item = (&'a Matrix, &'a Matrix)>,
) -> Result<Matrix> {
    let mut conjugator = witness.matrix()?;
    // If both U and −U lie in the group, take the one whose first entry that is not 0 is positive.
    let has_free_sign = group == Group::General || conjugator.height() % 2 == 0;
    let first_entry = conjugator.entries().iter().find(|entry| !entry.is_zero());
    if has_free_sign && first_entry.is_some_and(Integer::is_negative) {
        conjugator = conjugator.map(|entry| -entry);
    }
    for (a, b) in pairs {
        check_conjugator(group, &conjugator, a, b)?;
    }
    Ok(conjugator)
}
