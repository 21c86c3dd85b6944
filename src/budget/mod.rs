//! The arithmetic that a text asks for. Each operation is paid for before it is done, so a short text such as
//! `9^9^9^9` reaches a limit before it can exhaust time or memory. The price is a number of steps, and one text has
//! `limits::READING_STEPS` of them. `RationalFunction` is the value of a formula, and all its arithmetic is paid for.

mod functions;
mod matrices;
mod steps;

pub(crate) use functions::RationalFunction;
pub(crate) use steps::{Budget, bounded_exponent};
