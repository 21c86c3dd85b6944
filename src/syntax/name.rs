//! The spelling of names: which characters are letters, where a subscript ends, and which spellings are one name.
//!
//! A variable may be typed in ASCII (`x_1`), in Unicode (`x₁`) or in LaTeX (`\mathbf{x}_{1}`). The lexer measures
//! names with these functions, and the readers compare them by [`normal_name`].

use super::source::span;

const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu \
    nu xi pi varpi rho sigma tau upsilon phi varphi chi psi omega";
pub(crate) const FONTS: &str = "mathbb mathbf mathrm mathit mathsf mathcal mathfrak mathscr boldsymbol bm Bbb Bold text \
    textrm textit operatorname rm bf it";

/// One spelling for `x_1`, `x_{1}` and `x₁`, and one for `\alpha` and `alpha`, and one for all fonts. Brackets are
/// dropped, so `x[1]` is `x1`. The letter `α` stays a name of its own.
pub(crate) fn normal_name(spelling: &str) -> String {
    let mut name = String::new();
    let mut is_lowered = false;
    for character in
        without_font(spelling).chars().filter(|c| !matches!(c, '\\' | '{' | '}' | '[' | ']' | ' '))
    {
        let digit = subscript_digit(character);
        if digit.is_some() && !is_lowered {
            name.push('_');
        }
        is_lowered = digit.is_some();
        name.push(digit.unwrap_or(character));
    }
    name
}

pub(crate) fn is_among(words: &str, name: &str) -> bool {
    words.split(' ').any(|word| word == name)
}

pub(crate) fn is_greek(name: &str) -> bool {
    is_among(GREEK, &name.to_lowercase())
}

/// The `{Z}` of `\mathbb{Z}`.
fn without_font(spelling: &str) -> &str {
    spelling
        .find('{')
        .filter(|&brace| spelling.starts_with('\\') && is_among(FONTS, spelling[1..brace].trim()))
        .map_or(spelling, |brace| &spelling[brace..])
}

/// Latin, Greek, Cyrillic and mathematical letters. `is_alphabetic` alone would also take the `ⁿ` of `xⁿ`.
pub(crate) fn is_letter(character: char) -> bool {
    character.is_alphabetic()
        && matches!(character, 'A'..='z' | 'µ' | 'À'..='ɏ' | 'Α'..='ӿ' | 'ℂ'..='ℤ' | '𝐀'..='𝟋')
}

fn subscript_digit(character: char) -> Option<char> {
    char::from_digit(u32::from(character).checked_sub('₀'.into())?, 10)
}

/// The length of the subscripts at the start of `text`: `_1`, `_{12}`, `_A` or `₁`.
pub(crate) fn subscripts(text: &str) -> usize {
    let mut length = span(text, |character| subscript_digit(character).is_some());
    while let Some(rest) = text[length..].strip_prefix('_') {
        let subscript = match (braced(rest, |c| c.is_ascii_alphanumeric()), span(rest, is_letter)) {
            (Some(inside), _) => inside.len() + 2,
            (None, 0) => span(rest, |c| c.is_ascii_digit()),
            (None, letters) => letters,
        };
        if subscript == 0 {
            break;
        }
        length += 1 + subscript;
    }
    length
}

/// The contents of the braces at the start of `text`, if all their characters pass the test.
pub(crate) fn braced(text: &str, test: impl Fn(char) -> bool) -> Option<&str> {
    let rest = text.strip_prefix('{')?;
    let (inside, after) = rest.split_at(span(rest, test));
    after.starts_with('}').then_some(inside)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_normalised() {
        for (spelling, name) in
            [("T", "T"), ("x_{1}", "x_1"), ("x₁", "x_1"), ("$.1", "$.1"), ("\\alpha", "alpha")]
        {
            assert_eq!(normal_name(spelling), name);
        }
    }
}
