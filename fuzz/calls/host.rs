//! A program that owns handles, and checks the conventions of the C ABI at every call.

use std::ffi::{CStr, c_char};

use crate::header::{Function, INTERNAL_ERROR, Kind, OK, Parameter};

/// The items in every array and output buffer.
pub const ROOM: usize = 64;
const UNWRITTEN: usize = 0xAAAA_AAAA_AAAA_AAAA;
const MEMORY_LIMIT: usize = 16 << 20;

unsafe extern "C" {
    safe fn icm_last_error() -> *const c_char;
    safe fn icm_options_new(out: &mut usize) -> u32;
    fn icm_options_set_threads(options: usize, threads: usize) -> u32;
    fn icm_options_set_memory_limit(options: usize, bytes: usize) -> u32;
    fn icm_options_set_time_limit(options: usize, seconds: f64) -> u32;
    fn icm_options_free(options: usize);
}

pub struct Host {
    pub handles: Vec<(Kind, usize)>,
    options: usize,
}

impl Host {
    pub fn new() -> Host {
        let mut options = 0;
        assert_eq!(icm_options_new(&mut options), OK);
        // SAFETY: the options are live.
        unsafe {
            assert_eq!(icm_options_set_threads(options, 1), OK);
            assert_eq!(icm_options_set_memory_limit(options, MEMORY_LIMIT), OK);
        }
        Host { handles: Vec::new(), options }
    }

    pub fn set_time_limit(&mut self, seconds: f64) {
        // SAFETY: the options are live.
        assert_eq!(unsafe { icm_options_set_time_limit(self.options, seconds) }, OK);
    }

    pub fn all(&self, kind: Kind) -> Vec<usize> {
        self.handles.iter().filter(|handle| handle.0 == kind).map(|handle| handle.1).collect()
    }

    /// Calls `function`, supplying its options and outputs. On success, gives the first output, or 0.
    ///
    /// # Safety
    /// `inputs` are valid for the other parameters.
    pub unsafe fn call(&mut self, function: &Function, inputs: &[usize]) -> Option<usize> {
        let blank = |parameter| match parameter {
            Parameter::Output(kind) => Some((kind, [UNWRITTEN; ROOM])),
            _ => None,
        };
        let mut outputs: Vec<_> = function.parameters().filter_map(blank).collect();
        let mut inputs = inputs.iter();
        let mut buffers = outputs.iter_mut();
        let word = |parameter| match parameter {
            Parameter::Options => self.options,
            Parameter::Output(_) => {
                buffers.next().expect("there is one for each output").1.as_mut_ptr() as usize
            }
            _ => *inputs.next().expect("there is an input for each parameter"),
        };
        let words: Vec<usize> = function.parameters().map(word).collect();
        // SAFETY: the caller's promise; and each buffer has room for any output.
        let status = unsafe { (function.invoke)(&words) };
        if status != OK {
            // SAFETY: the message lasts until the next failure.
            let message = unsafe { CStr::from_ptr(icm_last_error()) };
            assert!(status != INTERNAL_ERROR && !message.is_empty(), "{}: {message:?}", function.name);
            let untouched = outputs.iter().all(|(_, buffer)| *buffer == [UNWRITTEN; ROOM]);
            assert!(untouched, "{} failed, but wrote an output", function.name);
            return None;
        }
        let made = outputs.iter().filter_map(|(kind, buffer)| Some(((*kind)?, buffer[0])));
        self.handles.extend(made.filter(|handle| handle.1 != 0));
        Some(outputs.first().map_or(0, |(_, buffer)| buffer[0]))
    }

    pub fn free(&mut self, position: usize) {
        let (kind, handle) = self.handles.remove(position);
        // SAFETY: the handle is live, and is forgotten.
        unsafe { (Function::named(&format!("{kind}_free")).invoke)(&[handle]) };
    }
}

impl Drop for Host {
    fn drop(&mut self) {
        while !self.handles.is_empty() {
            self.free(0);
        }
        // SAFETY: the options are live, and are not used again.
        unsafe { icm_options_free(self.options) }
    }
}
