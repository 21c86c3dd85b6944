//! The rows with published Magma times, on one thread and on two.

use serde_json::Value;

use crate::common::{cases, generators};
use crate::gain::{Gain, common_output};
use crate::orders::BATCH;
use crate::process::{answer, header, median, megabytes, milliseconds, on, once};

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

/// The three longest rows and the batch.
pub fn two_threads() {
    header(&[&["Row"], &Gain::COLUMNS[..]].concat());
    let rows = Row::all();
    let mut longest: Vec<_> = rows.iter().zip(times(&rows).into_iter().map(median)).collect();
    longest.sort_by(|a, b| b.1.total_cmp(&a.1));
    for (row, _) in &longest[..3] {
        println!("| {} | {} |", row.text("name"), Gain::measure(&row.arguments(), 101));
    }
    println!("| The batch | {} |", Gain::measure(&BATCH, ROUNDS));
}
