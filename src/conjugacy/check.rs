//! The checks on matrices that come in, and on conjugators that go out.

use std::fmt::Display;

use crate::arithmetic::{Group, Integer, Matrix};
use crate::runtime::{Error, Result, limits, require};

/// Refuses a matrix that is not square or is too large. `name` is for the message.
pub(super) fn require_square(matrix: &Matrix, name: impl Display) -> Result<()> {
    let height = matrix.height();
    let width = matrix.width();
    require!(
        height == width,
        "{name} is not square: it is {height} x {width}, so row 1 has length {width}, not {height}"
    );
    require!(height > 0, "{name} is empty: it has no row 1");
    limits::check("the size of the matrix", height, limits::MATRIX_SIZE)
}

/// Whether U lies in the group and U A = B U, in exact arithmetic.
pub(super) fn is_conjugator(group: Group, u: &Matrix, a: &Matrix, b: &Matrix) -> bool {
    u * a == b * u && group.allows(&u.determinant())
}

/// The same for a U that is about to be handed out. If it fails, the fault is ours.
pub(super) fn check_conjugator(group: Group, u: &Matrix, a: &Matrix, b: &Matrix) -> Result<()> {
    require_passed(is_conjugator(group, u, a, b))
}

/// Likewise for a conjugator over Z_p.
pub(super) fn check_conjugator_at(p: &Integer, u: &Matrix, a: &Matrix, b: &Matrix) -> Result<()> {
    require_passed(u * a == b * u && u.modulo(p).determinant().gcd(p).is_one())
}

fn require_passed(has_passed: bool) -> Result<()> {
    if !has_passed {
        return Err(Error::Internal("a conjugator failed its check".into()));
    }
    Ok(())
}
