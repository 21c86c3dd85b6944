//! Every generated file is the one that the C ABI and Cargo.toml give today. `make header` runs this test
//! with `ICM_REWRITE_HEADER` set, and it then rewrites the files.
//!
//! cbindgen turns src/ffi into the C header. That is read once, into the manifest's list of functions, and
//! the prototypes of each binding are written from the list.

mod c_header;
mod gap;
mod julia;
mod manifest;
mod python;
mod version;

use std::path::Path;
use std::{env, fs};

/// What a generated file says of itself.
const NOTICE: &str = "Generated from src/ffi and Cargo.toml; `make header` rewrites it.";

struct Generated {
    /// From the root of the repository.
    path: &'static str,
    text: String,
}

fn generate(root: &Path) -> Vec<Generated> {
    let header = c_header::generate(root);
    let functions = manifest::read(&header);
    let mut files = vec![
        Generated { path: "include/icm.h", text: header },
        Generated { path: "packaging/abi.json", text: manifest::json(&functions) },
        Generated { path: "bindings/sage/src/icm/_prototypes.py", text: python::prototypes(&functions) },
        Generated { path: "bindings/julia/src/prototypes.jl", text: julia::prototypes(&functions) },
        Generated { path: "bindings/gap/src/functions.h", text: gap::table(&functions) },
    ];
    files.extend(version::copies(root));
    files
}

#[test]
fn the_generated_files_are_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut stale = Vec::new();
    for file in generate(root) {
        let path = root.join(file.path);
        if fs::read_to_string(&path).is_ok_and(|committed| committed == file.text) {
            continue;
        }
        if env::var_os("ICM_REWRITE_HEADER").is_some() {
            fs::write(path, file.text).unwrap();
        } else {
            stale.push(file.path);
        }
    }
    assert!(stale.is_empty(), "out of date, so run `make header`: {}", stale.join(", "));
}
