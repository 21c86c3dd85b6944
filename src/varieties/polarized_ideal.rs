//! An ideal with a polarisation of it, as users see it. Unlike the pair that a label names, it can be small.

use std::fmt;
use std::sync::Arc;

use super::class::IsogenyClass;
use super::surfaces::{SurfaceKind, Surfaces};
use super::variety::Variety;
use crate::algebra::{Element, Ideal, Lattice};
use crate::arithmetic::Integer;
use crate::runtime::{Error, Options, Result, run};

/// A polarised variety as a pair (I, λ): any ideal I of the variety, and a polarisation λ of I. That is an imaginary
/// element, positive on the CM type, that takes I into its dual I^∨.
///
/// Two are equal if their ideals and their elements are. To compare them up to isomorphism,
/// [`identify`](Self::identify) them.
///
/// ```
/// use icm::{IsogenyClass, Options};
/// let options = Options::default();
/// let class = IsogenyClass::parse("x^2 - 123x + 10^15 + 37", &options)?;
/// let variety = class.iter(&options)?.get(&5_000_000.into())?;
/// assert!(variety.ideal(&options).is_err(), "the distinguished ideal has millions of digits");
/// let pairs = variety.small_polarizations(&1.into(), &options)?;
/// assert_eq!(pairs[0].ideal(), variety.small_ideal(&options)?);
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct PolarizedIdeal {
    variety: Variety,
    ideal: Arc<Lattice>,
    element: Element,
    degree: Integer,
    automorphisms: Vec<Integer>,
}

impl Variety {
    /// The polarisations of a degree up to isomorphism, on the [small ideal](Self::small_ideal). They are as many as
    /// the [`polarizations`](Self::polarizations), but not in the same order. Each has been checked exactly.
    pub fn small_polarizations(&self, degree: &Integer, options: &Options) -> Result<Vec<PolarizedIdeal>> {
        let class = &self.class;
        class.require_ordinary("polarisations")?;
        run(options, || {
            let submodules = class.submodules(degree)?;
            let ideal = Arc::new(self.small_lattice());
            let elements = class.lister().polarizations_of_ideal(
                &self.position,
                &ideal,
                &submodules,
                class.current_type(),
            )?;
            Ok(elements
                .into_iter()
                .map(|element| PolarizedIdeal::new(self, ideal.clone(), element, degree))
                .collect())
        })
    }
}

impl IsogenyClass {
    /// The pair of an ideal of Z\[x, q/x\] and a polarisation of it. It refuses any other element, with the cause.
    pub fn polarized_ideal(
        &self,
        ideal: &Ideal,
        element: &Element,
        options: &Options,
    ) -> Result<PolarizedIdeal> {
        self.require_ordinary("polarisations")?;
        run(options, || {
            ideal.algebra().require_same(element.algebra())?;
            let variety = self.variety_of(ideal, options)?;
            let degree = self.lister().test(self.current_type()).degree(ideal.lattice(), element);
            let degree = degree
                .map_err(|cause| Error::BadInput(format!("the element is not a polarisation: {cause}")))?;
            Ok(PolarizedIdeal::new(&variety, Arc::new(ideal.lattice().clone()), element.clone(), &degree))
        })
    }
}

impl PolarizedIdeal {
    /// The element is known to be a polarisation of this degree, on an ideal of the variety.
    pub(super) fn new(
        variety: &Variety,
        ideal: Arc<Lattice>,
        element: Element,
        degree: &Integer,
    ) -> PolarizedIdeal {
        let automorphisms = variety.class.lister().automorphism_group(&variety.position);
        PolarizedIdeal { variety: variety.clone(), ideal, element, degree: degree.clone(), automorphisms }
    }

    /// The variety of I.
    pub fn variety(&self) -> &Variety {
        &self.variety
    }

    /// I.
    pub fn ideal(&self) -> Ideal {
        Ideal(Lattice::clone(&self.ideal))
    }

    /// λ.
    pub fn element(&self) -> &Element {
        &self.element
    }

    /// \[I^∨ : λI\].
    pub fn degree(&self) -> &Integer {
        &self.degree
    }

    /// The invariants of the group of automorphisms of the pair: the roots of unity of the endomorphism ring.
    pub fn automorphism_group(&self) -> &[Integer] {
        &self.automorphisms
    }

    /// For a principally polarised surface, whether it is a Jacobian, a product or a Weil restriction. For any other
    /// pair it is `None`.
    pub fn surface_kind(&self, options: &Options) -> Result<Option<SurfaceKind>> {
        run(options, || {
            let surfaces =
                Surfaces::new(self.variety.class.frobenius_order()).filter(|_| self.degree.is_one());
            let ring = &self.variety.labels().ring(&self.variety.position).lattice;
            Ok(surfaces.map(|surfaces| surfaces.kind(ring, &self.ideal, &self.element)))
        })
    }
}

/// The label of the variety, the ideal and the element.
impl fmt::Display for PolarizedIdeal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} as <{}> with the polarisation {}", self.variety, self.ideal, self.element)
    }
}

impl fmt::Debug for PolarizedIdeal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
