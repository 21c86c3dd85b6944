//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, ArgGroup, Args, CommandFactory, Parser, Subcommand, ValueEnum};
use icm::Integer;

/// Ideal class monoids of orders, and conjugacy of integer matrices.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 answered, 2 bad input, 3 undecided or a limit reached, 1 anything else."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub settings: Settings,
}

impl Arguments {
    /// The arguments of this process. It ends here if they are wrong, or ask for help.
    pub fn read() -> Arguments {
        Arguments::try_parse().unwrap_or_else(|error| match error.kind() {
            ErrorKind::UnknownArgument => misspelt_option().unwrap_or(error).exit(),
            _ => error.exit(),
        })
    }
}

/// A misspelt option can take the place of a polynomial or a matrix, which is then blamed as one too many.
fn misspelt_option() -> Option<clap::Error> {
    let strict = |argument: Arg| match argument.is_positional() {
        true => argument.allow_hyphen_values(false),
        false => argument,
    };
    let command = Arguments::command().mut_subcommands(|command| command.mut_args(strict));
    let error = command.try_get_matches().err()?;
    let is_option = error.get(ContextKind::InvalidArg)?.to_string().starts_with("--");
    is_option.then_some(error)
}

#[derive(Args)]
#[command(next_help_heading = "General")]
pub struct Settings {
    /// Print JSON, one object a line
    #[arg(long, global = true)]
    pub json: bool,
    /// Prove the class groups, so that nothing rests on GRH
    #[arg(long, global = true)]
    pub certify: bool,
    /// Threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(..=1024))]
    pub threads: Option<u16>,
    /// Give up after this long; in a batch, on each line
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Memory for one computation, such as 500M or 16G [default: 4G]
    #[arg(long, global = true, value_name = "SIZE", value_parser = bytes)]
    pub memory: Option<usize>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Count or list the ideal classes of an order
    Monoid(Monoid),
    /// Count, list or draw the overorders
    Overorders(Overorders),
    /// Count or list the weak equivalence classes
    Weak(Weak),
    /// Find the Picard group
    Picard(Picard),
    /// Count or list the modules of one rank over a Bass order
    Modules(Modules),
    /// Count or list the conjugacy classes of matrices with one characteristic polynomial
    Matrices(Matrices),
    /// Decide whether two integer matrices are conjugate, and find U with U A = B U
    Conjugate(Conjugate),
    /// Compute the monoid of the order on each line of a file
    Batch(Batch),
}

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

#[derive(Args)]
#[command(group = ArgGroup::new("part").multiple(true))]
pub struct List {
    /// Print the objects themselves, one a line, in place of the summary
    #[arg(long, group = "mode")]
    pub list: bool,
    /// Start the list at this index; the first is 0
    #[arg(long, value_name = "INDEX", requires = "list", group = "part", value_parser = integer)]
    pub start: Option<Integer>,
    /// List no more than this many
    #[arg(long, value_name = "COUNT", requires = "list", group = "part")]
    pub limit: Option<u64>,
}

#[derive(Args)]
pub struct Monoid {
    #[command(flatten)]
    pub input: OrderInput,
    #[command(flatten)]
    pub list: List,
    /// Find the class of the ideal with these generators, and α that takes it to the representative
    #[arg(
        long,
        group = "mode",
        conflicts_with = "part",
        value_name = "GENERATORS",
        allow_hyphen_values = true
    )]
    pub identify: Option<String>,
    /// Multiply the classes with these indices
    #[arg(long, group = "mode", conflicts_with = "part", action = ArgAction::Set, num_args = 2, value_names = ["I", "J"], value_parser = integer)]
    pub product: Option<Vec<Integer>>,
    /// Raise the class with index I to the power N
    #[arg(long, group = "mode", conflicts_with = "part", action = ArgAction::Set, num_args = 2, value_names = ["I", "N"], value_parser = integer, allow_hyphen_values = true)]
    pub power: Option<Vec<Integer>>,
    /// Print the multiplication table
    #[arg(long, group = "mode", conflicts_with = "part")]
    pub table: bool,
}

#[derive(Args)]
pub struct Overorders {
    #[command(flatten)]
    pub input: OrderInput,
    #[command(flatten)]
    pub list: List,
    /// Print the Hasse diagram for Graphviz
    #[arg(long, group = "mode", conflicts_with = "part")]
    pub dot: bool,
}

#[derive(Args)]
pub struct Weak {
    #[command(flatten)]
    pub input: OrderInput,
    #[command(flatten)]
    pub list: List,
    /// Print the multiplication table
    #[arg(long, group = "mode", conflicts_with = "part")]
    pub table: bool,
}

#[derive(Args)]
pub struct Picard {
    #[command(flatten)]
    pub input: OrderInput,
    #[command(flatten)]
    pub list: List,
    /// Also give an ideal that generates each cyclic factor
    #[arg(long, group = "mode", conflicts_with = "part")]
    pub generators: bool,
}

#[derive(Args)]
pub struct Modules {
    #[command(flatten)]
    pub input: OrderInput,
    /// The rank of the modules
    #[arg(long, value_name = "N")]
    pub rank: usize,
    #[command(flatten)]
    pub list: List,
}

#[derive(Args)]
pub struct Matrices {
    #[command(flatten)]
    pub input: PolynomialInput,
    #[command(flatten)]
    pub list: List,
    /// Find the index in the list of the class of this matrix, given as text or as a file
    #[arg(long, group = "mode", conflicts_with = "part", value_name = "MATRIX", allow_hyphen_values = true)]
    pub identify: Option<String>,
}

#[derive(Args)]
pub struct Conjugate {
    /// A matrix such as "[0,-5; 1,0]", a file that holds one, or - for standard input
    #[arg(allow_hyphen_values = true)]
    pub a: String,
    /// The same for the other matrix
    #[arg(allow_hyphen_values = true)]
    pub b: String,
    /// Decide only, without building U
    #[arg(long)]
    pub no_conjugator: bool,
}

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

/// A polynomial may start with a minus sign, so clap hands us options that it does not know.
fn not_an_option(text: &str) -> Result<String, &'static str> {
    if text.starts_with("--") { Err("there is no such option") } else { Ok(text.into()) }
}

fn integer(text: &str) -> Result<Integer, icm::Error> {
    icm::text::read_integer(text)
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| *seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a positive number of seconds")
}

fn bytes(text: &str) -> Result<usize, &'static str> {
    let (digits, unit) =
        text.split_at(text.find(|symbol: char| !symbol.is_ascii_digit()).unwrap_or(text.len()));
    let unit = unit.trim().to_ascii_uppercase();
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|prefix| *prefix == unit.trim_end_matches("IB").trim_end_matches('B'));
    let size = digits
        .parse::<usize>()
        .ok()
        .zip(power)
        .and_then(|(count, power)| count.checked_mul(1 << (10 * power)));
    size.filter(|&size| size > 0).ok_or("expected a size such as 500M or 16G")
}

fn shard(text: &str) -> Result<(u64, u64), &'static str> {
    let numbers = text.split_once('/').and_then(|(part, parts)| part.parse().ok().zip(parts.parse().ok()));
    numbers
        .filter(|&(part, parts)| parts > 0 && part <= parts)
        .ok_or("expected I/N with N positive and I at most N")
}
