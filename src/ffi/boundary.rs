//! What every entry point shares: statuses, messages, and the reading and writing of pointers.

use std::cell::{Cell, RefCell};
use std::ffi::{CStr, CString, c_char};
use std::mem::MaybeUninit;
use std::sync::Once;

use super::shared_options::SharedOptions;
use crate::runtime::{self, Error, Options, Result, require};

/// An output. C may pass one address for several, or memory that it has not initialised, so this is no `&mut`.
/// The header has it as `T *`.
pub type Out<'a, T> = Option<&'a Cell<MaybeUninit<T>>>;

/// A handle that the call changes, as other threads may too. The header has it as `T *`, without `const`.
pub type Mutable<'a, T> = Option<&'a T>;

/// The outcome of a call. No failure ever means "no".
#[repr(C)]
#[allow(clippy::enum_variant_names, reason = "C has one namespace for all enumerators")]
pub enum Status {
    /// Success.
    IcmOk = 0,
    /// An argument is NULL, malformed, out of range, or from another algebra.
    IcmBadInput = 1,
    /// A limit on time, memory or size was reached, or a value does not fit its C type.
    IcmLimitReached = 2,
    /// The cancel token or the progress callback stopped the call.
    IcmCancelled = 3,
    /// The question lies outside the cases that the library can settle.
    IcmUndecided = 4,
    /// A fault in the library or in PARI.
    IcmInternalError = 5,
}

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

/// The message of this thread's last failure, or "". It is valid until the thread's next failure.
#[unsafe(no_mangle)]
pub extern "C" fn icm_last_error() -> *const c_char {
    LAST_ERROR.try_with(|message| message.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

/// The version of the library, such as "0.1.0". A program works with every later version.
#[unsafe(no_mangle)]
pub extern "C" fn icm_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// Frees a string that the library returned.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_string_free(text: *mut c_char) {
    if !text.is_null() {
        // SAFETY: every string that the library returns comes from `CString::into_raw`.
        drop(unsafe { CString::from_raw(text) });
    }
}

fn c_string(text: String) -> CString {
    CString::new(text.replace('\0', "\\0")).expect("no NUL is left")
}

/// The boundary of an entry point that takes options. Nothing unwinds past it, and nothing is printed.
pub fn call_with(options: Option<&SharedOptions>, body: impl FnOnce(&Options) -> Result<()>) -> Status {
    static QUIET_PANICS: Once = Once::new();
    QUIET_PANICS.call_once(|| {
        let previous = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            if !runtime::is_running() {
                previous(panic);
            }
        }));
    });
    let options = options.map(SharedOptions::for_one_call).unwrap_or_default();
    let Err(error) = runtime::run(&options, || body(&options)) else { return Status::IcmOk };
    // A thread that is ending has nowhere to keep the message.
    let _ = LAST_ERROR.try_with(|message| message.replace(c_string(error.to_string())));
    match error {
        Error::BadInput(_) => Status::IcmBadInput,
        Error::LimitReached(_) => Status::IcmLimitReached,
        Error::Cancelled => Status::IcmCancelled,
        Error::Undecided(_) => Status::IcmUndecided,
        Error::Internal(_) => Status::IcmInternalError,
    }
}

/// The boundary of an entry point that takes no options.
pub fn call(body: impl FnOnce() -> Result<()>) -> Status {
    call_with(None, |_| body())
}

/// A Rust value that can be handed to C as a `Raw`.
pub trait Output<Raw> {
    fn into_raw(self) -> Raw;
}

impl<T> Output<*mut T> for T {
    fn into_raw(self) -> *mut T {
        Box::into_raw(Box::new(self))
    }
}

impl<T> Output<*mut T> for Option<T> {
    fn into_raw(self) -> *mut T {
        self.map_or(std::ptr::null_mut(), Output::into_raw)
    }
}

impl Output<*mut c_char> for String {
    fn into_raw(self) -> *mut c_char {
        c_string(self).into_raw()
    }
}

