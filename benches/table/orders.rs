//! Monoids, overorders, weak classes and Picard groups.

use crate::common::{cases, generators};
use crate::process::{answer, gp, header, megabytes, milliseconds, output};

pub fn published() {
    header(&[
        "Row",
        "Objects",
        "Magma, s",
        "icm, ms",
        "Ratio",
        "Two threads",
        "Memory, MB",
        "`monoid` alone, ms",
    ]);
    let (rows, mut logarithms) = (cases("benchmarks"), 0.0);
    for case in &rows {
        let (job, generators) = (case["job"].as_str().unwrap(), generators(case));
        let order = [case["polynomial"].as_str().unwrap(), "--order", &generators];
        let command = match job {
            "classes" => "monoid",
            "weak_classes" => "weak",
            other => other,
        };
        let arguments = [&[command], &order[..], &["--list"][..usize::from(job != "picard")]].concat();
        let [one, two] =
            ["1", "2"].map(|threads| output(&[&arguments[..], &["--threads", threads]].concat()));
        assert!(one == two, "the output depends on the threads");
        let objects = one.iter().filter(|&&byte| byte == b'\n').count();
        assert_eq!(
            if job == "picard" { answer(&arguments)[job].clone() } else { objects.into() },
            case["expect"][job]
        );

        let (magma, time) = (case["magma_seconds"].as_f64().unwrap(), milliseconds(&arguments, "1"));
        let (ratio, speedup, memory) =
            (magma * 1000.0 / time, time / milliseconds(&arguments, "2"), megabytes(&arguments));
        let count = if job == "picard" {
            String::new()
        } else {
            format!("{:.0}", milliseconds(&[&["monoid"], &order[..]].concat(), "1"))
        };
        let name = case["name"].as_str().unwrap();
        println!(
            "| {name} | {objects} | {magma} | {time:.1} | {ratio:.0} | {speedup:.2} | {memory:.0} | {count} |"
        );
        logarithms += ratio.ln();
    }
    println!("\nGeometric mean of the ratios: {:.0}.", (logarithms / rows.len() as f64).exp());
}

pub fn examples() {
    header(&["`icm monoid`", "ms"]);
    let examples = ["x^3+31x^2+43x+77", "x^3-1000x^2-1000x-1000", "(x^2+4x+7)(x^3-9x^2-3x-1)"];
    (1..).zip(examples).for_each(|(number, f)| {
        println!("| Example 7.{number} | {:.1} |", milliseconds(&["monoid", f], "1"))
    });
    let large = cases("reference-orders").into_iter().filter(|case| case["family"] == "large conductor");
    let times: Vec<f64> =
        large.map(|case| milliseconds(&["monoid", case["polynomial"].as_str().unwrap()], "1")).collect();
    println!(
        "| The slowest of {} with a large conductor | {:.1} |",
        times.len(),
        times.iter().copied().fold(0.0, f64::max)
    );
}

pub fn reference() {
    header(&["Order", "reference.gp, ms", "icm, ms", "Ratio"]);
    let orders = ["x^4+115*x^2+2116", "x^8+16", "x^6+27", "x^6+128"];
    for f in orders {
        let (theirs, ours) = (gp("", &format!("monoid({f})")), milliseconds(&["monoid", f], "1"));
        println!("| `{f}` | {theirs} | {ours:.1} | {:.0} |", theirs / ours);
    }
}

pub fn batch() {
    let arguments = ["batch", concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/weil-g3-q3.jsonl")];
    assert!(
        output(&[&arguments[..], &["--threads", "1"]].concat())
            == output(&[&arguments[..], &["--threads", "2"]].concat())
    );
    let polynomials: Vec<String> =
        cases("weil-g3-q3").iter().map(|case| case["polynomial"].as_str().unwrap().into()).collect();
    let fields = format!("fields = concat([Vec(factor(f)[, 1]) | f <- [{}]])", polynomials.join(", "));
    let (theirs, one, two) = (
        gp(&fields, "foreach(fields, f, bnfinit(f))"),
        milliseconds(&arguments, "1"),
        milliseconds(&arguments, "2"),
    );
    header(&["Orders", "`bnfinit` alone, ms", "icm, ms", "icm / `bnfinit`", "Two threads"]);
    println!("| {} | {theirs} | {one:.0} | {:.2} | {:.2} |", polynomials.len(), one / theirs, one / two);
}

pub fn memory() {
    header(&["Listing from", "10^4 classes, MB", "10^7 classes, MB"]);
    for f in ["x^2+960439601721600", "x^4+11500x^2+21160000"] {
        let [few, many] = ["10000", "10000000"]
            .map(|limit| megabytes(&["monoid", f, "--list", "--limit", limit, "--threads", "1"]));
        println!("| `{f}` | {few:.1} | {many:.1} |");
    }
}

pub fn growth() {
    header(&["Order", "Weak classes", "`icm monoid`, ms"]);
    let row = |name: String, f: &str, generators: &str| {
        let arguments = ["monoid", f, "--order", generators];
        println!(
            "| {name} | {} | {:.1} |",
            answer(&arguments)["weak_classes"],
            milliseconds(&arguments, "1")
        );
    };
    // In Q(ζ_5) a prime splits into four, one or two primes as it is 1, ±2 or 4 modulo 5.
    for p in [11, 13, 19, 101, 103, 109, 1021, 1013, 1009, 10061, 10007, 10009] {
        row(format!("Z + {p} O in Q(ζ_5)"), "x^4+x^3+x^2+x+1", &format!("{p}x, {p}x^2, {p}x^3"));
    }
    for p in ["1009", "10^6+3", "10^9+7", "10^12+39", "10^15+37", "10^18+3", "10^18+9", "10^18+31"] {
        row(format!("x^3 − 2p^3, p = {p}"), &format!("x^3-2*({p})^3"), "x");
    }
}
