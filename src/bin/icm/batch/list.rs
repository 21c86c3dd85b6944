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
    /// Whether the items may stand one on each line without commas, as they do below a lone `[`.
    has_item_lines: bool,
    has_commas: bool,
    /// The brackets that are open, with that of the list.
    depth: usize,
    /// Whether the last line ended in a backslash, which joins it to the next.
    is_continued: bool,
    /// The item that is not yet complete.
    current: Option<Item>,
}

/// The name and the right side of `name = …` or `name := …`.
pub fn assignment(line: &str) -> Option<(&str, &str)> {
    let (name, value) = line.split_once('=')?;
    let name = name.trim_end_matches(':').trim();
    name.chars().all(|symbol| symbol.is_alphanumeric() || symbol == '_').then_some((name, value.trim()))
}

/// What is inside `[…]`, or inside Magma's list `[* … *]` or tuple `<…>`.
pub fn inside_brackets(text: &str) -> Option<&str> {
    [("[*", "*]"), ("[", "]"), ("<", ">")]
        .iter()
        .find_map(|(open, close)| Some(text.strip_prefix(open)?.strip_suffix(close)?.trim()))
}

impl List {
    /// The list whose bracket this line opens, perhaps after a name, and the rest of the line.
    pub fn opened_by(line: &str) -> Option<(List, &str)> {
        let (name, value) = assignment(line).unwrap_or(("", line.trim()));
        // Julia puts a type before the bracket.
        let value = value.strip_prefix("Any").unwrap_or(value);
        // PARI needs braces around a statement of several lines.
        let rest = value.strip_prefix("{[").or(value.strip_prefix("[*")).or(value.strip_prefix('['))?;
        let has_item_lines = name.is_empty() && rest.is_empty();
        Some((
            List {
                is_in_code: name == "data",
                has_item_lines,
                has_commas: false,
                depth: 1,
                is_continued: false,
                current: None,
            },
            rest,
        ))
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
        let mut items = Vec::new();
        if self.ends_before(line) {
            items.extend(self.finish());
        }
        let continued = line.trim_end().strip_suffix('\\');
        let mut rest = continued.unwrap_or(line);
        while let Some(symbol) = rest.chars().next().filter(|_| !self.starts_comment(rest)) {
            let (piece, after) = rest.split_at(quotation_length(rest).unwrap_or(symbol.len_utf8()));
            rest = after;
            match symbol {
                ']' if self.depth == 1 => {
                    self.depth = 0;
                    items.extend(self.finish());
                    return (items, rest);
                }
                ',' if self.depth == 1 => {
                    self.has_commas = true;
                    items.extend(self.finish());
                }
                // Magma's `*]`.
                '*' if self.depth == 1 && rest.starts_with(']') => {}
                _ if symbol.is_whitespace() && self.current.is_none() => {}
                _ => {
                    // A stray closing bracket stays in its item, which is then refused.
                    self.depth += usize::from("([{<".contains(symbol));
                    self.depth -= usize::from(self.depth > 1 && ")]}>".contains(symbol));
                    self.current.get_or_insert(Item { line: number, text: String::new() }).text += piece;
                }
            }
        }
        // A backslash in a comment joins nothing.
        self.is_continued = continued.is_some() && rest.is_empty();
        if let Some(item) = self.current.as_mut().filter(|_| !self.is_continued) {
            item.text.push('\n');
        }
        (items, "")
    }

    /// Whether the current item has ended with its line, although no comma says so.
    fn ends_before(&self, line: &str) -> bool {
        let is_open_ended = |item: &Item| item.text.trim_end().ends_with(['+', '-', '*', '^']);
        // A minus could start a new item, unless the list separates those by commas.
        let has_commas = self.has_commas || line.trim_end().ends_with(',');
        let goes_on = line.trim_start().starts_with(['+', '*', '^'])
            || (has_commas && line.trim_start().starts_with('-'));
        self.has_item_lines
            && self.depth == 1
            && !self.is_continued
            && !goes_on
            && !self.current.as_ref().is_some_and(is_open_ended)
    }

    /// Within an item, `//` starts a comment only after a space and before a word. `1//x` and `1 // 2` are fractions.
    fn starts_comment(&self, text: &str) -> bool {
        let is_comment = |after: &str| {
            let is_word = after.trim_start().starts_with(char::is_alphabetic);
            self.current.as_ref().is_none_or(|item| is_word && item.text.ends_with(char::is_whitespace))
        };
        text.starts_with('#') || text.strip_prefix("//").is_some_and(is_comment)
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
