//! Conjugacy.

use std::time::{SystemTime, UNIX_EPOCH};

use common::{Random, cases, finite_order_polynomials, matrix, options, repeated};
use icm::{Ideal, Integer, Matrix, Order};

use crate::process::{answer, gp, header, median, megabytes, milliseconds, on, once, output, timed_output};

const PAIRS: usize = 100;

fn fresh_random() -> Random {
    Random(SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_nanos() as u64)
}

/// The paper's Table 3, on pairs built as it describes.
pub fn example_8_4() {
    header(&["Mean (largest), ms", "d = 4", "d = 6", "d = 8", "d = 10", "d = 20"]);
    let mut random = fresh_random();
    for bound in [20, 40, 80, 160, 320, 640] {
        let cell = |degree| {
            let time = |_| {
                let companion = random.companion(degree, bound);
                let [a, b] = [(); 2].map(|()| random.conjugate(&companion, 10, bound).to_string());
                once(&["conjugate", &a, &b, "--threads", "1"])
            };
            let times: Vec<f64> = (0..PAIRS).map(time).collect();
            format!(
                "{:.1} ({:.0})",
                times.iter().sum::<f64>() / PAIRS as f64,
                times.iter().copied().fold(0.0, f64::max)
            )
        };
        println!("| k = {bound} | {} |", [4, 6, 8, 10, 20].map(cell).join(" | "));
    }
}

/// Z[x] against one of its primes, where the answer is no and so cannot come from the search.
pub fn with_class_group() {
    header(&["d, k", "Pairs", "`bnfinit(f)`, ms", "`bnfinit(f, 1)`, ms", "icm, ms", "icm / `bnfinit(f)`"]);
    let mut random = fresh_random();
    for (degree, bound) in [(3, 1_000_000), (4, 10_000), (6, 160), (8, 20)] {
        let mut totals = [0.0; 3];
        let mut pairs = 0;
        while pairs < 5 {
            let a = random.companion(degree, bound);
            let order = Order::new(Ideal::from_matrix(&a, &options()).unwrap().0.algebra());
            let ideal = |root| {
                order.ideal(&order.algebra().parse_elements(&format!("101, x - {root}")).unwrap()).unwrap()
            };
            let Some(prime) = (0..101).map(ideal).find(|ideal| ideal != order.as_ideal()) else { continue };
            let [a, b] =
                [a, prime.matrix().unwrap()].map(|matrix| random.conjugate(&matrix, 10, 20).to_string());
            if answer(&["conjugate", &a, &b, "--no-conjugator"])["reason"]
                .as_str()
                .is_some_and(|reason| reason.contains("Picard"))
            {
                let coefficients: &[Integer] = order.algebra().polynomial().unwrap().coefficients();
                let fields = format!("fields = factor(Polrev({coefficients:?}))[, 1]");
                let [plain, with_units] =
                    [0, 1].map(|flag| gp(&fields, &format!("foreach(fields, f, bnfinit(f, {flag}))")));
                totals = [
                    totals[0] + plain,
                    totals[1] + with_units,
                    totals[2] + milliseconds(&["conjugate", &a, &b], "1"),
                ];
                pairs += 1;
            }
        }
        let [plain, with_units, ours] = totals;
        println!(
            "| {degree}, {bound} | {pairs} | {plain} | {with_units} | {ours:.0} | {:.2} |",
            ours / plain
        );
    }
}

fn row(name: &str, arguments: &[&str]) {
    println!("| {name} | {:.0} | {:.0} |", milliseconds(arguments, "1"), megabytes(&on("1", arguments)));
}

/// Blocks for x² − x + 3, x² + x + 3 and (x − 1)², with random entries above them.
fn repeated_factors(random: &mut Random) -> Matrix {
    let blocks = [[[0, -3], [1, 1]], [[0, -3], [1, -1]], [[0, -3], [1, 1]], [[1, 0], [0, 1]]];
    let mut entry = |i: usize, j: usize| {
        if i / 2 == j / 2 { blocks[i / 2 % 4][i % 2][j % 2] } else { i64::from(i < j) * random.signed(1) }
    };
    Matrix::from_rows((0..20).map(|i| Vec::from_iter((0..20).map(|j| entry(i, j))))).unwrap()
}

