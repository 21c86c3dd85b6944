//! An isogeny class as users see it: its Weil polynomial, its CM type, and the caches that its varieties share.

use std::fmt;
use std::sync::Arc;

use super::cm_type::CmType;
use super::duals::Duals;
use super::frobenius_change::FrobeniusChange;
use super::frobenius_order::{CACHED, FrobeniusOrder};
use super::isogenies::KernelPrimes;
use super::points::Points;
use super::polarizations::{Lister, PHASE_ACCURACY, Submodules, Words};
use super::products::{FactorClass, Products};
use super::scope::with_ideal_classes;
use super::twists::degrees_with_repeated_factor;
use crate::algebra::{Algebra, Element, Order};
use crate::arithmetic::{Integer, Polynomial};
use crate::classes::monoid::Monoid;
use crate::isogeny_classes::WeilPolynomial;
use crate::labels::{Labels, Position};
use crate::runtime::{Error, Lazy, Options, Result, SharedCache, require, run, stop};
use crate::text;

/// The degrees of polarisations whose primes are kept.
const CACHED_DEGREES: usize = 16;
/// The valid CM types that a refusal lists.
const LISTED_TYPES: usize = 16;

/// The abelian varieties over F_q with one square-free characteristic polynomial of Frobenius.
///
/// The class must be ordinary, or q prime, so that its varieties are ideal classes.
/// [`AnyIsogenyClass`](crate::AnyIsogenyClass) counts those of other classes. Only an ordinary class has duals and
/// polarisations.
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
    shared: Arc<Shared>,
    /// The CM type, if it is not the default.
    chosen_type: Option<CmType>,
}

/// What the class keeps for all CM types.
struct Shared {
    order: Arc<FrobeniusOrder>,
    /// By the position of a weak representative, and the degree of the extension.
    point_groups: SharedCache<(Position, usize), Arc<Vec<Integer>>>,
    duals: Duals,
    products: Products,
    /// By the numbers of their fields.
    factor_classes: SharedCache<Vec<usize>, Arc<Shared>>,
    /// By the degree.
    submodules: SharedCache<Integer, Arc<Submodules>>,
    counting_words: Lazy<Words>,
    lister: Lazy<Lister>,
    kernel_primes: Lazy<KernelPrimes>,
    /// The base extensions and the twists, by their Frobenius.
    changes: SharedCache<Element, (Arc<FrobeniusChange>, Arc<Shared>)>,
    repeated_factor_degrees: Lazy<Vec<usize>>,
}

/// A base extension or a twist of a class, with the CM type carried along.
pub(super) struct ChangedClass {
    pub class: IsogenyClass,
    pub change: Arc<FrobeniusChange>,
}

impl Shared {
    fn new(order: &Arc<FrobeniusOrder>) -> Arc<Shared> {
        Arc::new(Shared {
            order: order.clone(),
            point_groups: SharedCache::new(CACHED),
            duals: Duals::new(order),
            products: Products::new(order),
            factor_classes: SharedCache::new(CACHED),
            submodules: SharedCache::new(CACHED_DEGREES),
            counting_words: Lazy::new(),
            lister: Lazy::new(),
            kernel_primes: Lazy::new(),
            changes: SharedCache::new(CACHED),
            repeated_factor_degrees: Lazy::new(),
        })
    }
}

/// The polynomial that a label or an expression names, with the algebra of its distinct factors.
pub(super) fn read_weil_polynomial(text: &str) -> Result<(Algebra, Polynomial)> {
    match text::read_isogeny_class(text) {
        Ok((polynomial, _)) => Ok((Algebra::radical(&polynomial)?, polynomial)),
        Err(error) if text::resembles_isogeny_class(text) => Err(error),
        Err(_) => Algebra::parse_weil_polynomial(text),
    }
}

pub(super) fn require_degree(degree: &Integer) -> Result<()> {
    require!(*degree > Integer::ZERO, "the degree of a polarisation must be at least 1");
    Ok(())
}

