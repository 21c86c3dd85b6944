//! Makes any sequence of C ABI calls. A crash, ICM_INTERNAL_ERROR, an output written on failure or a
//! broken identity is a finding.

#![no_main]

mod header;
mod host;
mod identities;
mod inputs;

// Only its C symbols are used.
extern crate icm;

use header::{FUNCTIONS, Function, Parameter};
use host::Host;
use inputs::Inputs;
use libfuzzer_sys::arbitrary::Result;

const STEPS: usize = 24;
/// Most other functions need what these make.
const OPENING: [&str; 4] = ["order_new", "integer_from_int64", "matrix_from_int64", "ideal_parse"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The only error is that the bytes ran out.
    let _ = play(bytes);
});

fn play(bytes: &[u8]) -> Result<()> {
    let mut inputs = Inputs::new(bytes)?;
    let mut host = Host::new();
    for name in OPENING {
        step(Function::named(name), &mut inputs, &mut host)?;
    }
    for _ in 0..STEPS {
        if inputs.bytes.is_empty() {
            break;
        }
        let callable: Vec<_> = FUNCTIONS.iter().filter(|function| is_callable(function, &host)).collect();
        step(inputs.bytes.choose(&callable)?, &mut inputs, &mut host)?;
        if inputs.bytes.int_in_range(0..=7)? == 7 {
            host.free(inputs.bytes.choose_index(host.handles.len())?);
        }
    }
    Ok(())
}

fn is_callable(function: &Function, host: &Host) -> bool {
    let is_missing = |parameter| matches!(parameter, Parameter::Handle(kind) if host.all(kind).is_empty());
    !function.name.ends_with("_free") && !function.parameters().any(is_missing)
}

fn step(function: &Function, inputs: &mut Inputs, host: &mut Host) -> Result<()> {
    // The short limit stops calls halfway, and later calls then meet what they left behind.
    host.set_time_limit(*inputs.bytes.choose(&[0.05, 0.05, 0.05, 0.0002])?);
    let words = inputs.draw(function, host)?;
    let before = host.handles.len();
    // SAFETY: `draw` gives valid words, and `inputs` keeps what they point to.
    unsafe { host.call(function, &words) };
    if let Some(&made) = host.handles.get(before) {
        identities::check(host, made, inputs.bytes.arbitrary::<u8>()?.into());
    }
    Ok(())
}
