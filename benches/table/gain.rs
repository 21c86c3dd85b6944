//! Two threads against one.

use std::time::Instant;
use std::{fmt, thread};

use crate::process::{median, on, once, output, stolen_ticks};

/// The output, which may not depend on the threads.
pub fn common_output(arguments: &[&str]) -> Vec<u8> {
    let [one, two] = ["1", "2"].map(|threads| output(&on(threads, arguments)));
    assert!(one == two, "the output of {arguments:?} depends on the threads");
    one
}

/// Medians over rounds. Each runs two threads, one thread, and two separate processes, which show what the
/// machine itself allows. The least times are those that a shared host disturbed least.
pub struct Gain {
    rounds: usize,
    pub one_thread: f64,
    two_threads: f64,
    of_threads: f64,
    of_least_times: f64,
    of_processes: f64,
    stolen_percent: f64,
}

impl Gain {
    pub const COLUMNS: [&str; 7] = [
        "Rounds",
        "One thread, ms",
        "Two threads, ms",
        "Gain",
        "Gain of least times",
        "Gain of two processes",
        "Stolen, %",
    ];

    pub fn measure(arguments: &[&str], rounds: usize) -> Gain {
        common_output(arguments);
        let time = |threads| once(&on(threads, arguments));
        let side_by_side = || {
            thread::scope(|scope| {
                let other = scope.spawn(|| time("1"));
                (time("1") + other.join().unwrap()) / 2.0
            })
        };
        let (start, ticks) = (Instant::now(), stolen_ticks());
        let runs: Vec<[f64; 3]> = (0..rounds).map(|_| [time("2"), time("1"), side_by_side()]).collect();
        let middle = |figure: fn(&[f64; 3]) -> f64| median(runs.iter().map(figure).collect());
        let least = |column: usize| runs.iter().map(|run| run[column]).fold(f64::MAX, f64::min);
        Gain {
            rounds,
            stolen_percent: (stolen_ticks() - ticks) as f64 / start.elapsed().as_secs_f64(),
            one_thread: middle(|[_, one, _]| *one),
            two_threads: middle(|[two, _, _]| *two),
            of_threads: middle(|[two, one, _]| one / two),
            of_least_times: least(1) / least(0),
            of_processes: middle(|[_, one, pair]| 2.0 * one / pair),
        }
    }
}

/// The cells under [`Gain::COLUMNS`].
impl fmt::Display for Gain {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Gain {
            rounds,
            one_thread,
            two_threads,
            of_threads,
            of_least_times,
            of_processes,
            stolen_percent,
        } = self;
        write!(formatter, "{rounds} | {one_thread:.0} | {two_threads:.0} | ")?;
        write!(formatter, "{of_threads:.2} | {of_least_times:.2} | {of_processes:.2} | {stolen_percent:.0}")
    }
}
