//! The ideals of an order up to a given norm.

use crate::process::{answer, gp, header, milliseconds};

pub fn by_norm() {
    header(&["`icm ideals --list`", "Ideals", "icm, ms", "Beside it"]);
    let row = |name: &str, arguments: &[&str], beside: String| {
        let time = milliseconds(&[arguments, &["--list"]].concat(), "1");
        println!("| {name} | {} | {time:.0} | {beside} |", answer(arguments)["ideals"]);
    };

    let f = "x^6+2*x^5+3*x+7";
    let runs = (0..7).map(|_| gp(&format!("K = nfinit({f})"), "ideallist(K, 10^4)"));
    row(
        &format!("Norm up to 10^4 in the maximal order of `{f}`"),
        &["ideals", f, "--maximal", "--up-to", "10000"],
        format!("{} ms for GP's `ideallist` alone", runs.fold(f64::MAX, f64::min)),
    );
    let f = "(x^8+16)(x^8+81)";
    row(
        &format!("Norm up to 30 in Z[x] for `{f}`"),
        &["ideals", f, "--up-to", "30"],
        "5.25 s published for Magma, on an order of this degree".into(),
    );
}
