//! An isogeny class, and what its varieties share.

use std::fmt;
use std::sync::Arc;

use super::cm_type::valid_types;
use super::conjugation::Conjugation;
use super::distinguished::ACCURACY;
use super::norms::Norms;
use super::polarization::Polarized;
use super::roots::Roots;
use super::submodules::Submodules;
use super::variety::Shared;
use super::weil::WeilPolynomial;
use crate::algebra::{Algebra, Lattice, Order};
use crate::arithmetic::{Integer, Polynomial};
use crate::classes::monoid::Monoid;
use crate::labels::{Generators, KeyBasis, Labels, Primes};
use crate::runtime::{Error, Lazy, Options, Result, SharedCache, require, run};
use crate::text;

/// The abelian varieties over F_q with one square-free characteristic polynomial of Frobenius.
///
/// The class must be ordinary, or q prime. Only an ordinary class has duals and polarisations.
///
/// ```
/// use icm::{IsogenyClass, Options};
/// let options = Options::default();
/// let class = IsogenyClass::parse("2.5.a_g", &options)?;
/// let counts = class.counts(&1.into(), 1, &options)?;
/// assert_eq!((counts.classes, counts.polarizations.unwrap().pairs), (29.into(), 12.into()));
/// for variety in class.iter(&options)? {
///     let variety = variety?;
///     println!("{variety} has the dual {}", variety.dual(&options)?);
/// }
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct IsogenyClass {
    data: Arc<Data>,
    /// The CM type, if it is not the default.
    chosen: Option<Arc<[i8]>>,
}

struct Data {
    weil: WeilPolynomial,
    label: String,
    monoid: Monoid,
    conjugation: Conjugation,
    roots: Arc<Roots>,
    primes: Primes,
    whole_module: Arc<Submodules>,
    cm_types: Lazy<Vec<Vec<i8>>>,
    generators: Lazy<Arc<Generators>>,
    labels: Lazy<Labels>,
    coarse_norms: Lazy<Norms>,
    submodules: SharedCache<Integer, Arc<Submodules>>,
    shared: Shared,
    polarized: Lazy<Polarized>,
}

impl IsogenyClass {
    /// The class of the polynomial h of Q\[x\]/(h). The constant term gives q.
    pub fn new(algebra: &Algebra, options: &Options) -> Result<IsogenyClass> {
        let refusal = || Error::BadInput(format!("an isogeny class needs Q[x]/(h), not {algebra}"));
        run(options, || {
            Ok(IsogenyClass::of(algebra, WeilPolynomial::new(algebra.polynomial().ok_or_else(refusal)?)?))
        })
    }

    /// From the text of h, or from an LMFDB label such as `2.5.a_g`.
    pub fn parse(text: &str, options: &Options) -> Result<IsogenyClass> {
        run(options, || {
            let (algebra, polynomial) = match text::read_isogeny_class(text) {
                Ok((polynomial, _)) => (Algebra::radical(&polynomial)?, polynomial),
                Err(error) if text.matches('.').count() == 2 && !text.contains(['^', '*', '+']) => {
                    return Err(error);
                }
                Err(_) => Algebra::parse_radical(text)?,
            };
            Ok(IsogenyClass::of(&algebra, WeilPolynomial::new(&polynomial)?))
        })
    }

    /// Refuses, with the cause, a polynomial whose varieties are not the ideal classes of Z\[x, q/x\].
    pub fn check(polynomial: &Polynomial, options: &Options) -> Result<()> {
        run(options, || WeilPolynomial::new(polynomial).map(drop))
    }

    pub(super) fn of(algebra: &Algebra, weil: WeilPolynomial) -> IsogenyClass {
        let conjugation = Conjugation::new(algebra, &weil);
        let basis = conjugation.basis();
        let ring = Lattice::span(algebra, basis.numerator.rows(), &basis.denominator, &basis.denominator);
        let monoid = Monoid::new(&Order::from_ring(ring));
        let primes = Primes::new(&monoid.presentation().localization);
        let data = Data {
            label: weil.label(),
            whole_module: Arc::new(Submodules::new(monoid.order().lattice(), &primes, &Integer::ONE)),
            roots: Arc::new(Roots::new(algebra)),
            weil,
            monoid,
            conjugation,
            primes,
            cm_types: Lazy::new(),
            generators: Lazy::new(),
            labels: Lazy::new(),
            coarse_norms: Lazy::new(),
            submodules: SharedCache::new(16),
            shared: Shared::default(),
            polarized: Lazy::new(),
        };
        IsogenyClass { data: Arc::new(data), chosen: None }
    }

    /// The LMFDB's label, as in `2.5.a_g`.
    pub fn label(&self) -> &str {
        &self.data.label
    }

    /// h, the characteristic polynomial of Frobenius.
    pub fn weil_polynomial(&self) -> &Polynomial {
        &self.data.weil.polynomial
    }

    /// The size of the field.
    pub fn q(&self) -> &Integer {
        &self.data.weil.q
    }

    /// g, the dimension of the varieties.
    pub fn dimension(&self) -> usize {
        self.data.weil.dimension
    }

    /// Whether the middle coefficient of h is prime to q.
    pub fn is_ordinary(&self) -> bool {
        self.data.weil.is_ordinary
    }

    /// Z\[x, q/x\].
    pub fn order(&self) -> &Order {
        self.monoid().order()
    }

