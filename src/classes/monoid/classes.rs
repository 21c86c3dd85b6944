//! The monoid as a numbered set: counts, representatives and identification.

use std::sync::Arc;

use super::enumeration::{Cursor, Enumeration, Triple};
use crate::algebra::{Element, Extension, Homomorphism, Ideal, Lattice, Order};
use crate::arithmetic::Integer;
use crate::classes::isomorphism;
use crate::classes::weak::WeakClasses;
use crate::collections::Listing;
use crate::local::{LatticeNumber, Localization, Overorder, SingularPrime, WeakClass};
use crate::picard::{IdealBuilder, PicardGroup, Precision, Presentation, QuadraticOrder};
use crate::runtime::{Lazy, Options, Result, require, run};

/// The fractional ideals of an order R, invertible or not, up to isomorphism.
///
/// A class is named by its index. Class 0 is that of R, the classes of each multiplicator ring are
/// adjacent, and the numbering and the representatives are the same on every run.
///
/// ```
/// use icm::{Options, Order};
/// let options = Options::default();
/// let monoid = Order::parse("x^3 + 31x^2 + 43x + 77")?.ideal_class_monoid(&options)?;
/// assert_eq!(*monoid.size(), 59.into());
/// let ideal = monoid.representative(&17.into(), &options)?;
/// assert_eq!(monoid.class_of(&ideal, &options)?, 17.into());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct Monoid {
    size: Integer,
    weak_classes: WeakClasses,
    picard_group: PicardGroup,
    /// If there is this, it gives the counts, and the enumeration waits until a class is asked for.
    pub(super) quadratic: Option<Arc<QuadraticOrder>>,
    enumeration: Arc<Lazy<Arc<Enumeration>>>,
}

impl Order {
    /// The ideal class monoid. Its size is found without listing the classes.
    pub fn ideal_class_monoid(&self, options: &Options) -> Result<Monoid> {
        run(options, || {
            let localization = Arc::new(Localization::new(self));
            let quadratic = QuadraticOrder::new(&localization);
            Ok(Monoid::counted(localization, quadratic))
        })
    }
}

impl Monoid {
    /// For a caller that will need the classes themselves.
    pub(crate) fn new(order: &Order) -> Monoid {
        Monoid::counted(Arc::new(Localization::new(order)), None)
    }

    fn counted(localization: Arc<Localization>, quadratic: Option<QuadraticOrder>) -> Monoid {
        let mut monoid = Monoid {
            size: Integer::ZERO,
            weak_classes: WeakClasses::new(localization.clone()),
            picard_group: PicardGroup::new(localization, quadratic.as_ref()),
            quadratic: quadratic.map(Arc::new),
            enumeration: Arc::default(),
        };
        monoid.size = match &monoid.quadratic {
            Some(quadratic) => monoid.quadratic_class_counts(quadratic).sum(),
            None => monoid.enumeration().counts.size.clone(),
        };
        monoid
    }

    /// The number of classes of each overorder in turn. Quadratic orders are Gorenstein, so all of those are
    /// invertible.
    pub(super) fn quadratic_class_counts(&self, quadratic: &QuadraticOrder) -> impl Iterator<Item = Integer> {
        let overorders = self.weak_classes.overorders().all();
        overorders.map(|overorder| quadratic.picard_size(&self.localization().overorder_index(&overorder)))
    }

    pub(crate) fn enumeration(&self) -> &Arc<Enumeration> {
        self.enumeration.get(|| {
            let objects = self.localization().primes.iter().map(SingularPrime::class_counts).collect();
            Arc::new(Enumeration::new(self.presentation().clone(), objects))
        })
    }

    pub(crate) fn presentation(&self) -> &Arc<Presentation> {
        self.picard_group.presentation()
    }

    pub(crate) fn localization(&self) -> &Localization {
        &self.weak_classes.overorders().localization
    }

    /// The order R.
    pub fn order(&self) -> &Order {
        &self.localization().order
    }

    /// The number of classes.
    pub fn size(&self) -> &Integer {
        &self.size
    }

