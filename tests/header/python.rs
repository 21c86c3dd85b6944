//! Writes the Python package's table of ctypes prototypes, in the words of its `_c_types.py`.

use crate::NOTICE;
use crate::manifest::{Function, Returns, Role, Scalar};

/// That of pyproject.toml. The table is laid out as `ruff format` would.
const LINE_LENGTH: usize = 110;

pub fn prototypes(functions: &[Function]) -> String {
    let mut text = format!(
        r#""""The ctypes of each function of icm.h, without its `icm_`: the result, and then the parameters.

{NOTICE}
"""

from typing import Any

from . import _c_types as c

PROTOTYPES: dict[str, tuple[Any, ...]] = {{
"#
    );
    for function in functions {
        text += &entry(function);
    }
    text + "}\n"
}

fn entry(function: &Function) -> String {
    let result = match function.result {
        Returns::Status => "c.Status",
        Returns::Text => "c.Text",
        Returns::Nothing => "None",
    };
    let mut types = vec![result.to_string()];
    types.extend(function.parameters.iter().map(|parameter| c_type(&parameter.role)));

    let name = &function.name;
    let comma_of_single = if types.len() == 1 { "," } else { "" };
    let line = format!("    \"{name}\": ({}{comma_of_single}),", types.join(", "));
    if line.len() <= LINE_LENGTH {
        return line + "\n";
    }
    format!("    \"{name}\": (\n        {},\n    ),\n", types.join(",\n        "))
}

fn c_type(role: &Role) -> String {
    match role {
        Role::Value(scalar) => scalar_type(*scalar).into(),
        Role::Text => "c.Text".into(),
        Role::Handle(kind) => format!("c.handle(\"{kind}\")"),
        Role::Options => "c.handle(\"options\")".into(),
        Role::Values(Scalar::Byte) => "c.Bytes".into(),
        Role::Values(scalar) | Role::Buffer(scalar) | Role::ValueOutput(scalar) => {
            format!("c.pointer({})", scalar_type(*scalar))
        }
        Role::Texts => "c.pointer(c.Text)".into(),
        Role::Handles(kind) => format!("c.handles(\"{kind}\")"),
        Role::HandleOutput(kind) => format!("c.output(\"{kind}\")"),
        Role::Callback => "c.Callback".into(),
        Role::CallbackData => "c.CallbackData".into(),
    }
}

fn scalar_type(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::Bool => "c.Bool",
        Scalar::Byte => "c.Byte",
        Scalar::Size => "c.Size",
        Scalar::Int64 => "c.Int64",
        Scalar::Double => "c.Double",
        Scalar::Group | Scalar::Obstruction => "c.Enumerator",
    }
}
