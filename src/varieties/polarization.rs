//! A polarised variety with its label, as users see it. The polarisations are found in `polarizations/listing.rs`.

use std::fmt;

use super::class::IsogenyClass;
use super::polarizations::Submodules;
use super::polarized_ideal::PolarizedIdeal;
use super::surfaces::SurfaceKind;
use super::variety::Variety;
use crate::algebra::{Element, Ideal};
use crate::arithmetic::Integer;
use crate::labels::{PolarizationLabel, VarietyLabel};
use crate::runtime::{Error, Options, Result, run};

/// A polarised variety up to isomorphism. It displays as its label `g.q.isog-N.i.w.j-d.k`.
///
/// A label means another element for each CM type, so polarisations for different types are never equal.
#[derive(Clone, PartialEq, Eq)]
pub struct Polarization {
    /// On the distinguished ideal.
    pub(super) pair: PolarizedIdeal,
    label: PolarizationLabel,
}

impl Variety {
    /// The polarisations of a degree up to isomorphism, in the order of their labels. Degree 1 means principal.
    /// Each has been checked exactly. The class must be ordinary.
    ///
    /// They are as large as the distinguished [ideal](Self::ideal). If that is too large, take the
    /// [`small_polarizations`](Self::small_polarizations).
    pub fn polarizations(&self, degree: &Integer, options: &Options) -> Result<Vec<Polarization>> {
        self.class.require_ordinary("polarisations")?;
        run(options, || self.labelled_polarizations(&*self.class.submodules(degree)?))
    }

    fn labelled_polarizations(&self, submodules: &Submodules) -> Result<Vec<Polarization>> {
        let degree = &submodules.degree;
        let elements =
            self.class.lister().polarizations(&self.position, submodules, self.class.current_type())?;
        let polarization = |(number, element): (usize, Element)| Polarization {
            pair: PolarizedIdeal::new(
                self,
                self.labels().distinguished_lattice(&self.position),
                element,
                degree,
            ),
            label: PolarizationLabel { degree: degree.clone(), number: number.into() },
        };
        Ok((1..).zip(elements).map(polarization).collect())
    }
}

impl PolarizedIdeal {
    /// Its isomorphism class, with the label.
    ///
    /// The label is a rank among all the polarisations of this degree on the distinguished ideal. If the degree or that
    /// ideal is too large to list them, this is [`Error::LimitReached`] at once.
    pub fn identify(&self, options: &Options) -> Result<Polarization> {
        let variety = self.variety();
        let order = variety.class.frobenius_order();
        let identify = || {
            let listed = variety
                .labelled_polarizations(&Submodules::limited(&order.real_algebra().algebra, self.degree()))?;
            // An elliptic curve has only one. That spares a principal ideal test, whose input may be huge.
            if let [only] = &listed[..] {
                return Ok(only.clone());
            }

            // (I, λ) is isomorphic to (αI, λ / (α ᾱ)), and α takes I to the distinguished ideal.
            let alpha = order.labels().multiplier(&self.ideal(), &variety.position)?;
            let moved = self.element().divided_by(&(&alpha * &order.conjugation.element(&alpha)));
            let distinguished = variety.class.lister().distinguished_form(&variety.position, &moved)?;

            let found = listed.into_iter().find(|polarization| *polarization.element() == distinguished);
            found.ok_or_else(|| Error::Internal("a polarisation is missing from the list".into()))
        };
        run(options, identify).map_err(|error| match error {
            Error::LimitReached(cause) => Error::LimitReached(format!(
                "the label of the polarisation is out of reach: {cause}. Its variety is {variety}, and its degree is {}",
                self.degree()
            )),
            other => other,
        })
    }
}

impl IsogenyClass {
    /// The polarisation with a label such as `2.109.af_bz-1.1.1.2-1.2`, or `1.1.1.2-1.2` for short.
    pub fn polarization(&self, label: &str, options: &Options) -> Result<Polarization> {
        let label: VarietyLabel = label.parse()?;
        let wanted = label.polarization.as_ref().ok_or_else(PolarizationLabel::refusal)?;
        let variety = self.variety_with_label(&label, options)?;

        let all = variety.polarizations(&wanted.degree, options)?;
        let count = all.len();
        all.into_iter().find(|polarization| polarization.label == *wanted).ok_or_else(|| {
            let degree = &wanted.degree;
            Error::BadInput(format!("the number of polarisations of degree {degree} on {variety} is {count}"))
        })
    }

    /// The class of the pair (I, λ), for any ideal I of Z\[x, q/x\] and a polarisation λ of it. For its variety and its
    /// degree alone, [`polarized_ideal`](Self::polarized_ideal) is quicker, and has no limit on their size.
    pub fn polarization_of(
        &self,
        ideal: &Ideal,
        element: &Element,
        options: &Options,
    ) -> Result<Polarization> {
        run(options, || self.polarized_ideal(ideal, element, options)?.identify(options))
    }
}

impl Polarization {
    /// The variety.
    pub fn variety(&self) -> &Variety {
        self.pair.variety()
    }

    /// The parts of its label.
    pub fn label(&self) -> VarietyLabel {
        VarietyLabel { polarization: Some(self.label.clone()), ..self.variety().label() }
    }

    /// \[I^∨ : λI\].
    pub fn degree(&self) -> &Integer {
        &self.label.degree
    }

    /// λ, on the variety's distinguished [ideal](Variety::ideal) I.
    pub fn element(&self) -> &Element {
        self.pair.element()
    }

    /// The invariants of the group of automorphisms of the pair: the roots of unity of the endomorphism ring.
    pub fn automorphism_group(&self) -> &[Integer] {
        self.pair.automorphism_group()
    }

    /// For a principally polarised surface, whether it is a Jacobian, a product or a Weil restriction.
    pub fn surface_kind(&self, options: &Options) -> Result<Option<SurfaceKind>> {
        self.pair.surface_kind(options)
    }
}

impl fmt::Display for Polarization {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(&self.label(), formatter)
    }
}

impl fmt::Debug for Polarization {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
