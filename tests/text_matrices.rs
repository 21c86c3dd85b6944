//! Matrices, as systems print them and as files hold them.

use icm::Error;
use icm::text::{read_matrix, read_rational_matrix};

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
        "[[0,-5],[1,0]],",
        "[0, -5;\n 1\n, 0;]",
        " , a, b\n1 , 0, -5\n2 , 1, 0",
        "const A = [0 -5; 1 0]",
        "MatrixAlgebra(RationalField(), 2) ! [ RationalField() | 0, -5, 1, 0 ]",
        "elt<GL(2,Integers()) | 0,-5,1,0>",
        "matrix(QQ, 2, 2, [0, -5, 1, 0]).change_ring(ZZ)",
        "np.array([[0,-5],[1,0]], dtype=np.int_).astype(int)",
        "Matrix([[0,-S(10)/2],[1,0]])",
        "matrix{{0,-5},{1,0}}",
        "Mat([0,1;-5,0])~",
        "A' = \\begin{pmatrix}0&1\\\\-5&0\\end{pmatrix}^t",
        "\\begin{align*}A &= \\begin{pmatrix}0&-5\\\\1&0\\end{pmatrix}\\text{.}\\end{align*}",
        "print(A)\n[[ 0 -5]\n [ 1  0]]",
        "Case a < b\n0 -5\n1 0",
        "A := GL(2, Integers())![0,-5,1,0];",
        "MatrixAlgebra(IntegerRing(), 2) ! [ 0, -5, 1, 0 ]",
        r"Matrix(IntegerRing(), 2, 2, \[0, -5, 1, 0])",
        "> Z := Integers();\n> M := MatrixRing(Z, 2);\n> A := M![0,-5,1,0];",
        "> A := Matrix(2,2,[0,-5,1,0]);\n> A;\n[ 0 -5]\n[ 1  0]",
        "Transpose(Matrix(2, 2, [0,1,-5,0]))",
        "RMatrixSpace(Rationals(),2,2)![0,-5,1,0]",
        "sage: A = matrix(QQ,[[0,-5],[1,0]]) ; A",
        "sage: A = matrix(QQ,[[0,-5],[1,0]]) ; A\n[ 0 -5]\n[ 1  0]",
        "MatrixSpace(ZZ, 2)([0,-5,1,0])",
        "M = MatrixSpace(ZZ,2,2)\nA = M([0,-5,1,0])\nprint(A)",
        "SL2Z([0,-5,1,0])",
        "MatrixSpace(ZZ, 2, 2, True)([0,-5,1,0])",
        "matrix(ZZ, [[0,-5],[1,0]], sparse=False)",
        "np.array([[0,-5],[1,0]], dtype=object)",
        "np.array([[0,-5],[1,0]]).astype(np.int8).view()",
        "view(Simplify[{{0,-5},{1,0}}])",
        "QQ[QQ(0, 1) -5; 1 0]",
        "mattranspose([0,1;-5,0])",
        "f = transpose; f([[0,1],[-5,0]])",
        "T = MatrixSpace(ZZ, 2); T([0,-5,1,0])",
        "R.<x> = ZZ[]; matrix(ZZ, [[0,-5],[1,0]])",
        "matrix(ZZ, [0,-5,1,0], nrows=2, ncols=2)",
        "A = matrix([[0,1],[-5,0]]); A.transpose()",
        "[ 0|-5]\n[--+--]\n[ 1| 0]",
        "julia> A = matrix(ZZ, [0 -5; 1 0])\n[0   -5]\n[1    0]",
        "using Oscar\nmatrix_space(QQ, 2, 2)([0 -5; 1 0])",
        "QQ[0//1 -5//1; 1 0]",
        "Rational{Int64}[0 -5; 1 0]",
        "Matrix{BigInt}([0 -5; 1 0])",
        "[0 1; -5 0]'",
        "2×2 Matrix{Rational{Int64}}:\n 0//1  -5//1\n 1//1   0//1",
        "from sympy import *\nMatrix(2, 2, [0, -5, 1, 0])",
        "MutableDenseMatrix([[Integer(0), Rational(-10, 2)], [Integer(1), Integer(0)]])",
        "[[np.int64(0), np.int64(-5)], [np.int64(1), Fraction(0, 1)]]",
        "np.array([[0,1],[-5,0]]).T",
        "np.array([0,-5,1,0]).reshape((2, 2))",
        "np.matrix('0 -5; 1 0')",
        ">>> A = np.array([[0, -5],\n...               [1, 0]])",
        "⎡0  -5⎤\n⎢     ⎥\n⎣1  0 ⎦",
        "[0  -5]\n[     ]\n[1  0 ]",
        "┌      ┐\n│ 0 -5 │\n│ 1  0 │\n└      ┘",
        "| 0 -5 |\n| 1 0  |",
        "| a | b |\n|---|--:|\n| 0 | -5 |\n| 1 | 0 |",
        "{{0,-5},{1,0}} // MatrixForm",
        "MatrixForm[Transpose[{{0,1},{-5,0}}]]",
        "{{0,1},{-5,0}}//Transpose//MatrixForm",
        "In[1]:= A // MatrixForm\nOut[1]//MatrixForm=\n0 -5\n1 0",
        "(A = {{0,-5},{1,0}}) // MatrixForm",
        "with(LinearAlgebra):\nA := Matrix(2, 2, [[0,-5],[1,0]], datatype = integer, order = Fortran_order):",
        "<<0,1>|<-5,0>>",
        "<<0|-5>,<1|0>>",
        "<0,-5;1,0>",
        "A: matrix([0,-5],[1,0]);",
        "NewMatrix(IsPlistMatrixRep,Integers,2,[ [ 0, -5 ], [ 1, 0 ] ])",
        "TransposedMat([[0,1],[-5,0]]);",
        "\\pmatrix{\n 0&-5\\cr\n 1&0\\cr\n }",
        r"$\left(\matrix{0&-5\\1&0}\right)$",
        r"\left[ \begin {array}{cc} 0&-5\\ \noalign{\medskip}1&0\end {array} \right]",
        r"$$\mathbf{A}=\begin{pmatrix}~0&-5\\[2pt] \hspace{1em}1&0\end{pmatrix}\in M_2(\mathbb Z),$$",
        r"\begin{pmatrix}0&1\\-5&0\end{pmatrix}^{\top}",
        r"\left(\begin{array}{r|r}0&-5\\\hline 1&\frac{0}{2}\end{array}\right)",
        r"{\displaystyle A={\begin{bmatrix}0&-5\\1&0\end{bmatrix}}.}",
        ",0,1\n0,0,-5\n1,1,0\n",
        "\t0\t1\n0\t0\t-5\n1\t1\t0",
        "   0  1\n0  0 -5\n1  1  0",
        "\"\",\"V1\",\"V2\"\n\"1\",0,-5\n\"2\",1,0",
        "\"\";\"a\";\"b\"\n\"a\";\"0\";\"-5\"\n\"b\";\"1\";\"0\"",
        "id,a,b\n1,0,-5\n2,1,0",
        "|    |   0 |   1 |\n|---:|----:|----:|\n|  0 |   0 |  -5 |\n|  1 |   1 |   0 |",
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
fn fractions_are_kept_unless_a_wrapper_would_round_them() {
    let expected = read_rational_matrix("[1/2, -5; 1, 0]").unwrap();
    assert_eq!(
        (expected.numerator().to_string(), expected.denominator()),
        ("[[1, -10], [2, 0]]".into(), &2.into())
    );
    for text in [
        "[1//2 -5]\n[1 0]",
        "Matrix([[Rational(1, 2), Integer(-5)], [1, 0]])",
        "Z := Integers(); Matrix(Rationals(), 2, [1/2, -5, 1, 0])",
        "\\pmatrix{\\frac12 & -5 \\cr 1 & 0}",
    ] {
        assert_eq!(read_rational_matrix(text).as_ref(), Ok(&expected), "{text}");
    }
    for text in [
        "np.array([[1/2, -5], [1, 0]], dtype=int)",
        "np.array([[1/2, -5], [1, 0]]).astype(int)",
        "Int[1/2 -5; 1 0]",
    ] {
        assert!(read_rational_matrix(text).unwrap_err().to_string().contains("not an integer"), "{text}");
    }
}

