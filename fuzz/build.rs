//! Turns the manifest of the C ABI into a table of functions, so that a new one is fuzzed as soon as it is
//! declared. The table is Rust source, in the types of calls/header.rs.

use std::path::Path;
use std::{env, fs};

use serde_json::Value;

const MANIFEST: &str = "../packaging/abi.json";
/// These could lift the limits that keep each call short.
const LEFT_OUT: [&str; 2] = ["icm_options_", "icm_cancel_token_"];

fn main() {
    println!("cargo::rerun-if-changed={MANIFEST}");
    let manifest = fs::read_to_string(MANIFEST).expect("the manifest is readable");
    let manifest: Value = serde_json::from_str(&manifest).expect("the manifest is JSON");
    let entries: String = list(&manifest, "functions").iter().filter_map(entry).collect();
    let folder = env::var("OUT_DIR").expect("cargo sets it");
    fs::write(Path::new(&folder).join("functions.rs"), format!("[{entries}]"))
        .expect("the folder is writable");
}

fn text<'a>(object: &'a Value, key: &str) -> &'a str {
    object[key].as_str().unwrap_or_else(|| panic!("{object} has no text `{key}`"))
}

fn list<'a>(object: &'a Value, key: &str) -> &'a [Value] {
    object[key].as_array().unwrap_or_else(|| panic!("{object} has no list `{key}`"))
}

fn entry(function: &Value) -> Option<String> {
    let name = text(function, "name");
    let result = text(function, "result");
    if !["icm_status", "void"].contains(&result) || LEFT_OUT.iter().any(|prefix| name.starts_with(prefix)) {
        return None;
    }

    let mut parameters = String::new();
    let mut signature = String::new();
    let mut arguments = String::new();
    for (index, parameter) in list(function, "parameters").iter().enumerate() {
        parameters += &format!("Parameter::{},", variant(parameter));
        signature += "_: usize,";
        arguments += &format!("words[{index}],");
    }
    let returns = if result == "void" { "" } else { "-> u32" };
    let status = if result == "void" { "; OK" } else { "" };
    Some(format!(
        "Function {{ name: {name:?}, parameters: &[{parameters}], invoke: |words| {{
            unsafe extern \"C\" {{ fn {name}({signature}) {returns}; }}
            // SAFETY: the caller of `invoke` passes one valid word for each parameter.
            unsafe {{ {name}({arguments}){status} }}
        }} }},\n"
    ))
}

/// The `Parameter` that says how to draw this argument.
fn variant(parameter: &Value) -> String {
    match (text(parameter, "role"), text(parameter, "type")) {
        ("options", _) => "Options".into(),
        ("handle", _) => format!("Handle({:?})", text(parameter, "kind")),
        ("handles", _) => format!("Handles({:?})", text(parameter, "kind")),
        ("text", _) => format!("Text({:?})", text(parameter, "name")),
        ("texts", _) => "Texts".into(),
        ("values", _) => "Numbers".into(),
        ("value", "int64_t") => "Number".into(),
        ("value", "bool" | "icm_group") => "Flag".into(),
        ("value", "size_t") => "Size".into(),
        ("handle_output", _) => format!("Output(Some({:?}))", text(parameter, "kind")),
        ("value_output" | "buffer", _) => "Output(None)".into(),
        _ => panic!("no rule for the parameter {parameter}"),
    }
}
