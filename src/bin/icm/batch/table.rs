//! Which cells of a table ask the question: its separator, its header and its column of polynomials.

use icm::text::{is_blank, read_isogeny_class, read_polynomial};
use icm::{Algebra, Error, Result};
use serde_json::{Map, Value};

use super::cells;
use crate::input::Notation;

const POLYNOMIAL_HEADERS: [&str; 7] = ["f", "fx", "px", "pol", "coeffs", "coefficients", "equation"];
const ORDER_HEADERS: [&str; 4] = ["order", "generators", "gens", "ordergenerators"];

/// What a line turns out to be.
pub enum Row {
    /// A header, or a row with nothing in it.
    Empty,
    /// Not a row of several cells.
    Whole,
    /// Its last cell goes on in the next line.
    Unfinished,
    /// Words before the data, which may be a title or a header.
    Words,
    /// The keys that a JSON object would have.
    Keys(Result<Map<String, Value>>),
}

/// What the lines so far have shown.
pub struct Table<'a> {
    notation: Notation,
    /// `--column`.
    wanted: Option<&'a str>,
    separator: Option<char>,
    header: Vec<String>,
    column: Option<usize>,
    /// The number of cells in the first row of data.
    width: usize,
    /// Whether the rows are members of a list, whose commas never separate thousands.
    is_listed: bool,
    pub has_data: bool,
}

