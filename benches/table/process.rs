//! Timing the command and `gp`.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

pub fn icm(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_icm"));
    command.args(arguments).arg("--json");
    command
}

pub fn on<'a>(threads: &'a str, arguments: &[&'a str]) -> Vec<&'a str> {
    [arguments, &["--threads", threads]].concat()
}

/// The CPU milliseconds of this process, or of all its children that have ended.
fn spent_by(who: libc::c_int) -> f64 {
    // SAFETY: the structure is plain numbers, which the call fills in.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::getrusage(who, &mut usage);
        usage
    };
    [usage.ru_utime, usage.ru_stime]
        .iter()
        .map(|time| time.tv_sec as f64 * 1e3 + time.tv_usec as f64 / 1e3)
        .sum()
}

/// The CPU milliseconds of some work in this process.
pub fn in_process(work: impl FnOnce()) -> f64 {
    let before = spent_by(libc::RUSAGE_SELF);
    work();
    spent_by(libc::RUSAGE_SELF) - before
}

/// The CPU milliseconds of one run, with the output discarded.
pub fn once(arguments: &[&str]) -> f64 {
    let start = spent_by(libc::RUSAGE_CHILDREN);
    let outcome = icm(arguments).stdout(Stdio::null()).output().unwrap();
    assert!(outcome.status.success(), "{arguments:?}: {}", String::from_utf8_lossy(&outcome.stderr));
    spent_by(libc::RUSAGE_CHILDREN) - start
}

/// The least of seven runs, or of fewer if they are long.
pub fn milliseconds(arguments: &[&str], threads: &str) -> f64 {
    let arguments = on(threads, arguments);
    let start = Instant::now();
    (0..7)
        .take_while(|&run| run < 2 || start.elapsed().as_secs() < 5)
        .map(|_| once(&arguments))
        .fold(f64::MAX, f64::min)
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The peak resident memory, as GNU time reports it. Addresses are fixed, because with random ones the pages
/// of code that Linux maps vary by half a megabyte.
pub fn megabytes(arguments: &[&str]) -> f64 {
    let mut time = Command::new("setarch");
    time.args(["-R", "time", "-f", "%M", env!("CARGO_BIN_EXE_icm"), "--json"]);
    time.args(arguments).stdout(Stdio::null());
    let messages = String::from_utf8(time.output().unwrap().stderr).unwrap();
    messages.lines().last().unwrap().parse::<f64>().unwrap() / 1024.0
}

pub fn output(arguments: &[&str]) -> Vec<u8> {
    icm(arguments).output().unwrap().stdout
}

/// The same with the CPU milliseconds of that one run.
pub fn timed_output(arguments: &[&str]) -> (Vec<u8>, f64) {
    let start = spent_by(libc::RUSAGE_CHILDREN);
    let text = output(arguments);
    (text, spent_by(libc::RUSAGE_CHILDREN) - start)
}

pub fn answer(arguments: &[&str]) -> serde_json::Value {
    serde_json::from_slice(&output(arguments)).unwrap()
}

/// The CPU milliseconds that `gp` takes for `work` alone, on one thread, after `setup`.
pub fn gp(setup: &str, work: &str) -> f64 {
    let reference = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/reference/reference.gp");
    let mut gp = Command::new("gp")
        .args(["-q", "-f", "-s", "512M", reference])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    writeln!(
        gp.stdin.take().unwrap(),
        "{setup};\nstart = getabstime(); {work}; print(getabstime() - start);"
    )
    .unwrap();
    String::from_utf8(gp.wait_with_output().unwrap().stdout).unwrap().lines().last().unwrap().parse().unwrap()
}

pub fn header(columns: &[&str]) {
    println!("| {} |\n|---|{}", columns.join(" | "), "--:|".repeat(columns.len() - 1));
}
