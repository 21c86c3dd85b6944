//! What `varieties` prints of one polarisation.

use std::fmt;

use icm::{Element, Integer, Options, Polarization, PolarizedIdeal, Result, SurfaceKind, VarietyLabel};
use serde_json::{Value, json};

use crate::failure::Outcome;
use crate::output::format::{self, group, number, numbers, summary};
use crate::session::Session;

/// A polarisation in the line of its variety.
pub struct Entry {
    /// Only a polarisation of the distinguished ideal has a label.
    label: Option<VarietyLabel>,
    element: Element,
    automorphism_group: Vec<Integer>,
    kind: Option<SurfaceKind>,
}

fn in_words(kind: SurfaceKind) -> &'static str {
    match kind {
        SurfaceKind::Jacobian => "a Jacobian",
        SurfaceKind::Product => "a product",
        SurfaceKind::Restriction => "a Weil restriction",
    }
}

impl Entry {
    pub fn labelled(polarization: &Polarization, options: &Options) -> Result<Entry> {
        Ok(Entry {
            label: Some(polarization.label()),
            element: polarization.element().clone(),
            automorphism_group: polarization.automorphism_group().to_vec(),
            kind: polarization.surface_kind(options)?,
        })
    }

    pub fn unlabelled(pair: &PolarizedIdeal, options: &Options) -> Result<Entry> {
        Ok(Entry {
            label: None,
            element: pair.element().clone(),
            automorphism_group: pair.automorphism_group().to_vec(),
            kind: pair.surface_kind(options)?,
        })
    }

    pub fn json(&self) -> Value {
        let mut json = json!({});
        if let Some(label) = &self.label {
            json["label"] = label.to_string().into();
        }
        json["element"] = format::element(&self.element);
        self.add_invariants(&mut json);
        json
    }

    fn add_invariants(&self, json: &mut Value) {
        json["automorphisms"] = number(&self.automorphism_group.iter().product());
        json["automorphism_group"] = numbers(&self.automorphism_group);
        json["kind"] = self.kind.map(|kind| kind.to_string()).into();
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("polarisation ")?;
        if let Some(degree_and_number) = self.label.as_ref().and_then(|label| label.polarization.as_ref()) {
            write!(formatter, "{degree_and_number} = ")?;
        }
        write!(formatter, "{} with Aut {}", self.element, group(&self.automorphism_group))?;
        self.kind.iter().try_for_each(|&kind| write!(formatter, ", {}", in_words(kind)))
    }
}

/// What is known of an ideal with a polarisation, without looking for their label.
pub fn print_pair(session: &Session, pair: &PolarizedIdeal) -> Outcome {
    let entry = Entry::unlabelled(pair, &session.options)?;
    let cm_type = json!(pair.variety().isogeny_class().cm_type(&session.options)?);
    let mut json =
        json!({"variety": pair.variety().to_string(), "cm_type": cm_type, "degree": number(pair.degree())});
    entry.add_invariants(&mut json);
    session.answer(&json, || {
        let mut lines = vec![
            ("variety", pair.variety().to_string()),
            ("CM type", cm_type.to_string()),
            ("degree", pair.degree().to_string()),
            ("automorphisms", group(&entry.automorphism_group)),
        ];
        lines.extend(entry.kind.map(|kind| ("kind", in_words(kind).into())));
        Ok(summary(lines))
    })
}
