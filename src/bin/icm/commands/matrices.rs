//! The commands `centralizer`, `matrices` and `modules`.

use icm::text::{read_matrix, read_rational_matrix};
use icm::{Group, Ideal, Matrix, MatrixClasses, ModuleClasses, Options, RationalMatrix};
use serde_json::{Value, json};

use crate::failure::Outcome;
use crate::output::format::{self, hypothesis, number, summary};
use crate::output::stream;
use crate::session::Session;
use crate::{arguments, input};

pub fn centralizer(session: &Session, arguments: &arguments::Centralizer) -> Outcome {
    let matrix = input::matrix(&arguments.a, "the matrix", read_rational_matrix)?;
    let found = icm::centralizer(arguments.group.read(), &matrix, &session.options)?;
    let json = json!({
        "generators": Vec::from_iter(found.generators.iter().map(format::rows)),
        "complete": found.is_complete(),
        "index_bound": found.index_bound.as_ref().map(number),
        "assumes_grh": found.assumes_grh,
    });
    let complete = match &found.index_bound {
        _ if found.is_complete() => "yes".into(),
        Some(bound) => format!("not known: the index of their group divides {bound}"),
        None => "not known: their group has the right image modulo every integer".into(),
    };
    let lines = [
        ("generators", found.generators.len().to_string()),
        ("complete", complete),
        hypothesis(found.assumes_grh),
    ];
    session.answer(&json, || {
        Ok(found.generators.iter().map(|generator| format::matrix(generator) + "\n").collect::<String>()
            + &summary(lines))
    })
}

/// The object that `matrices --json` prints.
pub fn matrices_json(classes: &MatrixClasses) -> Value {
    json!({
        "classes": number(classes.size()),
        "minimal_polynomial": classes.minimal_polynomial().to_string(),
        "semisimple_only": classes.is_semisimple_only(),
        "assumes_grh": classes.assumes_grh(),
    })
}

pub fn matrices(session: &Session, arguments: &arguments::Matrices) -> Outcome {
    let options = &session.options;
    let matrix =
        arguments.identify.as_ref().map(|text| input::matrix(text, "the matrix", read_matrix)).transpose()?;
    let classes = arguments
        .input
        .with_generators(arguments.order.as_deref())
        .matrices(arguments.group.read(), options)?;
    let remark = "only semisimple matrices; the others form infinitely many classes";
    if arguments.list.list {
        if classes.is_semisimple_only() {
            session.remark(&format!("the list has {remark}"));
        }
        let (before, after): (&[u8], &[u8]) =
            if session.settings.json { (b"{\"matrix\":", b"}") } else { (b"", b"") };
        let write = |output: &mut Vec<u8>, matrix: &Matrix| {
            output.extend_from_slice(before);
            format::write_rows(output, matrix);
            output.extend_from_slice(after);
        };
        return stream::print(session, &arguments.list, |options| classes.iter(options), write);
    }
    let mut json = matrices_json(&classes);
    let mut lines = vec![("minimal polynomial", classes.minimal_polynomial().to_string())];
    lines.extend((classes.group() == Group::Special).then(|| ("group", "SL(n, Z)".into())));
    lines.push(("conjugacy classes", classes.size().to_string()));
    lines.extend(classes.is_semisimple_only().then(|| ("counted", remark.into())));
    if let Some(matrix) = matrix {
        let class = classes.index_of(&matrix, options)?;
        json["class"] = number(&class);
        lines.push(("class of the matrix", class.to_string()));
    }
    lines.push(hypothesis(classes.assumes_grh()));
    session.answer(&json, || Ok(summary(lines)))
}

/// The factors of the user's polynomial, in the order of the ranks.
fn fields(classes: &ModuleClasses, options: &Options) -> icm::Result<Vec<String>> {
    let algebra = classes.order().algebra();
    Ok(algebra.fields(options)?.iter().map(|field| format::polynomial_in_x(algebra, field)).collect())
}

/// The object that `modules --json` prints. `rank` is null if the ranks differ.
pub fn modules_json(classes: &ModuleClasses, options: &Options) -> icm::Result<Value> {
    let ranks = classes.ranks();
    let rank = ranks.iter().all(|rank| *rank == ranks[0]).then_some(ranks[0]);
    let mut json = json!({"classes": number(classes.size()), "rank": rank});
    if rank.is_none() {
        json["fields"] = fields(classes, options)?.into();
        json["ranks"] = ranks.into();
    }
    json["assumes_grh"] = classes.assumes_grh().into();
    Ok(json)
}

/// Each module as a sum of ideals, or else by a basis.
pub fn print_modules(session: &Session, classes: &ModuleClasses, list: &arguments::List) -> Outcome {
    let as_json = session.settings.json;
    if classes.has_summands() {
        let write =
            |output: &mut Vec<u8>, summands: &Vec<Ideal>| format::write_module(output, summands, as_json);
        return stream::print(session, list, |options| classes.iter(options), write);
    }
    let write = |output: &mut Vec<u8>, basis: &RationalMatrix| {
        format::write_module_basis(output, classes.order().algebra(), basis, as_json)
    };
    stream::print(session, list, |options| classes.bases(options), write)
}

pub fn modules(session: &Session, arguments: &arguments::Modules) -> Outcome {
    let options = &session.options;
    let classes = arguments.input.text().modules(arguments.rank.as_deref(), options)?;
    if !arguments.input.matrix.is_empty() && classes.ranks().windows(2).any(|pair| pair[0] != pair[1]) {
        session.remark(&format!(
            "the ranks go with the fields of {}, in this order. These are the factors for one element of the ring, \
            not for a given matrix; to choose ranks by those, give its minimal polynomial as POLY",
            fields(&classes, options)?.join(", ")
        ));
    }
    if arguments.list.list {
        return print_modules(session, &classes, &arguments.list);
    }
    let json = modules_json(&classes, options)?;
    session.answer(&json, || {
        let fields = fields(&classes, options)?;
        let each = classes.ranks().iter().zip(fields).map(|(rank, field)| format!("{rank} over {field}"));
        let rank =
            if json["rank"].is_null() { Vec::from_iter(each).join(", ") } else { json["rank"].to_string() };
        Ok(summary([
            ("rank", rank),
            ("module classes", classes.size().to_string()),
            hypothesis(classes.assumes_grh()),
        ]))
    })
}
