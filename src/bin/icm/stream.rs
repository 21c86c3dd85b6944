//! Printing a list in constant memory, on several threads, in the order of one.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::sync_channel;
use std::thread;

use icm::{Integer, Listing, Options};

use crate::arguments::List;
use crate::failure::Outcome;
use crate::session::Session;

/// Members in a chunk of the longest kind. Earlier chunks are shorter, so that output starts at once.
const CHUNK: u64 = 512;
/// Text after which a chunk is passed on before its end.
const BUFFER_BYTES: usize = 1 << 18;

/// Some whole lines, and whether they end a chunk.
type Emit<'a> = &'a mut dyn FnMut(&mut Vec<u8>, Option<u64>) -> Outcome;

/// The members from `start`, as (offset, length) for each chunk.
fn chunks(count: u64) -> impl Iterator<Item = (u64, u64)> {
    let length = move |offset: u64| offset.clamp(8, CHUNK).min(count - offset);
    std::iter::successors(Some(0), move |&offset| Some(offset + length(offset)))
        .map(move |offset| (offset, length(offset)))
        .take_while(|chunk| chunk.1 > 0)
}

/// Prints the members that `list` asks for. Each thread gets its own listing from `listing`.
pub fn print<T>(
    session: &Session,
    list: &List,
    listing: impl Fn(&Options) -> icm::Result<Listing<T>> + Sync,
    write: impl Fn(&mut Vec<u8>, &T) + Sync,
) -> Outcome {
    let (options, start) = (session.worker_options(), list.start.clone().unwrap_or_default());
    let mut first = listing(&session.options)?;
    first.set_options(&options);
    first.seek(&start)?;
    let total = (first.size() - &start).to_u64().into_iter().chain(list.limit).min();
    let count = total.unwrap_or(u64::MAX);
    let threads = session.threads().min(1 + (count / CHUNK).min(1024) as usize);

    let produce = |mut listing: Listing<T>, share: usize, emit: Emit| {
        let mut text = Vec::new();
        for (offset, length) in chunks(count).skip(share).step_by(threads) {
            listing.seek(&(&start + Integer::from(offset)))?;
            for member in listing.by_ref().take(length as usize) {
                if member.is_err() || text.len() > BUFFER_BYTES {
                    emit(&mut text, None)?;
                }
                write(&mut text, &member?);
                text.push(b'\n');
            }
            emit(&mut text, Some(offset + length))?;
        }
        Ok(())
    };
    let (mut output, on_screen) = (io::stdout().lock(), io::stdout().is_terminal());
    let mut emit = |text: &mut Vec<u8>, done: Option<u64>| {
        match done {
            _ if on_screen => session.progress.hide(),
            Some(done) => session.progress.show("listing", done, total),
            None => {}
        }
        output.write_all(text)?;
        text.clear();
        Ok(())
    };
    if threads == 1 {
        return produce(first, 0, &mut emit);
    }
    thread::scope(|scope| {
        let mut first = Some(first);
        let spawn = |share| {
            let ((sender, receiver), ready) = (sync_channel::<Outcome<_>>(2), first.take());
            let (produce, listing, options) = (&produce, &listing, &options);
            crate::session::spawn(scope, move || {
                let mut pass_on = |text: &mut Vec<u8>, done| {
                    let full = std::mem::replace(text, Vec::with_capacity(text.capacity()));
                    Ok(sender
                        .send(Ok((full, done)))
                        .map_err(|_| io::Error::from(io::ErrorKind::BrokenPipe))?)
                };
                let listing = ready.map_or_else(|| listing(options), Ok);
                if let Err(failure) =
                    listing.map_err(Into::into).and_then(|listing| produce(listing, share, &mut pass_on))
                {
                    // The reader may have left already.
                    let _ = sender.send(Err(failure));
                }
            })?;
            Ok(receiver)
        };
        let receivers = (0..threads).map(spawn).collect::<Outcome<Vec<_>>>()?;
        for (_, receiver) in chunks(count).zip(receivers.iter().cycle()) {
            loop {
                let (mut text, done) =
                    receiver.recv().expect("a thread sends all its chunks, or an error")?;
                emit(&mut text, done)?;
                if done.is_some() {
                    break;
                }
            }
        }
        Ok(())
    })
}
