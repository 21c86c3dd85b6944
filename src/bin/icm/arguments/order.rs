//! The arguments that name a polynomial or an order.

use clap::{Args, ValueEnum};

#[derive(Clone, Copy, ValueEnum)]
pub enum Coefficients {
    ConstantFirst,
    ConstantLast,
}

#[derive(Args)]
pub struct PolynomialInput {
    /// A monic polynomial, such as "x^3 - 2x + 7"
    #[arg(value_name = "POLY", allow_hyphen_values = true, value_parser = not_an_option, required_unless_present = "lmfdb")]
    pub polynomial: Option<String>,
    /// Read POLY as a list of coefficients, in this order
    #[arg(long, value_name = "ORDER")]
    pub coefficients: Option<Coefficients>,
    /// In place of POLY, the Weil polynomial of an isogeny class, with the order Z[x, q/x]
    #[arg(long, value_name = "LABEL", conflicts_with_all = ["polynomial", "coefficients"])]
    pub lmfdb: Option<String>,
}

#[derive(Args)]
pub struct OrderInput {
    #[command(flatten)]
    pub polynomial: PolynomialInput,
    /// Generators of the order in Q[x]/(POLY), such as "x, 3/x" [default: x]
    #[arg(long, value_name = "GENERATORS", allow_hyphen_values = true)]
    pub order: Option<String>,
}

/// A polynomial may start with a minus sign, so clap hands us options that it does not know.
fn not_an_option(text: &str) -> Result<String, &'static str> {
    if text.starts_with("--") { Err("there is no such option") } else { Ok(text.into()) }
}
