//! Printing a list in constant memory.

use std::io::{self, IsTerminal, Write};
use std::mem::ManuallyDrop;
use std::sync::Mutex;

use icm::{Integer, Listing, Options};

use crate::arguments::List;
use crate::failure::Outcome;
use crate::output::ordered;
use crate::session::Session;

/// The most members, and roughly the most text, that a thread makes at a time.
const CHUNK_MEMBERS: usize = 512;
const CHUNK_BYTES: usize = 1 << 17;
/// Chunks for each thread that may wait for an earlier one.
const WINDOW: usize = 4;

/// (offset, length) for each chunk. The first are short, so that output starts at once.
fn chunks(count: u64, longest: u64) -> impl Iterator<Item = (u64, u64)> {
    let chunk = move |offset: u64| {
        Some((offset, offset.clamp(1, longest).min(count - offset))).filter(|chunk| chunk.1 > 0)
    };
    std::iter::successors(chunk(0), move |(offset, length)| chunk(offset + length))
}

/// If the output is a pipe, makes room in it for two chunks. Otherwise writer and reader take turns.
fn widen_pipe() {
    let bytes = 2 * CHUNK_BYTES as libc::c_int;
    // SAFETY: both only pass numbers, and fail on anything but a pipe.
    unsafe {
        if (0..bytes).contains(&libc::fcntl(libc::STDOUT_FILENO, libc::F_GETPIPE_SZ)) {
            libc::fcntl(libc::STDOUT_FILENO, libc::F_SETPIPE_SZ, bytes);
        }
    }
}

/// Prints the members that `list` asks for. Each thread gets its own listing from `listing`.
pub fn print<T>(
    session: &Session,
    list: &List,
    listing: impl Fn(&Options) -> icm::Result<Listing<T>> + Sync,
    write: impl Fn(&mut Vec<u8>, &T) + Sync,
) -> Outcome {
    let write = |text: &mut Vec<u8>, member: &T, _: &Options| {
        write(text, member);
        Ok(())
    };
    print_computed(session, list, listing, write)
}

/// The same where a line takes further calls. If one of them fails, `write` must have written nothing.
pub fn print_computed<T>(
    session: &Session,
    list: &List,
    listing: impl Fn(&Options) -> icm::Result<Listing<T>> + Sync,
    write: impl Fn(&mut Vec<u8>, &T, &Options) -> icm::Result<()> + Sync,
) -> Outcome {
    let options = session.worker_options();
    let start = list.start.clone().unwrap_or_default();
    let mut first = listing(&session.options)?;
    first.seek(&start)?;
    let total = (first.size() - &start).to_u64().into_iter().chain(list.limit).min();
    // A list of 2^64 lines or more outlasts any reader, so it is never seen to end there.
    let count = total.unwrap_or(u64::MAX);
    let mut sample = Vec::new();
    first.next().map(|member| write(&mut sample, &member?, &session.options)).transpose()?;
    let longest = (CHUNK_BYTES / (sample.len() + 1)).clamp(1, CHUNK_MEMBERS);
    first.set_options(&options);
    widen_pipe();

    let spare = Mutex::new(Some(first));
    let listing = &listing;
    let write = &write;
    let options = &options;
    let start = &start;
    let worker = || {
        let own = spare.lock().ok().and_then(|mut spare| spare.take()).map_or_else(|| listing(options), Ok);
        // The process ends with the list, so the tables behind it need not be freed one by one.
        let mut own = ManuallyDrop::new(own);
        move |(offset, length): (u64, u64), text: &mut Vec<u8>| {
            text.reserve(CHUNK_BYTES);
            let outcome = own.as_mut().map_err(|error| error.clone()).and_then(|own| {
                own.seek(&(start + Integer::from(offset)))?;
                // The length is at most `CHUNK_MEMBERS`.
                own.take(length as usize).try_for_each(|member| {
                    write(text, &member?, options)?;
                    text.push(b'\n');
                    Ok(())
                })
            });
            outcome.map_err(Into::into)
        }
    };
    let on_screen = io::stdout().is_terminal();
    let mut emitted = chunks(count, longest as u64);
    let emit = |text: &[u8]| {
        match emitted.next().filter(|_| !on_screen) {
            Some((offset, length)) => session.progress.show("listing", offset + length, total),
            None => session.progress.hide(),
        }
        Ok(io::stdout().write_all(text)?)
    };
    let threads = session.threads().min(1 + (count / CHUNK_MEMBERS as u64).min(1024) as usize);
    ordered::run(threads, WINDOW * threads, chunks(count, longest as u64), worker, emit)
}
