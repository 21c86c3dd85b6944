//! `icm isogenies`, and the options of `icm varieties` that go with it.

use serde_json::json;

use crate::{answer, objects, run, text};

/// Its 2-isogenies make a volcano with the levels 3, 3 and 6.
const VOLCANO: &str = "x^2 - 6x + 101";

#[test]
fn the_summary_has_the_promised_keys_and_is_a_batch_job() {
    let expected = json!({
        "isogeny_class": "1.101.ag", "degree": 2, "vertices": 12, "kernels": 24, "edges": 24, "components": 1,
        "component_sizes": [[12, 1]], "assumes_grh": false,
    });
    assert_eq!(answer(&["isogenies", VOLCANO, "--degree", "2"]), expected);
    assert_eq!(answer(&["isogenies", "--lmfdb", "1.101.ag", "--degree", "2"]), expected);

    let input = format!("{VOLCANO}\n(x^2 - x + 4)^2\n");
    let (_, output, _) = run(&["batch", "-", "--job", "isogenies", "--degree", "2"], input.as_bytes());
    let lines = objects(&output);
    assert!(expected.as_object().unwrap().iter().all(|(key, value)| lines[0][key] == *value));
    assert_eq!((&lines[0]["job"], &lines[0]["options"]), (&json!("isogenies"), &json!({"degree": 2})));
    assert!(lines[1]["error"].as_str().unwrap().contains("not square-free"));
}

#[test]
fn a_part_of_the_list_is_the_neighbours_of_one_variety() {
    let list =
        |more: &[&str]| objects(&text(&[&["isogenies", VOLCANO, "--degree", "2", "--json"], more].concat()));
    let edges = list(&["--list"]);
    assert_eq!(edges.len(), 24);
    assert_eq!(list(&["--list", "--start", "3", "--limit", "3"]), edges[3..6]);
    assert_eq!(list(&["--from", "1.1.1.2"]), edges[3..6]);
    let last = json!({"source": "1.101.ag-4.1.1.6", "target": "1.101.ag-2.1.1.3", "degree": 2, "direction": "ascending", "kernels": 1});
    assert_eq!(edges[23], last);

    let with_element = list(&["--from", "4.1.1.6", "--elements", "--distinguished"]).remove(0);
    assert_eq!(with_element["source_ideal"], answer(&["varieties", "--label", "1.101.ag-4.1.1.6"])["ideal"]);
    assert!(with_element["element"]["coordinates"].is_array());
}

#[test]
fn a_bound_for_the_least_degree_is_printed_and_is_no_answer() {
    let least = answer(&["isogenies", "--from", "1.1.1.1", "--to", "1.101.ag-2.1.1.1"]);
    assert_eq!((&least["degree"], &least["least"]), (&json!(2), &json!(true)));

    let large = "x^4 + 5x^3 + 1001x^2 + 5*10007x + 10007^2";
    let (status, output, errors) =
        run(&["isogenies", large, "--from", "1.1.1.1", "--to", "1.1.1.5555", "--json"], b"");
    assert_eq!((status, &objects(&output)[0]["least"]), (3, &json!(false)));
    assert!(errors.contains("only a bound"), "{errors}");
}

#[test]
fn what_cannot_be_answered_is_refused_with_the_cause() {
    let refusals: [(&[&str], &str); 11] = [
        (&["isogenies", "2.4.a_e", "--degree", "2"], "neither ordinary nor over a prime field"),
        (&["isogenies", "(x^2 - x + 4)^2", "--degree", "2"], "not square-free"),
        (&["isogenies", "x^2 + 6", "--degree", "2"], "not a Weil polynomial"),
        (&["isogenies", VOLCANO], "--degree"),
        (&["isogenies", VOLCANO, "--degree", "0"], "positive"),
        (&["isogenies", VOLCANO, "--degree", "2", "--elements"], "--list"),
        (&["isogenies", VOLCANO, "--from", "1.1.1.1", "--to", "2.5.a_g-1.1.1.1"], "another isogeny class"),
        (&["batch", "-", "--job", "isogenies"], "needs --degree"),
        (&["varieties", "2.5.a_g", "--base-extension", "2"], "not square-free"),
        (&["varieties", "2.5.a_g", "--twists"], "--label"),
        (&["varieties", "--label", "2.5.e_n-1.1.1.1-1.1", "--twists"], "names a polarisation"),
    ];
    for (arguments, cause) in refusals {
        let (status, output, errors) = run(arguments, b"");
        assert!(status == 2 && output.is_empty() && errors.contains(cause), "{arguments:?}: {errors}");
    }
}

#[test]
fn an_extension_or_a_twist_is_printed_with_its_cm_type() {
    assert_eq!(answer(&["varieties", "2.5.e_n", "--base-extension", "3"])["cm_type"], json!([-1, 1]));
    let line = answer(&["varieties", "--label", "2.5.e_n-1.1.1.1-1.1", "--base-extension", "3"]);
    assert_eq!((&line["extension_of"], &line["cm_type"]), (&json!("2.5.e_n-1.1.1.1-1.1"), &json!([-1, 1])));
    let label = line["polarizations"][0]["label"].as_str().unwrap();
    assert_eq!(
        answer(&["varieties", "--label", label, "--cm-type=-1,1"])["polarizations"],
        line["polarizations"]
    );

    let twists = objects(&text(&["varieties", "--label", "1.13.ac-1.1.1.1", "--twists", "--json"]));
    assert_eq!(twists.len(), 6);
    assert!(twists.iter().all(|twist| twist["twist_of"] == "1.13.ac-1.1.1.1" && twist["cm_type"].is_array()));
}

#[test]
fn a_small_model_stands_in_for_an_ideal_that_is_too_large() {
    let variety = ["varieties", "x^2 - 123x + 10^15 + 37", "--label", "1.1.1.20000000"];
    let line = answer(&variety);
    let small = answer(&[&variety[..], &["--small"]].concat());
    assert!(line["reason"].is_string() && small.get("reason").is_none() && small["small_ideal"].is_object());
    assert_eq!(small["small_polarizations"].as_array().unwrap().len(), 1);
    assert!(["small_ideal", "small_polarizations"].iter().all(|&key| line[key] == small[key]));

    let pair =
        ["varieties", "1.5.ac", "--identify", "1", "--polarization", "(10^40 + 121)(10^41 + 109)(x - 1)"];
    let (status, _, errors) = run(&pair, b"");
    assert!(status == 3 && errors.contains("out of reach") && errors.contains("1.5.ac-2.1.1.1"), "{errors}");
    assert_eq!(answer(&[&pair[..], &["--no-label"]].concat())["variety"], "1.5.ac-2.1.1.1");
}

#[test]
fn surfaces_have_a_mass_and_kinds() {
    let summary = answer(&["varieties", "2.5.a_g"]);
    let found = ["mass", "jacobians", "products", "restrictions"].map(|key| summary[key].clone());
    assert_eq!(found, [json!("55/16"), json!(5), json!(4), json!(3)]);
    assert_eq!(answer(&["varieties", "--label", "2.5.a_g-1.1.1.1"])["polarizations"][0]["kind"], "product");
    assert_eq!(answer(&["varieties", "1.5.ac"]).get("jacobians"), Some(&json!(null)));
}
