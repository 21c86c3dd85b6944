//! From the lines of the input to records, past comments, titles and headers.

use std::collections::VecDeque;
use std::io;

use icm::text::is_blank;
use icm::{Error, Result};
use serde::de::IgnoredAny;

use super::list::List;
use super::record::Record;
use super::table::{Row, Table};
use crate::arguments::Batch;
use crate::failure::{remark, unreadable, within};
use crate::input::{Notation, is_object};

/// Lines that are held back at most: titles, or the lines of one quoted cell or one indented JSON object.
const HELD_LINES: usize = 1000;
const BLOCK_COMMENTS: [(&str, &str); 2] = [("/*", "*/"), ("(*", "*)")];

/// A line that is not blank and does not start with `#`. Shards count these, and icm 0.1 answered each of them.
pub struct Entry {
    pub number: usize,
    pub text: Result<String>,
    /// What the line asks, if anything.
    pub record: Option<Record>,
    pub origin: Origin,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Line,
    /// The first item of a list that starts on its line.
    FirstItem,
    /// A later one. It is an entry of its own, so that shards divide a list on one line.
    LaterItem,
}

pub struct Reader<'a, Lines> {
    lines: std::iter::Fuse<std::iter::Zip<std::ops::RangeFrom<usize>, Lines>>,
    pub(super) arguments: &'a Batch,
    pub(super) table: Table<'a>,
    /// The end of the comment that is open, and its first line.
    comment: Option<(&'static str, usize)>,
    /// The lines before the first row of data. Those with a record are errors unless a header claims them.
    pub(super) held: Vec<Entry>,
    ready: VecDeque<Entry>,
    /// The list that is open, or that was closed last.
    pub(super) list: Option<List>,
}

impl<'a, Lines: Iterator<Item = io::Result<Result<String>>>> Reader<'a, Lines> {
    pub fn new(lines: Lines, arguments: &'a Batch) -> Self {
        let table =
            Table::new(Notation::new(arguments.coefficients, arguments.lmfdb), arguments.column.as_deref());
        Reader {
            lines: (1..).zip(lines).fuse(),
            arguments,
            table,
            comment: None,
            held: Vec::new(),
            ready: VecDeque::new(),
            list: None,
        }
    }

    fn entry(&mut self) -> Result<Option<Entry>> {
        for (number, line) in self.lines.by_ref() {
            let text = line.map_err(|error| unreadable(&self.arguments.file, &error))?;
            let trimmed =
                text.as_deref().map(|text| text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}'));
            match trimmed {
                Ok(line) if line.is_empty() || line.starts_with('#') => {
                    self.comment = self.comment.filter(|(end, _)| !line.contains(end));
                }
                _ => return Ok(Some(Entry { number, text, record: None, origin: Origin::Line })),
            }
        }
        Ok(None)
    }