pub fn general() {
    header(&["Work", "ms", "Memory, MB"]);
    let time = |case: &serde_json::Value| {
        let [a, b] = ["a", "b"].map(|key| case[key].to_string().replace('"', ""));
        once(&on("1", &["conjugate", &a, &b, "--group", case["group"].as_str().unwrap_or("gl")]))
    };
    let times = Vec::from_iter(cases("general-pairs").iter().map(time));
    let count = times.len();
    let slowest = times.iter().copied().fold(0.0, f64::max);
    println!(
        "| The {count} pairs of `general-pairs.jsonl`: median (slowest) | {:.0} ({slowest:.0}) | |",
        median(times)
    );
    let mut random = Random(20);
    let matrix = repeated_factors(&mut random);
    let [a, b] = [(); 2].map(|()| random.conjugate(&matrix, 60, 1).to_string());
    row("A 20 x 20 pair with repeated factors, not semisimple", &["conjugate", &a, &b]);
    row("The 4 classes of (x²−x+3)²(x²+x+3), listed", &["matrices", "(x^2-x+3)^2(x^2+x+3)", "--list"]);
    row(
        "The 17 classes of (x⁴−2x²+9)² over Z[x, 3/x], listed",
        &["matrices", "(x^4-2x^2+9)^2", "--order", "3/x", "--list"],
    );
    for case in cases("large-pairs") {
        let [a, b] = ["a", "b"].map(|key| case[key].to_string());
        row(
            &format!("A pair of size {} with a short conjugator", case["a"].as_array().unwrap().len()),
            &["conjugate", &a, &b],
        );
    }
    let a = random.matrix(100, 1);
    row("The same, of size 100", &["conjugate", &a.to_string(), &random.conjugate(&a, 200, 1).to_string()]);
}

/// Eigenvalues that repeat many times.
pub fn multiplicities() {
    header(&["Work", "ms", "Memory, MB"]);
    for f in ["(x-1)^100(x+1)", "(x^4-1)^5", "(x^4-1)^64", "(x^8-1)^2"] {
        row(&format!("`matrices {f}`"), &["matrices", f]);
    }
    let one = matrix("[1]");
    row(
        "The centraliser of the identity of size 100",
        &["centralizer", &repeated(&[(&one, 100)]).to_string()],
    );
    let transvection = repeated(&[(&matrix("[1,1; 0,1]"), 1), (&one, 38)]);
    let conjugate = Random(40).conjugate(&transvection, 80, 1);
    row(
        "A pair of transvections of size 40",
        &["conjugate", &transvection.to_string(), &conjugate.to_string()],
    );
}

/// The classes of finite order in GL(n, Z), for each n that takes under a minute. The time doubles with each n.
pub fn finite_order() {
    header(&["n", "Polynomials", "Classes of finite order in GL(n, Z)", "s"]);
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/cyclotomic");
    for size in 1.. {
        let polynomials = finite_order_polynomials(size);
        std::fs::write(file, polynomials.join("\n")).unwrap();
        let (lines, milliseconds) = timed_output(&on("1", &["batch", file, "--job", "matrices"]));
        let answers = serde_json::Deserializer::from_slice(&lines).into_iter::<serde_json::Value>();
        let classes: u64 = answers.map(|answer| answer.unwrap()["classes"].as_u64().unwrap()).sum();
        println!("| {size} | {} | {classes} | {:.1} |", polynomials.len(), milliseconds / 1e3);
        if milliseconds > 30e3 {
            break;
        }
    }
}

/// Files of random matrices.
pub fn classify() {
    header(&["`icm classify`", "Classes", "s", "Memory, MB"]);
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/matrices");
    let mut random = Random(1);
    for (count, size, bound) in
        [(1_000_000, 2, 10), (1_000_000, 2, 100), (1_000_000, 2, 1000), (100_000, 3, 3)]
    {
        let mut lines = String::new();
        for _ in 0..count {
            lines += &format!("{}\n", random.matrix(size, bound));
        }
        std::fs::write(file, lines).unwrap();

        let arguments = ["classify", file];
        let answers = output(&arguments);
        let answers = serde_json::Deserializer::from_slice(&answers).into_iter::<serde_json::Value>();
        let last_class = answers.map(|answer| answer.unwrap()["class"].as_u64().unwrap()).max().unwrap();
        println!(
            "| {count} of size {size}, with entries up to {bound} | {} | {:.1} | {:.0} |",
            last_class + 1,
            milliseconds(&arguments, "1") / 1e3,
            megabytes(&on("1", &arguments))
        );
    }
}
