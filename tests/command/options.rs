//! Every option is honoured, refused or remarked on, and messages speak of the input as the user gave it.

use super::*;

#[track_caller]
fn refusal(arguments: &[&str]) -> String {
    let (status, output, errors) = run(arguments, b"");
    assert_eq!((status, output.as_str()), (2, ""), "{arguments:?}");
    errors
}

/// The one object that a run prints, and its standard error.
#[track_caller]
fn remarked(arguments: &[&str], input: &str) -> (Value, String) {
    let (status, output, errors) = run(&[arguments, &["--json"]].concat(), input.as_bytes());
    assert_eq!(status, 0, "{arguments:?}: {errors}");
    (serde_json::from_str(&output).unwrap(), errors)
}

#[test]
fn every_job_honours_every_name_of_an_order() {
    let weil = "x^4 + 6x^2 + 25";
    let maximal = "x, 5/x, (x^2 + 3)/4, (x + 5/x)/2, (x - 5/x)/4, (x + 1)/2";
    for job in ["monoid", "overorders", "weak", "picard", "units", "modules", "matrices"] {
        for (options, generators) in
            [(&[][..], "x, 5/x"), (&["--order", "x"], "x"), (&["--maximal"], maximal)]
        {
            let expected = answer(&[job, weil, "--order", generators]);
            let (alone, _) = remarked(&[&[job, "--lmfdb", "2.5.a_g"], options].concat(), "");
            let (line, _) =
                remarked(&[&["batch", "-", "--job", job, "--lmfdb"], options].concat(), "2.5.a_g");
            for (key, value) in expected.as_object().unwrap() {
                assert_eq!([&alone[key], &line[key]], [value; 2], "{job} {options:?} {key}");
            }
        }
        let expected = answer(&[job, "x^2 + 23", "--order", "(x + 1)/2"]);
        // For the discriminant −23, x is (1 + √−23)/2, so only the polynomial differs.
        let mut in_other_root = answer(&[job, "--discriminant", "-23"]);
        if job == "matrices" {
            in_other_root["minimal_polynomial"] = expected["minimal_polynomial"].clone();
        }
        assert_eq!(in_other_root, expected, "{job}");
        assert_eq!(answer(&[job, "--discriminant", "-92"]), answer(&[job, "x^2 + 23"]), "{job}");
        assert_eq!(answer(&[job, "--discriminant", "-92", "--maximal"]), expected, "{job}");
        assert_eq!(answer(&[job, "--discriminant", "-92", "--order", "(x + 1)/2"]), expected, "{job}");
    }
    assert_eq!(answer(&["matrices", "--lmfdb", "2.5.a_g"])["classes"], 29);
    // (x^2 + x + 5)^2, where Z[x] is maximal with one class, and (x^2 + 3)^2, where it is not.
    assert_eq!(answer(&["matrices", "--lmfdb", "2.5.c_l"])["classes"], 1);
    assert_eq!(answer(&["matrices", "--lmfdb", "2.3.a_g"])["classes"], 3);
}

#[test]
fn a_count_that_is_not_one_of_varieties_has_a_warning() {
    for (label, options, cause) in [
        ("2.5.a_g", &[][..], None),
        ("2.5.a_g", &["--order", "5/x, x"], None),
        ("1.5.b", &["--maximal"], None),
        ("2.5.a_g", &["--order", "x"], Some("another order")),
        ("2.5.a_g", &["--maximal"], Some("another order")),
        ("1.4.a", &[], Some("neither ordinary")),
        ("2.4.a_c", &[], Some("Honda–Tate")),
    ] {
        let (alone, errors) = remarked(&[&["monoid", "--lmfdb", label], options].concat(), "");
        let (line, _) = remarked(&[&["batch", "-", "--lmfdb"], options].concat(), label);
        assert_eq!(alone.get("warning"), line.get("warning"));
        match cause {
            Some(cause) => assert!(errors.contains(cause) && alone["warning"].to_string().contains(cause)),
            None => assert_eq!((alone.get("warning"), errors.as_str()), (None, "")),
        }
    }
}

