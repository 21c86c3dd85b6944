//! Abelian varieties.

use common::cases;

use crate::process::{header, megabytes, milliseconds, on};

pub fn varieties() {
    header(&["`icm varieties --list`", "Published, s", "icm, ms", "Memory, MB"]);
    let arguments = ["varieties", "3.25.ao_dt_asy", "--list"];
    println!(
        "| 3.25.ao_dt_asy: 10480 labelled varieties, principal polarisations | 73 + 100 | {:.0} | {:.0} |",
        milliseconds(&arguments, "1"),
        megabytes(&on("1", &arguments))
    );
    let degrees = ["4", "9", "25"].map(|degree| ["varieties", "2.101.abe_pm", "--list", "--degree", degree]);
    let time: f64 = degrees.iter().map(|arguments| milliseconds(arguments, "1")).sum();
    println!(
        "| 2.101.abe_pm: degrees 4, 9 and 25 | 240 to 300 | {time:.0} | {:.0} |\n",
        megabytes(&on("1", &degrees[2]))
    );

    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/weil.txt");
    let polynomials = Vec::from_iter(
        cases("weil-g3-q3").iter().map(|case| case["polynomial"].as_str().unwrap().to_string()),
    );
    std::fs::write(path, polynomials.join("\n")).unwrap();
    let [monoids, varieties] = [["--order", "x, 3/x"], ["--job", "varieties"]]
        .map(|job| milliseconds(&[&["batch", path], &job[..]].concat(), "1"));
    header(&["Isogeny classes", "Monoids, ms", "Varieties, ms", "Ratio"]);
    println!("| {} | {monoids:.0} | {varieties:.0} | {:.2} |", polynomials.len(), varieties / monoids);
}
