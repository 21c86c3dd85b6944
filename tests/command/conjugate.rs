//! `conjugate` at primes, and its witnesses.

use serde_json::json;

use super::{answer, run, text};

const JORDAN: &str = "[0,1; 0,0]";
const SIX_TIMES_JORDAN: &str = "[0,6; 0,0]";
/// The two ideal classes of Z[√−5].
const ONE_GENUS: [&str; 2] = ["[0,-5; 1,0]", "[-1,-3; 2,1]"];

#[test]
fn a_prime_gives_a_conjugator_or_a_witness_and_all_primes_give_neither() {
    let at = |prime| answer(&["conjugate", JORDAN, SIX_TIMES_JORDAN, "--prime", prime, "--witness"]);
    assert_eq!(at("3")["witness"], json!({"prime": 3, "subspace": [[1, 0]]}));
    assert_eq!(at("2^61 - 1")["conjugate"], true);
    assert_eq!(at("all")["witness"]["prime"], 2);
    assert!(at("5")["conjugator"].is_array() && at("5").get("witness").is_none());

    let genus = answer(&["conjugate", ONE_GENUS[0], ONE_GENUS[1], "--prime", "all"]);
    assert_eq!(genus, json!({"conjugate": true, "assumes_grh": false}));
}

#[test]
fn a_no_without_a_witness_says_why_and_keeps_its_answer() {
    let global = answer(&["conjugate", ONE_GENUS[0], ONE_GENUS[1], "--witness"]);
    assert!(global["witness"].is_null() && global["witness_reason"].as_str().unwrap().contains("prime"));

    // To find a prime for the witness, a product of two long primes would have to be factored.
    let hard = "[0, (10^59 + 19) * (10^60 + 7); 0,0]";
    let stopped = answer(&["conjugate", JORDAN, hard, "--witness", "--timeout", "1"]);
    assert_eq!((&stopped["conjugate"], &stopped["witness"]), (&json!(false), &json!(null)));
    assert!(stopped["witness_reason"].as_str().unwrap().contains("time"));
}

#[test]
fn a_conditional_no_says_why() {
    // They differ by a residue modulo this prime, which is too long to be proved unasked.
    let pair = [1, 2].map(|entry| format!("[0, {entry}, 0; 0, 673 * 2^520 + 1, 0; 0, 0, 1]"));
    let arguments = ["conjugate", &pair[0], &pair[1]];
    assert!(text(&arguments).contains("because the proof rests on a probable prime"));
    assert!(answer(&arguments)["grh_reason"].as_str().unwrap().contains("530 bits"));

    let (_, _, remarks) = run(&["classify", "-"], pair.join("\n").as_bytes());
    assert!(remarks.contains("assumes GRH"), "{remarks}");
}

#[test]
fn bad_primes_are_refused() {
    let refusals: [(&[&str], &str); 4] = [
        (&["6"], "not a prime"),
        (&["-3"], "not a prime"),
        (&["every"], "the word all"),
        (&["3", "--group", "sl"], "--group sl"),
    ];
    for (rest, words) in refusals {
        let (status, _, errors) = run(&[&["conjugate", JORDAN, JORDAN, "--prime"], rest].concat(), b"");
        assert!(status == 2 && errors.contains(words), "{errors}");
    }
}
