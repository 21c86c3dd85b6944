//! A polarised variety as users see it. The polarisations are found in `polarizations/listing.rs`.

use std::fmt;

use super::class::IsogenyClass;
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
    variety: Variety,
    label: PolarizationLabel,
    element: Element,
    automorphisms: Vec<Integer>,
}

impl Variety {
    /// The polarisations of a degree up to isomorphism, in the order of their labels. Degree 1 means principal.
    /// Each has been checked exactly. The class must be ordinary.
    pub fn polarizations(&self, degree: &Integer, options: &Options) -> Result<Vec<Polarization>> {
        let class = &self.class;
        class.require_ordinary("polarisations")?;
        run(options, || {
            let submodules = class.submodules(degree)?;
            let elements = class.lister().polarizations(&self.position, &submodules, class.current_type())?;
            let polarization = |(number, element): (usize, Element)| Polarization {
                variety: self.clone(),
                label: PolarizationLabel { degree: degree.clone(), number: number.into() },
                element,
                automorphisms: class.lister().automorphism_group(&self.position),
            };
            Ok((1..).zip(elements).map(polarization).collect())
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

    /// The class of the pair (I, λ), for any ideal I of Z\[x, q/x\] and a polarisation λ of it.
    pub fn polarization_of(
        &self,
        ideal: &Ideal,
        element: &Element,
        options: &Options,
    ) -> Result<Polarization> {
        self.require_ordinary("polarisations")?;
        run(options, || {
            ideal.algebra().require_same(element.algebra())?;
            let variety = self.variety_of(ideal, options)?;
            let degree = self.lister().test(self.current_type()).degree(ideal.lattice(), element);
            let degree = degree
                .map_err(|cause| Error::BadInput(format!("the element is not a polarisation: {cause}")))?;

            // (I, λ) is isomorphic to (αI, λ / (α ᾱ)), and α takes I to the distinguished ideal.
            let order = self.frobenius_order();
            let alpha = order.labels().multiplier(ideal, &variety.position)?;
            let moved = element.divided_by(&(&alpha * &order.conjugation.element(&alpha)));
            let distinguished = self.lister().distinguished_form(&variety.position, &moved)?;

            let mut listed = variety.polarizations(&degree, options)?.into_iter();
            let found = listed.find(|polarization| polarization.element == distinguished);
            found.ok_or_else(|| Error::Internal("a polarisation is missing from the list".into()))
        })
    }
}

impl Polarization {
    /// The variety.
    pub fn variety(&self) -> &Variety {
        &self.variety
    }

    /// The parts of its label.
    pub fn label(&self) -> VarietyLabel {
        VarietyLabel { polarization: Some(self.label.clone()), ..self.variety.label() }
    }

    /// \[I^∨ : λI\].
    pub fn degree(&self) -> &Integer {
        &self.label.degree
    }

    /// λ, on the variety's distinguished [ideal](Variety::ideal) I.
    pub fn element(&self) -> &Element {
        &self.element
    }

    /// The invariants of the group of automorphisms of the pair: the roots of unity of the endomorphism ring.
    pub fn automorphism_group(&self) -> &[Integer] {
        &self.automorphisms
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