#[test]
fn a_type_of_fixed_size_must_hold_every_entry() {
    for (name, held, changed) in [
        ("int8", "127", "128"),
        ("int8", "-128", "-129"),
        ("uint8", "255", "256"),
        ("uint64", "0", "-1"),
        ("uint", "2^64-1", "2^64"),
        ("int64", "2^63-1", "2^63"),
        ("float16", "-2048", "-2049"),
        ("float16", "65504", "65536"),
        ("float32", "2^24+2", "2^24+1"),
        ("float", "10^20", "2^53+1"),
    ] {
        for template in [
            "np.array([[0, ENTRY]], dtype='TYPE')",
            "np.array([[0, ENTRY]]).astype(np.TYPE)",
            "TYPE[0, ENTRY]",
            "[[0, np.TYPE(ENTRY)]]",
            "own = np.TYPE; np.array([[0, ENTRY]], own)",
        ] {
            let template = template.replace("TYPE", name);
            let text = template.replace("ENTRY", held);
            assert_eq!(read_matrix(&text), Ok(read_matrix(&format!("[0, {held}]")).unwrap()), "{text}");
            let text = template.replace("ENTRY", changed);
            assert!(read_matrix(&text).unwrap_err().to_string().contains("does not hold"), "{text}");
        }
    }
    // Every entry is checked against every type, so their number is bounded.
    let types = String::from_iter((8..100).map(|width| format!(", int{width}")));
    assert!(read_matrix(&format!("matrix([[1]]{types})")).unwrap_err().to_string().contains("at `int24`"));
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
        (",0,1\n5,0,-5\n1,1,0", "entry 1 is empty"),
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
        ("c,a,b\n1,0,-5\n2,1,0", "title or row 1"),
        ("1 2\n3 4\nTotal 6", "row 3"),
        ("matrix(GF(7), [[1,2],[3,4]])", "over the integers"),
        ("Matrix(Integers(7), 2, 2, [1,2,3,4])", "over the integers"),
        ("Matrix over GF(7)\n1 2\n3 4", "over the integers"),
        ("matrix(ZZ, 2, 3, [1,2,3,4])", "does not fit"),
        ("matrix(ZZ, 1, 4, [[1,2],[3,4]])", "do not form"),
        ("Matrix(2, [1,2,3,4,5,6])", "both sizes"),
        ("matrix(2, 2)", "arguments"),
        ("np.array([[2]], dtype=bool)", "keyword"),
        ("Matrix(T, [[1,2],[3,4]])", "could change"),
        ("GL(2, 7)![1,2,3,4]", "could change"),
        ("M![1,2,3,4]", "could change"),
        ("Matrix(R, 2, 2, [1,2,3,4])", "could change"),
        ("R := Integers(p); Matrix(R, [[1,2],[3,4]])", "over the integers"),
        ("F = GF(7)\nmatrix(F, [[1,2],[3,4]])", "over the integers"),
        ("sage: A = matrix(Zmod(7), B); A\n[1 2]\n[3 4]", "over the integers"),
        ("{{1,2},{3,4}} // Inverse", "could change"),
        ("Inverse[{{1,2},{3,4}}]", "could change"),
        ("matrix([[1,2],[3,4]]).inverse()", "could change"),
        ("A = matrix([[1,2],[3,4]]); A^2", "more statements"),
        ("A = [[1]]; B = [[2]]", "more statements"),
        ("matrix(c(1,2,3,4), 2, 2)", "could change"),
        ("reshape([1,2,3,4], 2, 2)", "could change"),
        ("np.array([1,2,3,4]).reshape(2, 2, order='F')", "sizes"),
        ("np.poly([[1,2],[3,4]])", "at `poly`"),
        ("Pol([1,2;3,4])", "at `Pol`"),
        ("np.var([[1,2],[3,4]])", "could change"),
        ("true([1 2; 3 4])", "could change"),
        ("mattranspose([[1,2],[3,4]])", "leaves the rows"),
        ("np.array([[1,2],[3,4]]).view(np.int32)", "at `np.int32`: this type"),
        ("np.array([[1,2],[3,4]]).transpose(0, 1)", "could change"),
        ("Transpose([[1,2],[3,4]], True)", "at `True`"),
        ("matrix(ZZ[I], [[1,2],[3,4]])", "could change"),
        ("R.<x> = ZZ[]; matrix(R, [[1,2],[3,4]])", "could change"),
        ("[[1,2],[3,4]] \\in M_2(Z[i])", "at `i`"),
        ("[[Float(1, 2)]]", "no denominator"),
        ("[[S(1, 2)]]", "no denominator"),
        ("[[Mod(1,7)]]", "over the integers"),
        ("[[int(7/2)]]", "not an integer"),
        ("|-5| 2\n3 4", "row 1"),
        ("\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}^{-1}", "follow"),
        ("\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix} \\in M_2(\\mathbb{Z}/7)", "could change"),
        ("\\det\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}", "could change"),
        ("\\left|\\begin{matrix}1&2\\\\3&4\\end{matrix}\\right|", "row 1"),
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
