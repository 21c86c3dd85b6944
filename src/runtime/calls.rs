//! The boundary of a public call, where a stop becomes an error again.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::Instant;

use super::checkpoint::checkpoint;
use super::error::Result;
use super::options::Options;
use super::progress::REPORT_INTERVAL;
use super::scope::{Call, SCOPE, Scope, is_running, with_scope};
use super::unwinding::error_of_panic;

impl Options {
    /// Runs `work` under these limits. That extends them to the functions that take no options, such as
    /// constructors and ideal arithmetic, which are slow only on huge input. A stop unwinds through `work`.
    /// Calls inside it that have options of their own obey this deadline and this cancel token too.
    pub fn apply<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        run(self, work)
    }
}

/// Runs `work` under `options`, and turns a stop or a panic inside it into an error.
pub(crate) fn run<T>(options: &Options, work: impl FnOnce() -> Result<T>) -> Result<T> {
    Calls::new(options).run(work)
}

/// Calls under the same options, one after another. For the steps of a listing that is cheaper than [`run`].
pub(crate) struct Calls(Arc<Call>);

impl Calls {
    pub fn new(options: &Options) -> Calls {
        Calls(Arc::new(Call { options: options.clone(), ..Call::default() }))
    }

    #[inline]
    pub fn run<T>(&mut self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.start().run(work)
    }

    fn start(&mut self) -> Scope {
        let call = Arc::get_mut(&mut self.0).expect("the last call has ended");
        let end = call.options.time_limit.and_then(|limit| Instant::now().checked_add(limit));
        call.tokens.clear();
        call.tokens.extend(call.options.cancel.clone());
        let outer_deadline = with_scope(|outer| {
            call.tokens.extend_from_slice(&outer.call.tokens);
            outer.call.deadline
        });
        call.deadline = end.into_iter().chain(call.options.deadline).chain(outer_deadline.flatten()).min();
        call.usage.reset();
        let next_report = call.options.progress.as_ref().map(|_| Instant::now() + REPORT_INTERVAL);
        Scope::new(self.0.clone(), next_report)
    }
}

/// Runs `work` as part of the current call, or as a call with the default options if there is none.
pub(crate) fn guarded<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    if is_running() { work() } else { run(&Options::default(), work) }
}

impl Scope {
    /// The result of `work` in this scope, or the error that stopped it.
    #[inline]
    pub fn run<T>(self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        // Only this shell is generic, so the rest is compiled once.
        let mut work = Some(work);
        let mut outcome = None;
        self.enter(&mut || outcome = work.take().map(|work| work()))?;
        outcome.expect("the work has run")
    }

    /// Runs `work` in this scope.
    pub fn enter(self, work: &mut dyn FnMut()) -> Result<()> {
        let outer = SCOPE.replace(Some(self));
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            checkpoint();
            work();
        }));
        let inner = SCOPE.replace(outer);
        // Otherwise a run of short loops would find a report overdue in each.
        if let Some(next) = inner.and_then(|inner| inner.next_report.get()) {
            with_scope(|outer| outer.next_report.set(outer.next_report.get().map(|own| own.max(next))));
        }
        outcome.map_err(error_of_panic)
    }
}

/// For tests: runs `work` as one call.
#[cfg(test)]
pub(crate) fn in_call(work: impl FnOnce()) {
    let call = || {
        work();
        Ok(())
    };
    Options::default().apply(call).unwrap();
}
