//! The LMFDB's labels of isogeny classes of abelian varieties over finite fields.

use crate::arithmetic::{Integer, Polynomial, weil};
use crate::runtime::{Error, Result, excerpt, limits, require, within};

/// Reads an LMFDB label g.q.a₁_…_a_g, and returns q with the Weil polynomial
/// x^2g + a₁ x^(2g−1) + … + a_g x^g + q a_(g−1) x^(g−1) + … + q^g.
///
/// The label may be in quotes, or be the end of the address of its page. The coefficients must obey the Weil bounds,
/// but the label is not looked up.
///
/// ```
/// let (polynomial, q) = icm::text::read_isogeny_class("3.25.h_r_abx")?;
/// assert_eq!(polynomial.to_string(), "x^6 + 7x^5 + 17x^4 - 49x^3 + 425x^2 + 4375x + 15625");
/// assert_eq!(q, 25.into());
/// # Ok::<(), icm::Error>(())
/// ```
pub fn read_isogeny_class(text: &str) -> Result<(Polynomial, Integer)> {
    limits::check("the number of bytes of text", text.len(), limits::TEXT_BYTES)?;
    let label = bare_label(text);
    read_label(&label).map_err(|error| within(&format!("the label `{}`", excerpt(&label)), error))
}

/// The label of the class over F_q whose Weil polynomial has these coefficients a₁, …, a_g.
pub(crate) fn isogeny_class_label(leading: &[Integer], q: &Integer) -> String {
    format!("{}.{q}.{}", leading.len(), Vec::from_iter(leading.iter().map(code)).join("_"))
}

/// Whether text that is no label was meant as one, and not as a polynomial.
pub(crate) fn resembles_isogeny_class(text: &str) -> bool {
    text.matches('.').count() == 2 && !text.contains(['^', '*', '+'])
}

pub(super) fn is_label(text: &str) -> bool {
    parts(&bare_label(text)).is_some()
}

/// The label without quotes or final punctuation, or from an address that ends in `Fq/2/11/ae_g`.
fn bare_label(text: &str) -> String {
    let text = text.trim_matches(|c: char| c.is_whitespace() || "\u{feff}\"'`“”<>,;".contains(c));
    let Some((_, path)) = text.split_once("Variety/Abelian/Fq/") else { return text.into() };
    let path = path.strip_prefix("?label=").or(path.strip_prefix("?jump=")).unwrap_or(path);
    path.split(['?', '#', '&']).next().unwrap_or(path).trim_end_matches(['/', '.']).replace('/', ".")
}

/// The dimension, the size of the field, and the codes.
fn parts(label: &str) -> Option<(&str, &str, &str)> {
    let (dimension, rest) = label.split_once('.')?;
    let (size, codes) = rest.split_once('.')?;
    let is_positive = |digits: &str| {
        digits.starts_with(|c| matches!(c, '1'..='9')) && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    let has_codes = !codes.is_empty() && codes.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
    (is_positive(dimension) && is_positive(size) && has_codes).then_some((dimension, size, codes))
}

fn read_label(label: &str) -> Result<(Polynomial, Integer)> {
    let Some((dimension, size, codes)) = parts(label) else {
        return Err(Error::BadInput("an isogeny class is written g.q.codes, as in 3.25.h_r_abx".into()));
    };
    let limit = limits::DEGREE / 2;
    let Ok(g) = dimension.parse::<usize>() else {
        return Err(Error::LimitReached(format!("the dimension is above the limit of {limit}")));
    };
    limits::check("the dimension", g, limit)?;
    limits::check("the number of digits of q", size.len(), limits::FIELD_DIGITS)?;
    let q: Integer = size.parse()?;
    require!(weil::prime_power(&q).is_some(), "{q} is not a prime power");
    let count = codes.split('_').count();
    require!(count == g, "dimension {g} needs as many coefficient codes, not {count}");

    let bounded = codes.split('_').zip(weil::coefficient_bounds(g, &q));
    let leading: Vec<Integer> =
        bounded.map(|(code, bound)| coefficient(code, &bound)).collect::<Result<_>>()?;
    Ok((weil::from_leading_coefficients(&leading, &q), q))
}

/// The inverse of [`coefficient`].
fn code(coefficient: &Integer) -> String {
    let alphabet = Vec::from_iter('a'..='z');
    let mut rest = coefficient.abs();
    let mut letters = Vec::new();
    while letters.is_empty() || !rest.is_zero() {
        letters.push(alphabet[rest.take_small_digit(alphabet.len())]);
    }
    if coefficient.is_negative() {
        letters.push('a');
    }
    letters.iter().rev().collect()
}

/// The value of a code: base 26 with digits a to z, where a leading `a` is a minus sign.
fn coefficient(code: &str, bound: &Integer) -> Result<Integer> {
    require!(
        !code.is_empty() && !code.starts_with("aa"),
        "`{}` is not the code of an integer",
        excerpt(code)
    );
    let mut size = Integer::ZERO;
    for letter in code.bytes() {
        size = size * Integer::from(26) + Integer::from(u32::from(letter - b'a'));
        require!(size <= *bound, "the code `{}` is too large for a Weil polynomial", excerpt(code));
    }
    Ok(if code.starts_with('a') { -size } else { size })
}
