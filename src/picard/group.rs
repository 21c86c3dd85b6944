//! The Picard group of an order, as users see it: on the generators of its Smith form.

use std::sync::Arc;

use super::builder::IdealBuilder;
use super::presentation::{OfPicard, PicardClass, Presentation};
use super::quadratic::QuadraticOrder;
use super::reduced::ReducedIdeals;
use crate::algebra::{Ideal, Lattice, Order};
use crate::arithmetic::{AbelianGroup, GroupElement, Integer, LinearMap, require_coordinates};
use crate::collections::Listing;
use crate::local::{LatticeNumber, Localization, Overorder};
use crate::pari;
use crate::runtime::{Error, Lazy, Options, Result, require, run, stop};

/// The generators of the cyclic factors. Users' coordinates are exponents on these.
enum OfCyclicFactors {}

/// The isomorphism between the product of the cyclic factors and the group of the presentation.
struct CyclicBasis {
    group: AbelianGroup<OfPicard>,
    to_presentation: LinearMap<OfCyclicFactors, OfPicard>,
    from_presentation: LinearMap<OfPicard, OfCyclicFactors>,
}

/// The invertible ideals of an order modulo the principal ones, as a product of cyclic groups.
///
/// ```
/// use icm::{Options, Order};
/// let options = Options::default();
/// let group = Order::parse("x^2 + 56")?.picard_group(&options)?;
/// assert_eq!(group.invariants(), [2.into(), 4.into()]);
/// let generator = &group.generators(&options)?[1];
/// assert_eq!(group.logarithm(&generator.product(generator)?, &options)?, [0.into(), 2.into()]);
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct PicardGroup {
    localization: Arc<Localization>,
    invariants: Vec<Integer>,
    assumes_grh: bool,
    /// With the presentation. For a quadratic order the invariants may be known without it.
    ideals: Arc<Lazy<Arc<ReducedIdeals>>>,
    /// It can need hard discrete logarithms, which the invariants do not.
    basis: Arc<Lazy<CyclicBasis>>,
}

/// The presentation of Pic(R), with what it gives.
struct Presented {
    ideals: Arc<ReducedIdeals>,
    invariants: Vec<Integer>,
    assumes_grh: bool,
}

impl Presented {
    fn new(localization: &Arc<Localization>) -> Presented {
        let presentation = Arc::new(Presentation::new(localization.clone()));
        Presented {
            invariants: presentation.shape(&localization.base_order()).invariants(),
            assumes_grh: presentation.assumes_grh(),
            ideals: Arc::new(ReducedIdeals::new(presentation)),
        }
    }
}

impl Order {
    /// The Picard group. For many overorders of one order, [`Monoid::breakdown`](crate::Monoid::breakdown)
    /// gives the invariants faster.
    pub fn picard_group(&self, options: &Options) -> Result<PicardGroup> {
        run(options, || {
            let localization = Arc::new(Localization::new(self));
            let quadratic = QuadraticOrder::new(&localization);
            Ok(PicardGroup::new(localization, quadratic.as_ref()))
        })
    }
}

impl PicardGroup {
    /// The presentation is left for later if `quadratic` gives the invariants.
    pub(crate) fn new(localization: Arc<Localization>, quadratic: Option<&QuadraticOrder>) -> PicardGroup {
        let ideals = Arc::<Lazy<_>>::default();
        let basis = Arc::default();
        if let Some(quadratic) = quadratic
            && let Some(invariants) = quadratic.picard_invariants(&localization.index)
        {
            return PicardGroup {
                localization,
                invariants,
                assumes_grh: quadratic.assumes_grh,
                ideals,
                basis,
            };
        }
        let Presented { ideals: presented, invariants, assumes_grh } = Presented::new(&localization);
        ideals.get(|| presented);
        PicardGroup { localization, invariants, assumes_grh, ideals, basis }
    }

    pub(crate) fn ideals(&self) -> &Arc<ReducedIdeals> {
        self.ideals.get(|| {
            let presented = Presented::new(&self.localization);
            if presented.invariants != self.invariants {
                stop(Error::Internal("two methods gave different Picard groups of a quadratic order".into()));
            }
            presented.ideals
        })
    }

