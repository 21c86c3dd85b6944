//! Numbers, groups, lattices and tables as JSON and as text.

use std::collections::BTreeMap;
use std::io::Write;
use std::iter::successors;

use icm::{Algebra, Element, Ideal, Integer, Label, Matrix, Polynomial, Rational, RationalMatrix};
use serde_json::{Value, json};

pub fn number(integer: &Integer) -> Value {
    integer.to_i64().map_or_else(
        || Value::Number(integer.to_string().parse().expect("an integer is a JSON number")),
        Value::from,
    )
}

/// A JSON number if it is an integer, and otherwise a text such as `"3/4"`.
pub fn fraction(value: &Rational) -> Value {
    if value.denominator().is_one() { number(value.numerator()) } else { value.to_string().into() }
}

pub fn numbers(integers: &[Integer]) -> Value {
    integers.iter().map(number).collect()
}

pub fn rows(matrix: &Matrix) -> Value {
    matrix.rows().map(numbers).collect()
}

/// Rows of coordinates as coefficients of the powers of x, if the algebra has others because x is not integral.
fn in_powers_of_x(algebra: &Algebra, rows: &Matrix, denominator: &Integer) -> Option<RationalMatrix> {
    let scale = Some(algebra.scale()).filter(|scale| !scale.is_one())?;
    let powers =
        Vec::from_iter(successors(Some(Integer::ONE), |power| Some(power * scale)).take(algebra.degree()));
    let rows =
        rows.rows().map(|row| row.iter().zip(powers.iter().cycle()).map(|(entry, power)| entry * power));
    Some(
        Matrix::from_rows(rows)
            .and_then(|rows| RationalMatrix::new(&rows, denominator))
            .expect("the shape stays"),
    )
}

/// A monic polynomial in the algebra's root, which is a multiple of x, as one in x with coprime coefficients.
pub fn polynomial_in_x(algebra: &Algebra, monic: &Polynomial) -> String {
    let powers = successors(Some(Integer::ONE), |power| Some(power * algebra.scale()));
    let coefficients =
        Vec::from_iter(monic.coefficients().iter().zip(powers).map(|(entry, power)| entry * power));
    let leading = coefficients[monic.degree()].clone();
    // In lowest terms over the leading coefficient, the numerators have no common factor.
    let row = Matrix::from_rows([coefficients]).and_then(|row| RationalMatrix::new(&row, &leading));
    let row = row.expect("the leading coefficient is not zero");
    Polynomial::from_coefficients(row.numerator().entries().iter().cloned()).to_string()
}

pub fn lattice(ideal: &Ideal) -> Value {
    let mut text = Vec::new();
    write_lattice(&mut text, ideal, true);
    serde_json::from_slice(&text).expect("it is JSON")
}

pub fn element(element: &Element) -> Value {
    let row = Matrix::from_rows([element.coordinates().to_vec()]).expect("an element has coordinates");
    let converted = in_powers_of_x(element.algebra(), &row, element.denominator());
    let (row, denominator) =
        converted.as_ref().map_or((&row, element.denominator()), |own| (own.numerator(), own.denominator()));
    json!({"denominator": number(denominator), "coordinates": numbers(row.entries())})
}

fn write_integer(output: &mut Vec<u8>, integer: &Integer) {
    match integer.to_i64() {
        Some(word) => output.extend_from_slice(itoa::Buffer::new().format(word).as_bytes()),
        None => write!(output, "{integer}").expect("a vector takes any write"),
    }
}

/// The four digits of each number below 10^4, the first in the lowest byte.
static DIGITS: [u32; 10_000] = {
    let mut table = [0; 10_000];
    let mut number = 1;
    while number < table.len() {
        table[number] = (table[number / 10] >> 8) | ((number as u32 % 10) << 24);
        number += 1;
    }
    table
};

/// [`write_integer`] and a comma. Printing is half the work of a long list, and branches on lengths are most of that.
#[inline(always)]
fn write_entry(output: &mut Vec<u8>, integer: &Integer) {
    match integer.to_i64() {
        Some(0) => output.extend_from_slice(b"0,"),
        Some(word @ 1..100_000_000) => {
            let [high, low] = [word / 10_000, word % 10_000].map(|half| u64::from(DIGITS[half as usize]));
            let digits = high | low << 32;
            let zeros = digits.trailing_zeros() as usize / 8;
            let end = output.len() + 8 - zeros;
            let mut text = [b','; 16];
            text[..8]
                .copy_from_slice(&((digits | u64::from_le_bytes([b'0'; 8])) >> (8 * zeros)).to_le_bytes());
            output.extend_from_slice(&text);
            output[end] = b',';
            output.truncate(end + 1);
        }
        _ => {
            write_integer(output, integer);
            output.push(b',');
        }
    }
}

fn close_list(output: &mut Vec<u8>) {
    output.pop_if(|last| *last == b',');
    output.push(b']');
}

/// The text of [`numbers`].
#[inline]
pub fn write_numbers(output: &mut Vec<u8>, integers: &[Integer]) {
    output.push(b'[');
    for integer in integers {
        write_entry(output, integer);
    }
    close_list(output);
}

/// The text of [`rows`].
pub fn write_rows(output: &mut Vec<u8>, matrix: &Matrix) {
    output.push(b'[');
    for row in matrix.rows() {
        write_numbers(output, row);
        output.push(b',');
    }
    close_list(output);
}

/// The text of [`lattice`], or the basis for a person.
pub fn write_lattice(output: &mut Vec<u8>, ideal: &Ideal, json: bool) {
    if !json {
        return write!(output, "{ideal}").expect("a vector takes any write");
    }
    write_basis(output, ideal.algebra(), ideal.basis_matrix(), ideal.denominator());
}

