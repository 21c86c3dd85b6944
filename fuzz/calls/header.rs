//! The functions of the C ABI, as data. Every argument is one machine word.

pub const OK: u32 = 0;
pub const INTERNAL_ERROR: u32 = 5;

pub struct Function {
    pub name: &'static str,
    declarations: &'static [&'static str],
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
        self.declarations.iter().copied().map(Parameter::declared_as)
    }
}

impl Parameter {
    fn declared_as(declaration: &'static str) -> Parameter {
        let (c_type, name) = declaration.split_at(declaration.rfind([' ', '*']).expect("it has a name") + 1);
        let handle = c_type.trim_start_matches("const ").strip_prefix("icm_");
        match (c_type.trim(), handle.and_then(|handle| handle.split_once(' '))) {
            ("const icm_options *", _) => Parameter::Options,
            ("const char *", _) => Parameter::Text(name),
            ("const char *const *", _) => Parameter::Texts,
            ("const int64_t *" | "const uint8_t *", _) => Parameter::Numbers,
            ("int64_t", _) => Parameter::Number,
            ("bool" | "icm_group", _) => Parameter::Flag,
            ("size_t", _) => Parameter::Size,
            ("char **", _) => Parameter::Output(Some("string")),
            ("bool *" | "size_t *" | "int64_t *" | "uint8_t *" | "icm_obstruction *", _) => {
                Parameter::Output(None)
            }
            (_, Some((kind, "**"))) => Parameter::Output(Some(kind)),
            (_, Some((kind, "*const *"))) => Parameter::Handles(kind),
            (_, Some((kind, "*"))) => Parameter::Handle(kind),
            _ => panic!("no rule for the parameter `{declaration}`"),
        }
    }
}
