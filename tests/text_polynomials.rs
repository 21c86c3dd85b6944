//! Polynomials, lists of coefficients, integers and LMFDB labels.

use common::assert_text_refused;
use icm::Polynomial;
use icm::text::{CoefficientOrder, read_coefficients, read_integer, read_isogeny_class, read_polynomial};

#[test]
fn notations_of_one_polynomial_agree() {
    for text in [
        "x^3 - 2*x + 10",
        "T**3-2*T+10",
        "10 - 2 x + x^3",
        "x³ − 2·x + 10",
        "𝑥³\u{a0}–\u{2009}2𝑥 + 10\u{200b}",
        "\u{feff}x^3 + -2x + 10\r\n",
        "x_1^3 - 2x_{1} + 10",
        "x1^3 - 2*x1 + 10",
        "$.1^3 - 2*$.1 + 10",
        "$$.1^3 - 2*$.1 + 10$",
        "$f(x) = x^{3} - 2\\,x + 10$.",
        "\\[ \\chi_A(\\lambda) = \\lambda\\left(\\lambda^2 - 2\\right) + 2 \\cdot 5 \\]",
        "\\frac{2x^3 - 4x}{2} + 10",
        "\\frac{1}{2}(2x^3 - 4x + 20)",
        "f := x^3 - 2*x + 10; // a cubic",
        "gap> f := x^3-2*x+1\\\n0;;",
        "%12 = x^3 - 2*x + 10",
        "sage: f = x^3 - 2*x + 10  # a cubic",
        "Out[3]= 10 - 2 x + x^3",
        "x^3 - 2x + 10 = 0",
        "x^3 - 2 x + 10 == 0",
        "x^3 - 2*x +\n    10",
        "\"x^3 - 2x + 10\"",
        "1.0*x**3 - 2.0e+00*x + 1e1",
        "1/2*x^3 + x^3/2 - 2x + 10",
        "e^3 - 2e + 10",
        "x^3 - 2x + 10,",
        "gap> alpha^3\n-2*alpha + 10\n;;",
        "_<x> := PolynomialRing(Rationals()); K<a> := ext<Rationals() | x^3 - 2*x + 10>;",
        "f := x -> x^3 - 2*x + 10;",
        "$x^3~-~2x + 10$",
        "x^3 - 4//2*x + 10",
        "K.<a> = NumberField(x^3 - 2*x + 10)",
        "R.<x> = QQ[]; K = NumberField(x^3 - 2*x + 10, names='a'); K",
        "x = polygen(ZZ, 'x')\nf = x^3 - 2*x + 10",
        "sage: A.charpoly()\nx^3 - 2*x + 10",
        "Number Field in a with defining polynomial x^3 - 2*x + 10 with a = -2.46?",
        "Number Field with defining polynomial $.1^3 - 2*$.1 + 10 over the Rational Field",
        "P<x> := PolynomialRing(Integers()); f := x^3 - 2*x + 10; O := EquationOrder(f);",
        "R<x> := PolynomialRing(Rationals()); K<a> := NumberField(R!(x^3 - 2*x + 10));",
        "Polynomial([10, -2, 0, 1])",
        "Pol([1, 0, -2, 10])",
        "K = bnfinit(y^3 - 2*y + 10, 1);",
        "Qx, x = QQ[\"x\"]\nK, a = number_field(x^3 - 2*x + 10, :a)",
        "x := X(Rationals, \"x\");; x(x^2 - 2) + 10",
        "PurePoly(lambda**3 - 2*lambda + 10, lambda, domain='ZZ')",
        "\\operatorname{Poly}{\\left( x^{3} - 2 x + 10, x, domain=\\mathbb{Z} \\right)}",
        "10 - 2 \\[Lambda] + \\[Lambda]^3 // TraditionalForm",
        "f[x_] := Expand[x^3 - 2 x + 10]",
        "p = 10; x^3 - 2x + p",
        "x_1^3+!-2*x_1+!10",
        "R, x = PolynomialRing(FlintZZ, \"x\"); R([10, -2, 0, 1])",
        "RootOf(_Z^3 - 2*_Z + 10)",
        "x^3\n - 2\\*x\n + 10",
        "$$ {t}^{3}-2\\,{ t}+10,$$",
        "\\mathbb{Z}[x]/(x^3 - 2x + 10)",
        "$\\det(xI - A) = x^3 - \\frac42 x + 10 \\in \\Bbb Z[x]$",
    ] {
        assert_eq!(read_polynomial(text), Ok(Polynomial::from_coefficients([10, -2, 0, 1])), "{text}");
    }
}

