//! Limits are checked before costly work, and a list with long ideals points to small ones.

use super::*;

#[test]
fn a_limit_is_named_before_a_class_group_or_a_factorisation_that_would_not_end() {
    let hard_to_factor = "x^2 + (10^50 + 151)(10^51 + 121)";
    let with_factor = format!("({hard_to_factor})(x - 1)");
    let curves = "x^2 - x + 10^90 + 289";
    let cases: [(&[&str], &str); 6] = [
        (&["varieties", "x^26 + x^13 + 2^13"], "the dimension is 13"),
        (&["varieties", "x^26 + x^13 + 2^13", "--list"], "the dimension is 13"),
        (&["varieties", curves, "--extension", "100000"], "the number of points"),
        (&["varieties", curves, "--base-extension", "2"], "100 digits"),
        (&["modules", hard_to_factor, "--maximal", "--rank", "20000"], "the rank is 20000"),
        // The ranks go with the fields by increasing degree, and the limit is 256.
        (&["modules", &with_factor, "--rank", "200,100"], "over Z is 400"),
    ];
    for (arguments, cause) in cases {
        // The time limit only ends a failing test.
        let (status, _, errors) = run(&[arguments, &["--timeout", "60"]].concat(), b"");
        assert!(status == 3 && errors.contains(cause), "{arguments:?}: {status} {errors}");
    }
    let (_, output, _) =
        run(&["batch", "-", "--job", "varieties", "--timeout", "60"], b"x^26 + x^13 + 2^13\n");
    assert!(output.contains("the dimension is 13"), "{output}");
}

#[test]
fn a_list_with_long_ideals_says_once_that_there_are_small_ones() {
    // The distinguished ideal of curve number k is the k-th power of a prime.
    let list = ["varieties", "x^2 - x + 2147483647", "--list", "--start", "3000", "--limit", "20"];
    let (status, long, errors) = run(&list, b"");
    assert_eq!((status, errors.matches("--small").count()), (0, 1), "{errors}");

    let short = text(&[&list[..], &["--small"]].concat());
    let labels =
        |text: &str| Vec::from_iter(text.lines().map(|line| line.split(' ').next().map(String::from)));
    assert_eq!(labels(&short), labels(&long));
    assert!(short.len() < 20 * 200 && long.len() > 20 * 10_000);
}
