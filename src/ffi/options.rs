//! Options and cancel tokens.

use std::ffi::{CString, c_char, c_void};
use std::ops::ControlFlow;
use std::time::Duration;

use super::boundary::{Mutable, Out, Status, call, give, required};
use super::shared_options::SharedOptions;
use crate::runtime::{CancelToken, Options, Progress, require};

fn update(options: Mutable<SharedOptions>, change: impl FnOnce(Options) -> crate::Result<Options>) -> Status {
    call(|| {
        let mut state = required(options, "the first argument")?.lock();
        state.0 = change(state.0.clone())?;
        Ok(())
    })
}

/// Told what a call is doing, and how many objects it has found. Return true to go on, and false to
/// cancel. It must return normally, with no `longjmp` and no exception.
pub type ProgressCallback =
    Option<unsafe extern "C" fn(data: *mut c_void, stage: *const c_char, done: u64) -> bool>;

/// The defaults: GRH assumed, every core, no time limit, and 4 GiB of memory or half of what the limits of the
/// process leave, if that is less.
#[unsafe(no_mangle)]
pub extern "C" fn icm_options_new(out: Out<*mut SharedOptions>) -> Status {
    give(out, || Ok(SharedOptions::default()))
}

/// Uses at most this many threads; 0 means one for each core. Results do not depend on it.
#[unsafe(no_mangle)]
pub extern "C" fn icm_options_set_threads(options: Mutable<SharedOptions>, threads: usize) -> Status {
    update(options, |options| Ok(options.with_threads(threads)))
}

/// Whether to prove class groups and units, so that no result rests on GRH.
#[unsafe(no_mangle)]
pub extern "C" fn icm_options_set_certify(options: Mutable<SharedOptions>, certify: bool) -> Status {
    update(options, |options| Ok(options.with_certification(certify)))
}

/// Gives each call this many seconds; 0 means no limit.
#[unsafe(no_mangle)]
pub extern "C" fn icm_options_set_time_limit(options: Mutable<SharedOptions>, seconds: f64) -> Status {
    call(|| {
        require!(
            (0.0..=f64::INFINITY).contains(&seconds),
            "the time limit {seconds} is not a number of seconds"
        );
        let limit = Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0);
        required(options, "the first argument")?.lock().1 = limit;
        Ok(())
    })
}

/// Bounds, in bytes, both the tables that one call builds and PARI's stack, which needs 4 MiB at least.
#[unsafe(no_mangle)]
pub extern "C" fn icm_options_set_memory_limit(options: Mutable<SharedOptions>, bytes: usize) -> Status {
    update(options, |options| Ok(options.with_memory_limit(bytes)))
}

/// Stops calls once `token` is cancelled. The options keep it alive. `token` may be NULL, which removes it.
#[unsafe(no_mangle)]
pub extern "C" fn icm_options_set_cancel_token(
    options: Mutable<SharedOptions>,
    token: Option<&CancelToken>,
) -> Status {
    update(options, |options| Ok(options.with_cancel_token(token.cloned().unwrap_or_default())))
}

/// Calls `callback` with `data` about every 50 ms, always on the thread that made the call.
/// `callback` may be NULL, which removes it. `data` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_options_set_progress(
    options: Mutable<SharedOptions>,
    callback: ProgressCallback,
    data: *mut c_void,
) -> Status {
    let data = data.expose_provenance();
    let report = move |progress: &Progress| {
        let stage = CString::new(progress.stage).unwrap_or_default();
        let data = std::ptr::with_exposed_provenance_mut(data);
        // SAFETY: the caller keeps the callback and its data valid while the options are in use.
        let go_on = callback.is_none_or(|callback| unsafe { callback(data, stage.as_ptr(), progress.done) });
        if go_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    update(options, |options| Ok(options.with_progress(report)))
}

/// Frees options.
#[unsafe(no_mangle)]
pub extern "C" fn icm_options_free(options: Option<Box<SharedOptions>>) {
    drop(options);
}

/// A token that is not cancelled.
#[unsafe(no_mangle)]
pub extern "C" fn icm_cancel_token_new(out: Out<*mut CancelToken>) -> Status {
    give(out, || Ok(CancelToken::default()))
}

/// Stops every call that holds the token, until it is reset. Safe in a signal handler.
#[unsafe(no_mangle)]
pub extern "C" fn icm_cancel_token_cancel(token: Mutable<CancelToken>) -> Status {
    required(token, "the first argument")
        .map(CancelToken::cancel)
        .map_or_else(|error| call(|| Err(error)), |()| Status::IcmOk)
}

/// Lets calls run again.
#[unsafe(no_mangle)]
pub extern "C" fn icm_cancel_token_reset(token: Mutable<CancelToken>) -> Status {
    call(|| required(token, "the first argument").map(CancelToken::reset))
}

/// Frees a token.
#[unsafe(no_mangle)]
pub extern "C" fn icm_cancel_token_free(token: Option<Box<CancelToken>>) {
    drop(token);
}