#[test]
fn precedence_is_that_of_mathematics() {
    for (text, expected) in [
        ("-x^2", "-x^2"),
        ("(-x)^2", "x^2"),
        ("x^2^3", "x^8"),
        ("x^10 + x^{11} + x¹²", "x^12 + x^11 + x^10"),
        ("2^3x^2 - 2^2", "8x^2 - 4"),
        ("x^2(x+1)", "x^3 + x^2"),
        ("(x-1)(x+1)^2x", "x^4 + x^3 - x^2 - x"),
        ("12/2/3*x - 1 - 1", "2x - 2"),
        ("x⁻¹*x^0*x", "1"),
        ("x^-1*x^3", "x^2"),
        ("(x^5 - 1)/(x - 1)", "x^4 + x^3 + x^2 + x + 1"),
        ("(2x^2 - 2)/(2 - 2x)", "-x - 1"),
        ("x + 10^20", "x + 100000000000000000000"),
        ("x - x", "0"),
    ] {
        assert_eq!(read_polynomial(text).unwrap().to_string(), expected, "{text}");
    }
}

#[test]
fn doubtful_polynomials_are_refused() {
    for (text, cause) in [
        ("", "no polynomial"),
        ("x2 + 1", "exponent or part of the name"),
        ("x3 + x2 + 1", "second name"),
        ("x^2 + y", "line 1, column 7, at `y`"),
        ("x^2 +\r\n\u{1b}[0m]", "line 2, column 1, at `\\u{1b}"),
        ("x + 2 3", "operator is missing"),
        ("x 2 + 1", "operator is missing"),
        ("x^2x", "operator is missing"),
        ("x^{1}0", "operator is missing"),
        ("x^2 + 1\nx^3 + 2", "between these lines"),
        ("1/2x", "below the line"),
        ("x + 2\\frac{1}{2}", "one number or a product"),
        ("1e3x", "power of ten"),
        ("e^2 + 2e+1", "power of ten"),
        ("e^2 + 20e-1", "power of ten"),
        ("e^2 + 2.0e+1", "power of ten"),
        ("x + 1,000", "comma"),
        ("x + 1.000", "thousands"),
        ("x + 1 000", "longer number"),
        ("x + 1.5", "not an integer"),
        ("x + 1.23456789e+20", "rounded"),
        ("x^5 + ... + 1", "left out"),
        ("x^2 + x/2", "coefficient of x^1 is 1/2"),
        ("x + 1/x", "denominator"),
        ("x^(1/2)", "exponent"),
        ("2^x", "exponent"),
        ("xⁿ + 1", "not expected"),
        ("x²^3", "not expected"),
        ("x/0", "zero"),
        ("x^2 +", "missing"),
        ("(x + 1", "never closed"),
        ("(x + 1]", "closes none"),
        ("poltchebi(5)", "functions"),
        ("2024 results", "a word"),
        ("x^2 = 2", "equation"),
        ("x = x^2 + 1", "equation"),
        ("x = 5", "equation"),
        ("f(x) = y^2 + 1", "variable on the right"),
        ("Poly(x**2 - 2, x, modulus=7)", "over the integers"),
        ("R.<x> = GF(7)[]; x^2 + 1", "over the integers"),
        ("R<x> := PolynomialRing(F); x^2 + 1", "could change"),
        ("factor(x^2 + 1, 7)", "could change"),
        ("MaximalOrder(x^2 + 3)", "could change"),
        ("Maximal Order of Equation Order with defining polynomial x^2 + 3 over Z", "any order"),
        ("x^2 + 1 // Reverse", "second name"),
        ("2. x^2 + 6", "number the line"),
        ("(2) x^2 + 6", "number the line"),
        ("// note\nn = 7; x^2 + n + 12 % n", "not expected"),
        ("a = 3; f(a) = a^2 + 1; x^2 + f", "given this name a value"),
        ("f = x^2 + 1; f^2(x + 3)", "functions"),
        ("x^2 + 5 \\in Z_{(7)}[x]", "could change"),
        ("p = 5; x^2 + 1", "more statements"),
        ("f = x^2 + 1; f(x + 1)", "functions"),
        ("https://www.lmfdb.org/Variety/Abelian/Fq/2/11/ae_g", "--lmfdb"),
        ("x^2 + 9 % 2", "not expected"),
        ("x^2 ± 1", "not expected"),
        ("[1, 0, 5]", "--coefficients constant-first|constant-last"),
        ("1 -2 -5", "--coefficients"),
        ("3.25.h_r_abx", "--lmfdb"),
    ] {
        assert_text_refused(text, read_polynomial(text), cause);
    }
}

