//! One isogeny as users see it.

use std::fmt;
use std::sync::Arc;

use super::class::IsogenyClass;
use super::isogenies::{Arrow, Direction, Edge, EdgeInvariants, edge_invariants};
use super::variety::Variety;
use crate::algebra::{Element, Ideal, Lattice};
use crate::arithmetic::Integer;
use crate::classes::isomorphism;
use crate::runtime::{Error, Options, Result, run};

/// An isogeny between two varieties of one [`IsogenyClass`]. For ideals I and J of its ends it is an element α with αI
/// ⊆ J, and its degree is \[J : αI\].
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
    map: Map,
    /// Only a minimal isogeny has these.
    invariants: Option<EdgeInvariants>,
    /// Only the result of a search has this.
    least_degree: Option<LeastDegree>,
}

#[derive(Clone)]
enum Map {
    /// For a listed edge. Its element costs a principal ideal test, and is found on request.
    Arrow(Arc<Arrow>),
    /// α for the small ideals.
    Element(Element),
}

/// What a search has shown of the least degree between two varieties.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum LeastDegree {
    Proved,
    Bounded,
}

/// αI, if α is an isogeny from I to J. A zero divisor is none.
fn image(element: &Element, source: &Lattice, target: &Lattice) -> Option<Lattice> {
    source.scaled(element).filter(|image| target.contains(image))
}

fn failed_check() -> Error {
    Error::Internal("an isogeny failed its check".into())
}

/// β that takes the small ideal of a variety to another of its ideals. The way back divides by the same β, so that an
/// element comes back unchanged, and not times a unit.
fn from_small_ideal(variety: &Variety, ideal: &Lattice) -> Result<Element> {
    let ring = variety.labels().ring(&variety.position).overorder.clone();
    isomorphism::known(variety.class.monoid().presentation(), ring, &variety.small_lattice(), ideal).element()
}

impl IsogenyClass {
    /// The isogeny that an element α with αI ⊆ J is, for any ideals I and J of Z\[x, q/x\].
    pub fn isogeny_of(
        &self,
        source: &Ideal,
        target: &Ideal,
        element: &Element,
        options: &Options,
    ) -> Result<Isogeny> {
        run(options, || {
            let from = self.variety_of(source, options)?;
            let to = self.variety_of(target, options)?;
            source.algebra().require_same(element.algebra())?;
            image(element, source.lattice(), target.lattice()).ok_or_else(|| {
                Error::BadInput(
                    "the element is not an isogeny: it is a zero divisor, or does not take the first ideal into the second"
                        .into(),
                )
            })?;
            let from_small = element * &from_small_ideal(&from, source.lattice())?;
            let small_element = from_small.divided_by(&from_small_ideal(&to, target.lattice())?);
            Isogeny::of_small_element(&from, &to, small_element, None)
        })
    }
}

impl Isogeny {
    pub(super) fn of_edge(source: Variety, Edge { arrow, target, invariants }: Edge) -> Isogeny {
        let target = source.class.variety_at(source.labels().position_of_presented(&target));
        let degree = arrow.degree.clone();
        Isogeny {
            source,
            target,
            degree,
            map: Map::Arrow(arrow),
            invariants: Some(invariants),
            least_degree: None,
        }
    }

    /// From α for the small ideals, which is checked exactly.
    pub(super) fn of_small_element(
        source: &Variety,
        target: &Variety,
        element: Element,
        least_degree: Option<LeastDegree>,
    ) -> Result<Isogeny> {
        let target_ideal = target.small_lattice();
        let image = image(&element, &source.small_lattice(), &target_ideal).ok_or_else(failed_check)?;
        Ok(Isogeny {
            source: source.clone(),
            target: target.clone(),
            degree: target_ideal.index(&image).into_integer(),
            map: Map::Element(element),
            invariants: edge_invariants(source.class.frobenius_order(), &image, &target_ideal),
            least_degree,
        })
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

    /// How it changes the endomorphism ring, if it is *minimal*: of a degree above 1, and no composite of two such
    /// isogenies. Every edge of an [`IsogenyGraph`](crate::IsogenyGraph) is minimal.
    pub fn direction(&self) -> Option<Direction> {
        self.invariants.as_ref().map(|invariants| invariants.direction)
    }

    /// If it is minimal, the number of subgroups to which the automorphisms of the source take its kernel. They all
    /// give one edge. The number is 1 unless the target has a smaller ring.
    pub fn kernels(&self) -> Option<&Integer> {
        self.invariants.as_ref().map(|invariants| &invariants.kernels)
    }

    /// Whether it comes from [`Variety::least_isogeny`], and that has proved that no isogeny between its ends has a
    /// smaller degree.
    pub fn is_proved_least(&self) -> bool {
        self.least_degree == Some(LeastDegree::Proved)
    }

    /// α for the distinguished [ideals](Variety::ideal) of its ends, checked exactly.
    pub fn element(&self, options: &Options) -> Result<Element> {
        run(options, || {
            let [source, target] =
                [&self.source, &self.target].map(|end| end.labels().distinguished_lattice(&end.position));
            let into_target = &self.small_element(options)? * &from_small_ideal(&self.target, &target)?;
            self.checked(into_target.divided_by(&from_small_ideal(&self.source, &source)?), &source, &target)
        })
    }

    /// α for the [small ideals](Variety::small_ideal) of its ends, checked exactly.
    pub fn small_element(&self, options: &Options) -> Result<Element> {
        run(options, || match &self.map {
            Map::Arrow(arrow) => {
                let [source, target] = [&self.source, &self.target].map(Variety::small_lattice);
                self.checked(arrow.element(self.source.class.monoid(), &source, &target)?, &source, &target)
            }
            Map::Element(element) => Ok(element.clone()),
        })
    }

    fn checked(&self, element: Element, source: &Lattice, target: &Lattice) -> Result<Element> {
        let degree = image(&element, source, target).map(|image| target.index(&image).into_integer());
        if degree.as_ref() == Some(&self.degree) { Ok(element) } else { Err(failed_check()) }
    }
}

/// The labels of its ends and its degree, with its direction and what a search has shown of the least degree.
impl fmt::Display for Isogeny {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} -> {} of degree {}", self.source, self.target, self.degree)?;
        self.direction().iter().try_for_each(|direction| write!(formatter, ", {direction}"))?;
        formatter.write_str(match self.least_degree {
            Some(LeastDegree::Proved) => ", the least",
            Some(LeastDegree::Bounded) => ", only a bound for the least",
            None => "",
        })
    }
}

impl fmt::Debug for Isogeny {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
