//! Why a command gave no answer, and the exit status for it.

use std::io::{self, Write};
use std::path::Path;

use icm::{Error, Integer};

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Library(#[from] Error),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

pub type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    pub fn is_closed_pipe(&self) -> bool {
        matches!(self, Failure::Output(error) if error.kind() == io::ErrorKind::BrokenPipe)
    }

    pub fn exit_status(&self) -> u8 {
        match self {
            Failure::Library(error) => exit_status(error),
            Failure::Output(_) => 1,
        }
    }
}

pub fn exit_status(error: &Error) -> u8 {
    match error {
        Error::BadInput(_) => 2,
        Error::Undecided(_) | Error::LimitReached(_) => 3,
        _ => 1,
    }
}

/// The error with the name of the input that caused it in front.
pub fn within(place: &str, error: Error) -> Error {
    match error {
        Error::BadInput(message) => Error::BadInput(format!("{place}: {message}")),
        Error::LimitReached(message) => Error::LimitReached(format!("{place}: {message}")),
        other => other,
    }
}

/// For a limit that the library would check only after costly work.
pub fn require_within_limit(what: &str, size: &Integer, limit: usize) -> icm::Result<()> {
    if *size > limit.into() {
        return Err(Error::LimitReached(format!("{what} is {size}, above the limit of {limit}")));
    }
    Ok(())
}

/// Says on standard error how the input was taken. If that is closed, the answer is still worth having.
pub fn remark(text: &str) {
    let _ = writeln!(io::stderr(), "icm: {text}");
}

pub fn unreadable(path: &Path, error: &io::Error) -> Error {
    Error::BadInput(format!("cannot read {path:?}: {error}"))
}

/// Ends the process with the status of this outcome, once the output is flushed.
pub fn exit(outcome: Outcome) -> ! {
    let status = match outcome.and_then(|()| Ok(io::stdout().flush()?)) {
        Err(failure) if !failure.is_closed_pipe() => {
            remark(&failure.to_string());
            failure.exit_status()
        }
        _ => 0,
    };
    // SAFETY: all output is written. What is skipped is PARI and the allocator giving back their memory.
    unsafe { libc::_exit(status.into()) }
}
