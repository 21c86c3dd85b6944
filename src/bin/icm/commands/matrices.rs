//! The commands `conjugate`, `matrices` and `modules`.

use icm::{Error, Ideal, Integer, Matrix, MatrixClasses};
use serde_json::json;

use crate::failure::Outcome;
use crate::output::format::{self, hypothesis, number, summary};
use crate::output::stream;
use crate::session::Session;
use crate::{arguments, input};

pub fn conjugate(session: &Session, arguments: &arguments::Conjugate) -> Outcome {
    let (a, b) =
        (input::matrix(&arguments.a, "the first matrix")?, input::matrix(&arguments.b, "the second matrix")?);
    let conjugacy = match icm::conjugacy(&a, &b, &session.options) {
        Err(Error::Undecided(reason)) if session.settings.json => {
            session.print(&json!({"conjugate": null, "reason": reason}).to_string())?;
            return Err(Error::Undecided(reason).into());
        }
        other => other?,
    };
    let mut json = json!({"conjugate": conjugacy.is_conjugate()});
    let text = if let Some(reason) = conjugacy.reason() {
        json["reason"] = reason.to_string().into();
        format!(
            "not conjugate: {reason}{}",
            if conjugacy.assumes_grh() { " (assumes GRH; --certify proves it)" } else { "" }
        )
    } else if arguments.no_conjugator {
        "conjugate".into()
    } else {
        match conjugacy.conjugator(&session.options) {
            Ok(conjugator) => {
                json["conjugator"] = format::rows(&conjugator);
                format!("conjugate: U A = B U for U =\n{}", format::matrix(&conjugator))
            }
            Err(Error::LimitReached(cause)) => {
                let reason = format!("the conjugator is not given: {cause}");
                (json["conjugator"], json["reason"]) = (json!(null), json!(reason));
                format!("conjugate, but {reason}")
            }
            Err(error) => return Err(error.into()),
        }
    };
    json["assumes_grh"] = conjugacy.assumes_grh().into();
    session.answer(&json, || Ok(text))
}

pub fn matrices(session: &Session, arguments: &arguments::Matrices) -> Outcome {
    let options = &session.options;
    let polynomial = arguments.input.read()?;
    let matrix = arguments.identify.as_ref().map(|matrix| input::matrix(matrix, "the matrix")).transpose()?;
    let classes = MatrixClasses::new(&polynomial, options)?;
    if arguments.list.list {
        let (before, after): (&[u8], &[u8]) =
            if session.settings.json { (b"{\"matrix\":", b"}") } else { (b"", b"") };
        let write = |output: &mut Vec<u8>, matrix: &Matrix| {
            output.extend_from_slice(before);
            format::write_rows(output, matrix);
            output.extend_from_slice(after);
        };
        return stream::print(session, &arguments.list, |options| classes.iter(options), write);
    }
    let minimal = classes.minimal_polynomial().to_string();
    let mut json = json!({"classes": number(classes.size()), "minimal_polynomial": minimal, "assumes_grh": classes.assumes_grh()});
    let mut lines = vec![("minimal polynomial", minimal), ("conjugacy classes", classes.size().to_string())];
    if let Some(matrix) = matrix {
        let class = classes.index_of(&matrix, options)?;
        json["class"] = number(&class);
        lines.push(("class of the matrix", class.to_string()));
    }
    lines.push(hypothesis(classes.assumes_grh()));
    session.answer(&json, || Ok(summary(lines)))
}

pub fn modules(session: &Session, arguments: &arguments::Modules) -> Outcome {
    let classes = arguments.input.read(&session.options)?.module_classes(arguments.rank, &session.options)?;
    if arguments.list.list {
        let write = |output: &mut Vec<u8>, summands: &Vec<Ideal>| {
            format::write_module(output, summands, session.settings.json)
        };
        return stream::print(session, &arguments.list, |options| classes.iter(options), write);
    }
    let (size, rank): (&Integer, _) = (classes.size(), arguments.rank);
    let json = json!({"classes": number(size), "rank": rank, "assumes_grh": classes.assumes_grh()});
    session.answer(&json, || {
        Ok(summary([
            ("rank", rank.to_string()),
            ("module classes", size.to_string()),
            hypothesis(classes.assumes_grh()),
        ]))
    })
}
