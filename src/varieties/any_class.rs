//! An isogeny class of any kind that can be classified, as users see it. Each question goes to the description of its
//! varieties that applies (`scope.rs`), or is undecided if that has no answer.

use std::fmt;
use std::sync::Arc;

use super::base_extension::check_extended_field;
use super::class::{IsogenyClass, read_weil_polynomial, require_degree};
use super::cm_type::check_dimension;
use super::conjugation::verschiebung;
use super::counts::VarietyCounts;
use super::dieudonne::DieudonneVarieties;
use super::points::{Points, check_point_digits, require_extension};
use super::scope::{Description, described};
use crate::algebra::{Algebra, Order};
use crate::arithmetic::{Integer, Polynomial};
use crate::collections::Listing;
use crate::isogeny_classes::WeilPolynomial;
use crate::modules::ModuleClasses;
use crate::runtime::{Error, Options, Result, run};

/// The abelian varieties over F_q with one characteristic polynomial h of Frobenius.
///
/// | h | What is known |
/// |---|---|
/// | Square-free, and ordinary or over a prime field | Everything, through [`ideal_classes`](Self::ideal_classes) |
/// | Square-free otherwise | The [`counts`](Self::counts), in total and for each endomorphism ring |
/// | With a repeated factor, and ordinary or over a prime field without a real root | The [`modules`](Self::modules) |
///
/// Any other h is refused, as is one that belongs to no variety.
///
/// ```
/// use icm::{AnyIsogenyClass, Options};
/// let options = Options::default();
/// let class = AnyIsogenyClass::parse("2.4.a_e", &options)?;
/// let counts = class.counts(&1.into(), 1, &options)?;
/// assert_eq!((counts.classes, counts.endomorphism_rings), (16.into(), 5.into()));
/// assert_eq!(counts.a_numbers[&2], 8.into());
/// assert_eq!(*AnyIsogenyClass::parse("(x^2 + 11)^2", &options)?.size(), 5.into());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct AnyIsogenyClass {
    label: String,
    weil: WeilPolynomial,
    varieties: Varieties,
}

#[derive(Clone)]
enum Varieties {
    IdealClasses(IsogenyClass),
    DieudonneLattices(Arc<DieudonneVarieties>),
    Modules(Arc<ModuleClasses>),
}

/// Z[x, q/x].
fn generated_order(algebra: &Algebra, weil: &WeilPolynomial) -> Result<Order> {
    Order::generated_by(algebra, &[algebra.root(), verschiebung(algebra, weil)])
}

/// Some kinds of class have no use for these, but wrong values are refused for all.
fn require_positive(degree: &Integer, extension: usize) -> Result<()> {
    require_degree(degree)?;
    require_extension(extension)
}

impl AnyIsogenyClass {
    /// The class of h. `algebra` is [`Algebra::radical`] of it, and may have a cache. The constant term gives q.
    pub fn new(algebra: &Algebra, polynomial: &Polynomial, options: &Options) -> Result<AnyIsogenyClass> {
        run(options, || {
            polynomial.require_monic()?;
            algebra.require_same(&Algebra::radical(polynomial)?)?;
            AnyIsogenyClass::of(algebra, polynomial)
        })
    }

    /// From the text of h or of the L-polynomial, or from an LMFDB label such as `2.4.a_e`.
    pub fn parse(text: &str, options: &Options) -> Result<AnyIsogenyClass> {
        run(options, || {
            let (algebra, polynomial) = read_weil_polynomial(text)?;
            AnyIsogenyClass::of(&algebra, &polynomial)
        })
    }

