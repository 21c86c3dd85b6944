//! The arguments that name a polynomial or an order.

use clap::{Args, ValueEnum};
use icm::text::read_integer;
use icm::{Error, Integer, Polynomial};

#[derive(Clone, Copy, ValueEnum)]
pub enum Coefficients {
    ConstantFirst,
    ConstantLast,
}

#[derive(Args)]
pub struct PolynomialInput {
    /// A monic polynomial such as "x^3 - 2x + 7", a ring such as "Z[2i]", or a field such as "QuadraticField(-23)"
    #[arg(value_name = "POLY", allow_hyphen_values = true, value_parser = not_an_option, required_unless_present_any = ["lmfdb", "discriminant"])]
    pub polynomial: Option<String>,
    /// Read POLY as a list of coefficients, in this order
    #[arg(long, value_name = "ORDER")]
    pub coefficients: Option<Coefficients>,
    /// In place of POLY, the Weil polynomial of an isogeny class, with the order Z[x, q/x]
    #[arg(long, value_name = "LABEL", conflicts_with_all = ["polynomial", "coefficients"])]
    pub lmfdb: Option<String>,
    /// In place of POLY, the quadratic order of this discriminant: x^2 - D/4, or x^2 - x + (1 - D)/4
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = quadratic, conflicts_with_all = ["polynomial", "coefficients", "lmfdb"])]
    pub discriminant: Option<String>,
    /// Take the maximal order
    #[arg(long)]
    pub maximal: bool,
}

#[derive(Args)]
#[command(mut_arg("polynomial", |polynomial| polynomial.required_unless_present("matrix")))]
pub struct OrderInput {
    #[command(flatten)]
    pub polynomial: PolynomialInput,
    /// Generators of the order in Q[x]/(POLY), such as "x, 3/x", or rows of coefficients of 1, x, ... [default: x]
    #[arg(long, value_name = "GENERATORS", allow_hyphen_values = true, conflicts_with = "maximal")]
    pub order: Option<String>,
    /// In place of POLY, the ring that this matrix generates, as text or as a file. Repeat it for commuting matrices
    #[arg(long, alias = "matrices", value_name = "MATRIX", num_args = 1.., conflicts_with_all = ["polynomial", "coefficients", "lmfdb", "discriminant", "order"])]
    pub matrix: Vec<String>,
}

/// The text of the polynomial with this discriminant.
fn quadratic(text: &str) -> icm::Result<String> {
    let discriminant = read_integer(text)?;
    let polynomial = |trace: i64| {
        let norm = read_integer(&format!("({trace} - {discriminant})/4")).ok()?;
        Some(Polynomial::from_coefficients([norm, (-trace).into(), Integer::ONE]))
    };
    let found = (0..2).find_map(polynomial).filter(|_| discriminant != Integer::ZERO);
    found
        .map(|f| f.to_string())
        .ok_or_else(|| Error::BadInput("a discriminant is 0 or 1 modulo 4, and not 0".into()))
}

/// A polynomial may start with a minus sign, so clap hands us options that it does not know.
pub(super) fn not_an_option(text: &str) -> Result<String, &'static str> {
    if text.starts_with("--") { Err("there is no such option") } else { Ok(text.into()) }
}
