//! The settings of one run: its limits and its form of output.

use std::io::{self, Write};
use std::ops::ControlFlow;
use std::sync::{Arc, LazyLock};
use std::time::Instant;

use icm::Options;
use serde_json::Value;

use crate::allocator::ADDRESS_LIMIT;
use crate::arguments::Settings;
use crate::failure::Outcome;
use crate::output::ordered::THREAD_STACK;
use crate::output::progress::Progress;

/// A thread takes about 80 MiB of addresses for its stacks and its heap, and its work needs some too.
const BYTES_FOR_A_THREAD: libc::rlim_t = 256 << 20;

pub struct Session {
    pub settings: Settings,
    pub progress: Arc<Progress>,
    /// For the main thread: the time limit runs from the start, and progress is shown.
    pub options: Options,
}

impl Session {
    pub fn new(settings: Settings) -> Session {
        let progress = Arc::new(Progress::new());
        let mut options =
            limits(&settings, progress.start).with_threads(settings.threads.unwrap_or(0).into());
        if progress.wanted {
            let progress = progress.clone();
            options = options.with_progress(move |report| {
                progress.show(report.stage, report.done, None);
                ControlFlow::Continue(())
            });
        }
        Session { settings, progress, options }
    }

    pub fn threads(&self) -> usize {
        let wanted = match self.settings.threads.unwrap_or(0) {
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            threads => threads.into(),
        };
        let affordable = ADDRESS_LIMIT.and_then(|bytes| usize::try_from(bytes / BYTES_FOR_A_THREAD).ok());
        affordable.map_or(wanted, |threads| wanted.min(threads.max(1)))
    }

    /// For one of several threads, with the time limit of the whole run.
    pub fn worker_options(&self) -> Options {
        limits(&self.settings, self.progress.start)
    }

    /// For one line of a batch, with a time limit that starts now. A slow line keeps showing `done`.
    pub fn line_options(&self, done: Option<u64>) -> Options {
        let options = limits(&self.settings, Instant::now());
        let progress = self.progress.clone();
        let Some(done) = done.filter(|_| progress.wanted) else { return options };
        progress.show_lines(done);
        options.with_progress(move |_| {
            progress.show_lines(done);
            ControlFlow::Continue(())
        })
    }

    /// For a call on many matrices, with a time limit for each.
    pub fn item_options(&self) -> Options {
        let options = untimed(&self.settings).with_threads(self.threads());
        self.settings.timeout.into_iter().fold(options, Options::with_time_limit)
    }

    /// Prints the answer as JSON or for a person.
    pub fn answer(&self, json: &Value, text: impl FnOnce() -> Outcome<String>) -> Outcome {
        self.print(&if self.settings.json { json.to_string() } else { text()? })
    }

    /// Says something that is no part of the answer.
    pub fn remark(&self, text: &str) {
        self.progress.hide();
        // A closed standard error must not cost the answer.
        let _ = writeln!(io::stderr(), "icm: {text}");
    }

    pub fn print(&self, text: &str) -> Outcome {
        self.progress.hide();
        Ok(writeln!(io::stdout(), "{}", text.trim_end())?)
    }
}

/// Whether `ulimit -s` leaves the main thread the stack that PARI assumes.
static MAIN_STACK_SUFFICES: LazyLock<bool> = LazyLock::new(|| {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: it only fills in `limit`.
    unsafe { libc::getrlimit(libc::RLIMIT_STACK, &mut limit) };
    limit.rlim_cur >= THREAD_STACK as libc::rlim_t
});

fn limits(settings: &Settings, start: Instant) -> Options {
    let deadline = settings.timeout.and_then(|timeout| start.checked_add(timeout));
    deadline.into_iter().fold(untimed(settings), Options::with_deadline)
}

fn untimed(settings: &Settings) -> Options {
    let mut options = Options::default().with_threads(1).with_certification(settings.certify);
    if *MAIN_STACK_SUFFICES {
        // SAFETY: the command has no other use of PARI, and calls from its main thread or from helpers.
        options = unsafe { options.with_pari_on_calling_thread() };
    }
    settings.memory.into_iter().fold(options, Options::with_memory_limit)
}
