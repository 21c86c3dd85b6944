//! Writes the GAP kernel module's table of functions, in the words that its `calls.c` defines.
//!
//! A line says how each C argument comes from the list that GAP passes, and how long that list must be.
//! The head of the generated file states the order of the list.

use crate::NOTICE;
use crate::manifest::{Function, Parameter, Returns, Role, Scalar};

pub fn table(functions: &[Function]) -> String {
    let mut text = format!(
        "// The library's functions as GAP calls them, sorted by name, in the words that calls.c defines.
// {NOTICE}
//
// FUNCTION(name, the number of GAP's arguments, the C arguments...). In C's order, GAP passes each input, and true
// or false for whether it wants each optional output. The options come last. An optional input may be `fail`.

"
    );
    let mut callable = Vec::from_iter(functions.iter().filter(|function| is_callable(function)));
    callable.sort_by_key(|function| &function.name);
    for function in callable {
        text += &line(function);
    }
    text
}

/// The others serve the kernel module itself, to free handles and to convert integers and matrices.
fn is_callable(function: &Function) -> bool {
    let has_count = function.parameters.iter().any(|parameter| parameter.name == "count");
    let is_expressible = |parameter: &Parameter| match parameter.role {
        Role::Values(_) | Role::Buffer(_) => false,
        Role::Handles(_) | Role::Texts => has_count,
        _ => true,
    };
    function.result == Returns::Status && function.parameters.iter().all(is_expressible)
}

/// How much of GAP's list of arguments, and of the call's outputs, the parameters so far have taken.
#[derive(Default)]
struct Positions {
    arguments: usize,
    outputs: usize,
    /// Those of the lists that share the parameter `count`.
    lists: Vec<usize>,
}

fn line(function: &Function) -> String {
    let mut positions = Positions::default();
    let mut words = String::new();
    for parameter in &function.parameters {
        words += ", ";
        words += &positions.word(parameter);
    }
    let takes_options = function.parameters.iter().any(|parameter| parameter.role == Role::Options);
    format!("FUNCTION({}, {}{words})\n", function.name, positions.arguments + usize::from(takes_options))
}

impl Positions {
    fn word(&mut self, parameter: &Parameter) -> String {
        match &parameter.role {
            Role::Options => "OPTIONS".into(),
            Role::Callback => "keep_going".into(),
            Role::CallbackData => "NULL".into(),
            Role::Value(Scalar::Size) if parameter.name == "count" => self.count(),
            Role::ValueOutput(scalar) => self.output(parameter, &format!("OUT_{}", scalar_word(*scalar)), ""),
            Role::HandleOutput(kind) if kind == "string" => self.output(parameter, "OUT_TEXT", ""),
            Role::HandleOutput(kind) => self.output(parameter, "OUT", &format!(", {kind}")),
            _ => self.input(parameter),
        }
    }

    fn count(&self) -> String {
        match self.lists[..] {
            [list] => format!("COUNT({list})"),
            [first, second] => format!("COMMON_COUNT({first}, {second})"),
            _ => panic!("`count` must follow one or two arrays"),
        }
    }

    fn input(&mut self, parameter: &Parameter) -> String {
        self.arguments += 1;
        let position = self.arguments;
        if matches!(parameter.role, Role::Handles(_) | Role::Texts) {
            self.lists.push(position);
        }

        let word = match &parameter.role {
            Role::Value(scalar) => format!("{}({position})", scalar_word(*scalar)),
            Role::Text => format!("TEXT({position})"),
            Role::Texts => format!("TEXTS({position})"),
            // Integers and matrices are GAP's own, and not handles.
            Role::Handle(kind) if kind == "integer" => format!("INTEGER({position})"),
            Role::Handle(kind) if kind == "matrix" => format!("MATRIX({position})"),
            Role::Handles(kind) if kind == "matrix" => format!("MATRICES({position})"),
            Role::Handle(kind) => format!("IN({position}, {kind})"),
            Role::Handles(kind) => format!("HANDLES({position}, {kind})"),
            other => panic!("GAP has no word for the input {other:?}"),
        };
        if parameter.optional { format!("UNLESS_FAIL({position}, {word})") } else { word }
    }

    fn output(&mut self, parameter: &Parameter, head: &str, tail: &str) -> String {
        self.outputs += 1;
        let word = format!("{head}({}{tail})", self.outputs);
        if !parameter.optional {
            return word;
        }
        self.arguments += 1;
        format!("IF_WANTED({}, {word})", self.arguments)
    }
}

fn scalar_word(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::Bool => "TRUTH",
        Scalar::Size => "SIZE",
        Scalar::Int64 => "WORD",
        Scalar::Double => "REAL",
        Scalar::Group => "GROUP",
        Scalar::Obstruction => "OBSTRUCTION",
        Scalar::Byte => panic!("GAP has no word for a single byte"),
    }
}