    /// The line without the parts that belong to a comment of several lines.
    fn uncommented<'t>(&mut self, mut line: &'t str, number: usize) -> &'t str {
        if let Some((end, _)) = self.comment {
            let Some((_, rest)) = line.split_once(end) else { return "" };
            line = rest;
            self.comment = None;
        }
        for (start, end) in BLOCK_COMMENTS {
            if let Some((before, after)) = line.rsplit_once(start)
                && !after.contains(end)
                && !before.contains(['#', '"', ',', '\t'])
                && !is_blank(line)
            {
                line = before;
                self.comment = Some((end, number));
            }
        }
        line
    }

    /// Reads on to the next line, and says whether there was one.
    fn advance(&mut self) -> Result<bool> {
        let Some(mut entry) = self.entry()? else { return Ok(false) };
        let number = entry.number;
        let arguments = self.arguments;
        let Ok(text) = &entry.text else {
            entry.record = Some(Record::of_line(number, entry.text.as_deref(), arguments));
            self.held.push(entry);
            return Ok(true);
        };
        let mut line = self.uncommented(text.trim_start_matches('\u{feff}'), number).to_string();
        if self.continues_list(&line) {
            self.held.push(entry);
            return self.read_list(&line, number).map(|()| true);
        }
        let mut further = Vec::new();
        let row = loop {
            match self.row(&mut line).map_err(|error| within(&format!("line {number}"), error))? {
                Row::Unfinished if further.len() < HELD_LINES => {
                    let Some(next) = self.entry()? else { break Row::Whole };
                    line = format!("{line}\n{}", next.text.as_deref().unwrap_or_default());
                    further.push(next);
                }
                row => break row,
            }
        };
        if !self.table.has_data && self.table.has_header() {
            self.held.iter_mut().for_each(|title| title.record = None);
        }
        entry.record = self.record(row, &line, number);
        self.held.push(entry);
        self.held.extend(further);
        Ok(true)
    }

    pub(super) fn record(&self, row: Row, line: &str, number: usize) -> Option<Record> {
        let arguments = self.arguments;
        match row {
            Row::Empty => None,
            Row::Keys(keys) => Some(Record::of_row(number, line.trim(), keys, arguments)),
            _ => Some(
                Record::of_line(number, Ok(line), arguments)
                    .or_other_key(line, arguments)
                    .checked_against_column(line, arguments),
            ),
        }
    }

    fn row(&mut self, line: &mut String) -> Result<Row> {
        // The brackets, and a comma after an object, are those of a JSON array.
        if is_blank(line) || matches!(line.trim(), "[" | "]") {
            return Ok(Row::Empty);
        }
        let is_indented = line.lines().next().is_some_and(|first| first.trim() == "{");
        if is_indented || is_object(line.trim()) {
            self.table.has_data = true;
            if is_indented && serde_json::from_str::<IgnoredAny>(line).is_err_and(|error| error.is_eof()) {
                return Ok(Row::Unfinished);
            }
            line.truncate(line.trim_end().trim_end_matches(',').len());
            return Ok(Row::Whole);
        }
        let is_first = !self.table.has_data;
        match self.table.read(line)? {
            Row::Keys(_) if is_first && self.claim_header() => self.table.read(line),
            row => Ok(row),
        }
    }

    /// Looks for a header with names that we do not know among the lines held back.
    fn claim_header(&mut self) -> bool {
        let is_header = |entry: &Entry| {
            entry.record.is_some() && entry.text.as_ref().is_ok_and(|line| self.table.adopt_header(line))
        };
        let Some(position) = self.held.iter().rposition(is_header) else { return false };
        remark(&format!("line {} is taken for the header", self.held[position].number));
        self.held[..=position].iter_mut().for_each(|title| title.record = None);
        true
    }
}

impl<Lines: Iterator<Item = io::Result<Result<String>>>> Iterator for Reader<'_, Lines> {
    type Item = Result<Entry>;

    fn next(&mut self) -> Option<Result<Entry>> {
        while self.ready.is_empty() {
            let has_more = match self.advance() {
                Ok(has_more) => has_more,
                Err(error) => return Some(Err(error)),
            };
            if !has_more || self.table.has_data || self.held.len() > HELD_LINES {
                let open_line = self.list.as_ref().and_then(List::open_line).filter(|_| has_more);
                let complete =
                    self.held.partition_point(|entry| open_line.is_none_or(|open| entry.number < open));
                self.ready.extend(self.held.drain(..complete));
            }
            if !has_more
                && self.ready.is_empty()
                && self
                    .list
                    .take()
                    .is_some_and(|list| list.open_line().is_some() || (list.is_in_code && !list.is_closed()))
            {
                return Some(Err(Error::BadInput("the list is never closed".into())));
            }
            if !has_more && self.ready.is_empty() {
                let (_, number) = self.comment.take()?;
                return Some(Err(Error::BadInput(format!("line {number}: this comment is never closed"))));
            }
        }
        self.ready.pop_front().map(Ok)
    }
}
