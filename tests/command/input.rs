//! The ways to name an order, and input as people typed it.

use super::*;

#[test]
fn typed_input_gives_the_known_values() {
    for case in common::cases("typed-input") {
        let words = case["args"].as_array().unwrap().iter().map(|word| word.as_str().unwrap());
        let arguments = Vec::from_iter(words.chain(["--json"]));
        let (status, output, errors) = run(&arguments, case["stdin"].as_str().unwrap_or("").as_bytes());
        let expected = case["expect_lines"].as_array().cloned().unwrap_or(vec![case["expect"].clone()]);
        assert_eq!((status, output.lines().count()), (0, expected.len()), "{arguments:?}: {errors}");
        for (line, keys) in objects(&output).iter().zip(expected) {
            keys.as_object()
                .unwrap()
                .iter()
                .for_each(|(key, value)| assert_eq!(&line[key], value, "{arguments:?}"));
        }
    }
}

#[test]
fn names_of_one_order_agree() {
    let names: [&[&str]; 12] = [
        &["-x^2 - 23"],
        &["x^2/3 + 23/3"],
        &["[-46, 0, -2]", "--coefficients", "constant-first"],
        &["--discriminant", "-92"],
        &["--discriminant", "-23", "--order", "2x"],
        &["4x^2 + 23", "--order", "2x"],
        &["x^2 + 23/4", "--order", "[[1, 0], [0, 2]]"],
        &["x^2 + 92", "--order", "[  1   0]\n[  0 1/2]"],
        &["K.<a> = NumberField(t^2 + 92)", "--order", "a/2"],
        &["--matrix", "[0, -23; 1, 0]"],
        &["--matrix", "[0, -46; 2, 0]", "--matrix", "[0, -69; 3, 0]"],
        &["--matrix", "[0,-23,0,0; 1,0,0,0; 0,0,0,-23; 0,0,1,0]"],
    ];
    for job in ["monoid", "units", "modules"] {
        let expected = text(&[job, "x^2 + 23", "--json"]);
        for name in names {
            assert_eq!(run(&[&[job, "--json"], name].concat(), b"").1, expected, "{job} {name:?}");
        }
    }
    for name in [&["x^2 + 23"][..], &["2x^2 + x + 3"], &["--matrix", "[0, -23; 1, 0]"]] {
        let (_, output, _) = run(&[&["monoid", "--json", "--maximal"], name].concat(), b"");
        assert_eq!(objects(&output), [answer(&["monoid", "--discriminant", "-23"])]);
    }
    assert_eq!(answer(&["matrices", "--discriminant", "-92"])["classes"], 6);
    assert_eq!(answer(&["matrices", "-x^2 - 23", "--maximal"])["classes"], 3);
    assert_eq!(answer(&["matrices", "-x^2 - 23"])["semisimple_only"], false);
}

#[test]
fn text_keeps_the_x_of_a_polynomial_that_is_not_monic() {
    let order = ["monoid", "2x^2 + x + 3", "--order", "2x"];
    let (_, list, _) = run(&[&order[..], &["--list"]].concat(), b"");
    assert_eq!((list.lines().next(), list.lines().count()), (Some("1, 2x"), 3));
    for (class, basis) in list.lines().enumerate() {
        let (_, output, _) = run(&[&order[..], &["--json", "--identify", basis]].concat(), b"");
        assert_eq!(objects(&output)[0]["class"], class);
    }
}

#[test]
fn an_ideal_of_a_ring_of_matrices_is_given_by_coordinates() {
    let class = |rows| {
        objects(&run(&["monoid", "--matrix", "[0, -5; 1, 0]", "--json", "--identify", rows], b"").1)[0]["class"].clone()
    };
    assert_eq!([class("[[1, 1]]"), class("[[0, 2], [1, 1]]")], [0, 1]);
}

#[test]
fn a_variable_that_could_be_a_product_is_named() {
    let (status, output, errors) = run(&["monoid", "ax^2 + 1"], b"");
    assert_eq!((status, output), (0, text(&["monoid", "lambda^2 + 1"])));
    assert!(errors.contains("`ax` is taken for the variable"));
    assert_eq!(run(&["batch", "-"], b"ax^2 + 1\nax^2 + 2\n").2.matches("`ax`").count(), 1);
}

#[test]
fn the_command_says_what_a_field_and_a_number_stand_for() {
    let remark = |arguments: &[&str]| run(arguments, b"").2;
    assert!(
        remark(&["picard", "QuadraticField(-23)"])
            .contains("has the index 2 in the maximal order; add --maximal")
    );
    assert!(remark(&["matrices", "NumberField(x^2 + 4)"]).contains("has the index 2"));
    assert_eq!(remark(&["picard", "QuadraticField(-23)", "--maximal"]), "");
    assert_eq!(remark(&["picard", "CyclotomicField(5)"]), "");
    assert!(remark(&["monoid", "Z[2i]"]).contains("x stands for 2i, in Q[x]/(x^2 + 4)"));
    assert_eq!(objects(&run(&["overorders", "Z[sqrt(2), sqrt(3)]", "--json"], b"").1)[0]["index"], 2);

    let errors = run(&["batch", "-"], b"Z[2i]\nQuadraticField(5)\nQuadraticField(13)\n").2;
    assert_eq!((errors.matches("x stands for").count(), errors.matches("--maximal").count()), (1, 1));
}
