//! The committed header is the one that the C ABI generates.

use std::path::Path;

/// The modules of the C ABI as one file, with the aliases for pointers as C sees them.
fn source(folder: &Path) -> String {
    let read = |name: &str| std::fs::read_to_string(folder.join(format!("{name}.rs"))).unwrap();
    let modules = read("mod");
    let names = modules.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    let texts = names.map(read).collect::<String>();
    let code = texts.lines().filter(|line| !line.starts_with("//!")).map(|line| format!("{line}\n"));
    [": Out<", ": Mutable<"].iter().fold(code.collect(), |code, alias| code.replace(alias, ": NonNull<"))
}

#[test]
fn the_header_is_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let merged = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ffi.rs");
    std::fs::write(&merged, source(&root.join("src/ffi"))).unwrap();
    let mut generated = Vec::new();
    cbindgen::Builder::new().with_config(config).with_src(merged).generate().unwrap().write(&mut generated);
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
