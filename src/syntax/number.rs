//! Numerals: `12`, `2.0`, `2.0e+00`. They are read exactly, and only if every digit is written.

use super::source::{SUPERSCRIPT_DIGITS, span};
use crate::arithmetic::Integer;
use crate::budget::{Budget, bounded_exponent};
use crate::runtime::{Result, limits, require};

/// The length of a backslash that ends a line, with the line break.
pub(crate) fn continuation(text: &str) -> Option<usize> {
    ["\\\r\n", "\\\n", "\\\r"].into_iter().find(|mark| text.starts_with(mark)).map(str::len)
}

/// The length of the numeral at the start of `text`, which may go on over several lines.
pub(crate) fn length(text: &str, joins_lines: bool) -> usize {
    let digits_from = |mut end: usize| loop {
        end += span(&text[end..], |c| c.is_ascii_digit());
        let Some(mark) = continuation(&text[end..]).filter(|_| joins_lines) else { return end };
        // Indented digits stay in the token, so that `value` refuses them.
        let next = end + mark + span(&text[end + mark..], |c| c == ' ' || c == '\t');
        if !text[next..].starts_with(|c: char| c.is_ascii_digit()) {
            return end;
        }
        end = next;
    };
    let mut end = digits_from(0);
    if text[end..].starts_with('.') && !text[end..].starts_with("..") {
        end = digits_from(end + 1);
    }
    match text.as_bytes()[end..] {
        [b'e' | b'E', b'0'..=b'9', ..] => digits_from(end + 1),
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits_from(end + 2),
        _ => end,
    }
}

/// The integer that a numeral denotes.
pub(crate) fn value(numeral: &str, budget: &mut Budget) -> Result<Integer> {
    require!(
        !numeral.contains([' ', '\t']),
        "the digits after the backslash could continue this number or start another; join the lines"
    );
    let numeral = numeral.replace(['\\', '\r', '\n'], "");
    let (mantissa, exponent) = numeral.split_once(['e', 'E']).unwrap_or((&numeral, ""));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    require!(
        whole.len() != 3 || !whole.starts_with('0'),
        "these digits look like part of a longer number; write it without separators or leading zeros"
    );
    require!(
        !(exponent.is_empty() && decimals.len() == 3 && matches!(whole.len(), 1..=3) && whole != "0"),
        "the point could mark decimals or separate thousands; write the integer without it"
    );

    let digits = [whole, decimals].concat();
    let digits = digits.trim_start_matches('0');
    if digits.is_empty() {
        return Ok(Integer::ZERO);
    }
    // Both terms are far below a word, by the limits on an exponent and on the length of a text.
    let shift = scale(exponent)? - decimals.len() as isize;
    let dropped = shift.min(0).unsigned_abs();
    let added = shift.max(0).unsigned_abs();
    // If more digits are dropped than there are, the first of them is not 0, and the next line refuses it.
    let (kept, fractional) = digits.split_at(digits.len().saturating_sub(dropped));
    require!(fractional.bytes().all(|digit| digit == b'0'), "this number is not an integer");
    limits::check("the number of digits", kept.len() + added, limits::DIGITS)?;
    // People write `1e6`. Programs, which round, write `1e+06` or `1.0e6`.
    require!(
        added == 0 || !(mantissa.contains('.') || exponent.starts_with('+')),
        "this number may be rounded, as its last digits are not written; give all of them, or use 10^n"
    );
    budget.spend_on_digits(kept.len() + added)?;
    [kept, &"0".repeat(added)].concat().parse()
}

/// The power of ten after the `e` of a numeral.
fn scale(exponent: &str) -> Result<isize> {
    let size = exponent.trim_start_matches(['+', '-']).trim_start_matches('0');
    limits::check("the number of digits", size.len(), limits::DIGITS)?;
    let size = bounded_exponent(&["0", size].concat().parse()?)? as isize;
    Ok(if exponent.starts_with('-') { -size } else { size })
}

/// The integer that raised digits such as `⁻¹²` denote.
pub(crate) fn superscript_value(raised: &str, budget: &mut Budget) -> Result<Integer> {
    let lowered = |raised| SUPERSCRIPT_DIGITS.iter().zip('0'..).find(|(digit, _)| **digit == raised);
    let digits: String = raised.chars().filter_map(lowered).map(|(_, digit)| digit).collect();
    let size = value(&digits, budget)?;
    Ok(if raised.starts_with('⁻') { -size } else { size })
}
