//! Turns the header into a table of functions, so that a new one is fuzzed as soon as it is declared.

use std::path::Path;
use std::{env, fs};

const HEADER: &str = "../include/icm.h";
/// These could lift the limits that keep each call short.
const LEFT_OUT: [&str; 2] = ["icm_options_", "icm_cancel_token_"];

fn main() {
    println!("cargo::rerun-if-changed={HEADER}");
    let header = fs::read_to_string(HEADER).expect("the header is readable");
    let code = header.lines().filter(|line| !line.starts_with("//")).collect::<Vec<_>>().join(" ");
    let table = format!("[{}]", code.split(';').filter_map(entry).collect::<String>());
    let folder = env::var("OUT_DIR").expect("cargo sets it");
    fs::write(Path::new(&folder).join("functions.rs"), table).expect("the folder is writable");
}

fn entry(declaration: &str) -> Option<String> {
    let (head, parameters) = declaration.trim().strip_suffix(')')?.split_once('(')?;
    let (result, name) = head.split_once(' ')?;
    if !["icm_status", "void"].contains(&result) || LEFT_OUT.iter().any(|prefix| name.starts_with(prefix)) {
        return None;
    }
    let parameters: Vec<_> = parameters.split(',').map(str::trim).collect();
    let signature = "_: usize,".repeat(parameters.len());
    let arguments: String = (0..parameters.len()).map(|index| format!("words[{index}],")).collect();
    let (returns, status) = if result == "void" { ("", "; OK") } else { ("-> u32", "") };
    Some(format!(
        "Function {{ name: {name:?}, declarations: &{parameters:?}, invoke: |words| {{
            unsafe extern \"C\" {{ fn {name}({signature}) {returns}; }}
            // SAFETY: the caller of `invoke` passes one valid word for each parameter.
            unsafe {{ {name}({arguments}){status} }}
        }} }},\n"
    ))
}