impl IsogenyClass {
    /// The class of the polynomial h of Q\[x\]/(h). The constant term gives q.
    pub fn new(algebra: &Algebra, options: &Options) -> Result<IsogenyClass> {
        let refusal = || Error::BadInput(format!("an isogeny class needs Q[x]/(h), not {algebra}"));
        run(options, || {
            Ok(IsogenyClass::of(algebra, with_ideal_classes(algebra.polynomial().ok_or_else(refusal)?)?))
        })
    }

    /// From the text of h or of the L-polynomial, or from an LMFDB label such as `2.5.a_g`.
    pub fn parse(text: &str, options: &Options) -> Result<IsogenyClass> {
        run(options, || {
            let (algebra, polynomial) = read_weil_polynomial(text)?;
            Ok(IsogenyClass::of(&algebra, with_ideal_classes(&polynomial)?))
        })
    }

    /// Refuses, with the cause, a polynomial whose varieties are not the ideal classes of Z\[x, q/x\].
    pub fn check(polynomial: &Polynomial, options: &Options) -> Result<()> {
        run(options, || with_ideal_classes(polynomial).map(drop))
    }

    /// The algebra is that of the polynomial, whose varieties are ideal classes.
    pub(super) fn of(algebra: &Algebra, weil: WeilPolynomial) -> IsogenyClass {
        let order = Arc::new(FrobeniusOrder::new(algebra, weil));
        IsogenyClass { shared: Shared::new(&order), chosen_type: None }
    }

    /// The LMFDB's label, as in `2.5.a_g`.
    pub fn label(&self) -> &str {
        &self.frobenius_order().label
    }

    /// h, the characteristic polynomial of Frobenius.
    pub fn weil_polynomial(&self) -> &Polynomial {
        &self.frobenius_order().weil.polynomial
    }

    /// The size of the field.
    pub fn q(&self) -> &Integer {
        &self.frobenius_order().weil.field.q
    }

    /// g, the dimension of the varieties.
    pub fn dimension(&self) -> usize {
        self.frobenius_order().weil.dimension
    }

    /// Whether the middle coefficient of h is prime to q.
    pub fn is_ordinary(&self) -> bool {
        self.frobenius_order().weil.is_ordinary()
    }

    /// Z\[x, q/x\].
    pub fn order(&self) -> &Order {
        self.monoid().order()
    }

    /// Its ideal classes, which are the varieties.
    pub fn monoid(&self) -> &Monoid {
        &self.frobenius_order().monoid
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
        run(options, || Ok(Labels { table: self.frobenius_order().labels().clone() }))
    }

    /// The valid CM types, in decreasing lexicographic order. Each has a sign for each root of h above the real axis,
    /// from left to right: 1 takes that root, and −1 its conjugate.
    pub fn cm_types(&self, options: &Options) -> Result<Vec<Vec<i8>>> {
        self.require_ordinary("CM types")?;
        run(options, || Ok(self.frobenius_order().cm_types().iter().map(|own| own.signs.to_vec()).collect()))
    }

    /// The type on which polarisations are positive: the one that was chosen, or else the first of
    /// [`cm_types`](Self::cm_types).
    pub fn cm_type(&self, options: &Options) -> Result<Vec<i8>> {
        self.require_ordinary("CM types")?;
        run(options, || Ok(self.current_type().signs.to_vec()))
    }

    /// The same class with another valid type. The counts stay, but other varieties may be the polarised ones.
    pub fn with_cm_type(&self, signs: &[i8], options: &Options) -> Result<IsogenyClass> {
        let valid = self.cm_types(options)?;
        let listed =
            || Vec::from_iter(valid.iter().take(LISTED_TYPES).map(|signs| format!("{signs:?}"))).join(", ");
        let more = if valid.len() > LISTED_TYPES { ", ..." } else { "" };
        require!(
            valid.iter().any(|own| own == signs),
            "the CM type is not valid; the valid ones are {}{more}",
            listed()
        );
        Ok(IsogenyClass::with_valid_type(self.shared.clone(), CmType { signs: signs.into() }))
    }

