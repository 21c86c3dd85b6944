//! The one error type.

/// Why a call gave no answer. None of these ever means "no".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is malformed, or is not what the function needs.
    #[error("{0}")]
    BadInput(String),
    /// A limit on time, memory or size was reached.
    #[error("{0}")]
    LimitReached(String),
    /// The cancel token or the progress callback stopped the work.
    #[error("cancelled")]
    Cancelled,
    /// The question lies outside the cases that the library can settle.
    #[error("undecided: {0}")]
    Undecided(String),
    /// A fault in the library or in PARI.
    #[error("internal error: {0}")]
    Internal(String),
}

/// The result of a fallible call.
pub type Result<T> = std::result::Result<T, Error>;

/// Returns [`Error::BadInput`] with a formatted message unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::runtime::Error::BadInput(format!($($message)+)));
        }
    };
}
pub(crate) use require;

/// Puts a place in front of the message of an error.
pub(crate) fn within(place: &str, error: Error) -> Error {
    match error {
        Error::BadInput(cause) => Error::BadInput(format!("{place}: {cause}")),
        Error::LimitReached(cause) => Error::LimitReached(format!("{place}: {cause}")),
        other => other,
    }
}

const EXCERPT_CHARACTERS: usize = 40;

/// The start of `text`, safe to print on a terminal.
pub(crate) fn excerpt(text: &str) -> String {
    let mut shown = String::new();
    let mut characters = text.chars();
    for character in characters.by_ref().take(EXCERPT_CHARACTERS) {
        match character {
            '\\' | '\'' | '"' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    if characters.next().is_some() {
        shown.push('…');
    }
    shown
}
