//! From the bytes of a file to text.

use std::char::REPLACEMENT_CHARACTER;

use crate::runtime::{Error, Result, checkpoint, excerpt, limits, within};
use crate::syntax::source::line_number;

/// The number of bytes from which an encoding is recognised.
pub(super) const SAMPLE_BYTES: usize = 4096;

/// UTF-8, UTF-16 or UTF-32.
#[derive(Clone, Copy)]
pub(super) struct Encoding {
    pub unit_bytes: usize,
    is_big_endian: bool,
}

impl Encoding {
    /// The encoding of a file that starts with these bytes.
    pub fn of(start: &[u8]) -> Encoding {
        let sample = &start[..start.len().min(SAMPLE_BYTES)];
        // In UTF-16 the high bytes of most letters and digits are codes that plain text never has.
        let high_bytes = |parity| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte < b'\t').count();
        let even = high_bytes(0);
        let odd = high_bytes(1);
        let excess = even.abs_diff(odd);
        let is_wide = (sample.contains(&0) || excess > 2) && 3 * excess >= sample.len().div_ceil(2);
        let (unit_bytes, is_big_endian) = match sample {
            [0xef, 0xbb, 0xbf, ..] => (1, false),
            [0xff, 0xfe, 0, 0, ..] => (4, false),
            [0, 0, 0xfe, 0xff, ..] => (4, true),
            [0xff, 0xfe, ..] => (2, false),
            [0xfe, 0xff, ..] => (2, true),
            _ if is_wide => (2, even > odd),
            _ => (1, false),
        };
        Encoding { unit_bytes, is_big_endian }
    }

    /// The value of one code unit.
    pub fn unit(self, bytes: &[u8]) -> u32 {
        let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        if self.is_big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) }
    }

    /// The text without a byte-order mark, and with U+FFFD for whatever cannot be decoded.
    pub fn text(self, bytes: &[u8]) -> String {
        let units = bytes.chunks_exact(self.unit_bytes).map(|bytes| self.unit(bytes));
        let mut text: String = match self.unit_bytes {
            1 => String::from_utf8_lossy(bytes).into_owned(),
            // A unit of two bytes fits.
            2 => char::decode_utf16(units.map(|unit| unit as u16))
                .map(|character| character.unwrap_or(REPLACEMENT_CHARACTER))
                .collect(),
            _ => units.map(|unit| char::from_u32(unit).unwrap_or(REPLACEMENT_CHARACTER)).collect(),
        };
        if !bytes.len().is_multiple_of(self.unit_bytes) {
            text.push(REPLACEMENT_CHARACTER);
        }
        text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
        text
    }
}

/// Decodes a file in UTF-8, in UTF-16, or in UTF-32 with a byte-order mark.
///
/// Bytes that cannot be decoded are an error, except in a `#` comment or in a line of words before
/// the data. There they become U+FFFD, which no reader takes for part of a number.
pub fn decode(bytes: &[u8]) -> Result<String> {
    limits::check("the number of bytes of text", bytes.len(), limits::TEXT_BYTES)?;
    let text = Encoding::of(bytes).text(bytes);
    let mut start = 0;
    let mut is_heading = true;
    for line in text.split_inclusive(['\n', '\r']) {
        checkpoint();
        let content = line.trim_start();
        is_heading &= content.is_empty() || content.starts_with(['#', '%']) || is_prose(content);
        if !is_heading || line.contains('\0') {
            check_line(line)
                .map_err(|error| within(&format!("line {}", line_number(&text[..start])), error))?;
        }
        start += line.len();
    }
    Ok(text)
}

/// Whether the line has three letters in a row before any digit.
fn is_prose(line: &str) -> bool {
    let start = line.split(|c: char| c.is_ascii_digit()).next().unwrap_or(line);
    start.as_bytes().windows(3).any(|three| three.iter().all(u8::is_ascii_alphabetic))
}

/// Refuses a line with a NUL, or with undecodable bytes before any comment.
pub(super) fn check_line(line: &str) -> Result<()> {
    if line.contains('\0') || line.chars().take_while(|&c| c != '#').any(|c| c == REPLACEMENT_CHARACTER) {
        let shown = excerpt(line.trim_end());
        return Err(Error::BadInput(format!(
            "`{shown}` has bytes that are not text; save the file as UTF-8"
        )));
    }
    Ok(())
}
