//! A batch that is one list in brackets: a JSON array, or the `data = [...]` in a download from the LMFDB.

/// A member of the list.
pub struct Item {
    /// The number of the line on which it starts.
    pub line: usize,
    pub text: String,
}

/// A list that is being read line by line.
pub struct List {
    /// Whether it is the `data` of a program, so that the lines after it are code.
    pub is_in_code: bool,
    /// Whether the end of a line separates items as a comma does. Elsewhere a long item may go on in the next line.
    has_item_lines: bool,
    /// The brackets that are open, with that of the list.
    depth: usize,
    /// The item that is not yet complete.
    current: Option<Item>,
}

/// The name and the right side of `name = …` or `name := …`.
pub fn assignment(line: &str) -> Option<(&str, &str)> {
    let (name, value) = line.split_once('=')?;
    let name = name.trim_end_matches(':').trim();
    name.chars().all(|symbol| symbol.is_alphanumeric() || symbol == '_').then_some((name, value.trim()))
}

/// What is inside `[…]`, or inside Magma's `[* … *]`.
pub fn inside_brackets(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('[')?.strip_suffix(']')?;
    Some(inside.strip_prefix('*').and_then(|rest| rest.strip_suffix('*')).unwrap_or(inside).trim())
}

impl List {
    /// The list whose bracket this line opens, perhaps after a name, and the rest of the line.
    pub fn opened_by(line: &str) -> Option<(List, &str)> {
        let (name, value) = assignment(line).unwrap_or(("", line.trim()));
        // PARI needs braces around a statement of several lines.
        let rest = value.strip_prefix("{[").or(value.strip_prefix("[*")).or(value.strip_prefix('['))?;
        let has_item_lines = name.is_empty() && rest.is_empty();
        Some((List { is_in_code: name == "data", has_item_lines, depth: 1, current: None }, rest))
    }

    pub fn is_closed(&self) -> bool {
        self.depth == 0
    }

    /// The line on which an item that is not yet complete starts.
    pub fn open_line(&self) -> Option<usize> {
        self.current.as_ref().map(|item| item.line)
    }

    /// The items that end on this line, and what follows the list if that ends too.
    pub fn read<'t>(&mut self, line: &'t str, number: usize) -> (Vec<Item>, &'t str) {
        let continued = line.trim_end().strip_suffix('\\');
        let mut rest = continued.unwrap_or(line);
        let mut items = Vec::new();
        while let Some(symbol) = rest.chars().next() {
            let is_between_items = self.current.is_none();
            if symbol == '#' || (is_between_items && rest.starts_with("//")) {
                break;
            }
            let (piece, after) = rest.split_at(quotation_length(rest).unwrap_or(symbol.len_utf8()));
            rest = after;
            self.depth += usize::from("([{".contains(symbol));
            self.depth -= usize::from(")]}".contains(symbol));
            if self.is_closed() {
                items.extend(self.finish());
                return (items, rest);
            }
            if symbol == ',' && self.depth == 1 {
                items.extend(self.finish());
            } else if !(is_between_items && symbol.is_whitespace())
                && !(symbol == '*' && rest.starts_with(']') && self.depth == 1)
            {
                self.current.get_or_insert(Item { line: number, text: String::new() }).text += piece;
            }
        }
        if self.has_item_lines && self.depth == 1 {
            items.extend(self.finish());
        } else if let Some(item) = self.current.as_mut().filter(|_| continued.is_none()) {
            item.text.push('\n');
        }
        (items, "")
    }

    /// Ends the current item.
    fn finish(&mut self) -> Option<Item> {
        self.current.take().map(|item| Item { text: item.text.trim().into(), ..item })
    }
}

/// The length of the string in quotes at the start of a line's rest, in which a backslash escapes the next character.
fn quotation_length(text: &str) -> Option<usize> {
    let quote = text.chars().next().filter(|&first| first == '"' || first == '\'')?;
    let mut is_escaped = false;
    let end = text[1..].find(|symbol| {
        let is_end = symbol == quote && !is_escaped;
        is_escaped = symbol == '\\' && !is_escaped;
        is_end
    })?;
    Some(end + 2)
}
