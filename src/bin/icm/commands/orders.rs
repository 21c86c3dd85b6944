//! The commands `monoid`, `overorders`, `weak`, `picard` and `units`.

use std::cmp::Reverse;

use icm::{
    Element, Error, FactoredElement, Ideal, Listing, Matrix, Monoid, Options, Order, Overorders, PicardGroup,
    Stratum, UnitGroup, WeakClasses, limits,
};
use serde_json::{Value, json};

use crate::arguments::{self, List};
use crate::failure::{Outcome, require_within_limit};
use crate::input;
use crate::output::format::{self, group, hypothesis, number, numbers, summary};
use crate::output::stream;
use crate::session::Session;

/// The table of overorders is shown up to this many rows, and this many characters in a basis.
const TABLE_ROWS: u64 = 40;
const TABLE_WIDTH: usize = 120;

fn list_ideals(
    session: &Session,
    list: &List,
    listing: impl Fn(&Options) -> icm::Result<Listing<Ideal>> + Sync,
) -> Outcome {
    stream::print(session, list, listing, |output, ideal| {
        format::write_lattice(output, ideal, session.settings.json)
    })
}

fn print_table(session: &Session, table: &Matrix) -> Outcome {
    if !session.settings.json {
        return session.print(&format::matrix(table));
    }
    let mut text = Vec::new();
    format::write_rows(&mut text, table);
    session.print(&format!("{{\"table\":{}}}", String::from_utf8_lossy(&text)))
}

/// The object that `monoid --json` prints.
pub fn monoid_json(monoid: &Monoid, warning: Option<String>, options: &Options) -> icm::Result<Value> {
    let mut json = json!({
        "index": number(&monoid.order().index(options)?),
        "overorders": number(monoid.weak_classes().overorders().size()),
        "weak_classes": number(monoid.weak_classes().size()),
        "picard": numbers(monoid.picard_group().invariants()),
        "classes": number(monoid.size()),
        "assumes_grh": monoid.assumes_grh(),
    });
    if let Some(warning) = warning {
        json["warning"] = warning.into();
    }
    Ok(json)
}

/// The lines for a person that go with the keys of `json`.
fn describe(json: &Value, picard: Option<&PicardGroup>) -> String {
    let line = |(key, value): (&String, &Value)| match key.as_str() {
        "index" => Some(("index [O:R]", value.to_string())),
        "overorders" => Some(("overorders", value.to_string())),
        "inclusions" => Some(("inclusions", value.to_string())),
        "weak_classes" => Some(("weak classes", value.to_string())),
        "classes" => Some(("ideal classes", value.to_string())),
        "picard" => picard.map(|picard| ("Pic(R)", group(picard.invariants()))),
        "assumes_grh" => value.as_bool().map(hypothesis),
        _ => None,
    };
    summary(json.as_object().into_iter().flatten().filter_map(line))
}

/// The overorders as in the paper's Table 1, or nothing if that would be long.
fn overorder_table(monoid: &Monoid, options: &Options) -> Outcome<String> {
    if *monoid.weak_classes().overorders().size() > TABLE_ROWS.into() {
        return Ok(String::new());
    }
    let mut strata = monoid.breakdown(options)?.collect::<icm::Result<Vec<Stratum>>>()?;
    strata.sort_by_key(|stratum| Reverse(stratum.index.clone()));
    let mut rows = vec![
        ["i", "Z-basis of S_i", "[O:S_i]", "weak classes", "Pic(S_i)", "classes"].map(String::from).to_vec(),
    ];
    for (i, Stratum { overorder, index, weak_classes, picard, classes, .. }) in (1..).zip(&strata) {
        rows.push(vec![
            format!("{i}"),
            overorder.to_string(),
            index.to_string(),
            weak_classes.to_string(),
            group(picard),
            classes.to_string(),
        ]);
    }
    let fits = rows.iter().all(|row| row[1].len() <= TABLE_WIDTH);
    Ok(if fits { format::table(&rows, |column| ![1, 4].contains(&column)) + "\n" } else { String::new() })
}

