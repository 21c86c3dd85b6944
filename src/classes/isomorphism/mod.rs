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
use crate::local::Localization;
use crate::picard::Presentation;
use crate::runtime::{Error, Options, Result, run};

/// Whether two ideals I and J are isomorphic, with the witness or the reason.
///
/// ```
/// use icm::{Options, Order};
/// let (options, order) = (Options::default(), Order::parse("x^2 + 5")?);
/// let [i, j] = ["2, x + 1", "3, x + 1"].map(|text| order.ideal(&order.algebra().parse_elements(text)?));
/// let (i, j) = (i?, j?);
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
        overorder: Vec<usize>,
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
            Method::Principal { presentation, overorder, colon, sizes } => presentation
                .generator(&presentation.extension(colon), overorder, &colon.denominator, sizes.as_deref())
                .expanded(),
        }
    }
}

/// The witness for two ideals of an overorder that are known to be isomorphic.
pub(crate) fn known(
    presentation: &Arc<Presentation>,
    overorder: Vec<usize>,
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

/// `search` gets (J : I). It returns a generator, or else the sizes that one should be brought near.
pub(crate) fn decide(
    source: &Lattice,
    target: &Lattice,
    search: impl FnOnce(&Lattice) -> std::result::Result<Element, Option<Vec<f64>>>,
) -> Decision<Witness> {
    let yes = |method| Decision::Yes(Witness { source: source.clone(), target: target.clone(), method });
    let colon = target.colon(source);
    // This is the multiplicator ring of both exactly when they are weakly equivalent (Proposition 4.1).
    let ring = &colon * &source.colon(target);
    if !ring.contains_one() {
        let own = source.multiplicator_ring();
        return Decision::no(match own == target.multiplicator_ring() {
            true => Obstruction::at_prime_dividing(&own.index(&ring).0),
            false => Obstruction::DifferentMultiplicatorRings,
        });
    }
    let sizes = match search(&colon) {
        Ok(element) => return yes(Method::Found(element)),
        Err(sizes) => sizes,
    };
    let presentation = Arc::new(Presentation::new(Arc::new(Localization::new(&Order::from_ring(ring)))));
    let overorder = vec![0; presentation.localization.primes.len()];
    if presentation.is_principal(&colon, &overorder) {
        yes(Method::Principal { presentation, overorder, colon, sizes })
    } else {
        Decision::No { reason: Obstruction::DifferentPicardClasses, assumes_grh: presentation.assumes_grh }
    }
}

impl Ideal {
    /// Decides whether αI = J for some α, where I is this ideal and J is `target`.
    pub fn isomorphism_to(&self, target: &Ideal, options: &Options) -> Result<Isomorphism> {
        let search = |colon: &Lattice| match self == target {
            true => Ok(colon.algebra.unit_element()),
            false => Search::new(colon, self.0.index(&target.0), &[])
                .generators(None)
                .into_iter()
                .next()
                .ok_or(None),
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

    /// Whether the answer rests on the generalised Riemann hypothesis. A yes never does.
    pub fn assumes_grh(&self) -> bool {
        self.0.assumes_grh()
    }

    /// α with αI = J, checked exactly. One that is too large to expand is [`Error::LimitReached`].
    pub fn element(&self, options: &Options) -> Result<Element> {
        run(options, || self.0.witness()?.element())
    }
}
