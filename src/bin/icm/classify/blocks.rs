//! Cutting a stream of lines into blocks, each of which is classified as one list.
//!
//! Long blocks give the threads work. But a block also ends when no more input has arrived, so that a program that
//! writes one matrix and then waits gets its answer.

use std::fs::File;
use std::io::{self, BufReader, ErrorKind, Read};
use std::os::fd::{AsFd, AsRawFd};
use std::path::Path;

use icm::text::Lines;

use crate::failure::unreadable;

const BLOCK_LINES: usize = 8192;
const BLOCK_BYTES: usize = 1 << 20;

pub struct Line {
    /// From 1.
    pub number: usize,
    pub text: icm::Result<String>,
}

/// A file that fails once with `WouldBlock` before each read that will wait. `Lines` keeps the start of a line across
/// such a failure.
struct Pausing {
    file: File,
    has_paused: bool,
}

impl Read for Pausing {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut request = libc::pollfd { fd: self.file.as_raw_fd(), events: libc::POLLIN, revents: 0 };
        // After a pause this waits. Otherwise a file that was opened as non-blocking would never be waited for.
        let timeout = if self.has_paused { -1 } else { 0 };
        // SAFETY: it only fills in the one request.
        let is_empty = unsafe { libc::poll(&mut request, 1, timeout) } == 0;
        self.has_paused = is_empty;
        if is_empty { Err(ErrorKind::WouldBlock.into()) } else { self.file.read(buffer) }
    }
}

pub struct Blocks<'a> {
    path: &'a Path,
    lines: Lines<BufReader<Pausing>>,
    lines_read: usize,
    /// A failure to read, which waits until the lines before it have been handed out.
    failure: Option<io::Error>,
}

impl<'a> Blocks<'a> {
    /// For a file, or standard input for `-`.
    pub fn open(path: &'a Path) -> icm::Result<Blocks<'a>> {
        let file = if path == Path::new("-") {
            io::stdin().as_fd().try_clone_to_owned().map(File::from)
        } else {
            File::open(path)
        };
        let file = file.map_err(|error| unreadable(path, &error))?;
        let lines = Lines::new(BufReader::new(Pausing { file, has_paused: false }));
        Ok(Blocks { path, lines, lines_read: 0, failure: None })
    }

    /// The next lines. There are none only at the end of the input.
    pub fn next_block(&mut self) -> icm::Result<Vec<Line>> {
        let mut block = Vec::new();
        let mut bytes = 0;
        while block.len() < BLOCK_LINES && bytes < BLOCK_BYTES && self.failure.is_none() {
            match self.lines.next() {
                Some(Ok(text)) => {
                    bytes += text.as_ref().map_or(0, String::len);
                    self.lines_read += 1;
                    block.push(Line { number: self.lines_read, text });
                }
                Some(Err(error)) if error.kind() != ErrorKind::WouldBlock => self.failure = Some(error),
                Some(Err(_)) if block.is_empty() => {}
                Some(Err(_)) | None => break,
            }
        }
        match &self.failure {
            Some(error) if block.is_empty() => Err(unreadable(self.path, error)),
            _ => Ok(block),
        }
    }
}
