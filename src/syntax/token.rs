//! Tokens, and the bracket structure of a run of them.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
    /// LaTeX's `\begin{…}` and `\end{…}`.
    Environment,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Number,
    /// A whole raised exponent, such as `⁻¹²`.
    Superscript,
    Name,
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    /// LaTeX's `\frac`.
    Fraction,
    /// `√`, `∛`, `³√`, `sqrt` or `\sqrt`.
    Root,
    /// `@` or `%*%`, which multiply matrices.
    Dot,
    /// `!`.
    Coercion,
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    Colon,
    /// `|`, or a piece of a drawn frame.
    Bar,
    Ampersand,
    /// LaTeX's `\\`.
    RowBreak,
    Equals,
    Period,
    Tilde,
    Underscore,
    Quote,
    /// An end of a LaTeX formula, such as `$` or `\]`.
    Formula,
    Elision,
    /// Anything else. It is an error everywhere but in a title.
    Other,
}

/// The white space before a token, from the weakest separator to the strongest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gap {
    None,
    /// A thin or no-break space, which typesetters also put between thousands.
    Thin,
    Space,
    Tab,
    Line,
}

/// What a stretch of text amounts to.
pub(crate) enum Piece {
    Symbol(Kind),
    Blank(Gap),
}

#[derive(Clone, Copy)]
pub(crate) struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub start: usize,
    pub end: usize,
    /// For an opening bracket, the number of tokens up to and including its partner. Otherwise 1.
    pub extent: usize,
}

impl Token {
    pub fn is_sign(self) -> bool {
        matches!(self.kind, Kind::Plus | Kind::Minus)
    }

    pub fn is_operator(self) -> bool {
        self.is_sign() || matches!(self.kind, Kind::Times | Kind::Divide | Kind::Power | Kind::Dot)
    }

    pub fn ends_value(self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Superscript | Kind::Name | Kind::Close(_))
    }
}

/// A position in the tokens of one expression or one pair of brackets.
pub(crate) struct Cursor<'t> {
    pub tokens: &'t [Token],
    pub position: usize,
}

impl<'t> Cursor<'t> {
    pub fn new(tokens: &'t [Token]) -> Self {
        Cursor { tokens, position: 0 }
    }

    pub fn peek(&self) -> Option<Token> {
        self.tokens.get(self.position).copied()
    }

    /// The next token, which must exist, or the whole group that it opens.
    pub fn take(&mut self) -> &'t [Token] {
        let start = self.position;
        self.position += self.tokens[start].extent;
        self.since(start)
    }

    pub fn take_if(&mut self, test: impl FnOnce(Token) -> bool) -> Option<Token> {
        self.peek().filter(|&token| test(token)).inspect(|token| self.position += token.extent)
    }

    pub fn since(&self, start: usize) -> &'t [Token] {
        &self.tokens[start..self.position]
    }

    pub fn rest(&self) -> &'t [Token] {
        &self.tokens[self.position..]
    }
}

/// The tokens outside all brackets, with their indices. An opening bracket stands for its group.
pub(crate) fn outermost(tokens: &[Token]) -> impl Iterator<Item = (usize, Token)> {
    let at = |index: usize| tokens.get(index).map(|&token| (index, token));
    std::iter::successors(at(0), move |(index, token)| at(index + token.extent))
}

/// Whether a token of this kind stands outside all brackets.
pub(crate) fn has(tokens: &[Token], kind: Kind) -> bool {
    outermost(tokens).any(|(_, token)| token.kind == kind)
}

/// The pieces between the outermost separators. One separator at the very end is passed over.
pub(crate) fn split(tokens: &[Token], separator: Kind) -> Vec<&[Token]> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for (index, _) in outermost(tokens).filter(|(_, token)| token.kind == separator) {
        pieces.push(&tokens[start..index]);
        start = index + 1;
    }
    pieces.extend(Some(&tokens[start..]).filter(|last| !last.is_empty()));
    pieces
}

/// The pieces that result from a cut before each outermost token whose index is chosen.
pub(crate) fn cut(tokens: &[Token], is_chosen: impl Fn(usize) -> bool) -> Vec<&[Token]> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for (index, _) in outermost(tokens).skip(1).filter(|&(index, _)| is_chosen(index)) {
        pieces.push(&tokens[start..index]);
        start = index;
    }
    pieces.extend(Some(&tokens[start..]).filter(|last| !last.is_empty()));
    pieces
}

pub(crate) fn lines(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    tokens.chunk_by(|_, next| next.gap != Gap::Line)
}

/// The bracket and its contents, if one pair of brackets encloses all the tokens.
pub(crate) fn enclosed(tokens: &[Token]) -> Option<(Bracket, &[Token])> {
    match tokens {
        [Token { kind: Kind::Open(bracket), extent, .. }, inside @ .., _] if *extent == tokens.len() => {
            Some((*bracket, inside))
        }
        _ => None,
    }
}

/// The tokens without the brackets that enclose them all, if there are any.
pub(crate) fn contents(tokens: &[Token]) -> &[Token] {
    enclosed(tokens).map_or(tokens, |(_, inside)| inside)
}

/// The tokens without the quotation marks around them, if there are any.
pub(crate) fn unquoted(tokens: &[Token]) -> &[Token] {
    match tokens {
        [first, inside @ .., last] if first.kind == Kind::Quote && last.kind == Kind::Quote => inside,
        _ => tokens,
    }
}

/// The tokens without those of this kind at their end.
pub(crate) fn trim_end(tokens: &[Token], kind: Kind) -> &[Token] {
    &tokens[..tokens.iter().rposition(|token| token.kind != kind).map_or(0, |last| last + 1)]
}
