//! Opening the output file of a batch without losing anything in it.

use std::fs::{File, TryLockError};
use std::io::{self, BufRead, BufReader};
use std::iter::Peekable;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use icm::Error;
use serde_json::{Map, Value};

use super::record::{FORMAT, Record};
use crate::arguments::Batch;
use crate::failure::{Failure, Outcome};

/// The file, ready to append to. When resuming, each whole line in it must answer the next of
/// `records`, which is then skipped; a last line that a kill cut short is removed.
pub fn open(
    path: &Path,
    arguments: &Batch,
    records: &mut Peekable<impl Iterator<Item = Outcome<Record>>>,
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
    let (mut reader, mut line, mut length) = (BufReader::new(&file), Vec::new(), 0);
    for number in 1.. {
        line.clear();
        reader.read_until(b'\n', &mut line)?;
        let foreign = || refusal(format!("its line {number} is not the output of a batch"));
        if line.is_empty() {
            break;
        }
        if !line.ends_with(b"\n") {
            let Some(Ok(next)) = records.peek() else { return Err(foreign()) };
            let question = Value::from(next.question.clone()).to_string();
            let expected = question.bytes().take(question.len() - 1).chain([b',']);
            // After a power cut the end of a file can read as zeros.
            if !line
                .iter()
                .take_while(|&&byte| byte != 0)
                .zip(expected)
                .all(|(&found, expected)| found == expected)
            {
                return Err(foreign());
            }
            file.set_len(length)?;
            break;
        }
        let written: Map<String, Value> = serde_json::from_slice(&line).map_err(|_| foreign())?;
        if written.get("format").and_then(Value::as_u64).ok_or_else(foreign)? > FORMAT {
            return Err(refusal(format!("its line {number} was written by a later version of icm")));
        }
        let record = records.next().ok_or_else(|| refusal("it has more lines than the input".into()))??;
        if Record::QUESTION_KEYS.iter().any(|key| written.get(*key) != record.question.get(*key)) {
            return Err(refusal(format!("its line {number} answers another input, or another shard")));
        }
        length += line.len() as u64;
    }
    Ok(file)
}
