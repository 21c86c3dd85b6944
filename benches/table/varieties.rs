//! Abelian varieties.

use common::cases;
use serde_json::Value;

use crate::process::{answer, header, megabytes, milliseconds, on, output};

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

    header(&["Labelled list", "Varieties", "Magma, s", "icm, ms", "Ratio"]);
    for case in cases("varieties") {
        let Some(seconds) = case["magma_seconds"].as_f64() else { continue };
        let label = case["label"].as_str().unwrap();
        let time = milliseconds(&["varieties", label, "--list"], "1");
        println!(
            "| {label} | {} | {seconds} | {time:.0} | {:.0} |",
            case["expect"]["classes"],
            1e3 * seconds / time
        );
    }
    println!();

    header(&["`icm varieties`", "icm, ms"]);
    let curves = ["x^2-x+2147483647", "--list", "--limit", "3000"];
    let small_curves = [&curves[..], &["--small"]].concat();
    for arguments in [&["4.4.a_c_a_ad"][..], &["4.4.a_c_a_ad", "--degree", "4"], &curves, &small_curves] {
        println!(
            "| `{}` | {:.0} |",
            arguments.join(" "),
            milliseconds(&[&["varieties"], arguments].concat(), "1")
        );
    }
    println!();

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

/// The classes that are not ideal classes, and the list of all classes.
pub fn isogeny_classes() {
    let mut timed = cases("all-varieties");
    timed.retain(|case| case.get("magma_seconds").is_some());
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/dieudonne.txt");
    std::fs::write(path, Vec::from_iter(timed.iter().map(|case| case["weil"].as_str().unwrap())).join("\n"))
        .unwrap();
    let arguments = ["batch", path, "--job", "varieties"];
    let lines = String::from_utf8(output(&arguments)).unwrap();
    let counts = lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["classes"].clone());
    assert!(counts.eq(timed.iter().map(|case| case["expect"]["classes"].clone())));

    let magma: f64 = timed.iter().map(|case| case["magma_seconds"].as_f64().unwrap()).sum();
    let time = milliseconds(&arguments, "1");
    header(&["Isogeny classes", "Magma, s", "icm, ms", "Ratio"]);
    println!("| {} | {magma:.0} | {time:.0} | {:.0} |\n", timed.len(), magma * 1000.0 / time);

    header(&["`icm isogeny-classes`", "icm, ms", "Memory, MB"]);
    for question in ["6 2", "6 2 --list", "4 2 --list", "4 4"] {
        let arguments = Vec::from_iter(["isogeny-classes"].into_iter().chain(question.split(' ')));
        println!(
            "| `{question}` | {:.0} | {:.0} |",
            milliseconds(&arguments, "1"),
            megabytes(&on("1", &arguments))
        );
    }
}

/// The isogeny graphs for which Magma takes more than 20 seconds, and the edges of one.
pub fn isogenies() {
    header(&["Class", "D", "Vertices", "Edges", "Magma, s", "icm, ms", "Ratio"]);
    for case in cases("isogenies") {
        let Some(magma) = case["magma_seconds"].as_f64().filter(|&seconds| seconds > 20.0) else { continue };
        let arguments =
            Vec::from_iter(case["args"].as_array().unwrap().iter().map(|word| word.as_str().unwrap()));
        let graph = answer(&arguments);
        assert!(case["expect"].as_object().unwrap().iter().all(|(key, expected)| graph[key] == *expected));

        let class = graph["isogeny_class"].as_str().unwrap();
        let [degree, vertices, edges] = ["degree", "vertices", "edges"].map(|key| &graph[key]);
        let time = milliseconds(&arguments, "1");
        let ratio = magma * 1000.0 / time;
        println!("| {class} | {degree} | {vertices} | {edges} | {magma:.0} | {time:.0} | {ratio:.0} |");
    }
    println!();

    header(&["`icm isogenies 4.9.ag_f_bh_aes --degree 2`", "icm, ms", "Memory, MB"]);
    for flags in ["--list", "--list --elements --limit 500"] {
        let graph = ["isogenies", "4.9.ag_f_bh_aes", "--degree", "2"];
        let arguments = Vec::from_iter(graph.into_iter().chain(flags.split(' ')));
        println!(
            "| `{flags}` | {:.0} | {:.0} |",
            milliseconds(&arguments, "1"),
            megabytes(&on("1", &arguments))
        );
    }
}