#[test]
fn ranks_are_named_by_the_factors_of_the_given_polynomial() {
    let arguments = ["modules", "(2x^2+1)(x-1)", "--maximal", "--rank", "2,1"];
    assert!(text(&arguments).contains("2 over x - 1, 1 over 2x^2 + 1"));

    // The three fields have the class numbers 1, 2 and 3, which tell where a rank of 1 went.
    let polynomial = "(2x^2 + 1)(x^2 + 5)(3x^2 + x + 2)";
    let class_numbers = json!({"2x^2 + 1": 1, "x^2 + 5": 2, "3x^2 + x + 2": 3});
    for (position, ranks) in ["1,0,0", "0,1,0", "0,0,1"].into_iter().enumerate() {
        let alone = answer(&["modules", polynomial, "--maximal", "--rank", ranks]);
        assert_eq!(alone["classes"], class_numbers[alone["fields"][position].as_str().unwrap()]);
        let (line, _) =
            remarked(&["batch", "-", "--job", "modules", "--maximal", "--rank", ranks], polynomial);
        assert_eq!(line["fields"], alone["fields"]);
    }

    let (_, errors) = remarked(&["modules", "--matrix", "[1,0; 0,3]", "--rank", "2,1"], "");
    assert!(errors.contains("not for a given matrix"));
}

#[test]
fn generators_are_advised_only_where_they_help() {
    for job in ["monoid", "modules", "matrices", "varieties"] {
        let errors = refusal(&[job, "2x^2 + 3"]);
        assert!(errors.contains("not monic"));
        assert_eq!(errors.contains("--order"), ["monoid", "modules"].contains(&job), "{job}");
    }
}

#[test]
fn options_of_varieties_are_not_passed_over() {
    let label = "2.11.ae_g-1.1.1.1-1.1";
    assert!(
        refusal(&["varieties", "--label", label, "--degree", "4"]).contains("degree 1, but --degree is 4")
    );
    assert_eq!(
        text(&["varieties", "--label", label, "--degree", "1"]),
        text(&["varieties", "--label", label])
    );
    for mode in [&["--list"][..], &["--label", "1.1.1.1"], &[]] {
        let errors = refusal(&[&["varieties", "2.11.ae_g", "--polarization", "x"], mode].concat());
        assert!(errors.contains("--polarization"), "{mode:?}");
    }
    assert!(refusal(&["varieties", "1.5.a", "--list", "--degree", "0"]).contains("positive"));
    let (_, errors) = remarked(&["varieties", "--label", "1.5.a-1.1.1.1", "--degree", "4"], "");
    assert!(errors.contains("--degree has no effect"));
}

#[test]
fn a_batch_names_what_it_does_not_read() {
    // Only "rank" is an option of this job, so "degree" gets no remark.
    let lines = "{\"polynomial\": \"x^2 + 20\", \"rank\": 2, \"degree\": 2}\n".repeat(2);
    let (_, output, errors) = run(&["batch", "-", "--job", "modules"], lines.as_bytes());
    assert_eq!(objects(&output)[1]["rank"], 1);
    assert_eq!(errors, "icm: input line 1: \"rank\" is not read; only the command line sets options\n");
    assert!(
        remarked(&["batch", "-"], "polynomial,maximal\nx^2 + 20,yes").1.contains("\"maximal\" is not read")
    );

    let object = r#"{"polynomial": "x^2 + 5", "other": "x^2 + 23"}"#;
    assert!(
        remarked(&["batch", "-", "--column", "other"], object).0["error"].to_string().contains("--column")
    );
    assert_eq!(remarked(&["batch", "-", "--column", "polynomial"], object).0["classes"], 2);

    assert!(remarked(&["batch", "-", "--output", "-", "--resume"], "x^2 + 5").1.contains("no effect"));
}