fn write_basis(output: &mut Vec<u8>, algebra: &Algebra, basis: &Matrix, denominator: &Integer) {
    let converted = in_powers_of_x(algebra, basis, denominator);
    let (basis, denominator) =
        converted.as_ref().map_or((basis, denominator), |own| (own.numerator(), own.denominator()));
    output.extend_from_slice(b"{\"denominator\":");
    write_integer(output, denominator);
    output.extend_from_slice(b",\"basis\":");
    write_rows(output, basis);
    output.push(b'}');
}

/// The same for a basis of a module, or its rows for a person.
pub fn write_module_basis(output: &mut Vec<u8>, algebra: &Algebra, basis: &RationalMatrix, json: bool) {
    if json {
        return write_basis(output, algebra, basis.numerator(), basis.denominator());
    }
    let converted = in_powers_of_x(algebra, basis.numerator(), basis.denominator());
    write!(output, "{}", converted.as_ref().unwrap_or(basis)).expect("a vector takes any write");
}

/// A lattice with its label, in one object or side by side.
pub fn write_labelled(output: &mut Vec<u8>, label: &Label, ideal: &Ideal, json: bool) {
    if !json {
        return write!(output, "{label}  {ideal}").expect("a vector takes any write");
    }
    write_lattice(output, ideal, json);
    output.pop();
    write!(output, ",\"label\":\"{label}\"}}").expect("a vector takes any write");
}

/// A module by its summands: `{"summands": [...]}`, or `<1, x> + <2, x + 1>`.
pub fn write_module(output: &mut Vec<u8>, summands: &[Ideal], json: bool) {
    let [start, between, end] = if json { ["{\"summands\":[", ",", "]}"] } else { ["<", "> + <", ">"] };
    for (i, summand) in summands.iter().enumerate() {
        output.extend_from_slice(if i == 0 { start } else { between }.as_bytes());
        write_lattice(output, summand, json);
    }
    output.extend_from_slice(end.as_bytes());
}

/// `Z/2 x (Z/4)^3`, or `1`.
pub fn group(invariants: &[Integer]) -> String {
    let factor = |equal: &[Integer]| match equal.len() {
        ..=2 => vec![format!("Z/{}", equal[0]); equal.len()].join(" x "),
        count => format!("(Z/{})^{count}", equal[0]),
    };
    if invariants.is_empty() {
        "1".into()
    } else {
        invariants.chunk_by(Integer::eq).map(factor).collect::<Vec<_>>().join(" x ")
    }
}

/// A list of [value, count].
pub fn tally<Key>(counts: &BTreeMap<Key, Integer>, value: impl Fn(&Key) -> Value) -> Value {
    counts.iter().map(|(key, count)| json!([value(key), number(count)])).collect()
}

/// The values, each with its count if there are several.
pub fn tally_text<Key>(counts: &BTreeMap<Key, Integer>, value: impl Fn(&Key) -> String) -> String {
    let entry =
        |(key, count)| if counts.len() > 1 { format!("{} ({count})", value(key)) } else { value(key) };
    Vec::from_iter(counts.iter().map(entry)).join(", ")
}

pub fn hypothesis(assumes_grh: bool) -> (&'static str, String) {
    ("assumes GRH", if assumes_grh { "yes (--certify proves it)" } else { "no" }.into())
}

/// Columns two spaces apart. `right` says which are aligned on the right.
pub fn table(rows: &[Vec<String>], right: impl Fn(usize) -> bool) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let cell = |(column, text): (usize, &String)| {
        let padding = " ".repeat(widths[column] - text.chars().count());
        if right(column) { padding + text } else { format!("{text}{padding}") }
    };
    rows.iter()
        .map(|row| {
            row.iter().enumerate().map(cell).collect::<Vec<_>>().join("  ").trim_end().to_string() + "\n"
        })
        .collect()
}

pub fn summary(lines: impl IntoIterator<Item = (&'static str, String)>) -> String {
    table(&lines.into_iter().map(|(name, value)| vec![name.into(), value]).collect::<Vec<_>>(), |_| false)
}

/// Rows in brackets, with the columns aligned on the right.
pub fn matrix(matrix: &Matrix) -> String {
    let mut text = Vec::new();
    let mut digits = Vec::new();
    let mut widths = vec![0; matrix.width()];
    for (column, entry) in matrix.rows().flat_map(|row| row.iter().enumerate()) {
        digits.clear();
        write_integer(&mut digits, entry);
        widths[column] = widths[column].max(digits.len());
    }
    for row in matrix.rows() {
        text.push(b'[');
        for (column, (entry, width)) in row.iter().zip(&widths).enumerate() {
            digits.clear();
            write_integer(&mut digits, entry);
            text.extend(std::iter::repeat_n(b' ', width - digits.len() + if column > 0 { 2 } else { 0 }));
            text.extend_from_slice(&digits);
        }
        text.extend_from_slice(b"]\n");
    }
    String::from_utf8(text).expect("the text is ASCII")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn entries_of_every_length_are_written_as_json_writes_them() {
        let near_powers = (0..25).flat_map(|exponent| (-2..=2).map(move |step| 10i128.pow(exponent) + step));
        let matrix = Matrix::from_rows([near_powers.chain((0..10_000).map(|half| half * 10_001))]).unwrap();
        let mut text = Vec::new();
        write_rows(&mut text, &matrix);
        assert_eq!(String::from_utf8(text).unwrap(), rows(&matrix).to_string());
    }
}
