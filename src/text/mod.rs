//! Reads polynomials, matrices and integers as people paste them from papers and from other systems.
//!
//! Text with two plausible readings is refused with [`Error::BadInput`](crate::Error::BadInput),
//! which names the cause and the place. Text past one of the [`limits`](crate::runtime::limits) is refused
//! with [`Error::LimitReached`](crate::Error::LimitReached).
//!
//! ```
//! use icm::text::{read_matrix, read_polynomial};
//!
//! assert_eq!(read_polynomial("f(T) = (T − 1)(T² + 5)")?.to_string(), "x^3 - x^2 + 5x - 5");
//! assert_eq!(read_matrix("[0 -5; 1 0]")?.to_string(), "[[0, -5], [1, 0]]");
//! assert!(read_polynomial("x^2 + 1/2x").is_err());
//! # Ok::<(), icm::Error>(())
//! ```

mod arguments;
mod calls;
mod constructors;
mod conversions;
mod encoding;
mod generators;
mod grammar;
mod isogeny;
mod juxtaposition;
mod lines;
mod machine_type;
mod matrix;
mod matrix_constructors;
mod operations;
mod phrase;
mod polynomial;
mod polynomial_constructors;
mod printed;
mod statement;
mod value;

pub use encoding::decode;
pub(crate) use generators::{Generators, read_generators};
pub use isogeny::read_isogeny_class;
pub(crate) use isogeny::{isogeny_class_label, resembles_isogeny_class};
pub use lines::Lines;
pub use matrix::{read_matrix, read_rational_matrix};
pub(crate) use polynomial::{RingForm, read_ring};
pub use polynomial::{doubtful_variable, read_coefficients, read_integer, read_polynomial};
pub(crate) use value::Generator;

pub use crate::syntax::lexer::is_blank;
pub use crate::syntax::vocabulary::CoefficientOrder;
