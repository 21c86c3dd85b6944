//! The arguments of `varieties` and `isogeny-classes`.

use clap::{ArgAction, Args};
use icm::Integer;

use super::commands::{List, integer, positive};
use super::order::Coefficients;

#[derive(Args)]
pub struct Varieties {
    /// The characteristic polynomial of Frobenius, such as "x^4 + 6x^2 + 25"
    #[arg(value_name = "POLY", allow_hyphen_values = true, required_unless_present_any = ["lmfdb", "label"])]
    pub polynomial: Option<String>,
    /// Read POLY as a list of coefficients, in this order
    #[arg(long, value_name = "ORDER", requires = "polynomial")]
    pub coefficients: Option<Coefficients>,
    /// In place of POLY, the label of the isogeny class, such as 2.5.a_g
    #[arg(long, value_name = "LABEL", conflicts_with = "polynomial")]
    pub lmfdb: Option<String>,
    /// The degree of the polarisations [default: 1, the principal ones]
    #[arg(long, value_name = "D", value_parser = positive)]
    pub degree: Option<Integer>,
    /// Give the points over the field with q^R elements
    #[arg(long, value_name = "R", default_value = "1")]
    pub extension: usize,
    /// A sign for each root above the real axis, from left to right, as in 1,-1 [default: the greatest valid type]
    #[arg(long, value_name = "SIGNS", allow_hyphen_values = true, action = ArgAction::Set, value_parser = signs)]
    pub cm_type: Option<std::vec::Vec<i8>>,
    #[command(flatten)]
    pub list: List,
    /// Print only the counts for each endomorphism ring, however many there are
    #[arg(long, group = "mode", conflicts_with = "part")]
    pub by_ring: bool,
    /// Print the variety or the polarisation with this label. A whole label needs no POLY
    #[arg(long, group = "mode", conflicts_with = "part", value_name = "LABEL")]
    pub label: Option<String>,
    /// Print the variety of the ideal of Z[x, q/x] with these generators
    #[arg(
        long,
        group = "mode",
        conflicts_with = "part",
        value_name = "GENERATORS",
        allow_hyphen_values = true
    )]
    pub identify: Option<String>,
    /// With --identify, print only the class of this polarisation of the ideal
    #[arg(
        long,
        requires = "identify",
        // clap waives `requires` for an option that another one excludes.
        conflicts_with_all = ["degree", "list", "by_ring", "label", "part"],
        value_name = "ELEMENT",
        allow_hyphen_values = true
    )]
    pub polarization: Option<String>,
}

#[derive(Args)]
pub struct IsogenyClasses {
    /// The dimension of the varieties
    #[arg(value_name = "G", allow_negative_numbers = true)]
    pub dimension: usize,
    /// The number of elements of the field, such as 4 or 3^5
    #[arg(value_name = "Q", allow_negative_numbers = true, value_parser = integer)]
    pub q: Integer,
    /// Keep only the ordinary classes
    #[arg(long)]
    pub ordinary: bool,
    /// Keep only the classes that are simple over the field
    #[arg(long)]
    pub simple: bool,
    /// Keep only the classes whose Weil polynomial has no repeated factor
    #[arg(long, alias = "squarefree")]
    pub square_free: bool,
    #[command(flatten)]
    pub list: List,
}

fn signs(text: &str) -> Result<Vec<i8>, &'static str> {
    let sign = |word: &str| match word.trim() {
        "1" | "+1" | "+" => Ok(1),
        "-1" | "-" => Ok(-1),
        _ => Err("expected signs such as 1,-1"),
    };
    text.trim().trim_start_matches('[').trim_end_matches(']').split(',').map(sign).collect()
}
