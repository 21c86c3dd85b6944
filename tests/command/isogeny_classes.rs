//! `isogeny-classes`, and `varieties` on the classes that are not made of ideal classes.

use serde_json::json;

use crate::{answer, objects, run, text};

#[test]
fn the_classes_are_counted_and_listed() {
    let counts = json!({"dimension": 2, "q": 4, "isogeny_classes": 91, "ordinary": 44, "simple": 46});
    assert_eq!(answer(&["isogeny-classes", "2", "2^2"]), counts);
    assert_eq!(answer(&["isogeny-classes", "2", "4", "--ordinary"])["isogeny_classes"], 44);
    assert_eq!(text(&["isogeny-classes", "2", "4", "--simple", "--list"]).lines().count(), 46);
    assert_eq!(text(&["isogeny-classes", "1", "4", "--square-free", "--list"]).lines().count(), 7);
    assert_eq!(text(&["isogeny-classes", "2", "4", "--list", "--start", "91"]), "");
    assert_eq!(
        answer(&["isogeny-classes", "2", "4", "--list", "--start", "1", "--limit", "1"]),
        json!({
            "label": "2.4.ah_u", "polynomial": "x^4 - 7x^3 + 20x^2 - 28x + 16", "p_rank": 1,
            "slopes": [0, "1/2", "1/2", 1], "points": 2, "ordinary": false, "simple": false, "square_free": false,
        })
    );
}

#[test]
fn a_batch_reads_the_list_in_either_form() {
    for form in [&[][..], &["--json"]] {
        let list = text(&[&["isogeny-classes", "2", "4", "--list"], form].concat());
        let (status, output, errors) = run(&["batch", "-", "--job", "varieties"], list.as_bytes());
        // Those 20 have a repeated factor, and are not ordinary.
        assert_eq!((status, errors.as_str()), (0, "icm: 20 of 91 lines gave an error\n"));
        assert_eq!(output.lines().count(), 91);
        for (asked, line) in list.lines().zip(objects(&output)) {
            match line["error"].as_str() {
                Some(error) => assert!(error.contains("repeated factor")),
                None => assert!(asked.split(['"', '\t']).any(|cell| line["isogeny_class"] == cell)),
            }
        }
    }
}

#[test]
fn what_is_not_known_is_null() {
    let surfaces = answer(&["varieties", "2.4.a_e", "--extension", "2"]);
    assert_eq!(surfaces["a_numbers"], json!([[1, 8], [2, 8]]));
    assert_eq!(surfaces["point_groups"], json!([[[21, 21], 16]]));
    for key in ["self_dual", "polarizable", "principal_polarizations", "automorphism_orders", "cm_type"] {
        assert_eq!(surfaces.get(key), Some(&json!(null)));
    }

    let square = answer(&["varieties", "(x^2 - x + 4)^2"]);
    assert_eq!(square["classes"], 2);
    for key in ["endomorphism_rings", "point_groups", "a_numbers", "principal_polarizations", "cm_type"] {
        assert_eq!(square.get(key), Some(&json!(null)));
    }
    assert_eq!(
        text(&["varieties", "(x^2 - x + 4)^2", "--list"]),
        text(&["modules", "(x^2 - x + 4)^2", "--order", "x, 4/x", "--list"])
    );
}

#[test]
fn each_ring_has_a_line() {
    let lines = objects(&text(&["varieties", "2.4.a_e", "--by-ring", "--json"]));
    assert_eq!(Vec::from_iter(lines.iter().map(|line| line["index"].clone())), [1, 4, 4, 8, 16]);
    assert_eq!((&lines[0]["label"], &lines[0]["a_numbers"]), (&json!(null), &json!([[2, 4]])));

    // The last row of the table in docs/varieties.md.
    let ordinary = objects(&text(&["varieties", "2.11.ae_g", "--by-ring", "--json"]));
    assert_eq!((&ordinary[7]["label"], &ordinary[7]["principal_polarizations"]), (&json!("64.1"), &json!(4)));
    let summary = text(&["varieties", "2.11.ae_g"]);
    assert_eq!(
        summary.split("\n\n").next().unwrap(),
        text(&["varieties", "2.11.ae_g", "--by-ring"]).trim_end()
    );
}

#[test]
fn the_line_of_a_variety_has_its_a_number() {
    assert_eq!(answer(&["varieties", "--label", "1.5.a-1.1.1.1"])["a_number"], 1);
    assert_eq!(answer(&["varieties", "--label", "1.5.b-1.1.1.1"])["a_number"], 0);
}

/// The status is 2 for a class that is refused, and 3 for a question that is undecided or passes a limit.
#[test]
fn failures_have_their_status_and_name_the_cause() {
    for (arguments, expected, cause) in [
        (&["varieties", "2.4.a_c"][..], 2, "Honda–Tate"),
        (&["varieties", "(x^2 + 9)^2"], 2, "repeated factor"),
        (&["varieties", "2.4.a_e", "--list"], 3, "not ideal classes"),
        (&["varieties", "--label", "2.4.a_e-1.1.1.1"], 3, "not ideal classes"),
        (&["varieties", "2.4.a_e", "--cm-type", "1,1"], 3, "not ideal classes"),
        (&["varieties", "2.4.ac_j", "--by-ring"], 3, "repeated factor"),
        (&["varieties", "x^4 + 2^400"], 3, "Dieudonné lattices"),
        (&["isogeny-classes", "2", "6"], 2, "not a prime power"),
        (&["isogeny-classes", "0", "2"], 2, "at least 1"),
        (&["isogeny-classes", "2", "4", "--list", "--start", "92"], 2, "there are 91"),
        (&["isogeny-classes", "12", "5", "--timeout", "0.1"], 3, "time limit"),
    ] {
        let (status, output, errors) = run(arguments, b"");
        assert!(status == expected && output.is_empty() && errors.contains(cause), "{arguments:?}: {errors}");
    }
}
