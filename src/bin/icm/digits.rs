//! Matrices as JSON text for lists, where printing is a third of the work.

use std::io::Write;

use icm::{Integer, Matrix};

const FOUR_DIGITS: u64 = 10_000;
const EIGHT_DIGITS: u64 = FOUR_DIGITS.pow(2);
const SIXTEEN_DIGITS: u64 = FOUR_DIGITS.pow(4);
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
/// Text is stored in blocks of up to this many bytes whatever its length, and what follows overwrites
/// the excess.
const BLOCK: usize = 32;
type Block = [u8; BLOCK];
const ZERO_ENTRIES: &Block = b"0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,";

/// The digits of each number below 10^4, one a byte, the first in the lowest.
static SPREAD: [u32; FOUR_DIGITS as usize] = {
    let (mut table, mut number) = ([0; FOUR_DIGITS as usize], 1);
    while number < table.len() {
        table[number] = (table[number / 10] >> 8) | ((number as u32 % 10) << 24);
        number += 1;
    }
    table
};

pub fn write_integer(output: &mut Vec<u8>, integer: &Integer) {
    match integer.to_u64() {
        Some(..SIXTEEN_DIGITS) => {
            let mut block = [0; BLOCK];
            let end = output.len() + sixteen_digits(&mut block, integer);
            output.extend_from_slice(&block);
            output.truncate(end);
        }
        _ => write_long_integer(output, integer),
    }
}

/// For an integer that is negative or has more than 16 digits.
#[inline(never)]
fn write_long_integer(output: &mut Vec<u8>, integer: &Integer) {
    let magnitude = integer.magnitude_bytes();
    if integer.is_negative() || magnitude.len() > size_of::<u128>() {
        return write!(output, "{integer}").expect("a vector takes any write");
    }
    let value = magnitude.iter().rfold(0, |value, &byte| value << 8 | u128::from(byte));
    write_integer(output, &(value / u128::from(SIXTEEN_DIGITS)).into());
    let last = (value % u128::from(SIXTEEN_DIGITS)) as u64;
    for group in [last / EIGHT_DIGITS, last % EIGHT_DIGITS] {
        output.extend((spread(group) | ZEROS).to_le_bytes());
    }
}

/// Any matrix. This is the plain twin of [`write_hermite_form`].
pub fn write_rows(output: &mut Vec<u8>, matrix: &Matrix) {
    for (i, row) in matrix.rows().enumerate() {
        output.push(if i == 0 { b'[' } else { b',' });
        for (j, entry) in row.iter().enumerate() {
            output.push(if j == 0 { b'[' } else { b',' });
            write_integer(output, entry);
        }
        output.push(b']');
    }
    output.push(b']');
}

/// No entry exceeds the pivot above it, so one test chooses how all are written.
pub fn write_hermite_form(output: &mut Vec<u8>, matrix: &Matrix) {
    let pivots = matrix.rows().enumerate().map(|(i, row)| row[i].to_u64().unwrap_or(u64::MAX));
    match pivots.max().unwrap_or(0) {
        ..FOUR_DIGITS => write_triangle(output, matrix, 4, four_digits),
        FOUR_DIGITS..EIGHT_DIGITS => write_triangle(output, matrix, 8, eight_digits),
        EIGHT_DIGITS..SIXTEEN_DIGITS => write_triangle(output, matrix, 16, sixteen_digits),
        SIXTEEN_DIGITS.. => write_rows(output, matrix),
    }
}

/// `digits` writes an entry of at most `width` digits, and returns their number.
fn write_triangle(
    output: &mut Vec<u8>,
    matrix: &Matrix,
    width: usize,
    digits: impl Fn(&mut Block, &Integer) -> usize,
) {
    let size = matrix.height();
    let start = output.len();
    output.resize(start + size * (size + 1) * (width + 3) / 2 + size + 1 + BLOCK, 0);
    let room = &mut output[start..];
    let (mut end, mut diagonal) = (1, true);
    // Most rows at the top have only a pivot, the same in each.
    let (mut pivot, mut pivot_text, mut pivot_length) = (0, [0; BLOCK], 0);
    room[0] = b'[';
    for (i, row) in matrix.rows().enumerate() {
        room[end] = b'[';
        end += 1;
        diagonal = diagonal && row[..i].iter().all(Integer::is_zero);
        if diagonal {
            if word(&row[i]) != pivot {
                (pivot, pivot_length) = (word(&row[i]), digits(&mut pivot_text, &row[i]));
                pivot_text[pivot_length] = b',';
            }
            end = zeros(room, end, i);
            room[end..end + BLOCK].copy_from_slice(&pivot_text);
            end += pivot_length + 1;
        } else {
            for entry in &row[..=i] {
                let room = room[end..].first_chunk_mut().expect("there is a block to spare");
                let length = digits(room, entry);
                room[length] = b',';
                end += length + 1;
            }
        }
        end = zeros(room, end, size - 1 - i) + 1;
        room[end - 2..end].copy_from_slice(b"],");
    }
    room[end - 1] = b']';
    output.truncate(start + end);
}

