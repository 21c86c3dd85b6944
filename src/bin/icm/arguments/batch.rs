//! The arguments of `batch`.

use std::path::PathBuf;

use clap::{ArgAction, Args, ValueEnum};
use icm::Integer;

use super::commands::{GroupInput, positive};
use super::order::Coefficients;
use super::varieties::extension_degree;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Job {
    Monoid,
    Overorders,
    Weak,
    Picard,
    Units,
    Modules,
    Matrices,
    Varieties,
    Isogenies,
}

#[derive(Args)]
pub struct Batch {
    /// Each line is a polynomial, a row of a table, or a JSON object with "polynomial" and perhaps "order"; - is
    /// standard input
    pub file: PathBuf,
    /// The command to run on each line
    #[arg(long, value_name = "COMMAND", default_value = "monoid")]
    pub job: Job,
    /// The column of a table that has the polynomials: its header, or its number from 1
    #[arg(long, value_name = "COLUMN")]
    pub column: Option<String>,
    /// Write to this file, which must be new or empty unless --resume is given
    #[arg(long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Go on from where the output file ends
    #[arg(long, requires = "output")]
    pub resume: bool,
    /// Take lines I, I + N, I + 2N, ... only. I may run from 1 to N, or from 0 to N - 1
    #[arg(long, value_name = "I/N", value_parser = shard)]
    pub shard: Option<(u64, u64)>,
    /// Generators for the lines that name none [default: x]
    #[arg(long, value_name = "GENERATORS", allow_hyphen_values = true)]
    pub order: Option<String>,
    /// Take the maximal order on each line
    #[arg(long, conflicts_with = "order")]
    pub maximal: bool,
    /// Read each polynomial as a list of coefficients, in this order
    #[arg(long, value_name = "ORDER")]
    pub coefficients: Option<Coefficients>,
    /// Read each polynomial as the label of an isogeny class
    #[arg(long, conflicts_with = "coefficients")]
    pub lmfdb: bool,
    /// For modules: the rank, or one for each factor
    #[arg(long, value_name = "N", value_delimiter = ',', action = ArgAction::Set)]
    pub rank: Option<Vec<usize>>,
    #[command(flatten)]
    pub group: GroupInput,
    /// For varieties: the degree of the polarisations [default: 1]. For isogenies: what their degrees divide
    #[arg(long, value_name = "D", value_parser = positive)]
    pub degree: Option<Integer>,
    /// For varieties: give the groups of points over F_(q^R) [default: 1]
    #[arg(long, value_name = "R", value_parser = extension_degree)]
    pub extension: Option<usize>,
}

fn shard(text: &str) -> Result<(u64, u64), &'static str> {
    let numbers = text.split_once('/').and_then(|(part, parts)| part.parse().ok().zip(parts.parse().ok()));
    numbers
        .filter(|&(part, parts)| parts > 0 && part <= parts)
        .ok_or("expected I/N with N positive and I at most N")
}
