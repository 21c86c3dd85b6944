//! Writes the Julia package's module `Raw`: one typed method around one `ccall` for each function of icm.h.
//!
//! The method's signature is narrower than the `ccall`'s, which sees every handle as `Ptr{Cvoid}`. So a wrong
//! argument is a `MethodError`, at no cost to a right one.

use crate::NOTICE;
use crate::manifest::{Function, Parameter, Returns, Role, Scalar};

/// How a parameter is declared to Julia's dispatch, and to `ccall`.
struct Types {
    method: String,
    ccall: String,
}

pub fn prototypes(functions: &[Function]) -> String {
    let mut text = format!(
        "# Each function of icm.h, without its `icm_`, as a method that takes only the right types.
# The functions that free a handle are the methods of `free`.
# {NOTICE}

module Raw

using ..IdealClassMonoids: Handle, Null, Options, Output, entry_point
"
    );
    for function in functions {
        text += &method(function);
    }
    text + "\nend\n"
}

fn method(function: &Function) -> String {
    let mut declarations = Vec::new();
    let mut ccall_types = Vec::new();
    let mut arguments = String::new();
    for parameter in &function.parameters {
        let types = types(parameter, function.result);
        declarations.push(format!("{}::{}", parameter.name, types.method));
        ccall_types.push(types.ccall);
        arguments += &format!(", {}", parameter.name);
    }

    let symbol = &function.name;
    let frees_handle = function.result == Returns::Nothing && symbol != "string_free";
    let name = if frees_handle { "free" } else { symbol };
    let result = match function.result {
        Returns::Status => "Cint",
        Returns::Text => "Cstring",
        Returns::Nothing => "Cvoid",
    };
    let declarations = declarations.join(", ");
    let comma_of_single = if ccall_types.len() == 1 { "," } else { "" };
    let signature = format!("({}{comma_of_single})", ccall_types.join(", "));
    format!(
        "\n{name}({declarations}) =\n    ccall(entry_point(:icm_{symbol}), {result}, {signature}{arguments})\n"
    )
}

fn types(parameter: &Parameter, result: Returns) -> Types {
    let mut method = match &parameter.role {
        Role::Value(scalar) => scalar_type(*scalar).into(),
        Role::Text => "String".into(),
        // Text is copied and freed at once, so it never has a handle.
        Role::Handle(kind) if kind == "string" => "Ptr{Cvoid}".into(),
        Role::Handle(kind) => format!("Handle{{:{kind}}}"),
        Role::Options => "Options".into(),
        Role::Values(scalar) | Role::Buffer(scalar) => format!("Vector{{{}}}", scalar_type(*scalar)),
        Role::Texts => "Vector{String}".into(),
        Role::Handles(kind) => format!("Vector{{Handle{{:{kind}}}}}"),
        Role::ValueOutput(scalar) => format!("Base.RefValue{{{}}}", scalar_type(*scalar)),
        Role::HandleOutput(kind) => format!("Output{{:{kind}}}"),
        Role::Callback | Role::CallbackData => "Ptr{Cvoid}".into(),
    };
    // The package always passes options, since Ctrl-C needs them, and has no NULL to free.
    if parameter.optional && parameter.role != Role::Options && result != Returns::Nothing {
        method = format!("Union{{{method},Null}}");
    }

    let ccall = match &parameter.role {
        Role::Value(scalar) => scalar_type(*scalar).into(),
        Role::Text => "Cstring".into(),
        Role::Handle(_) | Role::Options | Role::Callback | Role::CallbackData => "Ptr{Cvoid}".into(),
        Role::Values(scalar) | Role::Buffer(scalar) | Role::ValueOutput(scalar) => {
            format!("Ptr{{{}}}", scalar_type(*scalar))
        }
        Role::Texts => "Ptr{Cstring}".into(),
        Role::Handles(_) | Role::HandleOutput(_) => "Ptr{Ptr{Cvoid}}".into(),
    };
    Types { method, ccall }
}

fn scalar_type(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::Bool => "Bool",
        Scalar::Byte => "UInt8",
        Scalar::Size => "Csize_t",
        Scalar::Int64 => "Int64",
        Scalar::Double => "Cdouble",
        Scalar::Group | Scalar::Obstruction => "Cint",
    }
}
