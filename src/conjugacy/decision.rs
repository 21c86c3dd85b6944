//! The conjugacy test: which method applies to a pair, and the exact check of the result.

use super::correspondence::{as_power, is_square_free, require_square};
use super::homomorphisms::Homomorphisms;
use super::invariants::smith_obstruction;
use super::splitting::{StandardForm, multiplicator_ring};
use super::square_free;
use crate::algebra::{Algebra, Order};
use crate::arithmetic::{Matrix, Polynomial};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::local::Localization;
use crate::pari;
use crate::runtime::{Error, Options, Result, limits, run};

/// Whether two matrices A and B are conjugate under GL(n, Z), with the conjugator or the reason.
#[derive(Clone)]
pub struct Conjugacy {
    a: Matrix,
    b: Matrix,
    decision: Decision<Witness>,
}

/// What yields the conjugator, which may be too large to hold.
#[derive(Clone)]
enum Witness {
    Known(Matrix),
    SquareFree(Box<square_free::Conjugator>),
    /// The transforms of two standard forms that differ in their last blocks alone.
    Standard {
        a: Matrix,
        b: Matrix,
        last: Box<Witness>,
    },
}

/// Decides whether U A = B U for some integer matrix U of determinant ±1.
///
/// There is always an answer if the characteristic polynomial is square-free, or is f^N with f the
/// minimal polynomial and Z\[x\]/(f) Bass. Other pairs may give [`Error::Undecided`].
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
    require_square(a, "the first matrix")?;
    require_square(b, "the second matrix")?;
    Ok(Conjugacy { a: a.clone(), b: b.clone(), decision: run(options, || decide(a, b))? })
}

fn decide(a: &Matrix, b: &Matrix) -> Result<Decision<Witness>> {
    if a.height() != b.height() {
        return Ok(Decision::no(Obstruction::DifferentSizes));
    }
    if a == b {
        return Ok(Decision::Yes(Witness::Known(Matrix::identity(a.height()))));
    }
    let polynomial = pari::characteristic_polynomial(a);
    if polynomial != pari::characteristic_polynomial(b) {
        return Ok(Decision::no(Obstruction::DifferentPolynomials));
    }
    if is_square_free(&polynomial) {
        return Ok(decide_square_free(&Algebra::new(&polynomial)?, a, b));
    }
    let factors = pari::factor_polynomial(&polynomial);
    if let Some((minimal, _)) = as_power(&factors).filter(|(f, _)| f.annihilates(a) && f.annihilates(b)) {
        let algebra = Algebra::new(&minimal)?;
        let ring = multiplicator_ring(&algebra, a);
        if ring != multiplicator_ring(&algebra, b) {
            return Ok(Decision::no(Obstruction::DifferentMultiplicatorRings));
        }
        if Localization::new(&Order::from_ring(ring)).is_bass() {
            return Ok(decide_bass(&algebra, a, b));
        }
    }
    decide_in_part(a, b, &factors)
}

fn decide_square_free(algebra: &Algebra, a: &Matrix, b: &Matrix) -> Decision<Witness> {
    square_free::decide(algebra, a, b).map(|conjugator| Witness::SquareFree(Box::new(conjugator)))
}

fn decide_bass(algebra: &Algebra, a: &Matrix, b: &Matrix) -> Decision<Witness> {
    let (a, b) = (StandardForm::new(algebra, a), StandardForm::new(algebra, b));
    let chain =
        |form: &StandardForm| [form.rings.clone(), vec![multiplicator_ring(algebra, &form.last)]].concat();
    if let Some((first, second)) = chain(&a).iter().zip(&chain(&b)).find(|(first, second)| first != second) {
        return Decision::no(Obstruction::at_prime_dividing(
            &(first + second).index(&first.intersection(second)).0,
        ));
    }
    decide_square_free(algebra, &a.last, &b.last).map(|last| Witness::Standard {
        a: a.transform,
        b: b.transform,
        last: Box::new(last),
    })
}

/// The answers that are certain for any pair.
fn decide_in_part(a: &Matrix, b: &Matrix, factors: &[(Polynomial, usize)]) -> Result<Decision<Witness>> {
    if let Some(reason) = smith_obstruction(a, b, factors) {
        return Ok(Decision::no(reason));
    }
    let undecided = |more: &str| {
        let case = "the characteristic polynomial is neither square-free nor a power of the minimal polynomial of a Bass order";
        Err(Error::Undecided(format!("{case}; {more}")))
    };
    if a.height() > limits::SEARCH_SIZE {
        return undecided("the Smith forms agree, and the matrices are too large to search for a conjugator");
    }
    let (there, back) = (Homomorphisms::new(a, b), Homomorphisms::new(b, a));
    if let Some(reason) = there.local_obstruction(&back).or_else(|| back.local_obstruction(&there)) {
        return Ok(Decision::no(reason));
    }
    match there.unimodular().or_else(|| Some(back.unimodular()?.inverse()?.0)) {
        Some(conjugator) => Ok(Decision::Yes(Witness::Known(conjugator))),
        None => undecided("no invariant tells the matrices apart, and no short conjugator was found"),
    }
}

impl Witness {
    fn matrix(&self) -> Result<Matrix> {
        match self {
            Witness::Known(matrix) => Ok(matrix.clone()),
            Witness::SquareFree(conjugator) => conjugator.matrix(),
            Witness::Standard { a, b, last } => {
                let last = last.matrix()?;
                let blocks = Matrix::block_diagonal([&Matrix::identity(a.height() - last.height()), &last]);
                Ok(b.solve(&(&blocks * a)).expect("the transform is unimodular").0)
            }
        }
    }
}

impl Conjugacy {
    /// Whether the matrices are conjugate.
    pub fn is_conjugate(&self) -> bool {
        self.decision.reason().is_none()
    }

    /// Why they are not.
    pub fn reason(&self) -> Option<&Obstruction> {
        self.decision.reason()
    }

    /// Whether the answer rests on the generalised Riemann hypothesis. A yes never does.
    pub fn assumes_grh(&self) -> bool {
        self.decision.assumes_grh()
    }

    /// U with U A = B U and det U = ±1, checked exactly. One that is too large to expand is
    /// [`Error::LimitReached`], and the decision stands.
    pub fn conjugator(&self, options: &Options) -> Result<Matrix> {
        run(options, || {
            let conjugator = self.decision.witness()?.matrix()?;
            if &conjugator * &self.a != &self.b * &conjugator || !conjugator.determinant().abs().is_one() {
                return Err(Error::Internal("a conjugator failed its check".into()));
            }
            Ok(conjugator)
        })
    }
}
