//! The command `varieties`.

use std::io::Write;

use icm::text::{self, CoefficientOrder};
use icm::{Error, Ideal, Integer, IsogenyClass, Options, Polarization, Variety, VarietyCounts, VarietyLabel};
use serde_json::{Value, json};

use crate::arguments::{Coefficients, Varieties};
use crate::failure::{Outcome, within};
use crate::input;
use crate::output::format::{self, group, hypothesis, number, numbers, summary};
use crate::output::stream;
use crate::session::Session;

/// The table of endomorphism rings is shown up to this many rows.
const TABLE_ROWS: u64 = 200;

fn read_class(
    arguments: &Varieties,
    label: Option<&VarietyLabel>,
    options: &Options,
) -> icm::Result<IsogenyClass> {
    let polynomial = match (arguments.polynomial.as_deref(), arguments.coefficients) {
        (Some(text), None) => text.into(),
        (Some(text), Some(Coefficients::ConstantFirst)) => {
            text::read_coefficients(text, CoefficientOrder::ConstantFirst)?.to_string()
        }
        (Some(text), Some(Coefficients::ConstantLast)) => {
            text::read_coefficients(text, CoefficientOrder::ConstantLast)?.to_string()
        }
        (None, _) => {
            let of_label = label.and_then(|label| label.isogeny_class.as_deref());
            let label = arguments.lmfdb.as_deref().or(of_label).ok_or_else(|| {
                Error::BadInput("the label does not name its isogeny class, so give POLY or --lmfdb".into())
            })?;
            text::read_isogeny_class(label)?.0.to_string()
        }
    };
    let class = IsogenyClass::parse(&polynomial, options)?;
    arguments.cm_type.as_ref().map_or(Ok(class.clone()), |signs| class.with_cm_type(signs, options))
}

/// The object that `varieties --json` prints.
pub fn varieties_json(
    class: &IsogenyClass,
    degree: &Integer,
    extension: usize,
    options: &Options,
) -> icm::Result<Value> {
    let counts = class.counts(degree, extension, options)?;
    let polarized = counts.polarizations.as_ref();
    let mut json = json!({
        "isogeny_class": class.label(),
        "q": number(class.q()),
        "dimension": class.dimension(),
        "ordinary": class.is_ordinary(),
        "classes": number(&counts.classes),
        "endomorphism_rings": number(&counts.endomorphism_rings),
        "extension": extension,
        "point_groups": Vec::from_iter(counts.point_groups.iter().map(|(group, count)| json!([numbers(group), number(count)]))),
        "self_dual": polarized.map(|counts| number(&counts.self_dual)),
        "degree": number(degree),
        "polarizable": polarized.map(|counts| number(&counts.polarizable)),
        "polarizations": polarized.map(|counts| number(&counts.pairs)),
    });
    if degree.is_one() {
        json["principal_polarizations"] = json["polarizations"].clone();
    }
    let pair = |(order, count)| json!([number(order), number(count)]);
    json["automorphism_orders"] =
        json!(polarized.map(|counts| Vec::from_iter(counts.automorphism_orders.iter().map(pair))));
    json["cm_type"] = json!(polarized.map(|_| class.cm_type(options)).transpose()?);
    json["assumes_grh"] = class.assumes_grh().into();
    Ok(json)
}

/// The groups of points, each with its number of varieties if there are several.
fn point_groups(counts: &VarietyCounts) -> String {
    let several = counts.point_groups.len() > 1;
    let entry = |(invariants, count): (&Vec<Integer>, _)| {
        group(invariants) + &if several { format!(" ({count})") } else { String::new() }
    };
    Vec::from_iter(counts.point_groups.iter().map(entry)).join(", ")
}

fn ring_table(
    class: &IsogenyClass,
    degree: &Integer,
    extension: usize,
    options: &Options,
) -> Outcome<String> {
    if *class.monoid().weak_classes().overorders().size() > TABLE_ROWS.into() {
        return Ok(String::new());
    }
    let polarized =
        if class.is_ordinary() { &["self-dual", "polarisable", "polarisations", "#Aut"][..] } else { &[] };
    let mut rows = vec![Vec::from_iter(
        [&["End", "varieties"], polarized, &["points"]].concat().into_iter().map(String::from),
    )];
    for (index, rank, ring) in class.labels(options)?.rings() {
        let counts = class.counts_with_ring(&ring, degree, extension, options)?;
        let mut row = vec![format!("{index}.{rank}"), counts.classes.to_string()];
        if let Some(own) = &counts.polarizations {
            row.extend([&own.self_dual, &own.polarizable, &own.pairs].map(Integer::to_string));
            row.push(own.automorphism_orders.keys().next().map_or("-".into(), Integer::to_string));
        }
        row.push(point_groups(&counts));
        rows.push(row);
    }
    let last = rows[0].len() - 1;
    Ok(format::table(&rows, |column| 0 < column && column < last) + "\n")
}

