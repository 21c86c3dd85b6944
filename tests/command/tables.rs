//! Tables and comments in a batch.

use super::*;

/// The number of classes on each line, which is null for an error.
fn classes(input: &str, options: &[&str]) -> Value {
    let (status, output, errors) = run(&[&["batch", "-"], options].concat(), input.as_bytes());
    assert_eq!(status, 0, "{input}: {errors}");
    objects(&output).iter().map(|line| line["classes"].clone()).collect()
}

#[test]
fn forms_of_one_table_agree() {
    for input in [
        "x^2+5,\nx^2+23;\n",
        "Polynomial\n\"x^2+5\"\n\"x^2+23\"",
        "a,x^2+5\ncase-2,x^2+23\n",
        "3\tx^2+5\n4\tx^2+23\n",
        "x^2+5\t-20\nx^2+23\t-92\n",
        "My sweep,,\n,,\nID;Defining Polynomial;Note\n1;x^2+5;a, b\n;;\n2;x^2+23;\n",
        "\"label\",\"POLYNOMIAL\",\"note\"\n\"a\",\"x^2+5\",\"two\nlines, \"\"x^2\"\"\"\n\"b\",\"x^2+23\",\"\"\n",
        "name,thing\na,x^2+5\nb,x^2+23\n",
        ",f\n0,x**2 + 5\n,f\n1,x**2 + 23\n",
        "label:polynomial\na:x^2+5\nb:x^2+23\n",
        "a : x^2+5 : -20\nb : x^2+23 : -92\n",
        "Table 1: polynomials\nx^2+5\nsage: x^2+23\n",
        "Z[sqrt(-5)]\nZ[sqrt(-23)]\n",
        "first,Z[sqrt(-5)]\nsecond,QuadraticField(-23)\n",
        "QuadraticField(-1),x^2+5\nZ[2i],x^2+23\n",
        "[\"x^2+5\", \"x^2+23\"]",
        "[x^2+5, x^2+23]",
        "[\"x^2+5\",\n \"x^2+23\"]\n",
        "[{\n \"polynomial\": \"x^2+5\", \"label\": \"a]\\\",\"\n}, {\n \"polynomial\": \"x^2+23\"\n}]\n",
        "[[\"label\", \"polynomial\"], [\"a\", \"x^2+5\"], [\"b\", \"x^2+23\"]]",
        "P<x> := PolynomialRing(Rationals());\ndata := [\\\n[x^2 + 5, -20, [2]],\\\n[x^2\n + 23, 230, [3]]];\nfunction f()\nend function;\n",
        "\\\\ for GP\ndata = {[\nx^2 + 5, # one, two\nx^2 + 2\\\n3\n]};\nf() = 1;\n",
        "[\nx^2+5\nx^2+2\\\n3\n]\n",
        "[\nx^2\n+5,\nx^2+25\n-2,\n]\n",
        "data := [<x^2+5, [2]> // see 1), x^2+1\n, <x^2+23, [3]>];\n",
        "[\nx^2+5, // 2 classes \\\nx^2+25\n- 2\n]\n",
        "[\nx^2+5 # a \\\n-x^2-23 # a, b\n]\n",
        "polynomial,Order\nx^2+20,\"x, x/2\"\nx^2+23,\n",
        "charpoly,polynomial\nx^2+1,x^2+5\nx^2+1,x^2+23\n",
        "| n | polynomial |\n|---|---|\n| 1 | x^2+5 |\n| 2 | x^2+23 |\n",
        "% a\n\\\\ b, c\n(* d *)\n/* e\nx^2+1\n*/\n%1 = x^2+5 # f, x^2+1\n(* g\n*) x^2+23; // h\n",
        "[\n  {\n    \"polynomial\": \"x^2+5\"\n  },\n{\"polynomial\": \"x^2+92\", \"order\": [[0, \"1/2\"]]}\n]\n",
    ] {
        assert_eq!(classes(input, &[]), json!([2, 6]), "{input}");
    }
    for input in [
        "[{\"coeffs\": [5, 0, 1], \"class_group\": [2]}, {\"coeffs\": [23, 0, 1]}]",
        "[[5, 0, 1], [23, 0, 1]]",
        "[\n  [\n    5,\n    0,\n    1\n  ],\n  [23, 0, 1]\n]\n",
        "\"a\"\t[5, 0, 1]\t[2, 2]\n\"b\"\t[23, 0, 1]\t[3, 6]",
        "columns := [\"label\", \"coeffs\", \"class_group\"];\ndata := [*\n[* \"a\", [5, 0, 1], [2, 2] *],\n[* \"b\", [23, 0, 1], [] *]\n*];\nreturn data;\n",
        "5,0,1\n23\t0\t1\n",
        "label,coeffs\na,[5, 0, 1]\nb,\"{23,0,1}\"\n",
        "\"a\"\t[5, 0, 1]\t[2]\n\"b\"\t[23, 0, 1]\t[3]",
    ] {
        assert_eq!(classes(input, &["--coefficients", "constant-first"]), json!([2, 6]), "{input}");
    }
    for input in [
        "Label,Dimension,L-polynomial\n2.11.ae_g,2,\"[1, -4, 6, -44, 121]\"\n",
        "\"=HYPERLINK(\"\"page\"\",\"\"label\"\")\",g\n\"=HYPERLINK(\"\"page\"\",\"\"2.11.ae_g\"\")\",2\n",
        "[\"2.11.ae_g\", 2, 11, [\"1.11.a\", \"1.11.b\"]],\n",
        "twist,label\n1.2.a,2.11.ae_g\n",
        "2 11 2.11.ae_g\n",
        "https://www.lmfdb.org/Variety/Abelian/Fq/2/11/ae_g\n",
    ] {
        assert_eq!(classes(input, &["--lmfdb"]), json!([18]), "{input}");
    }
}

