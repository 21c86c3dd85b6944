//! The command `batch`: one monoid for each line, on every core, in the order of the input.

mod object;
mod record;
mod resume;

use std::io::{self, BufReader, IsTerminal, Write};
use std::path::Path;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use icm::FieldCache;
use icm::text::Lines;
use record::Record;

use crate::arguments::Batch;
use crate::failure::{Failure, Outcome, unreadable};
use crate::input::{self, Notation};
use crate::output::ordered;
use crate::session::Session;

/// Finished lines that may wait for a slow one before them.
const WINDOW: usize = 4096;

pub fn run(session: &Session, arguments: &Batch) -> Outcome {
    let (part, parts) = arguments.shard.unwrap_or((1, 1));
    let notation = Notation::new(arguments.coefficients, arguments.lmfdb);
    let lines = (1..).zip(Lines::new(BufReader::new(input::open(&arguments.file)?)));
    let read = |(number, line): (usize, io::Result<_>)| match line {
        Ok(line) => Record::read(number, line, notation, arguments.order.as_deref()).map(Ok),
        Err(error) => Some(Err(Failure::from(unreadable(&arguments.file, &error)))),
    };
    let in_shard = |(count, record): (u64, Outcome<Record>)| {
        (record.is_err() || count % parts == part % parts).then_some(record)
    };
    let mut records = (1..).zip(lines.filter_map(read)).filter_map(in_shard).fuse().peekable();
    let path = arguments.output.as_deref().filter(|path| *path != Path::new("-"));
    let mut output: Box<dyn Write + Send> = match path {
        Some(path) => Box::new(resume::open(path, arguments, &mut records)?),
        None => Box::new(io::stdout()),
    };
    let on_screen = path.is_none() && io::stdout().is_terminal();

    let (cache, written, errors) = (FieldCache::default(), AtomicU64::new(0), AtomicU64::new(0));
    let answer = |record: Outcome<Record>, line: &mut Vec<u8>| {
        let record = record?;
        let solution =
            record.solve(&cache, &session.line_options((!on_screen).then(|| written.load(Relaxed))));
        errors.fetch_add(solution.is_err().into(), Relaxed);
        Ok(writeln!(line, "{}", record.answer(solution))?)
    };
    let emit = |line: &[u8]| {
        written.fetch_add(1, Relaxed);
        Ok(output.write_all(line).and_then(|()| output.flush())?)
    };
    ordered::run(session.threads(), WINDOW, records, || answer, emit)?;
    session.progress.hide();
    match (errors.into_inner(), written.into_inner()) {
        (0, _) => Ok(()),
        (errors, written) => Ok(writeln!(io::stderr(), "icm: {errors} of {written} lines gave an error")?),
    }
}
