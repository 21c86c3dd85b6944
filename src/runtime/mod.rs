//! Errors, limits, cancellation, progress, threads and caches.
//!
//! Each long public function is one [`run`]. Inside it, [`checkpoint`] and [`stop`] unwind to that
//! `run`, which returns the error. So the mathematics reads without a `?` on every line, and only
//! bad input travels as a `Result`. Shared state is published whole or not at all (see [`Lazy`]),
//! which is why handles still work after a stop.

mod background_drop;
mod cache;
mod calls;
mod checkpoint;
mod error;
mod items;
mod lazy;
pub mod limits;
mod memory;
mod options;
mod parallel;
mod process_limits;
mod progress;
mod scope;
mod threads;
mod unwinding;

pub(crate) use background_drop::BackgroundDrop;
pub(crate) use cache::{Cache, SharedCache};
#[cfg(test)]
pub(crate) use calls::in_call;
pub(crate) use calls::{Calls, guarded, run};
pub(crate) use checkpoint::{POLL_INTERVAL, checkpoint, poll};
pub use error::{Error, Result};
pub(crate) use error::{excerpt, require, within};
pub(crate) use items::{item, run_items};
pub(crate) use lazy::{Lazy, LazyTable};
pub(crate) use memory::{
    hold_bytes, memory_limit, out_of_memory, present_memory_limit, require_room, reserve,
};
pub use options::{CancelToken, Options, Progress};
pub(crate) use parallel::{breadth_first, parallel_map};
pub(crate) use process_limits::address_space_is_limited;
pub(crate) use progress::report;
pub(crate) use scope::{certifying, has_deadline, is_running, is_uninterruptible_own_thread};
pub(crate) use threads::{mask_of_host, spawn};
pub(crate) use unwinding::{naming_limits, stop, unless_limited};