#[test]
fn rings_and_numbers_are_not_taken_for_polynomials() {
    for text in [
        "Z[2i]",
        "ℤ[6i]",
        "Z[3α]",
        "ZZ[2*i]",
        "Q(2i)",
        "QQ(2*I)",
        "Z[2x]",
        "Z[x]",
        "Z[-w]",
        "Z[2T]",
        "Z [2w]",
        r"$R = \mathbb{Z}[2i]$",
        r"\mathbb Z\left[\frac{1+a}{2}\right]",
        "Z[i+1]",
        "Q[3a]",
        "Z[(1+a)/2]",
        "Z[2a^2+2]",
        "Z[√-5]",
        r"Z[\sqrt{-5}]",
        "ZZ[sqrt(-5)]",
        "O[2i]",
        r"\mathcal{O}_K[2w]",
        "Z<2w>",
        "Integers()[2*w]",
        "R = ZZ; R[2*w]",
        "R.<x> = ZZ[]; R[2*x]",
        "Z[i][2w]",
        "print(Z[2w])",
        "2i",
        "1 + I",
        r"2\zeta_3",
        "Z[i]/(2 + i)",
    ] {
        assert_text_refused(text, read_polynomial(text), "such as x^2 + 4 for Z[2i]");
    }
    for (text, cause) in [
        ("2*QQ(2w)", "element adjoined"),
        ("Z/5", "looks like a ring"),
        ("F_7", "looks like a ring"),
        (r"\mathbb{Q}_5", "looks like a ring"),
        ("Z[i]/(x^2 + 5)", "at `i`: this is not the variable"),
        ("Z[x, y]/(x^2 + 5)", "at `y`"),
        ("ZZ['y']/(x^2 + 5)", "at `y`"),
        ("Z[x]/(x^2 + 5, 3)", "one polynomial"),
        ("Q[i](2w)", "at `i`"),
        (r"x^2 + 5 \in Z[i][x]", "at `i`"),
        (r"x^2 + 5 \in Z[[x]]", "could change"),
        ("x^2 + 5 over the Gaussian integers", "could change"),
        ("x^2 + 5 over K over Q", "could change"),
        ("x^2 + 5 over a quadratic extension of Q", "could change"),
        ("x^2 + 5 over the ring of integers of K", "could change"),
        ("x^2 + 5 over the rational function field", "could change"),
        ("x^2 + 5 over Z localized at 5", "could change"),
        ("R.<x> = ZZ[I][]; x^2 + 5", "element adjoined"),
        ("x = polygen(ZZ[I]); x^2 + 5", "could change"),
    ] {
        assert_text_refused(text, read_polynomial(text), cause);
    }
    for (text, expected) in [
        ("Z[x]/(x^2 + 5)", "x^2 + 5"),
        ("Q[i]/(i^2 + 1)", "x^2 + 1"),
        ("ZZ['y']/(y^2 + 5)", "x^2 + 5"),
        ("ZZ[x](x^2 + 5)", "x^2 + 5"),
        ("R, t = polynomial_ring(ZZ, :t); x = gen(R); x^2 + 5", "x^2 + 5"),
        ("x^2 + 5 over the field of rationals", "x^2 + 5"),
        ("x^2 + 5 over the field of rational numbers", "x^2 + 5"),
        ("x^2 + 5 over Integer Ring", "x^2 + 5"),
        ("Z(Z + 1)", "x^2 + x"),
        ("Z[2Z + 1]", "2x^2 + x"),
        ("Z - 1", "x - 1"),
        ("f(i) = i + 1", "x + 1"),
        ("QQ(4, 2)*x", "2x"),
    ] {
        assert_eq!(read_polynomial(text).map(|f| f.to_string()), Ok(expected.into()), "{text}");
    }
}

