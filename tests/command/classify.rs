//! `icm classify`.

use std::io::{BufRead, BufReader, Write};

use serde_json::json;

use crate::{command, objects, run, scratch, text};

#[test]
fn a_bad_line_gives_an_error_for_that_line_alone() {
    let input =
        b"# A comment\n[0,-5; 1,0]\n\n[1,2\n[1,2,3]\n\xff\n{\"rows\": 1}\n[[1,-3],[2,-1]]\r\n[1,-6; 1,-1]";
    let (status, output, errors) = run(&["classify", "-", "--json"], input);
    assert_eq!((status, errors.as_str()), (0, "icm: 4 of 7 lines gave an error\n"));

    let answers = objects(&output);
    let class = |line: usize, class: usize| json!({"line": line, "class": class, "assumes_grh": false});
    assert_eq!([&answers[0], &answers[5], &answers[6]], [&class(2, 0), &class(8, 1), &class(9, 0)]);
    for (answer, line) in answers[1..5].iter().zip(4..) {
        assert_eq!(
            (&answer["line"], &answer["status"], answer.get("class")),
            (&line.into(), &2.into(), None)
        );
        assert!(answer["error"].as_str().unwrap().contains(&format!("line {line}")), "{answer}");
    }
}

#[test]
fn conjugators_and_the_group_are_options() {
    let file = scratch("turns", b"[0,-1; 1,0]\n[0,1; -1,0]\n[1,-2; 1,-1]\n");
    assert_eq!(text(&["classify", &file]), "0\n0\n0\n");
    assert_eq!(text(&["classify", &file, "--group", "sl"]), "0\n1\n0\n");
    let answers = objects(&text(&["classify", &file, "--group", "sl", "--conjugators", "--json"]));
    let conjugators =
        Vec::from_iter(answers.iter().map(|answer| common::matrix(&answer["conjugator"].to_string())));
    let [first, third] = ["[0,-1; 1,0]", "[1,-2; 1,-1]"].map(common::matrix);
    assert_eq!(conjugators[1], common::matrix("[1,0; 0,1]"));
    assert_eq!(&conjugators[2] * &third, &first * &conjugators[2]);
}

#[test]
fn a_list_of_classes_reads_back_as_distinct_classes_on_any_threads() {
    let polynomial = "x^3 - 1000x^2 - 1000x - 1000";
    let list = |form: &[&str]| text(&[&["matrices", polynomial, "--list", "--limit", "150"], form].concat());
    let file = scratch("listed", (list(&["--json"]) + &list(&[])).as_bytes());
    let expected = String::from_iter((0..300).map(|line| format!("{}\n", line % 150)));
    for threads in ["1", "3"] {
        let (status, output, errors) = run(&["classify", &file, "--threads", threads], b"");
        assert_eq!((status, &output, errors.as_str()), (0, &expected, ""));
    }
}

#[test]
fn each_line_is_answered_before_the_next_arrives() {
    let mut child = command(&["classify", "-"]).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap()).lines();
    // The start of a later line must not hold an answer back either.
    for (written, class) in [("[1]\n", "0"), ("[2]\n\n[", "1"), ("1]\n", "0")] {
        input.write_all(written.as_bytes()).unwrap();
        assert_eq!(output.next().unwrap().unwrap(), class);
    }
    drop(input);
    assert!(child.wait().unwrap().success() && output.next().is_none());
}

#[test]
fn a_limit_costs_only_the_line_or_the_conjugator_that_reaches_it() {
    let hard = "[0, 10^90 + 10^40 + 41; 1, 0]\n[1, (10^90 + 10^40 + 40) / 3; 3, -1]\n[1/2]";
    let answers = objects(&run(&["classify", "-", "--json", "--timeout", "1"], hard.as_bytes()).1);
    assert_eq!([&answers[0]["class"], &answers[1]["status"], &answers[2]["class"]], [0, 3, 1]);

    let far_apart = "[0, 10^18 + 183; 1, 0]\n[1, (10^18 + 182) / 3; 3, -1]";
    let answers = objects(&run(&["classify", "-", "--json", "--conjugators"], far_apart.as_bytes()).1);
    assert_eq!((&answers[1]["class"], answers[1].get("conjugator")), (&json!(0), Some(&json!(null))));
    assert!(answers[1]["reason"].as_str().unwrap().contains("digits"));
}

#[test]
fn a_file_that_cannot_be_read_is_bad_input() {
    for path in ["no such file", env!("CARGO_TARGET_TMPDIR")] {
        let (status, output, errors) = run(&["classify", path], b"");
        assert_eq!((status, output.as_str()), (2, ""));
        assert!(errors.contains("cannot read"), "{errors}");
    }
}
