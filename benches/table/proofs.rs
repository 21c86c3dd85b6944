//! What the proofs cost, on one thread.

use common::{cases, options};
use icm::{Ideal, Order};

use crate::process::{answer, header, in_process, median, milliseconds, on, once};

/// In each field, the prime ideal of [`prime_ideal`] is not principal.
const POLYNOMIALS: [&str; 4] = [
    "x^3 + 283593x - 250383",
    "x^4 - 190x^2 - 2665x - 2921",
    "x^6 + 46x^4 + 34x^3 + 33x^2 + 23x + 53",
    "x^10 - 4x^8 - x^7 + x^6 + x^5 - 2x^4 - 4x^3 - 4x^2 - 5",
];

/// A prime ideal of Z[x] with the norm 1009.
fn prime_ideal(order: &Order) -> Ideal {
    let ideal =
        |root| order.ideal(&order.algebra().parse_elements(&format!("1009, x - {root}")).unwrap()).unwrap();
    (0..1009).map(ideal).find(|ideal| ideal != order.as_ideal()).unwrap()
}

/// The field keeps its class group, so what is timed after the Picard group is the rest of the decision, with all of
/// the proof.
fn without_grh() {
    header(&[
        "A prime of Z[x] is not principal",
        "The Picard group, ms",
        "Then the decision with its proof, ms",
        "Ratio",
    ]);
    let options = options().with_threads(1);
    for f in POLYNOMIALS {
        let mut group_time = f64::MAX;
        let mut decision_time = f64::MAX;
        for _ in 0..7 {
            let order = Order::parse(f).unwrap();
            let ideal = prime_ideal(&order);
            group_time =
                group_time.min(in_process(|| assert!(order.picard_group(&options).unwrap().assumes_grh())));
            decision_time = decision_time.min(in_process(|| {
                let answer = order.is_principal(&ideal, &options).unwrap();
                assert!(!answer.exists() && !answer.assumes_grh(), "{f}");
            }));
        }
        println!("| `{f}` | {group_time:.1} | {decision_time:.1} | {:.2} |", decision_time / group_time);
    }
}

fn witnesses() {
    header(&["Pairs that fail at a prime", "Median (slowest), ms", "With `--witness`"]);
    let mut plain = Vec::new();
    let mut with_witness = Vec::new();
    for case in ["published-pairs", "reference-pairs", "general-pairs"].into_iter().flat_map(cases) {
        let [a, b] = ["a", "b"].map(|key| case[key].to_string().replace('"', ""));
        // Some of these pairs are conjugate, and are only sorted out here.
        let arguments = on("1", &["conjugate", &a, &b, "--no-conjugator", "--witness"]);
        if answer(&arguments)["witness"].is_object() {
            plain.push(once(&on("1", &["conjugate", &a, &b])));
            with_witness.push(once(&arguments));
        }
    }
    let count = plain.len();
    let cell = |times: Vec<f64>| {
        let slowest = times.iter().copied().fold(0.0, f64::max);
        format!("{:.0} ({slowest:.0})", median(times))
    };
    println!("| The {count} in `tests/data` | {} | {} |", cell(plain), cell(with_witness));
}

/// The certificate of a small field, beside that of `--certify`, which calls `bnfcertify`.
fn small_fields() {
    header(&["`icm batch`, on small fields", "Certified unasked, ms", "With `--certify`, ms"]);
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/small-fields");
    // With these bounds on the constant terms, nearly all the fields are small. A polynomial may be reducible.
    for (degree, bound) in [(2, 2000), (3, 8), (4, 3), (6, 1)] {
        let mut random = common::Random(1);
        let mut polynomial = || {
            let terms = (0..degree).map(|power| {
                format!(" + ({})x^{power}", random.signed(if power == 0 { bound } else { bound.min(8) }))
            });
            format!("x^{degree}{}\n", String::from_iter(terms))
        };
        std::fs::write(file, String::from_iter((0..500).map(|_| polynomial()))).unwrap();
        let unasked = milliseconds(&["batch", file], "1");
        let asked = milliseconds(&["batch", file, "--certify"], "1");
        println!("| 500 random polynomials of degree {degree} | {unasked:.0} | {asked:.0} |");
    }
}

pub fn proofs() {
    without_grh();
    println!();
    witnesses();
    println!();
    small_fields();
}