impl<T: Copy> Output<T> for T {
    fn into_raw(self) -> T {
        self
    }
}

/// An entry point with options and one output, which is checked first and written last.
pub fn compute<Raw, T: Output<Raw>>(
    options: Option<&SharedOptions>,
    out: Out<Raw>,
    body: impl FnOnce(&Options) -> Result<T>,
) -> Status {
    call_with(options, |options| {
        required(out, "the output pointer")?;
        put(out, body(options)?);
        Ok(())
    })
}

/// An entry point with one output and no options.
pub fn give<Raw, T: Output<Raw>>(out: Out<Raw>, body: impl FnOnce() -> Result<T>) -> Status {
    compute(None, out, |_| body())
}

/// Writes an output, unless the caller has declined it.
pub fn put<Raw>(out: Out<Raw>, value: impl Output<Raw>) {
    if let Some(out) = out {
        out.set(MaybeUninit::new(value.into_raw()));
    }
}

pub fn required<T>(pointer: Option<T>, name: &str) -> Result<T> {
    pointer.ok_or_else(|| Error::BadInput(format!("{name} is NULL")))
}

/// The reference behind a pointer argument, or an error that names it.
macro_rules! given {
    ($argument:ident) => {
        $crate::ffi::boundary::required($argument, concat!("the argument `", stringify!($argument), "`"))?
    };
}
pub(super) use given;

/// # Safety
/// `pointer` is NULL or a string that ends in NUL and outlives the call.
pub unsafe fn text<'a>(pointer: *const c_char) -> Result<&'a str> {
    require!(!pointer.is_null(), "a text argument is NULL");
    // SAFETY: the caller's promise.
    let text = unsafe { CStr::from_ptr(pointer) }.to_str();
    text.map_err(|error| {
        Error::BadInput(format!("the text is not UTF-8 at byte {}", error.valid_up_to() + 1))
    })
}

/// The longest array that is read. No valid input comes near it.
const ARRAY_LENGTH: usize = 1 << 24;

/// # Safety
/// `pointer` is NULL or points to `length` items that outlive the call.
pub unsafe fn array<'a, T>(pointer: *const T, length: usize) -> Result<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    require!(!pointer.is_null(), "an array argument is NULL");
    crate::runtime::limits::check("the length of an array", length, ARRAY_LENGTH)?;
    // SAFETY: the caller's promise.
    Ok(unsafe { std::slice::from_raw_parts(pointer, length) })
}

/// The strings of an array, each read when it is asked for.
///
/// # Safety
/// As for [`array`], and each item is as for [`text`].
pub unsafe fn texts<'a>(
    pointer: *const *const c_char,
    length: usize,
) -> Result<impl Iterator<Item = Result<&'a str>>> {
    // SAFETY: the caller's promise.
    unsafe { Ok(array(pointer, length)?.iter().map(|&item| text(item))) }
}

/// Copies of the values behind an array of handles.
///
/// # Safety
/// As for [`array`].
pub unsafe fn handles<T: Clone>(pointer: *const *const T, length: usize) -> Result<Vec<T>> {
    // SAFETY: the caller's promise; and a handle is NULL or valid.
    unsafe {
        array(pointer, length)?
            .iter()
            .map(|handle| required(handle.as_ref().cloned(), "an item of an array"))
            .collect()
    }
}

/// # Safety
/// `buffer` is NULL or has room for `capacity` items.
pub unsafe fn fill<T: Copy>(buffer: *mut T, capacity: usize, items: &[T]) -> Result<()> {
    require!(
        capacity >= items.len(),
        "the buffer has room for {capacity} items, but there are {}",
        items.len()
    );
    if !items.is_empty() {
        require!(!buffer.is_null(), "the buffer is NULL");
        // SAFETY: the caller's promise, and `items` is our own memory.
        unsafe { buffer.copy_from_nonoverlapping(items.as_ptr(), items.len()) };
    }
    Ok(())
}