#[test]
fn functions_read_a_list_as_their_hosts_do() {
    use CoefficientOrder::{ConstantFirst, ConstantLast};
    let expected = Ok(Polynomial::from_coefficients([5, 0, 1]));
    for (text, order, other) in [
        ("np.poly1d([1, 0, 5])", ConstantLast, ConstantFirst),
        ("np.poly1d([1, 0, 5], False)", ConstantLast, ConstantFirst),
        ("Poly([1, 0, 5], t)", ConstantLast, ConstantFirst),
        ("factor(Pol([1, 0, 5], y), y)", ConstantLast, ConstantFirst),
        ("Pol(Polrev([5, 0, 1]))", ConstantFirst, ConstantLast),
        ("Polynomial(Int8[5, 0, 1], :t)", ConstantFirst, ConstantLast),
        ("UnivariatePolynomial(Rationals, [5, 0, 1], t)", ConstantFirst, ConstantLast),
        ("R.<x> = ZZ[]; R([5, 0, 1])", ConstantFirst, ConstantLast),
        ("ZZ['x']([5, 0, 1])", ConstantFirst, ConstantLast),
        ("PolynomialRing(Integers())![5, 0, 1]", ConstantFirst, ConstantLast),
        ("R<x> := PolynomialRing(Integers()); elt<R | 5, 0, 1>", ConstantFirst, ConstantLast),
    ] {
        assert_eq!(read_polynomial(text), expected, "{text}");
        assert_eq!(read_coefficients(text, order), expected, "{text}");
        assert_text_refused(text, read_coefficients(text, other), "in another way");
    }
    assert_eq!(read_coefficients("Poly([5, 0, 1])", ConstantFirst), expected);

    for (text, cause) in [
        ("np.poly1d([1, 0, 5], True)", "at `True`: this makes the list one of roots"),
        ("np.poly1d([1, 0, 5], r=True)", "roots"),
        ("np.poly1d([1, 0, 5], 1)", "roots"),
        ("np.poly1d([1, 0, 5], 'z')", "roots"),
        ("np.poly([1, 0, 5])", "at `poly`: this makes the list one of roots"),
        ("poly([1 0 5])", "roots"),
        ("np.poly1d(np.poly([1, 0, 5]))", "roots"),
        ("np.poly1d(Polynomial([5, 0, 1]))", "reverse"),
        ("Polynomial([5, 0, 1], d)", "at `d`"),
        ("Polynomial([5, 0, 1], [0, 1])", "at `[0, 1]`"),
        ("Polynomial([5, 0, 1], window=[0, 1])", "at `window"),
        ("factor(Pol([1, 0, 5]), p)", "at `p`"),
        ("[PolynomialRing(Integers()) | 5, 0, 1]", "could change"),
        ("PolynomialRing(ZZ, [5, 0, 1])", "could change"),
        ("Z[x]/(5, 0, 1)", "one polynomial"),
    ] {
        assert_text_refused(text, read_polynomial(text), cause);
        for order in [ConstantFirst, ConstantLast] {
            assert_text_refused(text, read_coefficients(text, order), cause);
        }
    }
}