    /// Whether the result rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.picard_group.assumes_grh()
    }

    /// The weak classes, and through them the overorders.
    pub fn weak_classes(&self) -> &WeakClasses {
        &self.weak_classes
    }

    /// Pic(R), the invertible classes.
    pub fn picard_group(&self) -> &PicardGroup {
        &self.picard_group
    }

    /// A representative of each class. The first class of each overorder has that overorder.
    pub fn iter(&self, options: &Options) -> Result<Listing<Ideal>> {
        Listing::new(self.size(), options, || {
            let mut lattice = self.builder();
            move |index: &Integer| Ideal(lattice(index))
        })
    }

    /// The representative of one class. For many, [`Listing::get`] on [`iter`](Self::iter) is faster.
    pub fn representative(&self, index: &Integer, options: &Options) -> Result<Ideal> {
        self.iter(options)?.get(index)
    }

    /// The function from an index to its representative.
    pub(crate) fn builder(&self) -> impl FnMut(&Integer) -> Lattice + Send + use<> {
        let presentation = self.presentation().clone();
        let mut cursor = Cursor::new(self.enumeration());
        let mut builder = IdealBuilder::new(self.picard_group.ideals().clone());
        move |index| {
            let triple = cursor.triple(index);
            builder.lattice(
                local_classes(&presentation.localization, triple).map(LatticeNumber::WeakClass),
                &triple.class,
            )
        }
    }

    /// The index of the class of an ideal of R.
    pub fn class_of(&self, ideal: &Ideal, options: &Options) -> Result<Integer> {
        run(options, || ideal.require_ideal_of(self.order()).map(|()| self.locate(ideal.lattice()).index))
    }

    /// The index of the image of a class under an automorphism that takes R to itself, such as complex conjugation.
    pub fn image(&self, class: &Integer, automorphism: &Homomorphism, options: &Options) -> Result<Integer> {
        run(options, || {
            let is_stable = automorphism.order(self.order())? == *self.order();
            require!(
                is_stable,
                "the map does not take the order to itself, so it does not act on the classes"
            );
            self.class_of(&automorphism.ideal(&self.representative(class, options)?)?, options)
        })
    }

    /// The index of the class of an ideal I of R, and α such that αI is its representative.
    pub fn identify(&self, ideal: &Ideal, options: &Options) -> Result<(Integer, Element)> {
        run(options, || {
            ideal.require_ideal_of(self.order())?;
            let Location { index, overorder } = self.locate(ideal.lattice());
            let witness =
                isomorphism::known(self.presentation(), overorder, &ideal.0, &self.builder()(&index));
            Ok((index, witness.element()?))
        })
    }

    /// A descent at each singular prime, and one discrete logarithm (Remark 6.7).
    pub(crate) fn locate(&self, ideal: &Lattice) -> Location {
        let identified = self.localization().identify(ideal);
        let (overorder, objects) = split_class(self.localization(), &identified.weak_class);
        let range = self.enumeration().range(&overorder);
        let precision = Precision::InQuotient(range.shape.size());
        let class = self.presentation().class_of(&Extension::of(ideal), &identified.units, &precision);
        Location { index: range.index(&objects, &range.shape.reduced(class)), overorder }
    }
}

/// Where an ideal lies in the monoid.
pub(crate) struct Location {
    pub index: Integer,
    /// Its multiplicator ring.
    pub overorder: Overorder,
}

/// The weak class at each singular prime.
pub(super) fn local_classes(localization: &Localization, triple: &Triple) -> impl Iterator<Item = usize> {
    let class = |(range, object): (std::ops::Range<usize>, &Integer)| {
        range.start + object.to_usize().expect("it is in the range")
    };
    localization.class_ranges(&triple.overorder).zip(&triple.objects).map(class)
}

/// The inverse of [`local_classes`]: the multiplicator ring, and the place of each local class among those of its ring.
pub(super) fn split_class(localization: &Localization, class: &WeakClass) -> (Overorder, Vec<Integer>) {
    let overorder = localization.ring_of(class);
    let ranges = localization.class_ranges(&overorder).zip(&class.numbers);
    let objects = ranges.map(|(range, number)| Integer::from(number - range.start)).collect();
    (overorder, objects)
}
