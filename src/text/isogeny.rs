//! The LMFDB's labels of isogeny classes of abelian varieties over finite fields.

use super::source::{excerpt, within};
use crate::arithmetic::{Integer, Polynomial, weil};
use crate::runtime::{Error, Result, limits, require};

/// Reads an LMFDB label g.q.a₁_…_a_g, and returns q with the Weil polynomial
/// x^2g + a₁ x^(2g−1) + … + a_g x^g + q a_(g−1) x^(g−1) + … + q^g.
///
/// The label may be in quotes, or be the end of the address of its page. The coefficients must obey the Weil bounds, but the label is not looked up.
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
    let g: usize = dimension.parse().unwrap_or(usize::MAX);
    limits::check("the dimension", g, limits::DEGREE / 2)?;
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
