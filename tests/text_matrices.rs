//! Matrices, as systems print them and as files hold them.

use icm::Error;
use icm::text::read_matrix;

#[test]
fn notations_of_one_matrix_agree() {
    for text in [
        "[[0,-5],[1,0]]",
        "{{0, −5}, {1, 0}}",
        "((0, -5), (1, 0))",
        "[0,-5;1,0]",
        "[0,1;-5,0]~",
        "0,-5;1,0",
        "0 -5; 1 0",
        "[0 -5; 1 0]",
        "[0 -5\n 1 0]",
        "[0, -5;\n 1, 0;]",
        "[ 0 -5]\n[ 1  0]",
        "? A\n%1 = \n[0 -5]\n\n[1  0]\n\n",
        "gap> A := [ [ 0, -5 ],\n> [ 1, 0 ] ];;",
        "[[ 0 -5]\n [ 1  0]]",
        "[[ 0\n -5]\n [ 1\n  0]]",
        "array([[ 0., -5.],\n       [ 1.,  0.]])",
        "import numpy as np\nA = np.array([[0, -5], [1, 0],], dtype=np.int64)",
        "matrix(ZZ, [[0, -5], [1, 0]])",
        "sage: matrix(ZZ, 2, 2, [0, -5, 1, 0])",
        "matrix(ZZ, 2, [0, -5,\n 1, 0])",
        "A := Matrix(Integers(), 2, 2, [0, -5, 1, 0]);",
        "Matrix(2,2,[0,-5,1,0])",
        "Matrix(IntegerRing(), 2, [0,-5,1,0])",
        "Matrix([\n[0, -5],\n[1,  0]])",
        "Mat([0,-5;1,0])",
        "ZZ[0 -5; 1 0]",
        "2×2 Matrix{Int64}:\n 0  -5\n 1   0",
        "A =\n\n   0  -5\n   1   0\n",
        "$A = \\begin{pmatrix} 0 & -5 \\\\ 1 & \\phantom{-}0 \\end{pmatrix}$",
        "\\begin{bmatrix}\n0 & - 5\\\\\n1 & 0\\\\\n\\end{bmatrix}",
        "\\left(\\begin{array}{rr}\n0 & -5 \\\\\n1 & 0\n\\end{array}\\right)",
        "0\t-5\r\n1\t0\r\n",
        "0 -5\r1 0",
        "0;-5\n1;0\n;\n",
        "sep=;\n0;-5\n1;0",
        "0,-5,\n,,\n1,0,\n",
        "\"0\",\"-5\"\n\"1\",\"0\"",
        "# 7 7\n0 -5 # 8\n\n// 9\n1 0\n",
        "Example 1\n-------\n0 -5\n1 0",
        "Matrix (from the paper), 2024\n[[0,-5],[1,0]]",
        "```csv\n0,-5\n1,0\n```\n",
        "Example 3, page 12\n0 -5\n1 0",
        "a,b\n0,-5\n1,0",
        "0.000000000000000000e+00 -5.000000000000000000e+00\n1.0 +0",
        "[1 - 1, -10/2; (-1)^2, 0*3]",
    ] {
        assert_eq!(
            read_matrix(text).map(|matrix| matrix.to_string()),
            Ok("[[0, -5], [1, 0]]".into()),
            "{text}"
        );
    }
}

#[test]
fn shapes_and_entries_are_kept() {
    for (text, expected) in [
        ("Mat(5)", "[[5]]"),
        ("-5", "[[-5]]"),
        ("[[5]]", "[[5]]"),
        ("[1 -2]", "[[1, -2]]"),
        ("[1, 2]~", "[[1], [2]]"),
        ("matrix(ZZ, 2, [1,2,3,4,5,6])", "[[1, 2, 3], [4, 5, 6]]"),
        ("(-2)^2 -2^3\n4/2 10^20+1", "[[4, -8], [2, 100000000000000000001]]"),
        ("[ [ 12\\\n34, 5 ], \\\n[ 6, 7 ] ]", "[[1234, 5], [6, 7]]"),
        ("1,234\n5,678", "[[1, 234], [5, 678]]"),
        ("# a path\\\n1 2\n3 4", "[[1, 2], [3, 4]]"),
    ] {
        assert_eq!(read_matrix(text).map(|matrix| matrix.to_string()), Ok(expected.into()), "{text}");
    }
}

