//! The cells of a row of a table. Unlike in CSV proper, brackets hold a cell together too, as in `a, [5, 0, 1]`.

/// The cells without their quotes, or `None` if the row ends inside quotes.
pub fn split(row: &str, separator: char) -> Option<Vec<String>> {
    let mut cells = Vec::new();
    let mut rest = Some(row);
    while let Some(text) = rest {
        let text = text.trim_start_matches(' ');
        let (quoted, after) = text.strip_prefix('"').map_or(Some((String::new(), text)), quotation)?;
        let end = end_outside_brackets(after, separator);
        cells.push(shown(format!("{quoted}{}", &after[..end.unwrap_or(after.len())]).trim()).into());
        rest = end.map(|end| &after[end + 1..]);
    }
    Some(cells)
}

/// The text up to the closing quote, in which quotes are doubled, and the text after it.
fn quotation(mut text: &str) -> Option<(String, &str)> {
    let mut inside = String::new();
    loop {
        let (piece, after) = text.split_once('"')?;
        inside += piece;
        let Some(after) = after.strip_prefix('"') else { return Some((inside, after)) };
        inside.push('"');
        text = after;
    }
}

fn end_outside_brackets(text: &str, separator: char) -> Option<usize> {
    let mut depth = 0usize;
    let end = text.find(|symbol| {
        // A stray closing bracket, as in the name `a)`, opens no negative depth that would hide the separators.
        depth = (depth + usize::from("([{".contains(symbol))).saturating_sub(")]}".contains(symbol).into());
        symbol == separator && (depth == 0 || symbol == '\t')
    });
    end.or_else(|| text.find(separator).filter(|_| depth > 0))
}

/// What a spreadsheet shows for the LMFDB's `=HYPERLINK("address", "text")`, and for text forced by `="…"` or `'`.
fn shown(cell: &str) -> &str {
    let formula =
        cell.strip_prefix("=HYPERLINK(").or(cell.strip_prefix('=').filter(|rest| rest.starts_with('"')));
    formula.and_then(|formula| formula.rsplit('"').nth(1)).unwrap_or_else(|| {
        cell.strip_prefix('\'').map_or(cell, |rest| rest.strip_suffix('\'').unwrap_or(rest))
    })
}
