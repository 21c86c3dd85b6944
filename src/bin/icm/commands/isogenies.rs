//! The command `isogenies`.

use icm::{
    Element, Error, Ideal, Isogeny, IsogenyClass, IsogenyGraph, Options, Result, Variety, VarietyLabel,
    limits,
};
use serde_json::{Value, json};

use super::varieties::weil_polynomial;
use crate::arguments::Isogenies;
use crate::failure::{Outcome, require_within_limit};
use crate::output::format::{self, hypothesis, number, summary, tally};
use crate::output::stream;
use crate::session::Session;

/// The object that `isogenies --json` prints.
pub fn graph_json(graph: &IsogenyGraph) -> Value {
    json!({
        "isogeny_class": graph.isogeny_class().label(),
        "degree": number(graph.degree()),
        "vertices": number(graph.vertices()),
        "kernels": number(graph.kernels()),
        "edges": number(graph.edges()),
        "components": number(&graph.components()),
        "component_sizes": tally(graph.component_sizes(), number),
        "assumes_grh": graph.isogeny_class().assumes_grh(),
    })
}

fn describe(graph: &IsogenyGraph) -> String {
    let sizes = graph.component_sizes().iter().rev().map(|(size, count)| format!("{count} of size {size}"));
    summary([
        ("isogeny class", graph.isogeny_class().to_string()),
        ("degrees dividing", graph.degree().to_string()),
        ("vertices", graph.vertices().to_string()),
        ("kernels", graph.kernels().to_string()),
        ("edges", graph.edges().to_string()),
        ("components", format!("{}: {}", graph.components(), Vec::from_iter(sizes).join(", "))),
        hypothesis(graph.isogeny_class().assumes_grh()),
    ])
}

/// An isogeny as an element α with αI ⊆ J.
struct ExplicitIsogeny {
    element: Element,
    source: Ideal,
    target: Ideal,
}

impl ExplicitIsogeny {
    fn new(isogeny: &Isogeny, arguments: &Isogenies, options: &Options) -> Result<ExplicitIsogeny> {
        let ideal = if arguments.distinguished { Variety::ideal } else { Variety::small_ideal };
        let element = if arguments.distinguished { Isogeny::element } else { Isogeny::small_element };
        Ok(ExplicitIsogeny {
            source: ideal(isogeny.source(), options)?,
            target: ideal(isogeny.target(), options)?,
            element: element(isogeny, options)?,
        })
    }

    fn add_to(&self, json: &mut Value) {
        json["element"] = format::element(&self.element);
        json["source_ideal"] = format::lattice(&self.source);
        json["target_ideal"] = format::lattice(&self.target);
    }
}

fn ends_and_degree(isogeny: &Isogeny) -> Value {
    json!({
        "source": isogeny.source().to_string(),
        "target": isogeny.target().to_string(),
        "degree": number(isogeny.degree()),
    })
}

fn edge_line(edge: &Isogeny, explicit: Option<ExplicitIsogeny>, as_json: bool) -> String {
    let direction = edge.direction().expect("it is an edge");
    let kernels = edge.kernels().expect("it is an edge");
    if as_json {
        let mut json = ends_and_degree(edge);
        json["direction"] = direction.to_string().into();
        json["kernels"] = number(kernels);
        explicit.iter().for_each(|explicit| explicit.add_to(&mut json));
        return json.to_string();
    }
    let mut line = format!("{} -> {}  degree {}; {direction}", edge.source(), edge.target(), edge.degree());
    if !kernels.is_one() {
        line += &format!("; {kernels} kernels");
    }
    if let Some(ExplicitIsogeny { element, source, target }) = explicit {
        line += &format!("; element {element} from <{source}> into <{target}>");
    }
    line
}

/// If the degree is only a bound, all is printed, and the outcome is a limit nevertheless.
fn print_least(session: &Session, arguments: &Isogenies, source: &Variety, target: &Variety) -> Outcome {
    let isogeny = source.least_isogeny(target, &session.options)?;
    // The search may have used up the time limit, so this starts a new one.
    let options = &session.line_options(None);
    let explicit = ExplicitIsogeny::new(&isogeny, arguments, options)?;
    let homomorphisms = options.apply(|| explicit.target.colon(&explicit.source))?;
    let is_least = isogeny.is_proved_least();
    let assumes_grh = source.isogeny_class().assumes_grh();

    let mut json = ends_and_degree(&isogeny);
    json["least"] = is_least.into();
    explicit.add_to(&mut json);
    json["homomorphisms"] = format::lattice(&homomorphisms);
    json["assumes_grh"] = assumes_grh.into();
    session.answer(&json, || {
        let degree = isogeny.degree();
        Ok(summary([
            ("source", format!("{source} = <{}>", explicit.source)),
            ("target", format!("{target} = <{}>", explicit.target)),
            ("homomorphisms", format!("<{homomorphisms}>")),
            (
                "least degree",
                if is_least { degree.to_string() } else { format!("at most {degree}, only a bound") },
            ),
            ("isogeny", explicit.element.to_string()),
            hypothesis(assumes_grh),
        ]))
    })?;
    if is_least {
        return Ok(());
    }
    let cause = "a limit stopped the search, so the degree is only a bound; a long --timeout lets it go on";
    Err(Error::LimitReached(cause.into()).into())
}

pub fn isogenies(session: &Session, arguments: &Isogenies) -> Outcome {
    let options = &session.options;
    // Either end may name the isogeny class.
    let ends = [&arguments.from, &arguments.to].into_iter().flatten();
    let labels: Vec<VarietyLabel> = ends.map(|label| label.parse()).collect::<Result<_>>()?;
    let label = labels.iter().find(|label| label.isogeny_class.is_some());
    let class = IsogenyClass::parse(&weil_polynomial(&arguments.class, label)?, options)?;
    let source = arguments.from.as_ref().map(|label| class.variety(label, options)).transpose()?;
    if let (Some(source), Some(label)) = (&source, &arguments.to) {
        return print_least(session, arguments, source, &class.variety(label, options)?);
    }

    let degree = arguments.degree.as_ref().expect("--degree is required unless --to is given");
    let write = |output: &mut Vec<u8>, edge: &Isogeny, options: &Options| {
        let explicit =
            arguments.elements.then(|| ExplicitIsogeny::new(edge, arguments, options)).transpose()?;
        output.extend_from_slice(edge_line(edge, explicit, session.settings.json).as_bytes());
        Ok(())
    };
    if let Some(source) = source {
        return stream::print_computed(
            session,
            &arguments.list,
            |options| source.neighbors(degree, options),
            write,
        );
    }
    if arguments.dot {
        let weak_classes = class.monoid().weak_classes().size();
        require_within_limit(
            "the number of weak classes to draw",
            weak_classes,
            limits::DIAGRAM_WEAK_CLASSES,
        )?;
    }
    let graph = class.isogeny_graph(degree, options)?;
    if arguments.list.list {
        return stream::print_computed(session, &arguments.list, |options| graph.iter(options), write);
    }
    if arguments.dot {
        let diagram = graph.diagram(options)?;
        return session.answer(&json!({"dot": diagram}), || Ok(diagram.clone()));
    }
    session.answer(&graph_json(&graph), || Ok(describe(&graph)))
}
