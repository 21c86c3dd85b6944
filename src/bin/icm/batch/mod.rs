//! The command `batch`: one answer for each line, on every core, in the order of the input.

mod cells;
mod job;
mod list;
mod listed;
mod object;
mod reader;
mod record;
mod resume;
mod table;

use std::io::{self, BufReader, IsTerminal, Write};
use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use icm::FieldCache;
use icm::text::Lines;
use reader::{Entry, Reader};
use record::Record;

use crate::arguments::Batch;
use crate::failure::{Outcome, remark};
use crate::input;
use crate::output::ordered;
use crate::session::Session;

/// Finished lines that may wait for a slow one before them.
const WINDOW: usize = 4096;

pub fn run(session: &Session, arguments: &Batch) -> Outcome {
    let (part, parts) = arguments.shard.unwrap_or((1, 1));
    arguments.check_options()?;
    let reader = Reader::new(Lines::new(BufReader::new(input::open(&arguments.file)?)), arguments);
    let in_shard = |(count, entry): (u64, icm::Result<Entry>)| {
        (entry.is_err() || count % parts == part % parts).then_some(entry)
    };
    let mut entries = (1..).zip(reader).filter_map(in_shard).fuse().peekable();
    let path = arguments.output.as_deref().filter(|path| *path != Path::new("-"));
    let mut output: Box<dyn Write + Send> = match path {
        Some(path) => Box::new(resume::open(path, arguments, &mut entries)?),
        None => Box::new(io::stdout()),
    };
    if arguments.resume && path.is_none() {
        remark("--resume has no effect on standard output, so the batch starts at its first line");
    }
    let on_screen = path.is_none() && io::stdout().is_terminal();

    let cache = FieldCache::default();
    let written = AtomicU64::new(0);
    let errors = AtomicU64::new(0);
    let records = entries.filter_map(|entry| entry.map(|entry| entry.record).transpose());
    let mut named = Vec::new();
    let records = records.inspect(|record| {
        let Ok(record) = record else { return };
        for &key in &record.unread_options {
            if !named.contains(&key) {
                named.push(key);
                remark(&format!(
                    "input line {}: {key:?} is not read; only the command line sets options",
                    record.line
                ));
            }
        }
    });
    let topics = Mutex::new(Vec::new());
    let remark = |topic, text: &str| {
        let mut topics = topics.lock().expect("a remark does not panic");
        if !topics.contains(&topic) {
            topics.push(topic);
            remark(text);
        }
    };
    let answer = |record: icm::Result<Record>, line: &mut Vec<u8>| {
        let record = record?;
        let solution = record.solve(
            arguments,
            &cache,
            &remark,
            &session.line_options((!on_screen).then(|| written.load(Relaxed))),
        );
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
