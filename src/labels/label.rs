//! The text of a label.

use std::fmt;
use std::str::FromStr;

use crate::arithmetic::Integer;
use crate::runtime::{Error, Result, limits};

/// The name N.i.w.j of an ideal class. All four count from 1.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Label {
    /// N, the index of the multiplicator ring S in the maximal order.
    pub index: Integer,
    /// i, the rank of S among the overorders of that index.
    pub ring: Integer,
    /// w, the rank of the weak class among those with the ring S.
    pub weak_class: Integer,
    /// j, the rank of the element of Pic(S).
    pub picard_class: Integer,
}

/// A positive integer in plain digits.
pub(crate) fn read_counter(text: &str) -> Option<Integer> {
    let is_plain = text.len() <= limits::DIGITS
        && !text.starts_with('0')
        && text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse().ok().filter(|_| is_plain)
}

impl FromStr for Label {
    type Err = Error;

    fn from_str(text: &str) -> Result<Label> {
        let counters: Option<Vec<Integer>> = text.trim().splitn(5, '.').map(read_counter).collect();
        let refusal =
            || Error::BadInput("a label is N.i.w.j, with four positive integers, as in 9.1.1.56".into());
        let [index, ring, weak_class, picard_class] =
            counters.and_then(|all| all.try_into().ok()).ok_or_else(refusal)?;
        Ok(Label { index, ring, weak_class, picard_class })
    }
}

impl fmt::Display for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}.{}.{}", self.index, self.ring, self.weak_class, self.picard_class)
    }
}