    fn with_valid_type(shared: Arc<Shared>, cm_type: CmType) -> IsogenyClass {
        let is_default = shared.order.cm_types()[0] == cm_type;
        IsogenyClass { shared, chosen_type: (!is_default).then_some(cm_type) }
    }

    /// `what` names, in the plural, the things that were asked for.
    pub(super) fn require_ordinary(&self, what: &str) -> Result<()> {
        if self.is_ordinary() {
            return Ok(());
        }
        Err(Error::Undecided(format!(
            "{what} are known only for ordinary classes, and {self} is not ordinary"
        )))
    }

    pub(super) fn frobenius_order(&self) -> &Arc<FrobeniusOrder> {
        &self.shared.order
    }

    pub(super) fn current_type(&self) -> &CmType {
        self.chosen_type.as_ref().unwrap_or_else(|| &self.frobenius_order().cm_types()[0])
    }

    pub(super) fn point_group(&self, position: &Position, extension: usize) -> Vec<Integer> {
        let order = self.frobenius_order();
        let compute = || {
            let points =
                Points::new(order.algebra(), &order.weil, extension).unwrap_or_else(|error| stop(error));
            Arc::new(points.group(order.labels().weak_representative(position)))
        };
        self.shared.point_groups.get(&(position.of_weak_representative(), extension), compute).to_vec()
    }

    pub(super) fn duals(&self) -> &Duals {
        &self.shared.duals
    }

    pub(super) fn products(&self) -> &Products {
        &self.shared.products
    }

    /// The class of some of the fields, with the part of this CM type there.
    pub(super) fn factor_class(&self, factor: &FactorClass) -> IsogenyClass {
        let shared = self.shared.factor_classes.get(&factor.fields, || Shared::new(&factor.order));
        if !self.is_ordinary() {
            return IsogenyClass { shared, chosen_type: None };
        }
        let cm_type = self.current_type().restricted(&self.frobenius_order().roots, &factor.fields);
        IsogenyClass::with_valid_type(shared, cm_type)
    }

    /// The ordinary class in which an element of this one's algebra is the Frobenius. The element must generate that
    /// algebra, and be a root of unity times a power of x.
    pub(super) fn with_frobenius(&self, frobenius: &Element) -> ChangedClass {
        let (change, shared) = self.shared.changes.get(frobenius, || {
            let change = FrobeniusChange::new(&self.shared.order, frobenius);
            let shared = Shared::new(&change.target);
            (Arc::new(change), shared)
        });
        let class = IsogenyClass::with_valid_type(shared, change.cm_type(self.current_type()));
        ChangedClass { class, change }
    }

    /// The Weil polynomial over F_(q^r) has a repeated factor exactly when one of these divides r.
    pub(super) fn repeated_factor_degrees(&self) -> &[usize] {
        self.shared.repeated_factor_degrees.get(|| degrees_with_repeated_factor(self.order().algebra()))
    }

    pub(super) fn kernel_primes(&self) -> &KernelPrimes {
        self.shared.kernel_primes.get(|| KernelPrimes::new(self.monoid()))
    }

    /// What finds the real ideals behind the polarisations of a degree.
    pub(super) fn submodules(&self, degree: &Integer) -> Result<Arc<Submodules>> {
        require_degree(degree)?;
        Ok(self.shared.submodules.get(degree, || {
            Arc::new(Submodules::new(&self.frobenius_order().real_algebra().algebra, degree))
        }))
    }

    /// Counting needs only phases, and so far fewer bits than the [`lister`](Self::lister) does.
    pub(super) fn counting_words(&self) -> &Words {
        self.shared.counting_words.get(|| Words::new(&self.shared.order, PHASE_ACCURACY))
    }

    pub(super) fn lister(&self) -> &Lister {
        self.shared.lister.get(|| Lister::new(&self.shared.order))
    }
}

/// Classes are equal if their polynomials and their CM types are.
impl PartialEq for IsogenyClass {
    fn eq(&self, other: &IsogenyClass) -> bool {
        self.weil_polynomial() == other.weil_polynomial() && self.chosen_type == other.chosen_type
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
