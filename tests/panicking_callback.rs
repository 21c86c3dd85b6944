//! This test is alone in its process, because it looks at every thread.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use icm::{Error, Options, Order};

fn pari_is_running() -> bool {
    let threads = std::fs::read_dir("/proc/self/task").unwrap();
    let mut states =
        threads.filter_map(|thread| std::fs::read_to_string(thread.ok()?.path().join("stat")).ok());
    states.any(|state| state.contains("(icm-pari) R"))
}

#[test]
fn a_callback_that_panics_stops_the_job_in_pari() {
    let options = Options::default().with_progress(|progress| {
        assert!(progress.stage != "class group" || !pari_is_running(), "in the callback");
        ControlFlow::Continue(())
    });
    let outcome = Order::parse("x^24 - 1000003").unwrap().picard_group(&options);
    assert_eq!(outcome.err(), Some(Error::Internal("in the callback".into())));
    // The job would take years. The limit only turns an endless wait into a failure.
    let start = Instant::now();
    while pari_is_running() {
        assert!(start.elapsed() < Duration::from_secs(60), "the job runs on");
        std::thread::sleep(Duration::from_millis(10));
    }
}
