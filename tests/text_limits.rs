//! Input at and past the limits, and arbitrary input.

use icm::text::{
    CoefficientOrder, Lines, decode, read_coefficients, read_integer, read_isogeny_class, read_matrix,
    read_polynomial,
};
use icm::{Error, Integer, Polynomial, limits};

/// Knuth's linear congruential generator.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }
}

fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(512 << 10).spawn(test).unwrap().join().unwrap();
}

fn nested(open: &str, close: &str, depth: usize) -> String {
    format!("{}x{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn input_at_the_limits_is_read() {
    on_small_stack(|| {
        for (open, close) in [("(", ")"), ("\\frac{", "}{1}"), ("0 + 1*(", ")^1"), ("-", "")] {
            assert_eq!(read_polynomial(&nested(open, close, limits::NESTING)).unwrap().to_string(), "x");
        }
    });
    assert_eq!(read_polynomial("(x + 1)^256").unwrap().coefficients()[2], Integer::from(256 * 255 / 2));
    assert_eq!(read_integer("9*10^99999 + (10^99999 - 1)"), read_integer(&"9".repeat(limits::DIGITS)));
    assert_eq!(read_integer("(-1)^1000000"), Ok(Integer::ONE));
    let row = "-2^70 ".repeat(limits::MATRIX_SIZE) + "\n";
    let matrix = read_matrix(&row.repeat(limits::MATRIX_SIZE)).unwrap();
    assert_eq!(
        (matrix.height(), matrix.width(), &matrix[255][255]),
        (256, 256, &Integer::from(-1i128 << 70))
    );
}

#[test]
fn input_past_the_limits_is_refused() {
    on_small_stack(|| {
        let short =
            ["x^99999999999", "9^9^9^9", "x^257", "x^200*x^57", "10^100000", "1e100000", "(x+9^9999)^99"];
        let long = [
            nested("(", ")", 50_000),
            nested("[", "", 50_000),
            nested("print(", ")", limits::NESTING),
            nested("[2*", "]", limits::NESTING),
            nested("sqrt ", "", 50_000),
            nested("ZZ!", "", 50_000),
            nested("", " // Expand", 50_000),
            nested("-", "", 1_000_000),
            nested("1^", "", 50_000),
            nested("9^99999*", "", 1000),
            nested("9^99999 - 9^99999 + ", "", 10_000),
            nested("1+", "", limits::SYMBOLS),
            nested(" ", "", limits::TEXT_BYTES),
            "1".repeat(limits::DIGITS + 1),
        ];
        for text in short.map(String::from).into_iter().chain(long) {
            let result = read_polynomial(&text);
            assert!(matches!(result, Err(Error::LimitReached(_))), "{text:.40}: {result:?}");
        }
    });
    let costly = [
        "[2,1;1,1]^1000000",
        "[1,1;0,1]^(10^7)",
        "matid(257)",
        "(3*matid(256))^9999",
        "(9^9999*matid(200))^-1",
        "A = [9^9999]; A = A*A; A = A*A; A = A*A; A*A",
    ];
    let flat = format!("matrix(ZZ, 257, 1, [{}])", "1,".repeat(257));
    for text in ["1\n".repeat(257), "1 ".repeat(257), "[".repeat(50_000), flat]
        .into_iter()
        .chain(costly.map(String::from))
    {
        assert!(matches!(read_matrix(&text), Err(Error::LimitReached(_))), "{text:.40}");
    }
    let list = read_coefficients(&"1 ".repeat(258), CoefficientOrder::ConstantLast);
    assert!(matches!(list, Err(Error::LimitReached(_))));
    assert!(matches!(read_isogeny_class("129.2.a"), Err(Error::LimitReached(_))));
    let beyond_a_word = read_isogeny_class("99999999999999999999.2.a").unwrap_err();
    assert!(
        matches!(beyond_a_word, Error::LimitReached(cause) if cause.ends_with("dimension is above the limit of 128"))
    );
}

#[test]
fn quotients_of_printed_polynomials_read_back() {
    let mut random = Random(1);
    let mut polynomial = || {
        let lower: Vec<i64> = (0..random.below(6)).map(|_| random.below(41) as i64 - 20).collect();
        Polynomial::from_coefficients(lower.into_iter().chain([[-2, 1, 6][random.below(3)]]))
    };
    for _ in 0..300 {
        let f = polynomial();
        let g = polynomial();
        let h = polynomial();
        let text = format!("({})/({g}) + 1/({}) - ({h})^-1/({g})", &f * &g, &g * &h);
        assert_eq!(read_polynomial(&text), Ok(f), "{text}");
    }
}

#[test]
fn arbitrary_input_gives_a_value_or_a_printable_refusal() {
    let pieces: Vec<&str> =
        "0|1|12|2.0|e|x|x_|f =|=|+|-|*|/|^|²|⁻|₁|(|)|[|]|{|}|[1,2]|(x)|{2}|[]|,|;| |\t|\n|\r|\\|\\\\|&|\
        $|.|~|\"|#|%|/*|*/|\\frac|\\begin{array}|\\end{array}|matrix(|Mat(|ZZ|dtype=|<|>|!|:|//|T|'|\\pmatrix{|ideal|Poly(|√|i|c(|diag(|A=|A|@|over|Title|2×2|1.2.|\0|é|> "
            .split('|')
            .collect();
    let mut random = Random(2);
    for _ in 0..40_000 {
        let text: String = (0..random.below(10)).map(|_| pieces[random.below(pieces.len())]).collect();
        let bytes: Vec<u8> =
            (0..random.below(10)).map(|_| b"\0\n\r1#\xd8\xfe\xff"[random.below(8)]).collect();
        let errors = [
            read_polynomial(&text).err(),
            read_matrix(&text).err(),
            read_integer(&text).err(),
            read_coefficients(&text, CoefficientOrder::ConstantFirst).err(),
            read_isogeny_class(&text).err(),
            decode(&bytes).err(),
        ];
        let line_errors = Lines::new(&bytes[..]).map(|line| line.unwrap().err());
        for error in errors.into_iter().chain(line_errors).flatten() {
            assert!(matches!(error, Error::BadInput(_) | Error::LimitReached(_)), "{text:?}");
            assert!(!error.to_string().contains(char::is_control), "{text:?}: {error}");
        }
    }
}
