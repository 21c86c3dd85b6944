//! The arguments of `batch`.

use std::path::PathBuf;

use clap::Args;

use super::order::Coefficients;

#[derive(Args)]
pub struct Batch {
    /// Each line is a polynomial, or a JSON object with "polynomial" and perhaps "order"; - is standard input
    pub file: PathBuf,
    /// Write to this file, which must be new or empty unless --resume is given
    #[arg(long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Go on from where the output file ends
    #[arg(long, requires = "output")]
    pub resume: bool,
    /// Take orders I, I + N, I + 2N, ... only. I may run from 1 to N, or from 0 to N - 1
    #[arg(long, value_name = "I/N", value_parser = shard)]
    pub shard: Option<(u64, u64)>,
    /// Generators for the lines that name none [default: x]
    #[arg(long, value_name = "GENERATORS", allow_hyphen_values = true)]
    pub order: Option<String>,
    /// Read each polynomial as a list of coefficients, in this order
    #[arg(long, value_name = "ORDER")]
    pub coefficients: Option<Coefficients>,
    /// Read each polynomial as the label of an isogeny class
    #[arg(long, conflicts_with = "coefficients")]
    pub lmfdb: bool,
}

fn shard(text: &str) -> Result<(u64, u64), &'static str> {
    let numbers = text.split_once('/').and_then(|(part, parts)| part.parse().ok().zip(parts.parse().ok()));
    numbers
        .filter(|&(part, parts)| parts > 0 && part <= parts)
        .ok_or("expected I/N with N positive and I at most N")
}
