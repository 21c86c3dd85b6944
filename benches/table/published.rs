//! The rows with published Magma times, on one thread and on two.

use std::time::Instant;

use common::{cases, generators};
use serde_json::Value;

use crate::orders::BATCH;
use crate::process::{answer, header, median, megabytes, milliseconds, on, once, output};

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
    header(&["Row", "Objects", "Magma, s", "icm, ms", "Ratio", "Memory, MB", "`monoid` alone, ms"]);
    let rows = Row::all();
    let mut logarithms = 0.0;
    for (row, runs) in rows.iter().zip(times(&rows)) {
        let time = median(runs);
        let job = row.text("job");
        let arguments = row.arguments();
        let objects = common_output(&arguments).iter().filter(|&&byte| byte == b'\n').count();
        let (found, count) = match job {
            "picard" => (answer(&arguments)[job].clone(), String::new()),
            _ => (
                objects.into(),
                format!("{:.0}", milliseconds(&[&["monoid"], &row.order()[..]].concat(), "1")),
            ),
        };
        assert_eq!(found, row.case["expect"][job]);
        let name = row.text("name");
        let magma = row.case["magma_seconds"].as_f64().unwrap();
        let ratio = magma * 1000.0 / time;
        let memory = megabytes(&arguments);
        println!("| {name} | {objects} | {magma} | {time:.1} | {ratio:.0} | {memory:.0} | {count} |");
        logarithms += ratio.ln();
    }
    println!("\nGeometric mean of the ratios: {:.0}.", (logarithms / rows.len() as f64).exp());
}

/// The longest rows and the batch, by the clock.
pub fn two_threads() {
    header(&["Row", "One thread, ms", "Two threads, ms", "Gain"]);
    let measure = |name: &str, arguments: &[&str]| {
        common_output(arguments);
        let time = |threads| {
            let start = Instant::now();
            once(&on(threads, arguments));
            start.elapsed().as_secs_f64() * 1000.0
        };
        let rounds: Vec<_> = (0..ROUNDS).map(|_| ["1", "2"].map(time)).collect();
        let [one, two] = [0, 1].map(|column| median(rounds.iter().map(|round| round[column]).collect()));
        println!("| {name} | {one:.0} | {two:.0} | {:.2} |", one / two);
    };
    for row in Row::all().iter().filter(|row| row.case["expect"][row.text("job")].as_u64() > Some(100_000)) {
        measure(row.text("name"), &row.arguments());
    }
    measure("The batch", &BATCH);
}
