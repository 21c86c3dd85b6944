//! Decimal digits for lists, where printing is a third of the work.

use std::io::Write;

use icm::Integer;

const EIGHT_DIGITS: u64 = 100_000_000;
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

/// Writes a number in 1..10^8. Copying all eight bytes and taking some back beats a copy of varying length.
#[inline]
fn write_leading(output: &mut Vec<u8>, number: u64) {
    let digits = spread(number);
    let zeros = digits.trailing_zeros() / 8;
    output.extend_from_slice(&((digits | ZEROS) >> (8 * zeros)).to_le_bytes());
    output.truncate(output.len() - zeros as usize);
}

#[inline]
pub fn write_integer(output: &mut Vec<u8>, integer: &Integer) {
    match integer.to_u64() {
        Some(0) => output.push(b'0'),
        Some(number @ ..EIGHT_DIGITS) => write_leading(output, number),
        Some(number) if number / EIGHT_DIGITS < EIGHT_DIGITS => {
            write_leading(output, number / EIGHT_DIGITS);
            output.extend_from_slice(&(spread(number % EIGHT_DIGITS) | ZEROS).to_le_bytes());
        }
        _ => write!(output, "{integer}").expect("a vector takes any write"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_agree_with_the_standard_library() {
        let every_lane = (0..10_000).flat_map(|half| [half, half * 10_001, half * 1_000_100_010_001]);
        let powers_of_ten =
            (0..22).flat_map(|exponent| (-2..=2).map(move |step| 10i128.pow(exponent) + step));
        for number in every_lane.chain(powers_of_ten) {
            let mut output = b"[".to_vec();
            write_integer(&mut output, &number.into());
            assert_eq!(String::from_utf8(output).unwrap(), format!("[{number}"));
        }
    }
}
