//! The line that `varieties` prints for one variety.

use std::io::Write;

use icm::{Error, Ideal, Integer, Options, Polarization, Variety};
use serde_json::{Value, json};

use crate::output::format::{self, group, number, numbers};

/// The polarisations that a line shows.
pub enum Wanted<'a> {
    OfDegree(&'a Integer),
    Only(Polarization),
}

/// What a line says of one variety.
pub struct Line<'a> {
    variety: &'a Variety,
    /// Or the limit that it passes, if it is too large to write down. The line is then printed without it.
    ideal: icm::Result<Ideal>,
    point_group: Vec<Integer>,
    a_number: usize,
    /// `None` unless the class is ordinary.
    dual: Option<Variety>,
    /// The indecomposable varieties whose product it is.
    factors: Vec<Variety>,
    /// `None` unless the class is ordinary, and also if they are too large along with the ideal.
    polarizations: Option<Vec<Polarization>>,
}

impl<'a> Line<'a> {
    pub fn new(
        variety: &'a Variety,
        wanted: Wanted,
        extension: usize,
        options: &Options,
    ) -> icm::Result<Self> {
        let ideal = match variety.ideal(options) {
            Err(error) if !matches!(error, Error::LimitReached(_)) => return Err(error),
            ideal_or_limit => ideal_or_limit,
        };
        let is_ordinary = variety.isogeny_class().is_ordinary();
        let polarizations = match wanted {
            Wanted::Only(polarization) => Some(vec![polarization]),
            Wanted::OfDegree(_) if !is_ordinary => None,
            Wanted::OfDegree(degree) => match variety.polarizations(degree, options) {
                Err(Error::LimitReached(_)) if ideal.is_err() => None,
                other => Some(other?),
            },
        };
        let dual = is_ordinary.then(|| variety.dual(options)).transpose()?;
        Ok(Line {
            variety,
            ideal,
            point_group: variety.point_group(extension, options)?,
            a_number: variety.a_number(options)?,
            dual,
            factors: variety.factors(options)?,
            polarizations,
        })
    }

    /// The lattices are written directly, which is quicker than through a `Value`. Labels need no escapes.
    fn write_json(&self, output: &mut Vec<u8>) -> std::io::Result<()> {
        write!(output, "{{\"label\":\"{}\",\"ideal\":", self.variety)?;
        match &self.ideal {
            Ok(ideal) => format::write_lattice(output, ideal, true),
            Err(cause) => write!(output, "null,\"reason\":{}", json!(cause.to_string()))?,
        }
        write!(output, ",\"endomorphism_ring\":")?;
        format::write_lattice(output, self.variety.endomorphism_ring().as_ideal(), true);
        write!(output, ",\"point_group\":")?;
        format::write_numbers(output, &self.point_group);
        let polarization = |own: &Polarization| {
            json!({
                "label": own.to_string(),
                "element": format::element(own.element()),
                "automorphisms": number(&own.automorphism_group().iter().product()),
                "automorphism_group": numbers(own.automorphism_group()),
            })
        };
        write!(
            output,
            ",\"a_number\":{},\"dual\":{},\"factors\":{},\"polarizations\":{}}}",
            self.a_number,
            json!(self.dual.as_ref().map(Variety::to_string)),
            Value::from_iter(self.factors.iter().map(Variety::to_string)),
            self.polarizations.as_ref().map_or(Value::Null, |all| all.iter().map(polarization).collect()),
        )
    }

    fn write_text(&self, output: &mut Vec<u8>) -> std::io::Result<()> {
        write!(output, "{}  points {}", self.variety, group(&self.point_group))?;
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
        match &self.ideal {
            Ok(ideal) => write!(output, "; ideal <{ideal}>")?,
            Err(cause) => write!(output, "; {cause}")?,
        }
        self.polarizations.iter().flatten().try_for_each(|own| {
            let label = own.label().polarization.expect("it is that of a polarisation");
            let automorphisms = group(own.automorphism_group());
            write!(output, "; polarisation {label} = {} with Aut {automorphisms}", own.element())
        })
    }

    pub fn write(&self, output: &mut Vec<u8>, json: bool) {
        if json { self.write_json(output) } else { self.write_text(output) }
            .expect("a vector takes any write");
    }
}
