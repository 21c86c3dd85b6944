//! Bounds on the size of input. They are checked before anything is expanded, because GMP aborts
//! when it cannot allocate.

use super::{Error, Result};

/// The degree of a polynomial and the dimension of an algebra.
pub const DEGREE: usize = 256;
/// The rows of a matrix.
pub const MATRIX_SIZE: usize = 256;
/// The rank of an order given by a multiplication table or by matrices, and the size of those.
pub const TABLE_DEGREE: usize = 64;
/// The decimal digits of one integer in the input.
pub const DIGITS: usize = 100_000;
/// The depth of brackets.
pub const NESTING: usize = 200;
/// An exponent in an expression.
pub const EXPONENT: u32 = 1_000_000;
/// The bytes of one text: an argument, a matrix file or a line of a batch.
pub const TEXT_BYTES: usize = 16 << 20;
/// The numbers, names, operators and brackets of one text.
pub const SYMBOLS: usize = 2_000_000;
/// The arithmetic that one text may ask for, in steps of about a nanosecond.
pub(crate) const READING_STEPS: u64 = 800_000_000;
/// The radicals, such as √−5, that one text writes.
pub(crate) const RADICALS: usize = 1000;
/// The decimal digits of the number under a radical sign.
pub(crate) const RADICAND_DIGITS: usize = 1000;
/// The lines of titles above a matrix.
pub(crate) const TITLE_LINES: usize = 100;
/// The bytes of one title line.
pub(crate) const TITLE_BYTES: usize = 10_000;
/// The decimal digits of the size of the field in an LMFDB label.
pub const FIELD_DIGITS: usize = 100;
/// The dimension g of an isogeny class whose CM type is asked for. That factors a polynomial of degree 2^(g−1).
pub const CM_DIMENSION: usize = 12;
/// The rank of a module.
pub const RANK: usize = 10_000;
/// The decimal digits of one coordinate of an expanded unit, generator or conjugator.
pub const EXPANDED_DIGITS: usize = 1_000_000;
/// The binary digits to which an embedding or a regulator is given.
pub const PRECISION: usize = 1_000_000;
/// The overorders in a diagram.
pub const DIAGRAM_OVERORDERS: usize = 100_000;
/// The weak classes in the picture of an isogeny graph.
pub const DIAGRAM_WEAK_CLASSES: usize = 100_000;
/// The degree beyond which an isogeny of least degree is looked for only if the call has a time limit.
pub const SEARCHED_DEGREE: usize = 100_000;
/// The ideals of the real subring that are listed to find the label of a given polarisation.
pub const POLARIZATION_KERNELS: usize = 100_000;
/// The classes of a monoid whose multiplication table is asked for.
pub const TABLE_CLASSES: usize = 4096;

/// Refuses a `size` above `limit`. `what` completes "... is above the limit".
pub(crate) fn check(what: &str, size: usize, limit: usize) -> Result<()> {
    if size > limit {
        return Err(Error::LimitReached(format!("{what} is {size}, above the limit of {limit}")));
    }
    Ok(())
}
