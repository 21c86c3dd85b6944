//! What the proofs cost.

use common::cases;
use icm::Order;

use crate::process::{answer, header, median, milliseconds, on, once};

/// In each, the prime that is taken is not principal.
const POLYNOMIALS: [&str; 4] = [
    "x^3 + 283593x - 250383",
    "x^4 - 190x^2 - 2665x - 2921",
    "x^6 + 46x^4 + 34x^3 + 33x^2 + 23x + 53",
    "x^10 - 4x^8 - x^7 + x^6 + x^5 - 2x^4 - 4x^3 - 4x^2 - 5",
];

/// The matrices of x on Z[x], and on its first prime of degree 1 above 1009.
fn order_and_prime(f: &str) -> [String; 2] {
    let order = Order::parse(f).unwrap();
    let ideal =
        |root| order.ideal(&order.algebra().parse_elements(&format!("1009, x - {root}")).unwrap()).unwrap();
    let prime = (0..1009).map(ideal).find(|ideal| ideal != order.as_ideal()).unwrap();
    [order.as_ideal(), &prime].map(|ideal| ideal.matrix().unwrap().to_string())
}

/// A proved no, beside the Picard group of the same order, which has the same class group and no proof.
fn without_grh() {
    header(&["Z[x] against a prime ideal", "The Picard group, under GRH, ms", "The proved no, ms", "Ratio"]);
    for f in POLYNOMIALS {
        let [a, b] = order_and_prime(f);
        let pair = ["conjugate", &a, &b];
        let decision = answer(&pair);
        assert!(decision["conjugate"] == false && decision["assumes_grh"] == false, "{f}");
        assert_eq!(answer(&["picard", f])["assumes_grh"], true, "{f}");

        let group = milliseconds(&["picard", f], "1");
        let proved = milliseconds(&pair, "1");
        println!("| `{f}` | {group:.0} | {proved:.0} | {:.2} |", proved / group);
    }
}

fn witnesses() {
    header(&["Pairs that fail at a prime", "Median (slowest), ms", "With `--witness`"]);
    let mut plain = Vec::new();
    let mut with_witness = Vec::new();
    for case in ["published-pairs", "reference-pairs", "general-pairs"].into_iter().flat_map(cases) {
        let [a, b] = ["a", "b"].map(|key| case[key].to_string().replace('"', ""));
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

/// The certificate of a small field, beside `bnfcertify`.
fn small_fields() {
    header(&["`icm batch`, on small fields", "Certified unasked, ms", "With `--certify`, ms"]);
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/small-fields");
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
