//! The grammar of labels: `N.i.w.j` for an ideal class, and `g.q.isog-N.i.w.j-d.k` for a polarised abelian variety.
//!
//! This is the only place that reads or writes it. The part `g.q.isog` is the LMFDB's name of an isogeny class, whose
//! coefficients are decoded in `text/isogeny.rs`.

use std::fmt;
use std::str::FromStr;

use crate::arithmetic::Integer;
use crate::runtime::{Error, Result, limits};

/// The name N.i.w.j of an ideal class. All four count from 1.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Label {
    /// N, the index of the multiplicator ring S in the maximal order.
    pub index: Integer,
    /// i, the rank of S among the overorders of that index.
    pub ring: Integer,
    /// w, the rank of the weak class among those with the ring S.
    pub weak_class: Integer,
    /// j, the rank of the element of Pic(S).
    pub picard_class: Integer,
}

/// The name d.k of a polarisation among those of one variety.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PolarizationLabel {
    /// d, its degree.
    pub degree: Integer,
    /// k, its rank among those of that degree, from 1.
    pub number: Integer,
}

/// The name `g.q.isog-N.i.w.j-d.k` of an abelian variety, of which the first and the last part may be missing.
///
/// ```
/// let label: icm::VarietyLabel = "2.5.a_g-1.1.1.1-4.2".parse()?;
/// assert_eq!(label.isogeny_class.as_deref(), Some("2.5.a_g"));
/// assert_eq!(label.polarization.unwrap().degree, 4.into());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct VarietyLabel {
    /// `g.q.isog`, as it was written. [`IsogenyClass::parse`](crate::IsogenyClass::parse) checks it.
    pub isogeny_class: Option<String>,
    /// N.i.w.j.
    pub ideal_class: Label,
    /// d.k.
    pub polarization: Option<PolarizationLabel>,
}

/// Exactly `COUNT` positive integers in plain digits, with dots between them.
fn read_counters<const COUNT: usize>(text: &str) -> Option<[Integer; COUNT]> {
    let mut counters = Vec::new();
    for digits in text.splitn(COUNT + 1, '.') {
        let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit()) && !digits.starts_with('0');
        if !is_plain || digits.len() > limits::DIGITS {
            return None;
        }
        counters.push(digits.parse().ok()?);
    }
    counters.try_into().ok()
}

impl FromStr for Label {
    type Err = Error;

    fn from_str(text: &str) -> Result<Label> {
        let Some([index, ring, weak_class, picard_class]) = read_counters(text.trim()) else {
            return Err(Error::BadInput(
                "a label is N.i.w.j, with four positive integers, as in 9.1.1.56".into(),
            ));
        };
        Ok(Label { index, ring, weak_class, picard_class })
    }
}

impl PolarizationLabel {
    /// The refusal of a label whose d.k is missing or malformed.
    pub(crate) fn refusal() -> Error {
        Error::BadInput("the label of a polarisation is N.i.w.j-d.k, as in 1.1.1.2-1.2".into())
    }

    fn read(text: &str) -> Result<PolarizationLabel> {
        let [degree, number] = read_counters(text).ok_or_else(PolarizationLabel::refusal)?;
        Ok(PolarizationLabel { degree, number })
    }
}

impl FromStr for VarietyLabel {
    type Err = Error;

    fn from_str(text: &str) -> Result<VarietyLabel> {
        let mut rest = text.trim();
        let mut isogeny_class = None;
        // Only the name of an isogeny class has letters.
        if let Some((first, others)) = rest.split_once('-')
            && first.contains(char::is_alphabetic)
        {
            isogeny_class = Some(first.to_string());
            rest = others;
        }
        match rest.split_once('-') {
            None => Ok(VarietyLabel { isogeny_class, ideal_class: rest.parse()?, polarization: None }),
            Some((ideal_class, polarization)) => Ok(VarietyLabel {
                isogeny_class,
                ideal_class: ideal_class.parse()?,
                polarization: Some(PolarizationLabel::read(polarization)?),
            }),
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}.{}.{}", self.index, self.ring, self.weak_class, self.picard_class)
    }
}

impl fmt::Display for PolarizationLabel {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}", self.degree, self.number)
    }
}

impl fmt::Display for VarietyLabel {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if let Some(isogeny_class) = &self.isogeny_class {
            write!(formatter, "{isogeny_class}-")?;
        }
        write!(formatter, "{}", self.ideal_class)?;
        if let Some(polarization) = &self.polarization {
            write!(formatter, "-{polarization}")?;
        }
        Ok(())
    }
}
