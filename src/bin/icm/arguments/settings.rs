//! The options of every command.

use std::time::Duration;

use clap::Args;

#[derive(Args)]
#[command(next_help_heading = "General")]
pub struct Settings {
    /// Print JSON, one object a line
    #[arg(long, global = true)]
    pub json: bool,
    /// Prove the class groups and the large primes, so that nothing rests on GRH or on a probable prime
    #[arg(long, global = true)]
    pub certify: bool,
    /// Threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(..=1024))]
    pub threads: Option<u16>,
    /// Give up after this long; in a batch, on each line; in classify, on each step for a line
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Memory for one computation, such as 500M or 16G [default: 4G, or half of what the limits of the process leave]
    #[arg(long, global = true, value_name = "SIZE", value_parser = bytes)]
    pub memory: Option<usize>,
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
