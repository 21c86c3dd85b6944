//! Decimal digits for lists, where printing is a third of the work.

use std::io::Write;

use icm::Integer;

const EIGHT_DIGITS: u64 = 100_000_000;
/// For a separator and sixteen digits.
const ROOM: usize = 17;
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The eight digits of a number below 10^8, one a byte, the first in the lowest. Halves, quarters and
/// eighths are split off in all lanes at once; the two reciprocals are exact below 10^4 and 10^2.
#[inline]
fn spread(number: u64) -> u64 {
    let halves = (number / 10_000) | ((number % 10_000) << 32);
    let hundreds = ((halves * 10_486) >> 20) & 0x7f_0000_007f;
    let quarters = hundreds | ((halves - 100 * hundreds) << 16);
    let tens = ((quarters * 103) >> 10) & 0xf_000f_000f_000f;
    tens | ((quarters - 10 * tens) << 8)
}

/// Text on its way to `output`. Numbers are stored eight digits at a time, whatever their length, and
/// the next one overwrites the excess.
pub struct Digits<'a> {
    output: &'a mut Vec<u8>,
    buffer: [u8; 512],
    length: usize,
}

impl<'a> Digits<'a> {
    pub fn new(output: &'a mut Vec<u8>) -> Self {
        Digits { output, buffer: [0; 512], length: 0 }
    }

    fn flush(&mut self) {
        self.output.extend_from_slice(&self.buffer[..std::mem::take(&mut self.length)]);
    }

    /// Writes the integers with commas between them, and the two bytes around them.
    #[inline]
    pub fn write(&mut self, [before, after]: [u8; 2], integers: &[Integer]) {
        let (mut length, mut separator) = (self.length, before);
        for integer in integers {
            if length > self.buffer.len() - ROOM {
                self.length = std::mem::take(&mut length);
                self.flush();
            }
            let room = &mut self.buffer[length..length + ROOM];
            room[0] = std::mem::replace(&mut separator, b',');
            length += 1 + match integer.to_i64().map(u64::try_from) {
                Some(Ok(0)) => write_leading(&mut room[1..], 0),
                Some(Ok(number @ ..EIGHT_DIGITS)) => write_leading(&mut room[1..], spread(number)),
                Some(Ok(number)) if number / EIGHT_DIGITS < EIGHT_DIGITS => {
                    let leading = write_leading(&mut room[1..], spread(number / EIGHT_DIGITS));
                    room[1 + leading..][..8]
                        .copy_from_slice(&(spread(number % EIGHT_DIGITS) | ZEROS).to_le_bytes());
                    leading + 8
                }
                _ => {
                    self.length = length + 1;
                    self.flush();
                    write!(self.output, "{integer}").expect("a vector takes any write");
                    length = 0;
                    continue;
                }
            };
        }
        self.length = length;
        self.byte(after);
    }

    #[inline]
    pub fn byte(&mut self, byte: u8) {
        if self.length == self.buffer.len() {
            self.flush();
        }
        self.buffer[self.length] = byte;
        self.length += 1;
    }
}

impl Drop for Digits<'_> {
    fn drop(&mut self) {
        self.flush();
    }
}

/// Stores spread digits without their leading zeros, and returns how many are left.
#[inline]
fn write_leading(room: &mut [u8], digits: u64) -> usize {
    let zeros = (digits | 1 << 56).trailing_zeros() / 8;
    room[..8].copy_from_slice(&((digits | ZEROS) >> (8 * zeros)).to_le_bytes());
    8 - zeros as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_agree_with_the_standard_library() {
        let every_lane = (0..10_000).flat_map(|half| [half, half * 10_001, half * 1_000_100_010_001]);
        let powers_of_ten =
            (0..22).flat_map(|exponent| (-2..=2).map(move |step| 10i128.pow(exponent) + step));
        let numbers: Vec<Integer> = every_lane.chain(powers_of_ten).map(Integer::from).collect();
        let mut output = Vec::new();
        Digits::new(&mut output).write(*b"[]", &numbers);
        assert_eq!(String::from_utf8(output).unwrap(), format!("{numbers:?}").replace(' ', ""));
    }
}
