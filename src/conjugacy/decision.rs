//! The conjugacy test as users see it, and the exact check of its result.
//!
//! Rational matrices are multiplied by a common denominator, which changes no conjugator. A tuple is then reduced to
//! one pair (`tuples.rs`), for which `dispatch.rs` chooses the method. Over the p-adic integers `local.rs` decides.

use std::slice::from_ref;

use super::check::{check_conjugator_at, require_square};
use super::dispatch::Dispatcher;
use super::local;
use super::local_witness::{LocalWitness, local_witness};
use super::tuples::{self, MatrixPair};
use super::witness::Witness;
use crate::algebra::FieldCache;
use crate::arithmetic::{Group, Integer, Matrix, Polynomial, RationalMatrix};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::pari::{self, KnownPrimes};
use crate::runtime::{Error, Options, Result, require, run};

/// Whether two matrices A and B, or two tuples of matrices, are conjugate, with the conjugator or the reason.
#[derive(Clone)]
pub struct Conjugacy {
    /// Each A with its B, over one denominator.
    pairs: Vec<MatrixPair>,
    /// The prime that was asked about, if one was.
    prime: Option<Integer>,
    decision: Decision<Conjugators>,
}

/// What a yes has.
#[derive(Clone)]
enum Conjugators {
    OverIntegers {
        group: Group,
        witness: Witness,
    },
    /// It is checked already.
    AtPrime(Matrix),
    /// There is one at each prime, but perhaps none for all.
    AtAllPrimes,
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
    simultaneous_conjugacy(group, from_ref(a), from_ref(b), options)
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
    decide_over_one_denominator(a, b, options, |pairs| {
        let dispatcher = Dispatcher { group, fields: FieldCache::unbounded(KnownPrimes::default()) };
        Ok(tuples::decide(&dispatcher, pairs)?.map(|witness| Conjugators::OverIntegers { group, witness }))
    })
}

/// Decides conjugacy over the p-adic integers: whether U A = B U for some integer matrix U whose determinant is prime
/// to p.
///
/// ```
/// use icm::{Options, conjugacy_at_prime, text::read_rational_matrix as matrix};
/// let options = Options::default();
/// let a = matrix("[0, 1; 0, 0]")?;
/// let b = matrix("[0, 6; 0, 0]")?;
/// assert!(conjugacy_at_prime(&5.into(), &a, &b, &options)?.is_conjugate());
/// let witness = conjugacy_at_prime(&3.into(), &a, &b, &options)?.witness(&options)?;
/// assert_eq!(witness.map(|witness| witness.prime), Some(3.into()));
/// # Ok::<(), icm::Error>(())
/// ```
pub fn conjugacy_at_prime(
    prime: &Integer,
    a: &RationalMatrix,
    b: &RationalMatrix,
    options: &Options,
) -> Result<Conjugacy> {
    let conjugacy = decide_over_one_denominator(from_ref(a), from_ref(b), options, |pairs| {
        pari::require_prime(prime)?;
        let decision = local::decide_at_prime(&pairs[0], prime);
        if let Decision::Yes(conjugator) = &decision {
            check_conjugator_at(prime, conjugator, &pairs[0].a, &pairs[0].b)?;
        }
        Ok(decision.map(Conjugators::AtPrime))
    })?;
    Ok(Conjugacy { prime: Some(prime.clone()), ..conjugacy })
}

/// Decides whether A and B are conjugate over the p-adic integers for every prime p, that is, lie in one genus. This
/// needs no class group. A yes has no [conjugator](Conjugacy::conjugator), since each prime may need another.
///
/// ```
/// use icm::{Options, conjugacy_at_all_primes, text::read_rational_matrix as matrix};
/// // The two ideal classes of Z[√−5].
/// let a = matrix("[0, -5; 1, 0]")?;
/// let b = matrix("[-1, -3; 2, 1]")?;
/// assert!(conjugacy_at_all_primes(&a, &b, &Options::default())?.is_conjugate());
/// # Ok::<(), icm::Error>(())
/// ```
pub fn conjugacy_at_all_primes(
    a: &RationalMatrix,
    b: &RationalMatrix,
    options: &Options,
) -> Result<Conjugacy> {
    decide_over_one_denominator(from_ref(a), from_ref(b), options, |pairs| {
        Ok(local::decide_at_all_primes(&pairs[0]).map(|()| Conjugators::AtAllPrimes))
    })
}

/// Runs `decide` on the numerators of two tuples of one length, which is not 0.
fn decide_over_one_denominator(
    a: &[RationalMatrix],
    b: &[RationalMatrix],
    options: &Options,
    decide: impl FnOnce(&[MatrixPair]) -> Result<Decision<Conjugators>>,
) -> Result<Conjugacy> {
    require_one_size(a, "first")?;
    require_one_size(b, "second")?;
    run(options, || {
        let scale = RationalMatrix::common_denominator(a.iter().chain(b));
        let pair = |(a, b): (&RationalMatrix, &RationalMatrix)| MatrixPair {
            a: a.numerator_over(&scale),
            b: b.numerator_over(&scale),
        };
        let pairs = Vec::from_iter(a.iter().zip(b).map(pair));
        let mut decision = decide(&pairs)?;

        // This reason names a polynomial in the matrices as they were given, so g(x) becomes g(scale · x). One that
        // names a field gives its polynomial too, and holds as it stands.
        if let Decision::No { reason: Obstruction::DifferentSmithForms(g), .. } = &mut decision {
            let terms = g.coefficients().iter().enumerate();
            *g = Polynomial::from_coefficients(
                terms.map(|(power, coefficient)| coefficient * scale.pow(power)),
            );
        }
        Ok(Conjugacy { pairs, prime: None, decision })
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

    /// Whether the answer rests on the generalised Riemann hypothesis, or on a probable prime. A yes never does, and a
    /// no seldom.
    pub fn assumes_grh(&self) -> bool {
        self.decision.assumes_grh()
    }

    /// If it does, a clause that says why it was not proved.
    pub fn grh_reason(&self) -> Option<String> {
        self.decision.unproved().map(ToString::to_string)
    }

    /// U with U A = B U, checked exactly. It lies in the group, or has a determinant prime to the prime that was asked
    /// about. One that is too large to expand is [`Error::LimitReached`], and the decision stands.
    pub fn conjugator(&self, options: &Options) -> Result<Matrix> {
        let pairs = Vec::from_iter(self.pairs.iter().map(|pair| (&pair.a, &pair.b)));
        run(options, || match self.decision.witness()? {
            Conjugators::OverIntegers { group, witness } => witness.checked_conjugator(*group, &pairs),
            Conjugators::AtPrime(conjugator) => Ok(conjugator.clone()),
            Conjugators::AtAllPrimes => {
                Err(Error::BadInput("there is no one conjugator for all primes; ask at one prime".into()))
            }
        })
    }

    /// After a no whose reason shows at a prime, a proof of it that needs only linear algebra to check. It is checked
    /// before it is given. It is `None` after a yes, if the sizes differ, and if the matrices are conjugate at every
    /// prime.
    ///
    /// The prime is the one that was asked about or that the reason names. Otherwise it is the least that has a
    /// witness, and finding it may need factoring.
    pub fn witness(&self, options: &Options) -> Result<Option<LocalWitness>> {
        let named_prime = match self.reason() {
            Some(Obstruction::DifferentAtPrime(prime)) => prime.as_ref(),
            Some(reason) if reason.shows_at_a_prime() => self.prime.as_ref(),
            _ => return Ok(None),
        };
        run(options, || local_witness(&self.pairs, named_prime).map(Some))
    }
}
