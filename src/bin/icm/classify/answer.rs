//! The line of output for one matrix.

use std::io::{self, Write};

use icm::{Classified, Error};
use serde_json::Value;

use crate::failure::exit_status;
use crate::output::format::write_rows;

/// `line` is the number of the line of input. The `status` of an error is the exit status that it would have alone.
pub fn write_json(output: &mut Vec<u8>, line: usize, answer: &icm::Result<Classified>) -> io::Result<()> {
    write!(output, "{{\"line\":{line},")?;
    match answer {
        Err(error) => {
            write!(output, "\"error\":{},\"status\":{}", Value::from(error.to_string()), exit_status(error))?
        }
        Ok(Classified { class, assumes_grh, conjugator, .. }) => {
            write!(output, "\"class\":{class},\"assumes_grh\":{assumes_grh}")?;
            match conjugator {
                Some(Ok(matrix)) => {
                    write!(output, ",\"conjugator\":")?;
                    write_rows(output, matrix);
                }
                Some(Err(error)) => {
                    write!(output, ",\"conjugator\":null,\"reason\":{}", Value::from(not_given(error)))?
                }
                None => {}
            }
        }
    }
    writeln!(output, "}}")
}

pub fn write_text(output: &mut Vec<u8>, answer: &icm::Result<Classified>) -> io::Result<()> {
    match answer {
        Err(error) => writeln!(output, "error: {error}"),
        Ok(Classified { class, conjugator, .. }) => match conjugator {
            Some(Ok(matrix)) => writeln!(output, "{class}  {matrix}"),
            Some(Err(error)) => writeln!(output, "{class}  {}", not_given(error)),
            None => writeln!(output, "{class}"),
        },
    }
}

fn not_given(cause: &Error) -> String {
    format!("the conjugator is not given: {cause}")
}
