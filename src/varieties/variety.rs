//! One variety as users see it: its label, ideal, points, dual and factors.

use std::fmt;

use super::class::IsogenyClass;
use super::small_ideals::small_ideal;
use crate::algebra::{Ideal, Lattice, Order};
use crate::arithmetic::Integer;
use crate::collections::Listing;
use crate::labels::{LabelTable, Position, PresentedIdeal, VarietyLabel};
use crate::runtime::{Options, Result, require, run};

/// An abelian variety up to isomorphism, in an [`IsogenyClass`]. It displays as its label `g.q.isog-N.i.w.j`.
///
/// Varieties are equal if their labels are. The CM type of the class matters only for their polarisations.
#[derive(Clone)]
pub struct Variety {
    pub(super) class: IsogenyClass,
    pub(super) position: Position,
}

impl IsogenyClass {
    /// The varieties in the order of their labels.
    pub fn iter(&self, options: &Options) -> Result<Listing<Variety>> {
        Listing::new(self.size(), options, || {
            let class = self.clone();
            let labels = self.frobenius_order().labels().clone();
            move |index: &Integer| class.variety_at(labels.position_at(index))
        })
    }

    /// The variety with a label such as `2.109.af_bz-9.1.1.56`, or `9.1.1.56` for short.
    pub fn variety(&self, label: &str, options: &Options) -> Result<Variety> {
        let label: VarietyLabel = label.parse()?;
        require!(
            label.polarization.is_none(),
            "{label} names a polarisation; the label of a variety ends in N.i.w.j"
        );
        self.variety_with_label(&label, options)
    }

    /// The variety that a label starts with.
    pub(super) fn variety_with_label(&self, label: &VarietyLabel, options: &Options) -> Result<Variety> {
        let is_ours = label.isogeny_class.as_ref().is_none_or(|class| class == self.label());
        require!(is_ours, "the label belongs to another isogeny class than {self}");
        run(options, || {
            Ok(self.variety_at(self.frobenius_order().labels().position_of_label(&label.ideal_class)?))
        })
    }

    /// The variety of an ideal of Z\[x, q/x\].
    pub fn variety_of(&self, ideal: &Ideal, options: &Options) -> Result<Variety> {
        run(options, || Ok(self.variety_at(self.frobenius_order().labels().position_of_ideal(ideal)?)))
    }

    pub(super) fn variety_at(&self, position: Position) -> Variety {
        Variety { class: self.clone(), position }
    }
}

impl Variety {
    pub(super) fn labels(&self) -> &LabelTable {
        self.class.frobenius_order().labels()
    }

    pub(super) fn presented(&self) -> PresentedIdeal {
        self.labels().presented_at(&self.position)
    }

    pub(super) fn small_lattice(&self) -> Lattice {
        small_ideal(self.class.frobenius_order(), &self.presented())
    }

    /// Its isogeny class.
    pub fn isogeny_class(&self) -> &IsogenyClass {
        &self.class
    }

    /// The parts of its label.
    pub fn label(&self) -> VarietyLabel {
        VarietyLabel {
            isogeny_class: Some(self.class.label().into()),
            ideal_class: self.labels().label(&self.position),
            polarization: None,
        }
    }

    /// Its position in [`IsogenyClass::iter`].
    pub fn index(&self) -> Integer {
        self.labels().index(&self.position)
    }

    /// The distinguished ideal. Its entries can have as many digits as the Picard group has elements.
    pub fn ideal(&self, options: &Options) -> Result<Ideal> {
        run(options, || Ok(self.labels().distinguished_ideal(&self.position)))
    }

    /// Another ideal in its class, which has a small index in the endomorphism ring however large the class is. It is
    /// the same on every run, but may change with the version of this library or of PARI.
    pub fn small_ideal(&self, options: &Options) -> Result<Ideal> {
        run(options, || Ok(Ideal(self.small_lattice())))
    }

    /// The multiplicator ring of those ideals.
    pub fn endomorphism_ring(&self) -> Order {
        Order::from_ring(self.labels().ring(&self.position).lattice.clone())
    }

    /// The invariants of the group of points over F_(q^extension).
    pub fn point_group(&self, extension: usize, options: &Options) -> Result<Vec<Integer>> {
        run(options, || Ok(self.class.point_group(&self.position, extension)))
    }

    /// The a-number, which is the dimension of Hom(α_p, A). It is 0 exactly if the class is ordinary.
    pub fn a_number(&self, options: &Options) -> Result<usize> {
        run(options, || {
            Ok(self.class.frobenius_order().a_number(self.labels().weak_representative(&self.position)))
        })
    }

    /// The dual variety, in an ordinary class.
    pub fn dual(&self, options: &Options) -> Result<Variety> {
        self.class.require_ordinary("duals")?;
        run(options, || Ok(self.class.variety_at(self.class.duals().dual(&self.position))))
    }

    /// The indecomposable varieties whose product this is, sorted by their Weil polynomials from the constant term up.
    /// The class of each has its part of the CM type, so that every polarisation is a product of polarisations of them.
    pub fn factors(&self, options: &Options) -> Result<Vec<Variety>> {
        run(options, || {
            let factors = self.class.products().proper_factors(&self.position);
            if factors.is_empty() {
                return Ok(vec![self.clone()]);
            }
            Ok(factors
                .into_iter()
                .map(|factor| self.class.factor_class(&factor.class).variety_at(factor.position))
                .collect())
        })
    }
}

impl PartialEq for Variety {
    fn eq(&self, other: &Variety) -> bool {
        self.class.weil_polynomial() == other.class.weil_polynomial() && self.position == other.position
    }
}

impl Eq for Variety {}

impl fmt::Display for Variety {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(&self.label(), formatter)
    }
}

impl fmt::Debug for Variety {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
