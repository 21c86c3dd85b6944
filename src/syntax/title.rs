//! Lines of words above a matrix. They are passed over only if they cannot be rows of it.

use super::assignment::Statement;
use super::source::Source;
use super::token::{Bracket, Gap, Kind, Token, lines};
use super::vocabulary::role;
use crate::arithmetic::Matrix;
use crate::runtime::{Result, limits};

/// Words that programs print in place of a number.
const VALUES: [&str; 11] =
    ["nan", "na", "n/a", "inf", "infinity", "null", "none", "missing", "undef", "true", "false"];

/// What a line would hold if it were cut into cells.
#[derive(Default)]
struct Census {
    cells: usize,
    numbers: usize,
    /// The most numbers with no word between them.
    longest_run: usize,
    /// Cells of three letters or more, which no slip of the finger makes of a number.
    words: usize,
    /// A size such as the `2×2` of Julia's header, at the start of the line.
    shape: Option<(usize, usize)>,
}

impl Census {
    fn of(line: &str) -> Census {
        let mut census = Census::default();
        let mut run_start = 0;
        let cells = line.split(|c: char| c.is_whitespace() || ",;|&()[]{}\"".contains(c));
        for cell in cells.filter(|cell| !cell.is_empty()) {
            let core = cell.trim_start_matches(|c: char| !c.is_alphanumeric());
            if let Some(shape) = shape(cell) {
                census.shape = census.shape.or((census.cells == 0).then_some(shape));
            } else if core.starts_with(char::is_numeric)
                || cell.starts_with('#')
                || VALUES.iter().any(|value| value.eq_ignore_ascii_case(core))
            {
                census.numbers += 1;
                census.longest_run = census.longest_run.max(census.numbers - run_start);
            } else if core.chars().filter(|c| c.is_alphabetic()).nth(2).is_some() {
                census.words += 1;
                run_start = census.numbers;
            }
            census.cells += 1;
        }
        census
    }
}

fn shape(cell: &str) -> Option<(usize, usize)> {
    let (height, width) = cell.split_once(['×', 'x'])?;
    height.parse().ok().filter(|&height| height > 0).zip(width.parse().ok())
}

/// The number of tokens in the titles at the start. The last line is never a title.
pub(crate) fn length(source: Source, tokens: &[Token]) -> usize {
    let before_last = &tokens[..tokens.iter().rposition(|token| token.gap == Gap::Line).unwrap_or(0)];
    let is_title = |line: &&[Token]| is_title(source, line);
    lines(before_last).take(limits::TITLE_LINES).take_while(is_title).map(<[Token]>::len).sum()
}

fn is_title(source: Source, line: &[Token]) -> bool {
    let text = source.text(line);
    let is_rule = text.len() >= 3 && text.chars().all(|c| "-=_*".contains(c));
    let is_padding = line.iter().all(|token| matches!(token.kind, Kind::Comma | Kind::Semicolon));
    // Excel names its separator in a line such as `sep=;`.
    if is_rule || is_padding || (text.starts_with("sep=") && text.len() <= 5) {
        return true;
    }
    if text.len() > limits::TITLE_BYTES || starts_matrix(source, line) {
        return false;
    }
    let Census { numbers, words, .. } = Census::of(text);
    text.contains(char::is_alphabetic) && words >= numbers.min(2)
}

/// Whether the line starts a matrix or a formula, or is unfinished.
fn starts_matrix(source: Source, line: &[Token]) -> bool {
    let count = |test: fn(Kind) -> bool| line.iter().filter(|token| test(token.kind)).count();
    let first = line[0];
    let last = line[line.len() - 1];
    // `Matrix (from the paper)` is a title.
    let is_call = role(source.spelling(first)).is_some()
        && line.iter().find(|token| !matches!(token.kind, Kind::Name | Kind::Period)).is_some_and(|open| {
            matches!(open.kind, Kind::Open(_))
                && ((open.gap == Gap::None && count(|kind| kind == Kind::Number) > 0)
                    || count(|kind| kind == Kind::Open(Bracket::Square)) > 0)
        });
    is_call
        || matches!(first.kind, Kind::Open(_) | Kind::Formula)
        || source.spelling(first).starts_with('\\')
        || (Statement::new(source, line).label.is_some() && line[1].kind != Kind::Colon)
        || count(|kind| matches!(kind, Kind::Open(bracket) if bracket != Bracket::Angle))
            > count(|kind| matches!(kind, Kind::Close(_)))
        || (last.is_operator() && !first.is_operator())
}

/// Refuses a title that could be a row of the matrix below it, or that contradicts the matrix.
pub(crate) fn check<T>(source: Source, titles: &[Token], matrix: &Matrix<T>) -> Result<()> {
    let height = matrix.height();
    let width = matrix.width();
    for line in lines(titles).filter(|line| source.text(line).len() <= limits::TITLE_BYTES) {
        let text = source.text(line).to_lowercase();
        let Census { cells, numbers, longest_run, words, shape } = Census::of(&text);
        let fits_as_row = cells == width || numbers >= width;
        // A square matrix lacks no row, so only a line that holds a whole one is in doubt above it.
        let is_spare = height == width && words >= numbers && longest_run < width;
        match shape {
            Some(shape) if shape == (height, width) => {}
            Some(_) => return source.refuse(line, &format!("the matrix below has {height} rows of {width}")),
            None if fits_as_row && !is_spare => {
                return source.refuse(line, "this line could be a title or row 1; put # before a title");
            }
            None => {}
        }
    }
    Ok(())
}
