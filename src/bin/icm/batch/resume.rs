//! Opening the output file of a batch without losing anything in it.

use std::collections::VecDeque;
use std::fs::{File, TryLockError};
use std::io::{self, BufRead, BufReader};
use std::iter::Peekable;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use icm::Error;
use serde_json::{Map, Value};

use super::reader::{Entry, Origin};
use super::record::{FORMAT, Record};
use crate::arguments::Batch;
use crate::failure::{Failure, Outcome, remark};

/// The file, ready to append to. When resuming, each whole line in it must answer the next of
/// `entries`, which is then skipped; a last line that a kill cut short is removed.
pub fn open(
    path: &Path,
    arguments: &Batch,
    entries: &mut Peekable<impl Iterator<Item = icm::Result<Entry>>>,
) -> Outcome<File> {
    let refusal =
        |cause: String| Failure::from(Error::BadInput(format!("{path:?} is left as it is: {cause}")));
    let file = File::options().read(true).append(true).create(true).open(path);
    let file = file.map_err(|error| io::Error::new(error.kind(), format!("{path:?}: {error}")))?;
    if !file.metadata()?.is_file() {
        return Ok(file);
    }
    let identity = |metadata: std::fs::Metadata| (metadata.dev(), metadata.ino());
    if arguments.file.metadata().map(identity).ok() == Some(identity(file.metadata()?)) {
        return Err(refusal("it is the input".into()));
    }
    // Some cluster file systems have no locks, which is no reason to stop.
    if let Err(TryLockError::WouldBlock) = file.try_lock() {
        return Err(refusal("another batch is writing to it".into()));
    }
    if !arguments.resume && file.metadata()?.len() > 0 {
        return Err(refusal("it is not empty. Add --resume to go on with it, or remove it".into()));
    }
    let mut reader = BufReader::new(&file);
    let mut line = Vec::new();
    let mut length = 0;
    // icm 0.1 also answered the lines that ask nothing, and took each row of a table as a whole.
    let former = |entry: &Entry| Record::of_line(entry.number, entry.text.as_deref(), arguments).question;
    let mut passed = VecDeque::new();
    let mut is_former = false;
    for number in 1.. {
        line.clear();
        reader.read_until(b'\n', &mut line)?;
        let foreign = || refusal(format!("its line {number} is not the output of a batch"));
        if line.is_empty() {
            break;
        }
        while let Some(entry) =
            entries.next_if(|entry| entry.as_ref().is_ok_and(|entry| entry.record.is_none()))
        {
            passed.push_back(entry?);
        }
        let next = entries.peek().map(|entry| entry.as_ref().map_err(Error::clone)).transpose()?;
        let question = next.and_then(|entry| entry.record.as_ref()).map(|record| &record.question);
        if !line.ends_with(b"\n") {
            let earlier = Vec::from_iter(passed.iter().chain(next).map(former));
            if !question.into_iter().chain(&earlier).any(|question| starts_answer(&line, question)) {
                return Err(foreign());
            }
            file.set_len(length)?;
            break;
        }
        let written: Map<String, Value> = serde_json::from_slice(&line).map_err(|_| foreign())?;
        if written.get("format").and_then(Value::as_u64).ok_or_else(foreign)? > FORMAT {
            return Err(refusal(format!("its line {number} was written by a later version of icm")));
        }
        let answers = |question: &Map<String, Value>| {
            Record::QUESTION_KEYS.iter().all(|key| written.get(*key) == question.get(*key))
        };
        // Earlier versions took the lines of a list, and of the code around it, for rows, and asked for one of their
        // cells.
        let answers_cell = |entry: &Entry| {
            let cell = written.get("polynomial").and_then(Value::as_str);
            let is_within =
                cell.zip(entry.text.as_ref().ok()).is_some_and(|(cell, text)| text.contains(cell));
            is_within
                && ["notation", "job", "options"]
                    .iter()
                    .all(|key| written.get(*key) == former(entry).get(*key))
        };
        let is_current = question.is_some_and(answers);
        let was_asked =
            |entry: &Entry| answers(&former(entry)) || (entry.origin != Origin::Line && answers_cell(entry));
        // Code had no right answers.
        let was_passed =
            |entry: &Entry| answers(&former(entry)) || (written.contains_key("error") && answers_cell(entry));
        if let Some(position) = passed.iter().position(was_passed).filter(|_| is_former || !is_current) {
            passed.drain(..=position);
            is_former = true;
        } else if is_current || next.is_some_and(was_asked) {
            let is_same_polynomial =
                question.is_some_and(|question| question.get("polynomial") == written.get("polynomial"));
            if !is_same_polynomial && !written.contains_key("error") {
                remark(&format!(
                    "line {number} of {path:?} answers a whole row, or another cell of it; check it"
                ));
            }
            passed.clear();
            entries.next();
            // The answer to a whole line stands for all its items.
            let is_later_item = |entry: &icm::Result<Entry>| {
                entry.as_ref().is_ok_and(|entry| entry.origin == Origin::LaterItem)
            };
            while !is_same_polynomial && entries.next_if(is_later_item).is_some() {}
        } else if next.is_none() {
            return Err(refusal("it has more lines than the input".into()));
        } else {
            return Err(refusal(format!(
                "its line {number} answers another input, another shard, or another job or its options"
            )));
        }
        length += line.len() as u64;
    }
    Ok(file)
}

/// Whether a line that was cut short could have gone on to answer the question.
fn starts_answer(line: &[u8], question: &Map<String, Value>) -> bool {
    let mut expected = Value::from(question.clone()).to_string();
    expected.replace_range(expected.len() - 1.., ",");
    // After a power cut the end of a file can read as zeros.
    let line = line.split(|&byte| byte == 0).next().unwrap_or(line);
    match line.strip_prefix(expected.as_bytes()) {
        Some(rest) => {
            !Record::QUESTION_KEYS.iter().any(|key| rest.starts_with(format!("\"{key}\"").as_bytes()))
        }
        None => expected.as_bytes().starts_with(line),
    }
}
