//! One isogeny as users see it, and the questions about the isogenies from one variety. The work is done in
//! `isogenies/`.

use std::fmt;
use std::sync::Arc;

use super::isogenies::{Arrow, Direction, Edge, OutgoingEdges, degree_of, search_up_to, short_isogeny};
use super::variety::Variety;
use crate::algebra::{Element, Ideal, Lattice};
use crate::arithmetic::Integer;
use crate::collections::Listing;
use crate::runtime::{Error, Options, Result, has_deadline, limits, require, run, unless_limited};

/// An isogeny between two varieties of one [`IsogenyClass`](crate::IsogenyClass), up to the automorphisms of both. For
/// ideals I and J of its ends it is an element α with αI ⊆ J, and its degree is \[J : αI\].
///
/// ```
/// use icm::{IsogenyClass, Options};
/// let options = Options::default();
/// let class = IsogenyClass::parse("x^2 - 6x + 101", &options)?;
/// let source = class.variety("1.1.1.1", &options)?;
/// let isogeny = source.least_isogeny(&class.variety("4.1.1.2", &options)?, &options)?;
/// assert!(isogeny.is_proved_least());
/// let image = source.ideal(&options)?.scaled(&isogeny.element(&options)?)?;
/// assert_eq!(isogeny.target().ideal(&options)?.index(&image)?.0, *isogeny.degree());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct Isogeny {
    source: Variety,
    target: Variety,
    degree: Integer,
    origin: Origin,
}

#[derive(Clone)]
enum Origin {
    /// An edge of an isogeny graph. Its element is found on request.
    Edge { arrow: Arc<Arrow>, kernels: Integer },
    /// The result of a search for the least degree, with its element for the small ideals.
    Search { element: Element, is_least: bool },
}

impl Isogeny {
    pub(super) fn of_edge(source: Variety, Edge { arrow, target, kernels }: Edge) -> Isogeny {
        let target = source.class.variety_at(source.labels().position_of_presented(&target));
        Isogeny { source, target, degree: arrow.degree.clone(), origin: Origin::Edge { arrow, kernels } }
    }

    /// The variety on which it is defined.
    pub fn source(&self) -> &Variety {
        &self.source
    }

    /// The variety onto which it maps.
    pub fn target(&self) -> &Variety {
        &self.target
    }

    /// The order of its kernel.
    pub fn degree(&self) -> &Integer {
        &self.degree
    }

    /// For an edge of an isogeny graph, how it changes the endomorphism ring.
    pub fn direction(&self) -> Option<Direction> {
        match &self.origin {
            Origin::Edge { arrow, .. } => Some(arrow.direction),
            Origin::Search { .. } => None,
        }
    }

    /// For an edge, the number of subgroups of the source that its automorphisms take to the kernel. It is 1 unless the
    /// edge descends.
    pub fn kernels(&self) -> Option<&Integer> {
        match &self.origin {
            Origin::Edge { kernels, .. } => Some(kernels),
            Origin::Search { .. } => None,
        }
    }

    /// Whether [`Variety::least_isogeny`] has proved that no isogeny between its ends has a smaller degree.
    pub fn is_proved_least(&self) -> bool {
        matches!(self.origin, Origin::Search { is_least: true, .. })
    }

    /// α for the distinguished [ideals](Variety::ideal) of its ends, checked exactly.
    pub fn element(&self, options: &Options) -> Result<Element> {
        run(options, || {
            let labels = self.source.labels();
            let [source, target] =
                [&self.source, &self.target].map(|end| labels.distinguished_lattice(&end.position));
            let element = match &self.origin {
                Origin::Edge { arrow, .. } => arrow.element(&labels.monoid, &source, &target)?,
                Origin::Search { element, .. } => {
                    let from_small =
                        |end: &Variety| labels.multiplier(&Ideal(end.small_lattice()), &end.position);
                    (element * &from_small(&self.target)?).divided_by(&from_small(&self.source)?)
                }
            };
            self.checked(element, &source, &target)
        })
    }

    /// α for the [small ideals](Variety::small_ideal) of its ends, checked exactly.
    pub fn small_element(&self, options: &Options) -> Result<Element> {
        run(options, || match &self.origin {
            Origin::Edge { arrow, .. } => {
                let [source, target] = [&self.source, &self.target].map(Variety::small_lattice);
                self.checked(arrow.element(self.source.class.monoid(), &source, &target)?, &source, &target)
            }
            Origin::Search { element, .. } => Ok(element.clone()),
        })
    }

