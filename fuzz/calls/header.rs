//! The functions of the C ABI, as data that build.rs writes from the manifest. Every argument is one machine word.

pub const OK: u32 = 0;
pub const INTERNAL_ERROR: u32 = 5;

pub struct Function {
    pub name: &'static str,
    parameters: &'static [Parameter],
    pub invoke: unsafe fn(&[usize]) -> u32,
}

pub static FUNCTIONS: &[Function] = &include!(concat!(env!("OUT_DIR"), "/functions.rs"));

/// A kind of handle, such as `order` for `icm_order`.
pub type Kind = &'static str;

#[derive(Clone, Copy, PartialEq)]
pub enum Parameter {
    Options,
    Handle(Kind),
    Handles(Kind),
    /// With the name of the parameter, which says what the text should be.
    Text(&'static str),
    Texts,
    Numbers,
    Number,
    Flag,
    Size,
    /// With the kind of the handle that comes out, if one does.
    Output(Option<Kind>),
}

impl Function {
    pub fn named(name: &str) -> &'static Function {
        let found = FUNCTIONS.iter().find(|function| function.name.strip_prefix("icm_") == Some(name));
        found.expect("the header declares it")
    }

    pub fn parameters(&self) -> impl Iterator<Item = Parameter> {
        self.parameters.iter().copied()
    }
}
