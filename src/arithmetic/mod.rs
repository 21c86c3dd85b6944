//! Integers, matrices, polynomials and linear algebra modulo an integer.

mod abelian;
mod ball;
mod counted;
mod hermite;
mod integer;
mod matrix;
mod polynomial;
mod powers;
mod random;
mod rational;
mod residues;
mod subspace;
mod triangle;
pub(crate) mod weil;
mod words;

pub(crate) use abelian::AbelianMap;
pub(crate) use ball::Ball;
pub(crate) use hermite::{Hermite, hermite_modulo, reduce_below_diagonal};
pub use integer::Integer;
pub use matrix::Matrix;
pub(crate) use matrix::{add_multiple, content};
pub use polynomial::Polynomial;
pub(crate) use polynomial::{convolution, write_polynomial};
pub(crate) use powers::{power, product_of_powers};
pub(crate) use random::Random;
pub use rational::RationalMatrix;
pub(crate) use residues::{BigResidues, Residues};
pub(crate) use subspace::Subspace;
pub(crate) use triangle::Triangle;
pub(crate) use words::{BinaryResidues, WordResidues};
