//! Isomorphism of ideals (Algorithm 5), from the cheap tests to the costly one.
//!
//! Weak equivalence and the search for a short generator of (J : I) factor nothing and assume
//! nothing. Only if both leave the question open is a Picard group computed.

mod decision;
mod obstruction;
mod search;

use std::sync::Arc;

pub(crate) use decision::Decision;
pub use obstruction::Obstruction;
pub(crate) use search::Search;

use crate::algebra::{Element, Ideal, Lattice, Order};
use crate::local::Overorder;
use crate::picard::Presentation;
use crate::runtime::{Error, Options, Result, run};

/// Whether two ideals I and J are isomorphic, with the witness or the reason.
///
/// ```
/// use icm::{Options, Order};
/// let options = Options::default();
/// let order = Order::parse("x^2 + 5")?;
/// let i = order.ideal(&order.algebra().parse_elements("2, x + 1")?)?;
/// let j = order.ideal(&order.algebra().parse_elements("3, x + 1")?)?;
/// assert_eq!(i.scaled(&i.isomorphism_to(&j, &options)?.element(&options)?)?, j);
/// assert!(!order.is_principal(&i, &options)?.exists());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct Isomorphism(pub(crate) Decision<Witness>);

/// What yields α with αI = J.
#[derive(Clone)]
pub(crate) struct Witness {
    source: Lattice,
    target: Lattice,
    method: Method,
}

#[derive(Clone)]
enum Method {
    Found(Element),
    /// (J : I) is principal over this overorder, and its generator is not expanded yet.
    Principal {
        presentation: Arc<Presentation>,
        overorder: Overorder,
        colon: Lattice,
        sizes: Option<Vec<f64>>,
    },
}

impl Witness {
    /// α, checked exactly.
    pub fn element(&self) -> Result<Element> {
        let element = self.unchecked()?;
        if self.source.scaled(&element).as_ref() != Some(&self.target) {
            return Err(Error::Internal("an isomorphism failed its check".into()));
        }
        Ok(element)
    }

    /// Whether α is known, so that asking for it costs nothing.
    pub fn is_explicit(&self) -> bool {
        matches!(self.method, Method::Found(_))
    }

    /// α, for a caller that makes its own check.
    pub fn unchecked(&self) -> Result<Element> {
        match &self.method {
            Method::Found(element) => Ok(element.clone()),
            Method::Principal { presentation, overorder, colon, sizes } => {
                presentation.generator(colon, overorder, sizes.as_deref()).expanded()
            }
        }
    }
}

/// The witness for two ideals of an overorder that are known to be isomorphic.
pub(crate) fn known(
    presentation: &Arc<Presentation>,
    overorder: Overorder,
    source: &Lattice,
    target: &Lattice,
) -> Witness {
    let method = match source == target {
        true => Method::Found(source.algebra.unit_element()),
        false => Method::Principal {
            presentation: presentation.clone(),
            overorder,
            colon: target.colon(source),
            sizes: None,
        },
    };
    Witness { source: source.clone(), target: target.clone(), method }
}

/// What a search for a short generator of (J : I) ends with.
pub(crate) enum SearchOutcome {
    Found(Element),
    /// It may leave a guess at the log₂ |σ| of a good generator.
    NotFound {
        sizes: Option<Vec<f64>>,
    },
}

/// Whether αI = J for some α, with I the source and J the target. `search` gets (J : I).
pub(crate) fn decide(
    source: &Lattice,
    target: &Lattice,
    search: impl FnOnce(&Lattice) -> SearchOutcome,
) -> Decision<Witness> {
    let yes = |method| Decision::Yes(Witness { source: source.clone(), target: target.clone(), method });
    let colon = target.colon(source);
    // This is the multiplicator ring of both exactly when they are weakly equivalent (Proposition 4.1).
    let ring = &colon * &source.colon(target);
    if !ring.contains_one() {
        let own = source.multiplicator_ring();
        return Decision::no(match own == target.multiplicator_ring() {
            true => Obstruction::at_prime_dividing(&own.index(&ring).into_integer()),
            false => Obstruction::DifferentMultiplicatorRings,
        });
    }
    let sizes = match search(&colon) {
        SearchOutcome::Found(element) => return yes(Method::Found(element)),
        SearchOutcome::NotFound { sizes } => sizes,
    };
    let presentation = Arc::new(Presentation::of(&Order::from_ring(ring)));
    let overorder = presentation.localization.base_order();
    match presentation.disprove_principal(&colon, &overorder) {
        None => yes(Method::Principal { presentation, overorder, colon, sizes }),
        Some(proof) => Decision::no_by(Obstruction::DifferentPicardClasses, proof),
    }
}

impl Ideal {
    /// Decides whether αI = J for some α, where I is this ideal and J is `target`.
    pub fn isomorphism_to(&self, target: &Ideal, options: &Options) -> Result<Isomorphism> {
        let search = |colon: &Lattice| {
            if self == target {
                return SearchOutcome::Found(colon.algebra.unit_element());
            }
            let found = Search::new(colon, &self.lattice().index(target.lattice()), &[]).generators(None);
            found.into_iter().next().map_or(SearchOutcome::NotFound { sizes: None }, SearchOutcome::Found)
        };
        run(options, || self.with(target, |source, target| Isomorphism(decide(source, target, search))))
    }
}

impl Order {
    /// The principal ideal test: decides whether αR = I for some α.
    pub fn is_principal(&self, ideal: &Ideal, options: &Options) -> Result<Isomorphism> {
        run(options, || ideal.require_ideal_of(self))?;
        self.as_ideal().isomorphism_to(ideal, options)
    }
}

impl Isomorphism {
    /// Whether the ideals are isomorphic.
    pub fn exists(&self) -> bool {
        self.0.reason().is_none()
    }

    /// Why they are not.
    pub fn reason(&self) -> Option<&Obstruction> {
        self.0.reason()
    }

    /// Whether the answer rests on the generalised Riemann hypothesis, or on a probable prime. A yes never does, and a
    /// no seldom.
    pub fn assumes_grh(&self) -> bool {
        self.0.assumes_grh()
    }

    /// If it does, a clause that says why it was not proved.
    pub fn grh_reason(&self) -> Option<String> {
        self.0.unproved().map(ToString::to_string)
    }

    /// α with αI = J, checked exactly. One that is too large to expand is [`Error::LimitReached`].
    pub fn element(&self, options: &Options) -> Result<Element> {
        run(options, || self.0.witness()?.element())
    }
}