    /// Tells at once if the [`counts`](Self::counts) for h would pass one of the [`limits`](crate::limits) that h alone
    /// shows, whereas building its class may take long. The two degrees are those of a base extension and of
    /// the field of the points, and may be 1.
    pub fn check_limits(
        polynomial: &Polynomial,
        base_extension: usize,
        extension: usize,
        options: &Options,
    ) -> Result<()> {
        run(options, || {
            // The constructors refuse any other polynomial, or have no counts for it.
            let Some(weil) = WeilPolynomial::new(polynomial).ok().filter(WeilPolynomial::is_square_free)
            else {
                return Ok(());
            };
            if weil.is_ordinary() {
                check_dimension(&weil)?;
                check_extended_field(&weil.field.q, base_extension)?;
            }
            check_point_digits(&weil, extension)
        })
    }

    fn of(algebra: &Algebra, polynomial: &Polynomial) -> Result<AnyIsogenyClass> {
        let (weil, description) = described(polynomial)?;
        let varieties = match description {
            Description::IdealClasses => Varieties::IdealClasses(IsogenyClass::of(algebra, weil.clone())),
            Description::DieudonneLattices => {
                let order = generated_order(algebra, &weil)?;
                Varieties::DieudonneLattices(Arc::new(DieudonneVarieties::new(&order, &weil)))
            }
            Description::Modules => {
                let order = generated_order(algebra, &weil)?;
                let ranks = algebra.factor_multiplicities(polynomial);
                Varieties::Modules(Arc::new(ModuleClasses::new(&order, &ranks)?))
            }
        };
        Ok(AnyIsogenyClass { label: weil.label(), weil, varieties })
    }

    /// The LMFDB's label, as in `2.4.a_e`.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// h.
    pub fn weil_polynomial(&self) -> &Polynomial {
        &self.weil.polynomial
    }

    /// The size of the field.
    pub fn q(&self) -> &Integer {
        &self.weil.field.q
    }

    /// g, the dimension of the varieties.
    pub fn dimension(&self) -> usize {
        self.weil.dimension
    }

    /// Whether the middle coefficient of h is prime to q.
    pub fn is_ordinary(&self) -> bool {
        self.weil.is_ordinary()
    }

    /// Whether h has no repeated factor.
    pub fn is_square_free(&self) -> bool {
        !matches!(self.varieties, Varieties::Modules(_))
    }

    /// Z\[x, q/x\], modulo the product of the distinct factors of h.
    pub fn order(&self) -> &Order {
        match &self.varieties {
            Varieties::IdealClasses(class) => class.order(),
            Varieties::DieudonneLattices(varieties) => varieties.rings.order(),
            Varieties::Modules(modules) => modules.order(),
        }
    }

    /// The number of varieties.
    pub fn size(&self) -> &Integer {
        match &self.varieties {
            Varieties::IdealClasses(class) => class.size(),
            Varieties::DieudonneLattices(varieties) => &varieties.size,
            Varieties::Modules(modules) => modules.size(),
        }
    }