#[test]
fn a_doubtful_row_is_an_error() {
    for input in [
        "x^2+1,000\nx^2+5\n",
        "label,polynomial\na,x^2+1,5\nb,x^2+5\n",
        "label,polynomial\nx^2+1,\nb,x^2+5\n",
        "label,polynomial\nx^2+1,oops\nb,x^2+5\n",
        "hello\nx^2+5\n",
        "[x^2+1\nx^2+5\n",
        "a,x^^2\nb,x^2+5\n",
    ] {
        assert_eq!(classes(input, &[]), json!([null, 2]), "{input}");
    }
    assert_eq!(classes("x^2+5\nx^2+20,x/2\n", &[]), json!([2, null]));
    assert_eq!(classes("x^2+5\nt^2+3,(1+t)/2\n", &[]), json!([2, null]));
    assert_eq!(classes("label,twist\noops,1.2.a\n2.11.ae_g,1.2.a\n", &["--lmfdb"]), json!([null, 18]));
    assert!(run(&["batch", "-"], b"label,g\n2.11.ae_g,2\n").1.contains("--lmfdb"));
    assert_eq!(run(&["batch", "-"], b"/* never closed\nx^2+5\n").0, 2);
}

#[test]
fn an_ambiguous_column_is_reported_once_and_can_be_chosen() {
    for (input, column) in [
        ("x^2+1,x^2+5\nx^2+2,x^2+23\n", "2"),
        ("left,Right\nx^2+1,x^2+5\nx^2+2,x^2+23\n", "right"),
        ("left,right\nx^2+1,x^2+5\nx^2+2,x^2+23\n", "2"),
    ] {
        let (status, output, errors) = run(&["batch", "-"], input.as_bytes());
        assert_eq!((status, output.as_str(), errors.matches("--column").count()), (2, "", 1));
        assert_eq!(classes(input, &["--column", column]), json!([2, 6]));
        assert_eq!(run(&["batch", "-", "--column", "middle"], input.as_bytes()).0, 2);
    }
}

#[test]
fn a_class_group_is_never_taken_for_the_polynomial() {
    for input in
        ["label,field,class_group\na,oops,\"[2, 1]\"\n", "a\tx^2+5\t[2, 2]\n", "data = [[x^2+5, [2, 2]]]\n"]
    {
        assert_eq!(classes(input, &["--coefficients", "constant-first"]), json!([null]), "{input}");
    }
}

#[test]
fn a_list_is_sharded_by_its_items_and_must_be_closed() {
    let list = "[\"x^2+1\", \"x^2+5\", \"x^2+2\", \"x^2+23\"]\n";
    assert_eq!(classes(list, &["--shard", "2/2"]), json!([2, 6]));
    let (status, output, errors) = run(&["batch", "-"], b"data = [\nx^2+5,\nx^2+2");
    assert_eq!((status, output.lines().count(), errors.contains("never closed")), (2, 1, true));
}

#[test]
fn a_download_resumes_from_the_lines_of_a_version_that_did_not_read_it() {
    let input =
        scratch("download.m", b"data := [*\n[* \"a\", x^2+5 *],\n[* \"b\", x^2+23 *]\n*];\nreturn data;\n");
    let line = |polynomial| json!({"polynomial": polynomial, "error": "unread", "status": 2, "format": 1});
    let earlier = format!("{}\n{}\n", line("data := [*"), line("[* \"a\", x^2+5 *]"));
    let output = scratch("download.jsonl", earlier.as_bytes());
    assert_eq!(run(&["batch", &input, "--output", &output, "--resume"], b"").0, 0);
    let resumed = std::fs::read_to_string(&output).unwrap();
    assert_eq!(objects(resumed.strip_prefix(&earlier).unwrap())[0]["classes"], 6);
}
