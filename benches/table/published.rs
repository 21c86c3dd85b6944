//! The rows with published Magma times, on one thread and on two.

use std::thread;
use std::time::Instant;

use serde_json::Value;

use crate::common::{cases, generators};
use crate::orders::BATCH;
use crate::process::{answer, header, median, megabytes, milliseconds, once, output, stolen_ticks};

/// A shared machine changes speed within seconds, so the runs that are compared take turns.
const ROUNDS: usize = 21;

struct Row {
    case: Value,
    generators: String,
}

impl Row {
    fn all() -> Vec<Row> {
        cases("benchmarks").into_iter().map(|case| Row { generators: generators(&case), case }).collect()
    }

    fn text(&self, key: &str) -> &str {
        self.case[key].as_str().unwrap()
    }

    fn order(&self) -> [&str; 3] {
        [self.text("polynomial"), "--order", &self.generators]
    }

    fn arguments(&self) -> Vec<&str> {
        let command: &[&str] = match self.text("job") {
            "classes" => &["monoid", "--list"],
            "weak_classes" => &["weak", "--list"],
            "overorders" => &["overorders", "--list"],
            other => &[other],
        };
        [command, &self.order()].concat()
    }
}

fn on<'a>(threads: &'a str, arguments: &[&'a str]) -> Vec<&'a str> {
    [arguments, &["--threads", threads]].concat()
}

/// The output, which may not depend on the threads.
fn common_output(arguments: &[&str]) -> Vec<u8> {
    let [one, two] = ["1", "2"].map(|threads| output(&on(threads, arguments)));
    assert!(one == two, "the output of {arguments:?} depends on the threads");
    one
}

/// The milliseconds of each run of each row, on one thread.
fn times(rows: &[Row]) -> Vec<Vec<f64>> {
    let round = |_| rows.iter().map(|row| once(&on("1", &row.arguments()))).collect::<Vec<_>>();
    let rounds: Vec<_> = (0..ROUNDS).map(round).collect();
    (0..rows.len()).map(|row| rounds.iter().map(|round| round[row]).collect()).collect()
}

pub fn against_magma() {
    header(&["Row", "Objects", "Magma, s", "icm, ms (least)", "Ratio", "Memory, MB", "`monoid` alone, ms"]);
    let (rows, mut logarithms, mut best_logarithms) = (Row::all(), 0.0, 0.0);
    for (row, runs) in rows.iter().zip(times(&rows)) {
        let (least, time) = (runs.iter().copied().fold(f64::MAX, f64::min), median(runs));
        let (job, arguments) = (row.text("job"), row.arguments());
        let objects = common_output(&arguments).iter().filter(|&&byte| byte == b'\n').count();
        let (found, count) = match job {
            "picard" => (answer(&arguments)[job].clone(), String::new()),
            _ => (
                objects.into(),
                format!("{:.0}", milliseconds(&[&["monoid"], &row.order()[..]].concat(), "1")),
            ),
        };
        assert_eq!(found, row.case["expect"][job]);
        let (name, magma) = (row.text("name"), row.case["magma_seconds"].as_f64().unwrap());
        let (ratio, memory) = (magma * 1000.0 / time, megabytes(&arguments));
        println!(
            "| {name} | {objects} | {magma} | {time:.1} ({least:.1}) | {ratio:.0} | {memory:.0} | {count} |"
        );
        logarithms += ratio.ln();
        best_logarithms += (magma * 1000.0 / least).ln();
    }
    let [mean, best] = [logarithms, best_logarithms].map(|sum| (sum / rows.len() as f64).exp());
    println!("\nGeometric mean of the ratios: {mean:.0}, and {best:.0} for the least times.");
}

/// The three longest rows and the batch. Two separate processes show what the machine itself allows.
pub fn two_threads() {
    header(&[
        "Row",
        "Rounds",
        "One thread, ms",
        "Two threads, ms",
        "Gain",
        "Gain of two processes",
        "Stolen, %",
    ]);
    let compare = |name: &str, arguments: &[&str], rounds: usize| {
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
        let stolen = (stolen_ticks() - ticks) as f64 / start.elapsed().as_secs_f64();
        let middle = |figure: fn(&[f64; 3]) -> f64| median(runs.iter().map(figure).collect());
        let (one, two) = (middle(|[_, one, _]| *one), middle(|[two, _, _]| *two));
        let (gain, ceiling) = (middle(|[two, one, _]| one / two), middle(|[_, one, pair]| 2.0 * one / pair));
        println!("| {name} | {rounds} | {one:.0} | {two:.0} | {gain:.2} | {ceiling:.2} | {stolen:.0} |");
    };
    let rows = Row::all();
    let mut longest: Vec<_> = rows.iter().zip(times(&rows).into_iter().map(median)).collect();
    longest.sort_by(|a, b| b.1.total_cmp(&a.1));
    longest[..3].iter().for_each(|(row, _)| compare(row.text("name"), &row.arguments(), 101));
    compare("The batch", &BATCH, ROUNDS);
}