#[test]
fn arguments_that_could_change_a_polynomial_are_named() {
    for (text, cause) in [
        ("Poly(x**2 + 5, y)", "at `y`"),
        ("Poly(x**2 + 5, x, y)", "at `y`"),
        ("Poly(x**2 + 5, x, domain='ZZ[I]')", "at `domain"),
        ("factor(x^2 + 5, p)", "at `p`"),
        ("nfinit(x^2 + 20, flag)", "at `flag`"),
        ("NumberField(x^2 + 5, True)", "at `True`"),
        ("np.poly1d(x^2 + 5)", "reverse"),
        ("Pol(list(x^2 + 5))", "reverse"),
        ("var(x^2 + 5)", "at `var`"),
        ("x^2 + Float(1, 2)", "no denominator"),
        ("Polynomial(UInt8[-5, 0, 1])", "does not hold -5"),
        ("x^2 + np.int8(300)", "does not hold 300"),
        ("from numpy.polynomial import Chebyshev as Polynomial\nPolynomial([5, 0, 1])", "line 1"),
    ] {
        assert_text_refused(text, read_polynomial(text), cause);
    }
    for text in
        ["sympy.poly(x**2 + 5, x)", "Poly(x**2 + 5, x, ZZ)", "collect(x^2 + 5, x)", "NumberField(x^2 + 5, a)"]
    {
        assert_eq!(read_polynomial(text), Ok(Polynomial::from_coefficients([5, 0, 1])), "{text}");
    }
}

#[test]
fn coefficients_are_read_from_the_stated_end() {
    for text in ["[5, -2, 1]", "5,-2,1", "5 -2 1", "{5, -2, 1}", "(5, -2, 1)", "c = [5,-2,1]~;", "5\n-2\n1\n"]
    {
        let read = |order| read_coefficients(text, order).unwrap().to_string();
        assert_eq!(read(CoefficientOrder::ConstantFirst), "x^2 - 2x + 5", "{text}");
        assert_eq!(read(CoefficientOrder::ConstantLast), "5x^2 - 2x + 1", "{text}");
    }
    for (text, cause) in [
        ("[]", "no coefficients"),
        ("1,,2", "entry 2 is empty"),
        ("1, 2 3", "one entry or several"),
        ("1 - 2", "use commas"),
        ("[1, 1/2]", "not an integer"),
        ("[[1, 2], [3, 4]]", "not a list"),
        ("x^2 + 1", "use commas"),
    ] {
        assert_text_refused(text, read_coefficients(text, CoefficientOrder::ConstantFirst), cause);
    }
}

#[test]
fn integers_are_exact() {
    for (text, expected) in [
        ("10^20", "100000000000000000000"),
        ("-2^3 + 4/2", "-6"),
        ("1e6", "1000000"),
        ("120e-1", "12"),
        ("-0.000", "0"),
        ("9007199254740993.0", "9007199254740993"),
        ("1.234567890123456789e+18", "1234567890123456789"),
    ] {
        assert_eq!(read_integer(text).unwrap().to_string(), expected, "{text}");
    }
    for (text, cause) in [("x", "name"), ("1/2", "not an integer"), ("1 -2", "several"), ("1e+20", "rounded")]
    {
        assert_text_refused(text, read_integer(text), cause);
    }
}

#[test]
fn labels_give_weil_polynomials() {
    for (label, polynomial, q) in [
        ("1.2.a", "x^2 + 2", 2),
        ("1.4.ae", "x^2 - 4x + 4", 4),
        (" 2.2.ab_b\n", "x^4 - x^3 + x^2 - 2x + 4", 2),
        ("https://www.lmfdb.org/Variety/Abelian/Fq/1/4/ae/", "x^2 - 4x + 4", 4),
        ("lmfdb.org/Variety/Abelian/Fq/1.4.ae#top", "x^2 - 4x + 4", 4),
        ("\"1.4.ae\",", "x^2 - 4x + 4", 4),
        ("2.169.ba_a", "x^4 + 26x^3 + 4394x + 28561", 169),
    ] {
        assert_eq!(
            read_isogeny_class(label),
            Ok((read_polynomial(polynomial).unwrap(), q.into())),
            "{label}"
        );
    }
    for (label, cause) in [
        ("1.6.a", "prime power"),
        ("1.36.a", "prime power"),
        ("1.1.a", "prime power"),
        ("2.2.a", "codes"),
        ("1.2.aa", "not the code"),
        ("2.2.a_", "not the code"),
        ("1.2.d", "too large"),
        ("0.2.a", "g.q.codes"),
        ("1.2.B", "g.q.codes"),
    ] {
        assert_text_refused(label, read_isogeny_class(label), cause);
    }
}