#[test]
fn messages_number_generators_and_matrices_from_one() {
    for job in ["monoid", "modules", "matrices"] {
        for (generators, number) in [("x/2", 1), ("x, 2, x/2", 3), ("[[0, 1], [0, 1/2]]", 2)] {
            let expected = format!("generator {number}, x/2, is not integral");
            assert!(refusal(&[job, "x^2 + 5", "--order", generators]).contains(&expected), "{job}");
            let (line, _) = remarked(&["batch", "-", "--job", job, "--order", generators], "x^2 + 5");
            assert!(line["error"].to_string().contains(&expected), "{job}");
        }
    }
    assert!(refusal(&["monoid", "--matrix", "[1]", "[1, x]"]).contains("matrix 2"));
    assert!(refusal(&["monoid", "--matrix", "[1]", "[1,0; 0,1]"]).contains("matrix 2"));
    assert!(refusal(&["monoid", "--matrix", "[1,0; 0,1]", "[0,1; 1,0]", "[1,0; 0,2]"]).contains("2 and 3"));
}

#[test]
fn a_ring_is_not_taken_for_a_polynomial_or_an_ideal() {
    for ring in ["Z[2ω]", "ℤ[6x]", "Z[3α]"] {
        for job in ["monoid", "matrices", "varieties"] {
            assert!(refusal(&[job, ring]).contains("give a polynomial"));
        }
        assert!(remarked(&["batch", "-"], ring).0["error"].to_string().contains("give a polynomial"));
    }
    for ring in ["Z[x/2]", r"S = \mathbb{Z}[x/2]", "K.order([x/2])", "Order generated by x/2"] {
        assert!(refusal(&["monoid", "x^2 + 20", "--identify", ring]).contains("names a ring"));
        assert_eq!(answer(&["monoid", "x^2 + 20", "--order", ring])["index"], 1);
    }
    assert!(refusal(&["varieties", "2.5.a_g", "--identify", "Z[x]"]).contains("names a ring"));
    for ideal in ["ideal(2, x)", "Ideal (2, x) of Order generated by x", "order.ideal(2, x)"] {
        assert!(refusal(&["monoid", "x^2 + 20", "--order", ideal]).contains("names an ideal"), "{ideal}");
        assert_eq!(
            answer(&["monoid", "x^2 + 20", "--identify", ideal]),
            answer(&["monoid", "x^2 + 20", "--identify", "2, x"])
        );
    }

    // In a CSV row without a header, a ring in x could be the order that was meant. One in i is the row's name.
    assert!(run(&["batch", "-"], b"x^2 + 20,Z[x/2]").2.contains("--column"));
    assert_eq!(remarked(&["batch", "-"], "Z[2i],x^2 + 4").0["classes"], 2);
}

#[test]
fn work_that_is_too_large_for_the_process_is_refused() {
    let under_limit = |limit: &str, arguments: &[&str]| {
        let script = format!("ulimit {limit} && exec \"$@\"");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, "sh", env!("CARGO_BIN_EXE_icm")]).args(arguments).output().unwrap()
    };
    let limited = |limit: &str, arguments: &[&str]| {
        let output = under_limit(limit, arguments);
        (output.status.code(), String::from_utf8(output.stderr).unwrap())
    };
    // A witness needs all the maps between the two matrices.
    let [a, b] = [1, 2].map(|entry| {
        let row = |i| Vec::from_iter((0..100).map(|j| if (i, j) == (0, 1) { entry } else { 0 }));
        format!("{:?}", Vec::from_iter((0..100).map(row)))
    });
    for limit in ["-v 6000000", "-v 300000", "-d 300000"] {
        let (status, text) = limited(limit, &["matrices", "x^2 (x - 1000000007)^2 (x + 1000000007)^2"]);
        assert!(status == Some(3) && text.contains("memory limit"), "{limit}: {text}");
        let text = String::from_utf8(under_limit(limit, &["conjugate", &a, &b, "--witness"]).stdout).unwrap();
        assert!(text.contains("no witness: the homomorphisms would pass"), "{limit}: {text}");
        assert_eq!(
            limited(limit, &["monoid", EXAMPLE, "--list", "--threads", "64"]),
            (Some(0), String::new())
        );
    }
    let (status, errors) = limited("-v 300000", &["overorders", "x^10 - 2^100", "--threads", "64"]);
    assert!(status == Some(3) && errors.contains("that of the process"), "{errors}");
}
