//! The commands `primes`, `ideal` and `ideals`.

use super::*;

/// The objects of a list with only the keys that `model` has, in a fixed order.
fn table(rows: &Value, model: &Value) -> Vec<String> {
    let keys = Vec::from_iter(model[0].as_object().into_iter().flat_map(|row| row.keys()));
    let cells = |row: &Value| Value::from_iter(keys.iter().map(|key| row[key].clone())).to_string();
    let mut table = Vec::from_iter(rows.as_array().unwrap().iter().map(cells));
    table.sort();
    table
}

/// The known answers come from visiting every sublattice and every residue.
#[test]
fn the_answers_are_those_of_exhaustion() {
    for case in common::cases("ideals") {
        let arguments =
            Vec::from_iter(case["args"].as_array().unwrap().iter().map(|word| word.as_str().unwrap()));
        let found = answer(&arguments);
        for (key, expected) in case["expect"].as_object().unwrap() {
            if ["primes", "primary"].contains(&key.as_str()) {
                assert_eq!(table(&found[key], expected), table(expected, expected), "{case}");
            } else {
                assert_eq!(found[key], *expected, "{case}");
            }
        }
    }
}

#[test]
fn without_a_prime_number_the_singular_primes_are_given() {
    let prime = json!({"norm": 2, "invertible": false, "type": 1, "ideal": {"denominator": 1, "basis": [[2, 0], [0, 1]]}});
    assert_eq!(answer(&["primes", "x^2 + 20"]), json!({"primes": [prime]}));
    assert_eq!(answer(&["primes", "x^2 + 20", "--maximal"]), json!({"primes": []}));
}

#[test]
fn the_generators_follow_any_name_of_the_order() {
    let expected = answer(&["ideal", "x^2 + 20", "2, x"]);
    assert_eq!(answer(&["ideal", "--discriminant", "-80", "2, x"]), expected);
    assert_eq!(answer(&["ideal", "-2, -x", "--discriminant", "-80"]), expected);
    assert_eq!(answer(&["ideal", "x^2 + 5", "--order", "2x", "2, 2x"]), expected);
    assert_eq!(answer(&["ideal", "--lmfdb", "2.5.a_g", "2"])["norm"], 16);
    assert_eq!(answer(&["ideal", "x^2 + 20", "1/2"]), json!({"norm": "1/4", "invertible": true}));
}

#[test]
fn a_list_has_as_many_ideals_as_the_count() {
    for bound in [["--norm", "48"], ["--up-to", "600"]] {
        let arguments = [&["ideals", "x^3 - 16"], &bound[..]].concat();
        let list = text(&[&arguments[..], &["--list", "--json"]].concat());
        let distinct = std::collections::HashSet::<&str>::from_iter(list.lines());
        assert_eq!(answer(&arguments)["ideals"], distinct.len());
    }
}

#[test]
fn what_makes_no_sense_is_bad_input() {
    let refusals: [(&[&str], &str); 7] = [
        (&["primes", "x^2 + 20", "--above", "6"], "6 is not a prime number"),
        (&["primes", "x^2 + 20", "--above", "-2"], "-2 is not a prime number"),
        (&["ideal", "x^2 + 20"], "generators of the ideal are missing"),
        (&["ideal", "x^2 + 20", "2", "--discriminant", "-80"], "cannot be used with"),
        (&["ideal", "x^2 - 1", "x - 1"], "rank 1, not 2"),
        (&["ideals", "x^2 + 20", "--norm", "0"], "positive"),
        (&["ideals", "x^2 + 20"], "--norm"),
    ];
    for (arguments, words) in refusals {
        let (status, output, errors) = run(arguments, b"");
        assert!(status == 2 && output.is_empty() && errors.contains(words), "{arguments:?}: {errors}");
    }
}
