//! The `icm` command, as a user runs it.
#![cfg(feature = "cli")]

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
    let monoid = json!({"index": 512, "overorders": 15, "weak_classes": 23, "picard": [4], "classes": 59, "assumes_grh": true});
    assert_eq!(answer(&["monoid", EXAMPLE]), monoid);
    assert_eq!(answer(&["monoid", "[1, 31, 43, 77]", "--coefficients", "constant-last"]), monoid);
    assert_eq!(answer(&["overorders", EXAMPLE]), json!({"index": 512, "overorders": 15, "inclusions": 20}));
    assert_eq!(answer(&["weak", EXAMPLE]), json!({"index": 512, "overorders": 15, "weak_classes": 23}));
    assert_eq!(
        answer(&["picard", EXAMPLE, "--certify"]),
        json!({"index": 512, "picard": [4], "assumes_grh": false})
    );
    assert_eq!(answer(&["modules", "x^2 + 15", "--rank", "3"])["classes"], 8);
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
}

#[test]
fn failures_have_their_status_and_cause() {
    let failures: [(&[&str], i32, &str); 18] = [
        (&["monoid", "--josn"], 2, "no such option"),
        (&["monoid", "--josn", "x^2 + 1"], 2, "'--josn'"),
        (&["conjugate", "--josn", "[1]", "[1]"], 2, "'--josn'"),
        (&["monoid", "-2 + x^2", "x^3"], 2, "'x^3'"),
        (&["monoid", "orders"], 2, "a word"),
        (&["monoid", "x", "--table", "--limit", "1"], 2, "--limit"),
        (&["monoid", "x", "--power", "0", "1", "--power", "0", "2"], 2, "multiple times"),
        (&["monoid", "2x^2 + 1"], 2, "not monic"),
        (&["monoid", "x^2"], 2, "not square-free"),
        (&["monoid", "x^2 + 1/2"], 2, "1/2"),
        (&["monoid", "x^2 + + )"], 2, "column"),
        (&["weak", "x^2 + 1", "--order", "x/2"], 2, "not integral"),
        (&["conjugate", "[1,2;3]", "[1]"], 2, "row 2"),
        (&["conjugate", "missing.txt", "[1]"], 2, "no file"),
        (&["monoid", "x^99999999999"], 3, "limit"),
        (&["picard", "x^24 - 1000003", "--timeout", "0.1"], 3, "time limit"),
        (&["modules", "x^3 - 16", "--rank", "2"], 3, "not Bass"),
        (
            &["conjugate", "[0,-5,0,0; 1,0,0,0; 0,0,0,1; 0,0,0,0]", "[-1,-3,0,0; 2,1,0,0; 0,0,0,1; 0,0,0,0]"],
            3,
            "undecided",
        ),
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
fn a_batch_answers_each_line_in_order_and_goes_past_bad_ones() {
    let input = b"\xef\xbb\xbf# Weil\r\nx^2 + 5\r\n\r\n{\"polynomial\": \"x^4+256\", \"order\": [\"x\", \"16/x\"]}\nx^2 \"\\\n\xff\n\
        x^24 - 1000003\n{\"polynomial\": \"x^2+4\", \"Order\": \"x/2\"}\n{\"polynomial\": \nx^2 + 4";
    let (status, output, errors) = run(&["batch", "-", "--timeout", "1"], input);
    assert_eq!((status, errors.as_str()), (0, "icm: 5 of 8 lines gave an error\n"));
    let lines = objects(&output);
    let column = |key: &str| lines.iter().map(|line| line[key].clone()).collect::<Value>();
    assert_eq!(column("classes"), json!([2, 173, null, null, null, null, null, 2]));
    assert_eq!(column("status"), json!([null, null, 2, 2, 3, 2, 2, null]));
    assert_eq!(lines[2]["polynomial"], "x^2 \"\\");
}

fn sweep(name: &str) -> (String, String) {
    let input =
        scratch(name, (1..400).map(|n| format!("x^3 + {n}x + {}\n", n % 7)).collect::<String>().as_bytes());
    let whole = text(&["batch", &input, "--threads", "1"]);
    (input, whole)
}

#[test]
fn threads_and_shards_give_the_lines_of_one_run() {
    let (input, whole) = sweep("shards.txt");
    assert_eq!(text(&["batch", &input, "--threads", "3"]), whole);
    for (shard, first) in [("1/3", 0), ("2/3", 1), ("3/3", 2), ("0/3", 2)] {
        assert!(text(&["batch", &input, "--shard", shard]).lines().eq(whole.lines().skip(first).step_by(3)));
    }
}

#[test]
fn lines_that_share_a_field_keep_their_places_and_need_no_further_input() {
    let line = |field, scale| format!(r#"{{"polynomial": "{field}", "order": "{scale}x"}}"#) + "\n";
    let fields = ["x^3 + 1000003", "x^4 + 1000x + 1009"];
    let input: String =
        fields.iter().flat_map(|field| [1, 2, 1, 3, 1].map(|scale| line(field, scale))).collect();
    let mut child = command(&["batch", "-", "--threads", "3"]).spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(input.as_bytes()).unwrap();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines().take(10);
    let output: String = lines.map(|line| line.unwrap() + "\n").collect();
    assert!(child.wait().unwrap().success());
    let file = scratch("one-class-group.jsonl", input.as_bytes());
    for threads in ["1", "3"] {
        assert_eq!(text(&["batch", &file, "--threads", threads]), output);
    }
}

#[test]
fn a_killed_batch_resumes_with_nothing_lost_or_repeated() {
    let (input, whole) = sweep("resume.txt");
    let output = scratch("resume.jsonl", b"");
    let mut child = command(&["batch", &input, "--output", &output]).spawn().unwrap();
    while std::fs::metadata(&output).unwrap().len() == 0 {
        std::thread::yield_now();
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let killed = std::fs::read(&output).unwrap();
    for start in [&killed[..], &whole.as_bytes()[..5], &whole.as_bytes()[..9000], whole.as_bytes()] {
        text(&["batch", &input, "--output", &scratch("resume.jsonl", start), "--resume"]);
        assert_eq!(std::fs::read_to_string(&output).unwrap(), whole);
    }
    let refusals: [(&str, &[&str]); 5] = [
        (&whole, &["--resume", "--lmfdb"]),
        (r#"{"polynomial":"x^3 + 1x + 1"}"#, &["--resume"]),
        (&whole, &[]),
        (&whole, &["--resume", "--shard", "2/2"]),
        ("my notes", &["--resume"]),
    ];
    for (contents, more) in refusals {
        let (status, _, _) = run(
            &[&["batch", &input, "--output", &scratch("resume.jsonl", contents.as_bytes())], more].concat(),
            b"",
        );
        assert_eq!((status, std::fs::read_to_string(&output).unwrap().as_str()), (2, contents));
    }
}

#[test]
fn a_batch_never_guesses_the_order() {
    for key in [
        r#""ordre": "x/2""#,
        r#""order_generators": "x/2""#,
        r#""gens": "x/2""#,
        r#""order": "x/2", "order": "x""#,
    ] {
        let (_, output, _) =
            run(&["batch", "-"], format!(r#"{{"polynomial": "x^2 + 20", {key}}}"#).as_bytes());
        assert_eq!(objects(&output)[0]["status"], 2, "{key}");
    }
    let (_, output, _) = run(&["batch", "-"], br#"{"polynomial": "x^2 + 20", "genus": 1, "overorders": 2}"#);
    assert_eq!(objects(&output)[0]["classes"], 6);
}

#[test]
fn many_threads_share_a_small_address_space() {
    let (input, whole) = sweep("ulimit.txt");
    let script = [
        "-c",
        "ulimit -v 8000000 && exec \"$0\" batch \"$1\" --threads 16",
        env!("CARGO_BIN_EXE_icm"),
        &input,
    ];
    assert_eq!(String::from_utf8(Command::new("sh").args(script).output().unwrap().stdout).unwrap(), whole);
}

#[test]
fn a_small_main_stack_gives_the_same_answer() {
    let arguments = ["monoid", "x^8 + 97x^4 + 1296"];
    let script = ["-c", "ulimit -s 128 && exec \"$0\" \"$@\"", env!("CARGO_BIN_EXE_icm")];
    let output = Command::new("sh").args(script).args(arguments).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), text(&arguments));
}

/// Lines that users have on disk. Every later version must resume after them.
#[test]
fn output_in_format_1_is_resumed() {
    let stored = concat!(
        r#"{"polynomial":"x^2+5","order":["x"],"label":"a","index":1,"overorders":1,"weak_classes":1,"picard":[2],"classes":2,"assumes_grh":true,"format":1}"#,
        "\n",
        r#"{"polynomial":"x^2","error":"not square-free","status":2,"format":1}"#,
        "\n"
    );
    let input = scratch(
        "format-1.txt",
        b"{\"polynomial\":\"x^2+5\",\"order\":[\"x\"],\"label\":\"a\"}\nx^2\nx^2+23\n",
    );
    let output = scratch("format-1.jsonl", stored.as_bytes());
    text(&["batch", &input, "--output", &output, "--resume"]);
    let finished = std::fs::read_to_string(output).unwrap();
    assert_eq!(objects(finished.strip_prefix(stored).unwrap())[0]["classes"], 6);
}
