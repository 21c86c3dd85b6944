//! The command `isogeny-classes`.

use std::io::{self, IsTerminal, Write};

use icm::{Integer, IsogenyClasses, IsogenyInvariants, Rational};
use serde_json::{Value, json};

use crate::arguments;
use crate::failure::Outcome;
use crate::output::format::{fraction, number, summary};
use crate::session::Session;

fn line_json(class: &IsogenyInvariants) -> Value {
    json!({
        "label": class.label,
        "polynomial": class.weil_polynomial.to_string(),
        "p_rank": class.p_rank,
        "slopes": Value::from_iter(class.slopes.iter().map(fraction)),
        "points": number(&class.points),
        "ordinary": class.is_ordinary,
        "simple": class.is_simple,
        "square_free": class.is_square_free,
    })
}

/// Tabs separate the cells, so that `batch` reads the line as a row of a table.
fn line_text(class: &IsogenyInvariants) -> String {
    format!(
        "{}\t{}\tp-rank {}\tslopes {}\tpoints {}\t{}",
        class.label,
        class.weil_polynomial,
        class.p_rank,
        Vec::from_iter(class.slopes.iter().map(Rational::to_string)).join(" "),
        class.points,
        if class.is_simple { "simple" } else { "not simple" }
    )
}

fn print_list(session: &Session, classes: &IsogenyClasses, list: &arguments::List) -> Outcome {
    let members = classes.iter_from(list.start.as_ref().unwrap_or(&Integer::ZERO), &session.options)?;
    let on_screen = io::stdout().is_terminal();
    for (done, class) in (0..list.limit.unwrap_or(u64::MAX)).zip(members) {
        let class = class?;
        let line = if session.settings.json { line_json(&class).to_string() } else { line_text(&class) };
        // The progress shares the screen with the lines, unless they go elsewhere.
        if on_screen {
            session.progress.hide();
        } else {
            session.progress.show("listing", done, None);
        }
        // Each line goes out by itself, since the next can take long to find.
        writeln!(io::stdout(), "{line}")?;
    }
    Ok(())
}

pub fn isogeny_classes(session: &Session, arguments: &arguments::IsogenyClasses) -> Outcome {
    let mut classes = IsogenyClasses::new(arguments.dimension, &arguments.q, &session.options)?;
    if arguments.ordinary {
        classes = classes.only_ordinary();
    }
    if arguments.simple {
        classes = classes.only_simple();
    }
    if arguments.square_free {
        classes = classes.only_square_free();
    }
    if arguments.list.list {
        return print_list(session, &classes, &arguments.list);
    }

    let counts = classes.counts(&session.options)?;
    let json = json!({
        "dimension": arguments.dimension,
        "q": number(&arguments.q),
        "isogeny_classes": number(&counts.classes),
        "ordinary": number(&counts.ordinary),
        "simple": number(&counts.simple),
    });
    session.answer(&json, || {
        Ok(summary([
            ("isogeny classes", counts.classes.to_string()),
            ("ordinary", counts.ordinary.to_string()),
            ("simple", counts.simple.to_string()),
        ]))
    })
}
