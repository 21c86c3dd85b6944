//! The groups GL(n, Z) and SL(n, Z).

use super::Integer;

/// The matrices by which one may conjugate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Group {
    /// GL(n, Z): determinant ±1.
    #[default]
    General,
    /// SL(n, Z): determinant 1.
    Special,
}

impl Group {
    /// Whether an integer matrix with this determinant lies in the group.
    pub(crate) fn allows(self, determinant: &Integer) -> bool {
        match self {
            Group::General => determinant.abs().is_one(),
            Group::Special => determinant.is_one(),
        }
    }
}
