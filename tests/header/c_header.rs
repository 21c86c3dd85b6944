//! Makes the text of include/icm.h from src/ffi, with cbindgen and the settings of cbindgen.toml.

use std::fs;
use std::path::Path;

use crate::version::VERSION;

pub fn generate(root: &Path) -> String {
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let merged = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ffi.rs");
    fs::write(&merged, source(&root.join("src/ffi"))).unwrap();

    let mut header = Vec::new();
    cbindgen::Builder::new().with_config(config).with_src(merged).generate().unwrap().write(&mut header);
    String::from_utf8(header).unwrap().replace("@VERSION@", VERSION)
}

/// The modules of the C ABI as one file. The aliases `Out<T>` and `Mutable<T>` of `boundary.rs` become `NonNull<T>`,
/// which cbindgen writes as `T *`.
fn source(folder: &Path) -> String {
    let read = |name: &str| fs::read_to_string(folder.join(format!("{name}.rs"))).unwrap();
    let modules = read("mod");
    let mut code = String::new();
    for name in modules.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')) {
        for line in read(name).lines().filter(|line| !line.starts_with("//!")) {
            code += line;
            code += "\n";
        }
    }
    code.replace(": Out<", ": NonNull<").replace(": Mutable<", ": NonNull<")
}
