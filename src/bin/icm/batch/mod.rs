//! The command `batch`: one monoid for each line, on every core, in the order of the input.

mod record;
mod resume;

use std::collections::BTreeMap;
use std::io::{self, BufReader, IsTerminal, Write};
use std::sync::{Condvar, Mutex};
use std::thread;

use icm::FieldCache;
use icm::text::Lines;

use crate::arguments::Batch;
use crate::failure::{Failure, Outcome, unreadable};
use crate::input::{self, Notation};
use crate::session::Session;
use record::Record;

/// Finished lines that may wait for a slow one before them.
const WINDOW: usize = 4096;

/// Writes lines in order, each whole and at once.
struct Writer {
    output: Box<dyn Write + Send>,
    written: usize,
    waiting: BTreeMap<usize, String>,
    errors: usize,
    failure: Option<Failure>,
}

impl Writer {
    fn accept(&mut self, position: usize, line: String) -> Outcome {
        self.waiting.insert(position, line);
        while let Some(line) = self.waiting.remove(&self.written) {
            self.output.write_all(line.as_bytes())?;
            self.output.flush()?;
            self.written += 1;
        }
        Ok(())
    }
}

pub fn run(session: &Session, arguments: &Batch) -> Outcome {
    let (part, parts) = arguments.shard.unwrap_or((1, 1));
    let lines = (1..).zip(Lines::new(BufReader::new(input::open(&arguments.file)?)));
    let read = |(number, line): (usize, io::Result<_>)| match line {
        Ok(line) => Record::read(number, line, arguments.order.as_deref()).map(Ok),
        Err(error) => Some(Err(Failure::from(unreadable(&arguments.file, &error)))),
    };
    let in_shard = |(count, record): (u64, Outcome<Record>)| {
        (record.is_err() || count % parts == part % parts).then_some(record)
    };
    let mut records = (1..).zip(lines.filter_map(read)).filter_map(in_shard).fuse();
    let output: Box<dyn Write + Send> = match &arguments.output {
        Some(path) => Box::new(resume::open(path, arguments.resume, &mut records)?),
        None => Box::new(io::stdout()),
    };
    let on_screen = arguments.output.is_none() && io::stdout().is_terminal();

    let (notation, cache) = (Notation::new(arguments.coefficients, arguments.lmfdb), FieldCache::default());
    let records = Mutex::new(records.enumerate());
    let (writer, advanced) = (
        Mutex::new(Writer { output, written: 0, waiting: BTreeMap::new(), errors: 0, failure: None }),
        Condvar::new(),
    );
    let work = || {
        loop {
            let is_full = |writer: &mut Writer| writer.failure.is_none() && writer.waiting.len() >= WINDOW;
            if advanced.wait_while(writer.lock().expect(SOUND), is_full).expect(SOUND).failure.is_some() {
                return;
            }
            let Some((position, record)) = records.lock().expect(SOUND).next() else { return };
            let answer = record.map(|record| record.answer(notation, &cache, &session.line_options()));
            let mut writer = writer.lock().expect(SOUND);
            let outcome = answer.and_then(|answer| {
                writer.errors += usize::from(answer.get("error").is_some());
                writer.accept(position, format!("{answer}\n"))
            });
            writer.failure = writer.failure.take().or(outcome.err());
            if !on_screen {
                session.progress.show("orders", writer.written as u64, None);
            }
            advanced.notify_all();
        }
    };
    thread::scope(|scope| {
        // If the system refuses a thread, the others do its share.
        let _ = (1..session.threads()).try_for_each(|_| crate::session::spawn(scope, work));
        work();
    });
    let Writer { written, errors, failure, .. } = writer.into_inner().expect(SOUND);
    session.progress.hide();
    if errors > 0 && failure.is_none() {
        writeln!(io::stderr(), "icm: {errors} of {written} lines gave an error")?;
    }
    failure.map_or(Ok(()), Err)
}

const SOUND: &str = "no thread panics while it holds a lock";