/// One spelling for `Defining polynomial` and `defining_polynomial`.
fn key(header: &str) -> String {
    header.chars().filter(|symbol| symbol.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether a cell could be a header or a title.
fn is_words(cell: &str) -> bool {
    let is_call =
        |(index, _)| cell[..index].ends_with(char::is_alphabetic) && !cell[index..].starts_with("(x)");
    !(cell.starts_with(|c: char| c.is_ascii_digit() || "[{(-".contains(c))
        || cell.contains(['^', '+'])
        || cell.match_indices('(').any(is_call))
}

/// Whether a cell names an order other than Z[x] by generators in x, as `Z[x/2]` does. `Z[2i]` is a mere name.
fn is_ring_in_x(cell: &str) -> bool {
    let generators = ["Z[", "ZZ[", "ℤ["].iter().find_map(|ring| cell.strip_prefix(ring)?.strip_suffix(']'));
    generators.is_some_and(|generators| {
        generators != "x"
            && generators.contains('x')
            && generators.chars().all(|symbol| symbol == 'x' || !symbol.is_alphabetic())
    })
}

/// Whether a list could be the invariants of a class group, such as `[2, 6]`: each is above 1, and divides the next or
/// the one before. It is never a monic polynomial's.
fn is_group(cell: &str) -> bool {
    let entries = cell.split(|symbol: char| "[]{}(), ".contains(symbol)).filter(|entry| !entry.is_empty());
    let Ok(entries) = entries.map(str::parse::<u128>).collect::<std::result::Result<Vec<_>, _>>() else {
        return false;
    };
    entries.iter().all(|&entry| entry > 1)
        && entries.windows(2).all(|pair| pair[0].max(pair[1]) % pair[0].min(pair[1]) == 0)
}

/// Whether a cell names a ring or a field without a polynomial, as `Z[2i]` and `QuadraticField(-5)` do.
fn is_ring_by_name(cell: &str) -> bool {
    cell.starts_with(|first: char| first.is_alphabetic() || "\\$".contains(first))
        && cell.contains(['(', '['])
        && Algebra::parse(cell).is_ok_and(|algebra| {
            algebra.degree() > 1
                && (algebra.root_description().is_some()
                    || !cell.contains(['^', '*', '[', '+', '²', '³']) && cell.matches('(').count() == 1)
        })
}

impl<'a> Table<'a> {
    pub fn new(notation: Notation, wanted: Option<&'a str>) -> Self {
        let column = wanted.and_then(|wanted| wanted.parse::<usize>().ok()?.checked_sub(1));
        Table {
            notation,
            wanted,
            separator: None,
            header: Vec::new(),
            column,
            width: 0,
            is_listed: false,
            has_data: false,
        }
    }

    /// Whether a cell looks like what is asked for, or like a generator that it would be wrong to pass over.
    /// Names such as `a` or `case-1` are polynomials too, but do not look it.
    fn is_candidate(&self, cell: &str) -> bool {
        match self.notation {
            Notation::IsogenyClass => read_isogeny_class(cell).is_ok(),
            Notation::Coefficients(_) => {
                cell.contains([',', ' ']) && !is_group(cell) && self.notation.read(cell).is_ok()
            }
            Notation::Expression => {
                if is_ring_in_x(cell) {
                    return true;
                }
                let letters = Vec::from_iter(cell.chars().filter(|symbol| symbol.is_alphabetic()));
                let is_formula = letters.first().is_some_and(|&letter| {
                    letters.iter().all(|&other| other == letter)
                        && (cell.contains(['+', '*', '/']) || (letter == 'x' && cell.len() > 1))
                });
                match read_polynomial(cell) {
                    // A name beside a polynomial is a mere label.
                    Ok(polynomial) => (polynomial.degree() > 1 || is_formula) && !is_ring_by_name(cell),
                    Err(_) => is_formula && cell.contains('/'),
                }
            }
        }
    }

    /// Whether the whole text is one question.
    pub fn reads(&self, text: &str) -> bool {
        self.notation.read(text).is_ok()
            || (matches!(self.notation, Notation::Expression) && is_ring_by_name(text.trim()))
    }

    /// Whether a member of a list is a question, and could not be a name or a generator.
    pub fn is_question(&self, item: &str) -> bool {
        let item = item.trim_matches(['"', '\'']);
        self.notation.read(item).map_or_else(|_| self.reads(item), |(polynomial, _)| polynomial.degree() > 1)
    }

    /// Takes the names between these commas for the header.
    pub fn set_columns(&mut self, names: &str) {
        self.header = cells::split(names, ',').unwrap_or_default();
    }

    /// Reads the inside of a row that is a member of a list.
    pub fn read_listed(&mut self, row: &str) -> Result<Row> {
        self.is_listed = true;
        self.separator = Some(',');
        self.read(&row.replace('\n', " "))
    }

    fn is_wanted(&self, header: &str) -> bool {
        let key = key(header);
        match self.wanted {
            Some(wanted) if wanted.parse::<usize>().is_err() => self::key(wanted) == key,
            _ => {
                key.contains("poly")
                    || POLYNOMIAL_HEADERS.contains(&key.as_str())
                    || (matches!(self.notation, Notation::IsogenyClass)
                        && (key.contains("label") || key.starts_with("isogenyclass")))
            }
        }
    }

    /// The cells and their separator. Empty cells and comments at the end do not count.
    fn cells(&self, line: &str) -> Option<(Vec<String>, char)> {
        let is_label = matches!(self.notation, Notation::IsogenyClass);
        // Markdown puts bars around a row, and the LMFDB's downloads for Sage or Magma brackets.
        let around = |open, close| {
            line.trim_end_matches([',', ' ']).trim_start().strip_prefix(open)?.strip_suffix(close)
        };
        let line = around('|', '|')
            .or(around('[', ']').filter(|_| line.trim_start().starts_with("[\"")))
            .unwrap_or(line);
        let usual = ['\t', ';', ',', '|', ':'].into_iter().chain(is_label.then_some(' '));
        let mut splits = usual
            .filter(|&own| self.separator.is_none_or(|separator| separator == own))
            .filter_map(|separator| {
                let mut cells = cells::split(line, separator)?;
                let is_divided = cells.len() > 1;
                cells.truncate(cells.iter().rposition(|cell| !is_blank(cell)).map_or(0, |last| last + 1));
                Some((cells, separator, is_divided))
            })
            .collect::<Vec<_>>();
        // `a,x^2+5,red;blue` has commas.
        splits.sort_by_cached_key(|(cells, _, is_divided)| {
            (!is_divided, !(*is_divided && cells.iter().any(|cell| self.is_candidate(cell))))
        });
        splits.into_iter().next().map(|(cells, separator, _)| (cells, separator))
    }

    /// Reads a line that is no JSON object. An error means that no row can be read.
    pub fn read(&mut self, line: &str) -> Result<Row> {
        // `Table 1: polynomials` was a title, if no row with a colon follows it.
        if self.separator == Some(':')
            && !self.has_data
            && !self.cells(line).is_some_and(|(cells, _)| {
                cells.len() > 1 && !self.reads(line) || cells.len() == self.header.len()
            })
        {
            self.separator = None;
            self.header = vec![self.header.join(":")];
        }
        let Some((cells, separator)) = self.cells(line) else {
            return Ok(if self.separator.is_some() { Row::Unfinished } else { Row::Whole });
        };
        let is_rule = |cell: &String| cell.len() > 2 && cell.chars().all(|symbol| "-=:".contains(symbol));
        if cells.iter().all(is_rule)
            || cells[0].starts_with("# ")
            || cells == self.header
            || line.starts_with("sep=")
        {
            return Ok(Row::Empty);
        }
        if !self.has_data && !cells.iter().any(|cell| self.is_candidate(cell)) {
            // Alone, `f` is a polynomial.
            let is_header = |cell: &String| self.is_wanted(cell) && (cells.len() > 1 || cell.len() > 1);
            if cells.iter().all(|cell| is_words(cell)) && cells.iter().any(is_header) {
                self.separator = (cells.len() > 1).then_some(separator);
                self.header = cells;
                return Ok(Row::Empty);
            }
            if self.header.len() < 2
                && (is_words(&cells[0]) || cells[0].contains('='))
                && !line.contains('^')
                && !self.reads(line)
                && !cells.iter().any(|cell| self.reads(cell) && is_ring_by_name(cell))
            {
                return Ok(Row::Words);
            }
        }
        let is_first = !std::mem::replace(&mut self.has_data, true);
        if self.separator.is_none() && self.wanted.is_none() && self.is_whole(line, &cells, separator) {
            return Ok(Row::Whole);
        }
        match self.column(&cells) {
            Ok(Some(column)) => {
                if is_first && cells.len() > 1 {
                    self.separator = Some(separator);
                    self.width = cells.len();
                }
                Ok(Row::Keys(self.keys(&cells, column, separator)))
            }
            Ok(None) => Ok(Row::Whole),
            Err(error) if is_first || self.header.len() > 1 => Err(error),
            Err(error) => Ok(Row::Keys(Err(error))),
        }
    }

    /// Takes the line for the header if the first row of data has shown a table that it fits.
    pub fn adopt_header(&mut self, line: &str) -> bool {
        let fits = |cells: &Vec<String>| {
            self.width > 1 && cells.len() >= self.width && cells.iter().all(|cell| is_words(cell))
        };
        let header = self.cells(line).map(|(cells, _)| cells).filter(fits);
        header.map(|header| self.header = header).is_some()
    }

    pub fn has_header(&self) -> bool {
        !self.header.is_empty()
    }

    /// Whether the line is one polynomial. A tab separates cells unless it stands beside an operator.
    fn is_whole(&self, line: &str, cells: &[String], separator: char) -> bool {
        let is_cut = |cell: &String| {
            cell.ends_with(['+', '-', '*', '=']) || cell.starts_with(['+', '*']) || cell.starts_with("- ")
        };
        match cells {
            [cell] => {
                cell == line.trim() || !line.contains('"') || serde_json::from_str::<String>(line).is_ok()
            }
            _ if separator == '\t'
                && !cells.iter().any(is_cut)
                && cells.iter().any(|cell| self.is_candidate(cell)) =>
            {
                false
            }
            _ => self.reads(line),
        }
    }

    /// The column of the polynomials. Of the columns with a fitting header, or else of all, one must look right.
    fn column(&mut self, cells: &[String]) -> Result<Option<usize>> {
        if self.column.is_some() || (cells.len() == 1 && self.wanted.is_none() && self.header.len() < 2) {
            return Ok(self.column.or(Some(0)));
        }
        let titled = |test: &dyn Fn(&str) -> bool| {
            Vec::from_iter((0..self.header.len()).filter(|&i| self.header.len() > 1 && test(&self.header[i])))
        };
        let named = titled(&|header| self.is_wanted(header));
        let orders = titled(&|header| ORDER_HEADERS.contains(&key(header).as_str()));
        let exact = titled(&|header| key(header) == self.notation.header());
        let groups = titled(&|header| key(header).contains("group"));
        let columns = |test: &dyn Fn(&str) -> bool| {
            Vec::from_iter(
                (0..cells.len()).filter(|i| !orders.contains(i) && !groups.contains(i) && test(&cells[*i])),
            )
        };
        let mut found = columns(&|cell| self.is_candidate(cell));
        if found.is_empty() && named.is_empty() && matches!(self.notation, Notation::Expression) {
            found = columns(&is_ring_by_name);
        }
        // A bad cell is no reason to turn to another column. But `label` may head mere names, and `polynomial` text.
        if self.wanted.is_none() && !exact.is_empty() {
            let others =
                titled(&|header| ["polynomial", "coeffs", "coefficients"].contains(&key(header).as_str()));
            found.retain(|i| {
                exact.contains(i) || (others.contains(i) && !matches!(self.notation, Notation::Expression))
            });
        }
        for preferred in [&named, &exact] {
            if found.iter().any(|i| preferred.contains(i)) {
                found.retain(|i| preferred.contains(i));
            }
        }
        found.dedup_by_key(|i| &cells[*i]);
        let column = match (self.wanted, &named[..], &found[..]) {
            (Some(wanted), [], _)
                if self.header.len() == 1 && self.is_wanted(&self.header[0]) && wanted != "0" =>
            {
                0
            }
            (Some(wanted), [], _) => {
                return Err(Error::BadInput(format!(
                    "no column has the header {wanted:?}; columns may also be counted, from 1"
                )));
            }
            (Some(_), &[column], _) => column,
            (_, _, &[column]) => column,
            (_, _, []) => {
                // Reading a label as a polynomial gives the advice to use `--lmfdb`.
                let label = cells.iter().position(|cell| read_isogeny_class(cell).is_ok());
                return Ok(exact.first().or(named.first()).copied().or(label));
            }
            (_, _, several) => {
                let name = |&i: &usize| {
                    self.header.get(i).map_or((i + 1).to_string(), |header| format!("{} ({header:?})", i + 1))
                };
                let columns = Vec::from_iter(several.iter().map(name)).join(" or ");
                return Err(Error::BadInput(format!(
                    "the {} could be in column {columns}; choose one with --column",
                    self.notation.header()
                )));
            }
        };
        // A stray row in a list of polynomials says nothing about the next.
        self.column = (self.header.len() > 1 || self.wanted.is_some()).then_some(column);
        Ok(Some(column))
    }

    fn keys(&self, cells: &[String], column: usize, separator: char) -> Result<Map<String, Value>> {
        let refuse = |cause: String| Err(Error::BadInput(cause));
        if self.header.len() > 1 && cells.len() > self.header.len() {
            return refuse(format!(
                "the row has {} cells and the header {}; quote a cell that has a separator in it",
                cells.len(),
                self.header.len()
            ));
        }
        let Some(cell) = cells.get(column).filter(|cell| !cell.is_empty()) else {
            return refuse(format!("column {} is empty", column + 1));
        };
        let is_thousands = |next: &String| next.bytes().take_while(u8::is_ascii_digit).count() == 3;
        let is_guess = self.header.len() < 2
            && self.wanted.is_none()
            && !self.is_listed
            && matches!(self.notation, Notation::Expression);
        if is_guess
            && separator == ','
            && cell.ends_with(|c: char| c.is_ascii_digit())
            && cells.get(column + 1).is_some_and(is_thousands)
        {
            return refuse(
                "the comma could separate cells or thousands; add a header, or give --column".into(),
            );
        }
        let mut keys = Map::from_iter([("polynomial".into(), cell.as_str().into())]);
        for (header, cell) in self.header.iter().zip(cells).filter(|(_, cell)| !cell.is_empty()) {
            let key =
                if ORDER_HEADERS.contains(&key(header).as_str()) { "order".into() } else { key(header) };
            if keys.contains_key("order") && key == "order" {
                return refuse("two columns give the order".into());
            }
            keys.entry(key).or_insert_with(|| cell.as_str().into());
        }
        Ok(keys)
    }
}
