//! From the items of a [list](super::list) to records: which lines open a list, and which entry each item goes to.

use std::io;

use icm::text::is_blank;
use icm::{Error, Integer, Result};

use super::list::{self, Item, List};
use super::reader::{Entry, Origin, Reader};
use super::table::Row;
use crate::failure::within;

impl<Lines: Iterator<Item = io::Result<Result<String>>>> Reader<'_, Lines> {
    /// Whether the line belongs to a list, or to the code around one.
    pub(super) fn continues_list(&self, line: &str) -> bool {
        self.list.as_ref().is_some_and(|list| !list.is_closed() || list.is_in_code)
            || (!self.table.has_data && list::assignment(line).is_some_and(|(name, _)| name == "columns"))
            || self.opens_list(line)
    }

    /// `[5, 0, 1]` and the row `["a", "x^2 + 5"]` start with a bracket too, but are one question each.
    fn opens_list(&self, line: &str) -> bool {
        let Some((mut list, rest)) = List::opened_by(line) else { return false };
        if self.table.reads(line) || (self.table.has_data && !list.is_in_code) {
            return false;
        }
        let (items, after) = list.read(rest, 0);
        match items.first() {
            // Integers are the coefficients of one polynomial.
            Some(first) if first.text.parse::<Integer>().is_ok() => false,
            Some(first) if list.is_closed() && !list.is_in_code => {
                let are_questions = self.arguments.column.is_none()
                    && items.iter().all(|item| self.table.is_question(&item.text));
                after.trim_matches([';', ' ']).is_empty()
                    && (first.text.starts_with(['{', '[', '<']) || are_questions)
            }
            // `[x^2 + 5` may just lack its bracket, and should not swallow the lines after it.
            None if !list.is_in_code => {
                rest.trim().is_empty() || rest.trim_start().starts_with(['{', '[', '"', '\\'])
            }
            _ => true,
        }
    }

    /// Reads a line for which [`continues_list`](Self::continues_list) holds, and whose entry is the last that is held.
    pub(super) fn read_list(&mut self, line: &str, number: usize) -> Result<()> {
        let mut rest = line;
        if self.list.as_ref().is_none_or(List::is_closed) {
            if let Some(("columns", names)) = list::assignment(line) {
                self.table
                    .set_columns(list::inside_brackets(names.trim_end_matches(';')).unwrap_or_default());
                return Ok(());
            }
            let Some((list, after)) =
                List::opened_by(line).filter(|(list, _)| list.is_in_code || self.opens_list(line))
            else {
                return Ok(());
            };
            // The lines before were code, and are no errors.
            if list.is_in_code && !self.table.has_data {
                self.held.iter_mut().for_each(|code| code.record = None);
            }
            self.list = Some(list);
            rest = after;
        }
        let list = self.list.as_mut().expect("a list is open");
        if is_blank(rest) {
            return Ok(());
        }
        let (items, after) = list.read(rest, number);
        if !list.is_in_code && !is_blank(after.trim_start_matches([';', ' '])) {
            return Err(Error::BadInput(format!("line {number}: text follows the end of the list")));
        }
        items.into_iter().try_for_each(|item| self.add_item(item))
    }

    /// Gives the item to the held entry of the line on which it starts, or else puts it after that one. The
    /// reader holds all lines from that of the open item on.
    fn add_item(&mut self, Item { line: number, text }: Item) -> Result<()> {
        let row = match list::inside_brackets(&text) {
            Some(cells) if !self.table.reads(&text) => {
                self.table.read_listed(cells).map_err(|error| within(&format!("line {number}"), error))?
            }
            _ => Row::Whole,
        };
        self.table.has_data |= !matches!(row, Row::Empty);
        let record = self.record(row, &text, number);
        let position = self.held.iter().rposition(|entry| entry.number == number).expect("the line is held");
        if self.held[position].origin == Origin::Line {
            self.held[position].record = record;
            self.held[position].origin = Origin::FirstItem;
        } else {
            self.held
                .insert(position + 1, Entry { number, text: Ok(text), record, origin: Origin::LaterItem });
        }
        Ok(())
    }
}
