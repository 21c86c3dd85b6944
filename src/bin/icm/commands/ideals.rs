//! The commands `primes`, `ideal` and `ideals`, about the ideals of one order R.

use icm::{OrderIdeal, Prime};
use serde_json::{Value, json};

use crate::arguments;
use crate::failure::Outcome;
use crate::input;
use crate::output::format::{self, fraction, group, number, numbers, summary};
use crate::output::stream;
use crate::session::Session;

fn yes_or_no(answer: bool) -> String {
    if answer { "yes" } else { "no" }.into()
}

fn prime_json(prime: &Prime) -> Value {
    json!({
        "norm": number(&prime.norm()),
        "invertible": prime.is_invertible(),
        "type": prime.cohen_macaulay_type(),
        "ideal": format::lattice(prime.ideal().as_ideal()),
    })
}

fn prime_table(primes: &[Prime]) -> String {
    if primes.is_empty() {
        return "The order is maximal, so it has no singular primes.".into();
    }
    let mut rows = vec![["norm", "invertible", "type", "Z-basis"].map(String::from).to_vec()];
    for prime in primes {
        rows.push(vec![
            prime.norm().to_string(),
            yes_or_no(prime.is_invertible()),
            prime.cohen_macaulay_type().to_string(),
            prime.to_string(),
        ]);
    }
    format::table(&rows, |column| [0, 2].contains(&column))
}

pub fn primes(session: &Session, arguments: &arguments::Primes) -> Outcome {
    let options = &session.options;
    let order = arguments.input.read(options)?;
    let primes = match &arguments.above {
        Some(p) => order.primes_above(p, options)?,
        None => OrderIdeal::new(&order, &order.conductor(options)?)?.primes_above(options)?,
    };
    let json = options.apply(|| Ok(json!({"primes": Value::from_iter(primes.iter().map(prime_json))})))?;
    session.answer(&json, || Ok(options.apply(|| Ok(prime_table(&primes)))?))
}

pub fn ideal(session: &Session, arguments: &arguments::Ideal) -> Outcome {
    let options = &session.options;
    let order = arguments.input.read(options)?;
    let lattice = input::ideal(&order, arguments.generators()?, options)?;
    let ideal = options.apply(|| OrderIdeal::new(&order, &lattice))?;
    let is_invertible = options.apply(|| Ok(ideal.is_invertible()))?;

    let mut json = json!({"norm": fraction(&ideal.norm()), "invertible": is_invertible});
    let mut lines = vec![
        ("Z-basis", ideal.to_string()),
        ("norm", ideal.norm().to_string()),
        ("invertible", yes_or_no(is_invertible)),
    ];
    if ideal.is_integral() {
        let quotient = order.as_ideal().quotient(&lattice, options)?;
        json["quotient"] = numbers(quotient.invariants());
        lines.push(("R/I", group(quotient.invariants())));

        let units = ideal.quotient_units(options)?;
        json["quotient_units"] = numbers(units.invariants());
        lines.push(("units of R/I", group(units.invariants())));

        let mut components = Vec::new();
        for (prime, component) in ideal.primary_decomposition(options)? {
            let norm = component.norm();
            components.push(json!({"prime_norm": number(&prime.norm()), "norm": fraction(&norm)}));
            lines.push((
                "primary component",
                format!("norm {norm}, at the prime <{prime}> of norm {}", prime.norm()),
            ));
        }
        json["primary"] = components.into();
    }
    session.answer(&json, || Ok(summary(lines)))
}

pub fn ideals(session: &Session, arguments: &arguments::Ideals) -> Outcome {
    let options = &session.options;
    let order = arguments.input.read(options)?;
    let ideals = match (&arguments.norm, &arguments.up_to) {
        (Some(norm), _) => order.ideals_of_norm(norm, options)?,
        (None, Some(bound)) => order.ideals_up_to(bound, options)?,
        (None, None) => unreachable!("clap requires one of them"),
    };
    if arguments.list.list {
        let write = |output: &mut Vec<u8>, ideal: &OrderIdeal| {
            format::write_lattice(output, ideal.as_ideal(), session.settings.json)
        };
        return stream::print(session, &arguments.list, |options| ideals.iter(options), write);
    }
    let json = json!({"ideals": number(ideals.size()), "invertible": number(ideals.invertible_count())});
    let lines =
        [("ideals", ideals.size().to_string()), ("invertible", ideals.invertible_count().to_string())];
    session.answer(&json, || Ok(summary(lines)))
}
