//! What surrounds a value: declarations and `f(x) =` before it, `;` after it, and quotes or `$` on both sides.

use super::source::Source;
use super::token::{Bracket, Gap, Kind, Token, enclosed, outermost};
use super::vocabulary::{Role, role, word};
use super::wrapper::Wrappers;
use crate::runtime::{Result, limits, require};

/// A value, and the name that the text gives it.
#[derive(Clone, Copy)]
pub(super) struct Statement<'t> {
    /// The `f` of `f =` or `f(x) =`.
    pub label: Option<Token>,
    /// The `x` of `f(x) =`.
    pub parameter: Option<Token>,
    /// The `a` of `K<a> :=` or `K, a =`.
    generator: Option<Token>,
    pub body: &'t [Token],
}

impl<'t> Statement<'t> {
    /// Pairs the brackets and finds the value, which is never empty. `what` names it in case there is none.
    pub fn new(source: Source, tokens: &'t mut [Token], what: &str) -> Result<Self> {
        pair_brackets(source, tokens)?;
        let statement = Statement::labelled(source, bare(source, tokens));
        require!(!statement.body.is_empty(), "the text holds no {what}");
        Ok(statement)
    }

    /// As [`new`](Self::new), for a value that may be wrapped, or be named in one statement and used in the next.
    pub fn unwrapped(
        source: Source<'t>,
        tokens: &'t mut [Token],
        what: &str,
    ) -> Result<(Self, Wrappers<'t>)> {
        pair_brackets(source, tokens)?;
        let mut wrappers = Wrappers::new(source);
        let mut earlier = Vec::new();
        let mut rest = bare(source, tokens);
        for _ in 0..limits::NESTING {
            let Some((first, after)) = first_statement(source, rest, &mut wrappers) else { break };
            earlier.extend(first);
            rest = after;
        }
        let mut statement = Statement::labelled(source, rest);
        for _ in 0..limits::NESTING {
            wrappers.settings.names.extend(statement.generator.take());
            let is_named = |last: &Statement| {
                last.label.is_some_and(|label| source.spelling(label) == source.text(statement.body))
            };
            if let Some(&definition) = earlier.last().filter(|last| is_named(last)) {
                statement = definition;
                earlier.pop();
            } else if let Some(inside) = wrappers.take_off(statement.body)? {
                statement.body = bare(source, inside);
            } else if let Some((Bracket::Round, inside)) = enclosed(statement.body)
                && let inner @ Statement { label: Some(_), .. } = Statement::labelled(source, inside)
            {
                // Mathematica's `(A = …) // MatrixForm`.
                statement = inner;
            } else {
                break;
            }
        }
        if let Some(unused) = earlier.last() {
            return source
                .refuse(unused.body, &format!("more statements follow this; give one {what} alone"));
        }
        require!(!statement.body.is_empty(), "the text holds no {what}");
        Ok((statement, wrappers))
    }

    /// Takes off the label and the marks around the value.
    pub fn labelled(source: Source, tokens: &'t [Token]) -> Self {
        use Bracket::{Angle, Round, Square};
        use Kind::{Ampersand, Close, Colon, Comma, Equals, Name, Open, Other, Period, Quote};
        let tokens = match tokens {
            [keyword, rest @ ..]
                if source.spelling(*keyword) == "const"
                    && rest.first().is_some_and(|name| name.kind == Name) =>
            {
                rest
            }
            _ => tokens,
        };
        let kinds: Vec<Kind> = tokens.iter().take(6).map(|token| token.kind).collect();
        let (parameter, generator, length) = match kinds[..] {
            [Name, Equals, Name, Other, ..] if source.spelling(tokens[3]) == "->" => {
                (Some(tokens[2]), None, 4)
            }
            [Name, Equals | Colon, ..] => (None, None, 2),
            [Name, Quote | Ampersand, Equals, ..] => (None, None, 3),
            [Name, Open(Round), Name, Close(Round), Equals, ..] => (Some(tokens[2]), None, 5),
            // Mathematica's `f[x_] :=`.
            [Name, Open(Square), Name, Other, Close(Square), Equals] => (Some(tokens[2]), None, 6),
            [Name, Comma, Name, Equals, ..] => (None, Some(tokens[2]), 4),
            [Name, Open(Angle), Name, Close(Angle), Equals, ..] => (None, Some(tokens[2]), 5),
            [Name, Period, Open(Angle), Name, Close(Angle), Equals] => (None, Some(tokens[3]), 6),
            [Name, Open(Round), ..]
                if word(source.spelling(tokens[0])) == "det"
                    && tokens.get(1 + tokens[1].extent).is_some_and(|next| next.kind == Equals) =>
            {
                (None, None, 2 + tokens[1].extent)
            }
            _ => (None, None, 0),
        };
        Statement {
            label: (length > 0).then(|| tokens[0]),
            parameter,
            generator,
            body: bare(source, &tokens[length..]),
        }
    }
}