#[test]
fn doubtful_matrices_are_refused() {
    for (text, cause) in [
        ("# nothing", "no matrix"),
        ("[]", "no rows"),
        ("[[1], []]", "row 2: it is empty"),
        ("# title\n1 2\n3\n", "row 2: line 3, column 1, at `3`: its length is 1"),
        ("1 2\n3 4.5", "row 2: line 2, column 3, at `4.5`"),
        ("[[1, 1/2]]", "not an integer"),
        ("[1 - 2]", "use commas"),
        ("[1 -2, 3]", "one entry or several"),
        ("[[1,2] [3,4]]", "columns"),
        ("[1;2;;3;4]", "empty"),
        ("[[1,2],[3,4]]~", "expected"),
        ("[1 2; 3 4]'", "expected"),
        ("[[1,2],[3,4]] * Z(7)", "expected"),
        ("[[1,2],[3,4]]\n[[5,6],[7,8]]", "not a list"),
        ("{{{1},{2}},{{3},{4}}}", "not a list"),
        ("2 *\n[[1,2],[3,4]]", "row 1"),
        ("1,000 2\n3 4", "row 1"),
        ("1 000\n2 000", "longer number"),
        ("1\u{202f}234\n5\u{202f}678", "thousands"),
        ("1 234\t5\n6 789\t1", "thousands"),
        ("1.000;2\n3;4", "thousands"),
        ("1,5;2,5\n3,5;4,5", "comma"),
        ("\"1,234\",5\n6,7", "row 1"),
        ("1,,2\n3,4,5", "entry 2 is empty"),
        (",0,1\n0,0,-5\n1,1,0", "entry 1 is empty"),
        ("1,(5)\n2,3", "negative"),
        ("1,2024-01-05\n2,3", "date"),
        ("1,2\n#N/A,3\n4,5", "spreadsheet"),
        ("1\t2\n####\t3\n4\t5", "spreadsheet"),
        ("１ 2\n3 4", "digits 0 to 9"),
        ("[12\\\n  34]", "backslash"),
        ("array([[1.23456789e+20]])", "rounded"),
        ("array([[1, ..., 2]])", "left out"),
        ("[[1 2]\n ...\n [3 4]]", "left out"),
        ("3×2 Matrix{Int64}:\n1 2\n3 4", "2 rows of 2"),
        ("a 1 2\nb 3 4", "label"),
        ("O 1\n2 3\n4 5", "row 1"),
        ("NaN NaN\n2 3\n4 5", "row 1"),
        ("first row [1 2]\n[3 4]\n[5 6]", "title or row 1"),
        ("\\begin{pmatrix} 1 & 2\n -3 & 4 \\end{pmatrix}", "one entry or several"),
        ("one 1\n2 3", "title or row 1"),
        ("id,a,b\n1,0,-5\n2,1,0", "title or row 1"),
        ("1 2\n3 4\nTotal 6", "row 3"),
        ("matrix(GF(7), [[1,2],[3,4]])", "over the integers"),
        ("Matrix(Integers(7), 2, 2, [1,2,3,4])", "over the integers"),
        ("Matrix over GF(7)\n1 2\n3 4", "over the integers"),
        ("matrix(ZZ, 2, 3, [1,2,3,4])", "does not fit"),
        ("matrix(ZZ, 1, 4, [[1,2],[3,4]])", "do not form"),
        ("Matrix(2, [1,2,3,4,5,6])", "both sizes"),
        ("matrix(2, 2)", "arguments"),
        ("np.array([[2]], dtype=bool)", "keyword"),
        ("np.array([[1,2],[3,4]]).T", "row 1"),
        ("\\begin{vmatrix} 1 \\end{vmatrix}", "no matrix"),
        ("\\begin{pmatrix} 1 & \\\\ 0 & 1 \\end{pmatrix}", "length"),
        ("%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 5\n2 2 7", "Matrix Market"),
    ] {
        let result = read_matrix(text);
        assert!(
            matches!(&result, Err(Error::BadInput(message)) if message.contains(cause)),
            "{text}: {result:?}"
        );
    }
}
