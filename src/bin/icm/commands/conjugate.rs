//! The command `conjugate`: the decision for two matrices, with its conjugator, or its reason and witness.

use icm::text::read_rational_matrix;
use icm::{Conjugacy, Error, Group, Obstruction, Options, Result};
use serde_json::{Value, json};

use crate::arguments::{self, PrimeChoice};
use crate::failure::Outcome;
use crate::input;
use crate::output::format;
use crate::session::Session;

/// The same answer for programs and for people.
struct Answer {
    json: Value,
    text: String,
}

fn decide(arguments: &arguments::Conjugate, options: &Options) -> Result<Conjugacy> {
    let group = arguments.group.read();
    if arguments.prime.is_some() && group == Group::Special {
        return Err(Error::BadInput(
            "--prime decides under GL(n, Z_p), so it cannot go with --group sl".into(),
        ));
    }
    let a = input::matrix(&arguments.a, "the first matrix", read_rational_matrix)?;
    let b = input::matrix(&arguments.b, "the second matrix", read_rational_matrix)?;
    match &arguments.prime {
        None => icm::conjugacy_in(group, &a, &b, options),
        Some(PrimeChoice::One(prime)) => icm::conjugacy_at_prime(prime, &a, &b, options),
        Some(PrimeChoice::All) => icm::conjugacy_at_all_primes(&a, &b, options),
    }
}

/// If building the conjugator reaches a limit, the yes is still given, with that limit under `reason`.
fn yes(conjugacy: &Conjugacy, arguments: &arguments::Conjugate, options: &Options) -> Result<Answer> {
    let mut json = json!({"conjugate": true});
    let verdict = match &arguments.prime {
        None => "conjugate".into(),
        Some(PrimeChoice::One(prime)) => format!("conjugate at the prime {prime}"),
        Some(PrimeChoice::All) => return Ok(Answer { json, text: "conjugate at every prime".into() }),
    };
    if arguments.no_conjugator {
        return Ok(Answer { json, text: verdict });
    }
    let text = match conjugacy.conjugator(options) {
        Ok(conjugator) => {
            json["conjugator"] = format::rows(&conjugator);
            format!("{verdict}: U A = B U for U =\n{}", format::matrix(&conjugator))
        }
        Err(Error::LimitReached(cause)) => {
            let reason = format!("the conjugator is not given: {cause}");
            json["conjugator"] = Value::Null;
            json["reason"] = json!(reason);
            format!("{verdict}, but {reason}")
        }
        Err(error) => return Err(error),
    };
    Ok(Answer { json, text })
}

/// For a no. If the search for the witness reaches a limit, the no is still given.
fn add_witness(answer: &mut Answer, conjugacy: &Conjugacy, options: &Options) -> Result<()> {
    let why_none = match conjugacy.witness(options) {
        Ok(Some(witness)) => {
            let prime = &witness.prime;
            answer.json["witness"] =
                json!({"prime": format::number(prime), "subspace": format::rows(&witness.subspace)});
            answer.text += &format!(
                "\nwitness: modulo {prime}, every integer matrix U with U A = B U is singular. Together they \
                 take the span of these column vectors into a space of lower dimension:\n{}",
                witness.subspace
            );
            return Ok(());
        }
        Ok(None) if conjugacy.reason() == Some(&Obstruction::DifferentSizes) => "the sizes differ".into(),
        Ok(None) => "no single prime tells them apart".into(),
        Err(Error::LimitReached(cause)) => cause,
        Err(error) => return Err(error),
    };
    answer.text += &format!("\nno witness: {why_none}");
    answer.json["witness"] = Value::Null;
    answer.json["witness_reason"] = why_none.into();
    Ok(())
}

pub fn conjugate(session: &Session, arguments: &arguments::Conjugate) -> Outcome {
    let options = &session.options;
    let conjugacy = decide(arguments, options)?;
    let mut answer = match conjugacy.reason() {
        None => yes(&conjugacy, arguments, options)?,
        Some(reason) => Answer {
            json: json!({"conjugate": false, "reason": reason.to_string()}),
            text: format!("not conjugate: {reason}"),
        },
    };
    answer.json["assumes_grh"] = conjugacy.assumes_grh().into();
    if let Some(why) = conjugacy.grh_reason() {
        answer.text += &format!(" (assumes GRH or a probable prime, because {why}; --certify proves it)");
        answer.json["grh_reason"] = why.into();
    }
    if arguments.witness && !conjugacy.is_conjugate() {
        add_witness(&mut answer, &conjugacy, options)?;
    }
    session.answer(&answer.json, || Ok(answer.text))
}
