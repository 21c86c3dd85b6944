//! Which integers the fixed-size types `intN`, `uintN` and `floatN` of NumPy, Julia and MATLAB hold. Their other names,
//! such as `single`, are not in the vocabulary, and are refused before this.
//!
//! `uint8` turns −5 into 251 or into 0, and `float32` rounds 2²⁴ + 1. The text then shows one number and its author's
//! program had another, so the readers refuse a value that a type around it would change.

use crate::arithmetic::Integer;
use crate::runtime::{Result, excerpt};
use crate::syntax::name::normal_name;
use crate::syntax::source::Source;
use crate::syntax::token::Token;

/// The integers that a type holds.
enum Capacity {
    All,
    /// From the first, and below the second.
    Range(Integer, Integer),
    Float {
        significant_bits: usize,
        /// Finite values lie below 2 to this power.
        greatest_bit_length: usize,
    },
    /// A width that we do not know.
    Unknown,
}

impl Capacity {
    fn of(spelling: &str) -> Capacity {
        let name = normal_name(spelling).to_lowercase().replace('_', "");
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let width = &name[stem.len()..];
        let power = |bits: u8| Integer::from(2).pow(bits.into());
        match (stem, width, width.parse()) {
            // Python's `int` has no bound. That of Julia and NumPy has 64 bits, but a constructor refuses a longer
            // number and does not change it.
            ("int", "", _) => Capacity::All,
            ("int", _, Ok(bits @ 1..)) => Capacity::Range(-power(bits - 1), power(bits - 1)),
            ("uint", "", _) => Capacity::Range(Integer::ZERO, power(64)),
            ("uint", _, Ok(bits)) => Capacity::Range(Integer::ZERO, power(bits)),
            ("float", "16", _) => Capacity::Float { significant_bits: 11, greatest_bit_length: 16 },
            ("float", "32", _) => Capacity::Float { significant_bits: 24, greatest_bit_length: 128 },
            // What is longer than a double depends on the machine, but holds every double.
            ("float", "" | "64" | "96" | "128", _) => {
                Capacity::Float { significant_bits: 53, greatest_bit_length: 1024 }
            }
            ("int" | "uint" | "float", ..) => Capacity::Unknown,
            _ => Capacity::All,
        }
    }

    fn holds(&self, value: &Integer) -> bool {
        match self {
            Capacity::All => true,
            Capacity::Range(start, end) => start <= value && value < end,
            Capacity::Float { significant_bits, greatest_bit_length } => {
                value.is_zero()
                    || (value.bits() <= *greatest_bit_length
                        && value.bits() - value.valuation(&2.into()) <= *significant_bits)
            }
            Capacity::Unknown => false,
        }
    }
}

/// Refuses a value that the type with this name would change. Names such as `ZZ` hold every value.
pub(super) fn require_held<'v>(
    source: Source,
    name: Token,
    mut values: impl Iterator<Item = &'v Integer>,
) -> Result<()> {
    let capacity = Capacity::of(source.spelling(name));
    let Some(value) = values.find(|value| !capacity.holds(value)) else { return Ok(()) };
    let verb = if matches!(capacity, Capacity::Unknown) { "may" } else { "does" };
    let cause = format!("this type {verb} not hold {}; leave the type out", excerpt(&value.to_string()));
    source.refuse(&[name], &cause)
}
