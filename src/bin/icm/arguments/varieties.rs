//! The arguments of `varieties`, `isogenies` and `isogeny-classes`.

use clap::{ArgAction, ArgGroup, Args};
use icm::Integer;

use super::commands::{List, integer, positive};
use super::order::Coefficients;

#[derive(Args)]
pub struct ClassInput {
    /// The characteristic polynomial of Frobenius such as "x^4 + 6x^2 + 25", the L-polynomial, or a label such as 2.5.a_g
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    pub polynomial: Option<String>,
    /// Read POLY as a list of coefficients, in this order
    #[arg(long, value_name = "ORDER", requires = "polynomial")]
    pub coefficients: Option<Coefficients>,
    /// In place of POLY, the label of the isogeny class, such as 2.5.a_g
    #[arg(long, value_name = "LABEL", conflicts_with = "polynomial")]
    pub lmfdb: Option<String>,
}

#[derive(Args)]
#[command(
    mut_arg("polynomial", |polynomial| polynomial.required_unless_present_any(["lmfdb", "label"])),
    group = ArgGroup::new("one").args(["label", "identify"]),
    group = ArgGroup::new("lines").args(["list", "label", "identify"])
)]
pub struct Varieties {
    #[command(flatten)]
    pub class: ClassInput,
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
    /// With --polarization, find only its variety and its degree, which is quick however large they are
    #[arg(long, requires = "polarization", conflicts_with_all = ["degree", "list", "by_ring", "label", "part", "small", "extension"])]
    pub no_label: bool,
    /// Print a small ideal of each variety and the polarisations on it, in place of those that labels name
    #[arg(long, requires = "lines", conflicts_with_all = ["by_ring", "polarization"])]
    pub small: bool,
    /// Go over to the field with q^R elements, and carry the CM type along
    #[arg(long, value_name = "R", value_parser = extension_degree)]
    pub base_extension: Option<usize>,
    /// With --label or --identify, print the twists: all, or those that become isomorphic over the field with q^R
    /// elements
    #[arg(
        long,
        value_name = "R",
        requires = "one",
        conflicts_with_all = ["list", "by_ring", "polarization", "base_extension"],
        value_parser = extension_degree
    )]
    pub twists: Option<Option<usize>>,
}

#[derive(Args)]
#[command(
    mut_arg("polynomial", |polynomial| polynomial.required_unless_present_any(["lmfdb", "from"])),
    group = ArgGroup::new("maps").args(["list", "from"]).multiple(true),
    group = ArgGroup::new("ideals").args(["elements", "to"]).multiple(true)
)]
pub struct Isogenies {
    #[command(flatten)]
    pub class: ClassInput,
    /// Take the minimal isogenies whose degree divides this
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = positive, required_unless_present = "to")]
    pub degree: Option<Integer>,
    #[command(flatten)]
    pub list: List,
    /// Print the graph for Graphviz, with a level for each endomorphism ring
    #[arg(long, group = "mode", conflicts_with_all = ["part", "from", "elements", "distinguished"])]
    pub dot: bool,
    /// With --degree, list only the edges from the variety with this label. A whole label needs no POLY
    #[arg(long, value_name = "LABEL")]
    pub from: Option<String>,
    /// With --from, print the homomorphisms to the variety with this label, and an isogeny of least degree
    #[arg(long, group = "mode", requires = "from", conflicts_with_all = ["part", "degree"], value_name = "LABEL")]
    pub to: Option<String>,
    /// Give each listed edge as an element α with αI ⊂ J, for small ideals I and J of its ends
    #[arg(long, requires = "maps")]
    pub elements: bool,
    /// With --elements or --to, take for I and J the distinguished ideals, which can be huge
    #[arg(long, requires = "ideals")]
    pub distinguished: bool,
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

pub(super) fn extension_degree(text: &str) -> Result<usize, &'static str> {
    text.parse()
        .ok()
        .filter(|&degree| degree > 0)
        .ok_or("expected the degree of the extension, a positive integer")
}

fn signs(text: &str) -> Result<Vec<i8>, &'static str> {
    let sign = |word: &str| match word.trim() {
        "1" | "+1" | "+" => Ok(1),
        "-1" | "-" => Ok(-1),
        _ => Err("expected signs such as 1,-1"),
    };
    text.trim().trim_start_matches('[').trim_end_matches(']').split(',').map(sign).collect()
}