fn describe(class: &IsogenyClass, json: &Value) -> String {
    let value = |key: &str| json[key].to_string();
    let kind =
        if class.is_ordinary() { "ordinary" } else { "not ordinary, so without duals and polarisations" };
    let mut lines = vec![
        ("isogeny class", format!("{class}, {kind}")),
        ("Weil polynomial", class.weil_polynomial().to_string()),
        ("varieties", value("classes")),
        ("endomorphism rings", value("endomorphism_rings")),
    ];
    if json["extension"] != 1 {
        lines.push(("points over", format!("the field with {}^{} elements", class.q(), value("extension"))));
    }
    if class.is_ordinary() {
        lines.extend([
            ("self-dual", value("self_dual")),
            ("degree", value("degree")),
            ("polarisable", value("polarizable")),
        ]);
        lines.extend([("polarisations", value("polarizations")), ("CM type", value("cm_type"))]);
    }
    lines.push(hypothesis(class.assumes_grh()));
    summary(lines)
}

/// What a line says of one variety. An ideal that is too large to write down is an error, as are then its
/// polarisations.
struct Line<'a> {
    variety: &'a Variety,
    ideal: icm::Result<Ideal>,
    point_group: Vec<Integer>,
    dual: Option<Variety>,
    factors: Vec<Variety>,
    polarizations: Option<Vec<Polarization>>,
}

fn unless_too_large<T>(result: icm::Result<T>) -> icm::Result<icm::Result<T>> {
    match result {
        Err(error) if !matches!(error, Error::LimitReached(_)) => Err(error),
        other => Ok(other),
    }
}

impl<'a> Line<'a> {
    fn new(variety: &'a Variety, degree: &Integer, extension: usize, options: &Options) -> icm::Result<Self> {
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
            ",\"dual\":{},\"factors\":{},\"polarizations\":{}}}",
            json!(self.dual.as_ref().map(Variety::to_string)),
            Value::from_iter(self.factors.iter().map(Variety::to_string)),
            self.polarizations.as_ref().map_or(Value::Null, |all| all.iter().map(polarization).collect()),
        )
    }

    fn write_text(&self, output: &mut Vec<u8>) -> std::io::Result<()> {
        write!(output, "{}  points {}", self.variety, group(&self.point_group))?;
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

    fn write(&self, output: &mut Vec<u8>, json: bool) {
        if json { self.write_json(output) } else { self.write_text(output) }
            .expect("a vector takes any write");
    }
}

/// The variety that `--label` or `--identify` names, with the polarisation if it names one.
fn chosen(
    class: &IsogenyClass,
    arguments: &Varieties,
    label: Option<&VarietyLabel>,
    options: &Options,
) -> icm::Result<Option<(Variety, Option<Polarization>)>> {
    let polarized = |own: Polarization| Some((own.variety().clone(), Some(own)));
    if let Some(label) = label {
        let text = label.to_string();
        if label.polarization.is_none() {
            return Ok(Some((class.variety(&text, options)?, None)));
        }
        let polarization = class.polarization(&text, options)?;
        if let Some(degree) = arguments.degree.as_ref().filter(|&degree| degree != polarization.degree()) {
            return Err(Error::BadInput(format!(
                "the label names a polarisation of degree {}, but --degree is {degree}; for those of degree {degree}, \
                give the label of the variety, {}",
                polarization.degree(),
                polarization.variety()
            )));
        }
        return Ok(polarized(polarization));
    }
    let Some(generators) = &arguments.identify else { return Ok(None) };
    let ideal = input::ideal(class.order(), generators, options)?;
    let Some(text) = &arguments.polarization else {
        return Ok(Some((class.variety_of(&ideal, options)?, None)));
    };
    match &options
        .apply(|| class.order().algebra().parse_elements(text))
        .map_err(|error| within("the polarisation", error))?[..]
    {
        [element] => Ok(polarized(class.polarization_of(&ideal, element, options)?)),
        _ => Err(Error::BadInput("the polarisation must be one element".into())),
    }
}

pub fn varieties(session: &Session, arguments: &Varieties) -> Outcome {
    let options = &session.options;
    let as_json = session.settings.json;
    let extension = arguments.extension;
    let label: Option<VarietyLabel> = arguments.label.as_deref().map(str::parse).transpose()?;
    let class = read_class(arguments, label.as_ref(), options)?;
    let degree = arguments.degree.clone().unwrap_or(Integer::ONE);
    let has_lines = arguments.list.list || arguments.label.is_some() || arguments.identify.is_some();
    // The summary says so itself, but a line without polarisations reads as if there were none.
    if has_lines && arguments.degree.is_some() && !class.is_ordinary() {
        session.remark(&format!(
            "--degree has no effect: {class} is not ordinary, so its polarisations are not known"
        ));
    }
    if arguments.list.list {
        let write = |output: &mut Vec<u8>, variety: &Variety, options: &Options| {
            Line::new(variety, &degree, extension, options).map(|line| line.write(output, as_json))
        };
        return stream::print_computed(session, &arguments.list, |options| class.iter(options), write);
    }
    if let Some((variety, polarization)) = chosen(&class, arguments, label.as_ref(), options)? {
        let mut line = Line::new(&variety, &degree, extension, options)?;
        let mut text = Vec::new();
        line.polarizations = polarization.map(|own| vec![own]).or(line.polarizations);
        line.write(&mut text, as_json);
        return session.print(&String::from_utf8_lossy(&text));
    }
    let json = varieties_json(&class, &degree, extension, options)?;
    session.answer(&json, || Ok(ring_table(&class, &degree, extension, options)? + &describe(&class, &json)))
}