    pub(crate) fn presentation(&self) -> &Arc<Presentation> {
        &self.ideals().presentation
    }

    /// The order whose group this is.
    pub fn order(&self) -> &Order {
        &self.localization.order
    }

    /// The orders of the cyclic factors: greater than 1, each dividing the next.
    pub fn invariants(&self) -> &[Integer] {
        &self.invariants
    }

    /// The number of classes.
    pub fn size(&self) -> Integer {
        self.invariants.iter().product()
    }

    /// Whether the result rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.assumes_grh
    }

    fn base_order(&self) -> Overorder {
        self.localization.base_order()
    }

    fn basis(&self) -> &CyclicBasis {
        self.basis.get(|| {
            let group = self.presentation().picard_group(&self.base_order());
            let smith = pari::smith_form(group.relations());
            CyclicBasis {
                group,
                to_presentation: LinearMap::from_matrix(smith.generators),
                from_presentation: LinearMap::from_matrix(smith.projection),
            }
        })
    }

    /// The function from a class in the box of the presentation to a small ideal.
    fn builder(&self) -> impl FnMut(&PicardClass) -> Ideal + Send + use<> {
        let mut builder = IdealBuilder::new(self.ideals().clone());
        move |class| Ideal(builder.lattice(std::iter::repeat(LatticeNumber::Overorder(0)), class))
    }

    fn generator_ideals(&self) -> Vec<Ideal> {
        let basis = self.basis();
        let mut ideal_of = self.builder();
        basis.to_presentation.images().map(|class| ideal_of(&basis.group.reduced(class))).collect()
    }

    /// An ideal that generates each cyclic factor.
    pub fn generators(&self, options: &Options) -> Result<Vec<Ideal>> {
        run(options, || Ok(self.generator_ideals()))
    }

    /// A small ideal in the class of the product of the generators to these powers.
    pub fn ideal(&self, coordinates: &[Integer], options: &Options) -> Result<Ideal> {
        require_coordinates(coordinates, self.invariants.len())?;
        run(options, || {
            let basis = self.basis();
            let class = basis.to_presentation.apply(&GroupElement::new(coordinates.to_vec()));
            Ok(self.builder()(&basis.group.reduced(class)))
        })
    }

    /// One ideal from each class, in the order of the first classes of the monoid.
    pub fn iter(&self, options: &Options) -> Result<Listing<Ideal>> {
        Listing::new(&self.size(), options, || {
            let presentation = self.presentation().clone();
            let shape = presentation.shape(&self.base_order());
            let mut ideal_of = self.builder();
            move |index: &Integer| ideal_of(&presentation.take_class(&mut index.clone(), &shape))
        })
    }

    /// The discrete logarithm: the coordinates of the class of an invertible ideal.
    pub fn logarithm(&self, ideal: &Ideal, options: &Options) -> Result<Vec<Integer>> {
        run(options, || {
            require!(ideal.is_invertible_in(self.order())?, "the ideal is not invertible in the order");
            Ok(self.coordinates(ideal.lattice()))
        })
    }

    fn coordinates(&self, ideal: &Lattice) -> Vec<Integer> {
        let basis = self.basis();
        let class = self.presentation().reduced_class(ideal, &self.base_order(), &basis.group);
        let cyclic = AbelianGroup::with_orders(&self.invariants);
        cyclic.reduced(basis.from_presentation.apply(&class)).into_exponents()
    }

    /// The map I ↦ IS onto the group of an overorder S: the coordinates of the image of each generator.
    pub fn extension_to(&self, target: &PicardGroup, options: &Options) -> Result<Vec<Vec<Integer>>> {
        require!(
            target.order().as_ideal().contains(self.order().as_ideal())?,
            "the target is not the group of an overorder"
        );
        run(options, || {
            let image = |ideal: &Ideal| target.coordinates(&(ideal.lattice() * target.order().lattice()));
            Ok(self.generator_ideals().iter().map(image).collect())
        })
    }
}
