//! The line that `varieties` prints for one variety.

use std::io::{self, Write};

use icm::{Error, Ideal, Integer, Options, Polarization, Result, Variety};
use serde_json::{Value, json};

use super::polarizations::Entry;
use crate::output::format::{self, group};

/// The bytes of an integer of about 150 digits.
const LONG_BYTES: usize = 64;

/// What each line is to show.
pub struct Request {
    /// The degree of the polarisations.
    pub degree: Integer,
    /// The points are those over F_(q^extension).
    pub extension: usize,
    /// Whether the small ideal takes the place of the distinguished one.
    pub is_small: bool,
}

/// An ideal of the variety, with the polarisations on it.
struct Model {
    /// The ideal, or the limit that it passes if it is too large to write down.
    ideal: Result<Ideal>,
    /// `None` unless the class is ordinary, and also if both the ideal and they are too large to write down.
    polarizations: Option<Vec<Entry>>,
}

/// The label of what the user named, if the line is about something that was made from it.
pub enum Origin {
    ExtensionOf(String),
    TwistOf(String),
}

/// What a line says of one variety.
pub struct Line {
    variety: Variety,
    /// There is at least one of these two.
    distinguished: Option<Model>,
    small: Option<Model>,
    point_group: Vec<Integer>,
    a_number: usize,
    /// `None` unless the class is ordinary.
    dual: Option<Variety>,
    /// The indecomposable varieties whose product it is.
    factors: Vec<Variety>,
    /// The origin, and the CM type that the new class took over from it. The type is null unless the class is ordinary.
    origin: Option<(Origin, Value)>,
}

impl Model {
    fn distinguished(variety: &Variety, degree: &Integer, options: &Options) -> Result<Model> {
        let ideal = match variety.ideal(options) {
            Err(error) if !matches!(error, Error::LimitReached(_)) => return Err(error),
            ideal_or_limit => ideal_or_limit,
        };
        if !variety.isogeny_class().is_ordinary() {
            return Ok(Model { ideal, polarizations: None });
        }
        let polarizations = match variety.polarizations(degree, options) {
            Err(Error::LimitReached(_)) if ideal.is_err() => None,
            other => Some(other?.iter().map(|own| Entry::labelled(own, options)).collect::<Result<_>>()?),
        };
        Ok(Model { ideal, polarizations })
    }

    fn small(variety: &Variety, degree: &Integer, options: &Options) -> Result<Model> {
        let mut model = Model { ideal: Ok(variety.small_ideal(options)?), polarizations: None };
        if variety.isogeny_class().is_ordinary() {
            let pairs = variety.small_polarizations(degree, options)?;
            let entries = pairs.iter().map(|pair| Entry::unlabelled(pair, options));
            model.polarizations = Some(entries.collect::<Result<_>>()?);
        }
        Ok(model)
    }

    /// The lattice is written directly, which is quicker than through a `Value`.
    fn write_ideal_as_json(&self, output: &mut Vec<u8>, key: &str) -> io::Result<()> {
        write!(output, ",\"{key}\":")?;
        match &self.ideal {
            Ok(ideal) => format::write_lattice(output, ideal, true),
            Err(cause) => write!(output, "null,\"reason\":{}", json!(cause.to_string()))?,
        }
        Ok(())
    }

    fn polarizations_as_json(&self) -> Value {
        self.polarizations.as_ref().map_or(Value::Null, |all| all.iter().map(Entry::json).collect())
    }

    fn write_text(&self, output: &mut Vec<u8>, name: &str) -> io::Result<()> {
        match &self.ideal {
            Ok(ideal) => write!(output, "; {name} <{ideal}>")?,
            Err(cause) => write!(output, "; {cause}")?,
        }
        self.polarizations.iter().flatten().try_for_each(|entry| write!(output, "; {entry}"))
    }
}

impl Line {
    /// If the distinguished ideal is too large, the small one is added.
    pub fn new(variety: &Variety, request: &Request, options: &Options) -> Result<Line> {
        let mut line = Line::without_ideals(variety, request, options)?;
        if !request.is_small {
            line.distinguished = Some(Model::distinguished(variety, &request.degree, options)?);
        }
        if line.distinguished.as_ref().is_none_or(|model| model.ideal.is_err()) {
            line.small = Some(Model::small(variety, &request.degree, options)?);
        }
        Ok(line)
    }