/// Writes `count` entries from `start` on, and returns where they end.
#[inline]
fn zeros(room: &mut [u8], mut start: usize, count: usize) -> usize {
    let end = start + 2 * count;
    loop {
        room[start..start + BLOCK].copy_from_slice(ZERO_ENTRIES);
        start += BLOCK;
        if start >= end {
            return end;
        }
    }
}

#[inline]
fn word(integer: &Integer) -> u64 {
    integer.to_i64().expect("it has at most 16 digits").cast_unsigned()
}

/// The eight digits of a number below 10^8.
#[inline]
fn spread(number: u64) -> u64 {
    let [first, second] = [number / FOUR_DIGITS, number % FOUR_DIGITS].map(|half| SPREAD[half as usize]);
    u64::from(first) | u64::from(second) << 32
}

/// Stores spread digits without the leading zeros before the first bit of `kept`, and counts them.
#[inline]
fn store(room: &mut [u8], digits: u64, kept: u64) -> usize {
    let zeros = (digits | kept).trailing_zeros() / 8;
    room[..8].copy_from_slice(&(digits | ZEROS).wrapping_shr(8 * zeros).to_le_bytes());
    8 - zeros as usize
}

#[inline]
fn four_digits(room: &mut Block, integer: &Integer) -> usize {
    let digits = SPREAD[word(integer) as usize];
    let zeros = (digits | 1 << 24).trailing_zeros() / 8;
    room[..4].copy_from_slice(&((digits | ZEROS as u32) >> (8 * zeros)).to_le_bytes());
    4 - zeros as usize
}

#[inline]
fn eight_digits(room: &mut Block, integer: &Integer) -> usize {
    store(room, spread(word(integer)), 1 << 56)
}

#[inline]
fn sixteen_digits(room: &mut Block, integer: &Integer) -> usize {
    let (first, second) = (word(integer) / EIGHT_DIGITS, word(integer) % EIGHT_DIGITS);
    let length = store(room, spread(first), 0);
    length + store(&mut room[length..], spread(second), 1 << 56 | u64::from(first > 0))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_writes(write: fn(&mut Vec<u8>, &Matrix), matrix: &Matrix) {
        let mut output = b"before".to_vec();
        write(&mut output, matrix);
        assert_eq!(String::from_utf8(output).unwrap(), format!("before{matrix}").replace(' ', ""));
    }

    fn near_powers_of_ten() -> impl Iterator<Item = i128> {
        (0..39).flat_map(|exponent| (-2..=2).map(move |step| 10i128.pow(exponent) + step))
    }

    #[test]
    fn digits_agree_with_the_standard_library() {
        let every_group = (0..10_000).flat_map(|group| [group, group * 10_001, group * 1_000_100_010_001]);
        assert_writes(write_rows, &Matrix::from_rows([every_group.chain(near_powers_of_ten())]).unwrap());
        let near_two_words = [-1, 0, 1].map(|step| Integer::from(u128::MAX) + Integer::from(step));
        assert_writes(write_rows, &Matrix::from_rows([near_two_words]).unwrap());
    }

    #[test]
    fn hermite_forms_of_every_width_agree_with_the_standard_library() {
        for (pivot, size) in
            near_powers_of_ten().filter(|&pivot| pivot > 0).flat_map(|p| [1, 2, 5, 40].map(|n| (p, n)))
        {
            // The longest entries, then entries of every length below some diagonal rows.
            for (diagonal_rows, shrinking) in [(0, 0), (0, 1), (size / 2, 1), (size, 1)] {
                let entry = |i: u32, j: u32| match j {
                    _ if j == i => pivot,
                    _ if j > i || i < diagonal_rows => 0,
                    _ => (pivot - 1) / 7i128.pow(shrinking * (i + j) % 27),
                };
                let rows = (0..size).map(|i| (0..size).map(move |j| entry(i, j)));
                assert_writes(write_hermite_form, &Matrix::from_rows(rows).unwrap());
            }
        }
    }
}