/// The first of several statements, unless it is a mere declaration, and the tokens after it.
fn first_statement<'t>(
    source: Source,
    tokens: &'t [Token],
    wrappers: &mut Wrappers<'t>,
) -> Option<(Option<Statement<'t>>, &'t [Token])> {
    let first = tokens.first().filter(|first| first.kind == Kind::Name)?;
    let is_import =
        role(source.spelling(*first)) == Some(Role::Import) || source.text(tokens).starts_with("with(");
    let mut starts = outermost(tokens).skip(1).map(|(index, _)| index).filter(|&index| {
        let previous = tokens[index - 1];
        let token = tokens[index];
        let is_complete =
            is_import || previous.ends_value() || matches!(previous.kind, Kind::Colon | Kind::Quote);
        token.kind != Kind::Semicolon
            && (previous.kind == Kind::Semicolon || (token.gap == Gap::Line && is_complete))
    });
    let end = starts.next()?;
    let Statement { label, body, .. } = Statement::labelled(source, &tokens[..end]);
    if is_import && renames(source, &tokens[..end]) {
        return None;
    }
    if is_import || wrappers.declare(label, body) {
        return Some((None, &tokens[end..]));
    }
    // Rows end at semicolons and line breaks too, but no name follows them.
    let end = std::iter::once(end)
        .chain(starts)
        .find(|&index| label.is_some() && tokens[index].kind == Kind::Name)?;
    Some((Some(Statement::labelled(source, &tokens[..end])), &tokens[end..]))
}

/// Whether an import gives a word of the vocabulary another meaning, as `import Chebyshev as Polynomial` does.
fn renames(source: Source, import: &[Token]) -> bool {
    import.windows(3).filter(|three| source.spelling(three[1]) == "as").any(|three| {
        let old = role(source.spelling(three[0]));
        let new = role(source.spelling(three[2]));
        !matches!(new, None | Some(Role::Neutral)) && new != old
    })
}

/// The tokens without final punctuation, and without the marks of a formula or a quotation.
fn bare<'t>(source: Source, mut tokens: &'t [Token]) -> &'t [Token] {
    let is_quote = |token: &Token| token.kind == Kind::Quote;
    // The first and last quotes of `"1","2"` are no pair.
    let has_one_quotation = tokens.iter().filter(|token| is_quote(token)).count() == 2;
    loop {
        tokens = match tokens {
            [rest @ .., last]
                if matches!(last.kind, Kind::Semicolon | Kind::Period | Kind::Comma | Kind::Colon) =>
            {
                rest
            }
            [first, inside @ .., last] if first.kind == Kind::Formula && last.kind == Kind::Formula => inside,
            [first, inside @ .., last] if has_one_quotation && is_quote(first) && is_quote(last) => inside,
            [_, inside @ .., _]
                if enclosed(tokens).is_some() && source.text(tokens).starts_with("{\\displaystyle") =>
            {
                inside
            }
            _ => return tokens,
        }
    }
}

/// Checks that the brackets match, and records their extents.
fn pair_brackets(source: Source, tokens: &mut [Token]) -> Result<()> {
    let mut open: Vec<usize> = Vec::new();
    for index in 0..tokens.len() {
        match tokens[index].kind {
            Kind::Open(_) => {
                open.push(index);
                limits::check("the depth of brackets", open.len(), limits::NESTING)
                    .map_err(|error| source.locate(&tokens[index..], error))?;
            }
            Kind::Close(bracket) => {
                // A brace closes `\pmatrix{`.
                let opens = |token: Token| match source.spelling(token).ends_with('{') {
                    true => bracket == Bracket::Curly,
                    false => token.kind == Kind::Open(bracket),
                };
                let Some(start) = open.pop().filter(|&start| opens(tokens[start])) else {
                    return source.refuse(&tokens[index..], "this bracket closes none of its kind");
                };
                tokens[start].extent = index + 1 - start;
            }
            _ => {}
        }
    }
    open.pop().map_or(Ok(()), |start| source.refuse(&tokens[start..], "this bracket is never closed"))
}
