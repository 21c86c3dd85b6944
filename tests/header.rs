//! The committed header is the one that the C ABI generates.

use std::path::Path;

#[test]
fn the_header_is_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let mut generated = Vec::new();
    cbindgen::Builder::new()
        .with_config(config)
        .with_src(root.join("src/ffi/mod.rs"))
        .generate()
        .unwrap()
        .write(&mut generated);
    let generated = String::from_utf8(generated).unwrap();
    let path = root.join("include/icm.h");
    if std::env::var_os("ICM_REWRITE_HEADER").is_some() {
        std::fs::write(&path, &generated).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == generated,
        "include/icm.h is out of date: run `make header`"
    );
    assert!(
        generated.contains(&format!("#define ICM_VERSION \"{}\"", env!("CARGO_PKG_VERSION"))),
        "cbindgen.toml names another version"
    );
}
