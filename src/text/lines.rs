//! The lines of a batch file, one at a time.

use std::collections::VecDeque;
use std::io::{self, BufRead};

use super::encoding::{Encoding, SAMPLE_BYTES, check_line};
use crate::runtime::{Error, Result, checkpoint, limits, within};

/// An iterator over the lines of a stream in any encoding that [`decode`](super::decode) knows.
///
/// A line ends at LF, CRLF or CR, and is yielded without its end as soon as that has arrived. A line
/// that is too long or cannot be decoded gives an inner error, and the iteration goes on after it. It can also
/// go on after an error of the reader, such as `WouldBlock`, and then no byte is lost.
///
/// ```
/// let lines: Vec<_> = icm::text::Lines::new(&b"x^2 + 5\r\n\xff\n"[..]).collect::<Result<_, _>>()?;
/// assert_eq!(lines[0].as_deref(), Ok("x^2 + 5"));
/// assert!(lines[1].is_err());
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct Lines<R: BufRead> {
    reader: R,
    /// Bytes taken from the reader and not yet looked at.
    pending: VecDeque<u8>,
    is_exhausted: bool,
    encoding: Option<Encoding>,
    /// The bytes of the current line so far.
    line: Vec<u8>,
    /// Whether the current line was yielded before its end was read.
    is_yielded: bool,
    follows_return: bool,
    count: usize,
}

impl<R: BufRead> Lines<R> {
    /// The lines of `reader`. Nothing is read yet.
    pub fn new(reader: R) -> Self {
        Lines {
            reader,
            pending: VecDeque::new(),
            is_exhausted: false,
            encoding: None,
            line: Vec::new(),
            is_yielded: false,
            follows_return: false,
            count: 0,
        }
    }

    /// Waits for more bytes, and tells whether any came.
    fn fill(&mut self) -> io::Result<bool> {
        while !self.is_exhausted {
            checkpoint();
            match self.reader.fill_buf() {
                Ok([]) => self.is_exhausted = true,
                Ok(bytes) => {
                    let length = bytes.len().min(SAMPLE_BYTES);
                    self.pending.extend(&bytes[..length]);
                    self.reader.consume(length);
                    return Ok(true);
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(false)
    }

    /// Recognises the encoding from what has arrived once the first line has. If that is one line
    /// break, the line is empty in any encoding, and the decision waits for the second line.
    fn recognise(&mut self) -> io::Result<Option<Encoding>> {
        let is_break = |byte: &u8| matches!(byte, b'\n' | b'\r');
        while !self.pending.iter().skip(self.count).any(is_break)
            && self.pending.len() < SAMPLE_BYTES
            && self.fill()?
        {}
        if self.count > 0 || self.pending.len() != 1 || !is_break(&self.pending[0]) {
            self.encoding = Some(Encoding::of(self.pending.make_contiguous()));
        }
        Ok(self.encoding)
    }

    fn next_line(&mut self) -> io::Result<Option<Result<String>>> {
        if self.encoding.is_none() {
            self.recognise()?;
        }
        let Some(encoding) = self.encoding else {
            self.is_yielded = true;
            return Ok(Some(Ok(String::new())));
        };
        let decoded = |bytes: Vec<u8>| {
            let line = encoding.text(&bytes);
            check_line(&line).map(|()| line)
        };
        loop {
            if self.pending.len() < encoding.unit_bytes {
                if self.fill()? {
                    continue;
                }
                self.line.extend(self.pending.drain(..));
                let last = decoded(std::mem::take(&mut self.line));
                return Ok(Some(last).filter(|last| !self.is_yielded && last.as_deref() != Ok("")));
            }
            let start = self.line.len();
            self.line.extend((0..encoding.unit_bytes).filter_map(|_| self.pending.pop_front()));
            let unit = char::from_u32(encoding.unit(&self.line[start..]));
            let follows_return = std::mem::replace(&mut self.follows_return, unit == Some('\r'));
            match unit {
                Some('\n') if follows_return => self.line.clear(),
                Some('\n' | '\r') => {
                    self.line.truncate(start);
                    if !std::mem::take(&mut self.is_yielded) {
                        return Ok(Some(decoded(std::mem::take(&mut self.line))));
                    }
                }
                _ if self.is_yielded => self.line.clear(),
                _ if self.line.len() > limits::TEXT_BYTES => {
                    self.line = Vec::new();
                    self.is_yielded = true;
                    let cause = format!("its length is above the limit of {} bytes", limits::TEXT_BYTES);
                    return Ok(Some(Err(Error::LimitReached(cause))));
                }
                _ => {}
            }
        }
    }
}

impl<R: BufRead> Iterator for Lines<R> {
    type Item = io::Result<Result<String>>;

    fn next(&mut self) -> Option<Self::Item> {
        let line = self.next_line().transpose()?;
        Some(line.map(|line| {
            self.count += 1;
            line.map_err(|error| within(&format!("line {}", self.count), error))
        }))
    }
}