/// A class with its representative, and perhaps the element that takes an ideal there, or why that is too large.
fn print_class(
    session: &Session,
    monoid: &Monoid,
    name: (&'static str, Value),
    representative: &Ideal,
    multiplier: Option<icm::Result<Element>>,
) -> Outcome {
    let mut json = json!({name.0: name.1, "representative": format::lattice(representative)});
    let mut lines = vec![
        (name.0, name.1.as_str().map_or(name.1.to_string(), String::from)),
        ("representative", representative.to_string()),
    ];
    match &multiplier {
        Some(Ok(element)) => json["multiplier"] = format::element(element),
        Some(Err(Error::LimitReached(cause))) => {
            json["multiplier"] = Value::Null;
            json["reason"] = format!("the multiplier is not given: {cause}").into();
            lines.push(("multiplier", format!("not given: {cause}")));
        }
        Some(Err(error)) => return Err(error.clone().into()),
        None => {}
    }
    json["assumes_grh"] = monoid.assumes_grh().into();
    session.answer(&json, || {
        lines.extend(multiplier.into_iter().flatten().map(|element| ("multiplier", element.to_string())));
        lines.push(hypothesis(monoid.assumes_grh()));
        Ok(summary(lines))
    })
}

fn labelled(
    session: &Session,
    arguments: &arguments::Monoid,
    monoid: &Monoid,
    ideal: Option<Ideal>,
) -> Outcome {
    let options = &session.options;
    let labels = monoid.labels(&session.options)?;
    let label = match (&arguments.label, &ideal) {
        (Some(label), _) => label.clone(),
        (_, Some(ideal)) => labels.label_of(ideal, options)?,
        _ => {
            let write = |output: &mut Vec<u8>, (label, ideal): &_| {
                format::write_labelled(output, label, ideal, session.settings.json)
            };
            return stream::print(session, &arguments.list, |options| labels.iter(options), write);
        }
    };
    let representative = labels.ideal(&label, options)?;
    let multiplier =
        ideal.filter(|_| !arguments.no_multiplier).map(|ideal| Ok(labels.identify(&ideal, options)?.1));
    print_class(session, monoid, ("label", label.to_string().into()), &representative, multiplier)
}

pub fn monoid(session: &Session, arguments: &arguments::Monoid) -> Outcome {
    let options = &session.options;
    let order = arguments.input.read(options)?;
    let ideal = arguments
        .identify
        .as_ref()
        .map(|generators| input::ideal(&order, generators, options))
        .transpose()?;
    let caveat = arguments.input.text().caveat(&order, options)?;
    caveat.iter().for_each(|text| session.remark(text));
    if arguments.table {
        // Each weak class holds at least one class, and counting them needs no class group.
        let what = "for a multiplication table, the number of weak classes alone";
        require_within_limit(what, order.weak_classes(options)?.size(), limits::TABLE_CLASSES)?;
    }
    let monoid = order.ideal_class_monoid(options)?;
    if arguments.labels || arguments.label.is_some() {
        return labelled(session, arguments, &monoid, ideal);
    }
    if arguments.list.list {
        return list_ideals(session, &arguments.list, |options| monoid.iter(options));
    }
    if arguments.table {
        return print_table(session, &monoid.multiplication_table(options)?);
    }
    let class = match (&ideal, arguments.product.as_deref(), arguments.power.as_deref()) {
        (Some(ideal), _, _) => monoid.class_of(ideal, options)?,
        (_, Some([first, second]), _) => monoid.product(first, second, options)?,
        (_, _, Some([class, exponent])) => monoid.power(class, exponent, options)?,
        _ => {
            let json = monoid_json(&monoid, caveat, options)?;
            return session.answer(&json, || {
                Ok(overorder_table(&monoid, options)? + &describe(&json, Some(monoid.picard_group())))
            });
        }
    };
    let representative = monoid.representative(&class, options)?;
    let multiplier =
        ideal.filter(|_| !arguments.no_multiplier).map(|ideal| Ok(monoid.identify(&ideal, options)?.1));
    print_class(session, &monoid, ("class", number(&class)), &representative, multiplier)
}

/// The object that `overorders --json` prints.
pub fn overorders_json(order: &Order, overorders: &Overorders, options: &Options) -> icm::Result<Value> {
    Ok(json!({
        "index": number(&order.index(options)?),
        "overorders": number(overorders.size()),
        "inclusions": number(&overorders.inclusion_count(options)?),
    }))
}

pub fn overorders(session: &Session, arguments: &arguments::Overorders) -> Outcome {
    let options = &session.options;
    let order = arguments.input.read(options)?;
    let overorders = order.overorders(options)?;
    if arguments.dot {
        require_within_limit(
            "the number of overorders to draw",
            overorders.size(),
            limits::DIAGRAM_OVERORDERS,
        )?;
        let diagram = order.weak_classes(options)?.diagram(options)?;
        return session.answer(&json!({"dot": diagram}), || Ok(diagram.clone()));
    }
    if arguments.list.list {
        let write = |output: &mut Vec<u8>, order: &Order| {
            format::write_lattice(output, order.as_ideal(), session.settings.json)
        };
        return stream::print(session, &arguments.list, |options| overorders.iter(options), write);
    }
    let json = overorders_json(&order, &overorders, options)?;
    session.answer(&json, || Ok(describe(&json, None)))
}

/// The object that `weak --json` prints.
pub fn weak_json(order: &Order, classes: &WeakClasses, options: &Options) -> icm::Result<Value> {
    Ok(json!({
        "index": number(&order.index(options)?),
        "overorders": number(classes.overorders().size()),
        "weak_classes": number(classes.size()),
    }))
}

pub fn weak(session: &Session, arguments: &arguments::Weak) -> Outcome {
    let options = &session.options;
    let order = arguments.input.read(options)?;
    let classes = order.weak_classes(options)?;
    if arguments.list.list {
        return list_ideals(session, &arguments.list, |options| classes.iter(options));
    }
    if arguments.table {
        return print_table(session, &classes.multiplication_table(options)?);
    }
    let json = weak_json(&order, &classes, options)?;
    session.answer(&json, || Ok(describe(&json, None)))
}

/// The object that `picard --json` prints.
pub fn picard_json(order: &Order, picard: &PicardGroup, options: &Options) -> icm::Result<Value> {
    Ok(json!({
        "index": number(&order.index(options)?),
        "picard": numbers(picard.invariants()),
        "assumes_grh": picard.assumes_grh(),
    }))
}

pub fn picard(session: &Session, arguments: &arguments::Picard) -> Outcome {
    let options = &session.options;
    let order = arguments.input.read(options)?;
    let picard = order.picard_group(options)?;
    if arguments.list.list {
        return list_ideals(session, &arguments.list, |options| picard.iter(options));
    }
    let mut json = picard_json(&order, &picard, options)?;
    let mut text = describe(&json, Some(&picard));
    if arguments.generators {
        let generators = picard.generators(options)?;
        json["generators"] = generators.iter().map(format::lattice).collect();
        text.extend(
            picard
                .invariants()
                .iter()
                .zip(&generators)
                .map(|(order, ideal)| format!("generator of Z/{order}: {ideal}\n")),
        );
    }
    session.answer(&json, || Ok(text))
}

/// The object that `units --json` prints.
pub fn units_json(units: &UnitGroup) -> Value {
    json!({
        "rank": units.fundamental_units.len(),
        "roots_of_unity": numbers(&units.torsion_invariants),
        "unit_index": number(&units.index),
        "assumes_grh": units.assumes_grh,
    })
}

/// A unit multiplied out, or as a product of powers if that is too long.
fn unit(unit: &FactoredElement, options: &Options) -> Outcome<(Value, String)> {
    let factors = || unit.factors().iter();
    match unit.expand(options) {
        Ok(element) => Ok((format::element(&element), element.to_string())),
        Err(Error::LimitReached(_)) => Ok((
            json!({"factors": Vec::from_iter(factors().map(|(base, power)| json!([format::element(base), number(power)])))}),
            Vec::from_iter(factors().map(|(base, power)| format!("({base})^{power}"))).join(" * "),
        )),
        Err(error) => Err(error.into()),
    }
}

pub fn units(session: &Session, arguments: &arguments::Units) -> Outcome {
    let options = &session.options;
    let units = arguments.input.read(options)?.unit_group(options)?;
    let mut json = units_json(&units);
    let mut lines = vec![
        ("rank", units.fundamental_units.len().to_string()),
        ("roots of unity", group(&units.torsion_invariants)),
        ("index in the units of O", units.index.to_string()),
        hypothesis(units.assumes_grh),
    ];
    let families = [
        ("torsion_generators", "root of unity", &units.torsion_generators),
        ("fundamental_units", "fundamental unit", &units.fundamental_units),
    ];
    for (key, name, family) in families.into_iter().filter(|_| arguments.generators) {
        let (values, texts): (Vec<_>, Vec<_>) =
            family.iter().map(|own| unit(own, options)).collect::<Outcome<_>>()?;
        json[key] = values.into();
        lines.extend(texts.into_iter().map(|text| (name, text)));
    }
    session.answer(&json, || Ok(summary(lines)))
}
