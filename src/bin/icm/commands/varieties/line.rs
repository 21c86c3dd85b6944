//! The line that `varieties` prints for one variety.

use std::io::Write;

use icm::{Error, Ideal, Integer, Options, Polarization, Variety};
use serde_json::{Value, json};

use crate::output::format::{self, group, number, numbers};

/// What a line says of one variety. An ideal that is too large to write down is an error, as are then its
/// polarisations.
pub struct Line<'a> {
    variety: &'a Variety,
    ideal: icm::Result<Ideal>,
    point_group: Vec<Integer>,
    a_number: usize,
    dual: Option<Variety>,
    factors: Vec<Variety>,
    pub polarizations: Option<Vec<Polarization>>,
}

fn unless_too_large<T>(result: icm::Result<T>) -> icm::Result<icm::Result<T>> {
    match result {
        Err(error) if !matches!(error, Error::LimitReached(_)) => Err(error),
        other => Ok(other),
    }
}

impl<'a> Line<'a> {
    pub fn new(
        variety: &'a Variety,
        degree: &Integer,
        extension: usize,
        options: &Options,
    ) -> icm::Result<Self> {
        let ideal = unless_too_large(variety.ideal(options))?;
        let is_ordinary = variety.isogeny_class().is_ordinary();
        let polarizations = match is_ordinary.then(|| variety.polarizations(degree, options)) {
            Some(Err(Error::LimitReached(_))) if ideal.is_err() => None,
            other => other.transpose()?,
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

    /// Labels need no escapes.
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
