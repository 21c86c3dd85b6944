//! The `icm` command, as a user runs it.
#![cfg(feature = "cli")]

mod batch;
mod classify;
mod conjugate;
mod ideals;
mod input;
mod isogenies;
mod isogeny_classes;
mod limits;
mod options;
mod tables;

use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const EXAMPLE: &str = "x^3 + 31x^2 + 43x + 77";

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_icm"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// The exit status, standard output and standard error.
fn run(arguments: &[&str], input: &[u8]) -> (i32, String, String) {
    let mut child = command(arguments).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn text(arguments: &[&str]) -> String {
    let (status, output, errors) = run(arguments, b"");
    assert_eq!((status, errors.as_str()), (0, ""), "{arguments:?}");
    output
}

fn objects(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn answer(arguments: &[&str]) -> Value {
    serde_json::from_str(&text(&[arguments, &["--json"]].concat())).unwrap()
}

fn scratch(name: &str, contents: &[u8]) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, contents).unwrap();
    path.to_str().unwrap().into()
}

#[test]
fn summaries_have_the_promised_keys() {
    let monoid = json!({"index": 512, "overorders": 15, "weak_classes": 23, "picard": [4], "classes": 59, "assumes_grh": false});
    assert_eq!(answer(&["monoid", EXAMPLE]), monoid);
    assert_eq!(answer(&["monoid", "[1, 31, 43, 77]", "--coefficients", "constant-last"]), monoid);
    assert_eq!(answer(&["overorders", EXAMPLE]), json!({"index": 512, "overorders": 15, "inclusions": 20}));
    assert_eq!(answer(&["weak", EXAMPLE]), json!({"index": 512, "overorders": 15, "weak_classes": 23}));
    assert_eq!(answer(&["picard", EXAMPLE]), json!({"index": 512, "picard": [4], "assumes_grh": false}));
    assert_eq!(answer(&["picard", "x^3 - 1001"])["assumes_grh"], true);
    assert_eq!(answer(&["picard", "x^3 - 1001", "--certify"])["assumes_grh"], false);
    assert_eq!(answer(&["modules", "x^2 + 15", "--rank", "3"])["classes"], 8);
    assert_eq!(
        answer(&["modules", "x^3 - 16", "--rank", "2"])["classes"],
        answer(&["matrices", "(x^3 - 16)^2"])["classes"]
    );
    assert_eq!(answer(&["matrices", "(x^2 + 15)^2"])["classes"], 6);
    assert_eq!(answer(&["weak", "-8 + T^2", "--order", "-T/2"])["index"], 1);
    let sextic = "x^6+7x^5+17x^4-49x^3+425x^2+4375x+15625";
    assert_eq!(
        answer(&["monoid", "--lmfdb", "3.25.h_r_abx"]),
        answer(&["monoid", sextic, "--order", "x, 25/x"])
    );
    assert_eq!(answer(&["monoid", "x^2 + 2^150"])["classes"].to_string(), (1u128 << 75).to_string());
}

#[test]
fn a_person_gets_a_table_when_it_is_short() {
    let table = text(&["monoid", "x^3 - 1000x^2 - 1000x - 1000"]);
    let first: Vec<&str> =
        table.lines().nth(1).unwrap().split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect();
    assert_eq!(first, ["1", "1, x, x^2", "1000", "1", "Z/2 x Z/8880", "17760"]);
    assert_eq!(text(&["monoid", "(x^2 + 4x + 7)(x^3 - 9x^2 - 3x - 1)"]).lines().count(), 6);
    let diagram = text(&["overorders", EXAMPLE, "--dot"]);
    assert_eq!(diagram.matches("->").count(), 20);
    assert!(diagram.contains("S14 [label=\"(S14, 2)\"]") && diagram.contains("S14 -> S15 [label=\"4\"]"));
}

#[test]
fn lists_are_whole_and_do_not_depend_on_the_threads() {
    let lists: [(&[&str], usize); 8] = [
        (&["monoid", "x^4 + 25x^2 + 100"], 1356),
        (&["weak", "x^8 + 97x^4 + 1296"], 4896),
        // Z + pO for inert primes, with a large residue field and a small one.
        (&["weak", "x^4 - x - 1", "--order", "139x, 139x^2, 139x^3"], 143),
        (&["weak", "x^6 + x + 2", "--order", "5x, 5x^2, 5x^3, 5x^4, 5x^5"], 921),
        (&["overorders", "x^8 + 97x^4 + 1296"], 2288),
        (&["picard", "x^4 - 17x^2 + 841"], 576),
        (&["matrices", "x^4 - 17x^2 + 841"], 920),
        (&["modules", "x^2 + 15", "--rank", "3"], 8),
    ];
    for (arguments, count) in lists {
        let list = |more: &[&str]| text(&[arguments, &["--list", "--json"], more].concat());
        let whole = list(&["--threads", "1"]);
        assert_eq!(objects(&whole).len(), count);
        assert_eq!(whole.lines().collect::<std::collections::HashSet<_>>().len(), count);
        assert_eq!(list(&["--threads", "3"]), whole);
        assert!(list(&["--start", "5", "--limit", "2"]).lines().eq(whole.lines().skip(5).take(2)));
    }
    let rings = objects(&text(&["overorders", "x^2 + 3", "--list", "--json"]));
    assert_eq!(
        rings,
        [
            json!({"denominator": 1, "basis": [[1, 0], [0, 1]]}),
            json!({"denominator": 2, "basis": [[2, 0], [1, 1]]})
        ]
    );
}

