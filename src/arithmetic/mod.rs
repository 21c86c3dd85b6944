//! Integers, matrices, polynomials and linear algebra modulo an integer.

mod integer;
mod matrix;
mod polynomial;
mod random;

pub use integer::Integer;
pub use matrix::Matrix;
pub(crate) use matrix::{add_multiple, content};
pub use polynomial::Polynomial;
pub(crate) use polynomial::convolution;
pub(crate) use random::Random;
