//! The command line.

mod batch;
mod commands;
mod order;
mod settings;
mod varieties;

pub use batch::{Batch, Job};
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, CommandFactory, Parser, Subcommand};
pub use commands::{
    Centralizer, Classify, Conjugate, Ideal, Ideals, List, Matrices, Modules, Monoid, Overorders, Picard,
    PrimeChoice, Primes, Units, Weak,
};
pub use order::{Coefficients, OrderInput, PolynomialInput};
pub use settings::Settings;
pub use varieties::{ClassInput, Isogenies, IsogenyClasses, Varieties};

use crate::failure::exit;

/// Ideal class monoids of orders, conjugacy of integer matrices, and abelian varieties over finite fields.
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
            // clap's own exit passes over a failure to write.
            _ if !error.use_stderr() => exit(error.print().map_err(Into::into)),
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

#[derive(Subcommand)]
pub enum Command {
    /// Count or list the ideal classes of an order, invertible or not
    Monoid(Monoid),
    /// Count, list or draw the overorders: the orders that contain this one
    Overorders(Overorders),
    /// Count or list the weak classes: the ideals up to isomorphism at every prime
    Weak(Weak),
    /// Find the Picard group: the classes of the invertible ideals
    Picard(Picard),
    /// Find the unit group
    Units(Units),
    /// List the primes of an order above a prime number, or its singular primes
    Primes(Primes),
    /// Describe an ideal of an order: its norm, its quotient ring and its primary components
    Ideal(Ideal),
    /// Count or list the ideals of an order by their norm
    Ideals(Ideals),
    /// Count or list the torsion-free modules with given ranks
    Modules(Modules),
    /// Count or list the conjugacy classes of the semisimple matrices with one characteristic polynomial
    Matrices(Matrices),
    /// Decide whether two integer or rational matrices are conjugate over Z, and find U with U A = B U
    Conjugate(Conjugate),
    /// Sort the matrices of a file into conjugacy classes, numbered from 0 by first appearance
    Classify(Classify),
    /// Find generators of the centraliser of a matrix
    Centralizer(Centralizer),
    /// Count or list the abelian varieties in an isogeny class over a finite field, with their polarisations
    Varieties(Varieties),
    /// Count, list or draw the isogenies between the varieties of a class, or find one of least degree
    Isogenies(Isogenies),
    /// Count or list the isogeny classes of abelian varieties of one dimension over a finite field
    IsogenyClasses(IsogenyClasses),
    /// Compute the monoid, or run another job, for each line of a file or row of a table
    Batch(Batch),
}
