//! The progress display.

use std::io::{self, IsTerminal};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// Work shorter than this shows no progress.
const QUIET_PERIOD: Duration = Duration::from_millis(300);

/// A line on standard error, if that is a terminal.
pub struct Progress {
    pub start: Instant,
    pub wanted: bool,
    bar: OnceLock<ProgressBar>,
}

impl Progress {
    pub fn new() -> Progress {
        Progress { start: Instant::now(), wanted: io::stderr().is_terminal(), bar: OnceLock::new() }
    }

    pub fn show(&self, stage: &str, done: u64, total: Option<u64>) {
        if !self.wanted || self.start.elapsed() < QUIET_PERIOD {
            return;
        }
        let bar = self.bar.get_or_init(ProgressBar::no_length);
        let template = match total {
            Some(_) => "{msg} [{bar:30}] {pos}/{len}, {eta} left",
            None if done > 0 => "{spinner} {msg}: {pos} so far ({elapsed})",
            None => "{spinner} {msg} ({elapsed})",
        };
        bar.set_style(
            ProgressStyle::with_template(template).expect("the template is valid").progress_chars("=> "),
        );
        bar.set_message(stage.to_string());
        bar.update(|state| {
            state.set_len(total.unwrap_or(0));
            state.set_pos(done);
        });
    }

    /// Threads know different counts of finished lines, and the largest is the latest.
    pub fn show_lines(&self, done: u64) {
        self.show("orders", done.max(self.bar.get().map_or(0, ProgressBar::position)), None);
    }

    pub fn hide(&self) {
        self.bar.get().into_iter().for_each(ProgressBar::finish_and_clear);
    }
}