    /// The line of its variety, with no other polarisation.
    pub fn of_polarization(
        polarization: &Polarization,
        request: &Request,
        options: &Options,
    ) -> Result<Line> {
        let variety = polarization.variety();
        let polarizations = Some(vec![Entry::labelled(polarization, options)?]);
        let distinguished = Some(Model { ideal: Ok(variety.ideal(options)?), polarizations });
        Ok(Line { distinguished, ..Line::without_ideals(variety, request, options)? })
    }

    fn without_ideals(variety: &Variety, request: &Request, options: &Options) -> Result<Line> {
        Ok(Line {
            variety: variety.clone(),
            distinguished: None,
            small: None,
            point_group: variety.point_group(request.extension, options)?,
            a_number: variety.a_number(options)?,
            dual: variety.isogeny_class().is_ordinary().then(|| variety.dual(options)).transpose()?,
            factors: variety.factors(options)?,
            origin: None,
        })
    }

    pub fn with_origin(self, origin: Origin, options: &Options) -> Result<Line> {
        let class = self.variety.isogeny_class();
        let cm_type = class.is_ordinary().then(|| class.cm_type(options)).transpose()?;
        Ok(Line { origin: Some((origin, cm_type.into())), ..self })
    }

    /// Whether it has a distinguished ideal that is far longer than a small one would be. That has an index of about
    /// q^(g²/2) at most.
    pub fn has_long_ideal(&self) -> bool {
        let Some(Model { ideal: Ok(ideal), .. }) = &self.distinguished else { return false };
        let class = self.variety.isogeny_class();
        let small_bytes = class.dimension().pow(2) * class.q().magnitude_bytes().len();
        ideal.basis_matrix()[0][0].magnitude_bytes().len() > small_bytes + LONG_BYTES
    }

    /// Labels need no escapes.
    fn write_json(&self, output: &mut Vec<u8>) -> io::Result<()> {
        write!(output, "{{\"label\":\"{}\"", self.variety)?;
        if let Some(model) = &self.distinguished {
            model.write_ideal_as_json(output, "ideal")?;
        }
        write!(output, ",\"endomorphism_ring\":")?;
        format::write_lattice(output, self.variety.endomorphism_ring().as_ideal(), true);
        write!(output, ",\"point_group\":")?;
        format::write_numbers(output, &self.point_group);
        write!(
            output,
            ",\"a_number\":{},\"dual\":{},\"factors\":{}",
            self.a_number,
            json!(self.dual.as_ref().map(Variety::to_string)),
            Value::from_iter(self.factors.iter().map(Variety::to_string)),
        )?;
        if let Some(model) = &self.distinguished {
            write!(output, ",\"polarizations\":{}", model.polarizations_as_json())?;
        }
        if let Some(model) = &self.small {
            model.write_ideal_as_json(output, "small_ideal")?;
            write!(output, ",\"small_polarizations\":{}", model.polarizations_as_json())?;
        }
        if let Some((origin, cm_type)) = &self.origin {
            match origin {
                Origin::ExtensionOf(label) => write!(output, ",\"extension_of\":\"{label}\"")?,
                Origin::TwistOf(label) => write!(output, ",\"twist_of\":\"{label}\"")?,
            }
            write!(output, ",\"cm_type\":{cm_type}")?;
        }
        write!(output, "}}")
    }

    fn write_text(&self, output: &mut Vec<u8>) -> io::Result<()> {
        write!(output, "{}  ", self.variety)?;
        if let Some((origin, cm_type)) = &self.origin {
            match origin {
                Origin::ExtensionOf(label) => write!(output, "extension of {label}; ")?,
                Origin::TwistOf(label) => write!(output, "twist of {label}; ")?,
            }
            if !cm_type.is_null() {
                write!(output, "CM type {cm_type}; ")?;
            }
        }
        write!(output, "points {}", group(&self.point_group))?;
        if self.a_number > 0 {
            write!(output, "; a-number {}", self.a_number)?;
        }
        // The dual lies in the same isogeny class, so its short label will do.
        self.dual.iter().try_for_each(|dual| write!(output, "; dual {}", dual.label().ideal_class))?;
        if self.factors.len() > 1 {
            write!(
                output,
                "; product {}",
                Vec::from_iter(self.factors.iter().map(Variety::to_string)).join(" x ")
            )?;
        }
        self.distinguished.iter().try_for_each(|model| model.write_text(output, "ideal"))?;
        self.small.iter().try_for_each(|model| model.write_text(output, "small ideal"))
    }

    pub fn write(&self, output: &mut Vec<u8>, json: bool) {
        if json { self.write_json(output) } else { self.write_text(output) }
            .expect("a vector takes any write");
    }
}