    /// Whether the results rest on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        match &self.varieties {
            Varieties::IdealClasses(class) => class.assumes_grh(),
            Varieties::DieudonneLattices(varieties) => varieties.assumes_grh,
            Varieties::Modules(modules) => modules.assumes_grh(),
        }
    }

    /// The class with its single varieties, their ideals and labels, and if it is ordinary their duals and
    /// polarisations. It is [`Error::Undecided`] unless the varieties are the ideal classes of Z\[x, q/x\].
    pub fn ideal_classes(&self) -> Result<&IsogenyClass> {
        let (cause, known) = match &self.varieties {
            Varieties::IdealClasses(class) => return Ok(class),
            Varieties::DieudonneLattices(_) => {
                ("is neither ordinary nor over a prime field", "can only be counted")
            }
            Varieties::Modules(_) => ("has a repeated factor", "can only be counted, and listed as modules"),
        };
        Err(Error::Undecided(format!(
            "{self} {cause}, so its varieties are not ideal classes. They {known}; their ideals, labels, duals and \
             polarisations are not known"
        )))
    }

    /// The varieties as the torsion-free modules over [`order`](Self::order) whose ranks are the multiplicities of the
    /// factors of h. It is [`Error::Undecided`] unless the class is ordinary or over a prime field.
    pub fn modules(&self) -> Result<ModuleClasses> {
        match &self.varieties {
            Varieties::IdealClasses(class) => Ok(ModuleClasses::of_monoid(class.monoid())),
            Varieties::DieudonneLattices(_) => Err(Error::Undecided(format!(
                "{self} is neither ordinary nor over a prime field, so its varieties are not modules over Z[x, q/x]"
            ))),
            Varieties::Modules(modules) => Ok(ModuleClasses::clone(modules)),
        }
    }

    /// The endomorphism rings of the varieties, for a square-free h. The maximal order is the last. For ideal classes
    /// they are all the overorders of Z\[x, q/x\], and otherwise only some.
    pub fn endomorphism_rings(&self, options: &Options) -> Result<Listing<Order>> {
        match &self.varieties {
            Varieties::IdealClasses(class) => class.monoid().weak_classes().overorders().iter(options),
            Varieties::DieudonneLattices(varieties) => varieties.rings.iter(options),
            Varieties::Modules(_) => Err(self.unknown_invariants()),
        }
    }

    /// The counts for the whole class, with the points over F_(q^extension). The polarisations of the `degree` are
    /// counted if the class is ordinary, and are otherwise `None`. It is [`Error::Undecided`] if h has a repeated
    /// factor, where only the [`size`](Self::size) is known.
    pub fn counts(&self, degree: &Integer, extension: usize, options: &Options) -> Result<VarietyCounts> {
        require_positive(degree, extension)?;
        match &self.varieties {
            Varieties::IdealClasses(class) => class.counts(degree, extension, options),
            Varieties::DieudonneLattices(varieties) => {
                run(options, || Ok(varieties.counts(&self.points(extension)?)))
            }
            Varieties::Modules(_) => Err(self.unknown_invariants()),
        }
    }

    /// The same for the varieties with one endomorphism ring. They are 0 for an overorder of Z\[x, q/x\] that is not
    /// among the [`endomorphism_rings`](Self::endomorphism_rings).
    pub fn counts_with_ring(
        &self,
        ring: &Order,
        degree: &Integer,
        extension: usize,
        options: &Options,
    ) -> Result<VarietyCounts> {
        require_positive(degree, extension)?;
        match &self.varieties {
            Varieties::IdealClasses(class) => class.counts_with_ring(ring, degree, extension, options),
            Varieties::DieudonneLattices(varieties) => {
                run(options, || varieties.counts_with_ring(ring, &self.points(extension)?))
            }
            Varieties::Modules(_) => Err(self.unknown_invariants()),
        }
    }

    fn points(&self, extension: usize) -> Result<Points> {
        Points::new(self.order().algebra(), &self.weil, extension)
    }

    fn unknown_invariants(&self) -> Error {
        Error::Undecided(format!(
            "{self} has a repeated factor, so the endomorphism rings, points and a-numbers of its varieties are not \
             known. They can only be counted, and listed as modules"
        ))
    }
}

impl From<IsogenyClass> for AnyIsogenyClass {
    fn from(class: IsogenyClass) -> AnyIsogenyClass {
        AnyIsogenyClass {
            label: class.label().into(),
            weil: class.frobenius_order().weil.clone(),
            varieties: Varieties::IdealClasses(class),
        }
    }
}

/// Classes are equal if their polynomials are, and for ordinary ones the [CM types](IsogenyClass::cm_type) too.
impl PartialEq for AnyIsogenyClass {
    fn eq(&self, other: &AnyIsogenyClass) -> bool {
        self.label == other.label && self.ideal_classes().ok() == other.ideal_classes().ok()
    }
}

impl Eq for AnyIsogenyClass {}

/// The label.
impl fmt::Display for AnyIsogenyClass {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.label)
    }
}

impl fmt::Debug for AnyIsogenyClass {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
