//! The arguments of the commands that answer one question.

use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::Resettable;
use clap::{Arg, ArgAction, ArgGroup, Args, ValueEnum};
use icm::{Integer, Label};

use super::order::{OrderInput, PolynomialInput, not_an_option};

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
    /// With --identify, find only the class, which can be far quicker
    #[arg(long, requires = "identify")]
    pub no_multiplier: bool,
    /// With --list or --identify, use the labels N.i.w.j and their distinguished ideals, which no version changes
    #[arg(long, requires = "mode", conflicts_with_all = ["product", "power", "table"])]
    pub labels: bool,
    /// Print the distinguished ideal with this label
    #[arg(long, group = "mode", conflicts_with = "part", value_name = "LABEL")]
    pub label: Option<Label>,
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
pub struct Units {
    #[command(flatten)]
    pub input: OrderInput,
    /// Also give the roots of unity that generate, and fundamental units
    #[arg(long)]
    pub generators: bool,
}

#[derive(Args)]
pub struct Primes {
    #[command(flatten)]
    pub input: OrderInput,
    /// List the primes that contain this prime number [default: those that are not invertible]
    #[arg(long, value_name = "P", allow_hyphen_values = true, value_parser = integer)]
    pub above: Option<Integer>,
}

/// If an option names the order, the generators take the place of POLY. So those options allow it here.
#[derive(Args)]
#[command(
    mut_arg("lmfdb", |option| only_conflicts(option, &["coefficients"])),
    mut_arg("discriminant", |option| only_conflicts(option, &["coefficients", "lmfdb"])),
    mut_arg("matrix", |option| only_conflicts(option, &["coefficients", "lmfdb", "discriminant", "order"]))
)]
pub struct Ideal {
    #[command(flatten)]
    pub input: OrderInput,
    /// Generators of the ideal over the order, such as "2, x + 1". Put them before a --matrix
    #[arg(allow_hyphen_values = true, value_parser = not_an_option, conflicts_with_all = ["lmfdb", "discriminant", "matrix"])]
    generators: Option<String>,
}

fn only_conflicts(option: Arg, others: &[&'static str]) -> Arg {
    option.conflicts_with(Resettable::Reset).conflicts_with_all(others)
}

impl Ideal {
    pub fn generators(&self) -> Result<&str, icm::Error> {
        let OrderInput { polynomial, matrix, .. } = &self.input;
        let has_polynomial =
            polynomial.lmfdb.is_none() && polynomial.discriminant.is_none() && matrix.is_empty();
        let generators = if has_polynomial { &self.generators } else { &polynomial.polynomial };
        let missing =
            || icm::Error::BadInput("the generators of the ideal are missing, as in \"2, x + 1\"".into());
        generators.as_deref().ok_or_else(missing)
    }
}

#[derive(Args)]
#[command(group = ArgGroup::new("norms").required(true))]
pub struct Ideals {
    #[command(flatten)]
    pub input: OrderInput,
    /// Take the ideals of this index in the order
    #[arg(long, group = "norms", value_name = "N", allow_hyphen_values = true, value_parser = positive)]
    pub norm: Option<Integer>,
    /// Take those of every index up to this one, by increasing index
    #[arg(long, group = "norms", value_name = "N", allow_hyphen_values = true, value_parser = positive)]
    pub up_to: Option<Integer>,
    #[command(flatten)]
    pub list: List,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Group {
    Gl,
    Sl,
}

#[derive(Args)]
pub struct GroupInput {
    /// Conjugate by GL(n, Z) or by SL(n, Z)
    #[arg(long, ignore_case = true, default_value = "gl")]
    group: Group,
}

impl GroupInput {
    pub fn read(&self) -> icm::Group {
        match self.group {
            Group::Gl => icm::Group::General,
            Group::Sl => icm::Group::Special,
        }
    }
}

#[derive(Args)]
pub struct Modules {
    #[command(flatten)]
    pub input: OrderInput,
    /// The rank, or one for each factor of POLY by increasing degree, as in 2,1 [default: their multiplicities]
    #[arg(long, value_name = "N", value_delimiter = ',', action = ArgAction::Set)]
    pub rank: Option<Vec<usize>>,
    #[command(flatten)]
    pub list: List,
}

#[derive(Args)]
pub struct Matrices {
    #[command(flatten)]
    pub input: PolynomialInput,
    /// Keep the matrices at which these functions of x are integral, such as "3/x"
    #[arg(long, value_name = "GENERATORS", allow_hyphen_values = true)]
    pub order: Option<String>,
    #[command(flatten)]
    pub group: GroupInput,
    #[command(flatten)]
    pub list: List,
    /// Find the index in the list of the class of this matrix, given as text or as a file
    #[arg(long, group = "mode", conflicts_with = "part", value_name = "MATRIX", allow_hyphen_values = true)]
    pub identify: Option<String>,
}

/// The value of `--prime`.
#[derive(Clone)]
pub enum PrimeChoice {
    One(Integer),
    All,
}

impl FromStr for PrimeChoice {
    type Err = String;

    fn from_str(text: &str) -> Result<PrimeChoice, String> {
        if text.eq_ignore_ascii_case("all") {
            return Ok(PrimeChoice::All);
        }
        let expected = |_| "expected a prime number, such as 5 or 2^61 - 1, or the word all".into();
        icm::text::read_integer(text).map(PrimeChoice::One).map_err(expected)
    }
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
    /// Decide over the P-adic integers, or with "all" over those for every prime, which compares the genera
    #[arg(long, value_name = "P", allow_hyphen_values = true)]
    pub prime: Option<PrimeChoice>,
    /// If they differ at a prime, give a subspace modulo that prime which proves it
    #[arg(long)]
    pub witness: bool,
    #[command(flatten)]
    pub group: GroupInput,
}

#[derive(Args)]
pub struct Classify {
    /// Each line is a matrix such as [0,-5; 1,0], or a JSON object with "matrix"; - is standard input
    pub file: PathBuf,
    /// Also give U with U A = B U, for each matrix A and the first matrix B of its class
    #[arg(long)]
    pub conjugators: bool,
    #[command(flatten)]
    pub group: GroupInput,
}

#[derive(Args)]
pub struct Centralizer {
    /// A matrix such as "[0,-5; 1,0]", a file that holds one, or - for standard input
    #[arg(allow_hyphen_values = true)]
    pub a: String,
    #[command(flatten)]
    pub group: GroupInput,
}

pub(super) fn integer(text: &str) -> Result<Integer, icm::Error> {
    icm::text::read_integer(text)
}

pub(super) fn positive(text: &str) -> Result<Integer, &'static str> {
    icm::text::read_integer(text)
        .ok()
        .filter(|number| *number > Integer::ZERO)
        .ok_or("expected a positive integer")
}