#[test]
fn classes_can_be_identified_and_multiplied() {
    assert_eq!(answer(&["monoid", "x^2 + 5", "--identify", "3, x + 1"])["class"], 1);
    assert_eq!(answer(&["monoid", "x^2 + 5", "--product", "1", "1"])["class"], 0);
    assert_eq!(answer(&["monoid", "x^2 + 5", "--power", "1", "-10^30 - 1"])["class"], 1);
    assert_eq!(answer(&["weak", "x^2 + 3", "--table"]), json!({"table": [[0, 1], [1, 1]]}));
    assert_eq!(answer(&["matrices", "x^2 + 5", "--identify", "[-1,-3; 2,1]"])["class"], 1);
}

#[test]
fn matrices_come_from_text_and_from_files() {
    let utf16: Vec<u8> =
        "\u{feff}# B\r\n2.0\t-9.0\r\n1.0\t-2.0\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let found = answer(&["conjugate", "[0,-5;1,0]", &scratch("b.txt", &utf16)]);
    let [u, a, b] =
        [found["conjugator"].to_string().as_str(), "[0,-5;1,0]", "[2,-9;1,-2]"].map(common::matrix);
    assert_eq!((&found["conjugate"], &u * &a), (&json!(true), &b * &u));
    let no = answer(&["conjugate", "[[0,-5],[1,0]]", "[[-1,-3],[2,1]]"]);
    assert!(no["conjugate"] == false && no["reason"].as_str().unwrap().contains("Picard"));
    let nilpotent = ["[0,-5,0,0; 1,0,0,0; 0,0,0,1; 0,0,0,0]", "[-1,-3,0,0; 2,1,0,0; 0,0,0,1; 0,0,0,0]"];
    assert_eq!(answer(&["conjugate", nilpotent[0], nilpotent[1]])["conjugate"], false);
}

#[test]
fn failures_have_their_status_and_cause() {
    let failures: [(&[&str], i32, &str); 25] = [
        (&["monoid", "--josn"], 2, "no such option"),
        (&["monoid", "--josn", "x^2 + 1"], 2, "'--josn'"),
        (&["conjugate", "--josn", "[1]", "[1]"], 2, "'--josn'"),
        (&["monoid", "-2 + x^2", "x^3"], 2, "'x^3'"),
        (&["monoid", "orders"], 2, "a word"),
        (&["monoid", "x", "--table", "--limit", "1"], 2, "--limit"),
        (&["monoid", "x", "--power", "0", "1", "--power", "0", "2"], 2, "multiple times"),
        (&["monoid", "2x^2 + 1"], 2, "give integral generators"),
        (&["monoid", "x^2"], 2, "not square-free"),
        (&["monoid", "x^2 + 1/2"], 2, "1/2"),
        (&["monoid", "x^2 + + )"], 2, "column"),
        (&["weak", "x^2 + 1", "--order", "x/2"], 2, "not integral"),
        (&["conjugate", "[1,2;3]", "[1]"], 2, "row 2"),
        (&["conjugate", "missing.txt", "[1]"], 2, "no file"),
        (&["monoid", "x^99999999999"], 3, "limit"),
        (&["picard", "x^24 - 1000003", "--timeout", "0.1"], 3, "time limit"),
        (&["picard", "--discriminant", "-6"], 2, "modulo 4"),
        (&["picard", "--discriminant", "0"], 2, "not 0"),
        (&["picard", "x^2 + 3", "--order", "[[1, 0, 0], [0, 1, 0]]"], 2, "3 coefficients"),
        (&["picard", "--matrix", "[0,1;1,0]", "--matrix", "[1,0;0,2]"], 2, "do not commute"),
        (&["matrices", "2x^2 + 1", "--order", "2x"], 2, "not monic"),
        (&["monoid", "x^2 + 5", "--identify", "[2, 1; 0, 1]"], 2, "the ideal"),
        (
            &[
                "monoid",
                "x^2 + 5",
                "--identify",
                "Ideal (2, a) of Order in Number Field in a with defining polynomial x^2 + 6",
            ],
            2,
            "belong to x^2 + 6",
        ),
        (&["batch", "-", "--rank", "2"], 2, "takes no --rank"),
        (&["batch", "-", "--job", "varieties", "--order", "x"], 2, "takes no --order"),
    ];
    for (arguments, expected, cause) in failures {
        let (status, output, errors) = run(arguments, b"");
        assert!(
            status == expected && output.is_empty() && errors.contains(cause),
            "{arguments:?}: {status} {errors}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_an_endless_list_quietly() {
    for threads in ["1", "2"] {
        let mut child = command(&["monoid", "x^2 + 2^150", "--list", "--threads", threads]).spawn().unwrap();
        assert_eq!(BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap(), "1, x");
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty());
    }
}

#[test]
fn a_small_main_stack_gives_the_same_answer() {
    let arguments = ["monoid", "x^8 + 97x^4 + 1296"];
    let script = ["-c", "ulimit -s 128 && exec \"$0\" \"$@\"", env!("CARGO_BIN_EXE_icm")];
    let output = Command::new("sh").args(script).args(arguments).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), text(&arguments));
}

#[test]
fn help_that_cannot_be_written_is_a_failure() {
    let Ok(full) = std::fs::File::options().write(true).open("/dev/full") else { return };
    for flag in ["--help", "--version"] {
        assert!(text(&[flag]).contains("icm"));
        assert_eq!(
            command(&[flag]).stdout(full.try_clone().unwrap()).output().unwrap().status.code(),
            Some(1)
        );
    }
}
