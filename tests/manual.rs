//! The `console` examples of the README and the manual show what the command prints, and the pages on the
//! methods keep up with the files.
#![cfg(feature = "cli")]

use std::path::Path;
use std::process::Command;

#[test]
fn the_examples_are_true() {
    let folder = Path::new(env!("CARGO_BIN_EXE_icm")).parent().unwrap();
    let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
    for page in [
        "README.md",
        "docs/manual.md",
        "docs/batch.md",
        "docs/varieties.md",
        "docs/isogenies.md",
        "docs/labels.md",
    ] {
        let text = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(page)).unwrap();
        let blocks = text
            .split("```console\n")
            .skip(1)
            .map(|rest| format!("\n{}", rest.split("\n```").next().unwrap()));
        let examples: Vec<String> = blocks
            .flat_map(|block| block.split("\n$ ").skip(1).map(String::from).collect::<Vec<_>>())
            .collect();
        assert!(!examples.is_empty(), "{page}");
        for (line, shown) in examples.iter().map(|example| example.split_once('\n').unwrap_or((example, "")))
        {
            let printed = Command::new("sh")
                .args(["-c", line])
                .env("PATH", &path)
                .current_dir(env!("CARGO_TARGET_TMPDIR"))
                .output()
                .unwrap()
                .stdout;
            assert_eq!(String::from_utf8(printed).unwrap().trim_end(), shown, "{page}: {line}");
        }
    }
}

/// The Rust files in a folder under `src` and in its subfolders, by their paths from `src`.
fn sources(folder: &str) -> Vec<String> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder)).unwrap() {
        let path = format!("{folder}/{}", entry.unwrap().file_name().to_str().unwrap());
        if path.ends_with(".rs") { files.push(path) } else { files.extend(sources(&path)) }
    }
    files
}

#[test]
fn the_methods_name_each_file_of_the_mathematics_and_no_other() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages: [(&str, &str, &[&str]); 7] = [
        ("monoid", "", &["picard", "labels"]),
        ("orders", "", &["quotients", "sublattices"]),
        ("conjugacy", "", &["forms", "modules", "conjugacy"]),
        ("proofs", "", &["proofs"]),
        ("varieties", "varieties/", &["varieties"]),
        ("isogenies", "varieties/", &[]),
        ("isogeny-classes", "", &["isogeny_classes", "local/dieudonne"]),
    ];
    let mut named = Vec::new();
    for (page, prefix, _) in pages {
        let text = std::fs::read_to_string(root.join(format!("docs/methods/{page}.md"))).unwrap();
        for name in text.split('`').filter(|name| name.ends_with(".rs")) {
            let file = format!("{prefix}{name}");
            assert!(root.join("src").join(&file).exists(), "{page} names {file}");
            named.push(file);
        }
    }
    for file in pages.iter().flat_map(|(_, _, folders)| *folders).flat_map(|folder| sources(folder)) {
        let has_no_method = file.ends_with("/mod.rs") || file.ends_with("/samples.rs");
        assert!(has_no_method || named.contains(&file), "no page names {file}");
    }
}