    /// Its ideal classes, which are the varieties.
    pub fn monoid(&self) -> &Monoid {
        &self.data.monoid
    }

    /// The number of varieties.
    pub fn size(&self) -> &Integer {
        self.monoid().size()
    }

    /// Whether the results rest on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.monoid().assumes_grh()
    }

    /// The labels of the ideal classes on the basis V^(g−1), ..., V, 1, F, ..., F^g.
    pub fn labels(&self, options: &Options) -> Result<Labels> {
        run(options, || Ok(self.table().clone()))
    }

    /// The valid CM types, from the greatest down. Each has a sign for each root of h above the real axis, from
    /// left to right: 1 takes that root, and −1 its conjugate.
    pub fn cm_types(&self, options: &Options) -> Result<Vec<Vec<i8>>> {
        self.require_ordinary("CM types")?;
        run(options, || Ok(self.valid_types().to_vec()))
    }

    /// The type on which polarisations are positive: the one that was chosen, or else the greatest.
    pub fn cm_type(&self, options: &Options) -> Result<Vec<i8>> {
        self.require_ordinary("CM types")?;
        run(options, || Ok(self.signs().to_vec()))
    }

    /// The same class with another valid type. The counts stay, but other varieties may be the polarised ones.
    pub fn with_cm_type(&self, signs: &[i8], options: &Options) -> Result<IsogenyClass> {
        let valid = self.cm_types(options)?;
        let listed = || Vec::from_iter(valid.iter().take(16).map(|signs| format!("{signs:?}"))).join(", ");
        let more = if valid.len() > 16 { ", ..." } else { "" };
        require!(
            valid.iter().any(|own| own == signs),
            "the CM type is not valid; the valid ones are {}{more}",
            listed()
        );
        Ok(IsogenyClass { data: self.data.clone(), chosen: (valid[0] != signs).then(|| signs.into()) })
    }

    pub(super) fn require_ordinary(&self, what: &str) -> Result<()> {
        let refusal = || {
            Error::Undecided(format!(
                "{what} are known only for ordinary classes, and {self} is not ordinary"
            ))
        };
        self.is_ordinary().then_some(()).ok_or_else(refusal)
    }

    fn valid_types(&self) -> &[Vec<i8>] {
        self.data.cm_types.get(|| valid_types(&self.data.weil, &self.data.roots))
    }

    pub(super) fn signs(&self) -> &[i8] {
        self.chosen.as_deref().unwrap_or_else(|| &self.valid_types()[0])
    }

    /// A class of some of the fields, with the part of this CM type there.
    pub(super) fn with_restricted_type(&self, factor: &IsogenyClass, fields: &[usize]) -> IsogenyClass {
        let restricted = |roots: &[super::roots::Root], _| {
            let kept = roots.iter().zip(self.signs()).filter(|(root, _)| fields.contains(&root.field));
            Some(kept.map(|(_, &sign)| sign).collect::<Arc<[i8]>>())
        };
        let chosen = self
            .is_ordinary()
            .then(|| self.roots().refined(0, restricted))
            .filter(|signs| **signs != *factor.signs());
        IsogenyClass { data: factor.data.clone(), chosen }
    }

    pub(super) fn conjugation(&self) -> &Conjugation {
        &self.data.conjugation
    }

    pub(super) fn roots(&self) -> &Roots {
        &self.data.roots
    }

    pub(super) fn shared(&self) -> &Shared {
        &self.data.shared
    }

    pub(super) fn generators(&self) -> &Arc<Generators> {
        self.data
            .generators
            .get(|| Arc::new(Generators::new(self.monoid().presentation(), &self.data.primes)))
    }

    pub(super) fn table(&self) -> &Labels {
        self.data.labels.get(|| {
            Labels::new(self.monoid(), KeyBasis::new(&self.conjugation().basis()), self.generators().clone())
        })
    }

    fn norms(&self, accuracy: usize) -> Norms {
        Norms::new(
            self.monoid().presentation(),
            self.generators(),
            self.conjugation(),
            &self.data.roots,
            accuracy,
        )
    }

    /// Precise enough for phases.
    pub(super) fn coarse_norms(&self) -> &Norms {
        self.data.coarse_norms.get(|| self.norms(24))
    }

    pub(super) fn polarized(&self) -> &Polarized {
        self.data.polarized.get(|| Polarized::new(self.norms(ACCURACY), self.conjugation()))
    }

    pub(super) fn whole_module(&self) -> &Submodules {
        &self.data.whole_module
    }

    pub(super) fn submodules(&self, degree: &Integer) -> Result<Arc<Submodules>> {
        require!(*degree > Integer::ZERO, "the degree of a polarisation must be at least 1");
        Ok(self
            .data
            .submodules
            .get(degree, || Arc::new(Submodules::new(self.order().lattice(), &self.data.primes, degree))))
    }
}

/// Classes are equal if their polynomials and their CM types are.
impl PartialEq for IsogenyClass {
    fn eq(&self, other: &IsogenyClass) -> bool {
        self.weil_polynomial() == other.weil_polynomial() && self.chosen == other.chosen
    }
}

impl Eq for IsogenyClass {}

/// The label.
impl fmt::Display for IsogenyClass {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.label())
    }
}

impl fmt::Debug for IsogenyClass {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
