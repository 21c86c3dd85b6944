//! The command `classify`: the conjugacy class of the matrix on each line, in the order of the input.
//!
//! As in a batch, a line that fails has an error for its answer, and does not change the exit status.

mod answer;
mod blocks;

use std::io::{self, IsTerminal, Write};

use blocks::{Blocks, Line};
use icm::text::{is_blank, read_rational_matrix};
use icm::{Classified, Classifier, Error, Options, RationalMatrix};
use serde_json::Value;

use crate::arguments::Classify;
use crate::failure::{Outcome, within};
use crate::input::is_object;
use crate::session::Session;

/// What a line of input gets. Blank lines and comments get nothing.
struct Answer {
    line: usize,
    outcome: icm::Result<Classified>,
}

pub fn run(session: &Session, arguments: &Classify) -> Outcome {
    let group = arguments.group.read();
    let mut classifier =
        if arguments.conjugators { Classifier::with_conjugators(group) } else { Classifier::new(group) };
    let options = session.item_options();
    let mut blocks = Blocks::open(&arguments.file)?;
    let on_screen = io::stdout().is_terminal();

    let mut written = 0;
    let mut errors = 0;
    let mut assumes_grh = false;
    let mut output = Vec::new();
    while let block = blocks.next_block()?
        && !block.is_empty()
    {
        output.clear();
        for Answer { line, outcome } in classify_block(&mut classifier, block, &options)? {
            written += 1;
            errors += u64::from(outcome.is_err());
            assumes_grh |= outcome.as_ref().is_ok_and(|classified| classified.assumes_grh);
            if session.settings.json {
                answer::write_json(&mut output, line, &outcome)?;
            } else {
                answer::write_text(&mut output, &outcome)?;
            }
        }
        io::stdout().write_all(&output)?;
        if !on_screen {
            session.progress.show("matrices", written, None);
        }
    }

    if assumes_grh && !session.settings.json {
        session.remark("that the classes differ assumes GRH; --certify proves it");
    }
    if errors > 0 {
        session.remark(&format!("{errors} of {written} lines gave an error"));
    }
    Ok(())
}

fn classify_block(classifier: &mut Classifier, block: Vec<Line>, options: &Options) -> Outcome<Vec<Answer>> {
    let mut matrices = Vec::new();
    // The number of each line that is answered, and whether its matrix could be read.
    let mut readings = Vec::new();
    for Line { number, text } in block {
        let reading = text.and_then(|text| read_matrix(&text).map_err(|error| on_line(number, error)));
        if let Some(reading) = reading.transpose() {
            readings.push((number, reading.map(|matrix| matrices.push(matrix))));
        }
    }

    let mut classified = classifier.classify(&matrices, options)?.into_iter();
    let mut answers = Vec::with_capacity(readings.len());
    for (line, reading) in readings {
        let outcome = reading.and_then(|()| {
            classified.next().expect("each matrix has an answer").map_err(|error| on_line(line, error))
        });
        answers.push(Answer { line, outcome });
    }
    Ok(answers)
}

fn on_line(number: usize, error: Error) -> Error {
    within(&format!("input line {number}"), error)
}

/// The matrix of a line that is not blank. It may stand under the key `matrix`, as `icm matrices --list --json` has it.
fn read_matrix(text: &str) -> icm::Result<Option<RationalMatrix>> {
    if is_object(text.trim_start()) {
        let object: Value = serde_json::from_str(text)
            .map_err(|cause| Error::BadInput(format!("this is not one JSON object: {cause}")))?;
        return match object.get("matrix") {
            Some(Value::String(matrix)) => read_rational_matrix(matrix).map(Some),
            Some(rows) => read_rational_matrix(&rows.to_string()).map(Some),
            None => Err(Error::BadInput("the object has no key \"matrix\"".into())),
        };
    }
    // Telling a comment costs half as much as reading a matrix does, so that comes second.
    match read_rational_matrix(text) {
        Err(_) if is_blank(text) => Ok(None),
        reading => reading.map(Some),
    }
}