    fn checked(&self, element: Element, source: &Lattice, target: &Lattice) -> Result<Element> {
        if degree_of(&element, source, target)? != self.degree {
            return Err(Error::Internal("an isogeny has the wrong degree".into()));
        }
        Ok(element)
    }
}

impl Variety {
    /// The edges that leave this variety in the [isogeny graph](crate::IsogenyGraph) for a degree, by increasing degree.
    /// Their targets are its neighbours. The rest of the graph is not computed.
    pub fn neighbors(&self, degree: &Integer, options: &Options) -> Result<Listing<Isogeny>> {
        run(options, || {
            let primes = self.class.kernel_primes().dividing(degree)?;
            let source = self.presented();
            let outgoing = OutgoingEdges::new(self.class.frobenius_order(), &primes, &source.weak_class);
            let variety = self.clone();
            Listing::new(&outgoing.count.clone(), options, || {
                move |number: &Integer| {
                    Isogeny::of_edge(variety.clone(), outgoing.edge(&source.picard_class, number))
                }
            })
        })
    }

    fn require_isogenous(&self, other: &Variety) -> Result<()> {
        let are_isogenous = self.class.weil_polynomial() == other.class.weil_polynomial();
        require!(are_isogenous, "{self} and {other} lie in different isogeny classes");
        Ok(())
    }

    /// The lattice (J : I) of all homomorphisms to another variety of the class, for their distinguished
    /// [ideals](Self::ideal) I and J. The isogenies are its members that are not zero divisors.
    pub fn homomorphisms(&self, target: &Variety, options: &Options) -> Result<Ideal> {
        self.require_isogenous(target)?;
        run(options, || target.ideal(options)?.colon(&self.ideal(options)?))
    }

    /// The same for their [small ideals](Self::small_ideal).
    pub fn small_homomorphisms(&self, target: &Variety, options: &Options) -> Result<Ideal> {
        self.require_isogenous(target)?;
        run(options, || Ok(Ideal(target.small_lattice().colon(&self.small_lattice()))))
    }

    /// An isogeny of least degree to another variety of the class, checked exactly.
    ///
    /// **If a limit stops the search, this is the best isogeny found, and its degree is only a bound.**
    /// [`Isogeny::is_proved_least`] tells which. The search ends at the time limit or the memory limit of `options`, or
    /// without a time limit at [`limits::SEARCHED_DEGREE`](crate::limits::SEARCHED_DEGREE). Elliptic curves need none.
    pub fn least_isogeny(&self, target: &Variety, options: &Options) -> Result<Isogeny> {
        self.require_isogenous(target)?;
        run(options, || {
            // The target may come from another copy of the class, which has a presentation of its own.
            let target = self.class.variety_at(target.position.clone());
            let [source_ideal, target_ideal] = [self, &target].map(Variety::small_lattice);
            let found = |element: Element, is_least: bool| -> Result<Isogeny> {
                let degree = degree_of(&element, &source_ideal, &target_ideal)?;
                let origin = Origin::Search { element, is_least };
                Ok(Isogeny { source: self.clone(), target: target.clone(), degree, origin })
            };
            if *self == target {
                return found(source_ideal.algebra.unit_element(), true);
            }
            let short_element = short_isogeny(&target_ideal.colon(&source_ideal));
            if self.class.dimension() == 1 {
                return found(short_element, true);
            }

            // After the time limit nothing more can be computed, so the fallback is complete before the search starts.
            let fallback = found(short_element.clone(), false)?;
            let smaller = &fallback.degree - Integer::ONE;
            let bound = if has_deadline() {
                smaller.clone()
            } else {
                smaller.clone().min(limits::SEARCHED_DEGREE.into())
            };
            let search = || {
                let order = self.class.frobenius_order();
                match search_up_to(
                    order,
                    self.class.kernel_primes(),
                    &self.presented(),
                    &target.presented(),
                    &bound,
                )? {
                    Some(element) => found(element, true),
                    None => found(short_element, bound == smaller),
                }
            };
            unless_limited(search).unwrap_or(Ok(fallback))
        })
    }
}

/// The labels of its ends, its degree, and its direction or what is known of the least degree.
impl fmt::Display for Isogeny {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} -> {} of degree {}, ", self.source, self.target, self.degree)?;
        match &self.origin {
            Origin::Edge { arrow, .. } => arrow.direction.fmt(formatter),
            Origin::Search { is_least: true, .. } => formatter.write_str("the least"),
            Origin::Search { is_least: false, .. } => formatter.write_str("only a bound for the least"),
        }
    }
}

impl fmt::Debug for Isogeny {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
