//! The transcript of an interactive system: its prompts, and where the output after the last one starts.

use super::source::{Source, is_line_break, prefix_among, span};
use super::token::{Bracket, Gap, Kind, Token};

const PROMPTS: [&str; 12] =
    ["gap >", "julia >", "magma >", "gap>", "julia>", "magma>", ">>>", ">> ", "gp >", "gp>", "? ", "> "];
pub(super) const CONTINUATION_PROMPTS: [&str; 5] = ["....:", ".... :", "...:", "... :", "... "];

/// The length of a prompt of an interactive system.
pub(super) fn prompt(text: &str) -> Option<usize> {
    // The end of a prompt. French typography puts a space before a colon.
    let with_end = |length: usize| {
        let length = length + span(&text[length..], |c| c.is_whitespace() && !is_line_break(c));
        Some(length + prefix_among(&text[length..], &[":=", "=", ":"])?)
    };
    prefix_among(text, &PROMPTS)
        .or_else(|| with_end(prefix_among(text, &["sage"])?).filter(|&length| text[..length].ends_with(':')))
        // IPython's `In [1]:`, and Mathematica's `In[1]:=` and `Out[1]//MatrixForm=`.
        .or_else(|| {
            let mut length = prefix_among(text, &["In[", "In [", "Out[", "Out ["])?;
            length += span(&text[length..], |c| c.is_ascii_digit());
            length += prefix_among(&text[length..], &["]//", "]"])?;
            with_end(length + span(&text[length..], |c| c.is_ascii_alphabetic()))
        })
        // PARI can show the time: `(12:30) gp >`.
        .or_else(|| (text.starts_with('(') && text.get(6..12) == Some(") gp >")).then_some(12))
}

/// The index of the first token after a prompt, and whether the prompt marks output.
pub(super) type Prompt = (usize, bool);

/// Where the output starts, if any follows this prompt.
pub(super) fn output(source: Source, tokens: &[Token], (start, is_output): Prompt) -> Option<usize> {
    if is_output {
        return Some(start);
    }
    let mut depth = 0;
    let end = (start + 1..tokens.len()).find(|&index| {
        match tokens[index - 1].kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth -= 1,
            _ => {}
        }
        depth == 0 && tokens[index].gap == Gap::Line
    })?;
    let input = &tokens[start..end];
    let last = tokens[end - 1];
    // A sign starts the result of a call, and otherwise continues a sum.
    let has_call = input.windows(2).any(|pair| {
        pair[0].kind == Kind::Name
            && pair[1].kind == Kind::Open(Bracket::Round)
            && source.spelling(pair[0]).len() > 1
    });
    let is_result = match tokens[end].kind {
        Kind::Minus => (has_call || last.kind == Kind::Semicolon) && tokens.get(end + 1)?.gap == Gap::None,
        Kind::Comma | Kind::Semicolon | Kind::Equals | Kind::Period => false,
        _ => !tokens[end].is_operator(),
    };
    // A line of bare numbers after a prompt is the first row of a matrix, and no command.
    let is_code = input.iter().any(|token| matches!(token.kind, Kind::Name | Kind::Comma | Kind::Semicolon));
    let is_complete = last.ends_value() || last.kind == Kind::Semicolon;
    (is_code && is_complete && is_result).then_some(end)
}
