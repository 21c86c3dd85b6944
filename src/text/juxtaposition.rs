//! Two factors with no sign between them. `2x` and `(x - 1)(x + 1)` are products, but much that looks the same is not.

use super::value::{Expected, Reader, Term, Value};
use crate::syntax::token::{Bracket, Gap, Kind, Token, contents};
use crate::syntax::vocabulary::DOUBTFUL_E;

/// Whether a factor is surely a matrix, and not an index as in `A[1, 2]`, or the next row.
fn is_matrix_factor(factor: &Term) -> bool {
    let has = |kind| factor.tokens.iter().any(|token| token.kind == kind);
    let is_attached = factor.tokens[0].gap == Gap::None;
    matches!(factor.value, Value::Matrix(_))
        || has(Kind::Open(Bracket::Environment))
        || (is_attached && has(Kind::Semicolon))
}

impl Reader<'_> {
    /// Why these factors might not mean their product. `left` is the one factor before, with its signs and exponent.
    /// `left_divides` says whether it follows a `/`.
    #[inline(never)]
    pub fn doubt_on_product(&self, left: &[Token], left_divides: bool, right: &Term) -> Option<&'static str> {
        let base = *left.iter().find(|token| !token.is_sign())?;
        let last = left[left.len() - 1];
        let next = right.tokens[0];
        let numeral = self.source.spelling(last);
        // `1e3x`. In `1.5e3x` the point shows that the e belongs to the number.
        let has_doubtful_e =
            last.kind == Kind::Number && numeral.contains(['e', 'E']) && !numeral.contains('.');
        let is_constant = matches!(&right.value, Value::Scalar(scalar) if scalar.is_constant());
        let is_function = matches!(right.value, Value::Name(_) | Value::Scalar(_));
        // Brackets after `f` or `f^2` would evaluate a polynomial that an earlier statement has defined.
        let is_defined = self
            .definition(base)
            .is_some_and(|index| matches!(self.definitions[index].term.value, Value::Scalar(_)));

        Some(match next.kind {
            _ if next.gap == Gap::Line => "an operator is missing between these lines",
            Kind::Number => "an operator is missing before the last number",
            _ if !self.allows_variable() && !is_matrix_factor(right) => {
                "an operator is missing; write * for a product"
            }
            _ if left_divides => "the last factor could be above or below the line; use * or brackets",
            _ if has_doubtful_e => DOUBTFUL_E,
            _ if next.gap != Gap::None && self.could_number_a_line(left) => {
                "the first number could be a coefficient or number the line; write * or leave it out"
            }
            Kind::Root
                if next.gap == Gap::None && self.source.spelling(next).starts_with(char::is_numeric) =>
            {
                "the raised digits could be an exponent or the degree of the root; write *"
            }
            Kind::Name if base.kind == Kind::Name && is_function => {
                "an operator is missing between the powers of the variable"
            }
            Kind::Open(_) if is_defined || (last.kind == Kind::Name && is_constant) => {
                "functions and indices are not read; write * for a product"
            }
            Kind::Fraction | Kind::Open(Bracket::Curly) if is_constant => {
                "this could be one number or a product; write * or +"
            }
            _ => return None,
        })
    }

    /// Whether a polynomial starts with `2.` or `(2)`, as the members of a numbered list do. A factor 1 does no harm.
    fn could_number_a_line(&self, factor: &[Token]) -> bool {
        let digits = self.source.text(contents(factor));
        let is_marked = digits.ends_with('.') || factor[0].kind == Kind::Open(Bracket::Round);
        let is_first =
            self.expected == Expected::Polynomial && self.source.0[..factor[0].start].trim().is_empty();
        is_marked && is_first && digits.trim_end_matches('.').parse::<u32>().is_ok_and(|number| number > 1)
    }
}
